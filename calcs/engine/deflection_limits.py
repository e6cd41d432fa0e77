"""How far a member, and the members together, may deflect."""

from collections.abc import Sequence
from dataclasses import dataclass
from math import inf

from calcs.engine.inputs.kinds import FORMS
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Expression, Term, least, total

CLAUSE = "MnDOT 5-393.207 B"
_WIDE_SPACING = 48  # in


@dataclass(frozen=True)
class Limit:
    """The lesser of span over `ratio`, and `inches`. With neither, there is no limit."""

    ratio: Term | None = None
    inches: Term | None = None

    def __bool__(self) -> bool:
        return bool(self.ratio or self.inches)

    @property
    def clause(self) -> str:
        governing = self.ratio or self.inches
        return governing.clause if governing else CLAUSE

    def at(self, span: float) -> float:
        by_span = span / self.ratio.value if self.ratio else inf
        return min(by_span, self.inches.value if self.inches else inf)

    def of(self, span: Term) -> Term:
        parts: list[Expression] = [span / self.ratio] if self.ratio else []
        parts += [self.inches] if self.inches else []
        return Term("Δ_a", least(*parts), "in", "Allowable deflection", self.clause)


def stated_limit(sheet: Sheet) -> Limit | None:
    stated = sheet.design.deflection_limit
    if stated is None:
        return None
    parts = [f"L/{stated.ratio:g}"] if stated.ratio else []
    parts += [f"{stated.inches:g} in"] if stated.inches else []
    sheet.whole.warn(
        "overridden", f"The design sets its own deflection limit: {' or '.join(parts)}."
    )
    source = "Stated in the design"
    return Limit(
        Term("n", stated.ratio, "", "Span over deflection", source) if stated.ratio else None,
        Term("Δ_max", stated.inches, "in", "Deflection limit", source) if stated.inches else None,
    )


def member_limit(sheet: Sheet) -> Limit:
    design = sheet.design
    if design.exposure == "diaphragm":
        sheet.whole.warn("overridden", "As a diaphragm, this has no deflection limit.")
    if stated := stated_limit(sheet):
        return stated
    if design.exposure == "diaphragm":
        return Limit()
    if design.exposure == "bulkhead" and (tight := sheet.optional_rule("bulkhead_deflection")):
        return Limit(inches=tight)
    if design.exposure == "interior_bay" and (
        bay := sheet.optional_rule("interior_bay_deflection")
    ):
        # A member on its own has no sum to be part of, and must not exceed the whole.
        return Limit(inches=bay) if design.kind == "members" else Limit()
    family = "form" if design.kind in FORMS else "falsework"
    return Limit(
        sheet.rule(f"{family}_deflection_ratio"), sheet.optional_rule(f"{family}_deflection")
    )


def camber_lifts_limit(sheet: Sheet) -> bool:
    """Not at a bulkhead or in a vertical form, where the movement itself does the harm."""
    design = sheet.design
    if design.kind in FORMS or design.exposure == "bulkhead":
        return False
    if design.kind == "members" and design.exposure == "interior_bay":
        return False  # its limit is the bay's cumulative one
    return sheet.method("camber_credit") == "lifts it"


def cantilever_limit(sheet: Sheet, spacing: Term) -> Term | None:
    """Of a bracket or needle beam. Closer than 48 in, only the cumulative limit holds."""
    if spacing.value < _WIDE_SPACING - 1e-6:
        return None
    ratio = sheet.rule("bracket_deflection_ratio")
    return Term("Δ_a", spacing / ratio, "in", "Allowable deflection", ratio.clause)


def seating(sheet: Sheet) -> Term | None:
    if not sheet.design.seated_joints:
        return None
    joints = Term("n_j", sheet.design.seated_joints, "", "Seated joints")
    return Term("Δ_j", joints * sheet.rule("joint_seating"), "in", "Seating of the joints")


def check_cumulative(sheet: Sheet, parts: Sequence[tuple[str, Term | None]]) -> Term | None:
    """`parts` holds each member's name and its greatest deflection, None if it is not known."""
    terms = [
        Term(f"Δ_{number}", part.value, "in", f"Deflection of {name}")
        for number, (name, part) in enumerate(parts, start=1)
        if part is not None
    ]
    if joints := seating(sheet):
        terms.append(joints)
    unknown = [name for name, part in parts if part is None]
    together = Term("Δ", total(terms), "in", "Cumulative deflection", CLAUSE) if terms else None
    if (limit := _cumulative_limit(sheet)) and (terms or unknown):
        missing = f"The deflection of {', '.join(unknown)} is not known." if unknown else ""
        sheet.whole.check(
            "cumulative_deflection",
            "Cumulative deflection",
            together,
            limit,
            limit.clause,
            missing=missing,
        )
    elif together and not unknown:
        sheet.whole.value("cumulative_deflection", "Cumulative deflection", together)
    return None if unknown else together


def _cumulative_limit(sheet: Sheet) -> Term | None:
    design = sheet.design
    if design.exposure == "bulkhead" and (tight := sheet.optional_rule("bulkhead_deflection")):
        return tight
    if design.exposure == "diaphragm":
        return None
    if design.kind in ("overhang", "needle_beam"):
        return sheet.rule("overhang_deflection")
    if design.exposure == "interior_bay":
        return sheet.optional_rule("interior_bay_deflection")
    if design.exposure == "hidden":
        sheet.assume("The surface is hidden from view, so the cumulative deflection has no limit.")
        return None
    family = "form" if design.kind in FORMS else "falsework"
    return sheet.optional_rule(f"{family}_cumulative_deflection")
