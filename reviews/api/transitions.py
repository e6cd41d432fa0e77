"""The routes that move a revision along. Each but `discard` answers with the submittal."""

from django.db import transaction
from drf_spectacular.utils import extend_schema
from rest_framework.decorators import api_view
from rest_framework.request import Request
from rest_framework.response import Response

from accounts.models import User
from formcheck.errors import RuleBrokenError
from reviews.api import bodies
from reviews.api.drift import drift_answer
from reviews.api.register import firm_named
from reviews.api.routing import REFUSALS, REVISION, Body, action_route, permit, revision_of
from reviews.api.submittal import SubmittalSerializer
from reviews.domain import assignments, deciding, reviewing, submittals, submitting
from reviews.domain.advice import suggested_conditions
from reviews.domain.carry_over import DropInput
from reviews.domain.checklists import ChecklistInput
from reviews.domain.conditions import ConditionInput
from reviews.domain.library import standard_conditions
from reviews.models import Revision
from reviews.models.choices import REVIEWERS


@action_route("submit", bodies.SubmitSerializer, SubmittalSerializer)
def submit(revision: Revision, actor: User, body: Body) -> Revision:
    """Check the draft again, freeze it, and hand it to the engineer."""
    engineer = submitting.ResponsibleEngineer(**body.pop("responsible_engineer"))
    return submitting.submit(revision, actor=actor, responsible_engineer=engineer, **body)


@action_route("review", bodies.NewReviewSerializer, SubmittalSerializer)
def review(revision: Revision, actor: User, body: Body) -> Revision:
    """Give the engineer's outcome. To approve, dispose of every exception."""
    body["conditions"] = _conditions(revision, body)
    body["dispositions"] = [
        reviewing.DispositionInput(**each) for each in body.get("dispositions", ())
    ]
    body["checklist"] = [ChecklistInput(**each) for each in body.get("checklist", ())]
    body["dropped"] = [DropInput(**each) for each in body.get("dropped", ())]
    body["drift"] = drift_answer(body)
    return reviewing.review(revision, actor=actor, **body)


@action_route("decide", bodies.NewDecisionSerializer, SubmittalSerializer)
def decide(revision: Revision, actor: User, body: Body) -> Revision:
    """Confirm the engineer's outcome, with any further conditions, or return the revision."""
    body["conditions"] = _conditions(revision, body)
    body["drift"] = drift_answer(body)
    return deciding.decide(revision, actor=actor, **body)


@action_route("send_back", bodies.SendBackSerializer, SubmittalSerializer)
def send_back(revision: Revision, actor: User, body: Body) -> Revision:
    """Hand the review back to the engineer."""
    return deciding.send_back(revision, actor=actor, **body)


@action_route("withdraw", bodies.WithdrawSerializer, SubmittalSerializer)
def withdraw(revision: Revision, actor: User, body: Body) -> Revision:
    """Take the revision back before it is decided."""
    return submitting.withdraw(revision, actor=actor, **body)


@action_route("revoke", bodies.ReasonSerializer, SubmittalSerializer)
def revoke(revision: Revision, actor: User, body: Body) -> Revision:
    """End an approval, and suspend any release under it."""
    return deciding.revoke(revision, actor=actor, **body)


@action_route("revise", None, SubmittalSerializer)
def revise(revision: Revision, actor: User, body: Body) -> Revision:
    """Open the next revision as a draft, with the designs and files carried over."""
    return submitting.revise(revision, actor=actor)


@extend_schema(
    operation_id="discard", parameters=[REVISION], request=None, responses={204: None, **REFUSALS}
)
@api_view(["POST"])
def discard(request: Request, pk: int) -> Response:
    """Throw the draft away, with its designs and files."""
    revision = revision_of(request, pk)
    submitting.discard(revision, actor=permit(request, revision, "discard"))
    return Response(status=204)


@action_route("start", None, SubmittalSerializer)
def start(revision: Revision, actor: User, body: Body) -> Revision:
    """Answer the agency's request with a draft."""
    return submitting.start(revision, actor=actor)


@action_route("cancel_request", bodies.ReasonSerializer, SubmittalSerializer)
def cancel_request(revision: Revision, actor: User, body: Body) -> Revision:
    """Tell the contractor that a requested submittal is no longer needed."""
    return submittals.cancel_request(revision, actor=actor, **body)


@action_route("assign", bodies.AssignSerializer, SubmittalSerializer)
def assign(revision: Revision, actor: User, body: Body) -> Revision:
    """Name the engineer or the supervisor whose work this is. What is left out stays as it is."""
    with transaction.atomic():
        for role in (role.value for role in REVIEWERS if role in body):
            person = User.objects.filter(pk=body[role]).first()
            if person is None and body[role] is not None:
                raise RuleBrokenError(
                    {role: f"This person is not an active {role} on the project."}
                )
            assignments.assign(revision, actor=actor, role=role, person=person)
        if "firm" in body:
            assignments.assign_firm(revision, actor=actor, firm=firm_named(body["firm"]))
    return revision


@action_route("change_due", bodies.DueSerializer, SubmittalSerializer)
def change_due(revision: Revision, actor: User, body: Body) -> Revision:
    """Move the due date of a request or a review."""
    return assignments.change_due(revision, actor=actor, **body)


@action_route(
    "record_acceptance", bodies.NewAcceptanceSerializer, SubmittalSerializer, uploads=True
)
def record_acceptance(revision: Revision, actor: User, body: Body) -> Revision:
    """Record the acceptance of the project's outside party, such as a railroad."""
    deciding.record_acceptance(revision, actor=actor, **body)
    return revision


def _conditions(revision: Revision, body: Body) -> list[ConditionInput]:
    """What is given beside a `suggestion` replaces that part of it."""
    given = body.get("conditions", [])
    offered = {}
    if any("suggestion" in each for each in given):
        suggestions = suggested_conditions(revision) + standard_conditions()
        offered = {each.key: vars(each.condition) for each in suggestions}
    conditions = []
    for index, each in enumerate(given):
        key = each.pop("suggestion", None)
        if key is not None and key not in offered:
            raise RuleBrokenError(
                {f"conditions.{index}.suggestion": "There is no such suggestion."}
            )
        each["checks"] = tuple((tie["design"], tie["check"]) for tie in each.get("checks", ()))
        conditions.append(ConditionInput(**(offered[key] if key else {"text": ""}) | each))
    return conditions
