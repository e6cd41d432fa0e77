"""A copy of a plan set with a strip added under every sheet, so that no drawing is covered."""

import pypdfium2 as pdfium

from reviews.records.reader.pages import open_pdf

# On a large sheet the strip grows until it is this part of the sheet's height.
GREATEST_SHARE = 0.04


def stamp(path: str, strip_path: str, target: str) -> None:
    original = open_pdf(path)
    strips = pdfium.PdfDocument(strip_path)
    # Pages are copied without the form, so signatures show as they did but claim nothing.
    copy = pdfium.PdfDocument.new()
    copy.import_pages(original)
    strip = strips.page_as_xobject(0, copy)
    for page in copy:
        _add_strip(page, strip.as_pageobject(), *strips.get_page_size(0))
        page.close()
    copy.save(target)


def _add_strip(page: pdfium.PdfPage, strip: pdfium.PdfObject, width: float, height: float) -> None:
    left, bottom, right, top = page.get_bbox()
    across, down = page.get_size()
    scale = min(across / width, max(1, GREATEST_SHARE * down / height))
    added = height * scale
    # For each turn of the page: the corner shown at lower left, and the sheet with its strip.
    corner, box = {
        0: ((left, bottom), (left, bottom - added, right, top)),
        90: ((right, bottom), (left, bottom, right + added, top)),
        180: ((right, top), (left, bottom, right, top + added)),
        270: ((left, top), (left - added, bottom, right, top)),
    }[page.get_rotation()]
    placed = pdfium.PdfMatrix().scale(scale, scale).translate((across - width * scale) / 2, -added)
    strip.transform(placed.rotate(page.get_rotation(), ccw=True).translate(*corner))
    page.insert_obj(strip)
    page.gen_content()
    page.set_mediabox(*box)
    page.set_cropbox(*box)
