"""The library of standard conditions."""

from django import forms
from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_POST

from accounts.access import signed_in_user
from reviews.domain import library
from reviews.domain.conditions import ConditionInput
from reviews.models import HoldPoint, Party, StandardCondition
from reviews.pages.forms.base import DomainForm
from reviews.pages.forms.fields import Pick, Text


class StandardConditionForm(DomainForm):
    button, done = "Add to the library", "The condition is in the library."

    text = Text("Condition")
    owed_by = Pick("Owed by", Party.choices)
    hold_point = Pick("Hold point", HoldPoint.choices)
    every_pour = forms.BooleanField(
        label="Due at every pour", help_text="Otherwise it is due once.", required=False
    )

    def perform(self) -> None:
        library.add_standard_condition(ConditionInput(**self.cleaned_data), actor=self.actor)

    def next_url(self) -> str:
        return reverse("standard_conditions")


def standard_conditions(request: HttpRequest) -> HttpResponse:
    user = signed_in_user(request)
    if request.method == "POST":
        library.require_librarian(user)
    form = StandardConditionForm(request)
    form.initial["hold_point"] = HoldPoint.BEFORE_POUR
    context = {
        "form": form if library.keeps_library(user) else None,
        "added": StandardCondition.objects.all(),
        "built_in": library.BUILT_IN.values(),
    }
    return form.attempt() or render(request, "reviews/library.html", context)


@require_POST
def remove_standard_condition(request: HttpRequest, pk: int) -> HttpResponse:
    condition = get_object_or_404(StandardCondition, pk=pk)
    library.remove_standard_condition(condition, actor=signed_in_user(request))
    messages.success(request, "The condition is removed from the library.")
    return redirect("standard_conditions")
