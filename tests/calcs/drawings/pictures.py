"""Reading a drawing back from its SVG. Labels are measured in the bundled font, not estimated."""

import re
from dataclasses import dataclass
from functools import cache
from itertools import combinations, pairwise
from xml.etree import ElementTree

import yaml
from django.conf import settings
from fontTools.ttLib import TTFont

from calcs import drawings
from calcs.engine.check import check_design
from calcs.engine.documents import with_changes

SVG = "{http://www.w3.org/2000/svg}"
EXAMPLES = {
    path.stem: yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
}


def checked(example, changes=None):
    result = check_design(with_changes(EXAMPLES[example], changes or {}))
    assert not result.errors
    return result


def pictures_of(result):
    beams = map(drawings.beam_diagrams, result.members)
    drawn = [drawings.section(result), drawings.pressure_diagram(result), *beams]
    return [Picture(svg) for svg in drawn if svg]


@cache
def _advances(weight):
    font = TTFont(settings.STATICFILES_DIRS[0] / "fonts" / f"report-sans-{weight}.ttf")
    em = font["head"].unitsPerEm
    return {chr(code): font["hmtx"][name][0] / em for code, name in font.getBestCmap().items()}


def _numbers(text):
    return [float(each) for each in re.findall(r"-?\d+(?:\.\d+)?", text)]


@dataclass(frozen=True)
class Label:
    text: str
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def of(cls, element):
        size, text = float(element.get("font-size")), element.text or ""
        advances = _advances("bold" if element.get("font-weight") == "700" else "regular")
        width = size * sum(advances.get(character, 1.0) for character in text)
        before = width * {"start": 0, "middle": 0.5, "end": 1}[element.get("text-anchor")]
        above, below = 0.72 * size, 0.2 * size
        if turned := element.get("transform"):
            x, y, _ = _numbers(turned)
            return cls(text, x - above, y - width + before, x + below, y + before)
        x, y = float(element.get("x")), float(element.get("y"))
        return cls(text, x - before, y - above, x - before + width, y + below)

    def overlaps(self, other):
        across = min(self.right, other.right) > max(self.left, other.left)
        return across and min(self.bottom, other.bottom) > max(self.top, other.top)

    def is_crossed(self, start, end):
        """Clips the segment to each pair of sides in turn."""
        low, high = 0.0, 1.0
        for a, b, least, most in (
            (start[0], end[0], self.left, self.right),
            (start[1], end[1], self.top, self.bottom),
        ):
            if a != b:
                entering, leaving = sorted(((least - a) / (b - a), (most - a) / (b - a)))
                low, high = max(low, entering), min(high, leaving)
            elif not least < a < most:
                return False
        return low < high


class Picture:
    def __init__(self, svg):
        self.svg, self.root = svg, ElementTree.fromstring(svg)
        _, _, self.width, self.height = _numbers(self.root.get("viewBox"))
        self.shift = _numbers(self.root.find(f"{SVG}g").get("transform"))
        self.labels = [Label.of(each) for each in self.root.iter(f"{SVG}text")]
        self.texts = [label.text for label in self.labels]
        self.description = self.root.find(f"{SVG}desc").text

    def outlines(self, **attributes):
        """The points of each stroked run, among the paths that have these attributes."""
        return [
            list(zip(numbers[::2], numbers[1::2], strict=True))
            for path in self.root.iter(f"{SVG}path")
            if path.get("stroke") and attributes.items() <= path.attrib.items()
            for numbers in map(_numbers, path.get("d").split("M")[1:])
        ]

    def overlapping(self):
        return [(a.text, b.text) for a, b in combinations(self.labels, 2) if a.overlaps(b)]

    def struck_through(self):
        segments = [pair for run in self.outlines() for pair in pairwise(run)]
        return [each.text for each in self.labels if any(each.is_crossed(*s) for s in segments)]

    def clipped(self):
        points = [point for run in self.outlines() for point in run]
        for label in self.labels:
            points += [(label.left, label.top), (label.right, label.bottom)]
        dx, dy = self.shift
        return [
            (x, y)
            for x, y in points
            if not (0 <= x + dx <= self.width and 0 <= y + dy <= self.height)
        ]


def extent(points):
    """Width and height."""
    xs, ys = zip(*points, strict=True)
    return max(xs) - min(xs), max(ys) - min(ys)
