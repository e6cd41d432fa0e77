"""What is recorded at the site: the Responsible Engineer's certification, and inspections."""

from collections.abc import Sequence
from datetime import date

from accounts.models import User
from formcheck.errors import WrongStateError
from reviews.domain.acting import acting
from reviews.domain.closing import reopen_for_more_concrete
from reviews.domain.faults import Faults
from reviews.domain.files import Upload, hashes_of, stored_pdf, stored_photos
from reviews.domain.history import record
from reviews.domain.permissions import authorize, require_standing
from reviews.domain.pours import (
    named_pour,
    open_pour,
    pour_to_inspect,
    pour_to_prepare,
    pour_under_way,
)
from reviews.domain.releases import suspend
from reviews.domain.site import PourState, site_of
from reviews.domain.submitting import ResponsibleEngineer
from reviews.domain.vouching import Vouched
from reviews.models import (
    Certification,
    EventKind,
    Inspection,
    InspectionStage,
    Pour,
    Revision,
    StoredFile,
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
    pour: Pour | None = None,
) -> Certification:
    """File the written certification, a PDF, by the revision's Responsible Engineer or another."""
    authorize(revision, "certify", actor=actor)
    faults = Faults()
    engineer = responsible_engineer or ResponsibleEngineer(
        revision.responsible_name, revision.responsible_license, revision.responsible_state
    )
    responsible = engineer.columns(faults)
    note = faults.text("note", note)
    _check_since_submitted(revision, inspected_on, faults)
    faults.refuse()
    with stored_pdf(letter) as files, acting(revision, "certify", actor):
        certification = revision.certifications.create(
            pour=pour_to_prepare(revision, pour, actor),
            inspected_on=inspected_on,
            statement=certification_statement(revision),
            note=note,
            file=files[0],
            author=actor,
            author_name=str(actor),
            **responsible,
        )
        summary = (
            f"filed the certification of {certification.pour} by {certification.responsible_name}, "
            f"who inspected the work on {inspected_on}"
        )
        data = {"sha256": hashes_of(files)}
        record(
            revision,
            EventKind.CERTIFIED,
            summary,
            actor=actor,
            note=note,
            data=data,
            vouches=[("certification", certification.pk)],
        )
        reopen_for_more_concrete(certification.pour)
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
    pour: Pour | None = None,
) -> Inspection:
    """The inspector is the actor unless named. Unsatisfactory work suspends its pour's release.

    Such a finding that names no pour is recorded against every pour that it could be about.
    """
    authorize(revision, "inspect", actor=actor)
    faults = Faults()
    faults.choice("stage", stage, InspectionStage)
    opened = revision.submittal.created_at
    faults.past_date("inspected_on", inspected_on, opened, "the submittal was opened")
    inspector = faults.line("inspector", inspector) or str(actor)
    note = faults.text("note", note, "" if satisfactory else "Say what was wrong.")
    faults.refuse()
    with stored_photos(photos) as files, acting(revision, "inspect", actor):
        if not satisfactory:
            subjects = [
                _failure(revision, state, stage) for state in _failed(revision, stage, pour, actor)
            ]
        elif stage == InspectionStage.FOLLOW_UP:
            subjects = [_follow_up(revision, pour, inspected_on, actor)]
        else:
            subjects = [_before_pour(revision, pour, inspected_on, actor)]
        for inspection in subjects:
            inspection.inspector = inspector
            inspection.inspected_on = inspected_on
            inspection.satisfactory = satisfactory
            inspection.note = note
            _file(inspection, files, actor)
    return inspection


def _before_pour(revision: Revision, pour: Pour | None, day: date, actor: User) -> Inspection:
    require_standing(revision, "inspect", actor=actor)
    if not revision.is_in_force:
        raise WrongStateError(f"This approval is {revision.standing}, so no pour can rest on it.")
    faults = Faults()
    _check_since_submitted(revision, day, faults)
    faults.refuse()
    pour = pour_to_inspect(revision, pour, actor)
    return Inspection(revision=revision, pour=pour, stage=InspectionStage.BEFORE_POUR)


def _follow_up(revision: Revision, pour: Pour | None, day: date, actor: User) -> Inspection:
    require_standing(revision, "inspect", actor=actor)
    state = pour_under_way(revision, pour, inspected=False)
    if state is None or state.release is None:
        raise WrongStateError("A follow-up inspection comes after a release to pour.")
    require_standing(state.release.revision, "inspect", actor=actor)
    faults = Faults()
    faults.past_date("inspected_on", day, state.release.created_at, f"{state.pour} was released")
    faults.refuse()
    return Inspection(
        revision=state.release.revision, pour=state.pour, stage=InspectionStage.FOLLOW_UP
    )


def _failed(revision: Revision, stage: str, pour: Pour | None, actor: User) -> list[PourState]:
    if pour is not None:
        return [named_pour(revision, pour)]
    site = site_of(revision.submittal)
    follow_up = stage == InspectionStage.FOLLOW_UP
    likely = [each for each in site.unfinished if follow_up or not each.pour.placed_at]
    kept = (each for each in site.pours if not each.pour.canceled_at)
    released = {each.release.created_at: each for each in kept if each.release}
    last = released[max(released)] if released else None
    # The forms of the last pour released may be standing yet, whatever has been signed for them.
    if last and ((follow_up and last.removal) or not (likely or revision.is_in_force)):
        likely.append(last)
    return likely or [named_pour(revision, open_pour(revision, actor))]


def _failure(revision: Revision, state: PourState, stage: str) -> Inspection:
    """A stage that does not fit the pour is put right, so that the finding is never refused."""
    if state.release and (state.pour.placed_at or stage == InspectionStage.FOLLOW_UP):
        revision, stage = state.release.revision, InspectionStage.FOLLOW_UP
    else:
        stage = InspectionStage.BEFORE_POUR
    return Inspection(revision=revision, pour=state.pour, stage=stage)


def _file(inspection: Inspection, photos: Sequence[StoredFile], actor: User) -> None:
    inspection.author, inspection.author_name = actor, str(actor)
    inspection.save()
    inspection.photos.add(*photos)
    pour, vouches = inspection.pour, [("inspection", inspection.pk)]
    follow_up = inspection.stage == InspectionStage.FOLLOW_UP
    if follow_up and inspection.satisfactory and pour.placed_at is None:
        vouches += _mark_placed(pour, inspection)
    finding = "satisfactory" if inspection.satisfactory else "not satisfactory"
    record(
        inspection.revision,
        EventKind.INSPECTED,
        f"recorded {'a follow-up inspection' if follow_up else 'an inspection'} of {pour} "
        f"by {inspection.inspector} on {inspection.inspected_on}: {finding}",
        actor=actor,
        note=inspection.note,
        data={"sha256": hashes_of(photos)},
        vouches=vouches,
    )
    if not inspection.satisfactory:
        for release in pour.releases.standing():
            if not release.is_spent:
                suspend(release, "An inspection found the work not satisfactory.")


def _mark_placed(pour: Pour, follow_up: Inspection) -> list[Vouched]:
    """One that was poured ahead of its date takes the day that it was seen in place."""
    pour.placed_at, vouches = follow_up.created_at, [("placing", pour.pk)]
    if pour.date and pour.date > follow_up.inspected_on:
        pour.date = follow_up.inspected_on
        vouches.append(("pour_date", pour.pk))
    pour.save(update_fields=["placed_at", "date"])
    return vouches


def _check_since_submitted(revision: Revision, day: date, faults: Faults) -> None:
    submitted = f"revision {revision.number} was submitted"
    faults.past_date("inspected_on", day, revision.submitted_at, submitted)
