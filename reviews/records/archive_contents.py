"""What goes in a submittal's ZIP, and under what names."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import chain, count
from typing import Any

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Q, QuerySet

from accounts.models import User
from reviews.domain.site import site_of
from reviews.models import (
    ChecklistAnswer,
    Condition,
    Decision,
    Disposition,
    DroppedCondition,
    Evidence,
    OutsideAcceptance,
    PourClosure,
    Revision,
    StoredFile,
    Submittal,
)
from reviews.records.manuscripts import design_json


@dataclass(frozen=True)
class Entry:
    path: str
    revision: int | None
    role: str
    content: StoredFile | bytes


def entries_of(submittal: Submittal, user: User) -> Iterator[Entry]:
    taken: set[str] = set()
    for revision in submittal.revisions.visible_to(user):
        folder = f"revision-{revision.number}"
        for role, file in _files(revision):
            stem, _, suffix = safe_name(file.name).rpartition(".")
            path = f"{_unique(f'{folder}/{role}/{stem}', taken)}.{suffix}"
            yield Entry(path, revision.number, role, file)
        for entry in revision.designs.select_related("design"):
            name = safe_name(entry.title)
            path = _unique(f"{folder}/designs/{name}", taken)
            yield Entry(f"{path}.json", revision.number, "design", design_json(entry.design))
            path = _unique(f"{folder}/results/{name}", taken)
            yield Entry(
                f"{path}.json", revision.number, "result", _json(entry.design.stored_result)
            )
        yield Entry(f"{folder}/review.json", revision.number, "review", _review(revision, user))
    yield Entry("pours.json", None, "pours", _pours(submittal, user))
    yield Entry("history.json", None, "history", _history(submittal, user))


def safe_name(name: str) -> str:
    """One part of a path that every system accepts, within 255 bytes with what is added to it."""
    plain = re.sub(r'[<>:"/\\|?*\x00-\x1f]', "-", name).encode()
    return (plain if len(plain) <= 200 else plain[:190] + plain[-10:]).decode(errors="ignore")


def _unique(stem: str, taken: set[str]) -> str:
    """Keeps apart two files of one name, even on a disk that ignores letter case."""
    numbered = chain([stem], (f"{stem} ({number})" for number in count(2)))
    free = next(each for each in numbered if each.casefold() not in taken)
    taken.add(free.casefold())
    return free


def _files(revision: Revision) -> Iterator[tuple[str, StoredFile]]:
    for attachment in revision.attachments.select_related("file"):
        yield attachment.role, attachment.file
    acceptance = OutsideAcceptance.objects.filter(revision=revision)
    roles = {
        "records": Q(record__revision=revision),
        "countersigned": Q(countersignature__record__revision=revision),
        "evidence": Q(evidence__condition__review__revision=revision),
        "inspections": Q(inspections__revision=revision),
        "certifications": Q(pk__in=revision.certifications.values("file")),
        "acceptance": Q(pk__in=acceptance.values("file")),
    }
    for role, belongs in roles.items():
        for file in StoredFile.objects.filter(belongs).distinct().order_by("pk"):
            yield role, file


def _review(revision: Revision, user: User) -> bytes:
    reviews = revision.reviews.visible_to(user)
    tables: dict[str, QuerySet[Any]] = {
        "reviews": reviews,
        "dispositions": Disposition.objects.filter(review__in=reviews),
        "checklist": ChecklistAnswer.objects.filter(review__in=reviews),
        "conditions": Condition.objects.filter(review__in=reviews),
        "closures": PourClosure.objects.filter(condition__review__in=reviews),
        "dropped_conditions": DroppedCondition.objects.filter(review__in=reviews),
        "acknowledgments": revision.acknowledgments.visible_to(user),
        "evidence": Evidence.objects.filter(condition__review__in=reviews),
        "decisions": Decision.objects.filter(revision=revision),
        "acceptances": OutsideAcceptance.objects.filter(revision=revision),
        "comments": revision.comments.visible_to(user),
        "certifications": revision.certifications.all(),
        "inspections": revision.inspections.all(),
        "releases": revision.releases.all(),
    }
    rows = {name: list(table.values()) for name, table in tables.items()}
    return _json({"revision": Revision.objects.values().get(pk=revision.pk), **rows})


def _pours(submittal: Submittal, user: User) -> bytes:
    """A pour outlasts a revision. Its papers, in each review.json, name it by `pour_id`."""
    pours = list(submittal.pours.visible_to(user).values())
    statuses = {each.pour.pk: each.status for each in site_of(submittal).pours}
    return _json([{**pour, "status": statuses[pour["id"]]} for pour in pours])


def _history(submittal: Submittal, user: User) -> bytes:
    """Times keep their microseconds, so that each row's hash can be worked out again."""
    events = submittal.events.visible_to(user).values()
    return _json(
        [{**event, "at": event["at"].isoformat(timespec="microseconds")} for event in events]
    )


def _json(content: object) -> bytes:
    return json.dumps(content, cls=DjangoJSONEncoder, ensure_ascii=False, indent=2).encode()
