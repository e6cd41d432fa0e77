"""Ties stored rows to the history: each event holds a hash of the columns that it wrote.

Stored history depends on these recipes, so none can change. A new column takes a new recipe.
Columns that change apart have recipes apart, so that no later event vouches for an alteration.
"""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import groupby

from django.db.models import Model, Q

from reviews import models
from reviews.models.history import digest

# A recipe's name, and the id of a row.
Vouched = tuple[str, int]
DATA_KEY = "rows"


@dataclass(frozen=True)
class Recipe:
    """`noun` names it in a fault. `submittal` is the path to its submittal's id."""

    noun: str
    model: type[Model]
    submittal: str
    columns: str
    present: Q = field(default_factory=Q)

    def hashes(self, rows: Q) -> dict[int, str]:
        columns = self.columns.split()
        found = self.model._base_manager.filter(rows, self.present).order_by("pk")
        return {
            pk: digest(sorted(digest([_spelled(value) for value in line]) for line in lines))
            for pk, lines in groupby(found.values_list("pk", *columns), key=lambda line: line[0])
        }


_OF_REVISION = "revision__submittal"
_OF_REVIEW = "review__revision__submittal"
_OF_CONDITION = "condition__review__revision__submittal"
_AUTHORED = "author author_name created_at"
_FILE = "file__name file__sha256"
_CLOSED = "closed_at closed_by closed_by_name closing_note"

# fmt: off
RECIPES = {
    "heading": Recipe(
        "heading", models.Submittal, "pk",
        "project number title description spec_section needed_on outside_status created_at",
    ),
    "firm": Recipe("firm", models.Submittal, "pk", "firm", ~Q(firm=None)),
    "engineer": Recipe("assigned engineer", models.Submittal, "pk", "engineer", ~Q(engineer=None)),
    "supervisor": Recipe(
        "assigned supervisor", models.Submittal, "pk", "supervisor", ~Q(supervisor=None)
    ),
    "submission": Recipe(
        "submission", models.Revision, "submittal",
        "number submitted_by submitted_at status ratio discarded discarded_through "
        "designs__lineage "
        "designs__design__title designs__design__kind designs__design__criteria "
        "designs__design__status designs__design__ratio designs__design__frozen",
        ~Q(submitted_at=None),
    ),
    "review": Recipe("review", models.Review, _OF_REVISION, f"revision not_covered {_AUTHORED}"),
    "send_back": Recipe(
        "send-back of review", models.Review, _OF_REVISION, "sent_back_at sent_back_reason",
        ~Q(sent_back_at=None),
    ),
    "decision": Recipe("decision", models.Decision, _OF_REVISION, f"revision {_AUTHORED}"),
    "acceptance": Recipe(
        "outside acceptance", models.OutsideAcceptance, _OF_REVISION,
        f"revision party accepted_by accepted_on reference {_FILE} {_AUTHORED}",
    ),
    "acknowledgment": Recipe(
        "acknowledgment", models.Acknowledgment, _OF_REVISION,
        f"revision review release token findings reason {_AUTHORED}",
    ),
    "comment": Recipe(
        "comment", models.Comment, _OF_REVISION,
        "revision parent text internal design member check_name attachment page x y author_role "
        + _AUTHORED,
    ),
    "condition": Recipe(
        "condition", models.Condition, _OF_REVIEW,
        "review number text owed_by hold_point every_pour max_rate min_temperature mix checks "
        "figures_only from_checks carried_from author author_name",
    ),
    **{
        column: Recipe("figure added to condition", models.Condition, _OF_REVIEW, column, present)
        for column, present in (
            ("added_max_rate", ~Q(added_max_rate=None)),
            ("added_min_temperature", ~Q(added_min_temperature=None)),
            ("added_mix", ~Q(added_mix="")),
        )
    },
    "dropped": Recipe(
        "dropped condition", models.DroppedCondition, _OF_REVIEW, "review condition reason"
    ),
    "closing": Recipe(
        "closing of condition", models.Condition, _OF_REVIEW, _CLOSED, ~Q(closed_at=None)
    ),
    "pour_closing": Recipe(
        "closing for a pour", models.PourClosure, _OF_CONDITION, f"condition pour {_CLOSED}",
        ~Q(closed_at=None),
    ),
    "evidence": Recipe(
        "evidence", models.Evidence, _OF_CONDITION,
        f"condition pour note photos__name photos__sha256 {_AUTHORED}",
    ),
    "pour": Recipe("pour", models.Pour, "submittal", "number is_planned created_at"),
    "pour_name": Recipe("name of pour", models.Pour, "submittal", "name"),
    "pour_date": Recipe("date of pour", models.Pour, "submittal", "date"),
    "placing": Recipe(
        "placing of pour", models.Pour, "submittal", "placed_at", ~Q(placed_at=None)
    ),
    "cancellation": Recipe(
        "cancellation of pour", models.Pour, "submittal", "canceled_at canceled_reason",
        ~Q(canceled_at=None),
    ),
    "certification": Recipe(
        "certification", models.Certification, _OF_REVISION,
        "revision pour responsible_name responsible_license responsible_state inspected_on "
        f"statement note {_FILE} {_AUTHORED}",
    ),
    "inspection": Recipe(
        "inspection", models.Inspection, _OF_REVISION,
        "revision pour stage inspector inspected_on satisfactory note photos__name photos__sha256 "
        + _AUTHORED,
    ),
    "release": Recipe(
        "release", models.Release, _OF_REVISION,
        f"revision pour kind certification inspection pour_sequence note {_AUTHORED}",
    ),
    "suspension": Recipe(
        "suspension of release", models.Release, _OF_REVISION,
        "suspended_at suspended_reason voids_papers", ~Q(suspended_at=None),
    ),
    "record": Recipe(
        "sealed record", models.SealedRecord, _OF_REVISION,
        f"kind revision release code state sealed_at certificate__fingerprint {_FILE}",
        ~Q(file=None),
    ),
    "countersignature": Recipe(
        "countersigned copy", models.Countersignature, "record__revision__submittal",
        f"record uploaded_by signers {_FILE}",
    ),
}
# fmt: on


def vouch_for(rows: Iterable[Vouched]) -> str:
    """As an event's data holds it. A row that is no longer present has an empty hash."""
    words = []
    for name, same in groupby(sorted(rows), key=lambda row: row[0]):
        ids = [pk for _, pk in same]
        hashes = RECIPES[name].hashes(Q(pk__in=ids))
        words += [f"{name}.{pk}={hashes.get(pk, '')}" for pk in ids]
    return " ".join(words)


def vouched_by(events: Iterable[models.Event]) -> dict[Vouched, str]:
    """The last word of these events on each row."""
    hashes = {}
    for event in events:
        for word in str(event.data.get(DATA_KEY, "")).split():
            row, _, hashed = word.partition("=")
            name, _, pk = row.partition(".")
            if (
                name in RECIPES and pk.isdecimal()
            ):  # or else the event is altered, as its hash shows
                hashes[name, int(pk)] = hashed
    return {row: hashed for row, hashed in hashes.items() if hashed}


def stored_rows(submittal_id: int) -> dict[Vouched, str]:
    return {
        (name, pk): hashed
        for name, recipe in RECIPES.items()
        for pk, hashed in recipe.hashes(Q((recipe.submittal, submittal_id))).items()
    }


def _spelled(value: object) -> object:
    """Dates, UUIDs and floats as text, which reads the same from either database."""
    return value if value is None or isinstance(value, int | str | list | dict) else str(value)
