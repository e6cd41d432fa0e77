"""A whole four-member wall form, from typed text to worked steps, beside Pynite on one beam.

The last line is `speedup N`. The target is over 1: less time than Pynite takes for three spans.
"""

from collections.abc import Callable
from functools import partial

import yaml

from benchmarks.beams import THREE_SPANS, with_pynite
from benchmarks.cpu_time import seconds_each
from calcs import drawings
from calcs.engine.check import check_design
from calcs.engine.result import Result

WALL = """
title: Abutment wall
kind: wall_form
pour: {height: 18.5 ft, rate: 3 ft/hr, temperature: 75 F}
members:
  - {name: Sheathing, type: sheathing, material: Plyform Class I, size: 7/8, grain: strong}
  - {name: Studs, type: beam, material: Douglas Fir No. 2, size: 2x6, spacing: 12 in}
  - name: Walers
    type: beam
    material: Douglas Fir No. 2
    size: (2) 2x8
    spacing: 2'-6"
    plate: {length: 5 in, width: 3.75 in, gap: 1 in}
  - {name: Ties, type: hardware, spacing: 3 ft, safe_load: 9000 lb}
"""


def draw(result: Result) -> list[str | None]:
    beams = map(drawings.beam_diagrams, result.members)
    return [drawings.section(result), drawings.pressure_diagram(result), *beams]


def main() -> None:
    wall = yaml.safe_load(WALL)
    result = check_design(wall)
    if result.status != "pass" or not any(check.steps for check in result.checks):
        raise SystemExit("The wall form was not checked.")
    rivals: dict[str, Callable[[], object]] = {
        "Wall form, with steps": partial(check_design, wall),
        "Pynite, one beam": partial(with_pynite, THREE_SPANS),
        "Its four drawings": partial(draw, result),
    }
    seconds = seconds_each(*rivals.values())
    for name, each in zip(rivals, seconds, strict=True):
        print(f"{name:<30}{each * 1e3:>8.2f} CPU ms")
    print(f"speedup {seconds[1] / seconds[0]:.2f}")


if __name__ == "__main__":
    main()
