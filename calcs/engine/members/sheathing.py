"""Plyform sheathing, by the manual's beam formulas or by the APA method. Figures are per foot."""

from collections.abc import Sequence
from dataclasses import dataclass

from calcs.engine.deflection_limits import Limit
from calcs.engine.inputs.members import Sheathing
from calcs.engine.layout import USUAL_SPANS, Side, within
from calcs.engine.members.beams.analysis import coefficients
from calcs.engine.members.overrides import property_term, reduced, stated_values
from calcs.engine.page import MissingInputError, Page
from calcs.engine.steps import Expression, Term, least
from materials.catalog import panel_section
from materials.catalog.panels import Grain

APA = "APA, Concrete Forming"
FORMULAS = "MnDOT Figure 5-393-200-16"
# By the number of spans: the divisors for bending, shear and deflection.
_APA_DIVISORS = {1: (96, 16, 921.6), 2: (96, 19.2, 2220), 3: (120, 20, 1743)}
_SHEET = {"strong": 96, "weak": 48}  # in, across the supports
_NARROW_SUPPORT, _WIDE_SUPPORT = 1.5, 3.5


@dataclass(frozen=True)
class _Response:
    """Stresses and deflection under one pressure. Shear is None where the tables have no Ib/Q."""

    bending: Expression
    shear: Expression | None
    deflection: Expression


class Plywood:
    def __init__(self, page: Page, member: Sheathing) -> None:
        self.page, self.member, panel = page, member, member.material
        grains: list[Grain] = [g for g in ("strong", "weak") if member.grain in (g, None)]
        self.grain = grains[-1]
        sections = [panel_section(panel, member.size, grain) for grain in grains]
        section = sections[0]
        source = section.source.replace("Bridge Construction Manual, ", "")
        self.thickness = Term("t", section.thickness, "in", "Thickness")
        self.weight = Term("q_o", section.weight, "psf", "Weight of the sheathing", source)
        self.KS = Term("KS", min(each.KS for each in sections), "in3", "Section modulus", source)
        self.I = Term("I", min(each.I for each in sections), "in4", "Moment of inertia", source)
        rolling = min(each.IbQ or 0 for each in sections)
        self.IbQ = (
            Term("IbQ", rolling, "in2", "Rolling shear constant", source) if rolling else None
        )
        stated = stated_values(page, member.allowable)
        self.Fb, self.Fs, self.E = (
            stated.get(name) or self._tabulated(name) for name in ("bending", "shear", "E")
        )
        self.Fb, self.Fs = reduced(self.Fb, member.reduction), reduced(self.Fs, member.reduction)
        self.Ee = Term("E_e", panel.Ee, "psi", "Modulus for shear deflection", panel.source)
        grain = f"{member.grain} way" if member.grain else "either way"
        page.description, page.substance = f"{section.name} {panel.name}, {grain}", "panel"
        page.geometry["depth"] = section.thickness
        page.sheet.cite(f"{section.name} {panel.name}: section", grain, "", section.source)
        if not member.grain:
            page.assume("with no grain direction given, the worse of both is used.")

    def _tabulated(self, name: str) -> Term:
        panel = self.member.material
        self.page.sheet.cite(f"{panel.name}: {name}", getattr(panel, name), "psi", panel.source)
        return property_term(name, getattr(panel, name), panel.source.split(";")[0])

    def check(
        self,
        span: float | None,
        support: float | None,
        load: Term,
        sag_load: Term,
        limit: Limit,
        side: Side | None = None,
    ) -> Term:
        """Bending, rolling shear and deflection (MnDOT 5-393.208 Example 1, or APA).

        Returns the deflection. `support` is the width of what it rests on, if known.
        """
        page = self.page
        if span is None:
            raise MissingInputError("span", "Give its span, or the spacing of the next member.")
        width = min(support or _NARROW_SUPPORT, _WIDE_SUPPORT)
        if span <= width:
            raise MissingInputError("span", "Its supports are wider than their spacing.")
        page.geometry["span"] = span
        length = Term("l", span, "in", "Span, center to center")
        counts = self._span_counts(span, side)
        apa = _ApaMethod(self, length, width, counts)
        by_apa = page.sheet.method("plyform_method") == "APA"
        if by_apa:
            found = apa.under(load, sag_load)
        else:
            found = self._as_beam(length, counts, load, sag_load)
        clause = APA if by_apa else FORMULAS
        bending = Term("f_b", found.bending, "psi", "Bending stress", clause)
        page.check("bending", "Bending", bending, self.Fb, clause)
        shear = (
            Term("f_v", found.shear, "psi", "Rolling shear stress", clause) if found.shear else None
        )
        thin = "" if shear else "Table 8 has no rolling shear constant for plywood this thin."
        page.check("shear", "Rolling shear", shear, self.Fs, clause, missing=thin)
        deflection = Term("Δ", found.deflection, "in", "Deflection", clause)
        allowed = limit.of(length) if limit else None
        if allowed:
            page.check("deflection", "Deflection", deflection, allowed, limit.clause)
        page.value("max_deflection", "Greatest deflection", deflection)
        if page.sheet.worked and self.IbQ:
            by_tables = apa.allowable(allowed)
            page.value("allowable_pressure", "Allowable pressure, by APA", by_tables)
            if not by_apa and load.value <= by_tables.value:
                self._say_that_the_tables_allow(load, by_tables)
        return deflection

    def _span_counts(self, span: float, side: Side | None) -> tuple[int, ...]:
        """No more than one sheet, and the face that it forms, can cover."""
        counts = within((self.member.spans or USUAL_SPANS,), span, _SHEET[self.grain])
        counts = side.limit(counts, span) if side else counts
        self.page.assume(f"each sheet runs over {_spans(counts)}.")
        return counts

    def _say_that_the_tables_allow(self, load: Term, by_tables: Term) -> None:
        for verdict in self.page.verdicts:
            if verdict.status in ("marginal", "fail"):
                verdict.message += (
                    f" Its {load.value:,.0f} psf is within the {by_tables.value:,.0f} psf that the "
                    "APA method of the manual's Tables 4 and 5 allows on the clear span."
                )

    def _as_beam(self, span: Term, counts: Sequence[int], load: Term, sag_load: Term) -> _Response:
        moment, shear, sag = map(max, zip(*map(coefficients, counts), strict=True))
        spans = f"coefficient, {_spans(counts)}"
        return _Response(
            Term("k_M", moment, "", f"Moment {spans}") * load * span**2 / (12 * self.KS),
            self.IbQ and Term("k_V", shear, "", f"Shear {spans}") * load * span / (12 * self.IbQ),
            Term("k_Δ", sag, "", f"Deflection {spans}")
            * sag_load
            * span**4
            / (12 * self.E * self.I),
        )


