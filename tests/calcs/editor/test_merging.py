from calcs.editor.merging import Clash, differences, merge

STUDS = {"name": "Studs", "size": "2x6", "spacing": "12 in"}
WALERS = {"name": "Walers", "size": "(2) 2x8"}
TIES = {"name": "Ties", "safe_load": "9000 lb"}
BASE = {"pour": {"rate": "3 ft/hr"}, "members": [STUDS, WALERS]}


def with_members(*members):
    return {**BASE, "members": list(members)}


def test_changes_to_different_fields_are_both_kept():
    mine = with_members(STUDS | {"size": "2x8"}, WALERS)
    theirs = {"pour": {"rate": "4 ft/hr"}, "members": [STUDS | {"spacing": "16 in"}, WALERS]}
    assert merge(BASE, mine, theirs) == (
        {
            "pour": {"rate": "4 ft/hr"},
            "members": [{"name": "Studs", "size": "2x8", "spacing": "16 in"}, WALERS],
        },
        [],
    )


def test_a_clash_keeps_mine_and_reports_theirs():
    mine = with_members(STUDS | {"size": "2x8"}, WALERS)
    theirs = with_members(STUDS | {"size": "2x4"}, WALERS)
    assert merge(BASE, mine, theirs) == (mine, [Clash(("members", "Studs", "size"), "2x8", "2x4")])


def test_an_edit_follows_its_member_when_the_other_side_reorders():
    wider = STUDS | {"spacing": "16 in"}
    reordered, edited = with_members(WALERS, STUDS), with_members(wider, WALERS)
    assert merge(BASE, reordered, edited) == (with_members(WALERS, wider), [])
    assert merge(BASE, edited, reordered) == (with_members(WALERS, wider), [])


def test_members_added_on_each_side_keep_their_places():
    sheathing = {"name": "Sheathing"}
    merged, _ = merge(
        BASE, with_members(sheathing, STUDS, WALERS), with_members(STUDS, WALERS, TIES)
    )
    assert merged == with_members(sheathing, STUDS, WALERS, TIES)


def test_a_member_that_i_removed_and_they_changed_comes_back():
    changed = WALERS | {"size": "(2) 2x10"}
    assert merge(BASE, with_members(STUDS), with_members(STUDS, changed)) == (
        with_members(STUDS, changed),
        [Clash(("members", "Walers"), None, changed)],
    )


def test_a_member_that_only_they_touched_stays_removed():
    mine = with_members(STUDS | {"size": "2x8"}, WALERS)
    assert merge(BASE, mine, with_members(STUDS)) == (with_members(STUDS | {"size": "2x8"}), [])


def test_differences_name_each_field_and_notice_a_new_order():
    changed = with_members(WALERS, STUDS | {"size": "2x8"}, TIES)
    assert differences(changed, BASE) == [
        Clash(("members", "order of members"), ["Walers", "Studs", "Ties"], ["Studs", "Walers"]),
        Clash(("members", "Studs", "size"), "2x8", "2x6"),
        Clash(("members", "Ties"), TIES, None),
    ]
