import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from materials.catalog import (
    CatalogError,
    EngineeredWood,
    Lumber,
    better_grades,
    find_material,
    find_nail,
    find_shape,
    find_timber_size,
    panel_section,
    search_materials,
    search_sizes,
    sizes_for,
)
from materials.catalog.nails import nails
from materials.catalog.names import materials
from materials.catalog.panels import PANELS
from materials.catalog.shapes import shapes


def find_panel(text):
    return panel_section(find_material("Plyform Class I"), text, "strong")


def each(spellings):
    return [(name, text) for name, texts in spellings.items() for text in texts.split("|")]


MATERIALS = {
    "Douglas Fir No. 2": (
        "DF#2|DF-L No. 2|Doug Fir #2|douglas fir-larch, no.2|DFL 2|#2 D.F.|No 2 Doug. Fir"
        "|DF/L № 2|DF #2 & Btr KD|D.Fir-L grade 2|DF #2+|DF No. 2 (min.)|DF No. 2 WWPA"
    ),
    # A floor under the grade is not the stronger stamp "No. 1 & Btr".
    "Douglas Fir No. 1": "DF No. 1 or better|DF #1 or btr|DF #1 min",
    "Southern Pine No. 1": "#1 & Btr SYP|SYP No. 1 or better|Southern Y. Pine No.1 SPIB",
    "LVL": "Microllam|laminated veneer lumber",
    "A709 Grade 50": "A709-50W|AASHTO M270 Gr 50",
    "Douglas Fir No. 1 & Btr": "DF No.1 & Btr|df#1&btr|Douglas Fir No. 1 and better",
    "Douglas Fir Select Structural": "DF SS|Sel Str DF-L|DF S.S.|DF SS or better",
    "Southern Pine No. 2": "SYP #2|Southern Yellow Pine No. 2|SP2|#2 S.Y.P.",
    "Hem-Fir No. 1": "HF #1|hemfir no 1|Hem Fir number one",
    "Hem-Fir Construction": "HF const.",
    "Spruce-Pine-Fir No. 2": "SPF #2|S-P-F No.1/No.2",
    "Red Pine No. 1": "Norway pine #1|Red (Norway) Pine No. 1",
    "Unstamped lumber": "unstamped|unmarked timber|ungraded lumber",
    "Douglas Fir LVL 2.0E": "LVL Douglas Fir - 2.0E|2.0E DF LVL",
    "Glulam": "glu-lam|glued-laminated timber",
    "Plyform Class I": "plyform class 1|B-B Plyform Class I|BB PLYFORM CL. I|Class I Plyform",
    "Plyform Class II": "plyform 2|APA B-B Plyform Class II Ext|BBOES Class 2",
    "Structural I Plyform": "Plyform Structural I|struct 1 plyform",
    "Ungraded plywood": "form-grade plywood|plywood, class unknown",
    "A36": "ASTM A36|a-36|A36 steel|ASTM A36/A36M|A36 (Fy = 36 ksi)",
    "Unidentified steel": "steel|unknown steel",
    "A572 Grade 50": "A572-50|ASTM A572 Gr. 50|A572/50",
    "A53 Grade B": "A53B|A53 Gr B",
    "Timber pile": "wood piling|timber piles|treated timber pile",
    "Steel point-bearing pile": "Steel pile, point bearing|end-bearing steel pile",
}
TIMBER_SIZES = {
    "2x6": '2X6|2 x 6|2×6|2"x6"|2x6 S4S|2 by 6|2 in x 6 in|2x6 (nominal)|2x6\'s|6x2 on edge',
    "2x4": "two by four|2-by-4|2x4 studs|2x4 S2E|2 ins x 4 ins",
    "22x8 flat": "8x22 flat",
    "6x2": "2x6 flat|6x2, laid flat",
    "(2) 2x8": (
        '2-2x8|(2)-2x8|dbl 2x8|double 2 x 8|(2)2X8|2 - 2"x8"|two 2x8s|2-ply 2x8|2x8 (2)|2 2x8'
        "|2x8 doubled|Dbl. 2x8|2 each 2x8|2 @ 2x8|2(2x8)|(2x) 2x8|2x8 (x2)|[2] 2x8|qty 2 2x8"
        "|dbl 2x8 walers|two two-by-eights"
    ),
    "(3) 2x10": "triple 2x10|3 pcs 2x10",
    "6x14 full sawn": "6x14 full-sawn|full sawn 6 x 14|6x14 rough cut|6x14 (FS)|6x14 rough",
    "1.75 x 9.5 in": '1-3/4 x 9-1/2|1¾" x 9½"|1 3/4 x 9 1/2 in|44.45 x 241.3 mm|1,75 x 9,5 in',
    "2.5 x 5.5 in": "2-1/2 x 5-1/2|2 1/2 x 5 1/2|2 - 1/2 x 5.5",
    "(2) 1.75 x 14 in actual": "2-1-3/4 x 14|(2) 1.75x14|2 1 3/4 x 14",
    "2 x 7 in actual": "2x7 actual|50.8 x 177.8 mm|5.08 cm x 17.78 cm",
}
SHAPES = {
    "W14x176": "W14X176|w 14 x 176|W14×176|W 14 X 176|W-14x176#|W14 @ 176|WF14x176 beam",
    "(2) HP12x53": "2 x HP12x53|2 H.P. 12x53|(2) 12x53 H-piles",
    "(2) C8x11.5": "2C8x11.5|2-C8x11.5|dbl C 8 x 11 1/2|(2)C8X11.50|2-C8x11.5 channels b/b",
    "L3-1/2x3x5/16": "L 3 1/2 x 3 x 5/16|L3.5x3x.313|angle 3½x3x5/16|3.5x3x5/16 angle|∠3.5x3x5/16",
    "HSS6x6x1/4": "TS 6x6x.25|hss 6 x 6 x 1/4|6x6x1/4 HSS|6x6x1/4 tube",
    "HSS6.625x0.280": "HSS 6-5/8 x .28",
    "Pipe 4 STD": 'Pipe4STD|4" sch 40 pipe|4 in pipe, standard|4"ø sch 40 pipe|std pipe 4',
    "Pipe 1-1/2 XS": "1 1/2 pipe sch. 80|pipe 1.5 x-strong|1½ in dia. extra heavy pipe",
    "Pipe 4 XXS": "4 in XXH pipe|double extra strong pipe, 4 in",
}
THICKNESSES = {
    "3/4 in": '3/4|3/4"|¾|¾ in.|0.75 in|.75|19 mm|3/4 ply|3/4" thick|3/4-inch plywood',
    "23/32 in": "18 mm ply|0.72|23/32 Perf Cat|t = 23/32",
    "1-1/8 in": "1 1/8|1⅛",
}
NAILS = {
    "16d common": "16D Common|16-penny common nails|common 16d|16d (common)|16 d com.",
    "8d duplex": "8d double-headed nail|8d dbl head|8d scaffold nails|8d bright duplex",
    "3 x 0.131 in": '3" x .131"|0.131 x 3 in nails',
}


