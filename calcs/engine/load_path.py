"""The load path of an assembly: each member takes what the one before it hands down."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.engine.deflection_limits import camber_lifts_limit, member_limit
from calcs.engine.handing import Handed, arriving, check_web_under, through_support
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.inputs.limits import MAX_CROSSING_MEMBERS, MAX_PLACED_MEMBERS
from calcs.engine.inputs.members import RatedJoist, RatedPanel, Sheathing, Shell, Support
from calcs.engine.layout import Layout, Side, layouts_of, spacing_below
from calcs.engine.loads import ByCase, case_term
from calcs.engine.members.beams.checks import Carried, check_beam
from calcs.engine.members.beams.loading import Crossing, Loading
from calcs.engine.members.beams.reactions import crossing_forces
from calcs.engine.members.rated import check_rated_span, check_shell
from calcs.engine.members.sheathing import Plywood
from calcs.engine.members.steel import Metal
from calcs.engine.members.stock import Part, part_on
from calcs.engine.page import CheckedEnoughError, MissingInputError
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Term

FEWEST_FOR_UNIFORM = 2.99  # crossing members a span: three, less rounding


class LoadPath:
    """A kind of design overrides `layouts`, `take` or `hand_down` where its load differs."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.members = sheet, sheet.design.members
        self.parts = [part_on(page) for page in sheet.pages]
        self.limit = member_limit(sheet)
        self.level = sheet.design.kind not in FORMS
        self.facing_weight = 0.0
        self.deflections: list[tuple[str, Term | None]] = []

    def carry(self, area: ByCase) -> None:
        """Follows the load on the concrete's face down to the last member."""
        handed: Handed | None = Handed(None, area)
        blocked = ""
        for index, part in enumerate(self.parts):
            counted = len(self.deflections)
            try:
                if handed is None:
                    raise MissingInputError(
                        "load", f"Its load is not known until {blocked} can be checked."
                    )
                handed = self.check(index, handed)
            except MissingInputError as missing:
                part.page.incomplete(missing.name, missing.name.title(), str(missing))
                handed, blocked = None, blocked or part.member.name
                if len(self.deflections) == counted and not isinstance(part.member, Support):
                    self.deflections.append((part.member.name, None))
            if part.page is self.sheet.asked_about:
                raise CheckedEnoughError
        self._require_both_ends()

    def check(self, index: int, handed: Handed) -> Handed:
        part = self.parts[index]
        match part.member:
            case Sheathing() | RatedPanel() | Shell() if handed.area:
                return self._facing(index, handed.area)
            case BeamMember():
                return self._beam(index, part.member, handed)
            case RatedJoist():
                return self._rated_joist(index, part.member, handed)
            case Support():
                return through_support(part, part.member, handed, self.below(index))
        raise TypeError(f"A {part.member.type} has no place in this load path.")

    def below(self, index: int) -> Part | None:
        return self.parts[index + 1] if index + 1 < len(self.parts) else None

    def spacing_below(self, index: int) -> float | None:
        return spacing_below(self.members, index)

    def layouts(self, index: int, member: BeamMember) -> Sequence[Layout]:
        return layouts_of(member, self.spacing_below(index), side=self.side(index))

    def side(self, index: int) -> Side | None:
        """The face of concrete that limits how many spans a member can run over."""
        return None

    def reach(self, index: int, layouts: Sequence[Layout]) -> tuple[float, float] | None:
        """Where the members that cross a beam begin and end, if they stop short of its ends."""
        return None

    def take(self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading) -> None:
        """Adds what comes from above to a beam's loading."""
        if handed.area:
            spacing = self.spacing_of(index)
            for case, pressure in handed.area.items():
                loading.add_uniform(case, pressure * spacing / 12)
            return
        each, spacing = arriving(handed)
        assert handed.source is not None
        above, page = handed.source.member, self.parts[index].page
        # A bar joist's rating is for a uniform load, wherever the members on it start.
        offset = getattr(above, "offset", None) if self.members[index].type == "beam" else None
        crossing = Crossing(each, spacing, offset, self.reach(index, layouts))
        shortest = min(min(layout.spans) for layout in layouts)
        if offset is None and shortest / spacing.value >= FEWEST_FOR_UNIFORM:
            loading.add_spread(crossing)
            page.spread_pitch = spacing.value
        else:
            loading.crossing = self._as_point_loads(index, above.name, crossing, layouts)

    def _as_point_loads(
        self, index: int, name: str, crossing: Crossing, layouts: Sequence[Layout]
    ) -> Crossing:
        page, offset, pitch = self.parts[index].page, crossing.offset, crossing.spacing.value
        is_rolled = any(load.wheels for load in getattr(page.member, "loads", ()))
        most = MAX_CROSSING_MEMBERS if offset is None or is_rolled else MAX_PLACED_MEMBERS
        if max(layout.length for layout in layouts) / pitch > most:
            raise MissingInputError("span", f"Over {most} members cross it. Check it in parts.")
        start = crossing.reach[0] if crossing.reach else 0.0
        at_the_start = start - layouts[0].left
        if offset is None and crossing.reach:
            offset = at_the_start
        if offset is None:
            page.assume(f"{name} act on it as point loads, at their worst position.")
            return crossing
        place = f"the first {offset:g} in from its left support"
        page.assume(f"{name} act on it as point loads, {place}.")
        if offset < at_the_start - 1e-6:
            page.warn("inconsistent", f"The offset puts the first of {name} off its end.")
        elif offset > max(at_the_start, 0.0) + pitch + 1e-6:
            page.warn(
                "inconsistent",
                f"The offset of {name} is more than their spacing, so it leaves a gap unloaded.",
            )
        return replace(crossing, offset=offset)

    def hand_down(self, index: int, carried: Carried) -> ByCase:
        is_solved = index in self.sheet.middle_supports
        return crossing_forces(carried.forces, self.spacing_below(index), solved=is_solved)

    def spacing_of(self, index: int) -> Term:
        spacing = getattr(self.members[index], "spacing", None)
        if spacing is None:
            raise MissingInputError("spacing", "Give its spacing.")
        return Term("s", spacing, "in", "Spacing")

    def _facing(self, index: int, area: ByCase) -> Handed:
        part, sheet = self.parts[index], self.sheet
        member, page, below = part.member, part.page, self.below(index)
        plywood = Plywood(page, member) if isinstance(member, Sheathing) else None
        weight = plywood.weight if plywood else None
        if isinstance(member, RatedPanel) and member.weight:
            weight = Term("q_o", member.weight, "psf", "Weight of the panel")
        if weight and self.level:
            area, self.facing_weight = {**area, "dead": weight}, weight.value
        load = Term("q", sheet.for_stress.of(area), "psf", "Load for stress")
        page.show(load)
        span = getattr(member, "span", None) or self.spacing_below(index)
        if plywood:
            if below and isinstance(below.member, Support):
                raise MissingInputError("span", "Sheathing must rest on studs or joists. Add them.")
            sag_load = Term("q_Δ", sheet.for_deflection.of(area), "psf", "Load for deflection")
            width = below.stock.width.value if below and below.stock else None
            span = max(span or 0, self.spacing_below(index) or 0) or None
            sag = plywood.check(span, width, load, sag_load, self.limit, self.side(index))
            self.deflections.append((member.name, sag))
        elif isinstance(member, RatedPanel):
            rows = getattr(below and below.member, "row_spacing", None)
            stated = check_rated_span(page, member, load, span, self.limit, rows)
            self.deflections.append((member.name, stated))
        elif isinstance(member, Shell):
            check_shell(page, member, load)
        return Handed(part, area)

    def _beam(self, index: int, member: BeamMember, handed: Handed) -> Handed:
        part, below = self.parts[index], self.below(index)
        assert part.stock is not None
        layouts, loading = self.layouts(index, member), Loading()
        if not layouts:
            raise MissingInputError("span", "Give its span, or the spacing of the next member.")
        self.take(index, layouts, handed, loading)
        if self.level and member.self_weight:
            loading.add_uniform("dead", part.stock.weight)
        added = layouts[0].left - member.overhangs[0]
        loading.add_applied(member.loads, layouts, added if self.level else 0)
        carried = self.check_beam(index, layouts, loading)
        if isinstance(part.stock, Metal):
            check_web_under(part.stock, handed)
        each = None
        if any(isinstance(later, BeamMember | RatedJoist) for later in self.members[index + 1 :]):
            each = self.hand_down(index, carried)
            if below and not isinstance(below.member, Support):
                part.page.show(*each.values())
        return Handed(part, None, each, self.pitch_of(member), carried.support_force)

    def check_beam(self, index: int, layouts: Sequence[Layout], loading: Loading) -> Carried:
        part = self.parts[index]
        carried = check_beam(
            part, layouts, loading, self.limit, self.below(index), self.spacing_below(index)
        )
        design = self.sheet.design
        # Camber does not lift the limit on an overhang or an interior bay.
        counts = design.kind in ("overhang", "needle_beam") or design.exposure == "interior_bay"
        is_cambered = getattr(part.member, "cambered", False)
        if counts or not (is_cambered and camber_lifts_limit(self.sheet)):
            self.deflections.append((part.member.name, carried.deflection))
        return carried

    def pitch_of(self, member: BeamMember) -> float | None:
        return member.spacing

    def _rated_joist(self, index: int, joist: RatedJoist, handed: Handed) -> Handed:
        part = self.parts[index]
        span = joist.span or self.spacing_below(index)
        if span is None:
            raise MissingInputError("span", "Give its span, or the spacing of the next member.")
        loading = Loading()
        part.page.layouts = [Layout((span,))]
        self.take(index, part.page.layouts, handed, loading)
        if loading.crossing or loading.fixed:
            raise MissingInputError(
                "load", "Its rating is for a uniform load, and this one is not."
            )
        if joist.weight:
            loading.add_uniform("dead", Term("w_o", joist.weight, "plf", "Own weight"))
        load = Term("w", self.sheet.for_stress.of(loading.uniform), "plf", "Uniform load")
        self.deflections.append(
            (joist.name, check_rated_span(part.page, joist, load, span, self.limit))
        )
        length = Term(
            "l_t", max(span / 2, self.spacing_below(index) or 0), "in", "Length on one support"
        )
        each = {
            case: case_term("P", case, w * length / 12, "lb", "handed down")
            for case, w in loading.uniform.items()
        }
        force = Term("R", load * length / 12, "lb", "Load on one support")
        part.page.show(load, force)
        return Handed(part, None, each, joist.spacing, force)

    def _require_both_ends(self) -> None:
        whole, members = self.sheet.whole, self.members
        if not members:
            whole.incomplete(
                "members", "Members", "Add the members, from the concrete to the support."
            )
            return
        if not isinstance(members[0], Sheathing | RatedPanel | Shell):
            whole.incomplete(
                "sheathing", "Sheathing", "Add the sheathing that the concrete rests against."
            )
        last = members[-1]
        if self.level and isinstance(last, RatedPanel | Support):
            if last.type not in ("pile", "pad"):
                whole.leave_unchecked(f"Whatever supports {last.name}.")
        elif not isinstance(last, Support | Shell):
            wanted = "hanger, post or pile" if self.level else "tie"
            whole.incomplete("support", "Support", f"Add the {wanted} that holds {last.name}.")
