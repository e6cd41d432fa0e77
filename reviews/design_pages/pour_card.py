"""One page for the inspector: how fast to pour, what to measure, and what to hold to."""

import re
from collections.abc import Iterable

from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import render
from django.views.decorators.http import require_safe

from accounts.access import signed_in_user
from calcs.editor.today import Today, entered_for, today_for
from calcs.engine.inputs.kinds import FORMS
from calcs.verifying import members_to_verify
from formcheck.errors import RuleBrokenError, WrongStateError
from reviews.design_pages.frame import entry_or_404
from reviews.design_pages.pour_rates import ceiling, rate_rows
from reviews.domain.advice import advice_for
from reviews.domain.binding import BindingLimit, binding_limit, limiting_conditions
from reviews.domain.conditions import conditions_of
from reviews.domain.drift import drift_of
from reviews.domain.site import site_of
from reviews.models import Condition, RevisionDesign
from reviews.models.choices import APPROVALS
from reviews.pages.cautions import drift_at_the_site
from reviews.pages.standings import standings_of


@require_safe
def pour_card(request: HttpRequest, pk: int) -> HttpResponse:
    user, entry = signed_in_user(request), entry_or_404(request, pk)
    design, revision = entry.design, entry.revision
    if design.status == "invalid":
        raise WrongStateError("This design is unfinished, so it has no pour card yet.")
    result, advice = design.result, advice_for(entry)
    has_ended = revision.standing in ("superseded", "revoked")
    limiting = limiting_conditions(entry) if revision.is_in_force else []
    today, binding = _today(entry, request.GET) if design.kind in FORMS else (None, None)
    drift, site = drift_of(revision), site_of(revision.submittal)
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
        "standings": standings_of(site, revision.pk),
        "site": site,
        **drift_at_the_site(drift, revision, site.pours),
        "limiting": limiting,
        "today": today,
        "binding": binding,
        "ceiling": 0.0 if has_ended else ceiling(limiting, binding),
    }
    # The table is of the results as submitted, so it would mislead where those have worsened.
    if today and not (has_ended or drift):
        context["rates"] = rate_rows(design, advice.pour_limits, limiting, binding)
    return render(request, "calcs/pages/pour_card.html", context)


def _today(entry: RevisionDesign, asked: QueryDict) -> tuple[Today, BindingLimit | None]:
    entered = entered_for(entry.design, asked)
    try:
        binding = binding_limit(entry, entered) if entered else None
    except RuleBrokenError as error:
        return today_for(entry.design, entered, error.errors), None
    return today_for(entry.design, entered, {}), binding


def _naming(member: str, conditions: Iterable[Condition]) -> list[int]:
    """A condition may have changed the size or spacing that the member's row shows."""
    name = re.compile(rf"(?<!\w){re.escape(member)}(?!\w)", re.IGNORECASE)
    return [condition.number for condition in conditions if name.search(condition.text)]
