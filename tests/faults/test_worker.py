"""The worker dies, then loses its database, with the report sealed and half recorded."""

import signal

from django.core.management import call_command

from reviews.models import Event, Revision, SealedRecord
from tests.instances import wait_for


def settled():
    return wait_for(lambda: SealedRecord.objects.exclude(state="waiting").first())


def test_one_report_comes_of_a_kill_and_a_dropped_connection(site, api, approved, contractor):
    client, url = api(contractor), f"/api/v1/submittals/{approved.submittal_id}/report/"
    assert site.worker("kill", "reviews_event").wait(180) == -signal.SIGKILL
    assert client.get(url).status_code == 202
    assert Revision.objects.get().state == "approved_with_conditions"

    site.worker("drop", "reviews_event")
    record = settled()
    assert (record.state, record.attempts, record.file) == ("failed", 2, None)
    assert "could not be made" in client.get(url).json()["detail"]

    assert client.post(f"/api/v1/records/{record.pk}/retry/").status_code == 202
    record = settled()
    assert client.get(url).getvalue() == record.file.open().read()
    assert SealedRecord.objects.count() == Event.objects.filter(kind="sealed").count() == 1
    call_command("verify_history")
