"""All advice for four-member designs, from sound to hopeless: fixes, pour card and conditions.

The target is half a second. The last line is `slowest N ms`.
"""

from functools import partial
from pathlib import Path

import yaml

from benchmarks.cpu_time import seconds_each
from calcs.engine.check import check_design
from calcs.engine.documents import with_changes

EXAMPLES = Path(__file__).parent.parent / "examples"
LIGHT_WALL = {"pour.rate": "9 ft/hr", "members.1.size": "2x4", "members.2.size": "(2) 2x6"}
WEAK_TIES = {
    **LIGHT_WALL,
    "pour.height": "12 ft",
    "pour.rate": "4 ft/hr",
    "pour.temperature": "60 F",
    "members.0.size": "3/4",
    "members.2.spacing": "24 in",
    "members.3.spacing": "24 in",
    "members.3.safe_load": "3000 lb",
}
CASES: dict[str, tuple[str, dict[str, str]]] = {
    "Wall that passes": ("abutment-wall", {}),
    "Wall poured too fast": ("abutment-wall", {"pour.rate": "6 ft/hr"}),
    "Wall, too fast and too light": ("abutment-wall", LIGHT_WALL),
    "Wall with two studs to a tie": ("abutment-wall", WEAK_TIES),
    "Wall at twice its pressure": (
        "abutment-wall",
        {"pour.rate": "12 ft/hr", "pour.temperature": "45 F"},
    ),
    "Deck bay, 7% over": ("deck-bay", {}),
    "Deck bay under 60 in": ("deck-bay", {"slab.thickness": "60 in"}),
    "Pier cap on light beams": ("pier-cap", {"members.2.size": "W8x18"}),
    "Overhang with screed, on 1x4s": ("overhang-with-screed", {"members.1.size": "1x4"}),
}


def main() -> None:
    print(f"{'':<32}{'Short':>6}{'Fixes':>6}{'CPU ms':>8}")
    times = []
    for name, (example, changes) in CASES.items():
        typed = yaml.safe_load((EXAMPLES / f"{example}.yaml").read_text(encoding="utf-8"))
        advise = partial(check_design, with_changes(typed, changes), advice=True)
        result = advise()
        if result.advice is None or len(result.members) != 4:
            raise SystemExit(f"{name}: not a four-member design with advice. {result.errors}")
        short = sum(member.status != "pass" for member in result.members)
        cut_short = any(warning.name == "advice_cut_short" for warning in result.warnings)
        times += seconds_each(advise)
        note = "  (the search for fixes was cut short)" * cut_short
        print(f"{name:<32}{short:>6}{len(result.advice.fixes):>6}{times[-1] * 1e3:>8.0f}{note}")
    print(f"slowest {max(times) * 1e3:.0f} ms")


if __name__ == "__main__":
    main()
