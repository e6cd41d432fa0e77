from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest
from django.core.cache import cache
from django.db import connection, transaction
from django.utils import timezone

from reviews.domain import comments, projects, submittals
from reviews.domain.periods import today
from reviews.models import Notice
from reviews.notices import outbox
from tests.jobs import run_jobs


def let_time_pass():
    cache.clear()
    outbox.outbox().update(mail_due=timezone.now() - timedelta(seconds=1))


def test_a_hand_off_is_mailed_by_the_worker(smtp, steps, contractor, settings):
    request = steps.request(title="Łukasz's pier cap")
    assert smtp.letters == []
    run_jobs()
    (letter,) = smtp.letters
    assert smtp.recipients == [contractor.email]
    assert (
        letter["Subject"]
        .strip()
        .startswith("SP 2781-432 001 Łukasz's pier cap: Project Engineer requested this submittal")
    )
    body = letter.get_content()
    assert f"{settings.BASE_URL}/submittals/{request.submittal_id}/?revision=0" in body
    assert f"Due: {request.due:%A, %B} {request.due.day}, {request.due.year}" in body
    let_time_pass()
    outbox.send_mail()
    assert len(smtp.letters) == 1


def test_a_server_that_is_down_blocks_nothing_and_loses_nothing(smtp, steps, teammate):
    smtp.stop()
    steps.request()
    steps.request()
    run_jobs()
    status = outbox.mail_status()
    assert (status.waiting, status.last_sent) == (4, None)
    assert "ConnectionRefusedError" in status.failure

    smtp.start()
    outbox.send_mail()
    assert smtp.letters == []  # it pauses, so that a silent server cannot tie up every worker
    cache.clear()
    outbox.send_mail()
    assert len({letter["Message-ID"] for letter in smtp.letters}) == len(smtp.letters) == 4
    assert outbox.mail_status().waiting == 0


@pytest.mark.parametrize("answer", ["451 Try later", "550 Relaying denied"])
def test_a_refused_address_holds_up_nobody_else(smtp, steps, contractor, teammate, answer):
    smtp.refusals[contractor.email] = answer
    steps.request()
    steps.request()
    run_jobs()
    assert smtp.recipients == [teammate.email] * 2
    assert answer[4:] in outbox.mail_status().failure
    assert all(notice.mail_due > timezone.now() for notice in outbox.outbox())

    smtp.refusals.clear()
    let_time_pass()
    outbox.send_mail()
    assert smtp.recipients[2:] == [contractor.email] * 2


def test_an_administrator_sees_the_failure_and_tries_again(smtp, steps, client, administrator):
    smtp.stop()
    steps.request()
    run_jobs()
    client.force_login(administrator)
    assert "ConnectionRefusedError" in client.get("/administration/mail/").text
    smtp.start()
    client.post("/administration/mail/")
    run_jobs()
    assert len(smtp.letters) == 1
    assert "Latest failure" not in client.get("/administration/mail/").text


def test_a_worker_that_dies_while_sending_only_delays_the_notice(smtp, requested, monkeypatch):
    def die(notice):
        raise SystemExit

    with monkeypatch.context() as patch:
        patch.setattr(outbox, "letter_for", die)
        with pytest.raises(SystemExit):
            outbox.send_mail()
    let_time_pass()
    outbox.send_mail()
    assert len(smtp.letters) == 1


def test_workers_at_once_send_each_notice_once(smtp, transactional_db, steps):
    for _ in range(6):
        steps.request()

    def work(_):
        outbox.send_mail()
        connection.close()

    with ThreadPoolExecutor(3) as pool:
        list(pool.map(work, range(3)))
    assert len({letter["Message-ID"] for letter in smtp.letters}) == len(smtp.letters) == 6


def test_an_action_that_is_rolled_back_tells_nobody(smtp, steps):
    with transaction.atomic():
        steps.request()
        transaction.set_rollback(True)
    run_jobs()
    assert (Notice.objects.count(), smtp.letters) == (0, [])


def test_users_text_stays_out_of_the_headers(smtp, project, engineer, contractor):
    engineer.name = "Engineer\r\nBcc: other@example.com"
    heading = submittals.Heading(
        "=?utf-8?q?Approved?= <b>&", description="One\r\n.\r\nBcc: other@example.com\n" + "x" * 3000
    )
    submittals.request_submittal(
        project, heading, actor=engineer, firm=contractor.firm, due=today()
    )
    run_jobs()
    (letter,) = smtp.letters
    assert (smtp.recipients, letter["Bcc"]) == ([contractor.email], None)
    assert "= ?utf-8?q?Approved?= <b>&" in letter["Subject"]
    assert letter.get_content_type() == "text/plain"
    assert "> One\n> .\n> Bcc: other@example.com" in letter.get_content().replace("\r\n", "\n")


def test_nothing_is_mailed_to_someone_who_has_since_left(
    smtp, requested, project, contractor, engineer, administrator
):
    comments.add_comment(requested, actor=engineer, text="Include the screed loads.")
    projects.remove_role(project, contractor, actor=administrator)
    run_jobs()
    assert (smtp.letters, outbox.mail_status().waiting) == ([], 0)


def test_with_no_server_mail_is_written_to_the_data_folder(settings, requested, contractor):
    from tests import settings as configured  # Django's test set-up replaces the backend

    settings.EMAIL_BACKEND = configured.EMAIL_BACKEND
    run_jobs()
    written = "".join(path.read_text() for path in (settings.DATA_DIR / "mail").iterdir())
    assert f"To: {contractor.email}" in written
    assert "001 Deck overhang" in written
