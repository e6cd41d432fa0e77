"""Whether a revision's plans have kept up with its designs."""

from reviews.domain.comparing import InputChange, compare, previous_revision
from reviews.models import FileRole, Revision


def plan_warnings(revision: Revision) -> list[str]:
    """For the contractor before submitting, and the reviewers after. None blocks anything."""
    before = previous_revision(revision)
    plans = list(revision.attachments.filter(role=FileRole.PLANS).select_related("file"))
    if before is None or not plans:
        return []
    earlier = set(before.attachments.values_list("role", "file__sha256"))
    kept = [each for each in plans if (each.role, each.file.sha256) in earlier]
    if not kept:
        return []
    comparison = compare(before, revision)
    since = f"revision {before.number}"
    warnings = []
    if len(kept) == len(plans) and any(
        each.change in ("added", "removed") or _is_redesigned(each.inputs)
        for each in comparison.designs
    ):
        warnings.append(f"The design has changed since {since}, but the plans have not.")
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
