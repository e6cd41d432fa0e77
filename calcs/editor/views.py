"""What the editor's script asks for while a person types. Nothing here is stored."""

import re
from collections.abc import Callable, Iterable, Mapping

from django.http import HttpRequest, JsonResponse
from django.template.loader import render_to_string
from django.views.decorators.http import require_GET, require_POST

from calcs.checking import check_document
from calcs.editor.draft import Draft
from calcs.editor.layout import Box
from formcheck.errors import RefusedError
from materials.catalog import search_materials, search_sizes
from materials.products import approved_products

Regions = dict[str, str]
MOST_SUGGESTIONS = 60
_NOMINAL = re.compile(r"(\([0-9]\) )?[0-9]+x[0-9]+")


@require_POST
def preview(request: HttpRequest) -> JsonResponse:
    return preview_response(request, lambda draft: {})


def preview_response(request: HttpRequest, more: Callable[[Draft], Regions]) -> JsonResponse:
    """HTML by the id of the element that it fills. `more` adds the regions of one page alone.

    The fields are redrawn only after a button: typing changes just the notes and questions.
    """

    def answer(draft: Draft) -> dict[str, object]:
        checked = draft.result.status != "invalid"
        names = ["fields"] * bool(draft.focus) + ["status", "faults"]
        names += ["drawings", "exceptions", "checks", "claimable"] * checked
        regions = _regions(names, draft.context(request.POST.getlist("opened")))
        for node in draft.form.walk():
            if isinstance(node, Box) and node.path.rpartition(".")[0] == "members":
                for part in ("heading", "shortfalls"):
                    html = render_to_string(f"calcs/editor/member_{part}.html", {"row": node})
                    regions[f"{node.name}-{part}"] = html
        return {
            "status": draft.result.status,
            "regions": regions | more(draft),
            "notes": {node.name: node.note() for node in draft.form.walk()},
            "questions": {
                node.name: render_to_string("calcs/editor/question.html", {"node": node})
                for node in draft.asked
            },
            "focus": draft.focus,
        }

    return _about_the_draft(request, answer)


@require_POST
def advice(request: HttpRequest) -> JsonResponse:
    """Slower than the checks, so it is asked for once the typing pauses."""

    def answer(draft: Draft) -> dict[str, object]:
        result = check_document(draft.document, criteria=draft.criteria, advice=True)
        return {"regions": _regions(["fixes", "advice"], {"result": result})}

    return _about_the_draft(request, answer)


@require_GET
def suggestions(request: HttpRequest) -> JsonResponse:
    """Names from the catalog for a picker."""
    control, text, member_type, material = (
        request.GET.get(key, "") for key in ("control", "text", "type", "material")
    )
    if control == "material":
        names = search_materials(text, member_type or None)
    elif control == "size":
        names = _in_yard_order(search_sizes(material, text, member_type or None))
    else:
        names = [p.name for p in approved_products() if text.casefold() in p.name.casefold()]
    return JsonResponse({"names": names[:MOST_SUGGESTIONS], "more": len(names) > MOST_SUGGESTIONS})


def _in_yard_order(sizes: list[str]) -> list[str]:
    """Lumber runs 2x4, 2x6, 2x8 and then 3x4, where the catalog lists it lightest first."""
    if not all(_NOMINAL.fullmatch(size) for size in sizes):
        return sizes
    return sorted(sizes, key=lambda size: [int(side) for side in re.findall("[0-9]+", size)])


def _about_the_draft(
    request: HttpRequest, answer: Callable[[Draft], dict[str, object]]
) -> JsonResponse:
    try:
        return JsonResponse(answer(Draft.posted(request.POST, request.POST.get("criteria", ""))))
    except RefusedError as error:
        return JsonResponse({"refusal": str(error)}, status=error.status)


def _regions(names: Iterable[str], context: Mapping[str, object]) -> Regions:
    return {f"editor-{n}": render_to_string(f"calcs/editor/{n}.html", context) for n in names}
