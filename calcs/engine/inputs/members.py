"""The keys of every member that is not a beam."""

from typing import Annotated

from calcs.engine.inputs.asks import (
    Choice,
    Count,
    Entry,
    Group,
    ProductName,
    Quantity,
    Rows,
    Text,
)
from calcs.engine.inputs.beams import HEAVIEST, LONGEST, BeamMember, EndSupport, Spacing
from calcs.engine.inputs.kinds import ALONE, ASSEMBLIES
from calcs.engine.inputs.sections import (
    Allowable,
    Framed,
    Member,
    Overrides,
    Reduction,
    material,
    nail_size,
    panel_thickness,
    pile_size,
    size,
)
from materials.catalog import Lumber, Nail, Panel, Piling, Shape

_GRAINS = {"strong": "Strong (across the supports)", "weak": "Weak (along the supports)"}
_RATED_FOR = {"one side": "One side", "both sides": "Both sides", "frame": "A frame of two legs"}
FITTINGS = {
    "tie": "Form tie",
    "hanger": "Hanger",
    "bolt": "Bolt or rod",
    "collar": "Friction collar",
    "frame": "Frame or tower leg",
    "shore": "Single shore",
    "anchor": "Anchor that holds up concrete",
    "field_made": "Device made in the field",
}

OwnPressure = Annotated[float | None, Quantity("Pressure", "psf", 1, 30_000, only=ALONE)]
OwnSpan = Annotated[
    float | None,
    Quantity("Span", "in", 1, 1200, (4, 1200), help="Blank takes the next member's spacing"),
]
SafePressure = Annotated[float | None, Quantity("Safe pressure", "psf", 10, 30_000)]
Evidence = Annotated[
    str, Text("Evidence", rare=True, help="The test, calculation or literature behind the rating")
]
Approved = Annotated[
    str, ProductName("Approved product", rare=True, help="Takes its rating from the agency's list")
]
MakersDeflection = Annotated[
    float | None, Quantity("Deflection", "in", 0, 6, help="The maker's figure at this load")
]


def _rating(label: str, *, help: str = "", rare: bool = False) -> Quantity:
    return Quantity(label, "lb", 10, HEAVIEST, (200, 500_000), help=help, rare=rare)


class Sheathing(Member):
    material: Annotated[Panel, material((Panel,), "Plyform Class I")]
    size: Annotated[str, size(panel_thickness, "Such as 3/4", "Thickness")]
    grain: Annotated[
        str | None, Choice("Face grain", _GRAINS, help="Blank takes the worse of both")
    ] = None
    span: OwnSpan = None
    pressure: OwnPressure = None
    spans: Annotated[int | None, Count("Continuous spans", 1, 20, rare=True, default="3")] = None
    allowable: Overrides = Allowable()
    reduction: Reduction = None


class RatedPanel(Member):
    safe_pressure: SafePressure = None
    span: OwnSpan = None
    rated_span: Annotated[
        float | None, Quantity("Rated span", "in", 1, 1200, help="That the rating holds for")
    ] = None
    deflection: MakersDeflection = None
    weight: Annotated[float | None, Quantity("Weight", "psf", 0, 100)] = None
    pressure: OwnPressure = None
    safe_rate: Annotated[
        float | None, Quantity("Maker's safe rate of pour", "ft/hr", 0.1, 200, rare=True)
    ] = None
    product: Approved = ""
    evidence: Evidence = ""


class RatedJoist(Member):
    spacing: Spacing = None
    span: OwnSpan = None
    safe_line_load: Annotated[float | None, Quantity("Safe load", "plf", 5, 50_000)] = None
    rated_span: Annotated[
        float | None, Quantity("Rated span", "in", 1, 1200, help="That the rating holds for")
    ] = None
    deflection: MakersDeflection = None
    weight: Annotated[float | None, Quantity("Weight", "plf", 0, 500)] = None
    line_load: Annotated[float | None, Quantity("Load", "plf", 1, 50_000, only=ALONE)] = None
    product: Approved = ""
    evidence: Evidence = ""


class Seam(Entry):
    bolt_spacing: Annotated[float, Quantity("Bolt spacing", "in", 0.5, 120)]
    bolt_safe_load: Annotated[float, _rating("Safe load of one bolt")]


class Shell(Member):
    diameter: Annotated[float | None, Quantity("Diameter", "in", 4, 480, (8, 480))] = None
    safe_pressure: SafePressure = None
    bursting_pressure: Annotated[
        float | None, Quantity("Bursting or crushing pressure", "psf", 10, 60_000)
    ] = None
    seam: Annotated[Seam | None, Group("Bolted seam", Seam)] = None
    pressure: OwnPressure = None
    product: Approved = ""
    evidence: Evidence = ""


class Support(Member):
    """A member that takes one force."""

    spacing: Spacing = None
    end_support: EndSupport = False
    load: Annotated[float | None, Quantity("Load", "lb", 1, HEAVIEST, only=ALONE)] = None
    carries: Annotated[int, Count("Beams resting on each", 1, 20, rare=True, shown=ASSEMBLIES)] = 1


