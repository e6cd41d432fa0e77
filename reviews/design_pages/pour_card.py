"""One page for the inspector: how fast to pour, what to measure, and what to hold to."""

import re
from collections.abc import Iterable

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from calcs.editor.today import today_for
from calcs.engine.inputs.kinds import FORMS
from calcs.verifying import members_to_verify
from formcheck.errors import WrongStateError
from reviews.design_pages.frame import entry_or_404
from reviews.domain.advice import advice_for
from reviews.domain.conditions import conditions_of
from reviews.models import Condition
from reviews.models.choices import APPROVALS, FieldStatus


@require_safe
def pour_card(request: HttpRequest, pk: int) -> HttpResponse:
    user, entry = signed_in_user(request), entry_or_404(request, pk)
    design, revision = entry.design, entry.revision
    if design.status == "invalid":
        raise WrongStateError("This design is unfinished, so it has no pour card yet.")
    result, advice = design.result, advice_for(entry)
    at_the_site = revision.submittal.entries.visible_to(user).values_list("field_status", flat=True)
    conditions = list(conditions_of(revision, user)) if revision.state in APPROVALS else []
    assumed = dict.fromkeys((*result.conditions, *advice.conditions))
    context = {
        "entry": entry,
        "revision": revision,
        "result": result,
        "advice": advice,
        "members": [
            (member, _naming(member.name, conditions))
            for member in members_to_verify(design.document, result)
        ],
        "cambers": [value for value in result.values if value.name == "camber" and value.value],
        "conditions": conditions,
        "to_watch": [a for a in assumed if not any(a.text in each.text for each in conditions)],
        "field_status": FieldStatus(at_the_site.first() or FieldStatus.NOT_RELEASED),
    }
    if design.kind in FORMS:
        context["today"] = today_for(design, request.GET)
    return render(request, "calcs/pages/pour_card.html", context)


def _naming(member: str, conditions: Iterable[Condition]) -> list[int]:
    """A condition may have changed the size or spacing that the member's row shows."""
    name = re.compile(rf"(?<!\w){re.escape(member)}(?!\w)", re.IGNORECASE)
    return [condition.number for condition in conditions if name.search(condition.text)]
