"""One of everything that a route can take, with the kinds of user who can see it."""

from dataclasses import dataclass

from django.core.files.base import ContentFile

from accounts.invitations import invitation_link
from accounts.models import Agency, User
from accounts.tokens import issue_token
from materials.models import ApprovedProduct
from reviews.domain.closing import add_evidence
from reviews.domain.comments import add_comment
from reviews.domain.conditions import ConditionInput
from reviews.models import Notice, StandardCondition
from reviews.records.certificates import current_certificate
from reviews.records.storage import store
from tests.cast import joist
from tests.sample_files import make_pdf, make_photo, photo_upload
from tests.security.matrix import ON_THE_PROJECT, ON_THE_SUBMITTAL, REVIEWERS, USERS

# In the title of every submittal and design, so that no outsider's answer may hold it.
CONFIDENTIAL = "Zanzibar"
# Typed wherever people type, so that no page may hold it unescaped.
MARKUP = "<u a='b'>"
TYPED = f"{CONFIDENTIAL} {MARKUP}"


@dataclass(frozen=True)
class Thing:
    argument: object
    seers: set


def things_in(steps, administrator):
    def draft():
        design = joist("180 plf", TYPED)
        design["members"][0]["name"] = TYPED
        return steps.draft(design, title=TYPED)

    _rename(steps.contractor, steps.contractor.firm, steps.engineer, steps.project)
    review = {
        "comment": TYPED,
        "conditions": [ConditionInput(TYPED, mix=TYPED)],
        "not_covered": TYPED,
    }
    unsent, submitted = draft(), steps.submit(draft(), TYPED, pour_sequence=TYPED)
    reviewed = steps.review(steps.submit(draft()), **review)
    approved = steps.approve(draft(), **review)
    released = steps.release(steps.approve(draft(), **review)).revision
    resubmitted = steps.submit(steps.revise(steps.approve(draft(), outcome="returned", **review)))
    steps.project.outside_party = "The railroad"
    steps.project.save(update_fields=["outside_party"])
    condition = approved.review.conditions.get()
    evidence = add_evidence(condition, actor=steps.contractor, note=TYPED, photos=[photo_upload()])
    record, countersignature = _sealed(released, steps.engineer)
    issue_token(steps.contractor, name="Spare", can_sign=False, days=1)

    of_the_firm = {
        "draft": unsent.submittal_id,
        "draft_revision": unsent.pk,
        "draft_design": unsent.designs.get().pk,
        "draft_file": unsent.attachments.get().pk,
        "notice": Notice.objects.filter(user=steps.contractor).first().pk,
        "token": steps.contractor.api_tokens.get(name="Spare").pk,
    }
    of_the_reviewers = {
        "internal_note": add_comment(submitted, actor=steps.engineer, text=TYPED, internal=True).pk,
        "hidden_condition": reviewed.review.conditions.get().pk,
    }
    of_the_submittal = {
        "requested": steps.request(title=TYPED).submittal_id,
        "submitted": submitted.submittal_id,
        "resubmitted": resubmitted.submittal_id,
        "reviewed": reviewed.submittal_id,
        "approved": approved.submittal_id,
        "released": released.submittal_id,
        "released_revision": released.pk,
        "design": released.designs.get().pk,
        "file": released.attachments.get().pk,
        "comment": add_comment(submitted, actor=steps.engineer, text=TYPED).pk,
        "condition": condition.pk,
        "closed_condition": released.review.conditions.get().pk,
        "pour": steps.plan(released, TYPED).pk,
        "release": released.releases.get().pk,
        "photo": evidence.photos.get().pk,
        "record": record.pk,
        "countersignature": countersignature.pk,
    }
    groups = (
        (of_the_firm, {"contractor"}),
        (of_the_reviewers, REVIEWERS),
        (of_the_submittal, ON_THE_SUBMITTAL),
        ({"project": steps.project.pk}, ON_THE_PROJECT),
        ({"unknown_provider": "unknown"}, set()),
        (_of_the_agency(steps, administrator) | {"code": record.code}, USERS),
    )
    return {name: Thing(value, seers) for group, seers in groups for name, value in group.items()}


def _rename(*rows):
    for row in rows:
        row.name += f" {MARKUP}"
        row.save(update_fields=["name"])


def _stored(name):
    return store(ContentFile(make_pdf(name)), name=name, content_type="application/pdf")


def _sealed(revision, engineer):
    """Any PDF will do here: the seal itself has tests of its own."""
    original, copy = _stored("report.pdf"), _stored("countersigned.pdf")
    record = revision.records.get(kind="report")
    record.state, record.file, record.certificate = "ready", original, current_certificate()
    record.save()
    return record, record.countersignatures.create(file=copy, uploaded_by=engineer, signers=[])


def _of_the_agency(steps, administrator):
    Agency.current().logo.save("logo.png", ContentFile(make_photo("PNG")))
    invited = User.objects.create_user("invited@example.com", name=MARKUP)
    product = ApprovedProduct.objects.create(
        name=MARKUP,
        kind="tie",
        safe_load=4500,
        evidence_kind="literature",
        document=_stored("tie.pdf").path,
        approved_by=administrator,
    )
    return {
        "any_project": steps.project.pk,
        "firm": steps.contractor.firm_id,
        "member": steps.engineer.pk,
        "person": invited.pk,
        "invitation": invitation_link(invited).split("/")[-2],
        "product": product.pk,
        "standard_condition": StandardCondition.objects.create(text=MARKUP).pk,
        "fingerprint": current_certificate().fingerprint,
    }
