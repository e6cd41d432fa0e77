"""A result arranged for reading: by member, and with what needs attention picked out."""

import zlib
from collections import defaultdict
from dataclasses import dataclass, replace

from django.utils.text import slugify

from calcs.engine.result import (
    BEST_TO_WORST,
    WARNINGS_TO_DISPOSE,
    Caution,
    Check,
    DraftCondition,
    MemberSummary,
    Named,
    Question,
    Result,
    Step,
    Value,
)

_WORST_FIRST = (*reversed(BEST_TO_WORST), "warning")
# Where a warning's name does not read well. They follow a member's name, as a check's label does.
_WARNING_LABELS = {
    "overridden": "overridden value",
    "inconsistent": "inconsistent dimensions",
    "nds_exceeded": "over the NDS limit",
    "no_nds_values": "no NDS values",
    "aisc_exceeded": "over the AISC limit",
    "short_span_shear": "shear on a short span",
    "middle_support": "load on a middle support",
    "point_loads": "crossing members as point loads",
    "partial_load": "partial loading",
}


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
    """An exception, which needs the engineer's disposition, or a warning, which does not.

    `check` is the one with its key, which may pass. `questions` are those that `text` asks.
    """

    key: str
    status: str
    title: str
    text: str
    is_exception: bool
    check: Check | None = None
    questions: tuple[Question, ...] = ()

    @property
    def rank(self) -> tuple[int, float]:
        """Sorts the worst first: by status, then by ratio."""
        ratio = self.check.ratio if self.check else None
        return _WORST_FIRST.index(self.status), -(ratio or 0.0)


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
    """Exceptions, worst first and one to a key, then the other warnings.

    A question is printed in the first finding that asks it, or else stands alone.
    """
    found, asked_at = [], dict[str, str]()
    for finding, subject in (*_exceptions(result), *_other_warnings(result)):
        text, fresh = finding.text, []
        for question in questions_of(result, replace(subject, message=text)):
            if question.field in asked_at:
                pointer = f"See the question at {asked_at[question.field]}."
                asking = question.text if question.text in text else _stem(question)
                text = text.replace(asking, pointer if finding.is_exception else "")
            else:
                asked_at[question.field] = finding.title
                fresh.append(question)
        if text.strip() or finding.is_exception:
            found.append(replace(finding, text=text.strip(), questions=tuple(fresh)))
    return found + [
        Finding(each.field, "warning", _member_asked(result, each), each.text, False, None, (each,))
        for each in result.questions
        if each.field not in asked_at
    ]


def _exceptions(result: Result) -> list[tuple[Finding, Check | Caution]]:
    """One disposition answers a check and a warning that share a key, so they are told as one."""
    checks = {check.key: check for check in result.checks}
    subjects = {warning.key: warning for warning in result.warnings} | checks
    found: dict[str, Finding] = {}
    for each in result.exceptions:
        title = title_of(subjects[each.key])
        first = found.get(each.key, Finding(each.key, each.status, title, "", True))
        text = f"{first.text} {each.text}"
        found[each.key] = replace(first, text=text, check=checks.get(each.key))
    worst_first = sorted(found.values(), key=lambda finding: finding.rank)
    return [(finding, subjects[finding.key]) for finding in worst_first]


def _other_warnings(result: Result) -> list[tuple[Finding, Caution]]:
    return [
        (Finding(warning.key, "warning", warning.member or "", warning.message, False), warning)
        for warning in result.warnings
        if warning.name not in WARNINGS_TO_DISPOSE
    ]


def questions_of(result: Result, subject: Check | Caution) -> list[Question]:
    """The questions that its message asks. Of several that read alike, it asks the closest."""

    def closeness(question: Question) -> tuple[bool, bool]:
        is_own = _member_asked(result, question) == (subject.member or "")
        return question.text in subject.message, is_own

    alike = defaultdict(list)
    for question in result.questions:
        if _stem(question) in subject.message:
            alike[_stem(question)].append(question)
    return [max(questions, key=closeness) for questions in alike.values()]


def _stem(question: Question) -> str:
    """Without the ratio that follows it, which differs from check to check."""
    return "".join(question.text.partition("?")[:2])


def _member_asked(result: Result, question: Question) -> str:
    paths = {f"members.{index}.": member.name for index, member in enumerate(result.members)}
    return next((name for path, name in paths.items() if question.field.startswith(path)), "")


def draft_conditions(result: Result) -> list[DraftCondition]:
    """Those that are only advice, unlike the ones on which the result depends."""
    drafted = result.advice.conditions if result.advice else ()
    return [condition for condition in drafted if condition not in result.conditions]


def label_for(name: str) -> str:
    """The name of a check or a warning, in words."""
    return _WARNING_LABELS.get(name, name.replace("_", " "))


def title_of(named: Named) -> str:
    """`Joists: Bending`."""
    label = named.label if isinstance(named, Check | Value) else label_for(named.name)
    label = label[:1].upper() + label[1:]
    return f"{named.member}: {label}" if named.member else label


def anchor(key: str, prefix: object = "") -> str:
    """An element id. The checksum parts names that differ only in what a slug drops."""
    return f"{prefix or 'result'}-{slugify(key.replace('/', ' '))}-{zlib.crc32(key.encode()):x}"
