"""The fastest safe pour rate of a stored form, for the concrete that arrives on the day."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from calcs.checking import check_document
from calcs.criteria_sets.lookup import criteria_for
from calcs.engine.documents import Document, tidied
from calcs.engine.inputs.kinds import FORMS
from calcs.engine.result import PourLimit
from calcs.models import Design
from formcheck.errors import RuleBrokenError
from materials.products import approved_products

if TYPE_CHECKING:
    from calcs.engine.inputs.designs import Pour

TODAYS_KEYS = (
    "temperature",
    "slump",
    "slag",
    "fly_ash",
    "unit_weight",
    "vibration_depth",
    "retarder",
    "other_cement",
    "self_consolidating",
    "pumped_from_bottom",
)


def limit_for_today(design: Design, today: Mapping[str, object], criteria: str = "") -> PourLimit:
    """A key that `today` lacks keeps the design's value, and None clears it.

    `criteria` names a set to use in place of the design's own.
    """
    from calcs.engine.advice.pour import pour_limit

    if design.kind not in FORMS or design.status == "invalid":
        raise RuleBrokenError({"design": "Only a finished wall or column form has a pour rate."})
    errors = {key: "This cannot be changed on the day." for key in today if key not in TODAYS_KEYS}
    if not str(today.get("temperature") or "").strip():
        errors["temperature"] = "Enter the temperature of the concrete."
    document = with_concrete(design, today)
    criteria = criteria or design.criteria
    refused = check_document(document, criteria=criteria).errors
    errors = {error.field.removeprefix("pour."): error.message for error in refused} | errors
    if errors:
        raise RuleBrokenError(errors)
    rules = criteria_for(criteria)
    products = approved_products()
    return pour_limit(document, criteria=rules, products=products, planned=design.document)


def concrete_for_today(design: Design, today: Mapping[str, object]) -> "Pour":
    """The day's concrete as the engine reads it, once `limit_for_today` has accepted it."""
    from calcs.engine.inputs.designs import Form
    from calcs.engine.parsing import parse_design

    form = parse_design(with_concrete(design, today), own_criteria=False)
    assert isinstance(form, Form)
    return form.pour


def with_concrete(design: Design, today: Mapping[str, object]) -> Document:
    document = tidied(design.document)
    document["pour"] = tidied({**document["pour"], **today})
    return document
