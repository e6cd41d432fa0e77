"""Adding every piece of advice to a result."""

from dataclasses import replace

from calcs.engine.advice.conditions import draft_conditions, tolerances
from calcs.engine.advice.fixes import find_fixes
from calcs.engine.advice.pour import TEMPERATURES, PourCard
from calcs.engine.advice.trials import Trials
from calcs.engine.inputs.designs import Design, Form
from calcs.engine.result import Advice, Caution, PourLimit, Result, Value


def with_advice(result: Result, design: Design, trials: Trials) -> Result:
    values, warnings, own = [], [], None
    limits: tuple[PourLimit, ...] = ()
    if isinstance(design, Form) and design.members:
        card = PourCard(design, trials.criteria, trials.products)
        limits = tuple(map(card.limit, TEMPERATURES))
        own = card.limit(design.pour.temperature)
        label = "Fastest safe rate of pour" + (f" ({own.limited_by})" if own.limited_by else "")
        values.append(
            Value(None, "max_pour_rate", label, own.rate, "ft/hr", "" if own.rate else own.text)
        )
    found = find_fixes(design, result, trials, own)
    if not found.complete:
        message = "The search for fixes stopped at its limit of work, so there may be others."
        warnings.append(Caution(None, "advice_cut_short", message))
    advice = Advice(
        tuple(found.fixes), limits, draft_conditions(design, result, own), tolerances(design)
    )
    return replace(
        result,
        advice=advice,
        values=(*result.values, *found.values, *values),
        warnings=(*result.warnings, *warnings),
    )
