"""A wood member's section and allowable stresses."""

from functools import cached_property

from calcs.engine.inputs.sections import Framed
from calcs.engine.members.overrides import (
    MODULI,
    PROPERTIES,
    property_term,
    reduced,
    stated_values,
)
from calcs.engine.page import ROUNDING, Page, Verdict
from calcs.engine.steps import Expression, Term, product
from materials.catalog import EngineeredWood, Lumber, NdsValues, TimberSize, nds_values

MECHANICS = "MnDOT 5-393.205"
# Of visually graded lumber: 1.03 (1 - 1.645 x 0.25) / 1.66, by NDS Appendix D.
_EMIN_OVER_E = 0.365
_FACTORS = {
    "bending": ("CD", "CF_b", "Cfu", "CM_b"),
    "shear": ("CD", "CM_v"),
    "bearing": ("CM_p",),
    "compression": ("CD", "CF_c", "CM_c"),
    "E": ("CM_E",),
    "Emin": ("CM_E",),
}
_FACTOR_NAMES = {"CF": ("C_F", "Size"), "Cf": ("C_fu", "Flat use"), "CM": ("C_M", "Wet service")}


class Wood:
    def __init__(self, page: Page, member: Framed) -> None:
        assert isinstance(member.material, Lumber | EngineeredWood)
        assert isinstance(member.size, TimberSize)
        self.page, self.member, self.sheet = page, member, page.sheet
        self.material, self.size, self.plies = member.material, member.size, member.size.plies
        by_table = self.sheet.method("timber_sizes") == "Table 2"
        self.whole = self.size.actual("table2" if by_table else "nds")
        left = member.remaining
        self.ply = Term(
            "b", left.width or self.whole[0], "in", "Sound width" if left.width else "Width"
        )
        self.depth = Term(
            "d", left.depth or self.whole[1], "in", "Sound depth" if left.depth else "Depth"
        )
        self.count = Term("n_p", self.plies, "", "Plies") if self.plies > 1 else None
        self.width: Expression = self.count * self.ply if self.count else self.ply
        self.stated = stated_values(page, member.allowable)
        self.by_manual = self.sheet.method("lumber_values") == "Table 3"
        wanted = self.by_manual or isinstance(self.material, EngineeredWood)
        self.table = self.material.table3 if wanted else None
        self._allowable: dict[str, Term | None] = {}
        self._describe()

    def _describe(self) -> None:
        page, material, size = self.page, self.material, self.size
        page.description, page.substance = f"{size.name} {material.name}", "wood"
        page.geometry.update(width=self.whole[0], depth=self.whole[1], plies=self.plies)
        if size.finish != "dressed":
            page.assume(f"each piece measures a full {self.whole[0]:g} x {self.whole[1]:g} in.")
        if not isinstance(material, Lumber):
            return
        if material.unstamped:
            page.assume("lumber with no grade stamp is taken as Red Pine No. 1.")
        thick, wide = sorted(size.nominal or size.stated)
        if self.table and (thick > 4 or thick < 1.49 or wide > 10):
            page.warn(
                "size_outside_table",
                f"Table 3 covers lumber 2 to 4 in thick and up to 10 in wide, not a {size.name}. "
                "Its values are used, as in the manual's examples: see the NDS ratios beside them.",
            )
        if self.by_manual and not self.table:
            page.warn("outside_table", f"Table 3 has no {material.name}, so NDS values are used.")
        if self.table and self.sheet.design.service == "wet":
            page.warn(
                "wet_service", "Table 3 is for dry lumber. Only the NDS ratios allow for wet."
            )

    @cached_property
    def area(self) -> Term:
        return Term("A", self.width * self.depth, "in2", "Area", MECHANICS)

    @cached_property
    def modulus(self) -> Term:
        return Term("S", self.width * self.depth**2 / 6, "in3", "Section modulus", MECHANICS)

    @cached_property
    def inertia(self) -> Term:
        return Term("I", self.width * self.depth**3 / 12, "in4", "Moment of inertia", MECHANICS)

    @property
    def weak_modulus(self) -> Term:
        plies = product(self.depth * self.ply**2 / 6, self.count)
        return Term("S_y", plies, "in3", "Weak axis section modulus", MECHANICS)

    @property
    def weak_inertia(self) -> Term:
        plies = product(self.depth * self.ply**3 / 12, self.count)
        return Term("I_y", plies, "in4", "Weak axis moment of inertia", MECHANICS)

    @cached_property
    def weight(self) -> Term:
        gross = Term("A_g", self.plies * self.whole[0] * self.whole[1], "in2", "Gross area")
        return Term("w_o", self.sheet.rule("timber_weight") * gross / 144, "plf", "Own weight")

    def allowable(self, name: str) -> Term | None:
        """None where neither the catalog nor the design gives the value."""
        if name not in self._allowable:
            term = self.stated.get(name) or self._catalog(name)
            if term is None and name == "Emin" and (modulus := self.allowable("E")):
                term = Term(
                    "E_min", _EMIN_OVER_E * modulus, "psi", PROPERTIES[name][1], "NDS App. D"
                )
            self._allowable[name] = self._as_used(name, term)
        return self._allowable[name]

    def lacks(self, *names: str) -> str:
        """What to ask for, if the catalog has no value for one of these."""
        unknown = [name for name in names if self.allowable(name) is None]
        if not unknown:
            return ""
        return (
            f"These criteria have no values for {self.size.name} {self.material.name}. "
            f"Give its allowable {' and '.join(unknown)}, from the maker or the grading rules."
        )

    def by_nds(self, name: str) -> Term | None:
        """The NDS value, to set beside a check that the manual's rules decide."""
        return self._as_used(name, self._nds(name, cite=False)) if self.by_manual else None

    def compare_with_nds(
        self, verdict: Verdict, capacity: float | None, page: Page | None = None
    ) -> None:
        """Sets the NDS ratio beside a check, and objects where only Table 3 passes it.

        `page` holds the verdict, where that is another member's.
        """
        page = page or self.page
        if verdict.demand is None:
            return
        if capacity is None:
            self._object_without_nds(verdict, page)
            return
        verdict.nds_ratio = verdict.demand.value / capacity
        if verdict.status == "pass" and verdict.nds_ratio > 1 + ROUNDING:
            page.object_to(
                verdict,
                "nds_exceeded",
                f"{verdict.label} passes by the manual, but is at {verdict.nds_ratio:.0%} of the "
                "NDS value for this size and grade.",
            )

    def _object_without_nds(self, verdict: Verdict, page: Page) -> None:
        """Table 3's values stand alone only for LVL that is dry, as its makers rate it."""
        if verdict.status != "pass" or self.table is None:
            return
        if isinstance(self.material, Lumber):
            lack = f"a {self.size.name} of {self.material.name}"
        elif self.sheet.design.service == "wet":
            lack = f"{self.material.name} in wet service"
        else:
            return
        page.object_to(
            verdict,
            "no_nds_values",
            f"It passes by Table 3, but there are no NDS values for {lack} to compare with.",
        )

    def _as_used(self, name: str, term: Term | None) -> Term | None:
        return term if term is None or name in MODULI else reduced(term, self.member.reduction)

    def _catalog(self, name: str) -> Term | None:
        value = getattr(self.table, name, None)
        if self.table is None or value is None:
            return None if "E" in self.stated and name == "Emin" else self._nds(name, cite=True)
        self.sheet.cite(f"{self.material.name}: {name}", value, "psi", self.table.source)
        return property_term(name, value, "MnDOT Table 5-393-200-3")

    @cached_property
    def _nds_values(self) -> NdsValues | None:
        if not isinstance(self.material, Lumber):
            return None
        wet = self.sheet.design.service == "wet"
        flat = self.member.type == "beam" and self.whole[0] > self.whole[1]
        return nds_values(self.material, self.size, wet=wet, flat=flat)

    def _nds(self, name: str, *, cite: bool) -> Term | None:
        values = self._nds_values
        if values is None:
            return None
        symbol, label = PROPERTIES[name]
        tabulated, source = getattr(values.reference, name), values.reference.source
        confirmed = values.confirmed or self.sheet.criteria.rules["nds_single_source"].confirmed
        if cite:
            what = f"{self.size.name} {self.material.name}: {name}"
            self.sheet.cite(what, tabulated, "psi", source, confirmed=confirmed)
        elif self.table and not confirmed:
            what = f"{self.size.name} {self.material.name}: NDS values to compare with"
            self.sheet.cite(what, "as tabulated", "", source, confirmed=False)
        factors = [
            self.sheet.rule("load_duration") if key == "CD" else _factor(key, getattr(values, key))
            for key in _FACTORS[name]
        ]
        if not any(factors):
            return property_term(name, tabulated, source)
        reference = Term(
            f"{symbol}{'0' if '_' in symbol else '_0'}", tabulated, "psi", "Reference value", source
        )
        return Term(symbol, product(reference, *factors), "psi", label, "NDS 4.3")


def _factor(key: str, value: float) -> Term | None:
    symbol, name = _FACTOR_NAMES[key[:2]]
    symbol += "E" if key == "CM_E" else ""
    return None if value == 1 else Term(symbol, value, "", f"{name} factor", "NDS Supplement")
