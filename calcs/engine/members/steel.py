"""A steel member's section and allowable stresses."""

from functools import cached_property
from typing import TYPE_CHECKING

from calcs.engine.inputs.sections import Framed
from calcs.engine.members.overrides import MODULI, reduced, stated_values
from calcs.engine.page import Page
from calcs.engine.steps import Expression, Term, least, product, sqrt
from materials.catalog import A36_YIELD, SHAPES_SOURCE, Shape, Steel

if TYPE_CHECKING:
    from calcs.engine.members.beams.analysis import Model

CLAUSE = "MnDOT 5-393.204 H"
# AISC's formulas are fitted to this modulus, whichever one a criteria set takes for deflection.
AISC_MODULUS = Term("E_s", 29_000_000, "psi", "Modulus of elasticity", "AISC 360")
_RULES = {"bending": "steel_bending", "shear": "steel_shear", "web": "web_yielding"}
_WEBBED = ("W", "S", "HP", "C", "MC")
_ROUND = ("Round HSS", "Pipe")
_TABLES = "AISC shape tables"


class Metal:
    """`model` is the beam with its loads, once it has been solved."""

    def __init__(self, page: Page, member: Framed) -> None:
        assert isinstance(member.material, Steel)
        assert isinstance(member.size, Shape)
        shape = member.size
        left = member.remaining
        self.page = page
        self.member = member
        self.sheet = page.sheet
        self.material = member.material.rolled_as(shape.family)
        self.shape = shape
        self.plies = shape.plies
        self.webbed = shape.family in _WEBBED
        self.round = shape.family in _ROUND
        self.rectangular = shape.family == "HSS"
        self.closed = self.round or self.rectangular
        self.count = Term("n_p", self.plies, "", "Shapes side by side") if self.plies > 1 else None
        self.depth = Term("d", shape.depth, "in", "Depth", _TABLES)
        self.ply = _dimension("b_f", "Flange width", shape.flange_width, left.width)
        self.flange = _dimension("t_f", "Flange thickness", shape.flange_thickness, left.flange)
        self.web = _dimension("t_w", "Web thickness", shape.web_thickness, left.web)
        self.width: Expression = self.count * self.ply if self.count else self.ply
        self.worn = any(vars(left).values())
        self.stated = stated_values(page, member.allowable)
        self.model: Model | None = None
        page.description = f"{shape.name} {self.material.name}"
        page.substance = "steel"
        page.profile = shape.family
        page.geometry.update(
            width=shape.flange_width,
            depth=shape.depth,
            plies=self.plies,
            flange=shape.flange_thickness,
            web=shape.web_thickness,
        )
        self.sheet.cite(f"{shape.name}: section properties", "as tabulated", "", SHAPES_SOURCE)
        self.yield_stress = self._yield_stress()
        self.grade = None
        if self.yield_stress.value != A36_YIELD:
            ratio = self.yield_stress / A36_YIELD
            self.grade = Term("k_g", ratio, "", "Factor for the grade", CLAUSE)

    def _yield_stress(self) -> Term:
        """No more than A36's without evidence of the grade (MnDOT 5-393.204 H)."""
        steel = self.material
        evidence = self.member.evidence
        is_unproven = steel.needs_evidence and not evidence
        if is_unproven:
            self.page.warn(
                "grade_unproven", f"With no evidence of its grade, {steel.name} is taken as A36."
            )
        if is_unproven or steel.yield_stress == A36_YIELD:
            return Term("F_y", A36_YIELD, "psi", "Yield stress", CLAUSE)
        if steel.needs_evidence:
            self.page.warn("overridden", f"Stresses are raised for {steel.name}, on: {evidence}")
        as_tube = " as a rectangular tube" if self.rectangular and steel.rectangular_yield else ""
        label = f"{steel.name}: yield stress{as_tube}"
        self.sheet.cite(label, steel.yield_stress, "psi", steel.source, confirmed=steel.confirmed)
        return Term("F_y", steel.yield_stress, "psi", "Yield stress", steel.source)

    @cached_property
    def wall(self) -> Term:
        """The thickness of a tube or an angle: the thinner, where its plates differ."""
        if self.worn:
            return Term("t", least(self.flange, self.web), "in", "Thickness that is left")
        return Term("t", self.shape.web_thickness, "in", "Design thickness", _TABLES)

    @cached_property
    def corner(self) -> Term:
        """From the face of the new flange to the flat of the web."""
        return Term("k", self.shape.k, "in", "Flange face to the toe of the fillet", _TABLES)

    @cached_property
    def web_height(self) -> Term:
        """Between the fillets, or between the corners of a tube (AISC 360 B4.1b)."""
        return Term("h", self.depth - 2 * self.corner, "in", "Flat of the web", "AISC 360 B4.1b")

    def _property(self, symbol: str, value: float, unit: str, label: str, left: str) -> Term:
        if not (self.count or self.worn):
            return Term(symbol, value, unit, label, _TABLES)
        sound = Term(
            f"{symbol}{'' if '_' in symbol else '_'}1", value, unit, f"{label}, tabulated", _TABLES
        )
        share = getattr(self, left) if self.worn else None
        return Term(symbol, product(sound, self.count, share), unit, label)

    @cached_property
    def _flange_left(self) -> Term:
        whole = Term(
            "A_f", self.shape.flange_width * self.shape.flange_thickness, "in2", "New flange"
        )
        return Term("k_f", self.ply * self.flange / whole, "", "Share of the flange that is left")

    @cached_property
    def _web_left(self) -> Term:
        whole = Term("t_w0", self.shape.web_thickness, "in", "New web")
        return Term("k_w", self.web / whole, "", "Share of the web that is left")

    def _blended(self, symbol: str, in_web: float) -> Term:
        """What is left of a property, `in_web` of which the web provides."""
        flange = self._flange_left
        web = self._web_left
        if not self.webbed:
            return Term(symbol, least(flange, web), "", "Share of the section that is left")
        part = Term(f"{symbol}w", in_web, "", "The web's part of the new section")
        return Term(symbol, part * web + (1 - part) * flange, "", "Share that is left", CLAUSE)

    @cached_property
    def _inertia_left(self) -> Term:
        shape = self.shape
        clear = shape.depth - 2 * shape.flange_thickness
        return self._blended("k_I", shape.web_thickness * clear**3 / 12 / shape.Ix)

    @cached_property
    def _plastic_left(self) -> Term:
        shape = self.shape
        clear = shape.depth - 2 * shape.flange_thickness
        return self._blended("k_Z", shape.web_thickness * clear**2 / 4 / shape.Zx)

    @cached_property
    def _area_left(self) -> Term:
        shape = self.shape
        clear = shape.depth - 2 * shape.flange_thickness
        return self._blended("k_A", shape.web_thickness * clear / shape.area)

    @cached_property
    def _weak_left(self) -> Term:
        whole = Term("b_f0", self.shape.flange_width, "in", "New flange width")
        left = least(self._flange_left * (self.ply / whole) ** 2, self._web_left)
        return Term("k_y", left, "", "Share of the weak axis stiffness that is left")

    @cached_property
    def area(self) -> Term:
        return self._property("A", self.shape.area, "in2", "Area", "_area_left")

    @cached_property
    def modulus(self) -> Term:
        return self._property("S", self.shape.Sx, "in3", "Section modulus", "_inertia_left")

    @cached_property
    def inertia(self) -> Term:
        return self._property("I", self.shape.Ix, "in4", "Moment of inertia", "_inertia_left")

    @cached_property
    def plastic_modulus(self) -> Term:
        return self._property("Z", self.shape.Zx, "in3", "Plastic modulus", "_plastic_left")

    @cached_property
    def weak_plastic_modulus(self) -> Term:
        return self._property("Z_y", self.shape.Zy, "in3", "Weak plastic modulus", "_weak_left")

    @cached_property
    def weak_modulus(self) -> Term:
        return self._property("S_y", self.shape.Sy, "in3", "Weak axis modulus", "_weak_left")

    @property
    def weak_inertia(self) -> Term:
        return self._property("I_y", self.shape.Iy, "in4", "Weak axis inertia", "_weak_left")

    @property
    def shear_area(self) -> Expression:
        if self.webbed:
            return product(self.depth * self.web, self.count)
        return self._property("A_v", self.shape.shear_area, "in2", "Shear area", "_web_left")

    @property
    def radius(self) -> Term:
        """Of one shape: side by side, they are not taken to act together."""
        label = "Least radius of gyration"
        if not self.worn:
            return Term("r", self.shape.r_min, "in", label, _TABLES)
        sound = Term("r_1", self.shape.r_min, "in", f"{label}, tabulated", _TABLES)
        return Term("r", sound * sqrt(self._weak_left / self._area_left), "in", label)

    @cached_property
    def weight(self) -> Term:
        return Term("w_o", self.shape.weight * self.plies, "plf", "Own weight", _TABLES)

    def allowable(self, name: str) -> Term:
        """`bending`, `shear`, `web` or `E`."""
        term = self.stated.get("bearing" if name == "web" else name)
        if name in MODULI:
            return term or self.sheet.rule("steel_modulus")
        if term is None:
            term = self.sheet.rule(_RULES[name])
            if self.grade:
                label = f"Allowable stress of {self.material.name}"
                term = Term(f"{term.symbol}g", self.grade * term, "psi", label, term.clause)
        return reduced(term, self.member.reduction)


def _dimension(symbol: str, label: str, tabulated: float, left: float | None) -> Term:
    if left:
        return Term(symbol, left, "in", f"{label} that is left")
    return Term(symbol, tabulated, "in", label, _TABLES)
