import pytest

from materials.browsing.search import search, tables


def found(text):
    return {table.key: sorted({row.name for row in table.rows}) for table in search(text)}


def test_every_row_has_a_source_and_a_figure_for_each_column():
    for table in tables().values():
        assert table.rows
        assert all(row.source and len(row.figures) == len(table.columns) for row in table.rows)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("DF#2", {"lumber": ["Douglas Fir No. 2"], "nds": ["Douglas Fir No. 2"]}),
        ("w 14 × 176", {"shapes": ["W14x176"]}),
        ("hp10", {"shapes": ["HP10x42", "HP10x57"]}),
        ("16d", {"nails": ["16d common", "16d duplex", "16d spike"]}),
        ("dbl 2x8", {"sizes": ["2x8"]}),
        ("norway pine", {"lumber": ["Red Pine No. 1"], "nds": ["Red Pine No. 1"]}),
        ("2x6 hem fir #1", {"nds": ["Hem-Fir No. 1"], "sizes": ["2x6"]}),
        ("astm a-36", {"steel": ["A36"]}),
        ("balsa", {}),
    ],
)
def test_search_knows_the_trades_names(text, expected):
    assert found(text) == expected


def test_search_narrows_panels_by_thickness():
    (table,) = search("plyform 7/8")
    assert [row.detail for row in table.rows] == ["7/8 in"] * 3


@pytest.mark.parametrize(
    ("key", "text", "printed", "source"),
    [
        ("lumber", "SYP #1", {"bending": 1625, "bearing": 565}, "Table 5-393-200-3"),
        ("sizes", "2x10 S4S", {"S": 21.39, "I": 98.93}, "Table 5-393-200-2"),
        ("nails", "10d spike", {"group_1": 228, "group_4": 121}, "Table 5-393-200-11"),
        ("piles", "timber pile 14", {"load": 28}, "Table 5-393-200-1"),
        ("plywood-sections", "class ii 3/4", {"strong_KS": 0.454}, "Table 5-393-200-6"),
    ],
)
def test_the_api_gives_the_manuals_figures_and_their_source(
    api, viewer, key, text, printed, source
):
    (row,) = api(viewer).get(f"/api/v1/catalog/{key}/", {"q": text}).data["rows"]
    assert printed.items() <= row["values"].items()
    assert row["source"].endswith(source)


def test_pages_show_figures_sources_and_what_is_unconfirmed(client, viewer):
    client.force_login(viewer)
    page = client.get("/catalog/", {"q": "df#2"}).text
    assert all(text in page for text in ("1,250", "Table 5-393-200-3", "Table 4D", "Unconfirmed"))
    assert "?q=W14x176" in client.get("/catalog/", {"q": "W14x177"}).text
    for key in tables():
        assert f"/catalog/tables/{key}/" in client.get("/catalog/").text
        assert client.get(f"/catalog/tables/{key}/").status_code == 200
    assert client.get("/catalog/tables/balsa/").status_code == 404


def test_paging_reaches_the_last_shape(client, viewer):
    client.force_login(viewer)
    assert "Pipe 26 XS" not in client.get("/catalog/tables/shapes/").text
    assert "Pipe 26 XS" in client.get("/catalog/tables/shapes/", {"page": 999}).text


@pytest.mark.parametrize("text", ["<script>x</script>", "9" * 5000, "(99) 2x4", "1/0x6", "("])
def test_any_search_is_answered_and_stays_text(client, api, viewer, text):
    client.force_login(viewer)
    for path in ("/catalog/", "/catalog/tables/nails/", "/catalog/products/"):
        page = client.get(path, {"q": text})
        assert page.status_code == 200
        assert "<script>x" not in page.text
    assert api(viewer).get("/api/v1/catalog/", {"q": text}).status_code == 200
