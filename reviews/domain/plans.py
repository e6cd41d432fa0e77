"""Whether a revision's plans have kept up with its designs."""

from collections import Counter

from reviews.domain.comparing import InputChange, compare, previous_revision
from reviews.models import Attachment, FileRole, Revision
from reviews.models.choices import ONCE_APPROVED


def plan_warnings(revision: Revision) -> list[str]:
    """For the contractor before submitting, and the reviewers after. None blocks anything."""
    plans = list(revision.attachments.filter(role=FileRole.PLANS).select_related("file"))
    spelled = {each.file.name.casefold(): each.file.name for each in plans}
    namesakes = [
        f"{count} plan files are named “{spelled[name]}”. They could be mixed up at the site."
        for name, count in Counter(each.file.name.casefold() for each in plans).items()
        if count > 1
    ]
    return [*namesakes, *_left_behind(revision, plans)]


def _left_behind(revision: Revision, plans: list[Attachment]) -> list[str]:
    before = previous_revision(revision)
    if before is None or not plans:
        return []
    earlier = set(before.attachments.values_list("role", "file__sha256"))
    kept = [each for each in plans if (each.role, each.file.sha256) in earlier]
    if not kept:
        return []
    comparison = compare(before, revision)
    since = f"revision {before.number}"
    warnings = []
    if len(kept) == len(plans):
        drawn_for = _first_with_these_plans(before)
        changes = comparison if drawn_for == before else compare(drawn_for, revision)
        if any(
            each.change in ("added", "removed") or _is_redesigned(each.inputs)
            for each in changes.designs
        ):
            changed = f"The design has changed since revision {drawn_for.number}"
            warnings.append(f"{changed}, but the plans have not.")
    for change in comparison.files:
        new = change.after
        if new is None or change.change == "unchanged":
            continue
        namesake = any(each.file.name.casefold() == new.file.name.casefold() for each in kept)
        if namesake and new.role != FileRole.PLANS:
            role = new.get_role_display()
            warnings.append(f"“{new.label}” has the plans' name, but is filed under {role}.")
        elif new.role == FileRole.PLANS and change.change == "added":
            old = ", ".join(f"“{each.label}”" for each in kept)
            warnings.append(
                f"“{new.label}” was added beside the plans of {since}: {old}. "
                "An approval would cover both."
            )
    return warnings


def _is_redesigned(inputs: list[InputChange]) -> bool:
    """A new title, or the agency's change of criteria, is nothing that the plans would show."""
    return any(each.member or each.field not in ("title", "criteria") for each in inputs)


def _first_with_these_plans(revision: Revision) -> Revision:
    """Going back no further than an approval, which accepted the plans with its design."""
    while revision.state not in ONCE_APPROVED:
        before = previous_revision(revision)
        if before is None or _plans(before) != _plans(revision):
            break
        revision = before
    return revision


def _plans(revision: Revision) -> set[str]:
    plans = revision.attachments.filter(role=FileRole.PLANS)
    return set(plans.values_list("file__sha256", flat=True))
