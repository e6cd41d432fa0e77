"""Reading the register. Nothing here counts rows, so no page grows slower with the agency."""

from dataclasses import dataclass
from functools import reduce
from operator import or_

from django.db.models import F, Q, QuerySet

from accounts.models import User
from reviews.domain.entries import fold
from reviews.domain.periods import today
from reviews.models import Membership, RegisterEntry

PAGE_SIZE = 50
HOME_ROWS = 20
SORTS = {
    "since": "since",
    "due": "due",
    "number": "number_key",
    "title": "title_key",
    "state": "state",
    "ratio": "ratio",
}


@dataclass(frozen=True)
class RegisterQuery:
    """`sort` is a key of SORTS, with `-` before it to descend. `holder` is a role, or `me`."""

    search: str = ""
    project: int | None = None
    firm: int | None = None
    state: str = ""
    holder: str = ""
    overdue: bool = False
    in_force: bool = False
    sort: str = "-since"
    page: int = 1


@dataclass(frozen=True)
class RegisterPage:
    entries: list[RegisterEntry]
    number: int
    has_next: bool

    @property
    def has_previous(self) -> bool:
        return self.number > 1


def register_entries(user: User, query: RegisterQuery) -> QuerySet[RegisterEntry]:
    """Every match, in order, as for an export."""
    entries = RegisterEntry.objects.visible_to(user)
    for field, value in (
        ("project", query.project),
        ("submittal__firm", query.firm),
        ("state", query.state),
    ):
        if value:
            entries = entries.filter(**{field: value})
    if query.holder == "me":
        entries = entries.filter(_held_by(user))
    elif query.holder:
        entries = entries.filter(holder_role=query.holder)
    if query.overdue:
        entries = entries.filter(due__lt=today())
    if query.in_force:
        entries = entries.filter(in_force_number__isnull=False)
    for word in fold(query.search).split():
        entries = entries.filter(words__contains=word)
    column = F(SORTS[query.sort.removeprefix("-")])
    descending = query.sort.startswith("-")
    order = (
        (column.desc(nulls_last=True), "-pk") if descending else (column.asc(nulls_last=True), "pk")
    )
    return entries.select_related("submittal__firm", "project", "holder").order_by(*order)


def register_page(user: User, query: RegisterQuery, size: int = PAGE_SIZE) -> RegisterPage:
    first = (query.page - 1) * size
    entries = list(register_entries(user, query)[first : first + size + 1])
    return RegisterPage(entries[:size], query.page, has_next=len(entries) > size)


WAITING = RegisterQuery(holder="me", sort="due")
LATE = RegisterQuery(overdue=True, sort="due")
IN_FORCE = RegisterQuery(in_force=True)


def waiting_for(user: User) -> RegisterPage:
    """What the user must act on, soonest due first."""
    return register_page(user, WAITING, HOME_ROWS)


def late_for(user: User) -> RegisterPage:
    """Everything overdue that the user can see, whoever holds it."""
    return register_page(user, LATE, HOME_ROWS)


def in_force_for(user: User) -> RegisterPage:
    """Submittals with an approval in force, latest first."""
    return register_page(user, IN_FORCE, HOME_ROWS)


def _held_by(user: User) -> Q:
    seats = Membership.objects.filter(user=user)
    roles = (Q(project=seat.project_id, holder_role=seat.role) for seat in seats)
    return reduce(or_, roles, Q(pk__in=[])) & (Q(holder=None) | Q(holder=user))
