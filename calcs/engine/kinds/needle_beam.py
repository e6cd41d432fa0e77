"""An overhang on needle beams, as in MnDOT Example 4.

The first beam is the joist, the last is the needle beam, and the one between is the outer runner.
The needle beam bears up under the first interior girder, and hangs on a bolt from the fascia.
"""

from collections.abc import Sequence
from dataclasses import replace

from calcs.engine.deflection_limits import CLAUSE, cantilever_limit, check_cumulative, seating
from calcs.engine.handing import Handed
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import NeedleBeam
from calcs.engine.kinds.cantilevers import SlabShape, set_high
from calcs.engine.layout import Layout, layouts_of
from calcs.engine.load_path import LoadPath
from calcs.engine.loads import CONCRETE, ByCase, Combination, case_term
from calcs.engine.members.beams.analysis import reaction_length
from calcs.engine.members.beams.checks import Carried, check_beam
from calcs.engine.members.beams.forces import EXACT
from calcs.engine.members.beams.loading import Loading, Point, Spread
from calcs.engine.members.beams.reactions import extra_reactions
from calcs.engine.members.wood import Wood
from calcs.engine.page import MissingInputError
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Expression, Term, total

EXAMPLE = "MnDOT 5-393.208 Example 4"


def check_needle_beam(sheet: Sheet, design: NeedleBeam) -> None:
    path = _NeedlePath(sheet, design)
    path.carry(path.shape.sheathing_loads())
    if design.members and len(path.beams) != 3:
        sheet.whole.incomplete("beams", "Beams", "Give three beams: joist, runner and needle beam.")
    check_cumulative(sheet, path.deflections)
    camber = None
    if path.needle_sag:
        sag = Term("Δ_n", path.needle_sag.value, "in", "Deflection of the needle beam")
        camber = Term("c", total(filter(None, (sag, seating(sheet)))), "in", "Camber", EXAMPLE)
    set_high(sheet, camber, "the outer runner")
    sheet.whole.geometry["runner_at"] = design.needle.runner_at
    sheet.whole.geometry["walkway_at"] = design.needle.walkway_at or 0.0
    sheet.assume("The screed rail runs on the fascia beam, not on the overhang.")
    sheet.leave_unchecked("The inner runner, which rests on the fascia beam.")


