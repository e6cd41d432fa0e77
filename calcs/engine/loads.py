"""Load cases, and how they combine for stress and for deflection."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcs.engine.steps import Expression, Term, total

ByCase = Mapping[str, Term]

# A subscript and a name for each. `later` is the concrete of a later pour.
CASES = {
    "concrete": ("C", "Concrete"),
    "later": ("C2", "Later concrete"),
    "dead": ("D", "Dead load"),
    "live": ("L", "Live load"),
    "equipment": ("E", "Equipment"),
}
CONCRETE = ("concrete", "later")
DEFLECTING = {
    "all": tuple(CASES),
    "all but live": (*CONCRETE, "dead", "equipment"),
    "concrete alone": CONCRETE,
}


def case_term(
    letter: str, case: str, source: Expression | float, unit: str, of: str = "", clause: str = ""
) -> Term:
    subscript, name = CASES[case]
    return Term(f"{letter}_{subscript}", source, unit, f"{name} {of}".strip(), clause)


@dataclass(frozen=True)
class Combination:
    """The cases that count. Concrete is multiplied by `surcharge`, where there is one."""

    cases: tuple[str, ...]
    surcharge: Term | None = None

    def factor(self, case: str) -> float:
        if case not in self.cases:
            return 0.0
        return self.surcharge.value if self.surcharge and case in CONCRETE else 1.0

    def of(self, loads: Mapping[str, Expression]) -> Expression:
        return total(
            self.surcharge * load if self.surcharge and case in CONCRETE else load
            for case, load in loads.items()
            if case in self.cases
        )
