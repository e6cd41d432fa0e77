"""What brackets and needle beams share: the slab's shape, and how high to set it."""

from calcs.engine.inputs.designs import OverhangSlab
from calcs.engine.loads import ByCase
from calcs.engine.pressure import unit_weight
from calcs.engine.sheet import Sheet
from calcs.engine.soffit import soffit_loads
from calcs.engine.steps import Expression, Term


class SlabShape:
    """A slab that tapers from the fascia beam to its edge."""

    def __init__(self, sheet: Sheet, slab: OverhangSlab) -> None:
        self.sheet, self.slab = sheet, slab
        self.width = Term("B", slab.width, "in", "Width of the overhang")
        self.root = Term("t_r", slab.root_thickness, "in", "Thickness at the beam")
        self.edge = Term("t_e", slab.edge_thickness, "in", "Thickness at the edge")
        self.weight = unit_weight(sheet, slab.unit_weight)
        if not slab.walkway:
            sheet.assume("There is no walkway past the slab's edge.")
        sheet.whole.geometry.update(
            width=slab.width,
            edge_thickness=slab.edge_thickness,
            root_thickness=slab.root_thickness,
            walkway=slab.walkway,
        )

    def sheathing_loads(self) -> ByCase:
        thickest = self.root if self.root.value >= self.edge.value else self.edge
        return soffit_loads(self.sheet, self.slab, thickest)

    def strip(self, width: Expression, middle: Expression) -> Expression:
        """The weight in plf of a strip whose middle is that far out from the beam."""
        thickness = self.root + (self.edge - self.root) * middle / self.width
        return self.weight * width * thickness / 144

    def whole(self) -> Expression:
        return self.weight * self.width * (self.root + self.edge) / 2 / 144


def set_high(sheet: Sheet, camber: Term | None, where: str) -> None:
    if sheet.design.seated_joints is None:
        sheet.assume("No seated joints are given, so none adds its 1/16 in.")
    if camber:
        sheet.whole.value("camber", f"How high to set {where}", camber)
        sheet.whole.bind(
            f"Set {where} {camber.value:.2f} in above grade, to offset its deflection."
        )
