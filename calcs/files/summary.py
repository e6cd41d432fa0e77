"""A checked file as a table for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from calcs.engine.result import Advice, Result
from calcs.figures import figure_text, ratio_text
from calcs.files.reading import CheckedFile

_WIDTH = 100


def summary_of(name: str, checked: CheckedFile) -> str:
    lines = list(_lines(name, checked))
    # A name in a design must not be able to move the cursor over a failing line.
    return "\n".join("".join(c if c.isprintable() else " " for c in line) for line in lines)


def _lines(name: str, checked: CheckedFile) -> Iterator[str]:
    if checked.fault:
        yield f"{name}: INVALID"
        yield from _section("Errors", [str(checked.fault)])
    for number, design in enumerate(checked.designs, start=1):
        result = design.result
        which = f", design {number} of {len(checked.designs)}" if len(checked.designs) > 1 else ""
        yield from [""] * (number > 1)
        yield f"{name}{which}: {result.status.upper()}"
        errors = (f"{e.message} [{e.field}]" if e.field else e.message for e in result.errors)
        yield from _section("Errors", errors)
        if not result.errors:
            yield from _result(result)
    yield from _section("Notes on the file", map(str, checked.notices))


def _result(result: Result) -> Iterator[str]:
    yield f"{result.title or 'Untitled'} ({result.kind}, {result.criteria})"
    checks = [
        (
            *(check.member or "Design", check.label),
            *(figure_text(check.demand), figure_text(check.capacity), check.unit),
            *(
                ratio_text(check.ratio),
                check.status if check.status == "pass" else check.status.upper(),
            ),
        )
        for check in result.checks
    ]
    header = ("Member", "Check", "Demand", "Capacity", "Unit", "Ratio", "Status")
    yield from _table([header, *checks], numeric={2, 3, 5})
    values = [
        (value.member or "Design", value.label, value.text or figure_text(value.value), value.unit)
        for value in result.values
    ]
    if values:
        yield from _table([("Member", "Figure", "Value", "Unit"), *values], numeric={2})
    short = (f"{check.key}: {check.message}" for check in result.checks if check.status != "pass")
    yield from _section("Exceptions", short)
    yield from _section("Warnings", (f"{each.key}: {each.message}" for each in result.warnings))
    yield from _section(
        "Suggested changes", (fix.text for fix in (result.advice or Advice()).fixes)
    )
    unconfirmed = (f"{each.label} ({each.source})" for each in result.unconfirmed)
    yield from _section("Values not confirmed against their source", unconfirmed)
    yield from _section("Not checked", result.not_checked)


def _table(rows: Sequence[Sequence[str]], numeric: set[int]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    yield ""
    for row in (rows[0], ["-" * width for width in widths], *rows[1:]):
        cells = (
            text.rjust(width) if at in numeric else text.ljust(width)
            for at, (text, width) in enumerate(zip(row, widths, strict=True))
        )
        yield f"  {'  '.join(cells)}".rstrip()


def _section(heading: str, items: Iterable[str]) -> Iterator[str]:
    for index, item in enumerate(items):
        if not index:
            yield from ("", f"  {heading}")
        yield from textwrap.wrap(item, _WIDTH, initial_indent="  - ", subsequent_indent="    ")
