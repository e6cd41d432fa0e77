"""A deck overhang on brackets, as in MnDOT Example 2."""

from collections.abc import Sequence
from dataclasses import replace

from calcs.engine.beam import Beam, worst_placements
from calcs.engine.deflection_limits import check_cumulative
from calcs.engine.handing import Handed
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.designs import Overhang, Screed
from calcs.engine.inputs.members import Bracket
from calcs.engine.kinds.cantilevers import SlabShape, set_high
from calcs.engine.kinds.stringer_lines import (
    Line,
    sheathing_side,
    sheathing_span,
    stringer_lines,
)
from calcs.engine.kinds.warping import CROSSFRAMES, estimate_warping
from calcs.engine.layout import Layout, Side
from calcs.engine.load_path import LoadPath
from calcs.engine.loads import Combination, case_term
from calcs.engine.members.beams.analysis import reaction_length
from calcs.engine.members.beams.checks import Carried
from calcs.engine.members.beams.forces import EXACT
from calcs.engine.members.beams.loading import Loading, Wheels
from calcs.engine.members.beams.reactions import extra_reactions
from calcs.engine.members.brackets import Standing, check_bracket_deflection, check_frame
from calcs.engine.page import MissingInputError
from calcs.engine.sheet import Sheet
from calcs.engine.steps import Expression, Term, total

_FASCIA = "MnDOT 5-393.204 I.5"
_SHALLOW = 24  # in


def check_overhang(sheet: Sheet, design: Overhang) -> None:
    path = _BracketPath(sheet, design)
    path.carry(path.shape.sheathing_loads())
    if design.members and not any(isinstance(member, Bracket) for member in design.members):
        sheet.whole.incomplete("bracket", "Bracket", "Add the overhang bracket.")
        path.deflections.append(("the bracket", None))
    set_high(sheet, check_cumulative(sheet, path.deflections), "the edge")
    if design.screed and design.screed.at is not None:
        sheet.whole.geometry["rail_at"] = design.screed.at
    if not design.screed:
        sheet.assume("The screed rail runs on the fascia beam, not on the overhang.")
    sheet.leave_unchecked("Loss of deck thickness as the brackets twist: a design of its own kind.")
    _warn_of_the_fascia(sheet, design)
    path.estimate_twist()


def _warn_of_the_fascia(sheet: Sheet, design: Overhang) -> None:
    girders, whole = design.girders, sheet.whole
    whole.geometry["prestressed"] = float(girders.type == "prestressed")
    if girders.slotted_crossframes:
        whole.warn(
            "slotted_crossframes", "Slotted crossframes let the fascia beam twist (Ohio DOT)."
        )
        whole.bind(CROSSFRAMES)
    if girders.web_depth is None:
        sheet.leave_unchecked("Rotation of the fascia beam. Give its depth.")
        return
    whole.geometry["girder_depth"] = girders.web_depth
    if design.slab.width > girders.web_depth:
        whole.warn(
            "overhang_exceeds_depth",
            "The overhang is wider than the fascia beam is deep. "
            f"Brace the beam against turning ({_FASCIA}).",
        )
        whole.bind("Brace the fascia beam against turning under the overhang.")
    if girders.web_depth <= _SHALLOW:
        whole.warn(
            "shallow_beam", f"On a beam of 24 in or less, consider needle beams ({_FASCIA})."
        )


