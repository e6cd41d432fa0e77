"""One field's text: from the form to the document, back again, and as it was understood."""

import re
from contextlib import suppress

from calcs.editor.specs import chosen
from calcs.engine.fields import FieldSpec
from calcs.engine.inputs.sections import framing_size, panel_thickness
from calcs.engine.quantities import (
    QuantityError,
    feet_inches,
    format_quantity,
    parse_quantity,
    parse_switch,
    split_list,
)
from calcs.figures import figure_text, unit_text
from calcs.files.layout.lines import text_of
from materials.catalog import CatalogError, Panel, Piling, find_material
from materials.numerals import NUMBER, normalize

_BARE = re.compile(rf"[-+]?{NUMBER}")
_LONGEST_NUMBER = 40


def is_bare(text: str) -> bool:
    return len(text) <= _LONGEST_NUMBER and _BARE.fullmatch(normalize(text)) is not None


def with_unit(text: str, unit: str) -> str:
    """A bare number takes the unit that is shown beside its field."""
    return f"{text} {unit}" if unit and is_bare(text) else text


def value_of(text: str, spec: FieldSpec) -> object:
    """What the document holds for this text. None leaves the key out."""
    if not (text := text.strip()):
        return None
    if spec.control == "switch" and text in ("yes", "no"):
        return text == "yes"
    if spec.control == "quantities":
        with suppress(QuantityError):
            items = [with_unit(item, spec.unit) for item in split_list(text)]
            if len(items) > 1 or (items and text.startswith("[")):
                return items
    return with_unit(text, spec.unit)


def field_text(value: object, spec: FieldSpec) -> str:
    """What the field shows for a stored value. `value_of` reads it back."""
    text = text_of(value)
    if spec.control == "switch" and text:
        with suppress(QuantityError):
            return text_of(parse_switch(text))
    if spec.choices:
        return chosen(text, dict(spec.choices)) or text
    number = text.removesuffix(f" {spec.unit}")
    return number if spec.unit and is_bare(number) else text


def echo_of(value: object, spec: FieldSpec) -> str:
    """The value as understood. Empty where there is nothing to say, or the engine has an error."""
    with suppress(QuantityError, CatalogError):
        if value and spec.control == "material":
            return find_material(text_of(value)).name
        if value and spec.unit:
            items = value if isinstance(value, list) else [value]
            amounts = [parse_quantity(item, spec.unit) for item in items]
            return "; ".join(_written(amount, spec.unit, len(items) == 1) for amount in amounts)
    return ""


def size_echo(size: object, material: object) -> str:
    """The catalog's name for a beam's, a post's or a panel's size."""
    with suppress(ValueError, CatalogError):
        of = find_material(text_of(material))
        if size and isinstance(of, Panel):
            return panel_thickness(text_of(size), of)
        if size and not isinstance(of, Piling):
            return framing_size(text_of(size), of).name
    return ""


def _written(amount: float, unit: str, alone: bool) -> str:
    text = format_quantity(amount, unit)
    if alone and unit == "in" and amount >= 24:
        return f"{text} ({feet_inches(amount)})"
    if alone and unit == "ft" and not text.endswith("ft"):
        return f"{figure_text(amount)} ft ({text})"
    return text.replace(f" {unit}", f" {unit_text(unit)}")
