"""Frozen designs run again under today's engine and data. Nothing is written."""

from collections.abc import Iterator

from calcs.designs import check_document
from calcs.engine import ENGINE_VERSION
from calcs.engine.result import Check, Result, ReviewException
from calcs.figures import ratio_text
from formcheck.errors import RuleBrokenError
from reviews.domain.comparing import check_changes
from reviews.models import RevisionDesign


def decided_designs() -> Iterator[RevisionDesign]:
    entries = RevisionDesign.objects.filter(revision__decision__isnull=False)
    entries = entries.select_related("design", "revision__submittal__project")
    return entries.prefetch_related("design__members").iterator(chunk_size=100)


def differences_today(entry: RevisionDesign) -> list[str]:
    """How the result would differ under the criteria set that it used, as that set stands today."""
    design = entry.design
    try:
        today = check_document(design.document, criteria=design.criteria)
    except RuleBrokenError as error:
        return [f"cannot be checked: {error}"]
    if today.status == "invalid":
        return [f"now refused: {error.field}: {error.message}" for error in today.errors]
    return [
        *(
            f"{change.key}: {_verdict(change.before)} -> {_verdict(change.after)}"
            for change in check_changes(design.result, today)
            if change.changed
        ),
        *(f"{key}: new warning" for key in sorted(_warnings(today) - _warnings(design.result))),
        *(f"{key}: warning gone" for key in sorted(_warnings(design.result) - _warnings(today))),
    ]


def exceptions_since(entry: RevisionDesign) -> list[ReviewException]:
    """What today's engine objects to and the earlier one, which froze this result, did not."""
    design = entry.design
    if design.result.engine_version in ("", ENGINE_VERSION):
        return []
    today = check_document(design.document, criteria=design.criteria)
    known = {(each.key, each.status) for each in design.result.exceptions}
    return [each for each in today.exceptions if (each.key, each.status) not in known]


def _verdict(check: Check | None) -> str:
    if check is None:
        return "not checked"
    return check.status if check.ratio is None else f"{ratio_text(check.ratio)} {check.status}"


def _warnings(result: Result) -> set[str]:
    return {warning.key for warning in result.warnings}
