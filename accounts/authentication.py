"""The API accepts bearer tokens only: a password alone would skip the second factor."""

from django.http import HttpRequest
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, PermissionDenied
from rest_framework.request import Request

from accounts.models import Agency, ApiToken, User
from accounts.signing_in import authenticator_of
from accounts.tokens import find_token


def bearer_secret(request: HttpRequest | Request) -> str | None:
    scheme, _, secret = request.headers.get("Authorization", "").partition(" ")
    return secret.strip() if scheme.lower() == "bearer" else None


class BearerAuthentication(BaseAuthentication):
    def authenticate(self, request: Request) -> tuple[User, ApiToken] | None:
        secret = bearer_secret(request)
        if secret is None:
            return None
        token = find_token(secret)
        if token is None:
            raise AuthenticationFailed("This token is unknown, revoked or expired.")
        if Agency.current().require_totp and not authenticator_of(token.user):
            raise PermissionDenied("The agency requires an authenticator app. Sign in to add one.")
        return token.user, token

    def authenticate_header(self, request: Request) -> str:
        return "Bearer"
