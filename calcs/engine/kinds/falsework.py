"""Falsework under a slab, or under a cap or stem of stated width."""

from collections.abc import Sequence

from calcs.engine.bracing import check_bent_bracing
from calcs.engine.deflection_limits import check_cumulative
from calcs.engine.handing import Handed
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Falsework
from calcs.engine.layout import LIP, USUAL_SPANS, Layout, first_beam, layouts_of
from calcs.engine.load_path import LoadPath
from calcs.engine.loads import CASES, ByCase, Combination, case_term
from calcs.engine.members.beams.analysis import Effect
from calcs.engine.members.beams.checks import Carried
from calcs.engine.members.beams.forces import EXACT
from calcs.engine.members.beams.loading import Loading, Point, Spread
from calcs.engine.page import MissingInputError
from calcs.engine.sheet import Sheet
from calcs.engine.soffit import soffit_loads
from calcs.engine.steps import Expression, Term


def check_falsework(sheet: Sheet, design: Falsework) -> None:
    slab = design.slab
    loads = soffit_loads(sheet, slab, Term("t", slab.thickness, "in", "Thickness of the concrete"))
    sheet.whole.geometry["thickness"] = slab.thickness
    path = (
        _CapPath(sheet, slab.width, slab.side_forms, slab.length)
        if slab.width
        else _SlabPath(sheet)
    )
    path.carry(loads)
    check_cumulative(sheet, path.deflections)
    forms = Term("q_f", _weight_of_forms(path), "psf", "Weight of the sheathing and spaced beams")
    check_bent_bracing(sheet, design.bracing, loads["concrete"], forms)


def _weight_of_forms(path: LoadPath) -> float:
    beams = (
        12 * part.stock.weight.value / part.member.spacing
        for part in path.parts
        if part.stock and isinstance(part.member, BeamMember) and part.member.spacing
    )
    return path.facing_weight + sum(beams)


class _SlabPath(LoadPath):
    def __init__(self, sheet: Sheet) -> None:
        super().__init__(sheet)
        if sheet.criteria.rules["edge_load"].value:
            sheet.leave_unchecked("The edge load on the members at the slab's edge.")

    def hand_down(self, index: int, carried: Carried) -> ByCase:
        return _with_surplus(super().hand_down(index, carried), self, index, carried, None)


