"""Choosing what a design starts from: an example, a blank, or an earlier design."""

import re
from collections.abc import Mapping

from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render

from calcs.editor import starters
from calcs.engine.documents import Document
from calcs.engine.fields import KINDS
from reviews.design_pages.frame import entry_or_404, visible_entries

MOST_EARLIER = 8


def chosen_start(request: HttpRequest) -> Document | None:
    """The document that the query string names. None while there is still a choice to make."""
    example, kind, copy = (request.GET.get(key, "") for key in ("example", "blank", "copy"))
    if example in starters.examples():
        return starters.from_example(example)
    if kind in KINDS:
        return starters.blank(kind)
    if re.fullmatch(r"[0-9]{1,18}", copy):
        design = entry_or_404(request, int(copy)).design
        return {**design.document, "criteria": design.criteria}
    if example or kind or copy:
        raise Http404
    return None


def render_choices(request: HttpRequest, context: Mapping[str, object]) -> HttpResponse:
    search = "".join(filter(str.isprintable, request.GET.get("search", "")[:200])).strip()
    earlier = visible_entries(request).defer("design__stored_result").order_by("-pk")
    for word in search.split()[:10]:
        earlier = earlier.filter(design__title__icontains=word)
    choices = {"kinds": starters.kinds(), "earlier": earlier[:MOST_EARLIER], "search": search}
    return render(request, "calcs/pages/start.html", {**choices, **context})
