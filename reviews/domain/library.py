"""Standard conditions: the built-in ones, and those that the agency has added."""

from dataclasses import dataclass

from django.db import transaction

from accounts.models import User
from formcheck.errors import WrongRoleError
from reviews.domain.conditions import ConditionInput, clean_condition
from reviews.domain.faults import Faults
from reviews.domain.history import record_administration
from reviews.models import HoldPoint, Membership, Party, Role, StandardCondition


@dataclass(frozen=True)
class Suggestion:
    """A condition ready to adopt. `source` is `standard`, `agency`, `assumption` or `fix`."""

    key: str
    source: str
    condition: ConditionInput


BUILT_IN = {
    "noted_changes": ConditionInput(
        "Make the changes that the Engineer has noted on the plans.",
        hold_point=HoldPoint.BEFORE_ERECTION,
    ),
    "sound_material": ConditionInput(
        "Use only sound lumber and panels of the grades shown, with legible grade stamps. "
        "Reject split, decayed or notched pieces.",
        hold_point=HoldPoint.BEFORE_ERECTION,
    ),
    "hardware_evidence": ConditionInput(
        "Furnish the maker's safe working loads, or test results, for every tie, hanger, bracket "
        "and collar.",
        hold_point=HoldPoint.BEFORE_ERECTION,
    ),
    "performance_basis": ConditionInput(
        "The untried product or system is approved on performance only. Verify its strength by "
        "field test, laboratory test or certified calculation, and replace it if it falls short.",
        hold_point=HoldPoint.BEFORE_ERECTION,
    ),
    "traffic_protection": ConditionInput(
        "Protect falsework beside or over traffic from impact, and keep the clearances shown.",
        hold_point=HoldPoint.BEFORE_ERECTION,
    ),
    "bracing": ConditionInput(
        "Install all bracing, blocking and wedges shown, and secure them.", every_pour=True
    ),
    "pile_bearing": ConditionInput(
        "Furnish driving records that show each falsework pile's bearing."
    ),
    "pour_rate": ConditionInput(
        "Furnish a placement plan that keeps the rate of rise within the approved rate for the "
        "concrete's temperature and mix.",
        every_pour=True,
    ),
    "telltales": ConditionInput(
        "Set telltales or survey points, and assign a person to watch the work during the pour.",
        every_pour=True,
    ),
    "joint_inspection": ConditionInput(
        "Inspect the completed work with the Engineer present.",
        Party.RESPONSIBLE_ENGINEER,
        every_pour=True,
    ),
    "concrete_strength": ConditionInput(
        "Show by test that the concrete has the strength that the contract requires for removal.",
        hold_point=HoldPoint.BEFORE_REMOVAL,
        every_pour=True,
    ),
    "removal_order": ConditionInput(
        "Furnish an order of removal that lets the concrete take its own weight gradually.",
        hold_point=HoldPoint.BEFORE_REMOVAL,
    ),
}


def standard_conditions() -> list[Suggestion]:
    """The agency's own come first."""
    return [
        *map(as_suggestion, StandardCondition.objects.all()),
        *(Suggestion(f"standard.{key}", "standard", each) for key, each in BUILT_IN.items()),
    ]


def as_suggestion(row: StandardCondition) -> Suggestion:
    condition = ConditionInput(row.text, row.owed_by, row.hold_point, row.every_pour)
    return Suggestion(f"agency.{row.pk}", "agency", condition)


def keeps_library(user: User) -> bool:
    supervises = Membership.objects.active().filter(user=user, role=Role.SUPERVISOR)
    return user.is_active and (user.is_administrator or supervises.exists())


def require_librarian(actor: User) -> None:
    if not keeps_library(actor):
        raise WrongRoleError("Only a supervisor or an administrator can change the library.")


@transaction.atomic
def add_standard_condition(condition: ConditionInput, *, actor: User) -> StandardCondition:
    require_librarian(actor)
    faults = Faults()
    condition = clean_condition(condition, faults)
    faults.refuse()
    record_administration(f"added the standard condition “{condition.text}”", actor=actor)
    return StandardCondition.objects.create(
        text=condition.text,
        owed_by=condition.owed_by,
        hold_point=condition.hold_point,
        every_pour=condition.every_pour,
    )


@transaction.atomic
def remove_standard_condition(condition: StandardCondition, *, actor: User) -> None:
    """Conditions already written from it keep their text."""
    require_librarian(actor)
    record_administration(f"removed the standard condition “{condition}”", actor=actor)
    condition.delete()
