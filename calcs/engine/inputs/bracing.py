"""The keys of the bracing that resists horizontal load."""

from typing import Annotated

from calcs.engine.inputs.asks import Count, Entry, Group, Quantity
from calcs.engine.inputs.members import Nailing
from calcs.engine.inputs.sections import Framing, framing_size, material, size
from materials.catalog import Lumber, Shape, Steel, TimberSize


class Brace(Entry):
    material: Annotated[Framing, material((Lumber, Steel), "Douglas Fir No. 2 or A36")]
    size: Annotated[TimberSize | Shape, size(framing_size, "Such as 2x6 or L3x3x1/4")]
    rise: Annotated[float, Quantity("Rise", "in", 6, 1200, (24, 1200))]
    run: Annotated[float, Quantity("Run", "in", 6, 1200, (18, 1200))]
    unbraced_length: Annotated[
        float | None,
        Quantity("Unbraced length", "in", 1, 1800, (18, 1800), help="Blank takes the whole brace"),
    ] = None


class Bracing(Entry):
    brace: Annotated[Brace | None, Group("Diagonal brace", Brace)] = None
    nails: Annotated[Nailing | None, Group("Nails at each end", Nailing)] = None


class WallBracing(Bracing):
    spacing: Annotated[
        float, Quantity("Brace spacing", "in", 6, 600, (18, 600), help="Along the wall")
    ]
    form_height: Annotated[
        float | None, Quantity("Height of the form", "ft", 1, 200, help="Blank takes the pour's")
    ] = None
    wind: Annotated[
        float | None, Quantity("Wind pressure", "psf", 1, 200, help="Where above the least")
    ] = None


class BentBracing(Bracing):
    bent_spacing: Annotated[
        float,
        Quantity(
            "Length of deck on one bent", "ft", 1, 200, (2, 200), help="Along the slab's edge"
        ),
    ]
    deck_width: Annotated[float, Quantity("Width of deck on one bent", "ft", 1, 300, (5, 300))]
    count: Annotated[
        int, Count("Braces that share the load", 1, 50, default="1", help="In one direction")
    ] = 1
    height: Annotated[
        float | None, Quantity("Height of the bent", "ft", 1, 200, (3, 200), help="For overturning")
    ] = None
    base_width: Annotated[
        float | None, Quantity("Width of the bent", "ft", 1, 300, help="Between its outer posts")
    ] = None
    anchorage: Annotated[
        float | None, Quantity("Safe uplift of each outer post", "lb", 0, 1_000_000)
    ] = None
