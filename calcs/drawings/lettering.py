"""Text on a drawing: what may be printed, and how much room it takes."""

import unicodedata
from functools import lru_cache
from math import floor, log10

# The bundled face, so that page and report agree. It is narrower than its fallbacks.
FONT = "Report Sans, Liberation Sans, Arial, Helvetica, sans-serif"
_WIDTHS = {
    "ijl'|": 0.25,
    " .,:;/!Ift[]": 0.29,
    '"()-r°': 0.37,
    "0123456789abcdeghknopqsuvxyzJL_#?": 0.56,
    "ABEFKPSTVXYZ=+−×&<>": 0.67,
    "CDGHNOQRUw": 0.76,
    "mM%": 0.89,
}


@lru_cache(maxsize=1024)
def _ems(character: str) -> float:
    for characters, width in _WIDTHS.items():
        if character in characters:
            return width
    return 1.05 if character < "\u0530" else 1.4


def text_width(text: str, size: float, bold: bool = False) -> float:
    """A little more than the text can take, in px."""
    return sum(map(_ems, text)) * size * (1.08 if bold else 1.0)


def printable(text: str) -> str:
    """One line, without the control characters that XML forbids or that reorder text."""
    line = " ".join(text.split())
    if line.isprintable():
        return line
    return "".join(each for each in line if not unicodedata.category(each).startswith("C"))


def wrap(text: str, width: float, size: float, *, lines: int, bold: bool = False) -> list[str]:
    """Break at spaces where there are any, and end with an ellipsis if `lines` are too few."""
    rest, wrapped = printable(text), list[str]()
    while rest and len(wrapped) < lines:
        fits, room = 0, width / text_width("0", size, bold) * _ems("0")
        while fits < len(rest) and (room := room - _ems(rest[fits])) >= 0:
            fits += 1
        if fits < len(rest) and " " in rest[: fits + 1]:
            fits = rest.rindex(" ", 0, fits + 1)
        wrapped.append(rest[:fits])
        rest = rest[fits:].lstrip()
    if rest:
        wrapped[-1] = wrapped[-1][:-1] + "…"
    return wrapped


def figure(value: float, unit: str) -> str:
    """`11,429 lb` or `0.0482 in`: whole from 100 up, and three figures below."""
    size = abs(value)
    places = min(max(2 - floor(log10(size)), 0), 5) if size else 0
    digits = f"{size:,.{places}f}" if size < 1e10 else f"{size:.3g}"
    if places:
        digits = digits.rstrip("0").rstrip(".")
    sign = "−" if value < 0 and digits != "0" else ""
    return f"{sign}{digits}{unit if unit in '°%' else ' ' + unit}"
