"""A condition as the API shows it: over all pours, as it stands for one, or as a suggestion."""

from operator import attrgetter
from typing import Any

from rest_framework.serializers import (
    BooleanField,
    CharField,
    ChoiceField,
    DateTimeField,
    FloatField,
    IntegerField,
)

from calcs.condition_limits import Limits
from reviews.api.answers import AuthoredSerializer, ExhibitSerializer, Facts, Output
from reviews.domain.library import Suggestion
from reviews.models import Condition, HoldPoint, Party, Pour, PourClosure
from reviews.models.conditions import Closable

CONDITION_RELATIONS = ("evidence__photos", "evidence__pour", "closures__pour")


class EvidenceSerializer(AuthoredSerializer):
    note = CharField()
    photos = ExhibitSerializer(many=True)
    pour = IntegerField(source="pour.number", allow_null=True, help_text="The pour's number.")


class ClosureSerializer(Output):
    pour = IntegerField(source="pour.number", help_text="The pour's number.")
    closed_at = DateTimeField()
    closed_by = CharField(source="closed_by_name")
    closing_note = CharField()


class TiedCheckSerializer(Output):
    design = IntegerField()
    check = CharField()


class TermsSerializer(Output):
    text = CharField()
    owed_by = ChoiceField(Party.choices)
    hold_point = ChoiceField(HoldPoint.choices)
    every_pour = BooleanField(help_text="Whether it is due at every pour, and not only once.")
    max_rate = FloatField(allow_null=True, help_text="In ft/hr, as given or as its words say.")
    min_temperature = FloatField(allow_null=True, help_text="Of the concrete, in °F.")
    mix = CharField()
    rate_as_worded = BooleanField(help_text="Its words limit the rate, but give no figure.")
    concrete_as_worded = BooleanField(help_text="The same, of the temperature or the mix.")
    binds_during_pour = BooleanField(help_text="Whether it limits the rate, temperature or mix.")


class SuggestionSerializer(TermsSerializer):
    key = CharField()
    origin = CharField(help_text="`fix`, `assumption`, `agency` or `standard`.")

    def to_representation(self, instance: Suggestion) -> dict[str, Any]:
        condition = instance.condition
        names = {"key": instance.key, "origin": instance.source}
        return super().to_representation(vars(condition) | _figures(condition.limits) | names)


class StandingTermsSerializer(TermsSerializer):
    id = IntegerField()
    number = IntegerField()
    author = CharField(source="author_name")
    open = BooleanField(help_text="Whether it still waits for the engineer to close or confirm it.")
    status = CharField(help_text="`open`, `closed`, or `binding` for a limit once it is confirmed.")


class ConditionSummarySerializer(StandingTermsSerializer):
    def to_representation(self, instance: Condition) -> dict[str, Any]:
        return super().to_representation(_standing(instance, instance.is_open))


class PourConditionSerializer(StandingTermsSerializer):
    """A condition as it stands for one pour."""

    closed_at = DateTimeField(allow_null=True)
    closed_by = CharField()
    closing_note = CharField()
    evidence = EvidenceSerializer(many=True)
    checks = TiedCheckSerializer(many=True, help_text="The checks that it answers.")
    carried_from = IntegerField(
        source="carried_from_id", allow_null=True, help_text="Its id on the approval before."
    )


class ConditionSerializer(PourConditionSerializer):
    """One due at every pour is open while any pour waits for it. Then it shows its last closure."""

    closures = ClosureSerializer(many=True)

    def to_representation(self, instance: Condition) -> dict[str, Any]:
        closures = [each for each in instance.closures.all() if each.closed_at]
        closing = None if instance.is_open else _last_closing(instance, closures)
        listed = {"evidence": instance.evidence.all(), "closures": closures}
        return super().to_representation(_in_full(instance, closing) | listed)


def condition_for_pour(condition: Condition, pour: Pour) -> Facts:
    """What PourConditionSerializer shows."""
    evidence = [each for each in condition.evidence.all() if each.pour_id in (None, pour.pk)]
    return _in_full(condition, condition.closing_for(pour)) | {"evidence": evidence}


def _last_closing(condition: Condition, closures: list[PourClosure]) -> Closable:
    return max(closures, key=attrgetter("closed_at")) if closures else condition


def _figures(limits: Limits) -> Facts:
    return vars(limits) | {"binds_during_pour": bool(limits)}


def _standing(condition: Condition, is_open: bool) -> Facts:
    settled = "binding" if condition.limits else "closed"
    standing = {"open": is_open, "status": "open" if is_open else settled}
    return vars(condition) | _figures(condition.limits) | standing


def _in_full(condition: Condition, closing: Closable | None) -> Facts:
    return _standing(condition, closing is None) | {
        "closed_at": closing.closed_at if closing else None,
        "closed_by": closing.closed_by_name if closing else "",
        "closing_note": closing.closing_note if closing else "",
        "checks": [{"design": design, "check": key} for design, key in condition.checks],
    }
