"""Who is asking, and whether they administer this instance."""

from collections.abc import Callable
from functools import wraps
from typing import Concatenate, ParamSpec

from django.core.exceptions import PermissionDenied
from django.http import HttpRequest, HttpResponseBase
from rest_framework.permissions import BasePermission
from rest_framework.request import Request

from accounts.models import User
from formcheck.errors import WrongRoleError

ONLY_ADMINISTRATORS = "Only an administrator can do this."
P = ParamSpec("P")


def signed_in_user(request: HttpRequest | Request) -> User:
    if not isinstance(request.user, User):
        raise PermissionDenied
    return request.user


def require_administrator(actor: User) -> None:
    if not (actor.is_active and actor.is_administrator):
        raise WrongRoleError(ONLY_ADMINISTRATORS)


def administrator_required(
    view: Callable[Concatenate[HttpRequest, P], HttpResponseBase],
) -> Callable[Concatenate[HttpRequest, P], HttpResponseBase]:
    @wraps(view)
    def guarded(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponseBase:
        require_administrator(signed_in_user(request))
        return view(request, *args, **kwargs)

    return guarded


class IsAdministrator(BasePermission):
    message = ONLY_ADMINISTRATORS

    def has_permission(self, request: Request, view: object) -> bool:
        return isinstance(request.user, User) and request.user.is_administrator
