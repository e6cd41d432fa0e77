import io
import zlib

import pytest
from pyhanko.pdf_utils.generic import DictionaryObject, NameObject, StreamObject
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter

from formcheck.errors import RuleBrokenError
from reviews.models import StoredFile
from reviews.records.uploads import store_pdf
from tests.reviews.records.signed_files import encrypted, upload
from tests.sample_files import make_pdf

pytestmark = pytest.mark.django_db
WHOLE = zlib.compress(b"".join(b"%d 50 m %d 700 l S\n" % (x, x) for x in range(50, 900)))
HOLED = WHOLE[:500] + bytes(32) + WHOLE[532:]


def dictionary(**entries):
    return DictionaryObject({NameObject(f"/{key}"): value for key, value in entries.items()})


def plans_with(packed, *, depth=0):
    """Three sheets. The second also has this drawing, inside `depth` nested ones."""
    writer = IncrementalPdfFileWriter(io.BytesIO(make_pdf(pages=3)))
    stream = StreamObject(dictionary(Filter=NameObject("/FlateDecode")), encoded_data=packed)
    resources = None
    for _ in range(depth):
        stream.update(dictionary(Subtype=NameObject("/Form"), Resources=resources or dictionary()))
        resources = dictionary(XObject=dictionary(Detail=writer.add_object(stream)))
        stream = StreamObject(stream_data=b"/Detail Do")
    writer.add_stream_to_page(1, writer.add_object(stream), resources)
    output = io.BytesIO()
    writer.write(output)
    return output.getvalue()


@pytest.mark.parametrize(
    "content",
    [
        plans_with(HOLED),
        plans_with(HOLED, depth=2),
        encrypted(plans_with(HOLED)),
        b"\xef\xbb\xbf" + plans_with(HOLED),
    ],
    ids=["on the sheet", "in a nested drawing", "restricted against editing", "byte-order mark"],
)
def test_a_sheet_that_lost_part_of_its_drawing_is_refused_by_number(content):
    with pytest.raises(RuleBrokenError) as refused:
        store_pdf(upload(content))

    assert "part of page 2 is lost" in refused.value.errors["file"]
    assert not StoredFile.objects.exists()


@pytest.mark.parametrize(
    "content",
    [
        plans_with(WHOLE),
        plans_with(WHOLE, depth=2),
        encrypted(plans_with(WHOLE)),
        plans_with(WHOLE[:-4]),
        plans_with(WHOLE + b"\r\n"),
    ],
    ids=["on the sheet", "nested", "restricted", "no checksum", "line end counted in its length"],
)
def test_a_whole_drawing_is_accepted(content):
    assert store_pdf(upload(content)).page_count == 3
