"""Quantities as people type them. Each is read rightly, or refused with the cause."""

from calcs.engine.quantities.formatting import feet_inches, format_quantity
from calcs.engine.quantities.lists import split_list
from calcs.engine.quantities.parsing import parse_quantity
from calcs.engine.quantities.plain import parse_count, parse_number, parse_switch
from calcs.engine.quantities.units import QuantityError

__all__ = [
    "QuantityError",
    "feet_inches",
    "format_quantity",
    "parse_count",
    "parse_number",
    "parse_quantity",
    "parse_switch",
    "split_list",
]
