import pytest

from reviews.domain import designs, files, submitting
from reviews.domain.comparing import InputChange, compare, previous_revision
from tests.cast import joist
from tests.sample_files import pdf_upload


def test_changed_inputs_and_the_ratios_before_and_after(api, steps, returned, contractor):
    draft = steps.revise(returned)
    changed = joist("120 plf", "Renamed")
    changed["members"].insert(0, joist()["members"][0] | {"name": "Header"})
    designs.update_design(draft.designs.get(), changed, actor=contractor)
    steps.submit(draft, pour_sequence="North to south.")

    answer = api(steps.engineer).get(f"/api/v1/submittals/{draft.submittal_id}/compare/").json()
    assert (answer["before"], answer["after"]) == (1, 2)
    assert [each["after"] for each in answer["details"]] == ["North to south."]
    (design,) = answer["designs"]
    assert [InputChange(**each) for each in design["inputs"] if each["member"] != "Header"] == [
        InputChange("", "title", "Joist", "Renamed"),
        InputChange("Joists", "loads.1.uniform", "60 plf", "120 plf"),
        InputChange("", "members", "Joists", "Header, Joists"),
    ]
    checks = {each["check"]: each for each in design["checks"]}
    bending = checks["Joists/bending"]
    assert bending["after"]["ratio"] == pytest.approx(2 * bending["before"]["ratio"])
    assert checks["Header/bending"]["before"] is None


def test_designs_and_files_added_replaced_and_removed(steps, contractor):
    first = steps.draft(joist(title="Kept"), joist(title="Dropped"))
    for name, role in (("calcs.pdf", "calculations"), ("ties.pdf", "product_data")):
        files.add_file(first, pdf_upload(name, name), actor=contractor, role=role)
    second = steps.revise(steps.approve(first))
    designs.remove_design(second.designs.last(), actor=contractor)
    designs.add_design(second, joist(title="New"), actor=contractor)
    for attachment in second.attachments.exclude(role="calculations"):
        files.remove_file(attachment, actor=contractor)
    for name, role in (("plans-b.pdf", "plans"), ("letter.pdf", "other")):
        files.add_file(second, pdf_upload(name, name), actor=contractor, role=role)

    comparison = compare(first, second)
    assert [(each.title, each.change) for each in comparison.designs] == [
        ("Kept", "unchanged"),
        ("New", "added"),
        ("Dropped", "removed"),
    ]
    assert [(str(each.after or each.before), each.change) for each in comparison.files] == [
        ("calcs.pdf", "unchanged"),
        ("plans-b.pdf", "replaced"),
        ("letter.pdf", "added"),
        ("ties.pdf", "removed"),
    ]


def test_a_withdrawn_revision_hides_no_change(api, steps, returned, contractor):
    url = f"/api/v1/submittals/{returned.submittal_id}/compare/"
    assert api(contractor).get(url).status_code == 409
    second = submitting.withdraw(steps.submit(steps.revise(returned)), actor=contractor)
    assert previous_revision(steps.revise(second)) == returned
    assert api(contractor).get(url, {"against": 2}).json()["before"] == 2
