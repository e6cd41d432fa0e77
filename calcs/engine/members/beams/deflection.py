"""A beam's deflection: in its spans, at its tips and, when it is canted, sideways."""

from dataclasses import replace
from itertools import pairwise

from calcs.engine.beam import Solution
from calcs.engine.deflection_limits import CLAUSE, Limit, camber_lifts_limit
from calcs.engine.inputs.beams import BeamMember
from calcs.engine.layout import Layout
from calcs.engine.loads import CONCRETE, Combination
from calcs.engine.members.beams.analysis import Effect
from calcs.engine.members.beams.forces import EXACT, FORMULAS, Forces
from calcs.engine.members.beams.strength import CANTED, cant_of
from calcs.engine.members.stock import Stock
from calcs.engine.members.wood import Wood
from calcs.engine.steps import Term, cos, magnitude, sin

Sag = tuple[float, float]  # a deflection, and the span that sets its limit


def _span_sags(layout: Layout, beam: Solution) -> list[Sag]:
    return [(abs(beam.deflection_between(a, b).value), b - a) for a, b in pairwise(layout.supports)]


def _tip_sags(layout: Layout, beam: Solution) -> list[Sag]:
    tips = ((0.0, layout.left, layout.spans[0]), (layout.length, layout.right, layout.spans[-1]))
    return [(abs(beam.deflection_at(x)), span) for x, overhang, span in tips if overhang]


