"""Forms that hand their input to a domain function, and show its refusals beside their fields."""

from typing import ClassVar

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django_htmx.http import HttpResponseClientRedirect

from accounts.access import signed_in_user
from accounts.signing_in import confirm_identity
from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.domain.actions import ACTIONS
from reviews.domain.permissions import authorize
from reviews.models import Revision
from reviews.pages.finding import revision_url


class DomainForm(forms.Form):
    """`aliases` maps a domain function's name for a field to this form's, where they differ."""

    heading = explanation = button = done = ""
    dangerous = False

    def __init__(self, request: HttpRequest) -> None:
        posted = request.method == "POST"
        super().__init__(request.POST if posted else None, request.FILES if posted else None)
        self.request = request
        self.actor = signed_in_user(request)
        self.aliases: dict[str, str] = {}
        self.status = 200

    def perform(self) -> None:
        """Call the domain function with `cleaned_data`."""
        raise NotImplementedError

    def next_url(self) -> str:
        raise NotImplementedError

    def attempt(self) -> HttpResponse | None:
        """A redirect once the work is done; None while there is still a form to show."""
        if not self.is_valid():
            return None
        try:
            self.perform()
        except RuleBrokenError as error:
            for key, message in error.errors.items():
                self._place(key, message)
        except WrongStateError as error:
            self.add_error(None, str(error))
            self.status = error.status
        else:
            messages.success(self.request, self.done)
            htmx = "HX-Request" in self.request.headers
            return (HttpResponseClientRedirect if htmx else redirect)(self.next_url())
        return None

    def _place(self, key: str, message: str) -> None:
        name = self.aliases.get(key, key)
        self.add_error(name if name in self.fields else None, message)


class ActionForm(DomainForm):
    """One of ACTIONS, taken on a revision. A signed one asks for the password."""

    action: ClassVar[str]
    lands_on = "submittal_overview"
    template = "reviews/forms/action.html"

    def __init__(self, request: HttpRequest, revision: Revision) -> None:
        super().__init__(request)
        self.revision = revision
        self.too_late = ""
        try:
            authorize(revision, self.action, actor=self.actor)
        except WrongStateError as error:
            if not self.is_bound:
                raise
            # Someone acted first. The form is shown again, so that what was typed can be copied.
            self.too_late, self.status = str(error), error.status
        self.prepare()
        if ACTIONS[self.action].signed:
            self.fields["password"] = forms.CharField(
                label="Your password",
                help_text="Or a code from your authenticator app. This signs in your name.",
                strip=False,
                widget=forms.PasswordInput({"autocomplete": "current-password"}),
                error_messages={"required": "Enter your password to sign."},
            )

    def prepare(self) -> None:
        """Add the fields and initial values that depend on the revision."""

    def next_url(self) -> str:
        return revision_url(self.lands_on, self.revision)

    def clean(self) -> None:
        if self.too_late:
            raise forms.ValidationError(self.too_late)
        if "password" not in self.fields or self.errors:
            return
        if not confirm_identity(self.request, self.cleaned_data["password"]):
            wrong = "That password or code is not right. After several tries, wait a minute."
            self.add_error("password", wrong)
