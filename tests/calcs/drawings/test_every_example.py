import pytest

from calcs import drawings
from tests.calcs.drawings.pictures import EXAMPLES, SVG, Picture, checked, pictures_of

PHONE = 330  # px inside a card on a 390 px screen


@pytest.mark.parametrize("example", EXAMPLES)
def test_labels_are_clear_whole_and_legible(example):
    pictures = pictures_of(checked(example))

    assert pictures
    for picture in pictures:
        assert picture.overlapping() == []
        assert picture.struck_through() == []
        assert picture.clipped() == []
        smallest = min(float(each.get("font-size")) for each in picture.root.iter(f"{SVG}text"))
        assert smallest * PHONE / picture.width >= 8


@pytest.mark.parametrize("example", EXAMPLES)
def test_every_member_is_named_with_its_status(example):
    result = checked(example)
    picture = Picture(drawings.section(result))

    for member in result.members:
        assert member.name in " ".join(picture.texts)
        assert member.name in picture.description
        assert any(text.startswith(member.status.capitalize()) for text in picture.texts)
        assert (drawings.beam_diagrams(member) is not None) == (member.type == "beam")
