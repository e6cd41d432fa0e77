"""The report as it would stand, unsigned and marked DRAFT. It is no part of the record."""

from django.http import FileResponse

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.models import Revision
from reviews.records.cache import printed
from reviews.records.downloads import download
from reviews.records.manuscripts import draft_manuscript
from reviews.records.reader import UnreadableError
from reviews.records.uploads import PDF


def preview_response(revision: Revision, *, actor: User, short: bool) -> FileResponse:
    if hasattr(revision, "decision"):
        raise WrongStateError("This revision has been decided. Download its report instead.")
    if revision.number == 0:
        raise WrongStateError("There is nothing to preview until the contractor starts a draft.")
    manuscript = draft_manuscript(revision, actor=actor, short=short)
    try:
        path = printed(manuscript.html)
    except UnreadableError as error:
        raise WrongStateError(
            "The preview could not be made. With many designs, try the short preview."
        ) from error
    return download(path.open("rb"), name=manuscript.name, content_type=PDF)
