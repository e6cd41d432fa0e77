"""The criteria in force under a name."""

from calcs.engine.criteria import BUILT_IN, Criteria
from calcs.models.criteria import Amendment, CriteriaSet
from formcheck.errors import RuleBrokenError


def criteria_choices() -> list[tuple[str, str]]:
    """The name and title of every set, built-in ones first."""
    built_in = [(name, criteria.title) for name, criteria in BUILT_IN.items()]
    return [*built_in, *CriteriaSet.objects.values_list("name", "title")]


def criteria_for(name: str) -> Criteria:
    """What is confirmed in a built-in set is confirmed in the sets derived from it too."""
    if name in BUILT_IN:
        return _amended(BUILT_IN[name], name, BUILT_IN[name].title)
    own = CriteriaSet.objects.filter(name=name).first() if name.isprintable() else None
    if own is None:
        names = ", ".join(dict(criteria_choices()))
        raise RuleBrokenError({"criteria": f"There is no such criteria set. Choose from: {names}."})
    return _amended(criteria_for(own.base), name, own.title)


def standing_amendments(name: str) -> dict[str, Amendment]:
    latest = {amendment.key: amendment for amendment in Amendment.objects.filter(criteria=name)}
    return {key: each for key, each in latest.items() if each.action != Amendment.Action.RESTORED}


def _amended(base: Criteria, name: str, title: str) -> Criteria:
    changes, confirmed = {}, set()
    for key, amendment in standing_amendments(name).items():
        if key not in base.rules:  # a later release has dropped the rule
            continue
        if amendment.action == Amendment.Action.CHANGED:
            changes[key] = (amendment.value, amendment.reason)
        elif amendment.value == base.rules[key].value:  # a new release's value is not confirmed
            confirmed.add(key)
    return base.derive(name=name, title=title, changes=changes, confirmed=confirmed)
