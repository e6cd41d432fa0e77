"""Setting HTML as a PDF. Nothing is fetched but the project's own styles and fonts.

This needs no Django, so that the reader process can print too.
"""

import mimetypes
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from PIL import ImageFile
from weasyprint import HTML, Attachment, Document
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

# Importing WeasyPrint turns this on for the whole process, where a cut-off upload would then pass.
ImageFile.LOAD_TRUNCATED_IMAGES = False

# Never contacted: it only gives relative addresses something to resolve against.
STATIC_ADDRESS = "https://static.invalid/"
POINTS_PER_PIXEL = 0.75
SIGNATURE_ANCHOR = "signature-"
END_OF_COVER = "<!-- end of cover -->"
# Classes for the body, in report-cover.css, each of which fits more on page one than the last.
FITS = ("roomy", "crowded", "crowded packed")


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
    def __init__(self, static: Path) -> None:
        super().__init__(allowed_protocols={"data"})
        self.files = {
            STATIC_ADDRESS + path.relative_to(static).as_posix(): path
            for path in static.glob("*/*")
        }

    def fetch(self, url: str, headers: object = None) -> URLFetcherResponse:
        if path := self.files.get(url):
            content_type = mimetypes.guess_type(path)[0] or "application/octet-stream"
            return URLFetcherResponse(url, path.read_bytes(), {"Content-Type": content_type})
        return super().fetch(url)


def print_pdf(html: str, static: Path, attachments: Mapping[str, bytes] | None = None) -> Printed:
    """An element whose id is `signature-NAME` marks the place of the signature field NAME."""
    options = {
        "pdf_variant": "pdf/a-3b",
        "attachments": [
            Attachment(string=content, name=name, relationship="Source")
            for name, content in (attachments or {}).items()
        ],
    }
    fetcher, fonts = StaticFetcher(static), FontConfiguration()

    def lay_out(text: str, fit: str) -> Document:
        text = text.replace("<body>", f'<body class="{fit}">', 1)
        source = HTML(string=text, base_url=STATIC_ADDRESS, url_fetcher=fetcher)
        return source.render(font_config=fonts, **options)

    cover, has_cover, _ = html.partition(END_OF_COVER)
    fitting = (fit for fit in FITS[:-1] if not has_cover or len(lay_out(cover, fit).pages) == 1)
    document = lay_out(html, next(fitting, FITS[-1]))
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
