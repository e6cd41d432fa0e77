"""Invitations and password resets, sent by the worker.

A job that fails stays queued and is tried again, so a mail server that is down loses nothing.
Each job makes its own link, which keeps secrets out of the queue.
"""

import logging
from smtplib import SMTPRecipientsRefused

from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from django.conf import settings
from django.core.mail import send_mail
from django.template.loader import render_to_string
from django.urls import reverse
from django_q.tasks import async_task

from accounts.invitations import invitation_link
from accounts.models import Agency, User
from formcheck.limits import INVITATION_DAYS

logger = logging.getLogger("formcheck.mail")


def queue_invitation(user: User) -> None:
    async_task("accounts.mail.send_invitation", user.pk)


def queue_password_reset(user: User) -> None:
    async_task("accounts.mail.send_password_reset", user.pk)


def send_invitation(user_id: int) -> None:
    user = User.objects.get(pk=user_id)
    if user.is_active and not user.has_joined:
        link = invitation_link(user)
        send(user, "You are invited to Formcheck", "invitation", link=link, days=INVITATION_DAYS)


def send_password_reset(user_id: int) -> None:
    user = User.objects.get(pk=user_id)
    parts = [user_pk_to_url_str(user), default_token_generator.make_token(user)]
    link = settings.BASE_URL + reverse("account_reset_password_from_key", args=parts)
    hours = settings.PASSWORD_RESET_TIMEOUT // 3600
    send(user, "Reset your Formcheck password", "password_reset", link=link, hours=hours)


def send(user: User, subject: str, template: str, **context: object) -> None:
    context |= {"person": user, "agency": Agency.current()}
    body = render_to_string(f"accounts/mail/{template}.txt", context)
    try:
        send_mail(subject, body, None, [user.email])
    except SMTPRecipientsRefused as refusal:
        if any(code < 500 for code, _ in refusal.recipients.values()):
            raise
        logger.error("The mail server will never accept mail for %s: %s", user.email, refusal)
