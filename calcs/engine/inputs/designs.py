"""The keys of a design as a whole, one class to a kind."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated

from calcs.engine.criteria import BUILT_IN
from calcs.engine.inputs.asks import (
    Choice,
    Count,
    Custom,
    Earlier,
    Entry,
    Group,
    Quantities,
    Quantity,
    Switch,
    Text,
    as_text,
)
from calcs.engine.inputs.beams import Influence
from calcs.engine.inputs.bracing import BentBracing, WallBracing
from calcs.engine.inputs.decks import Girders, GridDeck, Side, Skew
from calcs.engine.inputs.kinds import ALONE, ASSEMBLIES, SOFFITS
from calcs.engine.inputs.limits import MAX_CLAIMS, MAX_WHEELS
from calcs.engine.inputs.sections import Member
from calcs.engine.quantities import parse_number, parse_quantity

_BUILT = (*ASSEMBLIES, *ALONE)
_EXPOSURES = {
    "exposed": "Exposed to view",
    "hidden": "Hidden",
    "interior_bay": "Interior bay of a deck",
    "bulkhead": "Bulkhead",
    "diaphragm": "Diaphragm (no deflection limit)",
}
_OUTER_EXPOSURES = {key: text for key, text in _EXPOSURES.items() if key != "interior_bay"}
_SPAN_OVER = re.compile(r"(?:l|span|1) ?/ ?([0-9]{3,4}|[5-9][0-9](?<!64))", re.IGNORECASE)


@dataclass(frozen=True)
class StatedLimit:
    ratio: float | None
    inches: float | None


def _deflection_limit(raw: object, _: Earlier) -> StatedLimit:
    ratios, lengths = [], []
    for part in re.split(r" ?(?:;|, |,(?![0-9]+ ?[a-z\"])|\bor\b|\band\b) ?", as_text(raw)):
        if found := _SPAN_OVER.fullmatch(part):
            ratios.append(parse_number(found[1]))
        else:
            try:
                lengths.append(parse_quantity(part, "in"))
            except ValueError:
                raise ValueError("Write the limit like L/360, or L/360, 1/4 in.") from None
    if not all(ratio >= 50 for ratio in ratios) or not all(0 < each <= 12 for each in lengths):
        raise ValueError("A limit is at most L/50 or 12 in, and more than zero.")
    return StatedLimit(max(ratios, default=None), min(lengths, default=None))


def _claims(raw: object, _: Earlier) -> dict[str, object]:
    if not isinstance(raw, Mapping):
        raise ValueError("Give each claim as a check and its value, like Walers/bending: 863 psi.")
    if len(raw) > MAX_CLAIMS:
        raise ValueError(f"A design may have at most {MAX_CLAIMS} claims.")
    return {as_text(key): value for key, value in raw.items() if value not in (None, "")}


class Design(Entry):
    kind: str
    members: tuple[Member, ...] = ()
    format: Annotated[int, Count("Format", 1, 1, shown=())] = 1
    title: Annotated[str, Text("Title")] = ""
    criteria: Annotated[
        str, Choice("Criteria", {name: each.title for name, each in BUILT_IN.items()}, shown=())
    ] = "mndot"
    exposure: Annotated[str, Choice("Surface", _EXPOSURES, default="exposed", shown=_BUILT)] = (
        "exposed"
    )
    deflection_limit: Annotated[
        StatedLimit | None,
        Custom(
            "Deflection limit",
            _deflection_limit,
            rare=True,
            shown=(*_BUILT, "grid_deck"),
            help="Replaces the criteria's, like L/360, 1/4 in. The engineer must accept it.",
        ),
    ] = None
    service: Annotated[
        str, Choice("Service", {"dry": "Dry", "wet": "Wet"}, rare=True, default="dry", shown=_BUILT)
    ] = "dry"
    seated_joints: Annotated[
        int | None,
        Count("Seated joints", 0, 30, shown=SOFFITS, help="Wood faces that close up under load"),
    ] = None
    claims: Annotated[
        Mapping[str, object],
        Custom("Your own results", _claims, "claims", rare=True, help="To compare with these"),
    ] = {}


UnitWeight = Annotated[
    float | None, Quantity("Unit weight", "pcf", 50, 400, (140, 165), rare=True, default="150 pcf")
]


class Pour(Entry):
    height: Annotated[float, Quantity("Height", "ft", 0.25, 200, (1, 60))]
    rate: Annotated[
        float | None, Quantity("Rate", "ft/hr", 0.01, 1000, help="Blank takes the full liquid head")
    ] = None
    temperature: Annotated[
        float | None, Quantity("Concrete temperature", "F", 33, 120, (40, 95))
    ] = None
    plan_size: Annotated[
        float | None,
        Quantity("Largest plan dimension", "ft", 0.3, 2000, help="Over 6.5 ft is a wall"),
    ] = None
    unit_weight: UnitWeight = None
    slump: Annotated[float | None, Quantity("Slump", "in", 0, 36, rare=True)] = None
    slag: Annotated[float, Quantity("Slag", "%", 0, 100, rare=True)] = 0.0
    fly_ash: Annotated[float, Quantity("Fly ash", "%", 0, 100, rare=True)] = 0.0
    other_cement: Annotated[
        bool, Switch("Cement other than Type I, II or III", rare=True, default="no")
    ] = False
    retarder: Annotated[bool, Switch("Retarder", rare=True, default="no")] = False
    self_consolidating: Annotated[bool, Switch("Self-consolidating", rare=True, default="no")] = (
        False
    )
    pumped_from_bottom: Annotated[
        bool, Switch("Pumped from the bottom", rare=True, default="no")
    ] = False
    vibration_depth: Annotated[
        float | None, Quantity("Depth of vibration", "ft", 0, 200, rare=True)
    ] = None


class Form(Design):
    exposure: Annotated[str, Choice("Surface", _OUTER_EXPOSURES, default="exposed")] = "exposed"
    pour: Annotated[Pour, Group("Pour", Pour)]
    bracing: Annotated[WallBracing | None, Group("Wind bracing", WallBracing, rare=True)] = None


class Soffit(Entry):
    unit_weight: UnitWeight = None
    carts: Annotated[bool, Switch("Motorized carts", rare=True, default="no")] = False
    live_load: Annotated[
        float | None,
        Quantity("Live load", "psf", 0, 1000, rare=True, help="Counts where above the criteria's"),
    ] = None


def _thickness(label: str) -> Quantity:
    return Quantity(label, "in", 1, 300, (4, 120))


class Slab(Soffit):
    thickness: Annotated[float, _thickness("Thickness")]
    width: Annotated[
        float | None,
        Quantity("Width", "in", 4, 1200, (8, 1200), help="Of a cap or stem; blank for a slab"),
    ] = None
    length: Annotated[
        float | None,
        Quantity("Length", "ft", 1, 500, (5, 500), help="Of a cap. Blank runs to the beams' tips."),
    ] = None
    side_forms: Annotated[
        float | None, Quantity("Side forms", "plf", 0, 2000, help="Both sides of a cap together")
    ] = None


class Falsework(Design):
    slab: Annotated[Slab, Group("Concrete", Slab)]
    bracing: Annotated[BentBracing | None, Group("Bracing of a bent", BentBracing, rare=True)] = (
        None
    )


class OverhangSlab(Soffit):
    width: Annotated[
        float, Quantity("Width", "in", 4, 180, (9, 180), help="Out from the fascia beam")
    ]
    edge_thickness: Annotated[float, _thickness("Thickness at the edge")]
    root_thickness: Annotated[float, _thickness("Thickness at the beam")]
    walkway: Annotated[
        float,
        Quantity(
            "Walkway", "in", 0, 120, (6, 120), default="0 in", help="Its width, past the edge"
        ),
    ] = 0.0
    edge_forms: Annotated[float, Quantity("Edge forms", "plf", 0, 1000, default="0 plf")] = 0.0


class Screed(Influence):
    at: Annotated[
        float | None, Quantity("Position", "in", 0, 240, (9, 240), help="Out from the fascia beam")
    ] = None
    wheels: Annotated[
        tuple[float, ...], Quantities("Wheels on this rail", "lb", 1, 50_000, most=MAX_WHEELS)
    ]
    wheelbase: Annotated[
        tuple[float, ...] | None, Quantities("Wheelbase", "in", 1, 1200, most=MAX_WHEELS)
    ] = None
    rail_weight: Annotated[float, Quantity("Weight of the rail", "plf", 0, 200)] = 0.0


class Cantilevered(Design):
    exposure: Annotated[str, Choice("Surface", _OUTER_EXPOSURES, default="exposed")] = "exposed"
    slab: Annotated[OverhangSlab, Group("Overhang", OverhangSlab)]


class Overhang(Cantilevered):
    screed: Annotated[Screed | None, Group("Screed rail on the overhang", Screed, rare=True)] = None
    girders: Annotated[Girders, Group("Fascia beam", Girders)] = Girders()


class Needle(Entry):
    runner_at: Annotated[
        float, Quantity("Outer runner", "in", 1, 240, (9, 240), help="Out from the supporting bolt")
    ]
    runner_width: Annotated[
        float | None,
        Quantity("Slab on the outer runner", "in", 1, 180, help="Counts where above its share"),
    ] = None
    sill_weight: Annotated[
        float, Quantity("Plate under the posts", "plf", 0, 200, default="0 plf")
    ] = 0.0
    walkway_at: Annotated[
        float | None,
        Quantity("Middle of the walkway", "in", 1, 300, (12, 300), help="Out from the bolt"),
    ] = None
    walkway_weight: Annotated[
        float, Quantity("Weight of the walkway", "plf", 0, 500, default="0 plf")
    ] = 0.0


class NeedleBeam(Cantilevered):
    needle: Annotated[Needle, Group("Loads on the needle beam", Needle)]


class DeckTwist(Design):
    girders: Annotated[Girders, Group("Girders", Girders)] = Girders()
    left: Annotated[Side, Group("Left side", Side)]
    right: Annotated[Side, Group("Right side", Side)]
    skew: Annotated[Skew | None, Group("Skewed bridge", Skew, rare=True)] = None


class Grid(Design):
    deck: Annotated[GridDeck, Group("Deck", GridDeck)]


ENTRY_BY_KIND: dict[str, type[Design]] = {
    "wall_form": Form,
    "column_form": Form,
    "falsework": Falsework,
    "overhang": Overhang,
    "needle_beam": NeedleBeam,
    "members": Design,
    "deck_twist": DeckTwist,
    "grid_deck": Grid,
}
