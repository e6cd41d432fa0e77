"""The grammar of units: words, squared or cubed, multiplied, and divided by `/` or `per`."""

import re
from dataclasses import dataclass, replace
from functools import lru_cache

from materials.numerals import Scale


class QuantityError(ValueError):
    """The message names the cause, and is written to be shown beside the field."""


@dataclass(frozen=True, slots=True)
class Unit:
    """`size` is in pounds, inches and hours, raised to the three powers that follow it."""

    size: float
    force: int = 0
    length: int = 0
    time: int = 0
    scale: Scale = "large"

    @property
    def powers(self) -> tuple[int, int, int]:
        return self.force, self.length, self.time

    def times(self, other: "Unit", power: int = 1) -> "Unit":
        return Unit(
            self.size * other.size**power,
            self.force + other.force * power,
            self.length + other.length * power,
            self.time + other.time * power,
            other.scale if other.force else self.scale,
        )


_MM = 1 / 25.4
_NEWTON = 1 / 4.4482216152605
_KILOGRAM = 1 / 0.45359237
_PASCAL = _NEWTON / (1000 * _MM) ** 2

_SPELLINGS = {
    'in ins inch inches "': Unit(1, length=1),
    "ft foot feet lf lft vf vlf '": Unit(12, length=1),
    "yd yds yard yards": Unit(36, length=1),
    "mm millimeter millimeters": Unit(_MM, length=1, scale="small"),
    "cm centimeter centimeters": Unit(10 * _MM, length=1),
    "m meter meters": Unit(1000 * _MM, length=1),
    "sf": Unit(12**2, length=2),
    "cf": Unit(12**3, length=3),
    "cy": Unit(36**3, length=3),
    "lb lbs lbf pound pounds #": Unit(1, force=1, scale="small"),
    "k kip kips klb klbs klbf": Unit(1000, force=1),
    "ton tons": Unit(2000, force=1),
    "tonne tonnes": Unit(1000 * _KILOGRAM, force=1),
    "n newton newtons": Unit(_NEWTON, force=1, scale="small"),
    "kn kilonewton kilonewtons": Unit(1000 * _NEWTON, force=1),
    "mn": Unit(1e6 * _NEWTON, force=1),
    "kg kgs kgf kilo kilos kilogram kilograms": Unit(_KILOGRAM, force=1, scale="small"),
    "plf ppf": Unit(1 / 12, force=1, length=-1, scale="small"),
    "pli": Unit(1, force=1, length=-1, scale="either"),
    "klf": Unit(1000 / 12, force=1, length=-1),
    "psi": Unit(1, force=1, length=-2, scale="small"),
    "ksi": Unit(1000, force=1, length=-2, scale="either"),
    "msi mpsi": Unit(1e6, force=1, length=-2),
    "psf": Unit(1 / 12**2, force=1, length=-2, scale="small"),
    "ksf": Unit(1000 / 12**2, force=1, length=-2),
    "tsf": Unit(2000 / 12**2, force=1, length=-2),
    "pa": Unit(_PASCAL, force=1, length=-2, scale="small"),
    "kpa": Unit(1e3 * _PASCAL, force=1, length=-2),
    "mpa": Unit(1e6 * _PASCAL, force=1, length=-2, scale="either"),
    "gpa": Unit(1e9 * _PASCAL, force=1, length=-2),
    "pcf": Unit(1 / 12**3, force=1, length=-3, scale="either"),
    "kcf": Unit(1000 / 12**3, force=1, length=-3),
    "pcy": Unit(1 / 36**3, force=1, length=-3, scale="small"),
    "nm": Unit(1000 * _MM * _NEWTON, force=1, length=1, scale="small"),
    "knm": Unit(1e6 * _MM * _NEWTON, force=1, length=1),
    "h hr hrs hour hours": Unit(1, time=1),
    "min minute": Unit(1 / 60, time=1),
    "fph": Unit(12, length=1, time=-1),
}
_WORDS = {word: unit for words, unit in _SPELLINGS.items() for word in words.split()}

