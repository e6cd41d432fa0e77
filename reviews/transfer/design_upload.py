"""Designs from a file into a draft: all of them, or none."""

from dataclasses import replace
from functools import partial
from typing import IO

from accounts.models import User
from calcs.designs import check_document
from calcs.files.problems import Problem, quoted
from calcs.files.reading import CheckedFile, check_file
from formcheck.errors import RuleBrokenError
from reviews.domain.acting import acting
from reviews.domain.designs import add_design, update_design
from reviews.domain.permissions import authorize
from reviews.models import Revision, RevisionDesign


def check_upload(revision: Revision, name: str, file: IO[bytes], *, actor: User) -> CheckedFile:
    """Under the project's criteria. Stores nothing."""
    authorize(revision, "edit", actor=actor)
    criteria = revision.submittal.project.criteria
    checked = check_file(name, file, partial(check_document, criteria=criteria))
    named = {str(design.document.get("criteria") or criteria) for design in checked.designs}
    notices = [
        Problem(f"The file names the criteria {quoted(other)}. The project's, {criteria}, apply.")
        for other in sorted(named - {criteria})
    ]
    return replace(checked, notices=[*checked.notices, *notices])


def namesakes(revision: Revision, checked: CheckedFile) -> list[RevisionDesign | None]:
    """For each design in the file, the draft's one design of the same title, if it has one."""
    titles = [design.result.title for design in checked.designs]
    entries = list(revision.designs.select_related("design").defer("design__stored_result"))
    matches = [[entry for entry in entries if entry.design.title == title] for title in titles]
    return [
        found[0] if title and len(found) == titles.count(title) == 1 else None
        for title, found in zip(titles, matches, strict=True)
    ]


def save_upload(
    revision: Revision, checked: CheckedFile, *, actor: User, replacing: bool = False
) -> list[RevisionDesign]:
    if checked.problems:
        raise RuleBrokenError({"file": " ".join(map(str, checked.problems))})
    with acting(revision, "edit", actor):
        return [
            update_design(entry, design.document, actor=actor)
            if entry and replacing
            else add_design(revision, design.document, actor=actor)
            for design, entry in zip(checked.designs, namesakes(revision, checked), strict=True)
        ]
