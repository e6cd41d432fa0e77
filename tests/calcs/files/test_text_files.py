import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calcs.files.problems import BadFileError
from calcs.files.yaml_text import read_yaml

POST = """\
title: Poteau réglé
kind: members
members:
  - {name: Post, type: post, material: "DF#2", size: 4x4, length: 8’-0”, load: 5000 lb}
"""


def messages(file):
    return [str(problem) for problem in file.problems]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_encodings_and_line_ends(checked, encoding, line_end):
    (design,) = checked("a.YAML", POST.replace("\n", line_end).encode(encoding)).designs
    assert design.result.title == "Poteau réglé"
    assert design.document["members"][0]["length"] == "8’-0”"


@pytest.mark.parametrize(
    "data", ["title: Опалубка".encode("cp1251"), "title: é".encode() + b" \xe9", b"title: \x81"]
)
def test_an_unknown_or_mixed_encoding_is_not_guessed(checked, data):
    assert "not UTF-8, UTF-16 or Windows-1252" in messages(checked("a.yaml", data))[0]


def test_yaml_values_keep_their_meaning():
    text = "{a: 3/4, b: 1:30, c: no, d: on, e: 010, f: 2026-03-04, g: 1_000, h: 1.500, i: 3,"
    text += " j: 2.6, k: true, l: '3', m: null, name: 12, no: .nan}"
    assert read_yaml(text)[0].document == {
        "a": "3/4",
        "b": "1:30",
        "c": "no",
        "d": "on",
        "e": "010",
        "f": "2026-03-04",
        "g": "1_000",
        "h": "1.500",
        "i": 3,
        "j": 2.6,
        "k": True,
        "l": "3",
        "m": None,
        "name": "12",
        "no": ".nan",
    }


def test_aliases_and_merges_are_copies():
    document = read_yaml("a: &x {size: 2x6, loads: [1]}\nb: {<<: *x, size: 2x8}")[0].document
    assert document["b"] == {"size": "2x8", "loads": [1]}
    assert document["b"]["loads"] is not document["a"]["loads"]


def test_every_error_in_yaml_is_given_at_once_with_its_line(checked):
    text = POST.replace("8’-0”", "8") + "kind: members\nservice: damp\n"
    found = {(p.field, p.place.line) for p in checked("a.yaml", text).problems}
    assert found == {("kind", 5), ("service", 6), ("members.0.length", 4)}


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.yaml", POST + "title: Again", "Line 5: “title” is given twice: here and on line 1"),
        ("a.yaml", POST.replace("réglé", "réglé #2"), "Line 1: YAML cuts this value at the #"),
        ("a.yaml", "\ufeff" + POST.replace("5000", "5,000"), "cuts this value at the comma"),
        ("a.yaml", "a: !!python/object/apply:os.getcwd []", "tags"),
        ("a.yaml", "a: &a [*a]", "names nothing finished"),
        ("a.yaml", "a:\n\tb: 1", "Line 2: YAML is indented with spaces"),
        ("a.yaml", "spacing: @ 12 in", "Line 1: This is not valid YAML"),
        ("a.yaml", "```yaml\nkind: members\n```", "```"),
        ("a.yaml", "Dear engineer", "not a design"),
        ("a.yaml", "# nothing", "holds no design"),
        ("a.yaml", "a: \0", "control character"),
        ("a.yaml", " \n", "empty"),
        ("a.pdf", "%PDF-1.7", "This is a PDF"),
        ("a.json", '{"kind": "members", "kind": "x"}', "“kind” is given twice"),
        ("a.json", '{"kind": NaN}', "“NaN” is not a number"),
        ("a.json", '{"a": 1,\n}', "no comma after the last item"),
        ("a.json", "// design\n{}", "no comments"),
    ],
)
def test_refusals_name_the_cause(checked, name, text, cause):
    file = checked(name, text)
    assert file.status == "invalid"
    assert cause in messages(file)[0]


def test_several_designs_as_documents_or_a_list(checked):
    document = read_yaml(POST)[0].document
    for name, text in (
        ("a.yaml", f"{POST}---\n{POST}---\n"),
        ("a.yaml", json.dumps([document] * 2)),
        ("a.json", json.dumps([document] * 2)),
        ("a.json.txt", json.dumps([document] * 2, indent="\t")),
    ):
        assert [design.document for design in checked(name, text).designs] == [document] * 2


PIECES = ["a", "kind", ": ", "- ", "\n", "  ", "[", "]", "{", "}", ",", "&a ", "*a", "<<", "---"]


@settings(max_examples=200)
@given(st.lists(st.sampled_from([*PIECES, '"', "? ", "!", "1", " #1"]), max_size=25).map("".join))
def test_no_text_crashes_the_yaml_reader(text):
    try:
        designs = read_yaml(text)
    except BadFileError:
        return
    assert all(isinstance(design.document, dict) for design in designs)
