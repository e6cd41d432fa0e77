"""The review page: what governs, the checks, the plans, and the form of whoever must act."""

from dataclasses import dataclass

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from calcs.engine.result import Result
from calcs.outline import Finding, findings
from reviews.domain.comparing import previous_revision
from reviews.domain.designs import SEVERITY
from reviews.domain.permissions import open_actions
from reviews.domain.submitting import missing_to_submit
from reviews.models import FileRole, Review, Revision, RevisionDesign
from reviews.models.choices import UNDER_REVIEW
from reviews.pages.finding import revision_or_404
from reviews.pages.forms.base import ActionForm
from reviews.pages.forms.contractor import UploadForm
from reviews.pages.forms.review import DecideForm, ReviewForm
from reviews.pages.frame import render_tab
from reviews.pages.tabs import changes

FORMS: tuple[type[ActionForm], ...] = (UploadForm, ReviewForm, DecideForm)


@dataclass(frozen=True)
class DesignPanel:
    """`exceptions` pairs each with the engineer's disposition, where the reader may see one."""

    entry: RevisionDesign
    result: Result
    exceptions: list[tuple[Finding, str]]

    @property
    def prefix(self) -> str:
        return f"design-{self.entry.pk}"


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
    panels = _panels(revision, review)
    attachments = list(revision.attachments.select_related("file"))
    attachments.sort(key=lambda each: FileRole.values.index(each.role))
    context: dict[str, object] = {
        "form": form,
        "review": review,
        "panels": panels,
        "worst_first": sorted(panels, key=_severity, reverse=True),
        "attachments": attachments,
        "download_formats": ("xlsx", "csv", "yaml", "json"),
        "pins": revision.comments.visible_to(user).exclude(attachment=None),
    }
    if revision.is_draft:
        context |= {"missing": missing_to_submit(revision), "previous": previous_revision(revision)}
    return render_tab(request, "overview", revision, context, form.status if form else 200)


def _panels(revision: Revision, review: Review | None) -> list[DesignPanel]:
    given = review.dispositions.all() if review else ()
    reasons = {(each.design_id, each.key): each.reason for each in given}
    return [
        DesignPanel(
            entry,
            entry.design.result,
            [
                (finding, reasons.get((entry.pk, finding.key), ""))
                for finding in findings(entry.design.result)
                if finding.is_exception
            ],
        )
        for entry in revision.designs.select_related("design")
    ]


def _severity(panel: DesignPanel) -> tuple[int, float]:
    return SEVERITY.index(panel.result.status), panel.entry.design.ratio or 0.0
