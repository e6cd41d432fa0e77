"""The review page: what governs, the checks, the plans, and the form of whoever must act."""

from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, render
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from accounts.models import User
from reviews.domain.comments import unanswered_comments
from reviews.domain.comparing import previous_revision
from reviews.domain.permissions import Powers, open_actions
from reviews.domain.submitting import missing_to_submit
from reviews.models import Acknowledgment, FileRole, Review, Revision, RevisionDesign, State
from reviews.models.choices import UNDER_REVIEW
from reviews.pages.cautions import cautions_of
from reviews.pages.finding import revision_or_404
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.contractor import UploadForm
from reviews.pages.forms.drift import DriftForm
from reviews.pages.forms.review import DecideForm, ReviewForm
from reviews.pages.frame import render_tab
from reviews.pages.panels import DesignPanel, panels_of, summarize, threads_by_subject
from reviews.pages.plan_picker import file_choices
from reviews.pages.tabs import changes

FORMS: tuple[type[ActionForm], ...] = (UploadForm, ReviewForm, DecideForm)


@require_safe
def submittal(request: HttpRequest, pk: int) -> HttpResponse:
    """A resubmittal opens on what changed, and anything else on its overview."""
    revision = revision_or_404(request, pk)
    if revision.state in UNDER_REVIEW and previous_revision(revision):
        return changes(request, pk)
    return overview(request, pk)


@require_safe
def overview(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_or_404(request, pk)
    powers = Powers(signed_in_user(request), [revision])
    form_class = next((each for each in FORMS if not powers.refusal(revision, each.action)), None)
    return _render(request, revision, form_class(request, revision) if form_class else None)


def overview_action(request: HttpRequest, pk: int, form_class: type[ActionForm]) -> HttpResponse:
    revision = revision_or_404(request, pk)
    form = form_class(request, revision)
    return form.attempt() or _render(request, revision, form)


@require_safe
def workings(request: HttpRequest, pk: int) -> HttpResponse:
    """A design's worked steps, each with the comments on it."""
    user = signed_in_user(request)
    seen = RevisionDesign.objects.visible_to(user).select_related("design", "revision__submittal")
    entry = get_object_or_404(seen, pk=pk)
    panel = DesignPanel(entry, entry.design.result)
    context = {
        "panel": panel,
        "result": panel.result,
        "prefix": panel.prefix,
        "revision": entry.revision,
        "actions": open_actions(entry.revision, actor=user),
        "threads": threads_by_subject(entry.comments.visible_to(user).filter(parent=None)),
    }
    return render(request, "reviews/parts/workings.html", context)


def _render(request: HttpRequest, revision: Revision, form: ActionForm | None) -> HttpResponse:
    user = signed_in_user(request)
    review = revision.review_for(user)
    panels = panels_of(revision)
    attachments = list(revision.attachments.select_related("file"))
    attachments.sort(key=lambda each: FileRole.values.index(each.role))
    context: dict[str, object] = {
        "form": form,
        "review": review,
        "panels": panels,
        "summary": summarize(panels, review),
        "attachments": attachments,
        "file_choices": file_choices(attachments),
        "download_formats": ("xlsx", "csv", "yaml", "json"),
        "pins": revision.comments.visible_to(user).exclude(attachment=None),
        **cautions_of(revision, review, form.drift if isinstance(form, DriftForm) else None),
    }
    if review:
        context |= _answers_in(review, user)
    if revision.is_draft:
        context |= {"missing": missing_to_submit(revision), "previous": previous_revision(revision)}
    if revision.state == State.RETURNED:
        context["unanswered"] = unanswered_comments(revision.submittal).count()
    return render_tab(request, "overview", revision, context, form.status if form else 200)


def _answers_in(review: Review, user: User) -> dict[str, object]:
    return {
        "review_conditions": review.conditions.select_related("carried_from__review__revision"),
        "dropped": review.dropped.select_related("condition__review__revision"),
        "acknowledgments": Acknowledgment.objects.visible_to(user).filter(review=review),
    }
