"""A plan page as a picture, for the viewer beside the checks."""

from pathlib import Path

from django.http import FileResponse, Http404

from reviews.models import StoredFile
from reviews.records import isolation
from reviews.records.cache import cached, readable_path
from reviews.records.downloads import download
from reviews.records.uploads import refusing

WIDTHS = (800, 1600, 3200)
USUAL_WIDTH = 1600


def page_response(stored: StoredFile, number: int, *, width: int) -> FileResponse:
    """A PNG of the page, counted from 1, as wide as asked unless that passes the pixel cap."""
    if not 1 <= number <= stored.page_count:
        raise Http404

    def draw(target: Path) -> None:
        path = readable_path(stored)
        isolation.read("pages.draw", path=path, number=number, width=width, target=str(target))

    with refusing("file"):
        image = cached(f"{stored.sha256}-{number}-{width}.png", draw).open("rb")
    response = download(image, name=f"page-{number}.png", content_type="image/png", inline=True)
    response["Cache-Control"] = "private, max-age=3600"
    return response
