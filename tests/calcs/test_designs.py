"""However a design or a member is written, its stored result is that of its stored input.

A 2x6 (S = 7.5625 in³) on a 6 ft span under w plf bends at 54 w / 7.5625 psi.
"""

import pytest

from calcs.designs import (
    EditConflictError,
    InvalidDesignError,
    copy_design,
    freeze_design,
    save_design,
)
from calcs.models import Design, Member
from formcheck.errors import WrongStateError
from tests.cast import joist

pytestmark = pytest.mark.django_db
HEAVY = joist("300 plf")["members"][0]


@pytest.fixture
def design():
    return save_design(None, joist("60 plf"), criteria="mndot")


def stored_bending(design):
    checks = Design.objects.get(pk=design.pk).result.checks
    return next(check.demand for check in checks if check.key == "Joists/bending")


def under(plf):
    return pytest.approx(54 * plf / 7.5625, rel=1e-3)


def test_members_are_rows_and_the_document_reads_back_as_typed(design):
    assert [member.entry for member in Member.objects.all()] == joist()["members"]
    assert list(Design.objects.get().document.items()) == list(joist().items())
    assert (design.status, stored_bending(design)) == ("pass", under(60))


def _save_member(design):
    member = design.members.get()
    member.entry = HEAVY
    member.save()


def _bulk_update(design):
    member = design.members.get()
    member.entry = HEAVY
    Member.objects.bulk_update([member], ["entry"])


def _replace_rows(design):
    design.members.all().delete()
    Member.objects.bulk_create([Member(design=design, position=0, entry=HEAVY)])


@pytest.mark.parametrize(
    "write",
    [
        lambda design: save_design(design, joist("300 plf"), criteria="mndot"),
        lambda design: design.members.update(entry=HEAVY),
        _save_member,
        _bulk_update,
        _replace_rows,
    ],
)
def test_every_way_of_writing_runs_the_checks(design, write):
    write(design)
    assert (Design.objects.get().status, stored_bending(design)) == ("fail", under(300))


def test_removing_the_last_member_leaves_no_pass_behind(design):
    design.members.get().delete()
    assert Design.objects.get().status in ("invalid", "incomplete")


def test_a_write_is_undone_when_its_result_cannot_be_stored(design, monkeypatch):
    def full_disk(*args, **kwargs):
        raise OSError

    monkeypatch.setattr(Design, "store", full_disk)
    with pytest.raises(OSError):  # noqa: PT011
        save_design(design, joist("300 plf"), criteria="mndot")
    with pytest.raises(OSError):  # noqa: PT011
        design.members.update(entry=HEAVY)
    assert (Design.objects.get().document, stored_bending(design)) == (joist(), under(60))


def test_bad_input_is_stored_only_when_asked(design):
    with pytest.raises(InvalidDesignError) as refusal:
        save_design(design, joist("heavy"), criteria="mndot")
    assert list(refusal.value.errors) == ["members.0.loads.0.uniform"]
    assert stored_bending(design) == under(60)
    save_design(design, joist("heavy"), criteria="mndot", allow_unfinished=True)
    stored = Design.objects.get()
    assert (stored.status, stored.ratio, stored.result.checks) == ("invalid", None, ())


def test_a_stale_version_overwrites_nothing(design):
    opened_at = design.version
    save_design(design, joist("100 plf"), criteria="mndot", version=opened_at)
    with pytest.raises(EditConflictError):
        save_design(design, joist("300 plf"), criteria="mndot", version=opened_at)
    assert stored_bending(design) == under(100)


def test_a_frozen_design_refuses_changes_and_its_copy_takes_them(design):
    freeze_design(design)
    for write in (_save_member, _replace_rows, Design.save, Design.delete):
        with pytest.raises(WrongStateError):
            write(Design.objects.get(pk=design.pk))
    copy = copy_design(design)
    _save_member(copy)
    assert (stored_bending(design), stored_bending(copy)) == (under(60), under(300))
