"""Pages that hold one form and take one action."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_POST

from accounts.access import signed_in_user
from reviews.domain import designs, files
from reviews.models import Attachment, Comment, Condition, Release, RevisionDesign
from reviews.pages.finding import pour_or_404, revision_or_404, revision_url
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.comments import ReplyForm
from reviews.pages.forms.contractor import ReplaceFileForm
from reviews.pages.forms.opening import HeadingForm
from reviews.pages.forms.pours import PlannedPourForm
from reviews.pages.forms.releases import WithdrawReleaseForm
from reviews.pages.forms.site_conditions import ConditionForm


def open_submittal(request: HttpRequest, form_class: type[HeadingForm]) -> HttpResponse:
    form = form_class(request)
    return form.attempt() or render(request, "reviews/forms/opening.html", {"form": form})


def on_revision(request: HttpRequest, pk: int, form_class: type[ActionForm]) -> HttpResponse:
    return _answer(form_class(request, revision_or_404(request, pk)))


def on_condition(request: HttpRequest, pk: int, form_class: type[ConditionForm]) -> HttpResponse:
    condition = get_object_or_404(Condition.objects.visible_to(signed_in_user(request)), pk=pk)
    return _answer(form_class(request, condition))


def on_pour(request: HttpRequest, pk: int, form_class: type[PlannedPourForm]) -> HttpResponse:
    return _answer(form_class(request, pour_or_404(request, pk)))


def withdraw_release(request: HttpRequest, pk: int) -> HttpResponse:
    release = get_object_or_404(Release.objects.visible_to(signed_in_user(request)), pk=pk)
    return _answer(WithdrawReleaseForm(request, release))


def replace_file(request: HttpRequest, pk: int) -> HttpResponse:
    attachment = get_object_or_404(Attachment.objects.visible_to(signed_in_user(request)), pk=pk)
    return _answer(ReplaceFileForm(request, attachment))


def reply(request: HttpRequest, pk: int) -> HttpResponse:
    seen = Comment.objects.visible_to(signed_in_user(request))
    return _answer(ReplyForm(request, get_object_or_404(seen, pk=pk, parent=None)))


@require_POST
def remove_design(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in_user(request)
    entry = get_object_or_404(RevisionDesign.objects.visible_to(user), pk=pk)
    title = entry.title
    designs.remove_design(entry, actor=user)
    messages.success(request, f"The design “{title}” is removed.")
    return redirect(revision_url("submittal_overview", entry.revision))


@require_POST
def remove_file(request: HttpRequest, pk: int) -> HttpResponse:
    user = signed_in_user(request)
    attachment = get_object_or_404(Attachment.objects.visible_to(user), pk=pk)
    name = str(attachment)
    files.remove_file(attachment, actor=user)
    messages.success(request, f"The file “{name}” is removed.")
    return redirect(revision_url("submittal_overview", attachment.revision))


def _answer(form: ActionForm) -> HttpResponse:
    context = {"form": form, "revision": form.revision, "submittal": form.revision.submittal}
    return form.attempt() or render(form.request, form.template, context, status=form.status)
