"""A copy of a design to try changes on. Nothing here touches the submittal."""

from django.http import HttpRequest, HttpResponse, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_http_methods, require_POST

from accounts.access import signed_in_user
from calcs.editor.clashes import clash_lines
from calcs.editor.draft import Draft, as_typed
from calcs.editor.merging import differences
from calcs.editor.views import preview_response
from calcs.models import Design
from reviews.design_pages.frame import entry_or_404, render_editor
from reviews.design_pages.quick_check import destinations
from reviews.domain.comparing import check_changes


@require_http_methods(["GET", "HEAD", "POST"])
def scratch(request: HttpRequest, pk: int) -> HttpResponse:
    entry = entry_or_404(request, pk)
    design = entry.design
    if request.method == "POST":
        draft = Draft.posted(request.POST, design.criteria)
    else:
        draft = Draft.opened(design.document, design.criteria)
    context = {"entry": entry, "revision": entry.revision, **_beside(design, draft)}
    return render_editor(request, "scratch", draft, context | destinations(signed_in_user(request)))


@require_POST
def preview(request: HttpRequest, pk: int) -> JsonResponse:
    design = entry_or_404(request, pk).design

    def comparison(draft: Draft) -> dict[str, str]:
        html = render_to_string("calcs/editor/comparison.html", _beside(design, draft))
        return {"editor-comparison": html}

    return preview_response(request, comparison)


def _beside(design: Design, draft: Draft) -> dict[str, object]:
    changed = differences(as_typed(draft.document), as_typed(design.document))
    checked = draft.result.status != "invalid"
    checks = check_changes(design.result, draft.result) if checked else []
    return {
        "inputs": list(clash_lines(changed)),
        "moved": [check for check in checks if check.changed],
    }