class _NeedlePath(LoadPath):
    def __init__(self, sheet: Sheet, design: NeedleBeam) -> None:
        super().__init__(sheet)
        self.design, self.shape = design, SlabShape(sheet, design.slab)
        self.beams = [index for index, member in enumerate(self.members) if member.type == "beam"]
        three = len(self.beams) == 3
        self.joist = self.beams[0] if three else None
        self.needle = self.beams[-1] if three else None
        self.area: ByCase = {}
        self.needle_sag: Term | None = None

    def spacing_below(self, index: int) -> float | None:
        # Bolts are spaced along the bridge, one to a needle beam.
        return None if index == self.needle else super().spacing_below(index)

    def layouts(self, index: int, member: BeamMember) -> Sequence[Layout]:
        if index not in (self.joist, self.needle):
            return super().layouts(index, member)
        layouts = layouts_of(member, self.spacing_below(index), usual_spans=1)
        if index == self.joist:
            return layouts
        reach = max(self.design.needle.runner_at, self.design.needle.walkway_at or 0)
        if len(layouts) > 1:
            raise MissingInputError("span", "Give one number of spans.")
        return [Layout(each.spans, each.left, max(each.right, reach)) for each in layouts]

    def take(self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading) -> None:
        if index == self.joist and handed.area:
            self.area = handed.area
            self._load_joist(self.spacing_of(index), loading)
        elif index == self.needle and handed.each and handed.source:
            self._load_needle(self.spacing_of(index), layouts[0], handed, loading)
        else:
            super().take(index, layouts, handed, loading)

    def _load_joist(self, spacing: Term, loading: Loading) -> None:
        shape = self.shape
        root, edge = (
            Term(
                f"w_{end}",
                shape.weight * thickness * spacing / 144,
                "plf",
                f"Concrete at the {name}",
            )
            for end, name, thickness in (("r", "beam", shape.root), ("e", "edge", shape.edge))
        )
        loading.add_uniform("concrete", min(root, edge, key=lambda load: load.value))
        if taper := root.value - edge.value:
            loading.fixed.append(Spread("concrete", 0.0, None, max(taper, 0.0), max(-taper, 0.0)))
            loading.givens += [root, edge]
        for case in self.area.keys() - set(CONCRETE):
            loading.add_uniform(case, self.area[case] * spacing / 12)

    def hand_down(self, index: int, carried: Carried) -> ByCase:
        """The outer runner takes a strip of slab: the stated one, or its share if that is more."""
        if index != self.joist:
            return super().hand_down(index, carried)
        shape, part, model = self.shape, self.parts[index], carried.forces.model
        assert isinstance(part.member, BeamMember)
        assert part.stock is not None
        width, joist = shape.width.value, model.layouts[0].length
        # Slab past the joist's end hangs outside the runner, which takes it by leverage.
        share = width * reaction_length(model.layouts) / joist * max(width / joist, 1.0)
        strip = Term(
            "b_r",
            min(max(self.design.needle.runner_width or 0, share), width),
            "in",
            "Slab on the outer runner",
        )
        spacing = self.spacing_of(index)
        dead: Expression = (
            Term("w_f", shape.slab.edge_forms, "plf", "Edge forms")
            + part.stock.weight * strip / spacing
        )
        line: dict[str, Expression] = {
            "concrete": shape.strip(strip, shape.width - strip / 2),
            "dead": dead + self.area["dead"] * strip / 12 if "dead" in self.area else dead,
            "live": total(
                filter(
                    None, (self.area["live"] * strip / 12, self.sheet.optional_rule("edge_load"))
                )
            ),
        }
        added = Loading()
        added.add_applied(part.member.loads, model.layouts)
        extras = extra_reactions(replace(model, loading=added), None)
        for case, load in added.uniform.items():
            extras[case] = extras.get(case, 0.0) + load.value * reaction_length(model.layouts) / 12
        forces = {case: load * spacing / 12 for case, load in line.items()}
        for case, force in extras.items():
            extra = case_term("R", case, force, "lb", "reaction of added loads", EXACT)
            forces[case] = forces[case] + extra if case in forces else extra
        return {
            case: case_term("P", case, force, "lb", "on the runner", EXAMPLE)
            for case, force in forces.items()
        }

    def _load_needle(self, spacing: Term, layout: Layout, handed: Handed, loading: Loading) -> None:
        needle, bolt = self.design.needle, layout.supports[-1]
        assert handed.each is not None
        assert handed.source is not None
        # Posts closer together than the needle beams all reach one through the plate.
        posts = max(
            1.0, spacing.value / (getattr(handed.source.member, "spacing", None) or spacing.value)
        )
        forces: dict[str, Expression] = {
            case: case_term(
                "Q", case, force.value * posts, "lb", f"from {handed.source.member.name}"
            )
            for case, force in handed.each.items()
        }
        forces["dead"] = (
            forces["dead"]
            + Term("w_s", needle.sill_weight, "plf", "Plate under the posts") * spacing / 12
        )
        for case, force in forces.items():
            loading.givens.append(case_term("F", case, force, "lb", "at the outer runner"))
            loading.fixed.append(Point(case, bolt + needle.runner_at, force.value))
        if needle.walkway_at:
            walkway = Term("b_w", self.design.slab.walkway, "in", "Width of the walkway")
            planks = Term("w_w", needle.walkway_weight, "plf", "Weight of the walkway")
            walking = {
                "live": self.area["live"] * walkway * spacing / 144,
                "dead": planks * spacing / 12,
            }
            for case, force in walking.items():
                loading.givens.append(case_term("G", case, force, "lb", "at the walkway"))
                loading.fixed.append(Point(case, bolt + needle.walkway_at, force.value))

    def check_beam(self, index: int, layouts: Sequence[Layout], loading: Loading) -> Carried:
        """A needle beam is set to grade before the pour, so only concrete deflects it."""
        if index != self.needle:
            return super().check_beam(index, layouts, loading)
        part = self.parts[index]
        carried, page = check_beam(part, layouts, loading, None, self.below(index)), part.page
        if isinstance(part.stock, Wood) and (missing := part.stock.lacks("E")):
            page.incomplete("deflection", "Deflection", missing)
        else:
            runner = layouts[0].supports[-1] + self.design.needle.runner_at
            found = carried.forces.model.envelope(
                Combination(CONCRETE), {"runner": lambda _, beam: abs(beam.deflection_at(runner))}
            )["runner"]
            self.needle_sag = Term(
                "Δ", found.value, "in", "Deflection at the outer runner, from concrete", EXACT
            )
            if allowed := cantilever_limit(self.sheet, self.spacing_of(index)):
                page.check("deflection", "Deflection", self.needle_sag, allowed, CLAUSE)
            page.value("max_deflection", "Deflection at the outer runner", self.needle_sag)
            if page.diagram:
                curve, note = found.solution.curve("deflection"), "Deflection is from concrete."
                page.diagram = replace(page.diagram, deflection=curve, note=note)
        self.deflections.append((part.member.name, self.needle_sag))
        return carried
