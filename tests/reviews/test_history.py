"""The history, the triggers that guard it, and the commands that audit it."""

from dataclasses import replace
from io import StringIO

import pytest
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import IntegrityError, connection, transaction

from calcs.engine.criteria import BUILT_IN
from reviews.domain import comments, history, projects
from reviews.domain.auditing import history_faults
from reviews.guards import guards_lifted
from reviews.models import Event, Revision

# Each change, and what the audit says once it has been forced past the triggers.
TAMPERING = {
    "UPDATE reviews_event SET note = 'x' WHERE kind = 'submitted'": "has been altered",
    "DELETE FROM reviews_event WHERE kind = 'file_added'": "missing or out of place",
    "DELETE FROM reviews_event WHERE kind = 'administered'": "does not end where it should",
    "UPDATE reviews_revision SET responsible_name = 'x'": "what was submitted",
    "UPDATE reviews_revision SET state = 'approved'": "does not lead to the state",
    "UPDATE reviews_revision SET state = 'draft'": "does not lead to the state",
    "UPDATE calcs_design SET stored_result = '{}'": "what was submitted",
    "UPDATE calcs_member SET entry = '{}'": "what was submitted",
    "DELETE FROM calcs_member": "what was submitted",
    "INSERT INTO calcs_member (design_id, position, entry) SELECT id, 1, '{}' FROM calcs_design": (
        "what was submitted"
    ),
    "DELETE FROM reviews_revisiondesign": "what was submitted",
    "UPDATE reviews_attachment SET role = 'other'": "what was submitted",
    "DELETE FROM reviews_attachment": "what was submitted",
    "UPDATE reviews_storedfile SET sha256 = 'x'": "what was submitted",
    "UPDATE reviews_review SET comment = 'x'": "what was reviewed",
    "UPDATE reviews_condition SET text = 'x'": "what was reviewed",
    "DELETE FROM reviews_condition": "what was reviewed",
    "UPDATE reviews_decision SET outcome = 'approved'": "what was decided",
}


def execute(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)


def run(command):
    output = StringIO()
    call_command(command, stdout=output)
    return output.getvalue()


def test_history_tells_the_story_with_names_as_they_were(api, released, contractor):
    contractor.name = "Renamed"
    contractor.save()
    rows = api(contractor).get(f"/api/v1/submittals/{released.submittal_id}/history/").json()
    assert [(row["kind"], row["actor"]) for row in rows] == [
        ("created", "Contractor"),
        ("design_added", "Contractor"),
        ("file_added", "Contractor"),
        ("submitted", "Contractor"),
        ("reviewed", "Project Engineer"),
        ("decided", "Supervisor"),
        ("pour_planned", "Contractor"),
        ("certified", "Contractor"),
        ("inspected", "Project Engineer"),
        ("condition_closed", "Project Engineer"),
        ("released", "Project Engineer"),
    ]


def test_a_move_and_its_history_row_stand_or_fall_together(monkeypatch, steps, reviewed):
    def fail(event):
        raise OSError

    monkeypatch.setattr(history, "notify", fail)
    with pytest.raises(OSError):  # noqa: PT011
        steps.decide(reviewed)
    assert Revision.objects.get().state == "reviewed"
    assert list(history_faults()) == []


def test_the_database_refuses_tampering_and_the_audit_finds_it_if_forced(approved, administrator):
    history.record_administration("renamed the agency", actor=administrator)
    for sql in TAMPERING:
        with pytest.raises(IntegrityError, match="permanent record"), transaction.atomic():
            execute(sql)
    with guards_lifted():
        for sql, finding in TAMPERING.items():
            with transaction.atomic():
                execute(sql)
                assert finding in "\n".join(history_faults()), sql
                transaction.set_rollback(True)
    assert list(history_faults()) == []


def test_the_database_keeps_what_was_recorded_at_the_site(released, engineer):
    comments.add_comment(released, actor=engineer, text="Seen.")
    for sql in (
        "UPDATE reviews_comment SET text = 'x'",
        "UPDATE reviews_condition SET closing_note = 'x'",
        "UPDATE reviews_pour SET number = 9",
        "DELETE FROM reviews_pour",
        "UPDATE reviews_inspection SET satisfactory = FALSE",
        "UPDATE reviews_release SET pour_sequence = 'x'",
        "UPDATE calcs_design SET frozen = FALSE",
        "DELETE FROM reviews_certification",
        "DELETE FROM reviews_revision",
        "DELETE FROM reviews_sealedrecord",
    ):
        with pytest.raises(IntegrityError, match="permanent record"), transaction.atomic():
            execute(sql)


def test_a_row_cannot_be_overwritten_by_inserting_it_again(approved):
    for table in ("reviews_event", "reviews_revision", "reviews_decision", "calcs_design"):
        sql = f"INSERT OR REPLACE INTO {table} SELECT * FROM {table}"
        if connection.vendor == "postgresql":
            sql = f"INSERT INTO {table} TABLE {table} ON CONFLICT (id) DO UPDATE SET id = 0"
        with pytest.raises(IntegrityError, match="permanent record"), transaction.atomic():
            execute(sql)


@pytest.mark.django_db(transaction=True)
def test_flush_empties_the_database_and_leaves_it_guarded(submitted):
    if connection.vendor == "postgresql":
        with pytest.raises(IntegrityError, match="TRUNCATE refused"):
            execute("TRUNCATE reviews_event CASCADE")
    call_command("flush", interactive=False, inhibit_post_migrate=True)
    assert not Event.objects.exists()
    history.record_administration("began again", actor=None)
    with pytest.raises(IntegrityError):
        execute("DELETE FROM reviews_event")


def test_verify_history_checks_rows_and_files(steps, released, project, viewer, administrator):
    steps.submit(steps.revise(released))
    projects.remove_role(project, viewer, actor=administrator)
    assert run("verify_history") == "Intact. History rows: 15. Stored files: 2.\n"
    default_storage.delete(released.attachments.get().file.path)
    with pytest.raises(CommandError, match="Faults found: 1"):
        run("verify_history")


def test_recheck_lists_what_would_differ_and_changes_nothing(monkeypatch, steps, approved):
    steps.submit(steps.draft())
    assert run("recheck") == "Decided designs: 1. Would differ today: 0.\n"
    monkeypatch.setitem(BUILT_IN, "mndot", replace(BUILT_IN["aci347"], name="mndot"))
    report = run("recheck")
    assert "submittal 001 revision 1 (in force): Joist\n" in report
    # 60 plf gives 270 lb-ft on 7.5625 in³, or 428 psi against Table 3's 1,250.
    assert "  Joists/bending: 0.34 pass -> " in report
    assert report.endswith("Would differ today: 1.\n")
    assert list(history_faults()) == []
