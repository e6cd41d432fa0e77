"""Blanks that stand for facts of the job, which the result lists as its assumptions."""

from calcs.engine.inputs.beams import BeamMember
from calcs.engine.inputs.kinds import FORMS, SOFFITS
from calcs.engine.inputs.members import Sheathing
from calcs.engine.inputs.sections import Framed
from calcs.engine.sheet import Sheet


def list_assumed_blanks(sheet: Sheet) -> None:
    design = sheet.design
    if any(isinstance(each, Framed | Sheathing) for each in design.members):
        sheet.assume("Members are sound and of full section, except as stated.")
    if any(isinstance(each, BeamMember) for each in design.members):
        canted = "" if design.kind in FORMS else "cant, "
        sheet.assume(f"No beam has any {canted}overhang, notch or added load but those stated.")
    if design.service == "dry" and any(page.substance == "wood" for page in sheet.pages):
        sheet.assume("Lumber is dry.")
    if design.kind in SOFFITS and not vars(design)["slab"].carts:
        sheet.assume("No motorized carts run on the forms.")
