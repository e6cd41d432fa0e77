"""The kinds of user, and the things that they try to reach."""

import pytest
from allauth.mfa.recovery_codes.internal.auth import RecoveryCodes
from allauth.mfa.totp.internal.auth import TOTP, generate_totp_secret
from django.db import connection, transaction
from django.test import Client

from accounts.models import User
from accounts.tokens import issue_token
from reviews.records import certificates
from tests.cast import person
from tests.security.scene import things_in

BOOKKEEPING = ("django_session", "formcheck_cache")


class Visitor:
    """Sends a token to the API and a session cookie to pages, or, if `swapped`, the reverse."""

    client = Client(raise_request_exception=False)

    def __init__(self, user=None, swapped=False):
        self.cookies, self.token, self.swapped = {}, "", swapped
        if user:
            TOTP.activate(user, generate_totp_secret())  # so that its pages exist
            RecoveryCodes.activate(user)
            browser = Client()
            browser.force_login(user)
            self.cookies = {name: cookie.value for name, cookie in browser.cookies.items()}
            self.token = issue_token(user, name="Test", can_sign=True, days=1)

    def send(self, method, url, body):
        """Returns the answer and the statements that wrote. Whatever they wrote is undone."""
        writes = []

        def note(execute, sql, *rest):
            if sql.startswith(("INSERT", "UPDATE", "DELETE")):
                writes.append(sql)
            return execute(sql, *rest)

        by_token = url.startswith("/api/") != self.swapped
        self.client.cookies.clear()
        self.client.cookies.load({} if by_token else self.cookies)
        headers = {"Authorization": f"Bearer {self.token}"} if by_token and self.token else {}
        with transaction.atomic(), connection.execute_wrapper(note):
            if body:
                answer = self.client.post(url, body, headers=headers)
            else:
                answer = self.client.generic(method.upper(), url, headers=headers)
            answer.body = answer.getvalue()
            transaction.set_rollback(True)
        return answer, [sql for sql in writes if not any(name in sql for name in BOOKKEEPING)]


@pytest.fixture
def visitors(steps, project, other_contractor, inspector, viewer, outsider, administrator):
    powerful = {"project": project, "role": "supervisor", "is_administrator": True}
    leaver = person("Leaver", **powerful)
    visitors = {
        "signed_out": Visitor(),
        "deactivated": Visitor(leaver),
        "wrong_door": Visitor(person("Powerful", **powerful), swapped=True),
        "other_project": Visitor(outsider),
        "other_firm": Visitor(other_contractor),
        "administrator": Visitor(administrator),
        "inspector": Visitor(inspector),
        "viewer": Visitor(viewer),
        **{
            role: Visitor(getattr(steps, role)) for role in ("contractor", "engineer", "supervisor")
        },
    }
    User.objects.filter(pk=leaver.pk).update(is_active=False)  # their session and token remain
    return visitors


@pytest.fixture
def things(steps, administrator, settings, tmp_path, monkeypatch):
    settings.DATA_DIR, settings.KEYS_DIR = tmp_path, tmp_path / "keys"
    settings.REQUESTS_PER_MINUTE, settings.ACCOUNT_RATE_LIMITS = 10**6, False
    monkeypatch.setattr(certificates, "KEY_BITS", 2048)
    return things_in(steps, administrator)