class _BracketPath(LoadPath):
    """The heaviest line of stringers is checked, and every line loads the bracket."""

    def __init__(self, sheet: Sheet, design: Overhang) -> None:
        super().__init__(sheet)
        self.design, self.shape = design, SlabShape(sheet, design.slab)
        self.lines: list[Line] = []
        self.on_bracket: list[Standing] = []
        self.line_loads: list[Term] = []

    def spacing_below(self, index: int) -> float | None:
        below = self.below(index)
        if below and isinstance(below.member, BeamMember):
            return sheathing_span(below.member)
        return super().spacing_below(index)

    def side(self, index: int) -> Side | None:
        below = self.below(index)
        if below and isinstance(below.member, BeamMember):
            return sheathing_side(below.member, self.shape)
        return None

    def take(self, index: int, layouts: Sequence[Layout], handed: Handed, loading: Loading) -> None:
        part = self.parts[index]
        assert isinstance(part.member, BeamMember)
        assert handed.area is not None
        self.lines = stringer_lines(part.page, part.member, self.shape, handed.area)
        heaviest = self._heaviest(self.sheet.for_stress)
        part.page.assume(f"line {heaviest.tag} is the heaviest, and stands for them all.")
        for case, load in heaviest.loads.items():
            loading.add_uniform(case, load)

    def _heaviest(self, combination: Combination) -> Line:
        return max(self.lines, key=lambda line: combination.of(line.loads).value)

    def check_beam(self, index: int, layouts: Sequence[Layout], loading: Loading) -> Carried:
        part, stress = self.parts[index], self.sheet.for_stress
        heaviest, limber = self._heaviest(stress), self._heaviest(self.sheet.for_deflection)
        if limber is not heaviest:
            sums = {case: load.value for case, load in loading.uniform.items()}
            for line, sign in ((heaviest, -1), (limber, 1)):
                for case, part_load in line.loads.items():
                    sums[case] += sign * part_load.value
            where = f"on line {limber.tag}, which deflects most"
            uniform = {case: case_term("w", case, w, "plf", where) for case, w in sums.items()}
            loading.for_deflection = replace(loading, uniform=uniform)
        carried = super().check_beam(index, layouts, loading)
        spacing = self.spacing_below(index)
        reach = max(reaction_length(layouts), spacing or 0)
        length = Term(
            "l_t", reach, "in", f"Length of {part.member.name} on the worst bracket", EXACT
        )
        own = Term(
            "w_o",
            carried.forces.load.value - stress.of(heaviest.loads).value,
            "plf",
            "Stringer's weight and added load",
        )
        extras = extra_reactions(carried.forces.model, spacing)
        other = sum(stress.factor(case) * force for case, force in extras.items())
        added = (
            [Term("R_x", other, "lb", "Reaction of the stringers' other loads", EXACT)]
            if other
            else []
        )
        for line in self.lines:
            load = Term(
                f"w_{line.tag}", stress.of(line.loads) + own, "plf", f"Load on line {line.tag}"
            )
            force = Term(
                f"P_{line.tag}",
                total([load * length / 12, *added]),
                "lb",
                f"Reaction of line {line.tag}",
            )
            self.line_loads.append(load)
            self.on_bracket.append(Standing(line.tag, f"line {line.tag}", force, line.place))
        return carried

    def check(self, index: int, handed: Handed) -> Handed:
        part = self.parts[index]
        if not isinstance(part.member, Bracket):
            if part.member.type == "hardware" and not handed.force:
                raise MissingInputError(
                    "load", "Its load needs the bracket's rod force and rod angle."
                )
            return super().check(index, handed)
        if not self.on_bracket:
            raise MissingInputError("load", "Add the stringers that it carries.")
        spacing = self.spacing_of(index)
        loads = list(self.on_bracket)
        concrete = Term("w_C", self.shape.whole(), "plf", "Weight of the slab")
        moving: Expression = concrete * spacing / 12
        if self.design.screed:
            rail = _rail_reaction(self.design.screed, spacing)
            loads.append(Standing("s", "the screed rail", rail, self.design.screed))
            moving = moving + rail
        part.page.show(*(load.force for load in loads))
        pull = check_frame(part.page, part.member, loads)
        load = Term(
            "W_Δ", moving, "lb", "Load that deflects it in the pour", "MnDOT 5-393.208 Example 2"
        )
        sag = check_bracket_deflection(part.page, part.member, spacing, load)
        self.deflections.append((part.member.name, sag))
        return Handed(part, force=pull)

    def estimate_twist(self) -> None:
        places = [line.place.at for line in self.lines]
        screed, torque, machine = self.design.screed, None, 0.0
        if self.line_loads and None not in places and not (screed and screed.at is None):
            torque = (
                sum(
                    load.value * (at or 0) for load, at in zip(self.line_loads, places, strict=True)
                )
                / 12
            )
            if screed and screed.at:
                torque += screed.rail_weight * screed.at / 12
                machine = sum(screed.wheels) * screed.at
        estimate_warping(
            self.sheet,
            self.design.girders,
            "",
            None
            if torque is None
            else Term("m", torque, "lb-in/in", "Torque of the stringers' loads"),
            Term("T", machine, "lb-in", "Torque of the screed machine, taken at midspan"),
            self.design.girders.warping_twist,
        )


def _rail_reaction(screed: Screed, spacing: Term) -> Term:
    """With the rail continuous over two spans, which loads the bracket between them most."""
    span = spacing.value
    beam = Beam(2 * span, (0.0, span, 2 * span), 1.0, held_down=True)
    train = Wheels.of("equipment", screed.wheels, screed.wheelbase).loads
    worst = worst_placements(
        beam, [], train, (-train[-1].at, 2 * span), {"R": lambda s: s.reactions[1]}
    )
    wheels = Term("R_w", worst["R"].reactions[1], "lb", "Reaction of the screed's wheels", EXACT)
    rail = Term("w_r", screed.rail_weight, "plf", "Weight of the rail")
    return Term("P_s", wheels + 1.25 * rail * spacing / 12, "lb", "Reaction of the screed rail")
