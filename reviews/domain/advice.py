"""The engine's advice, and the two ways to adopt it: as a change, or as a condition."""

from accounts.models import User
from calcs.designs import check_document
from calcs.engine.documents import with_changes
from calcs.engine.result import Advice, DraftCondition, Fix
from formcheck.errors import RuleBrokenError
from reviews.domain.conditions import as_condition
from reviews.domain.designs import update_design
from reviews.domain.library import Suggestion
from reviews.domain.permissions import authorize
from reviews.models import Revision, RevisionDesign


def advice_for(entry: RevisionDesign) -> Advice:
    """A submitted design keeps the advice that it was frozen with; a draft's is worked out now."""
    design = entry.design
    if design.frozen:
        return design.result.advice or Advice()
    return check_document(design.document, criteria=design.criteria, advice=True).advice or Advice()


def apply_fix(
    entry: RevisionDesign, *, actor: User, member: str, kind: str, version: int | None = None
) -> RevisionDesign:
    """Make the change of this `kind` that the advice offers for `member`."""
    authorize(entry.revision, "edit", actor=actor)
    offered = (fix for fix in advice_for(entry).fixes if (fix.member, fix.kind) == (member, kind))
    fix = next(offered, None)
    if fix is None:
        raise RuleBrokenError({"kind": "The advice for this design offers no such fix."})
    document = with_changes(entry.design.document, fix.changes)
    version = entry.design.version if version is None else version
    return update_design(entry, document, actor=actor, version=version)


def suggested_conditions(revision: Revision) -> list[Suggestion]:
    """A condition for each fix, then one for each thing that the results assumed."""
    entries = list(revision.designs.select_related("design"))
    advised = [(entry, advice_for(entry)) for entry in entries]
    drafts = [
        *(("fix", entry, map(_as_draft, advice.fixes)) for entry, advice in advised),
        *(("assumption", entry, iter(advice.conditions)) for entry, advice in advised),
    ]
    return [
        Suggestion(f"{source}.{entry.pk}.{index}", source, as_condition(draft, entry, len(entries)))
        for source, entry, conditions in drafts
        for index, draft in enumerate(conditions)
        if draft not in entry.design.result.conditions
    ]


def _as_draft(fix: Fix) -> DraftCondition:
    if fix.kind == "rate":
        return DraftCondition(fix.text, "before_pour")
    text = fix.text if fix.member in fix.text else f"{fix.member}: {fix.text}"
    return DraftCondition(text, "before_erection", fix.member)
