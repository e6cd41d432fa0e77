"""Adding a design to a draft, and changing one."""

import json
import re
from collections.abc import Mapping

from django.http import Http404, HttpRequest, HttpResponse
from django.views.decorators.http import require_http_methods

from accounts.access import signed_in_user
from calcs.designs import EditConflictError
from calcs.editor.clashes import clash_lines
from calcs.editor.draft import Draft, as_typed
from calcs.editor.merging import differences, merge
from calcs.editor.specs import as_mapping
from calcs.engine.documents import Document, tidied
from formcheck.errors import RefusedError, WrongStateError
from reviews.design_pages.frame import after_saving, render_editor, storable, visible_entries
from reviews.design_pages.quick_check import render_quick_check
from reviews.design_pages.starting import chosen_start, render_choices
from reviews.domain.designs import add_design, update_design
from reviews.domain.permissions import authorize
from reviews.models import RevisionDesign
from reviews.pages.finding import revision_or_404


@require_http_methods(["GET", "HEAD", "POST"])
def new(request: HttpRequest, pk: int) -> HttpResponse:
    user, revision = signed_in_user(request), revision_or_404(request, pk)
    criteria, context = revision.submittal.project.criteria, {"revision": revision}
    try:
        authorize(revision, "edit", actor=user)
        if request.method != "POST":
            start = chosen_start(request)
            if start is None:
                return render_choices(request, context)
            # Someone else's results would be compared as if they were this contractor's.
            own = {key: value for key, value in start.items() if key != "claims"}
            return render_editor(request, "edit", Draft.opened(own, criteria), context)
        draft = Draft.posted(request.POST, criteria)
        if "save" not in request.POST:
            return render_editor(request, "edit", draft, context)
        return after_saving(
            request, add_design(revision, storable(draft), actor=user, allow_unfinished=True)
        )
    except RefusedError as error:
        return _refused(request, error, criteria, context)


@require_http_methods(["GET", "HEAD", "POST"])
def edit(request: HttpRequest, pk: int) -> HttpResponse:
    user, entry = signed_in_user(request), visible_entries(request).filter(pk=pk).first()
    if entry is None:
        return _gone(request)
    criteria = entry.revision.submittal.project.criteria
    version = request.POST.get("version", "")
    context = {"revision": entry.revision, "version": version, "base": request.POST.get("base", "")}
    try:
        authorize(entry.revision, "edit", actor=user)
        if request.method != "POST":
            draft = Draft.opened(entry.design.document, criteria)
            return render_editor(request, "edit", draft, _starting_from(entry))
        draft = Draft.posted(request.POST, criteria)
        if "save" not in request.POST:
            return render_editor(request, "edit", draft, context)
        # No design has version 0, so a form that names none overwrites nothing.
        number = int(version) if re.fullmatch(r"[0-9]{1,9}", version) else 0
        update_design(entry, storable(draft), actor=user, version=number, allow_unfinished=True)
        return after_saving(request, entry)
    except EditConflictError as error:
        return _merged(request, pk, error)
    except RefusedError as error:
        return _refused(request, error, criteria, context)


def _starting_from(entry: RevisionDesign) -> dict[str, object]:
    """The form carries the design as it was opened, to tell each person's changes apart later."""
    design = entry.design
    base = json.dumps(as_typed(design.document))
    return {"revision": entry.revision, "version": design.version, "base": base}


def _merged(request: HttpRequest, pk: int, conflict: EditConflictError) -> HttpResponse:
    """Nothing is saved. The form comes back with both people's changes, to be looked over."""
    entry = visible_entries(request).filter(pk=pk).first()
    if entry is None:
        return _gone(request)
    criteria = entry.revision.submittal.project.criteria
    mine = as_typed(Draft.posted(request.POST, criteria).document)
    merged, clashes = merge(_base_of(request), mine, as_typed(entry.design.document))
    taken = differences(mine, merged)
    event = entry.revision.events.filter(data__design=pk).last()
    context = _starting_from(entry) | {
        "rival": event.actor_name if event else "Someone else",
        "clashes": list(clash_lines(clashes)),
        "taken": list(clash_lines(taken)),
    }
    return render_editor(request, "edit", Draft.opened(merged, criteria), context, conflict)


def _base_of(request: HttpRequest) -> Document:
    try:
        return tidied(as_mapping(json.loads(request.POST.get("base", ""))))
    except (ValueError, RecursionError):
        return {}


def _refused(
    request: HttpRequest, error: RefusedError, criteria: str, context: Mapping[str, object]
) -> HttpResponse:
    if not _holds_typing(request) or error.status == 403:
        raise error
    draft = Draft.posted(request.POST, criteria)
    if isinstance(error, WrongStateError):
        return render_quick_check(request, draft, error)
    return render_editor(request, "edit", draft, context, error)


def _gone(request: HttpRequest) -> HttpResponse:
    """Shows only what was posted, so it tells an outsider no more than any other 404."""
    if not _holds_typing(request):
        raise Http404
    draft = Draft.posted(request.POST, request.POST.get("criteria", ""))
    response = render_quick_check(
        request, draft, WrongStateError("This design is no longer there.")
    )
    response.status_code = 404
    return response


def _holds_typing(request: HttpRequest) -> bool:
    return "design.kind" in request.POST
