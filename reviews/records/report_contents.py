"""What a report says. A decided revision is told as it stood at the decision."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from calcs.engine.result import Advice, Result
from calcs.outline import Finding, findings, title_of
from reviews.domain.plans import plan_warnings
from reviews.models import (
    Acknowledgment,
    Answer,
    Attachment,
    ChecklistAnswer,
    Comment,
    Condition,
    Decision,
    DroppedCondition,
    Event,
    EventKind,
    FileRole,
    Outcome,
    Review,
    Revision,
    RevisionDesign,
)
from reviews.records.calculation_sheets import Sheet, sheets_of
from reviews.records.stability import unchecked_stability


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
class Imposed:
    """A condition, and the checks that it `answers`, in words."""

    condition: Condition
    answers: Sequence[str]


@dataclass(frozen=True)
class Unchecked:
    """The stability items that the designs with these letters all leave unchecked."""

    letters: Sequence[str]
    items: Sequence[str]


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

    @property
    def approves(self) -> bool:
        """Whether it is an approval or, in a preview, the engineer recommends one."""
        latest = self.decision or self.review
        return latest is not None and latest.outcome != Outcome.RETURNED

    @property
    def returned_directly(self) -> bool:
        """By the engineer alone, as a project may allow."""
        if self.decision is None or self.review is None or self.approved:
            return False
        return self.decision.author_id == self.review.author_id

    @cached_property
    def conditions(self) -> list[Imposed]:
        if self.review is None:
            return []
        written = self.review.conditions.select_related("carried_from__review__revision")
        return [
            Imposed(each, [self._check_in_words(design, key) for design, key in each.checks])
            for each in written
        ]

    @cached_property
    def dropped(self) -> list[DroppedCondition]:
        if self.review is None:
            return []
        return list(self.review.dropped.select_related("condition__review__revision"))

    @cached_property
    def acknowledgments(self) -> list[Acknowledgment]:
        return list(self.review.acknowledgments.all()) if self.review else []

    @cached_property
    def answered_no(self) -> list[ChecklistAnswer]:
        return list(self.review.checklist.filter(answer=Answer.NO)) if self.review else []

    @cached_property
    def unchecked(self) -> list[Unchecked]:
        """Each item is told once, however many designs share it."""
        letters_of = defaultdict(list)
        for chapter in self.chapters:
            for item in dict.fromkeys(unchecked_stability(chapter.result)):
                letters_of[item].append(chapter.letter)
        items_of = defaultdict(list)
        for item, letters in letters_of.items():
            items_of[tuple(letters)].append(item)
        return [Unchecked(letters, items) for letters, items in items_of.items()]

    @property
    def has_other_unchecked(self) -> bool:
        results = (chapter.result for chapter in self.chapters)
        return any(len(each.not_checked) > len(unchecked_stability(each)) for each in results)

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

    @property
    def plans(self) -> list[Attachment]:
        return [each for each in self.attachments if each.role == FileRole.PLANS]

    @cached_property
    def plan_warnings(self) -> list[str]:
        return plan_warnings(self.revision)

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

    def _check_in_words(self, design: int, key: str) -> str:
        """`Ties: Tension`, with its design's letter where there are several."""
        chapter = next((each for each in self.chapters if each.entry.pk == design), None)
        if chapter is None:
            return key
        named = (*chapter.result.checks, *chapter.result.warnings)
        title = next((title_of(each) for each in named if each.key == key), key)
        return f"{title} (design {chapter.letter})" if len(self.chapters) > 1 else title


def _letter(index: int) -> str:
    """A to Z, then AA."""
    rounds, place = divmod(index, 26)
    return (_letter(rounds - 1) if rounds else "") + chr(ord("A") + place)


def _is_drawn(result: Result) -> bool:
    from calcs import drawings

    return bool(drawings.pressure_diagram(result) or drawings.section(result))


def _has_advice(result: Result) -> bool:
    return bool(result.claims) or result.advice not in (None, Advice())
