"""What has happened on the demo's projects. The last told is the first in the register."""

from accounts.models import Firm
from calcs.engine.documents import with_changes
from reviews.demo import papers
from reviews.demo.crew import Crew, days_from_now, example
from reviews.domain import (
    assignments,
    closing,
    comments,
    conditions,
    deciding,
    designs,
    inspections,
    pours,
    releases,
    submittals,
    submitting,
)
from reviews.domain.conditions import ConditionInput
from reviews.domain.library import BUILT_IN as STANDARD
from reviews.domain.periods import today
from reviews.domain.submittals import Heading
from reviews.models import InspectionStage

COMPARED = "Sizes, grades and spacings agree with the plans."


def over_the_river(crew: Crew) -> None:
    _outside_record(crew)
    _approved(crew)
    _released(crew)
    _withdrawn(crew)
    _returned(crew)
    _requested(crew)
    _unfinished(crew)
    _overdue(crew)
    _reviewed(crew)
    _resubmitted(crew)
    wall = example("abutment-wall", "North abutment wall")
    bay = example("deck-bay", "Deck, interior bay")
    remark = "The deck joists are 7% over in bending, as in the manual's Example 2."
    crew.submit(crew.draft("North abutment wall and deck forms", wall, bay), remark)


def by_another_firm(crew: Crew) -> None:
    wall = example("abutment-wall-with-claims", "Retaining wall")
    crew.submit(crew.draft("Retaining wall forms", wall), "Our own results are entered to compare.")


def over_the_railroad(crew: Crew) -> None:
    beam = example("canted-beam", "Beam canted 10%")
    first = crew.submit(crew.draft("Canted beams over the track", beam))
    stringers = example("canted-stringers", "Slab on canted stringers")
    second = crew.submit(crew.draft("Approach span falsework", stringers))
    for revision in (first, second):
        deciding.record_acceptance(
            revision, actor=crew.engineer, accepted_by="Railroad Engineer", accepted_on=today()
        )
    crew.approve(first, COMPARED, [STANDARD["traffic_protection"], STANDARD["telltales"]])
    crew.approve(second, COMPARED)
    reason = "The posts were set 2 ft from where the plans show them, which lengthens the span."
    deciding.revoke(second, actor=crew.supervisor, reason=reason)


def _outside_record(crew: Crew) -> None:
    submittals.import_submittal(
        crew.project,
        Heading("Cofferdam bracing", "Approved on paper, before this register was kept."),
        actor=crew.engineer,
        number="000",
        firm=crew.contractor.firm,
        outside_status="Closed",
    )


def _approved(crew: Crew) -> None:
    square = example("square-column", "Pier 1 columns")
    crew.approve(crew.submit(crew.draft("Pier 1 column forms", square)), COMPARED)


def _released(crew: Crew) -> None:
    ties = {"members.3.safe_load": None, "members.3.product": "Example coil tie, 1/2 in"}
    draft = crew.draft("South abutment forms", example("abutment-wall", "South abutment", ties))
    sequence = "Each half in one continuous pour, in level lifts."
    revision = crew.approve(
        crew.submit(draft, pour_sequence=sequence),
        COMPARED,
        [
            ConditionInput(
                "Keep the rate of rise to 3 ft/hr, with the concrete at 75 F or more.",
                every_pour=True,
            ),
            STANDARD["sound_material"],
            STANDARD["concrete_strength"],
        ],
    )
    pours.plan_pour(revision, actor=crew.contractor, name="East half", on=days_from_now(1))
    rate, lumber, *_ = conditions.conditions_of(revision, crew.engineer)
    closing.add_evidence(rate, actor=crew.contractor, note="The forms are marked each 3 ft.")
    closing.add_evidence(lumber, actor=crew.contractor, photos=[papers.photo("Grade stamps")])
    for condition in (rate, lumber):
        closing.close_condition(condition, actor=crew.engineer, note="Seen at the site.")
    letter = papers.certification(revision)
    inspections.certify(revision, actor=crew.contractor, letter=letter, inspected_on=today())
    inspections.record_inspection(
        revision,
        actor=crew.engineer,
        stage=InspectionStage.BEFORE_POUR,
        inspected_on=today(),
        satisfactory=True,
    )
    releases.release_to_pour(revision, actor=crew.engineer)
    pours.plan_pour(revision, actor=crew.contractor, name="West half", on=days_from_now(8))


def _withdrawn(crew: Crew) -> None:
    revision = crew.submit(crew.draft("Grid deck alternate", example("grid-deck", "Grid deck")))
    submitting.withdraw(revision, actor=crew.contractor, reason="We will cast the deck as bid.")


def _returned(crew: Crew) -> None:
    overhang = example("needle-beam", "West overhang")
    revision = crew.submit(crew.draft("West overhang on needle beams", overhang))
    question = "Show how the bolt is anchored to the beam, and give its maker's rating."
    comments.add_comment(revision, actor=crew.engineer, text=question)
    crew.send_return(revision, "The plans do not show how the needle beams are hung.")


def _requested(crew: Crew) -> None:
    firm = Firm.objects.get(people=crew.contractor)
    for title, days in (("Pier 3 cap falsework", -2), ("Barrier forms", 21)):
        submittals.request_submittal(
            crew.project, Heading(title), actor=crew.engineer, firm=firm, due=days_from_now(days)
        )


def _unfinished(crew: Crew) -> None:
    crew.draft("Pier 2 cap side forms", example("pier-cap-form", "Pier 2 cap, side form"))


def _overdue(crew: Crew) -> None:
    bents = example("slab-span", "Span 1 on pile bents")
    revision = crew.submit(crew.draft("Span 1 falsework", bents))
    reason = "Set in the past, so that the demo has a late review."
    assignments.change_due(revision, actor=crew.supervisor, due=days_from_now(-3), reason=reason)


def _reviewed(crew: Crew) -> None:
    brackets = example("overhang-with-screed", "East overhang")
    twist = example("deck-twist", "Deck thickness loss")
    revision = crew.submit(crew.draft("East overhang on brackets", brackets, twist))
    note = "I have asked the designer to confirm the girder's twist."
    comments.add_comment(revision, actor=crew.engineer, text=note, internal=True)
    crew.review(revision, COMPARED, [STANDARD["hardware_evidence"], STANDARD["telltales"]])


def _resubmitted(crew: Crew) -> None:
    cap = example("pier-cap", "Pier 2 cap", {"members.2.cambered": False})
    first = crew.submit(crew.draft("Pier 2 cap falsework", cap), "We expect less sag than this.")
    check = comments.OnDesign(first.designs.get().pk, "Beams", "deflection")
    spot = comments.OnPage(first.attachments.get().pk, page=1, x=0.34, y=0.325)
    threads = [
        (comments.add_comment(first, actor=crew.engineer, text=text, on=on), answer)
        for on, text, answer in (
            (check, "This is well over the 1/4 in limit.", "The beams are now wedged to camber."),
            (spot, "Which way does the face grain run?", "It now runs across the joists."),
        )
    ]
    crew.send_return(first, "The beams deflect too much. Stiffen them, or build in camber.")
    second = submitting.revise(first, actor=crew.contractor)
    revised = with_changes(cap, {"members.0.grain": "strong", "members.2.cambered": True})
    designs.update_design(second.designs.get(), revised, actor=crew.contractor)
    for comment, answer in threads:
        comments.reply(comment, actor=crew.contractor, text=answer)
    crew.submit(second, "Revised as the comments asked.")
