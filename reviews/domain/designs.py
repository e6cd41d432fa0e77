"""The designs in a draft."""

from collections.abc import Iterable, Mapping, Sequence

from django.db.models import QuerySet

from accounts.models import User
from calcs.designs import save_design
from calcs.engine.result import BEST_TO_WORST
from calcs.models import Design
from formcheck.errors import RuleBrokenError, WrongStateError
from formcheck.limits import MAX_DESIGNS_PER_REVISION
from reviews.domain.acting import acting
from reviews.domain.history import record
from reviews.models import EventKind, Revision, RevisionDesign

SEVERITY = (*BEST_TO_WORST, "invalid")


def designs_of(revision: Revision) -> QuerySet[RevisionDesign]:
    return revision.designs.select_related("design").prefetch_related("design__members")


def current_ids(entries: Sequence[RevisionDesign]) -> dict[int, int]:
    """A design that was carried over also answers to the ids that it had before."""
    by_lineage = {entry.lineage: entry.pk for entry in entries}
    kin = RevisionDesign.objects.filter(lineage__in=by_lineage).values_list("pk", "lineage")
    return {pk: by_lineage[lineage] for pk, lineage in kin}


def add_design(
    revision: Revision,
    document: Mapping[str, object],
    *,
    actor: User,
    allow_unfinished: bool = False,
) -> RevisionDesign:
    """Checks the design under the project's criteria, whatever the document names."""
    with acting(revision, "edit", actor):
        if revision.designs.count() >= MAX_DESIGNS_PER_REVISION:
            raise RuleBrokenError(
                {"design": f"A revision holds at most {MAX_DESIGNS_PER_REVISION} designs."}
            )
        criteria = revision.submittal.project.criteria
        design = save_design(None, document, criteria=criteria, allow_unfinished=allow_unfinished)
        entry = revision.designs.create(design=design)
        _note_change(revision, EventKind.DESIGN_ADDED, "added", design, actor)
    return entry


def update_design(
    entry: RevisionDesign,
    document: Mapping[str, object],
    *,
    actor: User,
    version: int | None = None,
    allow_unfinished: bool = False,
) -> RevisionDesign:
    """`version` is the one that the edit started from; if it is stale, nothing is overwritten."""
    revision = entry.revision
    with acting(revision, "edit", actor):
        entry.design = save_design(
            _still_there(entry),
            document,
            criteria=revision.submittal.project.criteria,
            version=version,
            allow_unfinished=allow_unfinished,
        )
        _note_change(revision, EventKind.DESIGN_CHANGED, "changed", entry.design, actor)
    return entry


def remove_design(entry: RevisionDesign, *, actor: User) -> None:
    revision = entry.revision
    with acting(revision, "edit", actor):
        design = _still_there(entry)
        revision.designs.filter(pk=entry.pk).delete()
        Design.objects.filter(pk=design.pk).delete()
        _note_change(revision, EventKind.DESIGN_REMOVED, "removed", design, actor)


def splice_members(
    entry: RevisionDesign,
    start: int,
    stop: int,
    members: Sequence[Mapping[str, object]],
    *,
    actor: User,
    version: int | None = None,
    allow_unfinished: bool = False,
) -> RevisionDesign:
    """Put `members` in place of those from `start` up to `stop`: to add, replace or remove one."""
    spliced = members_of(entry)
    spliced[start:stop] = members
    return update_design(
        entry,
        entry.design.document | {"members": spliced},
        actor=actor,
        version=entry.design.version if version is None else version,
        allow_unfinished=allow_unfinished,
    )


def members_of(entry: RevisionDesign) -> list[object]:
    return [member.entry for member in entry.design.members.all()]


def summarize(revision: Revision) -> None:
    """Bring a draft's status and governing ratio up to date with its designs."""
    rows = revision.designs.values_list("design__status", "design__ratio")
    revision.status, revision.ratio = _governing(rows)
    revision.save(update_fields=["status", "ratio"])


def _governing(designs: Iterable[tuple[str, float | None]]) -> tuple[str, float | None]:
    return max(
        designs, key=lambda each: (SEVERITY.index(each[0]), each[1] or 0.0), default=("", None)
    )


def _still_there(entry: RevisionDesign) -> Design:
    design = Design.objects.filter(entry=entry.pk).first()
    if design is None:
        raise WrongStateError("Someone else has removed this design.")
    return design


def _note_change(
    revision: Revision, kind: EventKind, verb: str, design: Design, actor: User
) -> None:
    summarize(revision)
    record(revision, kind, f"{verb} the design “{design}”", actor=actor, data={"design": design.pk})
