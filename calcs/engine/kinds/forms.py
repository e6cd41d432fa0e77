"""Wall and column forms: concrete pressure, carried from the sheathing to the ties."""

from collections.abc import Sequence
from itertools import pairwise

from calcs.engine.bracing import check_wall_bracing
from calcs.engine.deflection_limits import check_cumulative
from calcs.engine.handing import Handed
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Form, Pour
from calcs.engine.inputs.members import RatedPanel
from calcs.engine.kinds.form_sides import side_of
from calcs.engine.layout import Layout, Side
from calcs.engine.load_path import LoadPath
from calcs.engine.members.beams.loading import Loading, Spread
from calcs.engine.members.rated import CLAUSE as RATED
from calcs.engine.pressure import form_pressure, kind_for_pressure, shapes_of, unit_weight
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term

_TEMPERATURES = (50, 60, 70)  # F, offered as answers


def check_form(sheet: Sheet, design: Form) -> None:
    pour, whole = design.pour, sheet.whole
    pressure = form_pressure(sheet, pour)
    whole.show(pressure)
    whole.value("pressure", "Design pressure", pressure)
    _note_the_pour(sheet, design)
    carry_pressure(sheet, design, pressure)
    for page in sheet.pages:
        if isinstance(page.member, RatedPanel) and page.member.safe_rate:
            rate = Term("R", pour.rate, "ft/hr", "Rate of pour") if pour.rate else None
            safe = Term("R_a", page.member.safe_rate, "ft/hr", "Maker's safe rate")
            missing = "" if rate else "Give the rate of pour."
            page.check(
                "rate", "Rate of pour", rate, safe, f"{RATED}.1", band=False, missing=missing
            )
    _ask_what_would_ease_it(sheet, pour)
    check_wall_bracing(sheet, design.bracing, pour.height)


def _ask_what_would_ease_it(sheet: Sheet, pour: Pour) -> None:
    """A rate means nothing without a temperature, and whoever typed it expects it to count."""
    is_short = any(v.status in ("marginal", "fail") for page in sheet.pages for v in page.verdicts)
    if not (is_short and pour.rate and pour.temperature is None):
        return
    scratch = Sheet(sheet.design, sheet.criteria, sheet.products, worked=False)
    warm = pour.model_copy(update={"temperature": _TEMPERATURES[-1]})
    if form_pressure(scratch, warm).value < form_pressure(scratch, pour).value:
        sheet.whole.ask(
            "pour.temperature",
            "How cold can the concrete be? Without that, the rate does not lower the pressure.",
            {f"{each} F": {"pour.temperature": f"{each} F"} for each in _TEMPERATURES},
        )


def carry_pressure(sheet: Sheet, design: Form, pressure: Term) -> None:
    path = _FormPath(sheet, design.pour, pressure)
    sheet.whole.geometry.update(
        height=path.height, pressure=pressure.value, full_pressure_depth=path.full_depth
    )
    if design.pour.plan_size:
        sheet.whole.geometry["plan_size"] = 12 * design.pour.plan_size
    path.carry({"concrete": pressure})
    check_cumulative(sheet, path.deflections)


def _note_the_pour(sheet: Sheet, design: Form) -> None:
    pour, whole = design.pour, sheet.whole
    shapes = shapes_of(kind_for_pressure(design), pour)
    if design.kind == "column_form" and shapes == ("wall",):
        whole.warn("treated_as_wall", "At over 6.5 ft in plan, this is a wall to the formulas.")
    elif design.kind == "wall_form" and shapes == ("column",):
        whole.warn(
            "treated_as_column", "At 6.5 ft or less in plan, this is a column to the formulas."
        )
    elif len(shapes) > 1:
        sheet.assume(
            "With no plan size given, the greater of the wall and column pressures is used."
        )
    elif pour.plan_size is None:
        sheet.assume("The wall is over 6.5 ft long in plan.")
    if pour.slump is None and not pour.self_consolidating:
        sheet.assume("The slump is at most 7 in.")
    if pour.vibration_depth is None and not pour.self_consolidating:
        deepest = sheet.rule("deepest_vibration").value
        sheet.assume(f"Concrete is vibrated internally, no deeper than {deepest:g} ft.")
    if not (pour.slag or pour.fly_ash or pour.retarder or pour.other_cement):
        sheet.assume("The mix is Type I, II or III cement, with no slag, fly ash or retarder.")
    if not pour.pumped_from_bottom:
        sheet.assume("The concrete is placed from the top.")
    sheet.leave_unchecked("Corners, bulkheads, openings, and uplift on a battered form.")


class _FormPath(LoadPath):
    """Studs on walers at stated heights carry the true pressure diagram."""

    def __init__(self, sheet: Sheet, pour: Pour, pressure: Term) -> None:
        super().__init__(sheet)
        self.pressure, self.height = pressure, 12 * pour.height
        head = 12 * pressure.value / unit_weight(sheet, pour.unit_weight).value
        self.full_depth = min(head, self.height)
        for part in self.parts:
            part.page.positions = tuple(sorted(getattr(part.member, "at", None) or ()))

    def side(self, index: int) -> Side | None:
        return side_of(self.sheet.design, index)

    def _walers(self, index: int) -> tuple[float, ...]:
        below = self.below(index)
        return below.page.positions if below else ()

    def layouts(self, index: int, member: BeamMember) -> Sequence[Layout]:
        if not (heights := self._walers(index)):
            return super().layouts(index, member)
        spans = tuple(upper - lower for lower, upper in pairwise(heights))
        return [Layout(spans, heights[0], max(self.height - heights[-1], 0.0))]

    def take(self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading) -> None:
        if not self._walers(index):
            super().take(index, layouts, handed, loading)
            return
        full = Term(
            "w_p", self.pressure * self.spacing_of(index) / 12, "plf", "Load at full pressure"
        )
        top_of_full = self.height - self.full_depth
        if top_of_full > 1e-6:
            loading.fixed.append(Spread("concrete", 0.0, top_of_full, full.value, full.value))
        loading.fixed.append(Spread("concrete", top_of_full, self.height, full.value, 0.0))
        loading.givens += [
            full,
            Term("h_p", self.full_depth, "in", "Depth over which it rises from zero"),
        ]

    def pitch_of(self, member: BeamMember) -> float | None:
        gaps = (upper - lower for lower, upper in pairwise(sorted(member.at or ())))
        return min(gaps, default=member.spacing)
