"""Setting a template as a PDF. Nothing is fetched but the project's own styles and fonts."""

import mimetypes
import threading
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from django.contrib.staticfiles import finders
from weasyprint import HTML, Attachment, Document
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

# Never contacted: it only gives relative addresses something to resolve against.
STATIC_ADDRESS = "https://static.invalid/"
POINTS_PER_PIXEL = 0.75
SIGNATURE_ANCHOR = "signature-"

# WeasyPrint and Pango share state between threads, and previews are set in the web process.
_press = threading.Lock()


@dataclass(frozen=True)
class SignatureBox:
    """Left, bottom, right and top, in points from the lower left corner of the page."""

    name: str
    page: int
    edges: tuple[int, int, int, int]


@dataclass(frozen=True)
class Printed:
    pdf: bytes
    page_sizes: Sequence[tuple[float, float]]
    boxes: Sequence[SignatureBox]


class StaticFetcher(URLFetcher):  # type: ignore[misc]
    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if url.startswith("data:"):
            return super().fetch(url)
        found = url.startswith(STATIC_ADDRESS) and finders.find(url.removeprefix(STATIC_ADDRESS))
        if not found:
            raise ValueError(f"{url} is not one of the project's static files.")
        content_type = mimetypes.guess_type(found)[0] or "application/octet-stream"
        return URLFetcherResponse(url, Path(found).read_bytes(), {"Content-Type": content_type})


def print_pdf(html: str, *, attachments: Mapping[str, bytes] | None = None) -> Printed:
    """An element whose id is `signature-NAME` marks the place of the signature field NAME."""
    options = {
        "pdf_variant": "pdf/a-3b",
        "attachments": [
            Attachment(string=content, name=name, relationship="Source")
            for name, content in (attachments or {}).items()
        ],
    }
    source = HTML(string=html, base_url=STATIC_ADDRESS, url_fetcher=StaticFetcher())
    with _press:
        document = source.render(font_config=FontConfiguration(), **options)
        pdf = document.write_pdf(**options)
    sizes = [
        (page.width * POINTS_PER_PIXEL, page.height * POINTS_PER_PIXEL) for page in document.pages
    ]
    return Printed(pdf, sizes, _signature_boxes(document))


def _signature_boxes(document: Document) -> list[SignatureBox]:
    boxes = []
    for index, page in enumerate(document.pages):
        for anchor, (x1, y1, x2, y2) in page.anchors.items():
            if anchor.startswith(SIGNATURE_ANCHOR):
                left, bottom, right, top = (
                    round(edge * POINTS_PER_PIXEL)
                    for edge in (x1, page.height - y2, x2, page.height - y1)
                )
                name = anchor.removeprefix(SIGNATURE_ANCHOR)
                boxes.append(SignatureBox(name, index, (left, bottom, right, top)))
    return boxes
