"""How far a revision has come on its way from draft to release."""

from dataclasses import dataclass
from typing import Literal

from reviews.models import FieldStatus, Revision, State

STAGES = ("Draft", "Review", "Decision", "Build", "Pour")
UNDER_WAY: dict[str, str] = {
    State.DRAFT: "Draft",
    State.SUBMITTED: "Review",
    State.REVIEWED: "Decision",
}


@dataclass(frozen=True)
class Stage:
    name: str
    standing: Literal["done", "now", "ahead"]


def stages_of(revision: Revision, field_status: str) -> list[Stage]:
    """None for a revision that is on no such way: a request, or one that has been stopped."""
    if not revision.is_in_force:
        now = UNDER_WAY.get(revision.state)
        if now is None:
            return []
        reached = STAGES.index(now)
    elif field_status == FieldStatus.RELEASED_FOR_REMOVAL:
        reached = len(STAGES)
    else:
        pouring = field_status in (FieldStatus.RELEASED, FieldStatus.POURED)
        reached = STAGES.index("Pour" if pouring else "Build")
    return [
        Stage(name, "done" if index < reached else "now" if index == reached else "ahead")
        for index, name in enumerate(STAGES)
    ]