@pytest.mark.parametrize(
    ("find", "spellings"),
    [
        (find_material, MATERIALS),
        (find_timber_size, TIMBER_SIZES),
        (find_shape, SHAPES),
        (find_panel, THICKNESSES),
        (find_nail, NAILS),
    ],
)
def test_spellings_read_as_one_name(find, spellings):
    assert [(find(text).name, text) for _, text in each(spellings)] == each(spellings)


REFUSED = {
    find_material: (
        "|Douglas Fir|Balsa No. 1|DF No. 3|DF #1 #2|DF No. 1 or No. 2|DF-L (N) No. 2"
        "|SPF South #2|SPF(S) #2|Douglas Fir South No. 1|DF or HF No. 2|DF/HF #2|Hemlock No. 2"
        "|Yellow pine #2|SYP No. 2 Dense|PT SYP #2|used DF #2|Red Pine No. 2|DF 2x6|Plyform"
        "|plywood|Plyform Class III|Plyform Class I/II|Structural I plywood|A572|A572-42"
        "|A36/A992|Steel pile|LVL 1.8E|DF LVL|No. 2|not A36|DF #2?|DF\x00 #2|DF 1/2|DF No. 12"
        "|Plyform Class I I|Plyform Class 11|DF Select|DF Stud|DF #2 green|A36 Fy = 50 ksi"
        "|Grade 50|A572-50W|friction pile|treated DF #2|H-pile"
    ),
    find_timber_size: (
        "|2x7|W14x176|2x6x12|2x2x8|2x6 or 2x8|2x6 @ 12|2x6 rough|75 x 150|2 x 7.25|2'x6'"
        "|(0) 2x6|(9) 2x6|(2) (2) 2x6|dbl 2x6 (3)|2x6 S4S full sawn|1.5 x 5.5 nominal"
        "|0 x 6 actual|11/2 x 6|2/2x8|-2x6|2x6 DF|75 x 150 cm|2x6-12|1e9 x 2"
        "|22x8|24x4|2x 2x4|back to back 2x8|2x10 LVL|2x6 weak axis|2x10 plank"
    ),
    find_shape: (
        "|W14x177|W14|2x6|14x176|W14x176x20|L4x6x1/2|HSS4x8x1/4|Pipe 4|12 in sch 40 pipe"
        "|W360x262|WT7x88|4 STD|14WF176|10x25 channel|W14x176 channel|C8x11.5 b/b|L4x4x8"
        "|W14x176 cut|3 pipe 1/2 std|4 std xs pipe|4 in OD std pipe|pipe sch 404"
        "|dbl x-strong pipe 4"
    ),
    find_panel: "|2x6|18|17 mm|3/4 or 5/8|1 ply|5 ply|0.7|3/4 ft|2-3/4|(2) 3/4|11/8|3/4 nominal",
    find_nail: "|16d|16d box|common|16d common galvanized ring|3 x 2 in|2-16d common|8d 16d common",
}


