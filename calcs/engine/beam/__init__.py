"""The exact beam solver, in pounds and inches: piecewise polynomials, with peaks from roots."""

from calcs.engine.beam.contact import solve
from calcs.engine.beam.model import Beam, LineLoad, Load, PointLoad
from calcs.engine.beam.rolling import worst_placements
from calcs.engine.beam.solution import Peak, Solution

__all__ = ["Beam", "LineLoad", "Load", "Peak", "PointLoad", "Solution", "solve", "worst_placements"]
