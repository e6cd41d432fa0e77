"""Each kind is entered from a blank form, and must give the result of the example it copies."""

import time

import pytest
from playwright.sync_api import expect

from calcs.checking import check_document
from calcs.editor.starters import examples
from calcs.engine.fields import KINDS, member_types
from calcs.files.layout.lines import text_of
from calcs.models import Design

expect.set_options(timeout=20_000)
SORTS_OF_LOAD = ("uniform", "linear", "point", "wheels")


def reach(page, selector):
    """The element, with the folds around it opened from the outside in."""
    page.keyboard.press("Escape")  # a picker's list may lie over it
    element = page.locator(selector)
    closed = element.locator("xpath=ancestor::details[not(@open)]")
    for _ in range(closed.count()):
        closed.first.locator("> summary").click()
    return element


def press(page, change):
    with page.expect_response(lambda answer: "change=" in (answer.request.post_data or "")):
        reach(page, f'button[value="{change}"]').click()
    expect(page.locator("#editor-fields")).not_to_have_attribute("inert", "")


def enter(page, path, value):
    if isinstance(value, dict):
        for key, part in value.items():
            enter(page, f"{path}.{key}", part)
    elif isinstance(value, list) and isinstance(value[0], dict):
        for index, row in enumerate(value):
            sort = [key for key in SORTS_OF_LOAD if key in row]
            press(page, " ".join(["add", path, *sort]))
            enter(page, f"{path}.{index}", row)
    else:
        field = page.locator(selector := f'[id="design.{path}"]')
        control, is_folded = field.evaluate("f => [f.type, !!f.closest('details:not([open])')]")
        if is_folded:
            reach(page, selector)
        if control == "checkbox":
            field.set_checked(text_of(value) in ("yes", "true"))
        elif control == "text":
            field.fill(text_of(value))
        else:
            values = field.evaluate("field => [...field.options].map(option => option.value)")
            field.select_option(value if value in values else "")  # the default's value is blank


def enter_members(page, kind, members):
    """Keeps the blank form's members for as far as their types are the ones wanted."""
    types = page.locator('.member > .entries > [name$=".type"]')
    present = types.evaluate_all("fields => fields.map(field => field.value)")
    while present != [member["type"] for member in members[: len(present)]]:
        present.pop()
        press(page, f"remove members.{len(present)}")
    for index, member in enumerate(members):
        if index >= len(present):
            assert member["type"] in member_types(kind)
            press(page, f"member {member['type']}")
        enter(page, f"members.{index}", {k: v for k, v in member.items() if k != "type"})


@pytest.mark.parametrize("kind", KINDS)
def test_a_kind_is_entered_checked_and_saved(page, sign_in, audit, contractor, draft, kind):
    of_kind = [each for each in examples().values() if each["kind"] == kind]
    example = min(of_kind, key=lambda each: ("criteria" in each, len(str(each))))
    example = {k: v for k, v in example.items() if k not in ("format", "criteria", "claims")}
    expected = check_document(example, criteria="mndot")

    sign_in(contractor, f"/submittals/{draft.submittal_id}/designs/new/")
    page.get_by_role("link", name=f"Start blank: {KINDS[kind]}").click()
    expect(page.locator("#editor-status")).to_contain_text("Not checked")
    # The page's clock stands still, as for a very quick typist, to spare a check for every field.
    page.clock.pause_at(time.time() + 60)
    for key, value in example.items():
        if key == "members":
            enter_members(page, kind, value)
        elif key != "kind":
            enter(page, key, value)
    page.clock.resume()
    expect(page.locator("#editor:not([data-busy])")).to_have_attribute(
        "data-status", expected.status
    )
    expect(page.locator("#editor-drawings svg").first).to_be_visible()
    audit()
    page.get_by_role("button", name="Save").click()
    expect(page.get_by_role("status").first).to_contain_text("is saved")
    assert Design.objects.latest("pk").result == expected
