"""The keys of a beam and of its loads."""

import re
from dataclasses import dataclass
from typing import Annotated

from pydantic import Field

from calcs.engine.inputs.asks import (
    Choice,
    Count,
    Custom,
    Earlier,
    Entry,
    Group,
    Number,
    Quantities,
    Quantity,
    Rows,
    Switch,
    as_text,
)
from calcs.engine.inputs.kinds import ASSEMBLIES, FORMS, LEVEL
from calcs.engine.inputs.limits import MAX_LOADS, MAX_SPANS, MAX_STRINGER_LINES, MAX_WHEELS
from calcs.engine.inputs.sections import Framed
from calcs.engine.quantities import parse_switch

LONGEST = 3600
WIDEST_SPACING = 1200
HEAVIEST = 5_000_000
CASES = {"dead": "Dead", "concrete": "Concrete", "live": "Live", "equipment": "Equipment"}
_SPREAD = ("uniform", "linear")
_STIFFENERS = {"supports": "At the supports", "loads": "Under the loads", "both": "At both"}
_SPAN_COUNT = Count("The number of spans", 1, MAX_SPANS)

Spacing = Annotated[
    float | None,
    Quantity(
        "Spacing",
        "in",
        1,
        WIDEST_SPACING,
        (4, 600),
        shown=ASSEMBLIES,
        help="Center to center. It is also the span of the member before.",
    ),
]
EndSupport = Annotated[
    bool,
    Switch(
        "End support",
        rare=True,
        default="no",
        shown=(*FORMS, "falsework"),
        help="No second span rests on its far side",
    ),
]


@dataclass(frozen=True)
class StatedSpans:
    """A list names every span; one length stands for as many as `spans` says."""

    lengths: tuple[float, ...]
    listed: bool


class _Spans(Quantities):
    def read(self, raw: object, earlier: Earlier) -> StatedSpans:
        lengths = super().read(raw, earlier)
        assert isinstance(lengths, tuple)
        return StatedSpans(lengths, isinstance(raw, list) or len(lengths) > 1)


class _Stiffeners(Choice):
    def read(self, raw: object, earlier: Earlier) -> str:
        """A plain yes is both, and a no is none."""
        try:
            return "both" if parse_switch(raw) else ""
        except ValueError:
            return super().read(raw, earlier)


def span_counts(raw: object, earlier: Earlier) -> tuple[int, ...]:
    text = re.sub(r" spans?$", "", as_text(raw).lower())
    if re.fullmatch(r"3 ?(\+|or more)", text):
        return (3,)
    counts = {_SPAN_COUNT.read(part, earlier) for part in text.split(" or ", 2)}
    return tuple(sorted(counts))


class AppliedLoad(Entry):
    uniform: Annotated[float | None, Quantity("Uniform load", "plf", 0, 200_000)] = None
    linear: Annotated[
        tuple[float, ...] | None,
        Quantities("Sloping load", "plf", 0, 200_000, fewest=2, most=2, help="Start; end"),
    ] = None
    point: Annotated[float | None, Quantity("Point load", "lb", 0, HEAVIEST)] = None
    wheels: Annotated[
        tuple[float, ...] | None,
        Quantities("Rolling wheels", "lb", 1, HEAVIEST, most=MAX_WHEELS, help="One load a wheel"),
    ] = None
    start: Annotated[
        float | None, Quantity("From", "in", 0, 24_000, shown_with=_SPREAD), Field(alias="from")
    ] = None
    end: Annotated[
        float | None, Quantity("To", "in", 0, 24_000, shown_with=_SPREAD), Field(alias="to")
    ] = None
    at: Annotated[
        float | None,
        Quantity("At", "in", 0, 24_000, shown_with=("point",), help="From the left end"),
    ] = None
    wheelbase: Annotated[
        tuple[float, ...] | None,
        Quantities(
            "Wheelbase", "in", 1, 1200, most=MAX_WHEELS, shown_with=("wheels",), help="Or each gap"
        ),
    ] = None
    bearing_length: Annotated[
        float | None,
        Quantity(
            "Bearing length",
            "in",
            0,
            72,
            rare=True,
            shown_with=("point", "wheels"),
            help="Along the member",
        ),
    ] = None
    case: Annotated[str, Choice("Case", CASES, default="dead")] = "dead"
    stage: Annotated[
        int, Count("Stage", 1, 2, rare=True, default="1", help="2 for concrete of a later pour")
    ] = 1


