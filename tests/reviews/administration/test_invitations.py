import re
from email import message_from_bytes, policy

import pytest
from aiosmtpd.controller import Controller
from django.test import Client
from django_q.models import OrmQ

from accounts.models import Invitation, User
from tests.cast import PASSWORD
from tests.instances import free_port
from tests.jobs import run_jobs

INVITE, PEOPLE = "/administration/people/invite/", "/api/v1/administration/people/"
NEW = {"email": "Foreman@Example.com", "name": "Foreman Ñandú"}


def join(link, **more):
    return Client().post(link, {"password": PASSWORD, "password_again": PASSWORD} | more)


class Inbox(list):
    reply = "250 OK"

    async def handle_RCPT(self, server, session, envelope, address, options):  # noqa: N802
        if self.reply.startswith("250"):
            envelope.rcpt_tos.append(address)
        return self.reply

    async def handle_DATA(self, server, session, envelope):  # noqa: N802
        self.append(message_from_bytes(envelope.content, policy=policy.default))
        return "250 OK"


@pytest.fixture
def inbox(settings):
    """What a real SMTP server on loopback has received."""
    server = Controller(Inbox(), hostname="127.0.0.1", port=free_port(), server_hostname="test")
    settings.MAIL_IS_SET = True
    settings.EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
    settings.EMAIL_HOST, settings.EMAIL_PORT = server.hostname, server.port
    server.start()
    yield server.handler
    server.stop()


def test_an_invitation_goes_by_mail_and_is_not_shown(pages, inbox, firm, agency_history):
    page = pages.post(INVITE, NEW | {"firm": firm.pk}, follow=True)
    assert "on its way to foreman@example.com" in page.text
    assert "/join/" not in page.text
    run_jobs()
    (letter,) = inbox
    assert letter["To"] == "foreman@example.com"
    assert letter.get_content().startswith("Foreman Ñandú,")
    assert join(re.search(r"http\S+", letter.get_content())[0]).url == "/"
    assert User.objects.get(firm=firm).check_password(PASSWORD)
    assert agency_history() == [
        "Administrator invited Foreman Ñandú (foreman@example.com)",
        "Foreman Ñandú accepted the invitation",
    ]


def test_a_mail_server_that_is_down_loses_nothing(routes, inbox, settings):
    port, settings.EMAIL_PORT = settings.EMAIL_PORT, free_port()
    assert routes.post(PEOPLE, NEW).json()["link"] is None
    with pytest.raises(ConnectionRefusedError):
        run_jobs()
    settings.EMAIL_PORT = port
    run_jobs()
    assert len(inbox) == 1


def test_an_address_refused_for_good_is_not_tried_for_ever(routes, inbox, caplog):
    inbox.reply = "550 No such mailbox"
    routes.post(PEOPLE, NEW)
    run_jobs()
    assert not OrmQ.objects.exists()
    assert "never accept mail for foreman@example.com" in caplog.text


def test_with_no_mail_server_the_link_is_shown_and_works_once(pages):
    link = pages.post(INVITE, NEW).context["secret"]
    assert link.split("/")[-2] not in str(Invitation.objects.values().get())
    assert [join(link).status_code for _ in "12"] == [302, 404]


def test_joining_cannot_change_the_name_address_or_rank(routes):
    link = routes.post(PEOPLE, NEW).json()["link"]
    join(link, name="Supervisor", email="other@example.com", is_administrator="on")
    person = User.objects.get(email="foreman@example.com")
    assert (person.has_joined, person.name, person.is_administrator) == (True, NEW["name"], False)


def test_inviting_again_replaces_the_link_until_they_join(routes):
    first = routes.post(PEOPLE, NEW).json()
    again = f"{PEOPLE}{first['person']['id']}/invite-again/"
    second = routes.post(again).json()
    assert [join(each["link"]).status_code for each in (first, second)] == [404, 302]
    assert routes.post(again).status_code == 409


def test_deactivating_withdraws_the_invitation(routes):
    invited = routes.post(PEOPLE, NEW).json()
    for action in ("deactivate", "reactivate"):
        routes.post(f"{PEOPLE}{invited['person']['id']}/{action}/")
        assert join(invited["link"]).status_code == 404


def test_an_address_is_invited_once_in_any_case(pages, routes, engineer):
    twin = NEW | {"email": engineer.email.upper()}
    page = pages.post(INVITE, twin)
    assert "already has an account" in page.context["form"].errors["email"][0]
    assert NEW["name"] in page.text
    assert "already has an account" in routes.post(PEOPLE, twin).json()["email"][0]
