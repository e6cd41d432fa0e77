"""What a report says. A decided revision is told as it stood at the decision."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from calcs.engine.result import Advice, Result
from calcs.outline import Finding, findings
from reviews.models import (
    Attachment,
    Comment,
    Condition,
    Decision,
    Event,
    EventKind,
    Outcome,
    Review,
    Revision,
    RevisionDesign,
)
from reviews.records.calculation_sheets import Sheet, sheets_of


@dataclass(frozen=True)
class Chapter:
    """One design. Its letter names it throughout the report."""

    letter: str
    entry: RevisionDesign
    result: Result

    @property
    def sheets(self) -> list[Sheet]:
        return sheets_of(self.result)

    @property
    def is_clean(self) -> bool:
        return self.result.status == "pass" and not self.result.exceptions


@dataclass(frozen=True)
class Disposed:
    chapter: Chapter
    finding: Finding
    reason: str


@dataclass(frozen=True)
class Section:
    """`name` is its template; one with `chapters` is repeated for each."""

    name: str
    title: str
    chapters: Sequence[Chapter] = ()


@dataclass(frozen=True)
class Report:
    """`review` is None where there is none yet, or the reader of a preview may not see it."""

    revision: Revision
    review: Review | None
    decision: Decision | None
    short: bool

    @cached_property
    def chapters(self) -> list[Chapter]:
        entries = self.revision.designs.select_related("design").prefetch_related("design__members")
        return [
            Chapter(_letter(index), entry, entry.design.result)
            for index, entry in enumerate(entries)
        ]

    @property
    def has_working(self) -> bool:
        return not self.short

    @property
    def approved(self) -> bool:
        return self.decision is not None and self.decision.outcome != Outcome.RETURNED

    @cached_property
    def conditions(self) -> list[Condition]:
        return list(self.review.conditions.all()) if self.review else []

    @cached_property
    def exceptions(self) -> list[Disposed]:
        given = self.review.dispositions.all() if self.review else ()
        reasons = {(each.design_id, each.key): each.reason for each in given}
        return [
            Disposed(chapter, finding, reasons.get((chapter.entry.pk, finding.key), ""))
            for chapter in self.chapters
            for finding in findings(chapter.result)
            if finding.is_exception
        ]

    @property
    def failing_count(self) -> int:
        return sum(each.finding.status == "fail" for each in self.exceptions)

    @property
    def clean_count(self) -> int:
        return sum(chapter.is_clean for chapter in self.chapters)

    @property
    def has_unconfirmed(self) -> bool:
        return any(chapter.result.unconfirmed for chapter in self.chapters)

    @cached_property
    def attachments(self) -> list[Attachment]:
        return list(self.revision.attachments.select_related("file"))

    @cached_property
    def comments(self) -> list[Comment]:
        shared = self.revision.comments.filter(internal=False)
        if self.decision:
            shared = shared.filter(created_at__lte=self.decision.created_at)
        return list(shared.select_related("attachment__file", "design__design", "parent"))

    @cached_property
    def history(self) -> list[Event]:
        events = Event.objects.shared().filter(
            submittal=self.revision.submittal, revision__number__lte=self.revision.number
        )
        if decided := events.filter(revision=self.revision, kind=EventKind.DECIDED).first():
            events = events.filter(pk__lte=decided.pk)
        return list(events.select_related("revision"))

    @cached_property
    def sections(self) -> list[Section]:
        checked = [chapter for chapter in self.chapters if chapter.result.status != "invalid"]
        advised = [chapter for chapter in checked if _has_advice(chapter.result)]
        by_design = (
            Section("summary", "Summary of checks", self.chapters),
            Section("drawings", "Drawings", [each for each in checked if _is_drawn(each.result)]),
            Section("calculations", "Worked calculations", () if self.short else checked),
            Section("basis", "Assumptions, and what was not checked", checked),
            Section("advice", "Advice", advised),
        )
        return [
            *(section for section in by_design if section.chapters),
            Section("review", "Submission and review"),
            Section("files", "Files"),
            Section("history", "History"),
        ]


def _letter(index: int) -> str:
    """A to Z, then AA."""
    rounds, place = divmod(index, 26)
    return (_letter(rounds - 1) if rounds else "") + chr(ord("A") + place)


def _is_drawn(result: Result) -> bool:
    from calcs import drawings

    return bool(drawings.pressure_diagram(result) or drawings.section(result))


def _has_advice(result: Result) -> bool:
    return bool(result.claims) or result.advice not in (None, Advice())
