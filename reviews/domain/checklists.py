"""What a reviewer judges that arithmetic cannot, after MnDOT's manual, 5-393.202 B.

A checklist is a prompt and a record. Leaving an item unanswered blocks nothing.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from reviews.domain.faults import Faults
from reviews.models import Answer, ChecklistAnswer, Revision

STRENGTH, METHOD, SAFETY, SURFACE = TOPICS = ("Strength", "Method", "Safety", "Finished surface")


@dataclass(frozen=True)
class ChecklistItem:
    """With no `kinds`, the item applies to every submittal."""

    key: str
    topic: str
    question: str
    kinds: tuple[str, ...] = ()


@dataclass(frozen=True)
class ChecklistInput:
    item: str
    answer: str
    note: str = ""


FORMS = ("wall_form", "column_form")
OVERHANGS = ("overhang", "needle_beam")
SHORING = ("falsework", *OVERHANGS)

ITEMS = (
    ChecklistItem(
        "matches_plans", STRENGTH, "Do the sizes, grades and spacings checked match the plans?"
    ),
    ChecklistItem(
        "load_path",
        STRENGTH,
        "Does every load have a path to a support, with each connection detailed?",
    ),
    ChecklistItem(
        "untried",
        STRENGTH,
        "Is each untried product backed by evidence, and approved on performance only?",
    ),
    ChecklistItem(
        "corners",
        STRENGTH,
        "Are corners, bulkheads and blockouts tied against the full pressure?",
        FORMS,
    ),
    ChecklistItem(
        "uplift", STRENGTH, "Are battered faces anchored against uplift?", ("wall_form",)
    ),
    ChecklistItem(
        "seams",
        STRENGTH,
        "Are the seams, clamps or yokes detailed for the full height?",
        ("column_form",),
    ),
    ChecklistItem(
        "foundation",
        STRENGTH,
        "Do posts and piles stand on support that will not settle, scour or freeze?",
        ("falsework",),
    ),
    ChecklistItem(
        "bracket_bearing",
        STRENGTH,
        "Does each bracket or needle beam bear where the girder can take it?",
        OVERHANGS,
    ),
    ChecklistItem(
        "given_loads",
        STRENGTH,
        "Do the loads entered for each member follow from the work that it carries?",
        ("members",),
    ),
    ChecklistItem(
        "twist_inputs",
        STRENGTH,
        "Do the twists entered come from this bridge's girders and crossframes?",
        ("deck_twist",),
    ),
    ChecklistItem(
        "grid_properties",
        STRENGTH,
        "Are the grid's section properties the maker's, for the panel shown?",
        ("grid_deck",),
    ),
    ChecklistItem(
        "buildable",
        METHOD,
        "Can it be erected, adjusted and removed as shown, without harm to the permanent work?",
    ),
    ChecklistItem(
        "placement",
        METHOD,
        "Are the pour rate, temperature and mix assumed realistic for the season and the crew?",
        FORMS,
    ),
    ChecklistItem(
        "sequence",
        METHOD,
        "Does the pour sequence keep the loading balanced?",
        (*SHORING, "deck_twist", "grid_deck"),
    ),
    ChecklistItem(
        "finishing_machine",
        METHOD,
        "Are the wheel loads and rail position those of the finishing machine to be used?",
        (*SHORING, "deck_twist"),
    ),
    ChecklistItem(
        "bracing", SAFETY, "Is it braced against wind and horizontal load at every stage?"
    ),
    ChecklistItem(
        "access", SAFETY, "Are access, walkways and railings provided for workers and inspectors?"
    ),
    ChecklistItem(
        "public", SAFETY, "Are traffic, railroads and waterways below or beside the work protected?"
    ),
    ChecklistItem(
        "tolerances",
        SURFACE,
        "Will it give the lines, grades and finish that the contract requires?",
    ),
    ChecklistItem(
        "ties",
        SURFACE,
        "Are joints mortar-tight, and do ties break back behind exposed faces?",
        FORMS,
    ),
    ChecklistItem(
        "camber",
        SURFACE,
        "Are deflection and the seating of joints allowed for in the camber?",
        SHORING,
    ),
    ChecklistItem(
        "cover",
        SURFACE,
        "Will the deck keep its thickness and cover once everything has deflected?",
        (*OVERHANGS, "deck_twist", "grid_deck"),
    ),
)


def checklist_for(revision: Revision) -> list[ChecklistItem]:
    """The items for the kinds of design in the revision, in order of topic."""
    kinds = set(revision.designs.values_list("design__kind", flat=True))
    return [item for item in ITEMS if not item.kinds or kinds.intersection(item.kinds)]


def checklist_answers(
    revision: Revision, given: Sequence[ChecklistInput], faults: Faults
) -> list[ChecklistAnswer]:
    """Unsaved rows, each with its question as it was asked."""
    questions = {item.key: item.question for item in checklist_for(revision)}
    answers = {}
    for index, each in enumerate(given):
        if each.item not in questions:
            faults.add(f"checklist.{index}.item", "This revision's checklist has no such item.")
            continue
        answers[each.item] = ChecklistAnswer(
            item=each.item,
            question=questions[each.item],
            answer=faults.choice(f"checklist.{each.item}.answer", each.answer, Answer),
            note=faults.text(f"checklist.{each.item}.note", each.note),
        )
    return list(answers.values())
