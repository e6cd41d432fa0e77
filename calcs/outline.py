"""A result arranged for reading: by member, and with what needs attention picked out."""

import zlib
from dataclasses import dataclass

from django.utils.text import slugify

from calcs.engine.result import (
    WARNINGS_TO_DISPOSE,
    Check,
    DraftCondition,
    MemberSummary,
    Named,
    Result,
    Step,
    Value,
)


@dataclass(frozen=True)
class Group:
    """What belongs to one member, or with no `summary` to the design as a whole."""

    name: str
    summary: MemberSummary | None
    checks: tuple[Check, ...]
    values: tuple[Value, ...]
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Finding:
    """An exception, which needs the engineer's disposition, or a warning, which does not."""

    key: str
    status: str
    title: str
    text: str
    is_exception: bool
    check: Check | None = None


def groups(result: Result) -> list[Group]:
    """The design as a whole, then each member in load-path order."""
    summaries = {member.name: member for member in result.members}
    named = (*result.checks, *result.values)
    found = []
    for name in dict.fromkeys([None, *summaries, *(each.member for each in named)]):
        summary = summaries.get(name or "")
        values = tuple(value for value in result.values if value.member == name)
        steps = summary.steps if summary else () if name else result.steps
        checks = result.checks_of(name)
        if summary or checks or values or steps:
            found.append(Group(name or "Whole design", summary, checks, values, steps))
    return found


def findings(result: Result) -> list[Finding]:
    """Exceptions, worst first, then the other warnings."""
    checks = {check.key: check for check in result.checks}
    short = [checks[each.key] for each in result.exceptions if each.status != "warning"]
    warnings = sorted(result.warnings, key=lambda each: each.name not in WARNINGS_TO_DISPOSE)
    return [
        *(Finding(c.key, c.status, title_of(c), c.message, True, c) for c in short),
        *(
            Finding(w.key, "warning", w.member or "", w.message, w.name in WARNINGS_TO_DISPOSE)
            for w in warnings
        ),
    ]


def draft_conditions(result: Result) -> list[DraftCondition]:
    """Those that are only advice, unlike the ones on which the result depends."""
    drafted = result.advice.conditions if result.advice else ()
    return [condition for condition in drafted if condition not in result.conditions]


def title_of(named: Named) -> str:
    """`Joists: Bending`."""
    label = named.label if isinstance(named, Check | Value) else named.name.replace("_", " ")
    label = label[:1].upper() + label[1:]
    return f"{named.member}: {label}" if named.member else label


def anchor(key: str, prefix: object = "") -> str:
    """An element id. The checksum parts names that differ only in what a slug drops."""
    return f"{prefix or 'result'}-{slugify(key.replace('/', ' '))}-{zlib.crc32(key.encode()):x}"
