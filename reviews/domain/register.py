"""Reading the register. Nothing here counts rows, so no page grows slower with the agency."""

from dataclasses import dataclass

from django.db.models import F, OrderBy, QuerySet

from accounts.models import User
from reviews.domain.entries import SHORT_WORD, fold
from reviews.domain.periods import today
from reviews.domain.site import sites_of
from reviews.models import RegisterEntry

PAGE_SIZE = 50
HOME_ROWS = 20
SHOWN = ("submittal__firm", "project", "holder")
SORTS = {
    "since": ("since",),
    "due": ("due",),
    "number": ("number_key",),
    "title": ("title_key",),
    "state": ("state", "since"),
    "ratio": ("ratio",),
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
    return _matches(user, query).select_related(*SHOWN).order_by(*_order(query.sort))


def register_page(user: User, query: RegisterQuery, size: int = PAGE_SIZE) -> RegisterPage:
    """The page is picked from the register's own table, and only its rows are joined to others."""
    first, order = (query.page - 1) * size, _order(query.sort)
    picked = _matches(user, query).order_by(*order)[first : first + size + 1]
    rows = RegisterEntry.objects.filter(pk__in=picked).select_related(*SHOWN).order_by(*order)
    entries = list(rows)
    return RegisterPage(as_at_the_site(entries[:size]), query.page, has_next=len(entries) > size)


def as_at_the_site(entries: list[RegisterEntry]) -> list[RegisterEntry]:
    """A row's copy of a release is never believed: the pours' own records are read."""
    claimed = [entry for entry in entries if entry.field_status not in ("", "not_released")]
    sites = sites_of(entry.submittal for entry in claimed)
    for entry in claimed:
        entry.field_status = sites[entry.submittal_id].status
    return entries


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


def _matches(user: User, query: RegisterQuery) -> QuerySet[RegisterEntry]:
    entries = RegisterEntry.objects.visible_to(user, waiting=query.holder == "me")
    exact = {
        "project": query.project,
        "submittal__firm": query.firm,
        "state": query.state,
        "holder_role": "" if query.holder == "me" else query.holder,
    }
    entries = entries.filter(**{field: value for field, value in exact.items() if value})
    if query.overdue:
        entries = entries.filter(due__lt=today())
    if query.in_force:
        entries = entries.filter(in_force_number__isnull=False)
    for word in fold(query.search).split():
        # One or two letters must begin a word: anywhere, they match too much, and no index helps.
        entries = entries.filter(words__contains=f" {word}" if SHORT_WORD.fullmatch(word) else word)
    return entries


def _order(sort: str) -> list[OrderBy]:
    """Blanks go last either way. Only a column that can be blank says so, to match its index."""
    return [
        OrderBy(F(column), sort.startswith("-"), nulls_last=column in ("due", "ratio") or None)
        for column in (*SORTS[sort.removeprefix("-")], "pk")
    ]
