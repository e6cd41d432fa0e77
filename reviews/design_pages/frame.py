"""What the editor's pages share: finding a design, showing the form, and reporting a save."""

from collections.abc import Mapping

from django.contrib import messages
from django.db.models import QuerySet
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render

from accounts.access import signed_in_user
from calcs.editor.draft import Draft
from calcs.figures import ratio_text
from formcheck.errors import RefusedError, RuleBrokenError
from reviews.models import RevisionDesign
from reviews.pages.finding import revision_url


def visible_entries(request: HttpRequest) -> QuerySet[RevisionDesign]:
    entries = RevisionDesign.objects.visible_to(signed_in_user(request))
    return entries.select_related("design", "revision__submittal__project")


def entry_or_404(request: HttpRequest, pk: int) -> RevisionDesign:
    return get_object_or_404(visible_entries(request), pk=pk)


def render_editor(
    request: HttpRequest,
    page: str,
    draft: Draft,
    context: Mapping[str, object],
    refusal: RefusedError | None = None,
) -> HttpResponse:
    """A refusal is shown above the form, which keeps all that was typed."""
    shared = draft.context() | {"refusal": refusal}
    status = refusal.status if refusal else 200
    return render(request, f"calcs/pages/{page}.html", {**shared, **context}, status=status)


def storable(draft: Draft) -> Mapping[str, object]:
    """Any unfinished design can be kept, unless a field is beyond the limits on text."""
    if not draft.can_be_stored:
        raise RuleBrokenError({"design": "A field holds text that cannot be stored."})
    return draft.document


def after_saving(request: HttpRequest, entry: RevisionDesign) -> HttpResponse:
    """On to the submittal, or back to the editor where fields still need attention."""
    design = entry.design
    if design.status == "invalid":
        messages.warning(
            request, "Saved as unfinished. It cannot be submitted until it is checked."
        )
        return redirect("designs:edit", entry.pk)
    ratio = "" if design.ratio is None else f", at {ratio_text(design.ratio)}"
    level = messages.SUCCESS if design.status == "pass" else messages.WARNING
    messages.add_message(request, level, f"“{design}” is saved. Result: {design.status}{ratio}.")
    return redirect(revision_url("submittal_overview", entry.revision))
