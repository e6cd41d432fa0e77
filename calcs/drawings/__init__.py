"""Engineering drawings of a checked design, as SVG that is safe to put in a page as it is."""

from calcs.drawings.beams import beam_diagrams
from calcs.drawings.pressure import pressure_diagram
from calcs.drawings.sections import section

__all__ = ["beam_diagrams", "pressure_diagram", "section"]
