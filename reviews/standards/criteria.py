"""Deriving a criteria set, and changing, confirming or restoring one of its values."""

import re

from django.db import IntegrityError, transaction

from accounts.access import require_administrator
from accounts.models import User
from calcs.criteria_sets.listing import ListedRule, ListedSet, listed_set, setting_text
from calcs.engine.criteria import BUILT_IN, Rule, Setting
from calcs.engine.quantities import parse_number, parse_quantity
from calcs.models.criteria import Amendment, CriteriaSet
from formcheck.errors import RuleBrokenError, WrongStateError
from formcheck.limits import MAX_SOURCE_LENGTH
from reviews.domain.faults import Faults
from reviews.domain.history import record_administration
from reviews.standards.drafts import check_drafts_again

Action = Amendment.Action
_NAME = re.compile(r"[a-z0-9][a-z0-9_-]{0,39}")
_BARE_NUMBER = re.compile(r"[\d\s.,/+-]+")


@transaction.atomic
def derive_set(*, actor: User, base: str, name: str, title: str) -> CriteriaSet:
    require_administrator(actor)
    faults, name = Faults(), name.strip().lower()
    taken = "A criteria set already has this name."
    if base not in BUILT_IN:
        faults.add("base", f"Start from one of: {', '.join(BUILT_IN)}.")
    if not _NAME.fullmatch(name):
        faults.add("name", "Use up to 40 letters, digits and hyphens, such as county-2027.")
    elif listed_set(name):
        faults.add("name", taken)
    title = faults.line("title", title, "Give the set a title.")
    faults.refuse()
    try:
        derived = CriteriaSet.objects.create(
            name=name, title=title, base=base, author=actor, author_name=str(actor)
        )
    except IntegrityError:
        raise RuleBrokenError({"name": taken}) from None
    record_administration(f"derived the criteria set {name}, “{title}”, from {base}", actor=actor)
    return derived


@transaction.atomic
def change_rule(name: str, key: str, *, actor: User, value: object, reason: str) -> None:
    """`value` is as typed: with any unit that fits, or bare in the rule's own. None is no limit."""
    criteria, listed = _find(name, key, actor)
    if criteria.base is None:
        raise WrongStateError("A built-in set keeps its source's values. Derive your own from it.")
    faults, rule = Faults(), listed.rule
    reason = _reason(faults, reason, "Give the reason. Reports cite it as the value's source.")
    try:
        setting = _read(value, rule)
        rule.changed(setting, "to test the range")
    except ValueError as error:
        faults.add("value", str(error))
    else:
        if setting == rule.value:
            faults.add("value", f"It is {listed.text} already.")
    faults.refuse()
    _amend(criteria, rule, Action.CHANGED, setting, reason, actor)


@transaction.atomic
def confirm_rule(name: str, key: str, *, actor: User, reason: str) -> None:
    """`reason` says where the value was read."""
    criteria, listed = _find(name, key, actor)
    if listed.rule.confirmed:
        raise WrongStateError("This value is confirmed already.")
    faults = Faults()
    reason = _reason(faults, reason, "Name the standard in which you read it.")
    faults.refuse()
    _amend(criteria, listed.rule, Action.CONFIRMED, listed.rule.value, reason, actor)


@transaction.atomic
def restore_rule(name: str, key: str, *, actor: User, reason: str) -> None:
    """Take back a change or a confirmation."""
    criteria, listed = _find(name, key, actor)
    if listed.amendment is None or listed.amendment.criteria != name:
        raise WrongStateError("This value has been neither changed nor confirmed in this set.")
    faults = Faults()
    reason = _reason(faults, reason, "Give the reason.")
    faults.refuse()
    _amend(criteria, listed.rule, Action.RESTORED, listed.shipped.value, reason, actor)


def _find(name: str, key: str, actor: User) -> tuple[ListedSet, ListedRule]:
    require_administrator(actor)
    criteria = listed_set(name)
    if criteria is None or key not in criteria.rules:
        raise RuleBrokenError({"key": "There is no such criteria set, or no such rule in it."})
    return criteria, criteria.rules[key]


def _reason(faults: Faults, typed: str, missing: str) -> str:
    return faults.line("reason", typed, missing, MAX_SOURCE_LENGTH)


def _read(typed: object, rule: Rule) -> Setting:
    if typed is None:
        return None
    if rule.choices:
        return str(typed)
    if not rule.unit:
        return parse_number(typed)
    if isinstance(typed, str) and _BARE_NUMBER.fullmatch(typed):
        typed = f"{typed} {rule.unit}"
    number = parse_number(typed) if isinstance(typed, float | int) else None
    return float(f"{parse_quantity(typed, rule.unit):.7g}") if number is None else number


def _amend(
    criteria: ListedSet, rule: Rule, action: Action, value: Setting, reason: str, actor: User
) -> None:
    Amendment.objects.create(
        criteria=criteria.name,
        key=rule.key,
        action=action,
        was=rule.value,
        value=value,
        reason=reason,
        author=actor,
        author_name=str(actor),
    )
    was, now = setting_text(rule.value, rule.unit), setting_text(value, rule.unit)
    how = {
        Action.CHANGED: f"from {was} to {now}",
        Action.CONFIRMED: f"as {now}",
        Action.RESTORED: f"to {now}, as shipped",
    }[action]
    summary = f"{action.value} “{rule.label}” in {criteria.name} {how}: {reason}"
    record_administration(summary, actor=actor)
    # What is confirmed in a built-in set reaches the sets derived from it.
    check_drafts_again(criteria=criteria.name if criteria.base else None)
