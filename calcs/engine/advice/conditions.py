"""Conditions to draft from what a result assumed, and the manual's tolerances for the field."""

from collections.abc import Iterator

from calcs.engine.advice.pour import NO_RATE, NOT_KNOWN
from calcs.engine.inputs.designs import DeckTwist, Design, Falsework, Form, Pour
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.inputs.members import Hardware, Nails, Pad, Pile, Sheathing
from calcs.engine.inputs.sections import Framed, Member
from calcs.engine.kinds.warping import CROSSFRAMES
from calcs.engine.members.hardware import fitting_of
from calcs.engine.result import DraftCondition, PourLimit, Result
from materials.catalog import EngineeredWood, Lumber, Steel

_TOLERANCES = "MnDOT 5-393.207 B.3"
_RATED = ("hardware", "bracket", "shell", "rated_panel", "rated_joist")


def tolerances(design: Design) -> tuple[str, ...]:
    if design.kind in ("members", "deck_twist", "grid_deck"):
        return ()
    found = [
        f"No offsets at joints of sheathing or panels ({_TOLERANCES}).",
        f"On a curve, within 1/8 in of the true line over 10 ft ({_TOLERANCES}).",
    ]
    if design.kind in FORMS:
        found.insert(
            0,
            f"Plumb or batter within 1/4 in per 10 ft, and 1/2 in overall ({_TOLERANCES}).",
        )
    if any(member.type == "shell" for member in design.members):
        found.append("No diameter more than 1/2 in under the plan's (MnDOT 5-393.204 I.2).")
    return tuple(found)


def draft_conditions(
    design: Design, result: Result, limit: PourLimit | None
) -> tuple[DraftCondition, ...]:
    """`limit` is a form's fastest safe rate, at its own temperature."""
    drafts = []
    if isinstance(design, Form):
        drafts += [DraftCondition(text, "before_pour") for text in _of_the_pour(design.pour, limit)]
    for member in design.members:
        drafts += [
            DraftCondition(text, "before_erection", member.name) for text in _of_material(member)
        ]
        drafts += [
            DraftCondition(text, "before_pour", member.name)
            for text in _of_the_work(design, member)
        ]
    for summary in result.members:
        if spans := summary.geometry.get("spans"):
            text = f"Run each piece of {summary.name} over at least {spans:g} spans, unspliced."
            drafts.append(DraftCondition(text, "before_pour", summary.name))
    if isinstance(design, Form | Falsework):
        drafts += [DraftCondition(text, "before_pour") for text in _of_the_bracing(design)]
    if isinstance(design, DeckTwist) and design.girders.type == "steel":
        drafts.append(DraftCondition(CROSSFRAMES, "before_pour"))
    return tuple(dict.fromkeys((*result.conditions, *drafts)))


def _of_the_bracing(design: Form | Falsework) -> Iterator[str]:
    """Only a brace that was checked can be installed as designed."""
    brace = design.bracing.brace if design.bracing else None
    if brace is None:
        if design.exposure != "interior_bay":  # which the girders hold
            yield "Submit a design for bracing against wind and horizontal load. None was checked."
        return
    yield f"Install the {brace.size.name} diagonal braces as designed."
    if design.bracing and not design.bracing.nails:
        yield "Submit a design for the connections at each end of a brace. None was checked."


def _rate(planned: float, temperature: float, limit: PourLimit | None) -> str:
    """Never allows a rate at which the form falls short."""
    rate, concrete = f"{planned:.3g} ft/hr", f"with the concrete at {temperature:.0f} F"
    if limit and limit.text in (NO_RATE, NOT_KNOWN):
        return f"Do not pour until the form is shown to pass at {rate}, {concrete}."
    if limit and limit.rate and limit.rate < planned:
        rate = limit.text
    return f"Place no faster than {rate}, {concrete} or warmer."


def _of_the_pour(pour: Pour, limit: PourLimit | None) -> Iterator[str]:
    if pour.pumped_from_bottom:
        return
    if pour.rate and pour.temperature and not pour.self_consolidating:
        yield _rate(pour.rate, pour.temperature, limit)
        absent = [
            name
            for name, used in (
                ("slag or fly ash", pour.slag or pour.fly_ash or pour.other_cement),
                ("retarder", pour.retarder),
            )
            if not used
        ]
        mix = "".join(f", no {name}" for name in absent)
        slump = f"a slump of at most {max(pour.slump or 0, 7):g} in"
        yield f"Use the mix that was checked: {slump}{mix}. Do not pump from the bottom."
    else:
        yield "Do not pump from the bottom."


def _of_material(member: Member) -> Iterator[str]:
    name = member.name
    if isinstance(member, Framed | Sheathing):
        material = member.material
        if isinstance(material, Steel):
            proof = (
                "Show the evidence of grade for"
                if material.needs_evidence
                else "Measure the section of"
            )
            yield f"{proof} {name}: {getattr(member.size, 'name', '')} {material.name}."
        elif isinstance(material, EngineeredWood):
            yield f"Show the maker's mark and values on {name}: {material.name}."
        elif member.reduction or (isinstance(material, Lumber) and material.unstamped):
            yield f"Have {name} inspected for damage, knots, notches and holes."
        elif material.name != "Ungraded plywood":
            yield f"Show grade stamps on {name}: {material.name} or better."
    if member.type in _RATED:
        load = getattr(member, "safe_load", None)
        rating = f"{load:,.0f} lb safe load" if load else "rating"
        yield f"Furnish the maker's literature or a test for the {rating} of {name}."


def _of_the_work(design: Design, member: Member) -> Iterator[str]:
    name = member.name
    match member:
        case Sheathing(grain="strong"):
            yield f"Lay {name} with its face grain across the supports."
        case Hardware(bolt_torque=float(torque)):
            yield f"Set {name} level. Tighten each bolt to {torque:,.0f} lb-ft, and record it."
        case Hardware() if fitting_of(member, design) == "collar":
            yield f"Set {name} level, and tighten each bolt to the maker's torque. Record it."
        case Nails(penetration=float(depth)):
            yield f"Drive {member.count} {member.size.name} nails at {name}, {depth:g} in deep."
        case Pile():
            yield f"Record the bearing to which {name} are driven."
        case Pad():
            yield f"Have the ground under {name} accepted as firm and drained."