def _spans(counts: Sequence[int]) -> str:
    return f"{' or '.join(map(str, counts))} span{'s' * (max(counts) > 1)}"


class _ApaMethod:
    def __init__(self, panel: Plywood, span: Term, support: float, counts: Sequence[int]) -> None:
        self.panel, self.span = panel, span
        self.bending, self.shear, self.sag = _APA_DIVISORS[min(*counts, USUAL_SPANS)]
        width = Term("b_s", support, "in", "Width of the supports")
        self.clear = Term("l_2", span - width, "in", "Clear span", APA)
        allowance = 0.625 if support >= _WIDE_SUPPORT else 0.25
        self.bent = Term("l_3", self.clear + allowance, "in", "Span for deflection", APA)

    def _sag_per_psf(self) -> Term:
        panel = self.panel
        constant = Term("C", 120 if panel.member.grain != "weak" else 60, "", "Shear constant", APA)
        bending = self.bent**4 / (self.sag * panel.E * panel.I)
        shear = constant * panel.thickness**2 * self.clear**2 / (1270 * panel.Ee * panel.I)
        return Term("δ", bending + shear, "in/psf", "Deflection under 1 psf, with shear", APA)

    def under(self, load: Term, sag_load: Term) -> _Response:
        panel = self.panel
        return _Response(
            load * self.span**2 / (self.bending * panel.KS),
            panel.IbQ and load * self.clear / (self.shear * panel.IbQ),
            sag_load * self._sag_per_psf(),
        )

    def allowable(self, deflection: Term | None) -> Term:
        panel = self.panel
        assert panel.IbQ is not None
        bending = self.bending * panel.Fb * panel.KS / self.span**2
        shear = self.shear * panel.Fs * panel.IbQ / self.clear
        limits = [
            Term("q_b", bending, "psf", "Pressure that bending allows", APA),
            Term("q_v", shear, "psf", "Pressure that rolling shear allows", APA),
        ]
        if deflection:
            stiff = deflection / self._sag_per_psf()
            limits.append(Term("q_d", stiff, "psf", "Pressure that deflection allows", APA))
        return Term("q_a", least(*limits), "psf", "Allowable pressure", APA)
