"""A stamped copy of approved plans, for the site. The original is left as it is."""

from pathlib import Path

from django.http import FileResponse

from formcheck.errors import WrongStateError
from reviews.models import Attachment
from reviews.records import isolation
from reviews.records.cache import cached, printed, readable_path
from reviews.records.downloads import download
from reviews.records.manuscripts import strip_html
from reviews.records.reports import report_of
from reviews.records.uploads import PDF, file_name, refusing


def field_copy_response(attachment: Attachment) -> FileResponse:
    if not attachment.revision.is_in_force:
        raise WrongStateError("Only the approved revision in force has a field copy.")
    stored = attachment.file

    def stamp(target: Path) -> None:
        path = readable_path(stored)
        isolation.read("stamping.stamp", path=path, strip_path=str(strip), target=str(target))

    with refusing("file"):
        strip = printed(strip_html(report_of(attachment.revision)))
        copy = cached(f"{stored.sha256}-{strip.name}", stamp)
    name = file_name(f"Field copy of {stored.name}", PDF)
    return download(copy.open("rb"), name=name, content_type=PDF)
