"""Measuring, drawing and reading a PDF's pages."""

import math
import os
import re
from pathlib import Path
from typing import BinaryIO

import pypdfium2 as pdfium

from formcheck import limits
from reviews.records.reader import UnreadableError

DAMAGED = "This PDF is damaged and cannot be opened. Save or export it again, then upload that."
CUT_SHORT = "This PDF is cut short: its end is missing. Copy or export it again, then upload that."
LOCKED = "This PDF needs a password to open. Upload a copy without one."
MANAGED = "This PDF is locked by a certificate or rights management. Upload an unlocked copy."
END_SEARCH_BYTES = 64 * 1024


def open_pdf(path: str) -> pdfium.PdfDocument:
    try:
        document = pdfium.PdfDocument(path)
    except pdfium.PdfiumError as error:
        causes = {pdfium.raw.FPDF_ERR_PASSWORD: LOCKED, pdfium.raw.FPDF_ERR_SECURITY: MANAGED}
        raise UnreadableError(causes.get(error.err_code, DAMAGED)) from error
    return document


def save_mended(path: str, target: str | BinaryIO) -> None:
    """Saving through PDFium mends the faults that readers forgive and pyHanko does not."""
    open_pdf(path).save(target, flags=pdfium.raw.FPDF_REMOVE_SECURITY)


def inspect(path: str) -> dict[str, object]:
    if not has_end_marker(path):
        raise UnreadableError(CUT_SHORT)
    document = open_pdf(path)
    if len(document) > limits.MAX_PDF_PAGES:
        raise UnreadableError(
            f"This PDF has {len(document):,} pages, and the limit is {limits.MAX_PDF_PAGES:,}. "
            "Split it into several files."
        )
    try:
        sizes = [document.get_page_size(index) for index in range(len(document))]
        if not pdfium.raw.FPDF_DocumentHasValidCrossReferenceTable(document):
            require_content(document)
    except pdfium.PdfiumError as error:
        raise UnreadableError(DAMAGED) from error
    return {
        "page_sizes": [[round(width, 2), round(height, 2)] for width, height in sizes],
        # Fields nested in a form are missed by PDFium's own count of signatures.
        "has_form": document.get_formtype() != pdfium.raw.FORMTYPE_NONE,
    }


def has_end_marker(path: str) -> bool:
    """PDFium rebuilds what it can of half a file, which would pass for the whole plan set."""
    with Path(path).open("rb") as file:
        file.seek(max(0, file.seek(0, os.SEEK_END) - END_SEARCH_BYTES))
        _, marker, after = file.read().rpartition(b"%%EOF")
    # Some web servers add a page after the end. An object there is part of a later, cut-off save.
    return bool(marker) and not re.search(rb"\d obj", after)


def require_content(document: pdfium.PdfDocument) -> None:
    """A file that had to be rebuilt may have only a wrong index, or may have lost its drawings."""
    for number in range(1, len(document) + 1):
        page = document[number - 1]
        if pdfium.raw.FPDFPage_CountObjects(page) < 1:
            raise UnreadableError(
                f"This PDF is damaged: page {number} cannot be read. Export it again."
            )
        page.close()


def draw(path: str, number: int, width: int, target: str) -> None:
    document = open_pdf(path)
    # An engineer's seal is often a signature field, which is not drawn without this.
    document.init_forms()
    try:
        page = document[number - 1]
    except pdfium.PdfiumError as error:
        raise UnreadableError(DAMAGED) from error
    across, down = page.get_size()
    scale = min(width / across, math.sqrt(limits.MAX_PLAN_PAGE_PIXELS / (across * down)))
    page.render(scale=scale, rev_byteorder=True).to_pil().save(target, "PNG", compress_level=3)


def first_page_text(path: str) -> str:
    return str(open_pdf(path)[0].get_textpage().get_text_bounded())[:100_000]