class Hardware(Support):
    safe_load: Annotated[float | None, _rating("Safe load", help="The maker's rating")] = None
    rated_for: Annotated[
        str, Choice("Rated for", _RATED_FOR, rare=True, help="Two sides or legs halves it")
    ] = "one side"
    fitting: Annotated[
        str | None, Choice("Sort of fitting", FITTINGS, rare=True, help="Blank goes by its name")
    ] = None
    ultimate_load: Annotated[float | None, _rating("Ultimate load", rare=True)] = None
    tested_yield: Annotated[
        float | None, _rating("Tested yield load", rare=True, help="From a laboratory test")
    ] = None
    bolt_torque: Annotated[
        float | None, Quantity("Bolt torque", "lb-ft", 1, 10_000, rare=True, help="Of a collar")
    ] = None
    row_spacing: Annotated[
        float | None,
        Quantity(
            "Row spacing",
            "in",
            1,
            600,
            (6, 600),
            rare=True,
            only=ASSEMBLIES,
            help="Ties straight on panels",
        ),
    ] = None
    product: Approved = ""
    evidence: Evidence = ""


class Post(Support, Framed):
    length: Annotated[
        float | None, Quantity("Unsupported length", "in", 1, LONGEST, (24, LONGEST))
    ] = None


class Pile(Support):
    material: Annotated[Piling, material((Piling,), "Timber pile")]
    size: Annotated[float | Shape, size(pile_size, "Diameter at cut-off, or a steel shape")]


class Pad(Support):
    length: Annotated[float, Quantity("Length", "in", 4, 600)]
    width: Annotated[float, Quantity("Width", "in", 4, 600)]
    soil_pressure: Annotated[
        float | None, Quantity("Allowable soil pressure", "psf", 100, 100_000, (500, 12_000))
    ] = None


class Nailing(Entry):
    material: Annotated[Lumber, material((Lumber,), "Douglas Fir No. 2", "The wood they hold in")]
    size: Annotated[Nail, size(nail_size, "Such as 16d common")]
    count: Annotated[int, Count("Nails", 1, 200)]
    penetration: Annotated[
        float | None, Quantity("Penetration", "in", 0, 12, help="Into the piece at the point")
    ] = None
    through: Annotated[
        float | None,
        Quantity(
            "Nailed through",
            "in",
            0.05,
            12,
            rare=True,
            help="The piece under the head. Blank takes the member that they hold.",
        ),
    ] = None


class Nails(Nailing, Support):
    pass


class ThroughBar(Support):
    diameter: Annotated[float, Quantity("Bar diameter", "in", 0.5, 12)]
    arm: Annotated[
        float, Quantity("Lever arm", "in", 0, 60, help="From the column's face to the load")
    ]
    pipe_diameter: Annotated[float, Quantity("Outside diameter of the pipe", "in", 0.5, 16)]
    bearing_length: Annotated[
        float, Quantity("Bearing length", "in", 0.5, 48, help="Of the pipe, in from the face")
    ]
    concrete_strength: Annotated[
        float | None, Quantity("Concrete strength when loaded", "psi", 500, 15_000)
    ] = None
    allowable: Overrides = Allowable()


class DeflectionPoint(Entry):
    load: Annotated[float, Quantity("Load", "lb", 0, 100_000)]
    deflection: Annotated[float, Quantity("Deflection", "in", 0, 6)]


class BracketFrame(Entry):
    depth: Annotated[float, Quantity("Depth", "in", 4, 120, help="From top chord to foot")]
    diagonal_at: Annotated[
        float, Quantity("Diagonal meets the top chord at", "in", 4, 240, help="Out from the web")
    ]
    rod_at: Annotated[
        float, Quantity("Rod meets the top chord at", "in", 0, 120, default="0 in")
    ] = 0.0


class Bracket(Member):
    spacing: Spacing = None
    rod_angle: Annotated[
        float | None, Quantity("Rod angle", "deg", 0, 80, help="From vertical")
    ] = None
    rod_safe_load: Annotated[float | None, _rating("Safe load of the rod")] = None
    diagonal_safe_load: Annotated[float | None, _rating("Safe load of the diagonal")] = None
    deflection: MakersDeflection = None
    deflection_points: Annotated[
        tuple[DeflectionPoint, ...],
        Rows("Maker's load-deflection points", DeflectionPoint, 20, rare=True),
    ] = ()
    frame: Annotated[
        BracketFrame | None,
        Group("Geometry", BracketFrame, rare=True, help="For statics, in place of the factors"),
    ] = None
    evidence: Evidence = ""


ENTRY_BY_TYPE: dict[str, type[Member]] = {
    "sheathing": Sheathing,
    "beam": BeamMember,
    "hardware": Hardware,
    "post": Post,
    "pile": Pile,
    "pad": Pad,
    "bracket": Bracket,
    "shell": Shell,
    "nails": Nails,
    "rated_panel": RatedPanel,
    "rated_joist": RatedJoist,
    "through_bar": ThroughBar,
}