class Deflection:
    def __init__(self, member: BeamMember, stock: Stock, forces: Forces, limit: Limit) -> None:
        self.member, self.stock, self.forces, self.limit = member, stock, forces, limit
        self.page, self.model, self.cant = stock.page, forces.model, cant_of(member)
        if twin := self.model.loading.for_deflection:
            self.model = replace(self.model, loading=twin)
        self.loads = self.page.sheet.for_deflection
        self.modulus = stock.allowable("E")
        effects: dict[str, Effect] = {
            "span": lambda layout, beam: max(map(self._ratio, _span_sags(layout, beam)))
        }
        if not self.model.plain:
            effects["greatest"] = lambda _, beam: abs(beam.peak_deflection.value)
        if any(each.left or each.right for each in self.model.layouts):
            effects["tip"] = lambda layout, beam: max(map(self._ratio, _tip_sags(layout, beam)))
        self.has_tips = "tip" in effects
        bounds = tuple(term and term.value for term in (limit.ratio, limit.inches))
        self.envelope = self.model.envelope(self.loads, effects, alike=bounds)
        self.in_span: Term | None = None

    def _ratio(self, sag: Sag) -> float:
        return sag[0] / self.limit.at(sag[1]) if self.limit else sag[0]

    def check(self) -> Term | None:
        """Returns the greatest deflection anywhere, or None if it cannot be known."""
        if missing := self._missing():
            if self.limit or self.member.cambered or self.cant:
                self.page.incomplete("deflection", "Deflection", missing)
            self.page.value("max_deflection", "Greatest deflection", None)
            return None
        upright, span = self._in_span()
        self.in_span = greatest = self._square(upright)
        self._check("deflection", "Deflection", greatest, span)
        if not self.model.plain:
            peak = Term("Δ_g", self.envelope["greatest"].value, "in", "Greatest deflection", EXACT)
            greatest = self._square(peak)
        if self.has_tips:
            found = self.envelope["tip"]
            sag, beside = max(_tip_sags(found.layout, found.solution), key=self._ratio)
            tip = self._square(Term("Δ_t", sag, "in", "Deflection of the tip, up or down", EXACT))
            self._check(
                "tip_deflection", "Tip deflection", tip, Term("L_a", beside, "in", "Next span")
            )
        if self.cant:
            self._check_sideways(self.cant, upright, span)
        self.page.value("max_deflection", "Greatest deflection", greatest)
        if self.member.cambered:
            self._camber(self.in_span)
        return greatest

    def _missing(self) -> str:
        if isinstance(self.stock, Wood) and not self.modulus:
            return self.stock.lacks("E")
        if self.loads.cases == CONCRETE and not self.model.loading.has(CONCRETE):
            return (
                "These criteria take deflection from concrete alone. Mark which loads are concrete."
            )
        return ""

    def _in_span(self) -> tuple[Term, Term]:
        found, forces = self.envelope["span"], self.forces
        sag, length = max(_span_sags(found.layout, found.solution), key=self._ratio)
        same = abs(length - forces.span.value) < 1e-6
        span = forces.span if same else Term("L_a", length, "in", "Span with the worst ratio")
        intensity = self.model.loading.intensity(self.loads)
        if not (self.model.plain and intensity and self.modulus):
            return Term("Δ", sag, "in", "Deflection in the span", EXACT), span
        count = len(found.layout.spans)
        unit = intensity * length**4 / self.model.stiffness
        label = f"Deflection coefficient, {count} span{'s' * (count > 1)}"
        k = Term("k_Δ", sag / unit, "", label, FORMULAS)
        load = Term("w_Δ", self.loads.of(self.model.loading.uniform), "plf", "Load for deflection")
        formula = k * load * span**4 / (12 * self.modulus * self.stock.inertia)
        return Term("Δ", formula, "in", "Deflection", FORMULAS), span

    def _square(self, upright: Term) -> Term:
        """The part that is square to a canted beam's strong axis."""
        if not self.cant:
            return upright
        symbol = f"{upright.symbol}{'' if '_' in upright.symbol else '_'}y"
        return Term(
            symbol, upright * cos(self.cant), "in", f"{upright.label}, along the web", CANTED
        )

    def _check(self, name: str, label: str, sag: Term, span: Term) -> None:
        if self.member.cambered and camber_lifts_limit(self.page.sheet):
            self.page.compensated(name, label, sag, CLAUSE, "Camber takes it out.")
        elif self.limit:
            note = "Camber does not lift this limit." if self.member.cambered else ""
            allowed = self.limit.of(span)
            verdict = self.page.check(name, label, sag, allowed, self.limit.clause, note=note)
            if isinstance(self.stock, Wood) and self.modulus and (nds := self.stock.by_nds("E")):
                self.stock.compare_with_nds(verdict, allowed.value * nds.value / self.modulus.value)

    def _check_sideways(self, cant: Term, upright: Term, span: Term) -> None:
        page, inertia, weak = self.page, self.stock.inertia, self.stock.weak_inertia
        across = Term(
            "Δ_x", upright * sin(cant) * inertia / weak, "in", "Weak axis deflection", CANTED
        )
        if self.limit:
            allowed = self.limit.of(span)
            page.check("weak_axis_deflection", "Weak axis deflection", across, allowed, CANTED)
        first = Combination(("concrete",))
        if not self.model.loading.has(first.cases):
            first = self.loads
            page.assume(
                "with no load marked as stage 1 concrete, all of it moves the beam sideways."
            )
        found = self.model.envelope(
            first, {"peak": lambda _, beam: abs(beam.peak_deflection.value)}
        )
        stage = Term(
            "Δ_1", found["peak"].value, "in", "Deflection if upright, stage 1 concrete", EXACT
        )
        along = Term("Δ_y1", stage * cos(cant), "in", "Its part along the web", CANTED)
        aside = Term("Δ_x1", stage * sin(cant) * inertia / weak, "in", "Its weak axis part", CANTED)
        moved = magnitude(aside * cos(cant) - along * sin(cant))
        lateral = Term("Δ_h", moved, "in", "Horizontal movement", CANTED)
        most = page.sheet.rule("lateral_deflection")
        page.check("lateral_deflection", "Lateral deflection", lateral, most, CANTED)

    def _camber(self, in_span: Term) -> None:
        self.page.value("camber", "Camber to set", in_span)
        text = f"Camber {self.page.name} by {in_span.value:.2f} in, in the span"
        if self.has_tips:
            found = self.envelope["tip"]
            ends = ((0.0, found.layout.left), (found.layout.length, found.layout.right))
            tip = max((found.solution.deflection_at(x) for x, length in ends if length), key=abs)
            text += f", and set the tips {abs(tip):.2f} in {'high' if tip > 0 else 'low'}"
        self.page.bind(f"{text}.")
