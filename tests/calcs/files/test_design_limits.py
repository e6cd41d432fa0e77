"""Each limit on one design: allowed at the limit, and refused one past it."""

import pytest

from calcs.engine.check import check_design
from calcs.engine.inputs import limits

BEAM = {"name": "Beam", "type": "beam", "material": "A36", "size": "W14x176", "span": "20 ft"}


def beam(**keys):
    return {"kind": "members", "members": [{**BEAM, "loads": [{"uniform": "1 klf"}], **keys}]}


def ties(count):
    tie = {"type": "hardware", "load": "1 kip", "safe_load": "2 kips"}
    return {"kind": "members", "members": [{**tie, "name": f"Tie {n}"} for n in range(count)]}


def stations(count):
    side = {"lever_arm": "3 ft", "stations": [{"at": f"{n} ft"} for n in range(count)]}
    return {"kind": "deck_twist", "left": side, "right": {"lever_arm": "3 ft"}}


def lines(count):
    slab = {"width": "3 ft", "edge_thickness": "9 in", "root_thickness": "9 in"}
    member = {**BEAM, "lines": [{"at": f"{n + 1} in"} for n in range(count)]}
    return {"kind": "overhang", "slab": slab, "members": [member]}


def claims(count):
    return {**beam(), "claims": {f"Beam {n}/bending": "1 psi" for n in range(count)}}


DESIGNS = {
    "members": (limits.MAX_MEMBERS, ties),
    "members.0.span": (limits.MAX_SPANS, lambda n: beam(span=["10 ft"] * n)),
    "members.0.spans": (limits.MAX_SPANS, lambda n: beam(spans=n)),
    "members.0.loads": (limits.MAX_LOADS, lambda n: beam(loads=[{"uniform": "1 plf"}] * n)),
    "members.0.loads.0.wheels": (
        limits.MAX_WHEELS,
        lambda n: beam(spans=1, loads=[{"wheels": ["1 kip"] * n, "wheelbase": "2 ft"}]),
    ),
    "members.0.name": (limits.MAX_NAME_LENGTH, lambda n: beam(name="x" * n)),
    "members.0.lines": (limits.MAX_STRINGER_LINES, lines),
    "left.stations": (limits.MAX_STATIONS, stations),
    "claims": (limits.MAX_CLAIMS, claims),
    "title": (200, lambda n: {**beam(), "title": "x" * n}),
}


def errors_at(field, document):
    return [error.message for error in check_design(document).errors if error.field == field]


@pytest.mark.parametrize("field", DESIGNS)
def test_limit(field):
    limit, design_with = DESIGNS[field]
    assert errors_at(field, design_with(limit)) == []
    (message,) = errors_at(field, design_with(limit + 1))
    assert str(limit) in message


def test_values_in_all():
    endless = beam()
    endless["members"].append(endless)
    for document in (beam(span=["1 ft"] * limits.MAX_VALUES), endless):
        (error,) = check_design(document).errors
        assert f"{limits.MAX_VALUES:,} values" in error.message


def test_members_that_cross_one_beam():
    def deck(count):
        sheathing = {
            "name": "Deck",
            "type": "sheathing",
            "material": "Plyform Class I",
            "size": "3/4",
        }
        joists = {**BEAM, "name": "Joists", "spacing": "1 ft"}
        cap = {**BEAM, "spacing": "20 ft", "span": ["2 ft", f"{count - 2} ft"]}
        return {
            "kind": "falsework",
            "slab": {"thickness": "8 in"},
            "members": [sheathing, joists, cap],
        }

    limit = limits.MAX_CROSSING_MEMBERS
    results = [check_design(deck(count)) for count in (limit, limit + 1)]
    refused = [any(f"Over {limit} members" in c.message for c in r.checks) for r in results]
    assert refused == [False, True]


def test_wheels_times_spans():
    rolling = beam(spans=11, loads=[{"wheels": ["1 kip"] * 6, "wheelbase": "2 ft"}])["members"][0]
    document = {"kind": "members", "members": [rolling, {**rolling, "name": "Other"}]}
    (message,) = errors_at("members", document)
    assert str(limits.MAX_WHEELS_TIMES_SPANS) in message


def test_searches_for_the_worst_position(monkeypatch):
    sheathing = {"name": "Deck", "type": "sheathing", "material": "Plyform Class I", "size": "3/4"}
    joists = {**BEAM, "name": "Joists", "spacing": "8 ft"}
    members = [sheathing, joists, {**BEAM, "spacing": "20 ft"}]
    document = {"kind": "falsework", "slab": {"thickness": "8 in"}, "members": members}

    def stopped():
        return [c.status for c in check_design(document).checks if "Too many loads" in c.message]

    assert stopped() == []
    monkeypatch.setattr("calcs.engine.members.beams.analysis.MAX_SOLVES", 1)
    assert stopped() == ["incomplete"]
