"""Where today's engine, criteria and products give a worse verdict than the frozen one.

The frozen result stays the record. Whoever signs on it must first acknowledge today's.
"""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from datetime import datetime

from accounts.models import User
from calcs.checking import check_again
from calcs.engine.result import BEST_TO_WORST, Check, Result
from calcs.figures import ratio_text
from calcs.outline import title_of
from formcheck.errors import RuleBrokenError
from materials.models import ApprovedProduct
from materials.numerals import normalize
from reviews.domain.faults import Faults
from reviews.domain.history import record
from reviews.models import Acknowledgment, EventKind, Release, Review, Revision, RevisionDesign
from reviews.models.history import digest

VISIBLE_RISE = 0.005  # in a ratio, which is shown to two decimals


@dataclass(frozen=True)
class Worsening:
    """One check, or a whole design, in words. `status` is today's, or `warning`.

    It is `invalid` for what can no longer be checked, as when its product is withdrawn.
    """

    design: str
    check: str
    frozen: str
    today: str
    status: str

    def __str__(self) -> str:
        return f"{self.design}, {self.check}: {self.frozen} as submitted; today, {self.today}"


@dataclass(frozen=True)
class Withdrawal:
    """A product that a design names. It `is_approved_again` where only its rating has changed."""

    product: ApprovedProduct
    is_approved_again: bool

    def as_finding(self, entry: RevisionDesign) -> Worsening:
        today = f"withdrawn: {self.product.withdrawn_reason}"
        status = "warning" if self.is_approved_again else "invalid"
        was = "approved" if _was_approved(self.product, entry.design.checked_at) else "not approved"
        return Worsening(entry.title, f"Product “{self.product}”", was, today, status)


@dataclass(frozen=True)
class Drift:
    """False where nothing is worse."""

    findings: tuple[Worsening, ...]

    def __bool__(self) -> bool:
        return bool(self.findings)

    @property
    def token(self) -> str:
        """Names these findings, so that an acknowledgment cannot cover ones that came later."""
        return digest([asdict(each) for each in self.findings])[:16] if self else ""

    @property
    def fails(self) -> bool:
        return any(each.status in ("fail", "invalid") for each in self.findings)


@dataclass(frozen=True)
class DriftAnswer:
    """The `token` of the drift that the signer read, and why the work may go on."""

    token: str
    reason: str


def drift_of(revision: Revision) -> Drift:
    """Under the project's criteria set today, which may not be the one that was frozen."""
    if revision.is_draft:
        return Drift(())
    criteria = revision.submittal.project.criteria
    entries = revision.designs.select_related("design").prefetch_related("design__members")
    findings: list[Worsening] = []
    for entry in entries:
        worse = list(worsenings(entry, criteria))
        for each in withdrawn_products(entry):
            if worse or not each.is_approved_again:
                findings.append(each.as_finding(entry))
        findings += worse
    return Drift(tuple(findings))


def worsenings(entry: RevisionDesign, criteria: str) -> Iterator[Worsening]:
    frozen = entry.design.result
    try:
        today = check_again(entry.design.document, criteria=criteria)
        refusals = [error.message for error in today.errors]
    except RuleBrokenError as error:
        refusals = [str(error)]
    if refusals:
        was = f"{ratio_text(frozen.ratio)} {frozen.status}" if frozen.ratio else frozen.status
        now = f"cannot be checked. {' '.join(refusals)}"
        yield Worsening(entry.title, "The whole design", was, now, "invalid")
        return
    for check, was, now, status in _worse(frozen, today):
        yield Worsening(entry.title, check, was, now, status)


def withdrawn_products(entry: RevisionDesign) -> list[Withdrawal]:
    """The checks cannot tell of these, since a member may state its own rating too.

    A recall from before the design was submitted counts, so that resubmitting clears nothing.
    """
    design = entry.design
    members = (member.entry for member in design.members.all())
    named = {
        normalize(str(each["product"]))
        for each in members
        if isinstance(each, dict) and each.get("product")
    }
    if not named:
        return []
    rows = [
        each for each in ApprovedProduct.objects.order_by("pk") if normalize(each.name) in named
    ]
    latest = {normalize(each.name): each for each in rows}
    return [
        Withdrawal(each, is_approved_again=latest[normalize(each.name)].withdrawn_at is None)
        for each in rows
        if each.withdrawn_at and (each in latest.values() or _was_approved(each, design.checked_at))
    ]


def _was_approved(product: ApprovedProduct, at: datetime) -> bool:
    return product.approved_at <= at <= (product.withdrawn_at or at)


def answer_drift(drift: Drift, answer: DriftAnswer | None, faults: Faults) -> Acknowledgment | None:
    """An unsaved row, where there is something to acknowledge."""
    if not drift:
        return None
    if answer is None or not answer.token:
        worst = max(drift.findings, key=lambda each: each.status in ("fail", "invalid"))
        message = (
            f"Today's results are worse than those submitted, and must be acknowledged. {worst}"
        )
        faults.add("drift", message.rstrip(".") + ".")
        return None
    if answer.token != drift.token:
        faults.add("drift", "Today's results have changed since you read them. Read them again.")
    reason = faults.text("drift.reason", answer.reason, "Say why the work may go on as it is.")
    findings = [asdict(each) for each in drift.findings]
    return Acknowledgment(token=drift.token, findings=findings, reason=reason)


def record_acknowledgment(
    acknowledgment: Acknowledgment | None,
    revision: Revision,
    actor: User,
    *,
    review: Review | None = None,
    release: Release | None = None,
) -> None:
    if acknowledgment is None:
        return
    acknowledgment.revision = revision
    acknowledgment.review = review
    acknowledgment.release = release
    acknowledgment.author, acknowledgment.author_name = actor, str(actor)
    acknowledgment.save()
    record(
        revision,
        EventKind.DRIFT_ACKNOWLEDGED,
        f"acknowledged that today's results for revision {revision.number} are worse",
        actor=actor,
        note=acknowledgment.reason,
        review=review,
        vouches=[("acknowledgment", acknowledgment.pk)],
    )


def _worse(frozen: Result, today: Result) -> Iterator[tuple[str, str, str, str]]:
    before = {check.key: check for check in frozen.checks}
    for check in today.checks:
        if _is_worse(before.get(check.key), check):
            was = before.get(check.key)
            is_lost = was is not None and was.ratio is not None and check.ratio is None
            status = "invalid" if is_lost else check.status
            yield title_of(check), _verdict(was), _verdict(check), status
    raised = {each.key for each in frozen.exceptions if each.status == "warning"}
    to_dispose = {each.key for each in today.exceptions if each.status == "warning"} - raised
    for warning in today.warnings:
        if warning.key in to_dispose:
            yield title_of(warning), "not raised", warning.message, "warning"
    known = {condition.text for condition in frozen.conditions}
    for condition in today.conditions:
        if condition.text not in known:
            yield "A pass depends on", "not needed", condition.text, "warning"


def _is_worse(before: Check | None, now: Check) -> bool:
    if now.status == "pass":
        return False
    if before is None or BEST_TO_WORST.index(now.status) > BEST_TO_WORST.index(before.status):
        return True
    if before.ratio is None or now.ratio is None:
        return False
    return now.ratio - before.ratio > VISIBLE_RISE and now.ratio > 1


def _verdict(check: Check | None) -> str:
    if check is None:
        return "not checked"
    if check.ratio is None or check.status == "incomplete":
        return f"{check.status}. {check.message}".strip(" .")
    return f"{ratio_text(check.ratio)} {check.status}"
