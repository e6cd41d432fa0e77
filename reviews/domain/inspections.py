"""What is recorded at the site: the Responsible Engineer's certification, and inspections."""

from collections.abc import Sequence
from datetime import date

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_pdf, stored_photos
from reviews.domain.history import record
from reviews.domain.permissions import authorize
from reviews.domain.releases import suspend_releases
from reviews.domain.submitting import ResponsibleEngineer
from reviews.models import (
    Certification,
    EventKind,
    Inspection,
    InspectionStage,
    Release,
    Revision,
)


def certification_statement(revision: Revision) -> str:
    return (
        "The Responsible Engineer has inspected the completed work and certifies that it was built "
        f"to the approved plans and calculations of submittal {revision}."
    )


def certify(
    revision: Revision,
    *,
    actor: User,
    letter: Upload,
    inspected_on: date,
    responsible_engineer: ResponsibleEngineer | None = None,
    note: str = "",
) -> Certification:
    """File the written certification, a PDF, by the revision's Responsible Engineer or another."""
    authorize(revision, "certify", actor=actor)
    faults = Faults()
    engineer = responsible_engineer or ResponsibleEngineer(
        revision.responsible_name, revision.responsible_license, revision.responsible_state
    )
    responsible = engineer.columns(faults)
    note = faults.text("note", note)
    faults.past_date("inspected_on", inspected_on)
    faults.refuse()
    with stored_pdf(letter) as files, acting(revision, "certify", actor):
        certification = revision.certifications.create(
            inspected_on=inspected_on,
            statement=certification_statement(revision),
            note=note,
            file=files[0],
            author=actor,
            author_name=str(actor),
            **responsible,
        )
        summary = (
            f"filed the certification by {certification.responsible_name}, "
            f"who inspected the work on {inspected_on}"
        )
        data = {"sha256": hashes_of(files)}
        record(revision, EventKind.CERTIFIED, summary, actor=actor, note=note, data=data)
    return certification


def record_inspection(
    revision: Revision,
    *,
    actor: User,
    stage: str,
    inspected_on: date,
    satisfactory: bool,
    inspector: str = "",
    note: str = "",
    photos: Sequence[Upload] = (),
) -> Inspection:
    """The inspector is the actor unless named. Unsatisfactory work suspends a release."""
    authorize(revision, "inspect", actor=actor)
    faults = Faults()
    faults.choice("stage", stage, InspectionStage)
    faults.past_date("inspected_on", inspected_on)
    inspector = faults.line("inspector", inspector) or str(actor)
    note = faults.text("note", note, "" if satisfactory else "Say what was wrong.")
    faults.refuse()
    follow_up = stage == InspectionStage.FOLLOW_UP
    with stored_photos(photos) as files, acting(revision, "inspect", actor):
        if (
            follow_up
            and not Release.objects.filter(revision__submittal=revision.submittal).exists()
        ):
            raise WrongStateError("A follow-up inspection comes after a release to pour.")
        inspection = revision.inspections.create(
            stage=stage,
            inspector=inspector,
            inspected_on=inspected_on,
            satisfactory=satisfactory,
            note=note,
            author=actor,
            author_name=str(actor),
        )
        inspection.photos.add(*files)
        summary = (
            f"recorded {'a follow-up inspection' if follow_up else 'an inspection'} by {inspector} "
            f"on {inspected_on}: {'satisfactory' if satisfactory else 'not satisfactory'}"
        )
        data = {"sha256": hashes_of(files)}
        record(revision, EventKind.INSPECTED, summary, actor=actor, note=note, data=data)
        if not satisfactory:
            suspend_releases(revision, "An inspection found the work not satisfactory.")
    return inspection
