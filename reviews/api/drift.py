"""Today's results where they are worse than the frozen ones, and their acknowledgment."""

from rest_framework.serializers import CharField, IntegerField

from accounts.models import User
from reviews.api.answers import AuthoredSerializer, Facts, Output
from reviews.api.routing import Body
from reviews.domain.drift import DriftAnswer, drift_of
from reviews.models import Revision
from reviews.models.choices import UNDER_REVIEW


class FindingSerializer(Output):
    design = CharField(help_text="The design's title.")
    check = CharField()
    frozen = CharField(help_text="The verdict as submitted.")
    today = CharField()
    status = CharField(help_text="Today's status of the check, or `warning` or `invalid`.")


class DriftSerializer(Output):
    token = CharField(help_text="Send it back, with a reason, to acknowledge these findings.")
    findings = FindingSerializer(many=True)


class AcknowledgmentSerializer(AuthoredSerializer, DriftSerializer):
    reason = CharField()
    review = IntegerField(source="review_id", allow_null=True)
    release = IntegerField(source="release_id", allow_null=True)


def drift_facts(revision: Revision, user: User) -> Facts:
    """Checks every design again, so it is never for the rows of a list."""
    can_be_signed_on = revision.state in UNDER_REVIEW or revision.is_in_force
    drift = drift_of(revision) if can_be_signed_on else None
    return {"drift": drift or None, "acknowledgments": revision.acknowledgments.visible_to(user)}


def drift_answer(body: Body) -> DriftAnswer | None:
    return DriftAnswer(**body["drift"]) if body.get("drift") else None
