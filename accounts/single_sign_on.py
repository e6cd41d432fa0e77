"""OpenID Connect, for people who already have an account."""

import logging
from typing import Any

from allauth.core.exceptions import ImmediateHttpResponse
from allauth.socialaccount.adapter import DefaultSocialAccountAdapter
from allauth.socialaccount.models import SocialLogin
from allauth.socialaccount.providers.openid_connect import views
from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.urls import reverse

from accounts.models import User
from accounts.models.credentials import digest_of

logger = logging.getLogger("formcheck.single_sign_on")


@login_not_required
def begin(request: HttpRequest, provider_id: str) -> HttpResponse:
    try:
        response: HttpResponse = views.login(request, provider_id)
    except OSError as error:  # which every error of the requests library is
        logger.error("The single sign-on provider does not answer: %s", error)
        return render(request, "socialaccount/authentication_error.html", status=502)
    return response


class SingleSignOnAdapter(DefaultSocialAccountAdapter):
    def populate_user(
        self, request: HttpRequest, sociallogin: SocialLogin, data: dict[str, Any]
    ) -> Any:
        """A subject is unique only to its issuer, and an agency may move to another issuer."""
        sociallogin.account.uid = issuer_prefix(sociallogin) + digest_of(sociallogin.account.uid)
        return super().populate_user(request, sociallogin, data)

    def pre_social_login(self, request: HttpRequest, sociallogin: SocialLogin) -> None:
        """Only invited people get in, matched once by an address that the provider vouches for."""
        if sociallogin.is_existing:
            return
        vouched = [each.email.lower() for each in sociallogin.email_addresses if each.verified]
        user = (
            User.objects.filter(email__in=vouched, is_active=True)
            .exclude(socialaccount__uid__startswith=issuer_prefix(sociallogin))
            .first()
        )
        if user is None:
            raise ImmediateHttpResponse(render(request, "account/signup_closed.html", status=403))
        sociallogin.connect(request, user)

    def on_authentication_error(
        self, request: HttpRequest, provider: object, error: object = None, **details: Any
    ) -> None:
        logger.warning("Single sign-on failed: %r", details.get("exception") or error)

    def get_connect_redirect_url(self, request: HttpRequest, socialaccount: object) -> str:
        return reverse("accounts:profile")


def issuer_prefix(sociallogin: SocialLogin) -> str:
    return digest_of(sociallogin.provider.app.settings["server_url"])[:16]
