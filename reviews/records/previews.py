"""The report as it would stand, unsigned and marked DRAFT. Nothing is stored."""

import io

from django.http import FileResponse

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.models import Revision
from reviews.records.downloads import download
from reviews.records.manuscripts import draft_manuscript
from reviews.records.uploads import PDF


def preview_response(revision: Revision, *, actor: User, short: bool) -> FileResponse:
    from reviews.records.printing import print_pdf

    if hasattr(revision, "decision"):
        raise WrongStateError("This revision has been decided. Download its report instead.")
    if revision.number == 0:
        raise WrongStateError("There is nothing to preview until the contractor starts a draft.")
    manuscript = draft_manuscript(revision, actor=actor, short=short)
    pdf = print_pdf(manuscript.html).pdf
    return download(io.BytesIO(pdf), name=manuscript.name, content_type=PDF)
