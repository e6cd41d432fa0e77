"""A result's working, arranged to be read straight through on paper.

On screen each check opens alone, so each repeats what it uses. Here a member states a figure once.
"""

from collections.abc import Iterable
from dataclasses import dataclass

from calcs.engine.result import Check, Result, Step, Value
from calcs.outline import Group, groups


@dataclass(frozen=True)
class Passage:
    """The lines that lead to one check or one value."""

    subject: Check | Value
    steps: list[Step]

    @property
    def check(self) -> Check | None:
        return self.subject if isinstance(self.subject, Check) else None


@dataclass(frozen=True)
class Sheet:
    """One member, or the design as a whole. `loads` are the lines that all its checks build on."""

    group: Group
    loads: list[Step]
    passages: list[Passage]


def sheets_of(result: Result) -> list[Sheet]:
    sheets = map(_sheet, groups(result))
    return [sheet for sheet in sheets if sheet.loads or sheet.passages]


def _sheet(group: Group) -> Sheet:
    stated: dict[str, Step] = {}
    loads = _unstated(group.steps, stated)
    checks = [Passage(check, _unstated(check.steps, stated)) for check in group.checks]
    checked, values = dict(stated), []
    for value in filter(lambda each: each.steps, group.values):
        *working, answer = value.steps
        steps = _unstated(working, stated)
        # A value that the checks have already worked out needs no passage of its own.
        if steps or not _repeats(answer, checked.get(answer.symbol)):
            stated[answer.symbol] = answer
            values.append(Passage(value, [*steps, answer]))
    return Sheet(group, loads, checks + values)


def _unstated(steps: Iterable[Step], stated: dict[str, Step]) -> list[Step]:
    """A symbol always means what the nearest line above says, so one that changes is restated."""
    fresh = []
    for step in steps:
        if not _repeats(step, stated.get(step.symbol)):
            stated[step.symbol] = step
            fresh.append(step)
    return fresh


def _repeats(step: Step, earlier: Step | None) -> bool:
    return (
        earlier is not None
        and (step.label, step.value, step.unit) == (earlier.label, earlier.value, earlier.unit)
        and step.numbers in ("", earlier.numbers)
    )