class Plate(Entry):
    length: Annotated[float, Quantity("Length", "in", 0.5, 48, help="Along the member")]
    width: Annotated[float, Quantity("Width", "in", 0.5, 48, help="Across the member")]
    gap: Annotated[
        float | None, Quantity("Gap", "in", 0, 12, help="Between the plies of a double member")
    ] = None


class Influence(Entry):
    """Where a load stands on a bracket, or what the maker's chart says of that place."""

    at: Annotated[
        float | None, Quantity("Position", "in", 0, 240, help="Out from the fascia beam")
    ] = None
    rod_factor: Annotated[
        float | None, Number("Rod factor", "", 0, 20, help="From the maker's influence lines")
    ] = None
    diagonal_factor: Annotated[float | None, Number("Diagonal factor", "", 0, 20)] = None


class StringerLine(Influence):
    concrete: Annotated[
        float | None,
        Quantity("Concrete", "plf", 0, 5000, help="Leave blank to derive it from the position"),
    ] = None


class BeamMember(Framed):
    spacing: Spacing = None
    end_support: EndSupport = False
    at: Annotated[
        tuple[float, ...] | None,
        Quantities(
            "Heights",
            "in",
            0,
            2400,
            fewest=2,
            most=MAX_SPANS + 1,
            only=FORMS,
            rare=True,
            help="Walers: each one's height above the base of the pour, in place of a spacing",
        ),
    ] = None
    span: Annotated[
        StatedSpans | None,
        _Spans(
            "Span",
            "in",
            1,
            LONGEST,
            (6, LONGEST),
            most=MAX_SPANS,
            help="One length, or each span. Blank takes the next member's spacing.",
        ),
    ] = None
    spans: Annotated[
        tuple[int, ...] | None,
        Custom("Continuous spans", span_counts, default="3", help="A number, or “1 or 2”"),
    ] = None
    overhangs: Annotated[
        tuple[float, ...],
        Quantities("Overhangs", "in", 0, 1200, fewest=2, most=2, rare=True, help="Left; right"),
    ] = (0.0, 0.0)
    lines: Annotated[
        tuple[StringerLine, ...],
        Rows(
            "Stringer lines",
            StringerLine,
            MAX_STRINGER_LINES,
            only=("overhang",),
            help="From the outer end in",
        ),
    ] = ()
    loads: Annotated[
        tuple[AppliedLoad, ...],
        Rows("Loads", AppliedLoad, MAX_LOADS, help="Added to what the member already carries"),
    ] = ()
    plate: Annotated[
        Plate | None, Group("Bearing plate", Plate, help="Under a tie, rod or bolt")
    ] = None
    bearing_length: Annotated[
        float | None,
        Quantity("Bearing length", "in", 0.25, 72, rare=True, help="Blank takes the next member"),
    ] = None
    bearing_area: Annotated[
        float | None, Quantity("Bearing area", "in2", 0.25, 2500, rare=True)
    ] = None
    unbraced_length: Annotated[
        float | None,
        Quantity(
            "Unbraced length",
            "in",
            0,
            LONGEST,
            (12, LONGEST),
            rare=True,
            help="Of the compression edge",
        ),
    ] = None
    offset: Annotated[
        float | None,
        Quantity(
            "Offset",
            "in",
            -1200,
            1200,
            rare=True,
            shown=ASSEMBLIES,
            help="Of the first of these from the next member's left support. Blank is the worst.",
        ),
    ] = None
    length: Annotated[
        float | None,
        Quantity(
            "Whole length", "in", 1, 24_000, rare=True, help="Of one piece. It limits the spans."
        ),
    ] = None
    count: Annotated[
        int | None,
        Count("Count", 1, 50, rare=True, shown=("falsework",), help="Beams that share a cap"),
    ] = None
    cross_slope: Annotated[
        float, Quantity("Cross slope", "%", 0, 100, (0, 15), rare=True, only=LEVEL)
    ] = 0.0
    notch: Annotated[
        float | None,
        Quantity("Notch at the supports", "in", 0, 36, rare=True, help="Depth cut from wood"),
    ] = None
    stiffeners: Annotated[
        str | None, _Stiffeners("Web stiffeners", _STIFFENERS, rare=True, help="Of a steel beam")
    ] = None
    self_weight: Annotated[
        bool, Switch("Add its own weight", rare=True, default="yes", shown=LEVEL)
    ] = True
    held_down: Annotated[
        bool, Switch("Held down", rare=True, default="no", help="Its supports can pull")
    ] = False
    cambered: Annotated[
        bool, Switch("Cambered", rare=True, default="no", help="Wedged to offset its deflection")
    ] = False
