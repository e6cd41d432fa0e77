"""Grades of steel."""

from dataclasses import dataclass, replace

from materials.catalog.tables import MANUAL

UNIDENTIFIED = "Unidentified steel"
A36_YIELD = 36_000


@dataclass(frozen=True)
class Steel:
    """The manual allows more than A36's stresses only on evidence of the grade.

    `rectangular_yield` is that of a rectangular tube, where the standard gives it a higher one.
    """

    name: str
    yield_stress: float
    needs_evidence: bool
    source: str
    confirmed: bool
    rectangular_yield: float | None = None

    def rolled_as(self, family: str) -> "Steel":
        """The grade, with the yield stress that it has in this family of shapes."""
        if family != "HSS" or self.rectangular_yield is None:
            return self
        return replace(
            self,
            yield_stress=self.rectangular_yield,
            needs_evidence=self.rectangular_yield > A36_YIELD,
        )


def _astm(
    name: str, yield_stress: float, note: str = "", rectangular_yield: float | None = None
) -> Steel:
    source = f"ASTM {name.split()[0]}, specified minimum yield{note}"
    needs_evidence = yield_stress > A36_YIELD
    return Steel(name, yield_stress, needs_evidence, source, False, rectangular_yield)


STEELS = (
    Steel("A36", A36_YIELD, False, f"{MANUAL}, 5-393.204 H", True),
    Steel(UNIDENTIFIED, A36_YIELD, False, f"{MANUAL}, 5-393.204 H (taken as A36)", True),
    _astm("A572 Grade 50", 50_000),
    _astm("A992", 50_000),
    _astm("A588", 50_000),
    _astm("A709 Grade 36", 36_000),
    _astm("A709 Grade 50", 50_000),
    _astm("A500", 33_000, " of its lowest grade", rectangular_yield=39_000),
    _astm("A500 Grade B", 42_000, rectangular_yield=46_000),
    _astm("A500 Grade C", 46_000, rectangular_yield=50_000),
    _astm("A53", 30_000, " of its lowest grade"),
    _astm("A53 Grade B", 35_000),
)
