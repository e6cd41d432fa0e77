"""Moves another register into a project. No row becomes an approval made here."""

import re
from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import IO

from django.db import transaction

from accounts.models import Firm, User
from calcs.files.problems import Problem, quoted, shortened
from formcheck.errors import RuleBrokenError
from reviews.domain.entries import fold
from reviews.domain.permissions import require_role
from reviews.domain.submittals import Heading, contractor_firms, import_submittal
from reviews.models import Project, Role
from reviews.models.choices import REVIEWERS
from reviews.transfer.register_rows import RegisterReading, RegisterRow, read_register

DATE_ORDERS = {"month_first": "Month first (3/14/2026)", "day_first": "Day first (14/3/2026)"}

_STILL_OWED = ("", "open", "draft", "requested", "required", "not started", "not submitted")
_COMPANY_WORDS = re.compile(r"\b(?:inc|incorporated|llc|ltd|co|company|corp|corporation|and)\b")


@dataclass(frozen=True)
class PlannedRow:
    """`outcome` is `request`, `outside_record`, or `present` for a number already in use."""

    row: RegisterRow
    number: str
    outcome: str
    outside_status: str
    firm: Firm | None
    engineer: User | None


@dataclass(frozen=True)
class RegisterImport:
    rows: list[PlannedRow] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    notices: list[Problem] = field(default_factory=list)

    @property
    def new(self) -> list[PlannedRow]:
        return [planned for planned in self.rows if planned.outcome != "present"]


def require_importer(project: Project, *, actor: User) -> None:
    require_role(project, REVIEWERS, "import a register", actor=actor)


def plan_import(
    project: Project, name: str, file: IO[bytes], *, actor: User, date_order: str = ""
) -> RegisterImport:
    """What importing would do. Stores nothing."""
    require_importer(project, actor=actor)
    reading = read_register(name, file, date_order == "day_first" if date_order else None)
    planner = _Planner(project, reading)
    rows = planner.latest(planner.own(reading.rows))
    planned = [planner.plan(row) for row in rows]
    problems = sorted(reading.problems, key=lambda problem: problem.place.reading_order)
    return RegisterImport(
        [] if problems else planned, shortened(problems), shortened(reading.notices)
    )


@transaction.atomic
def import_register(project: Project, plan: RegisterImport, *, actor: User) -> int:
    """Adds every new row or none, and returns how many."""
    if plan.problems:
        raise RuleBrokenError({"file": " ".join(map(str, plan.problems))})
    return sum(_import(project, planned, actor) for planned in plan.new)


def _import(project: Project, planned: PlannedRow, actor: User) -> bool:
    row = planned.row
    lines = [row.description]
    if row.firm and not planned.firm:
        lines.append(f"Responsible contractor: {row.firm}")
    if row.manager and not planned.engineer:
        lines.append(f"Submittal manager: {row.manager}")
    revision = import_submittal(
        project,
        Heading(row.title, "\n".join(lines), row.spec_section, row.needed_on),
        actor=actor,
        number=planned.number,
        firm=planned.firm,
        engineer=planned.engineer,
        due=row.due,
        outside_status=planned.outside_status,
    )
    return revision is not None


class _Planner:
    def __init__(self, project: Project, reading: RegisterReading) -> None:
        self.project, self.reading = project, reading
        self.firms: dict[str, list[Firm]] = defaultdict(list)
        for firm in contractor_firms(project):
            self.firms[_firm_key(firm.name)].append(firm)
        self.engineers = list(project.people(Role.ENGINEER))
        self.present = {
            number: (title, section)
            for number, title, section in project.submittals.values_list(
                "number", "title", "spec_section"
            )
        }
        self.by_digits = {
            (number.lstrip("0"), title): number for number, (title, _) in self.present.items()
        }
        self.sections: dict[str, set[str]] = defaultdict(set)
        self.unknown_firms: set[str] = set()

    def note(self, message: str, row: RegisterRow) -> None:
        self.reading.notices.append(Problem(message, row.place))

    def refuse(self, message: str, row: RegisterRow) -> None:
        self.reading.problems.append(Problem(message, row.place, "number"))

    def own(self, rows: list[RegisterRow]) -> list[RegisterRow]:
        """Of an export that spans projects, the rows of this one."""
        if len({row.project for row in rows} - {""}) <= 1:
            return rows
        own = [row for row in rows if row.project in ("", self.project.number)]
        message = (
            f"The file spans several projects, and only rows of {self.project.number} are read."
        )
        (self.reading.notices if own else self.reading.problems).append(Problem(message))
        return own

    def latest(self, rows: list[RegisterRow]) -> list[RegisterRow]:
        """One row a submittal: its highest revision, where the file lists each."""
        kept: dict[tuple[str, str], RegisterRow] = {}
        for row in (row for row in rows if row.number):
            self.sections[row.number].add(row.spec_section)
            other = kept.setdefault((row.number, row.spec_section), row)
            if row.revision != other.revision:
                older, newer = sorted((other, row), key=lambda r: (len(r.revision), r.revision))
                kept[row.number, row.spec_section] = newer
                self.note(f"Left out: row {newer.place.row} is a later revision of it.", older)
            elif replace(row, place=other.place) != other:
                self.refuse(f"Row {other.place.row} has the number {quoted(row.number)} too.", row)
        return list(kept.values())

    def plan(self, row: RegisterRow) -> PlannedRow:
        number = self.number_for(row)
        # A CSV that Excel has opened and saved has 7 where it had 007.
        number = self.by_digits.get((number.lstrip("0"), row.title), number)
        status = row.outside_status if fold(row.status) == "outside record" else row.status
        status = "" if fold(row.status) in _STILL_OWED else status or row.status
        outcome = "outside_record" if status else "request"
        if number in self.present:
            outcome = "present"
            if (title := self.present[number][0]) != row.title:
                self.note(f"Left out: here, {quoted(number)} is already {quoted(title)}.", row)
        manager = fold(row.manager)
        engineers = [
            user for user in self.engineers if manager in (fold(user.email), fold(user.name))
        ]
        engineer = engineers[0] if manager and len(engineers) == 1 else None
        return PlannedRow(row, number, outcome, status, self.firm_for(row, outcome), engineer)

    def number_for(self, row: RegisterRow) -> str:
        """Procore can number each section from 1, and then shows `03 30 00-007`."""
        prefixed = f"{row.spec_section}-{row.number}"
        section_here = self.present.get(row.number, ("", None))[1]
        shared = len(self.sections[row.number]) > 1 or section_here or prefixed in self.present
        if not row.spec_section or section_here == row.spec_section or not shared:
            return row.number
        if len(prefixed) > 40:
            self.refuse("This number is used in another section too. Make it unique.", row)
        return prefixed

    def firm_for(self, row: RegisterRow, outcome: str) -> Firm | None:
        firms = self.firms.get(_firm_key(row.firm), []) if row.firm else []
        firms = [firm for firm in firms if firm.name == row.firm] or firms
        if len(firms) == 1:
            return firms[0]
        if outcome == "request" and row.firm not in self.unknown_firms:
            self.unknown_firms.add(row.firm)
            who = (
                f"{quoted(row.firm)} has no contractor on this project"
                if row.firm
                else "No firm is named"
            )
            self.note(f"{who}. Such requests reach no contractor until you assign a firm.", row)
        return None


def _firm_key(name: str) -> str:
    return "".join(re.findall(r"[^\W_]+", _COMPANY_WORDS.sub("", fold(name))))
