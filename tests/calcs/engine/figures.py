"""Running designs, and reading figures from their results."""

import csv
from functools import cache
from pathlib import Path

import yaml

from calcs.engine.check import check_design
from calcs.engine.documents import with_changes

HERE = Path(__file__).parent
EXAMPLES = HERE.parents[2] / "examples"
EXAMPLE_NAMES = sorted(path.stem for path in EXAMPLES.glob("*.yaml"))


@cache
def _example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def example(name, changes=None):
    """A fresh copy of the document. A change to None takes the key out."""
    return with_changes(with_changes(_example(name), changes or {}), {})


def checked(document, **options):
    result = check_design(document, **options)
    assert not result.errors
    assert "calculation" not in [check.name for check in result.checks]
    return result


def alone(member, criteria="mndot", **design):
    """The result of one member, named M."""
    members = [{"name": "M", **member}]
    return checked({"kind": "members", "criteria": criteria, "members": members, **design})


def check_of(result, key):
    return next(check for check in result.checks if check.key == key)


def figure_of(result, key):
    """A check's demand, its capacity after `:allowed`, or a value."""
    key, _, allowed = key.partition(":")
    for check in result.checks:
        if check.key == key:
            return check.capacity if allowed else check.demand
    return next(value.value for value in result.values if value.key == key)


def warned(result):
    return {warning.key for warning in result.warnings}


def exceptions_of(result):
    return {each.key for each in result.exceptions}


def refused(document):
    result = check_design(document)
    assert result.status == "invalid"
    return {error.field: error.message for error in result.errors}


def table(name):
    """Each cell as (row heading, column heading, printed figure or None for a dash)."""
    with (HERE / "tables" / f"{name}.csv").open(encoding="utf-8") as file:
        head, *rows = csv.reader(file)
    return [
        (float(row[0]), column, None if cell == "-" else float(cell))
        for row in rows
        for column, cell in zip(head[1:], row[1:], strict=True)
        if cell
    ]
