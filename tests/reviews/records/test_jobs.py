from datetime import timedelta

import pytest
from django.db import transaction
from django_q.models import OrmQ

from reviews.models import SealedRecord, StoredFile
from reviews.records import jobs, printing
from reviews.records.certificates import current_certificate, key_path
from reviews.records.jobs import make_record
from reviews.records.reports import request_report
from reviews.records.startup import prepare_records
from tests.reviews.records.signed_files import body


def queued():
    jobs = [row.task for row in OrmQ.objects.all()]
    return [job["args"][0] for job in jobs if job["func"] == "reviews.records.jobs.make_record"]


def report_route(revision):
    return f"/api/v1/submittals/{revision.submittal_id}/report/"


def stop_printing(monkeypatch, error):
    def fail(*args, **kwargs):
        raise error

    monkeypatch.setattr(printing, "print_pdf", fail)


def test_a_decision_queues_one_report(approved):
    record = SealedRecord.objects.get()

    assert request_report(approved) == record
    assert queued() == [record.pk]


def test_a_decision_that_is_rolled_back_queues_nothing(reviewed, steps):
    with transaction.atomic():
        steps.decide(reviewed)
        transaction.set_rollback(True)

    assert not SealedRecord.objects.exists()
    assert queued() == []


def test_the_route_answers_202_and_then_the_same_bytes_for_good(record, make, api, contractor):
    client, route = api(contractor), report_route(record.revision)
    waiting = client.get(route)
    assert (waiting.status_code, waiting.json()["state"]) == (202, "waiting")

    pdf = make(record)
    make_record(record.pk)

    assert body(client.get(route, HTTP_ACCEPT="application/pdf")) == pdf
    record.refresh_from_db()
    assert record.attempts == 1
    sealed = record.revision.events.get(kind="sealed")
    assert (sealed.data["code"], sealed.data["sha256"]) == (record.code, record.file.sha256)


def test_the_route_follows_the_latest_decided_revision(record, make, steps, api, contractor):
    pdf = make(record)
    client, route = api(contractor), report_route(record.revision)
    second = steps.revise(record.revision)

    assert body(client.get(route)) == pdf
    assert client.get(route, {"revision": 2}).status_code == 409
    assert client.get(route, {"revision": 3}).status_code == 404
    assert client.get(route, {"revision": "two"}).status_code == 400

    steps.approve(second)

    assert client.get(route).status_code == 202
    assert body(client.get(route, {"revision": 1})) == pdf


def test_two_runs_at_once_leave_one_report(record, make, monkeypatch):
    store = jobs.store

    def let_the_other_finish_first(*args, **kwargs):
        monkeypatch.setattr(jobs, "store", store)
        make_record(record.pk)
        return store(*args, **kwargs)

    monkeypatch.setattr(jobs, "store", let_the_other_finish_first)

    make(record)

    assert record.attempts == 2
    assert StoredFile.objects.filter(attachments=None).get() == record.file
    assert record.revision.events.filter(kind="sealed").count() == 1


def test_a_job_that_is_cut_off_is_queued_again_at_the_next_start(record, make):
    with pytest.MonkeyPatch.context() as patch:
        stop_printing(patch, SystemExit())
        with pytest.raises(SystemExit):
            make_record(record.pk)
    OrmQ.objects.all().delete()

    prepare_records()

    assert queued() == [record.pk]
    assert make(record).startswith(b"%PDF")


def test_a_job_that_keeps_killing_its_worker_is_given_up(record, monkeypatch):
    stop_printing(monkeypatch, SystemExit())
    for _ in range(3):
        with pytest.raises(SystemExit):
            make_record(record.pk)

    make_record(record.pk)

    record.refresh_from_db()
    assert (record.state, record.failure) == (
        "failed",
        "The worker stopped 3 times while making it.",
    )


def test_a_failure_loses_no_decision_says_so_and_can_be_retried(record, make, api, client, viewer):
    with pytest.MonkeyPatch.context() as patch:
        stop_printing(patch, OSError("cannot load /private/libpango"))
        make_record(record.pk)
    client.force_login(viewer)

    failed = api(viewer).get(report_route(record.revision))
    page = client.get(f"/records/{record.pk}/").text

    record.revision.refresh_from_db()
    assert record.revision.state == "approved_with_conditions"
    assert failed.status_code == 409
    assert f"/api/v1/records/{record.pk}/retry/" in failed.json()["detail"]
    assert "The decision stands." in page
    assert "Try again" in page
    assert "/private" not in page + failed.text

    retries = [api(viewer).post(f"/api/v1/records/{record.pk}/retry/") for _ in range(2)]

    assert [each.status_code for each in retries] == [202, 409]
    assert queued() == [record.pk, record.pk]
    assert make(record).startswith(b"%PDF")


def test_a_lost_key_is_named_as_the_cause(record):
    key_path(current_certificate()).unlink()

    make_record(record.pk)

    record.refresh_from_db()
    assert "key to the agency's certificate is missing" in record.failure


def test_the_page_polls_only_until_the_report_is_made(record, make, client, contractor):
    client.force_login(contractor)
    route = f"/records/{record.pk}/progress/"
    assert f'hx-get="{route}"' in client.get(f"/revisions/{record.revision_id}/report/").text

    pdf = make(record)

    finished = client.get(route).text
    assert "hx-get" not in finished
    assert f'href="/records/{record.pk}/"' in finished
    assert body(client.get(f"/records/{record.pk}/")) == pdf


def test_the_page_says_when_no_worker_has_taken_the_job(record, client, contractor):
    client.force_login(contractor)
    route, warning = f"/records/{record.pk}/progress/", "whether the background worker is running"
    assert warning not in client.get(route).text

    SealedRecord.objects.update(queued_at=record.queued_at - timedelta(minutes=3))

    assert warning in client.get(route).text


def test_outsiders_find_nothing(record, api, client, other_contractor, outsider, administrator):
    submittal, file = record.revision.submittal_id, record.revision.attachments.get().pk
    shared = [
        f"files/{file}/",
        f"files/{file}/pages/1/",
        f"files/{file}/field-copy/",
        f"records/{record.pk}/",
        f"submittals/{submittal}/archive/",
    ]
    pages = [f"revisions/{record.revision_id}/{what}/" for what in ("report", "preview")]
    routes = [f"submittals/{submittal}/{what}/" for what in ("report", "preview", "records")]
    for user in (other_contractor, outsider, administrator):
        client.force_login(user)
        token = api(user)
        assert {client.get(f"/{path}").status_code for path in shared + pages} == {404}
        assert {token.get(f"/api/v1/{path}").status_code for path in shared + routes} == {404}
