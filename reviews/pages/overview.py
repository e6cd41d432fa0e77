"""The review page: what governs, the checks, the plans, and the form of whoever must act."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from reviews.domain.comparing import previous_revision
from reviews.domain.permissions import open_actions
from reviews.domain.submitting import missing_to_submit
from reviews.models import FileRole, Revision
from reviews.models.choices import UNDER_REVIEW
from reviews.pages.finding import revision_or_404
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.contractor import UploadForm
from reviews.pages.forms.review import DecideForm, ReviewForm
from reviews.pages.frame import render_tab
from reviews.pages.panels import panels_of, summarize, threads_by_subject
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
    actions = open_actions(revision, actor=signed_in_user(request))
    form_class = next((each for each in FORMS if each.action in actions), None)
    return _render(request, revision, form_class(request, revision) if form_class else None)


def overview_action(request: HttpRequest, pk: int, form_class: type[ActionForm]) -> HttpResponse:
    revision = revision_or_404(request, pk)
    form = form_class(request, revision)
    return form.attempt() or _render(request, revision, form)


def _render(request: HttpRequest, revision: Revision, form: ActionForm | None) -> HttpResponse:
    user = signed_in_user(request)
    review = revision.review_for(user)
    panels = panels_of(revision)
    threads = list(revision.comments.visible_to(user).filter(parent=None))
    attachments = list(revision.attachments.select_related("file"))
    attachments.sort(key=lambda each: FileRole.values.index(each.role))
    context: dict[str, object] = {
        "form": form,
        "review": review,
        "panels": panels,
        "summary": summarize(panels, review),
        "attachments": attachments,
        "download_formats": ("xlsx", "csv", "yaml", "json"),
        "pins": [thread for thread in threads if thread.attachment_id],
        "threads": threads_by_subject(threads),
    }
    if revision.is_draft:
        context |= {"missing": missing_to_submit(revision), "previous": previous_revision(revision)}
    return render_tab(request, "overview", revision, context, form.status if form else 200)
