"""A copy of a plan set with a strip added under every sheet, so that no drawing is covered.

No sheet's own content is parsed or rewritten, and layers, markups and bookmarks stay as they were.
"""

from pathlib import Path
from typing import Any

import pypdfium2 as pdfium
from pyhanko.pdf_utils.generic import (
    ArrayObject,
    DictionaryObject,
    FloatObject,
    IndirectObject,
    NameObject,
    NumberObject,
    StreamObject,
)
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.fields import enumerate_sig_fields

from reviews.records.reader.page_tree import pages_under
from reviews.records.reader.pages import save_mended

Box = tuple[float, float, float, float]

LETTER = (0, 0, 612, 792)
READ_ONLY = 1
# On a large sheet the strip grows until it is this part of the sheet's height.
GREATEST_SHARE = 0.05


def stamp(path: str, strip_path: str, target: str) -> None:
    save_mended(path, target)
    with Path(target).open("r+b") as copy, Path(strip_path).open("rb") as strip_file:
        writer = IncrementalPdfFileWriter(copy, strict=False)
        strip = writer.import_page_as_xobject(PdfFileReader(strip_file))
        for page, attributes in pages_under(writer.root["/Pages"], {}):
            _add_strip(writer, page, attributes, strip)
        _unsign(writer)
        # The original's metadata is not true of the copy, and if faulty it would stop the write.
        writer.set_info(DictionaryObject())
        writer.root.pop("/Metadata", None)
        writer.write_in_place()


def _add_strip(
    writer: IncrementalPdfFileWriter,
    page: DictionaryObject,
    attributes: dict[str, Any],
    strip: IndirectObject,
) -> None:
    left, bottom, right, top = sheet = _shown(attributes)
    turn = int(attributes.get("/Rotate", 0)) // 90 % 4 * 90
    matrix, grown = _placement(sheet, turn, _box(strip.get_object()["/BBox"]))
    # The clip keeps what was cropped off the sheet from showing beside the strip.
    before = f"q {_numbers(left, bottom, right - left, top - bottom)} re W n\n"
    after = f"\nQ q {_numbers(*matrix.get())} cm /FieldCopy Do Q"
    opening, closing = (
        writer.add_object(StreamObject(stream_data=text.encode())) for text in (before, after)
    )
    page["/Contents"] = ArrayObject([opening, *_contents(page), closing])
    resources = DictionaryObject(attributes.get("/Resources"))
    forms = DictionaryObject(resources.get("/XObject", DictionaryObject()).get_object())
    forms[NameObject("/FieldCopy")] = strip
    resources["/XObject"] = forms
    page["/Resources"] = resources
    page["/MediaBox"] = page["/CropBox"] = ArrayObject(FloatObject(f"{x:.3f}") for x in grown)
    writer.update_container(page)


def _placement(sheet: Box, turn: int, strip: Box) -> tuple[pdfium.PdfMatrix, Box]:
    """Where the strip goes, and the sheet with room for it."""
    left, bottom, right, top = sheet
    across, down = (top - bottom, right - left) if turn % 180 else (right - left, top - bottom)
    _, _, width, height = strip
    scale = min(across / width, max(1, GREATEST_SHARE * down / height))
    added = height * scale
    # For each turn of the page: the corner that is shown at lower left, and the side that grows.
    corner, grown = {
        0: ((left, bottom), (left, bottom - added, right, top)),
        90: ((right, bottom), (left, bottom, right + added, top)),
        180: ((right, top), (left, bottom, right, top + added)),
        270: ((left, top), (left - added, bottom, right, top)),
    }[turn]
    placed = pdfium.PdfMatrix().scale(scale, scale).translate((across - width * scale) / 2, -added)
    return placed.rotate(turn, ccw=True).translate(*corner), grown


def _shown(attributes: dict[str, Any]) -> Box:
    media = _box(attributes["/MediaBox"]) if "/MediaBox" in attributes else LETTER
    crop = _box(attributes["/CropBox"]) if "/CropBox" in attributes else media
    left, bottom = map(max, media[:2], crop[:2])
    right, top = map(min, media[2:], crop[2:])
    return (left, bottom, right, top) if left < right and bottom < top else media


def _box(corners: ArrayObject) -> Box:
    x1, y1, x2, y2 = (float(number.get_object()) for number in corners)
    return min(x1, x2), min(y1, y2), max(x1, x2), max(y1, y2)


def _contents(page: DictionaryObject) -> list[object]:
    if "/Contents" not in page:
        return []
    contents = page["/Contents"]
    return list(contents) if isinstance(contents, ArrayObject) else [page.raw_get("/Contents")]


def _numbers(*numbers: float) -> str:
    return " ".join(f"{number:.4f}" for number in numbers)


def _unsign(writer: IncrementalPdfFileWriter) -> None:
    """A signature cannot survive the stamp. Its picture stays, and no longer claims anything."""
    for _, _, reference in enumerate_sig_fields(writer, filled_status=True):
        field = reference.get_object()
        del field["/V"]
        field["/Ff"] = NumberObject(READ_ONLY)
        writer.update_container(field)
    writer.root.pop("/Perms", None)
    writer.update_root()