class _CapPath(LoadPath):
    """The cap sits centered on the first beams, the joists. The next beams share their load."""

    def __init__(
        self, sheet: Sheet, width: float, side_forms: float | None, length: float | None
    ) -> None:
        super().__init__(sheet)
        self.length = 12 * length if length else None
        self.width = Term("B", width, "in", "Width of the cap")
        self.side_forms = Term("w_s", side_forms or 0, "plf", "Side forms")
        self.joists = first_beam(self.members)
        sheet.whole.geometry["width"] = width
        if side_forms is None:
            sheet.assume("No weight is given for the side forms, so none is counted.")
        if self.length is None:
            sheet.assume("The cap runs the whole length of the beams that carry it.")
        else:
            sheet.whole.geometry["length"] = self.length

    def reach(self, index: int, layouts: Sequence[Layout]) -> tuple[float, float] | None:
        """A cap of stated length sits centered between the outer supports of its beams."""
        if self.length is None or self.joists is None or index != self.joists + 1:
            return None
        page, layout = self.parts[index].page, max(layouts, key=lambda each: each.length)
        middle = (layout.supports[0] + layout.supports[-1]) / 2
        start, end = middle - self.length / 2, middle + self.length / 2
        past = ((layout.left, -start), (layout.right, end - layout.length))
        goes_on = self._has_more_spans(index, layout)
        if any((overhang or not goes_on) and beyond > LIP for overhang, beyond in past):
            page.warn(
                "inconsistent",
                "The cap runs on past its end, where nothing holds it up. Give its overhangs.",
            )
        if start <= 1e-6 and end >= layout.length - 1e-6:
            return None
        if len(layouts) > 1:
            raise MissingInputError("span", "Under a cap, give one number of spans.")
        page.assume("the cap is centered between its outer supports.")
        return max(start, 0.0), min(end, layout.length)

    def _has_more_spans(self, index: int, layout: Layout) -> bool:
        """Whether the cap may go on over another length of beam."""
        below = self.below(index)
        if below and getattr(below.member, "end_support", False):
            return False
        has_room = (self.length or 0) >= layout.length + layout.spans[0] - LIP
        return has_room or bool(self.spacing_below(index))

    def _count(self, index: int) -> int | None:
        below = self.below(index)
        return below.member.count if below and isinstance(below.member, BeamMember) else None

    def layouts(self, index: int, member: BeamMember) -> Sequence[Layout]:
        if index != self.joists:
            return super().layouts(index, member)
        count = self._count(index) or 0
        layouts = layouts_of(
            member, self.spacing_below(index), count - 1 if count > 1 else USUAL_SPANS
        )
        past = max(((self.width.value - sum(each.spans)) / 2 for each in layouts), default=0.0)
        if past <= min(member.overhangs) + 1e-6:
            return layouts
        if past > max(layouts[0].spans):
            self.sheet.whole.warn(
                "inconsistent",
                f"The concrete is far wider than {member.name} span. A width is for a cap or stem: "
                "leave it blank for a slab.",
            )
        self.parts[index].page.assume(
            f"it runs {past:.3g} in past its supports, to the cap's edges."
        )
        return [Layout(each.spans, max(each.left, past), max(each.right, past)) for each in layouts]

    def take(self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading) -> None:
        if index != self.joists or handed.area is None:
            super().take(index, layouts, handed, loading)
            return
        if self.members[index].type == "rated_joist":
            self._load_rated_joist(index, layouts, handed, loading)
            return
        if len(layouts) > 1:
            raise MissingInputError("span", "Under a cap, give one number of spans.")
        loading.fills_at_once = True
        spacing, supports = self.spacing_of(index), layouts[0].supports
        middle = (supports[0] + supports[-1]) / 2
        edges = max(middle - self.width.value / 2, 0.0), middle + self.width.value / 2
        loads: dict[str, Expression] = {case: q * spacing / 12 for case, q in handed.area.items()}
        sides = self.side_forms * spacing / self.width
        loads["dead"] = loads["dead"] + sides if "dead" in loads else sides
        for case, load in loads.items():
            loading.givens.append(case_term("u", case, load, "plf", "over the cap's width"))
            loading.fixed.append(Spread(case, *edges, load.value, load.value))
        if edge_load := self.sheet.optional_rule("edge_load"):
            force = Term("P_e", edge_load * spacing / 12, "lb", "Live load at each edge")
            loading.givens.append(force)
            loading.fixed += (Point("live", at, force.value) for at in edges)

    def _load_rated_joist(
        self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading
    ) -> None:
        """Its rating is for a uniform load, so the cap's is taken over the whole span."""
        if self.width.value > layouts[0].length + 1e-6:
            message = "The cap is wider than its span, and its rating is not for an overhang."
            raise MissingInputError("load", message)
        super().take(index, layouts, handed, loading)
        spacing = self.spacing_of(index)
        loading.add_uniform("dead", self.side_forms * spacing / self.width)
        if edge_load := self.sheet.optional_rule("edge_load"):
            loading.add_uniform("live", 2 * edge_load * spacing / self.width)

    def hand_down(self, index: int, carried: Carried) -> ByCase:
        count = self._count(index)
        if index != self.joists or count is None:
            return _with_surplus(super().hand_down(index, carried), self, index, carried, None)
        model = carried.forces.model
        beams, shares = Term("n_b", count, "", "Beams that share the load"), {}
        for case in (case for case in CASES if model.loading.has((case,))):
            effects: dict[str, Effect] = {
                "whole": lambda layout, beam: max(beam.reactions) * len(layout.supports)
            }
            whole = model.envelope(Combination((case,)), effects, lifting=True)["whole"].value
            on_one = case_term(
                "W", case, whole, "lb", "on one joist (worst reaction × supports)", EXACT
            )
            shares[case] = case_term("P", case, on_one / beams, "lb", "handed down")
        return _with_surplus(shares, self, index, carried, beams)


def _with_surplus(
    handed: ByCase, path: LoadPath, index: int, carried: Carried, beams: Term | None
) -> ByCase:
    """Adds the weight of a joist's `length` that lies beyond its spans and overhangs."""
    part, layout = path.parts[index], carried.forces.model.layouts[0]
    member = part.member
    if not (isinstance(member, BeamMember) and member.length and member.self_weight and part.stock):
        return handed
    if member.length < layout.length - 1e-6:
        return handed
    if beams is None and path.spacing_below(index):
        return handed  # the rest of it lies on more supports like these
    beyond = Term("l_x", member.length - layout.length, "in", "Length beyond its spans")
    surplus = part.stock.weight * beyond / 12 / (beams or len(layout.supports))
    dead = handed["dead"].formula
    assert dead is not None
    return {**handed, "dead": case_term("P", "dead", dead + surplus, "lb", "handed down")}
