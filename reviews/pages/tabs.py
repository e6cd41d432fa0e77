"""A submittal's other tabs: changes, comments, conditions and release, history."""

from django.core.paginator import Paginator
from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import get_object_or_404
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from reviews.domain.actions import ACTIONS
from reviews.domain.comments import threads_of, unanswered_comments
from reviews.domain.comparing import compare, previous_revision
from reviews.domain.files import exhibits_visible_to
from reviews.domain.permissions import open_actions
from reviews.domain.releases import requirements_of
from reviews.domain.site import site_of
from reviews.models import ReleaseKind
from reviews.pages.finding import conditions_in_order, revision_or_404
from reviews.pages.forms.comments import CommentForm
from reviews.pages.frame import render_tab
from reviews.pages.panels import panels_of, summarize
from reviews.pages.pour_rows import rows_for
from reviews.records.downloads import file_response

EVENTS_A_PAGE = 100


@require_safe
def changes(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_or_404(request, pk)
    chosen = request.GET.get("before")
    before = revision_or_404(request, pk, "before") if chosen else previous_revision(revision)
    context = {
        "comparison": compare(before, revision) if before else None,
        "summary": summarize(panels_of(revision), None),
    }
    return render_tab(request, "changes", revision, context)


def comments(request: HttpRequest, pk: int) -> HttpResponse:
    user, revision = signed_in_user(request), revision_or_404(request, pk)
    writing = request.method == "POST" or "comment" in open_actions(revision, actor=user)
    form = CommentForm(request, revision) if writing else None
    if form and (done := form.attempt()):
        return done
    submittal = revision.submittal
    context = {
        "form": form,
        "threads": threads_of(submittal, user).order_by("-revision__number", "pk"),
        "unanswered": set(unanswered_comments(submittal).values_list("pk", flat=True)),
        "can_reply": submittal.project.role_of(user) in ACTIONS["comment"].by,
    }
    return render_tab(request, "comments", revision, context, form.status if form else 200)


@require_safe
def conditions(request: HttpRequest, pk: int) -> HttpResponse:
    user, revision = signed_in_user(request), revision_or_404(request, pk)
    site = site_of(revision.submittal)
    context: dict[str, object] = {
        "conditions": conditions_in_order(revision, user),
        "rows": rows_for(user, sorted(site.pours, key=lambda each: each.is_finished)),
    }
    if revision.is_in_force and site.awaits_first_pour:
        context["first_pour"] = requirements_of(None, revision, ReleaseKind.POUR)
    return render_tab(request, "conditions", revision, context)


@require_safe
def history(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_or_404(request, pk)
    events = revision.submittal.events.visible_to(signed_in_user(request))
    pages = Paginator(events.select_related("revision").order_by("-pk"), EVENTS_A_PAGE)
    context = {"page": pages.get_page(request.GET.get("page"))}
    return render_tab(request, "history", revision, context)


@require_safe
def exhibit(request: HttpRequest, pk: int) -> HttpResponseBase:
    """A photo or a letter that came with evidence, an inspection or an acceptance."""
    return file_response(get_object_or_404(exhibits_visible_to(signed_in_user(request)), pk=pk))
