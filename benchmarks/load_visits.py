"""The people of the load benchmark, and what each of them asks for."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field

from django.test import Client
from django.urls import reverse

from accounts.models import User
from reviews.demo.crew import Crew, example
from reviews.demo.loading import load_demo
from reviews.domain.projects import set_role
from reviews.models import Project, Revision, RevisionDesign, Role
from reviews.models.choices import UNDER_REVIEW
from tests.calcs.editor.forms import fields_in

ROLES = (Role.CONTRACTOR, Role.ENGINEER, Role.CONTRACTOR, Role.SUPERVISOR, Role.VIEWER)
EDITED = ("abutment-wall", "deck-bay", "pier-cap", "overhang-with-screed")


@dataclass(frozen=True)
class Visit:
    page: str
    path: str
    form: dict[str, str] | None = None
    status: int = 200
    versions: Iterator[int] = field(default_factory=lambda: itertools.count(1))

    def fields(self) -> dict[str, str] | None:
        """Each save changes the design, and so names the version that the last one made."""
        if self.form and "save" in self.form:
            version = next(self.versions)
            return self.form | {"version": str(version), "design.title": f"Try {version}"}
        return self.form


@dataclass(frozen=True)
class Visitor:
    """`visits` holds one list for each sort of request. Every sort is asked for equally often."""

    number: int
    cookies: dict[str, str]
    visits: list[list[Visit]]


def visitors(count: int) -> list[Visitor]:
    project, people = load_demo()
    made = []
    for number, role in zip(range(count), itertools.cycle(ROLES)):
        user = User.objects.create_user(
            f"{role}-{number}@example.com", name=f"{role.label} {number}", firm=people[role].firm
        )
        set_role(project, user, role, actor=people["administrator"])
        client = Client(SERVER_NAME="localhost")
        client.force_login(user)
        client.get(reverse("home"))  # sets the CSRF cookie
        visits = _reading(user)
        if role == Role.CONTRACTOR:
            visits += _editing(project, user, client, EDITED[number % len(EDITED)])
        cookies = {name: cookie.value for name, cookie in client.cookies.items()}
        made.append(Visitor(number, cookies, visits))
    return made


def _reading(user: User) -> list[list[Visit]]:
    revisions = Revision.objects.visible_to(user).exclude(state="draft")
    submittals = sorted({revision.submittal_id for revision in revisions})
    entries = RevisionDesign.objects.filter(revision__in=revisions).order_by("pk")
    designs = [entry.pk for entry in entries]

    def each(page: str, route: str, ids: list[int]) -> list[Visit]:
        return [Visit(page, reverse(route, args=[pk])) for pk in ids]

    register = reverse("register")
    return [
        [Visit("home", reverse("home"))],
        [Visit("register", register), Visit("register", f"{register}?search=falsework")],
        each("review page", "submittal", submittals),
        each("worked steps", "design_workings", designs),
        each("conditions", "submittal_conditions", submittals),
        each("history", "submittal_history", submittals),
        each("pour card", "designs:pour_card", designs),
    ]


def _editing(project: Project, user: User, client: Client, name: str) -> list[list[Visit]]:
    draft = Crew(project, user, user, user).draft(f"Draft of {user.name}", example(name, name))
    editor = reverse("designs:edit", args=[draft.designs.get().pk])
    form = fields_in(client.get(editor).text)
    under_review = Revision.objects.visible_to(user).filter(state__in=UNDER_REVIEW).earliest("pk")
    comments = reverse("submittal_comments", args=[under_review.submittal_id])
    return [
        [Visit("editor", editor)],
        [Visit("live preview", reverse("designs:preview"), form)],
        [Visit("advice", reverse("designs:advice"), form)],
        [Visit("save", editor, form | {"save": "here"}, 302)],
        [Visit("comment", comments, {"about": "all", "text": "The plans follow."}, 302)],
    ]
