"""A revision's designs arranged for the review page, with the worst of everything first."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from calcs.engine.result import Reference, Result
from calcs.outline import Finding, findings, label_for
from reviews.domain.designs import SEVERITY
from reviews.models import Comment, Review, Revision, RevisionDesign
from reviews.pages.finding import design_anchor


@dataclass(frozen=True)
class DesignPanel:
    entry: RevisionDesign
    result: Result

    @property
    def prefix(self) -> str:
        return design_anchor(self.entry.pk)


@dataclass(frozen=True)
class Flag:
    """`reason` is the engineer's disposition, where there is one that the reader may see."""

    panel: DesignPanel
    finding: Finding
    reason: str


@dataclass(frozen=True)
class Summary:
    """What governs across all the designs."""

    panels: list[DesignPanel]
    exceptions: list[Flag]
    warnings: list[Flag]

    @property
    def conditional(self) -> list[DesignPanel]:
        return [panel for panel in self.panels if panel.result.conditions]

    @property
    def unconfirmed(self) -> list[Reference]:
        used = (reference for panel in self.panels for reference in panel.result.unconfirmed)
        return list(dict.fromkeys(used))

    @property
    def not_checked(self) -> list[str]:
        omitted = (omission for panel in self.panels for omission in panel.result.not_checked)
        return list(dict.fromkeys(omitted))


def panels_of(revision: Revision) -> list[DesignPanel]:
    entries = revision.designs.select_related("design")
    return [DesignPanel(entry, entry.design.result) for entry in entries]


def summarize(panels: list[DesignPanel], review: Review | None) -> Summary:
    given = review.dispositions.all() if review else ()
    reasons = {(each.design_id, each.key): each.reason for each in given}
    worst_first = sorted(
        panels, key=lambda each: _rank(each.result.status, each.entry.design.ratio)
    )
    flags = [
        Flag(panel, finding, reasons.get((panel.entry.pk, finding.key), ""))
        for panel in worst_first
        for finding in findings(panel.result)
    ]
    flags.sort(key=lambda flag: flag.finding.rank)
    return Summary(
        worst_first,
        exceptions=[flag for flag in flags if flag.finding.is_exception],
        warnings=[flag for flag in flags if not flag.finding.is_exception],
    )


def check_in_words(key: str) -> str:
    """`Joists/rolling_shear` reads `Joists, rolling shear`."""
    member, _, subject = key.rpartition("/")
    return f"{member}, {label_for(subject)}" if member else label_for(subject)


def threads_by_subject(threads: Iterable[Comment]) -> dict[tuple[int, str, str], list[Comment]]:
    """Keyed by design, member and check, the last two blank where the comment names none."""
    found = defaultdict(list)
    for thread in threads:
        if thread.design_id:
            found[thread.design_id, thread.member, thread.check_name].append(thread)
    return dict(found)


def _rank(status: str, ratio: float | None) -> tuple[int, float]:
    """Sorts the worst design first."""
    return -SEVERITY.index(status) if status in SEVERITY else 0, -(ratio or 0.0)
