"""A checked file as a table for the terminal."""

import textwrap
from collections.abc import Iterable, Iterator, Sequence

from calcs.engine.result import Advice, Question, Result
from calcs.figures import figure_text, ratio_text
from calcs.files.layout.lines import text_of
from calcs.files.reading import CheckedFile
from calcs.outline import Finding, findings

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
        caveat = ", with exceptions" if result.status == "pass" and result.exceptions else ""
        yield f"{name}{which}: {result.status.upper()}{caveat}"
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
    found = findings(result)
    yield from _section("Exceptions", (_finding(each) for each in found if each.is_exception))
    yield from _section("Warnings", (_finding(each) for each in found if not each.is_exception))
    yield from _section("To answer the questions", map(_answers, result.questions))
    yield from _section("This result depends on", (each.text for each in result.conditions))
    yield from _section(
        "Suggested changes", (fix.text for fix in (result.advice or Advice()).fixes)
    )
    unconfirmed = (f"{each.label} ({each.source})" for each in result.unconfirmed)
    yield from _section("Values not confirmed against their source", unconfirmed)
    yield from _section("Not checked", result.not_checked)


def _finding(finding: Finding) -> str:
    fields = "".join(f" [{question.field}]" for question in finding.questions)
    return f"{finding.title}. {finding.text}{fields}" if finding.title else finding.text + fields


def _answers(question: Question) -> str:
    """The keys that each answer sets, and its label where that says more than the value does."""
    options = []
    for answer in question.answers:
        changes = " and ".join(f"{key} to {text_of(new)}" for key, new in answer.changes.items())
        is_plain = answer.label.lower().startswith(tuple(map(str, answer.changes.values())))
        options.append(changes if is_plain else f"{changes} ({answer.label})")
    return f"Set {', or '.join(options) or question.field}."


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
