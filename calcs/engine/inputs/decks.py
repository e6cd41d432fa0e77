"""The keys that describe girders, the twist of an overhang, and a grid deck."""

from typing import Annotated

from calcs.engine.inputs.asks import Choice, Count, Entry, Group, Quantity, Rows, Switch
from calcs.engine.inputs.limits import MAX_SPANS, MAX_STATIONS

USUAL_IMPACT = 30.0  # %
TRUCK_WHEEL = 20_000.0  # lb, the rear wheel of an HS25 truck
_GIRDER_TYPES = {"steel": "Steel", "prestressed": "Prestressed concrete"}


class GirderPlates(Entry):
    top_width: Annotated[float, Quantity("Top flange width", "in", 3, 60)]
    top_thickness: Annotated[float, Quantity("Top flange thickness", "in", 0.2, 6)]
    web_thickness: Annotated[float, Quantity("Web thickness", "in", 0.15, 4)]
    bottom_width: Annotated[float, Quantity("Bottom flange width", "in", 3, 60)]
    bottom_thickness: Annotated[float, Quantity("Bottom flange thickness", "in", 0.2, 6)]


class Girders(Entry):
    web_depth: Annotated[
        float | None, Quantity("Web depth", "in", 6, 240, (12, 240), help="Of the fascia beam")
    ] = None
    type: Annotated[str, Choice("Type", _GIRDER_TYPES, default="steel")] = "steel"
    crossframe_spacing: Annotated[
        float | None, Quantity("Crossframe or diaphragm spacing", "ft", 2, 200, (5, 200))
    ] = None
    slotted_crossframes: Annotated[
        bool, Switch("Slotted crossframe connections", rare=True, default="no")
    ] = False
    plates: Annotated[
        GirderPlates | None,
        Group("Plates", GirderPlates, rare=True, help="For an estimate of the warping twist"),
    ] = None
    warping_twist: Annotated[
        float | None,
        Quantity("Warping twist by the contractor", "deg", 0, 10, rare=True, only=("overhang",)),
    ] = None
    diaphragm_safe_moment: Annotated[
        float | None,
        Quantity(
            "Safe moment of a diaphragm",
            "lb-ft",
            100,
            10_000_000,
            rare=True,
            only=("deck_twist",),
            help="Prestressed beams",
        ),
    ] = None


class Twists(Entry):
    warping_twist: Annotated[float | None, Quantity("Warping twist", "deg", 0, 10)] = None
    oil_canning_twist: Annotated[float | None, Quantity("Oil canning twist", "deg", 0, 10)] = None
    global_twist: Annotated[float | None, Quantity("Global twist", "deg", 0, 10)] = None


class Station(Twists):
    at: Annotated[
        float, Quantity("Station", "ft", -1000, 10_000, help="Both sides from one square line")
    ]


class Side(Twists):
    lever_arm: Annotated[
        float,
        Quantity("Lever arm", "in", 1, 240, (9, 240), help="From the exterior girder to the rail"),
    ]
    bracket_gap: Annotated[
        float | None,
        Quantity("Bracket gap", "in", 0, 200, help="From its foot to the bottom flange"),
    ] = None
    exterior_load: Annotated[
        float | None, Quantity("Concrete on the exterior girder", "plf", 50, 20_000)
    ] = None
    interior_load: Annotated[
        float | None, Quantity("Concrete on an interior girder", "plf", 50, 20_000)
    ] = None
    overhang_load: Annotated[
        float | None,
        Quantity("Load on the overhang", "plf", 1, 20_000, rare=True, help="Concrete, forms, live"),
    ] = None
    load_arm: Annotated[
        float | None,
        Quantity("Arm of that load", "in", 1, 240, (5, 240), rare=True, help="From the girder"),
    ] = None
    screed_load: Annotated[
        float | None, Quantity("Screed machine on this rail", "lb", 0, 100_000, rare=True)
    ] = None
    stations: Annotated[
        tuple[Station, ...],
        Rows("Twist by station", Station, MAX_STATIONS, rare=True, help="Blank takes the side's"),
    ] = ()


class Skew(Entry):
    angle: Annotated[
        float,
        Quantity("Skew", "deg", -80, 80, help="Positive where the right side is farther ahead"),
    ]
    screed_angle: Annotated[
        float | None,
        Quantity("Screed angle", "deg", -50, 50, help="Blank follows the skew, up to 50 degrees"),
    ] = None
    rail_spacing: Annotated[
        float | None, Quantity("Distance between the rails", "ft", 4, 300, help="Measured square")
    ] = None
    acute_corners_braced: Annotated[
        bool, Switch("Girders braced at the acute corners", default="no")
    ] = False


class GridDeck(Entry):
    span: Annotated[float, Quantity("Span", "ft", 1, 40, (2, 40))]
    spans: Annotated[int, Count("Continuous spans", 1, MAX_SPANS, default="1")] = 1
    grid_inertia: Annotated[
        float | None, Quantity("Inertia of the bare grid", "in4", 0.01, 1000, help="A foot wide")
    ] = None
    composite_inertia: Annotated[
        float | None,
        Quantity("Inertia of the finished deck", "in4", 0.1, 5000, help="A foot wide, as steel"),
    ] = None
    wet_load: Annotated[float | None, Quantity("Grid and wet concrete", "psf", 5, 500)] = None
    wheel_load: Annotated[
        float | None, Quantity("Wheel load", "lb", 100, 100_000, or_zero=True)
    ] = None
    impact: Annotated[float, Quantity("Impact", "%", 0, 100, default="30%")] = USUAL_IMPACT
    pedestrian_load: Annotated[float | None, Quantity("Pedestrian load", "psf", 5, 500)] = None
