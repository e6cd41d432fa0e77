"""Reading a member's material and size, and what changes their catalog values."""

from collections.abc import Callable
from contextlib import suppress
from typing import Annotated

from calcs.engine.inputs.asks import Custom, Earlier, Entry, Group, Quantity, Text, as_text
from calcs.engine.inputs.limits import MAX_NAME_LENGTH
from calcs.engine.quantities import parse_quantity
from materials.catalog import (
    CatalogError,
    EngineeredWood,
    Lumber,
    Material,
    Nail,
    Panel,
    Shape,
    Steel,
    TimberSize,
    find_material,
    find_nail,
    find_shape,
    find_timber_size,
    panel_section,
)

Framing = Lumber | EngineeredWood | Steel


def material(suited: tuple[type, ...], example: str, help: str = "") -> Custom:
    def read(raw: object, _: Earlier) -> Material:
        found = find_material(as_text(raw))
        if not isinstance(found, suited):
            raise ValueError(f"{found.name} does not suit this member. Name one like {example}.")
        return found

    return Custom("Material", read, "material", help=help or f"Such as {example}")


def size(reader: Callable[[str, Material], object], help: str, label: str = "Size") -> Custom:
    def read(raw: object, earlier: Earlier) -> object:
        # A size means nothing without its material, which has an error of its own.
        return reader(as_text(raw), earlier["material"]) if "material" in earlier else None

    return Custom(label, read, "size", help=help)


def framing_size(text: str, of: Material) -> TimberSize | Shape:
    find, other = (
        (find_shape, find_timber_size) if isinstance(of, Steel) else (find_timber_size, find_shape)
    )
    try:
        return find(text)
    except CatalogError as error:
        with suppress(CatalogError):
            raise ValueError(f"{other(text).name} is not a size of {of.name}.") from error
        raise


def panel_thickness(text: str, of: Material) -> str:
    assert isinstance(of, Panel)
    return panel_section(of, text, "strong").name


def nail_size(text: str, _: Material) -> Nail:
    return find_nail(text)


def pile_size(text: str, of: Material) -> float | Shape:
    """A diameter in inches, or a steel shape."""
    kind = getattr(of, "kind", "")
    if kind == "point_bearing" or (kind == "friction" and text[0].isalpha()):
        return find_shape(text)
    if not 2 <= (diameter := parse_quantity(text, "in")) <= 60:
        raise ValueError("A pile's diameter is 2 to 60 in.")
    return diameter


class Member(Entry):
    name: Annotated[str, Text("Name", MAX_NAME_LENGTH)]
    type: str


class Allowable(Entry):
    bending: Annotated[float | None, Quantity("Bending", "psi", 50, 100_000)] = None
    shear: Annotated[float | None, Quantity("Shear", "psi", 10, 60_000)] = None
    bearing: Annotated[float | None, Quantity("Bearing", "psi", 50, 100_000)] = None
    compression: Annotated[float | None, Quantity("Compression", "psi", 50, 100_000)] = None
    E: Annotated[float | None, Quantity("E", "psi", 100_000, 31_000_000)] = None
    Emin: Annotated[float | None, Quantity("Emin", "psi", 50_000, 3_000_000)] = None


class Remaining(Entry):
    width: Annotated[
        float | None,
        Quantity("Sound width", "in", 0.1, 72, help="Of one ply, or of a flange less its holes"),
    ] = None
    depth: Annotated[float | None, Quantity("Sound depth", "in", 0.1, 72, help="Wood only")] = None
    flange: Annotated[
        float | None, Quantity("Flange thickness", "in", 0.02, 6, help="Steel only")
    ] = None
    web: Annotated[
        float | None, Quantity("Web or wall thickness", "in", 0.02, 6, help="Steel only")
    ] = None


Overrides = Annotated[
    Allowable,
    Group(
        "Allowable stresses",
        Allowable,
        rare=True,
        help="Fully adjusted values that replace the catalog's, such as a maker's for LVL. "
        "The engineer must accept each.",
    ),
]
Reduction = Annotated[
    float | None,
    Quantity("Reduction for used material", "%", 0, 90, rare=True, help="Off every stress"),
]


class Framed(Member):
    """A wood or steel member of constant section."""

    material: Annotated[
        Framing, material((Lumber, EngineeredWood, Steel), "Douglas Fir No. 2 or A36")
    ]
    size: Annotated[
        TimberSize | Shape, size(framing_size, "Such as 2x6, (2) 2x10, 6x14 full sawn or HP12x53")
    ]
    allowable: Overrides = Allowable()
    reduction: Reduction = None
    remaining: Annotated[
        Remaining,
        Group("What is left of a holed, damaged or corroded section", Remaining, rare=True),
    ] = Remaining()
    evidence: Annotated[
        str,
        Text(
            "Evidence of steel grade",
            rare=True,
            help="Such as a mill certificate. Without it, steel counts as A36 at most.",
        ),
    ] = ""


def width_of(size: TimberSize | Shape) -> float:
    """Across all its plies, as it stands."""
    return size.plies * (size.flange_width if isinstance(size, Shape) else size.actual("nds")[0])


def depth_of(size: TimberSize | Shape) -> float:
    return size.depth if isinstance(size, Shape) else size.actual("nds")[1]


def thickness_of(size: TimberSize | Shape) -> float:
    """The least that a nail must pass through to fasten one ply."""
    return size.web_thickness if isinstance(size, Shape) else min(size.actual("nds"))
