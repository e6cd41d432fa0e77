"""The caller's own account and tokens."""

from typing import Any

from django.db.models import QuerySet
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.openapi import AutoSchema
from drf_spectacular.utils import extend_schema
from rest_framework import generics, serializers
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.access import signed_in_user
from accounts.models import ApiToken, User
from accounts.signing_in import NOT_CONFIRMED, confirm_identity
from accounts.tokens import DEFAULT_DAYS, add_token, find_token, remove_token
from formcheck.errors import RuleBrokenError
from formcheck.limits import MAX_NAME_LENGTH, MAX_TOKEN_DAYS


class BearerScheme(OpenApiAuthenticationExtension):  # type: ignore[no-untyped-call]
    target_class = "accounts.authentication.BearerAuthentication"
    name = "token"

    def get_security_definition(self, auto_schema: AutoSchema) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


class AccountSerializer(serializers.ModelSerializer[User]):
    class Meta:
        model = User
        fields = ("id", "email", "name", "firm", "is_administrator")


class TokenSerializer(serializers.ModelSerializer[ApiToken]):
    class Meta:
        model = ApiToken
        fields = ("id", "name", "can_sign", "created_at", "expires_at")


class NewTokenSerializer(serializers.Serializer[dict[str, Any]]):
    name = serializers.CharField(max_length=MAX_NAME_LENGTH)
    days = serializers.IntegerField(min_value=1, max_value=MAX_TOKEN_DAYS, default=DEFAULT_DAYS)
    can_sign = serializers.BooleanField(default=False)
    password = serializers.CharField(
        trim_whitespace=False, help_text="The caller's password, or an authenticator code."
    )


class IssuedTokenSerializer(serializers.Serializer[dict[str, Any]]):
    token = TokenSerializer()
    secret = serializers.CharField(help_text="Shown this once.")


@extend_schema(tags=["account"])
class AccountView(generics.RetrieveAPIView[User]):
    """The person whom the token stands for."""

    serializer_class = AccountSerializer

    def get_object(self) -> User:
        return signed_in_user(self.request)


@extend_schema(tags=["account"])
class OwnTokens(generics.GenericAPIView[ApiToken]):
    queryset = ApiToken.objects.none()
    serializer_class = TokenSerializer

    def get_queryset(self) -> QuerySet[ApiToken]:
        return signed_in_user(self.request).api_tokens.all()


class TokensView(OwnTokens, generics.ListAPIView[ApiToken]):
    """The caller's API tokens."""

    @extend_schema(request=NewTokenSerializer, responses={201: IssuedTokenSerializer})
    def post(self, request: Request) -> Response:
        """Issue a token. It asks for the password, so that a stolen token cannot renew itself."""
        wanted = NewTokenSerializer(data=request.data)
        wanted.is_valid(raise_exception=True)
        if not confirm_identity(request, wanted.validated_data.pop("password")):
            raise RuleBrokenError({"password": NOT_CONFIRMED})
        secret = add_token(signed_in_user(request), **wanted.validated_data)
        issued = IssuedTokenSerializer({"token": find_token(secret), "secret": secret})
        return Response(issued.data, status=201)


class TokenView(OwnTokens, generics.DestroyAPIView[ApiToken]):
    """Revoke one of the caller's tokens."""

    def perform_destroy(self, instance: ApiToken) -> None:
        remove_token(instance)
