"""A person's own pages: joining, their account and their API tokens."""

from allauth.account.utils import perform_login
from django.conf import settings
from django.contrib import messages
from django.contrib.auth import logout
from django.contrib.auth.decorators import login_not_required
from django.http import FileResponse, Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_POST, require_safe

from accounts.access import signed_in_user
from accounts.forms import JoinForm, TokenForm
from accounts.invitations import accept_invitation, find_invitation
from accounts.models import Agency
from accounts.signing_in import NOT_CONFIRMED, authenticator_of, confirm_identity
from accounts.tokens import add_token, remove_token


@login_not_required
@never_cache
def join(request: HttpRequest, secret: str) -> HttpResponse:
    invitation = find_invitation(secret)
    if invitation is None:
        return render(request, "accounts/link_expired.html", status=404)
    form = JoinForm(request.POST or None, instance=invitation.user)
    if not form.is_valid():
        return render(request, "accounts/join.html", {"form": form, "invitation": invitation})
    person = form.instance
    accept_invitation(invitation, person, form.cleaned_data["password"])
    logout(request)
    start = "administration:home" if person.is_administrator else settings.LOGIN_REDIRECT_URL
    response: HttpResponse = perform_login(request, person, redirect_url=redirect(start).url)
    return response


@require_safe
def profile(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    context = {"has_authenticator": bool(authenticator_of(user)), "tokens": user.api_tokens.all()}
    return render(request, "accounts/profile.html", context)


@never_cache
def new_token(request: HttpRequest) -> HttpResponse:
    form = TokenForm(request.POST or None)
    if form.is_valid():
        if confirm_identity(request, form.cleaned_data.pop("password")):
            secret = add_token(signed_in_user(request), **form.cleaned_data)
            return render(request, "accounts/token_issued.html", {"secret": secret})
        form.add_error("password", NOT_CONFIRMED)
    return render(request, "accounts/token_new.html", {"form": form})


@require_POST
def revoke_token(request: HttpRequest, pk: int) -> HttpResponse:
    token = get_object_or_404(signed_in_user(request).api_tokens, pk=pk)
    remove_token(token)
    messages.success(request, f"The token “{token}” no longer works.")
    return redirect("accounts:profile")


@login_not_required
@require_safe
def logo(request: HttpRequest) -> FileResponse:
    agency = Agency.current()
    if not agency.logo:
        raise Http404
    return FileResponse(agency.logo.open("rb"), content_type="image/png", filename="logo.png")
