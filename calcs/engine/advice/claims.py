"""The contractor's own results beside ours, and the slip that would explain a difference."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

from calcs.engine.advice.trials import OutOfBudgetError, Trials
from calcs.engine.criteria import Criteria
from calcs.engine.documents import keyword
from calcs.engine.inputs.asks import suggestion
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.sections import Framed
from calcs.engine.parsing import InvalidDesignError
from calcs.engine.quantities import parse_number, parse_quantity
from calcs.engine.result import Caution, Claim, InputError, Named, Result
from calcs.engine.steps import figure
from materials.catalog import TimberSize
from materials.catalog.reading import split_plies

DIFFERS_OVER = 0.05
_FITS_WITHIN = 0.025
# For these, the greater figure is the unsafe one.
_LIMITS = ("max_span", "max_spacing", "max_pour_rate", "allowable_pressure", "effective_width")
_FROM_ADVICE = ("max_spacing", "max_pour_rate")
Slip = tuple[str, Mapping[str, object], Criteria | None]


def with_claims(result: Result, design: Design, trials: Trials) -> Result:
    """Raises InvalidDesignError for a claim that cannot be read, or that names nothing."""
    ours = _figures(result)
    claims, errors = [], []
    for typed, raw in design.claims.items():
        member, _, name = typed.rpartition("/")
        key = (member.strip().casefold(), keyword(name))
        if key not in ours:
            if key[1] not in _FROM_ADVICE and not any(
                c.status == "incomplete" for c in result.checks
            ):
                hint = suggestion(typed, (named.key for named, _, _ in ours.values()))
                errors.append(InputError(f"claims.{typed}", f"Nothing here is named that.{hint}"))
            continue
        named, computed, unit = ours[key]
        try:
            claimed = abs(parse_quantity(raw, unit) if unit else parse_number(raw))
        except ValueError as error:
            errors.append(InputError(f"claims.{typed}", str(error)))
            continue
        claims.append(_compared(named, claimed, computed, unit))
    if errors:
        raise InvalidDesignError(*errors)
    claims = [replace(c, likely_slip=_slip(c, design, trials)) if c.differs else c for c in claims]
    return replace(result, claims=tuple(claims), warnings=(*result.warnings, *_warnings(claims)))


def _figures(result: Result) -> dict[tuple[str, str], tuple[Named, float, str]]:
    rows: list[tuple[Named, float | None, str]] = [(v, v.value, v.unit) for v in result.values]
    rows += [(check, check.demand, check.unit) for check in result.checks]
    return {
        ((named.member or "").casefold(), named.name): (named, value, unit)
        for named, value, unit in rows
        if value is not None
    }


def _compared(named: Named, claimed: float, computed: float, unit: str) -> Claim:
    difference = claimed / computed - 1 if computed > 1e-12 else None
    differs = claimed > 0 if difference is None else abs(difference) > DIFFERS_OVER + 1e-9
    unsafe = differs and (claimed > computed) == (named.name in _LIMITS)
    return Claim(named.member, named.name, claimed, computed, unit, difference, differs, unsafe)


def _slip(claim: Claim, design: Design, trials: Trials) -> str:
    def fits(value: float) -> bool:
        return abs(claim.claimed - value) <= _FITS_WITHIN * value

    for factor, cause in ((10, "a slipped decimal point"), (12, "feet for inches")):
        if fits(claim.computed / factor):
            return f"Too small by a factor of {factor}: {cause}"
        if fits(claim.computed * factor):
            return f"Too large by a factor of {factor}: {cause}"
    key, closest = ((claim.member or "").casefold(), claim.name), []
    with suppress(OutOfBudgetError):
        for text, changes, criteria in _slips(claim, design, trials):
            found = _figures(trials.run(changes, criteria=criteria)).get(key)
            if found and fits(found[1]):
                closest.append((abs(claim.claimed - found[1]), text))
    return min(closest, default=(0, ""))[1]


def _slips(claim: Claim, design: Design, trials: Trials) -> Iterator[Slip]:
    rules = trials.criteria.rules

    def with_rules(**values: float | str | None) -> Criteria:
        changed = {key: replace(rules[key], value=value) for key, value in values.items()}
        return replace(trials.criteria, rules={**rules, **changed})

    no_live: dict[str, object] = {}
    for index, member in enumerate(design.members):
        path, typed = f"members.{index}", trials.document["members"][index]
        if isinstance(member, BeamMember):
            rows = typed.get("loads") or []
            pairs = zip(rows if isinstance(rows, list) else [rows], member.loads, strict=True)
            no_live[f"{path}.loads"] = [row for row, load in pairs if load.case != "live"]
        # A support's load follows from the spans of the beam before it.
        following = design.members[index + 1 : index + 2] if design.kind != "members" else ()
        supports = [each.name for each in following if each.type != "beam"]
        if member.type in ("beam", "sheathing") and claim.member in (member.name, *supports):
            yield "A simple span, where the member is continuous", {f"{path}.spans": 1}, None
            for count in (2, 3):
                yield (
                    f"The coefficient for {count} continuous spans",
                    {f"{path}.spans": count},
                    None,
                )
        if member.name == claim.member and isinstance(member, Framed):
            size, one = member.size, split_plies(member.size.name)[1]
            if isinstance(size, TimberSize) and size.finish == "dressed":
                nominal = {f"{path}.size": f"{size.name} full sawn"}
                yield "The nominal size, where the lumber is dressed", nominal, None
            if size.plies > 1:
                yield f"One ply, where there are {size.plies}", {f"{path}.size": one}, None
            else:
                yield "Two plies, where there is one", {f"{path}.size": f"(2) {one}"}, None
    without = with_rules(live_load=0, live_load_with_carts=0, least_total_load=None, edge_load=None)
    yield "Live load left out", no_live, without
    yield "Live load left in", {}, with_rules(deflection_loads="all")


def _warnings(claims: list[Claim]) -> Iterator[Caution]:
    by_member: dict[str | None, list[str]] = {}
    for claim in claims:
        if claim.differs:
            side = "on the unsafe side" if claim.unsafe else "on the safe side"
            slip = f" {claim.likely_slip}." if claim.likely_slip else ""
            by_member.setdefault(claim.member, []).append(
                f"The contractor's {claim.name.replace('_', ' ')} is {figure(claim.claimed)} "
                f"{claim.unit} against {figure(claim.computed)} {claim.unit} here, {side}.{slip}"
            )
    return (Caution(member, "claim_differs", " ".join(each)) for member, each in by_member.items())