_REWORDINGS = tuple(
    (re.compile(pattern), wording)
    for pattern, wording in (
        (r"(?<=\b[a-z])\.(?=[a-z]\b)", ""),  # p.s.f.
        (r"(?<=[a-z])\.(?=[234^])", ""),
        (r"(?<=[a-z])\.", " "),
        (r"\bmillion +psi\b", "msi"),
        (r"\b(pound|lb)s?[ -]force\b", "lb"),
        (r"metre", "meter"),
        (r"\bmetric ton(?:ne)?s?\b", "tonne"),
        (r"\b(?:short|us) +(?=ton)", ""),
        (r"\b(?:lin|linear|lineal|running|vert|vertical) +", ""),
        (r"\b(?:per|an?)\b", "/"),
        (r"\b(?:square|sq) *([a-z]+)", r"\g<1>2"),
        (r"\b(?:cubic|cu) *([a-z]+)", r"\g<1>3"),
        (r"\b(ft|in)(lbs?|kips?)\b", r"\1 \2"),
        (r"\b(lbs?|kip)(ft|in)\b", r"\1 \2"),
        (r" *(?:\^|\*\*) *", ""),
    )
)
_TERM = re.compile(r"""([a-z]+|['"#])([234]?)(?![0-9]) *[-·*]? *""")


@lru_cache(maxsize=512)
def read_unit(text: str) -> Unit:
    """The unit that normalized text names."""
    reworded = text
    for pattern, wording in _REWORDINGS:
        reworded = pattern.sub(wording, reworded)
    above, *below = (_read_product(part.strip(), text) for part in reworded.split("/"))
    if len(below) > 2:
        raise _unknown(text)
    for divisor in below:
        above = above.times(divisor, -1)
        if divisor.length and divisor.size < _MM * 1.01:  # N/mm2 is as large as MPa
            above = replace(above, scale="either" if divisor.length == 2 else "large")
    if above.length > 2 and above.scale == "large":  # section properties run to thousands
        above = replace(above, scale="either")
    return above


def _read_product(part: str, text: str) -> Unit:
    terms = list(_TERM.finditer(part))
    if not 1 <= len(terms) <= 2 or "".join(term[0] for term in terms) != part or part[-1] in "-·*":
        raise _unknown(text)
    first, *rest = (_read_term(term[1], int(term[2] or 1), text) for term in terms)
    if not rest:
        return first
    product = first.times(rest[0])
    if product.powers != (1, 1, 0):  # only a moment is written as two units side by side
        raise _unknown(text)
    return product


def _read_term(word: str, power: int, text: str) -> Unit:
    if word in ("t", "mt", "tn"):
        raise QuantityError(
            f"“{word}” could be tons (2,000 lb) or tonnes (1,000 kg). Write the one you mean."
        )
    unit = _WORDS.get(word)
    if unit is None or (power > 1 and unit.powers != (0, 1, 0)):
        raise _unknown(text)
    return unit.times(unit, power - 1)


def _unknown(text: str) -> QuantityError:
    return QuantityError(f"“{text}” is not a unit that Formcheck knows.")


_MEASURES = {
    (0, 1, 0): ("a length", "10 1/2 in or 3'-6\""),
    (0, 2, 0): ("an area", "13.75 in2"),
    (0, 3, 0): ("a section modulus", "7.56 in3"),
    (0, 4, 0): ("a moment of inertia", "20.8 in4"),
    (1, 0, 0): ("a force", "9,000 lb or 9 kips"),
    (1, -1, 0): ("a load along a length", "200 plf"),
    (1, -2, 0): ("a pressure or stress", "600 psf or 1,250 psi"),
    (1, -3, 0): ("a unit weight", "150 pcf"),
    (1, 1, 0): ("a moment", "1,200 lb-ft"),
    (0, 1, -1): ("a rate of rise", "3 ft/hr"),
}


def describe(unit: Unit) -> tuple[str, str]:
    """What a unit measures, and an example of one."""
    return _MEASURES.get(unit.powers, ("another kind of quantity", ""))
