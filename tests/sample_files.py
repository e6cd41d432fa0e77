"""Real, small PDFs and photos for any test that uploads one."""

import io

import pydyf
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image


def make_pdf(text="Falsework plan", *, pages=1, size=(1224, 792), rotate=0):
    """Bordered sheets that read `text, sheet N`. The same arguments give the same bytes."""
    width, height = size
    document = pydyf.PDF()
    font = pydyf.Dictionary({"Type": "/Font", "Subtype": "/Type1", "BaseFont": "/Helvetica"})
    document.add_object(font)
    for number in range(1, pages + 1):
        drawing = pydyf.Stream()
        drawing.rectangle(36, 36, width - 72, height - 72)
        drawing.stroke()
        drawing.begin_text()
        drawing.set_font_size("F1", 24)
        drawing.set_text_matrix(1, 0, 0, 1, 60, height - 84)
        drawing.show_text_string(f"{text}, sheet {number}")
        drawing.end_text()
        document.add_object(drawing)
        page = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array([0, 0, width, height]),
            "Rotate": rotate,
            "Contents": drawing.reference,
            "Resources": pydyf.Dictionary({"Font": pydyf.Dictionary({"F1": font.reference})}),
        }
        document.add_page(pydyf.Dictionary(page))
    output = io.BytesIO()
    document.write(output, identifier=True)
    return output.getvalue()


def make_photo(kind="JPEG", *, size=(64, 48), color="gray"):
    output = io.BytesIO()
    Image.new("RGB", size, color).save(output, kind)
    return output.getvalue()


def pdf_upload(name="plans.pdf", text="Falsework plan", **options):
    return SimpleUploadedFile(name, make_pdf(text, **options), "application/pdf")


def photo_upload(name="photo.jpg", **options):
    kind = "PNG" if name.endswith(".png") else "JPEG"
    return SimpleUploadedFile(name, make_photo(kind, **options), f"image/{kind.lower()}")