@pytest.mark.parametrize("find", REFUSED)
def test_ambiguous_unknown_or_leftover_text_is_refused(find):
    read = {}
    for text in REFUSED[find].split("|"):
        with contextlib.suppress(CatalogError):
            read[text] = find(text).name
    assert read == {}


@pytest.mark.parametrize(
    ("find", "text", "cause", "offered"),
    [
        (
            find_material,
            "Douglas Fir",
            "species and grade",
            {"Douglas Fir No. 1", "Douglas Fir No. 2"},
        ),
        (find_material, "Duglas Fir No. 2", "“duglas” is not understood", {"Douglas Fir No. 2"}),
        (find_timber_size, "2x7", "not a standard size", {"2x6", "2x8"}),
        (find_shape, "W14x177", "no W14x177", {"W14x176"}),
        (find_shape, "14WF176", "not a steel shape", {"W14x176"}),
        (find_shape, "L4x6x1/2", "no L4x6x1/2", {"L6x4x1/2"}),
        (find_panel, "0.73", "0.73 in thick", {"23/32 in", "3/4 in"}),
        (find_nail, "16d", "which kind", {"16d common", "16d duplex"}),
    ],
)
def test_a_refusal_names_its_cause_and_the_nearest(find, text, cause, offered):
    with pytest.raises(CatalogError, match=cause) as refusal:
        find(text)
    assert offered <= set(refusal.value.matches)
    assert all(name in str(refusal.value) for name in offered)


def test_every_catalog_name_reads_back():
    assert all(find_material(material.name) == material for material in materials())
    assert all(find_shape(shape.name) == shape for shape in shapes())
    assert all(find_nail(nail.name) == nail for nail in nails())
    for panel in PANELS:
        assert all(panel_section(panel, name, "weak").name == name for name in sizes_for(panel))
    for wood in (m for m in materials() if isinstance(m, Lumber | EngineeredWood)):
        assert all(find_timber_size(name).name == name for name in sizes_for(wood))


@settings(derandomize=True, max_examples=200, deadline=None)
@given(st.integers(1, 8), st.integers(13, 600), st.integers(13, 1800))
def test_a_measured_size_is_read_and_reads_back(plies, b, d):
    size = find_timber_size(f"({plies}) {b} x {d} mm")
    assert (size.plies, size.finish) == (plies, "measured")
    assert size.actual("nds") == pytest.approx((b / 25.4, d / 25.4), abs=1e-5)
    assert find_timber_size(size.name) == size


PIECES = [
    *'0123456789 -/.,x()"#½e',
    "2",
    "mm",
    "dbl",
    "W",
    "L",
    "pipe",
    "std",
    "df",
    "d",
    "ply",
    "rough",
    "actual",
    "999999",
]


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.text(max_size=120) | st.lists(st.sampled_from(PIECES), max_size=12).map("".join))
def test_any_text_is_refused_or_read_to_a_name_that_reads_back(text):
    for find in (find_material, find_timber_size, find_shape, find_panel, find_nail):
        try:
            found = find(text)
        except CatalogError:
            continue
        assert find(found.name) == found
    assert set(search_materials(text)) <= {material.name for material in materials()}
    assert all(find_shape(name) for name in search_sizes("A36", text)[:3])


def test_overlong_text_is_refused():
    with pytest.raises(CatalogError, match="at most 100 characters"):
        find_timber_size("2" * 1_000_000)


def test_pickers_offer_what_suits_the_member():
    assert search_materials("syp", "nails") == [
        "Southern Pine Select Structural",
        "Southern Pine No. 1",
        "Southern Pine No. 2",
    ]
    assert search_materials("dou", "pile") == []
    assert search_materials("", "sheathing")[0] == "Plyform Class I"
    assert search_materials("df#2", "beam")[0] == "Douglas Fir No. 2"
    assert search_sizes("DF#2", "dbl 2x1") == ["(2) 2x1", "(2) 2x10", "(2) 2x12"]
    assert search_sizes("A36", "hp 10") == ["HP10x42", "HP10x57"]
    assert search_sizes("DF#2", "16", "nails") == ["16d common", "16d spike", "16d duplex"]
    assert search_sizes("Balsa") == []


def test_sizes_and_grades_step_up():
    fir = find_material("DF#2")
    assert sizes_for(fir)[:5] == ("2x4", "2x6", "3x4", "2x8", "4x4")
    assert [better.grade for better in better_grades(fir)] == [
        "No. 1",
        "No. 1 & Btr",
        "Select Structural",
    ]
    assert better_grades(find_material("Unstamped lumber")) == ()
