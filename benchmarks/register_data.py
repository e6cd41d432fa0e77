"""Ten years of an agency's submittals, written in bulk for the register's benchmark."""

import random
from datetime import timedelta

from django.db import transaction
from django.db.models import OuterRef, Subquery
from django.utils import timezone

from accounts.models import Firm, User
from reviews.domain.entries import build_entry
from reviews.models import Membership, Project, RegisterEntry, Revision, Role, Submittal
from reviews.models.choices import APPROVALS
from reviews.models.register import AGENCY

BATCH = 2_000
OWN_PROJECTS = 20
PROJECT_SIZE = 50
WORKS = ("Pier cap falsework", "Abutment wall forms", "Deck falsework", "Overhang", "Column forms")
OPEN = ("requested", "draft", "submitted", "submitted", "reviewed", "reviewed", "returned")
CLOSED = ("approved", "approved_with_conditions", "approved_with_conditions", "withdrawn")
OPEN_SHARE = 0.3


@transaction.atomic
def fill(count: int, many_projects: bool) -> dict[str, User]:
    """Returns a person in each role. They are all on the same 20 projects.

    Those are the only projects, and run side by side; or they are spread among many that follow
    one another, of 50 submittals each.
    """
    project_count = count // PROJECT_SIZE if many_projects else OWN_PROJECTS
    chance = random.Random(0)
    firms = Firm.objects.bulk_create(Firm(name=f"Builder {letter}") for letter in "ABCD")
    projects = Project.objects.bulk_create(
        Project(number=f"SP {n}", name=f"Bridge {n}") for n in range(project_count)
    )
    own = projects[:: project_count // OWN_PROJECTS]
    people = {
        role.value: User.objects.create_user(f"{role}@example.com", name=role.label, firm=firms[0])
        for role in Role
    }
    Membership.objects.bulk_create(
        Membership(project=project, user=person, role=role)
        for project in own
        for role, person in people.items()
    )
    for first in range(0, count, BATCH):
        revisions = []
        for index in range(first, min(first + BATCH, count)):
            number, place = divmod(index, project_count)
            if many_projects:
                place, number = divmod(index, PROJECT_SIZE)
            rare = number == 7 and projects[place] in own[:5]  # five of these at any size
            submittal = Submittal(
                project=projects[place],
                firm=chance.choice(firms),
                number=f"{number + 1:03}",
                title=f"{'Cofferdam' if rare else chance.choice(WORKS)}, span {index % 97}",
            )
            revisions.append(_revision(submittal, 1 - index / count, people["contractor"], chance))
        _store(revisions)
    approval = Revision.objects.filter(submittal=OuterRef("pk"), state__in=APPROVALS)
    Submittal.objects.update(in_force=Subquery(approval.values("pk")))
    return people


def _revision(submittal: Submittal, age: float, author: User, chance: random.Random) -> Revision:
    """`age` runs from 1 for the oldest to 0. Only the newer ones are still open."""
    now = timezone.now()
    return Revision(
        submittal=submittal,
        number=1,
        state=chance.choice(OPEN if age < OPEN_SHARE else CLOSED),
        since=now - timedelta(days=3650 * age),
        due=now.date() + timedelta(days=chance.randint(-10, 14)),
        status="pass",
        ratio=chance.uniform(0.3, 1.0),
        created_by=author,
    )


def _store(revisions: list[Revision]) -> None:
    Submittal.objects.bulk_create(revision.submittal for revision in revisions)
    Revision.objects.bulk_create(revisions)
    entries = []
    for revision in revisions:
        submittal, approved = revision.submittal, revision.state in APPROVALS
        submittal.in_force = revision if approved else None
        for audience in (submittal.firm_id,) if revision.is_draft else (submittal.firm_id, AGENCY):
            entries.append(
                build_entry(submittal, revision, audience, "released" if approved else "")
            )
    RegisterEntry.objects.bulk_create(entries)
