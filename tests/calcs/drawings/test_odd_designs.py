"""A design is drawn while it is typed, so whatever the engine accepts must draw."""

import copy
import random
from collections import Counter
from dataclasses import replace

import pytest

from calcs import drawings
from calcs.drawings.sections.members import MOST_SHOWN
from calcs.engine.check import check_design
from calcs.engine.documents import with_changes
from calcs.engine.inputs.kinds import KINDS
from calcs.engine.result import Result
from calcs.files.layout.specs import design_specs, member_specs
from tests.calcs.drawings.pictures import EXAMPLES, SVG, Picture, checked, pictures_of

NUMBERS = (0, 0.25, 1, 2, 7, 16, 48, 120, 1200, 3600, 5e4, 5e6)
SIZES = ("1x2", "(4) 2x12", "24x24 full sawn", "12x2", "(2) C8x11.5", "L2x2x1/8", "W36x210")
SIZES += ("Pipe 12 STD", "HSS6x4x1/4")
ONE_OF_EACH_LAYOUT = ["abutment-wall", "braced-wall", "deck-bay", "needle-beam", "columns"]


def assert_drawn_cleanly(result):
    for picture in pictures_of(result):
        assert picture.overlapping() == []
        assert picture.clipped() == []
        assert picture.width < 700
        assert "nan" not in picture.svg
        assert "inf" not in picture.svg


def assert_every_verdict_shows(result):
    if 0 < len(result.members) <= MOST_SHOWN:
        shown = Counter(text.split()[0].lower() for text in pictures_of(result)[0].texts)
        assert Counter(member.status for member in result.members) <= shown


def altered(document, chance):
    """With one quantity at an extreme, a key or a member gone, or another size or order."""
    document = copy.deepcopy(document)
    members, kind = document.get("members", []), document["kind"]
    member = chance.choice(members) if members else None
    match chance.randrange(8) if member else 0:
        case 0 | 1:
            return _with_an_extreme(document, "", design_specs(kind), chance)
        case 2 | 3:
            prefix = f"members.{members.index(member)}."
            return _with_an_extreme(document, prefix, member_specs(kind, member["type"]), chance)
        case 4:
            del member[chance.choice(list(member))]
        case 5:
            members.remove(member)
        case 6:
            size = chance.choice(SIZES)
            steel = size.removeprefix("(2) ")[0].isalpha()
            member.update(size=size, material="A36" if steel else "Douglas Fir No. 2")
        case _:
            others = [each for other in EXAMPLES.values() for each in other.get("members", [])]
            members.insert(chance.randint(0, len(members)), chance.choice(others))
    return document


def _with_an_extreme(document, prefix, specs, chance):
    keys = [key for key, spec in specs.items() if spec.unit]
    if not keys:
        return document
    key = chance.choice(keys)
    try:
        return with_changes(
            document, {prefix + key: f"{chance.choice(NUMBERS):g} {specs[key].unit}"}
        )
    except ValueError:  # it belongs to a group that this design does not have
        return document


def odd_results(example, chance, steps):
    """Each valid alteration is kept, so the design drifts further and further from the example."""
    document = EXAMPLES[example]
    for _ in range(steps):
        trial = altered(document, chance)
        if trial != document and not (result := check_design(trial)).errors:
            document = trial
            yield document, result


@pytest.mark.parametrize("example", EXAMPLES)
def test_extreme_and_unfinished_designs(example):
    for _, result in odd_results(example, random.Random(example), steps=10):
        assert_drawn_cleanly(result)
        assert_every_verdict_shows(result)


@pytest.mark.parametrize("example", EXAMPLES)
def test_a_stored_result_that_lacks_geometry_still_draws(example):
    result = checked(example)
    bare = tuple(replace(each, geometry={}, positions=(), diagram=None) for each in result.members)

    assert_drawn_cleanly(replace(result, members=bare))
    assert_drawn_cleanly(replace(result, geometry={}))


@pytest.mark.parametrize("kind", KINDS)
def test_nothing_is_drawn_of_nothing(kind):
    assert pictures_of(Result("incomplete", kind=kind)) == []
    assert pictures_of(check_design({"kind": kind, "nonsense": 1})) == []


@pytest.mark.parametrize("example", ONE_OF_EACH_LAYOUT)
@pytest.mark.parametrize("name", ["W" * 58, "Long name of many words " * 2, "型枠" * 29])
def test_long_names_wrap(example, name):
    count = len(EXAMPLES[example]["members"])
    result = checked(example, {f"members.{i}.name": f"{i}{name}" for i in range(count)})
    picture = Picture(drawings.section(result))

    assert_drawn_cleanly(result)
    assert picture.width < 450
    assert all(
        any(text.startswith(f"{i}{name[:3]}") for text in picture.texts) for i in range(count)
    )


@pytest.mark.parametrize("example", ONE_OF_EACH_LAYOUT)
def test_users_text_stays_text(example):
    typed = "<b a=\"'>&lt;]]>"
    result = checked(example)
    members = tuple(
        replace(each, name=typed, description=f"{typed}\x00\u202e\ud800\uffff")
        for each in result.members
    )

    pictures = pictures_of(replace(result, title="</title><script>\x1b", members=members))

    assert typed in pictures[0].texts
    for picture in pictures:
        tags = {each.tag.removeprefix(SVG) for each in picture.root.iter()}
        assert tags <= {"svg", "title", "desc", "g", "path", "circle", "text"}
        assert not {"style", "id", "href"} & {
            k for each in picture.root.iter() for k in each.attrib
        }
        assert "\u202e" not in picture.svg
