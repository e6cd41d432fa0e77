"""One member's page of the calculation sheet, and the one place where a verdict is reached."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from calcs.engine.inputs.sections import Member
from calcs.engine.layout import Layout
from calcs.engine.result import (
    Answer,
    BeamDiagram,
    Caution,
    Check,
    DraftCondition,
    MemberSummary,
    Question,
    Status,
    Step,
    Value,
    worst,
)
from calcs.engine.steps import Term, figure, work

if TYPE_CHECKING:
    from calcs.engine.sheet import Sheet

ROUNDING = 1e-9


class MissingInputError(Exception):
    """A member cannot be checked at all. It becomes an incomplete check of that name."""

    def __init__(self, name: str, message: str) -> None:
        super().__init__(message)
        self.name = name


class CheckedEnoughError(Exception):
    """A trial has its answer: the member that it asks about falls short, or is fully checked."""


@dataclass(slots=True)
class Verdict:
    name: str
    label: str
    demand: Term | None
    capacity: Term | None
    ratio: float | None
    status: Status
    clause: str
    message: str
    nds_ratio: float | None = None
    objection: str = ""  # why an engineer must dispose of it, though it passes


def amount(term: Term) -> str:
    return f"{figure(term.value)} {term.unit}".strip()


class Page:
    """With no member, the page of the design as a whole."""

    def __init__(self, sheet: "Sheet", member: Member | None, path: str = "") -> None:
        self.sheet, self.member = sheet, member
        self.path = path  # what stands before its keys, such as `members.2.`
        self.name = member.name if member else None
        self.description = self.profile = ""
        self.substance: Literal["wood", "panel", "steel", "other"] = "other"
        self.geometry: dict[str, float] = {}
        self.positions: tuple[float, ...] = ()
        self.diagram: BeamDiagram | None = None
        self.layouts: Sequence[Layout] = ()  # of a beam, as it was solved
        self.spread_pitch: float | None = None  # of crossing members taken as a uniform load
        self.verdicts: list[Verdict] = []
        self._opening: list[Term] = []
        self._values: list[tuple[str, str, Term | None]] = []
        self._warnings: dict[str, dict[str, None]] = {}

    def show(self, *terms: Term) -> None:
        """Works these out once, at the top of the page."""
        self._opening += terms

    def value(self, name: str, label: str, term: Term | None) -> None:
        """None is a figure that cannot be known."""
        self._values.append((name, label, term))

    def warn(self, name: str, message: str) -> None:
        self._warnings.setdefault(name, {})[message] = None

    def object_to(self, verdict: Verdict, name: str, message: str) -> None:
        """An exception on a check that passes, where a stricter rule would not pass it."""
        verdict.objection = message
        self.warn(name, message)

    def ask(self, key: str, text: str, answers: Mapping[str, Mapping[str, str | bool]]) -> str:
        """Puts a question beside one of its keys, and returns the text for a check's `missing`.

        `answers` gives, by label, the keys that each sets.
        """
        offered = tuple(
            Answer(label, {self.path + each: value for each, value in changes.items()})
            for label, changes in answers.items()
        )
        self.sheet.questions.setdefault(self.path + key, Question(self.path + key, text, offered))
        return text

    def bind(self, text: str) -> None:
        """A condition that the verdict depends on, which every approval must carry."""
        self.sheet.conditions.append(DraftCondition(text, "before_pour", self.name))

    def assume(self, text: str) -> None:
        self.sheet.assume(self._about(text))

    def leave_unchecked(self, text: str) -> None:
        self.sheet.leave_unchecked(self._about(text))

    def _about(self, text: str) -> str:
        return f"{self.name}: {text}" if self.name else text[0].upper() + text[1:]

    def check(
        self,
        name: str,
        label: str,
        demand: Term | None,
        capacity: Term | None,
        clause: str,
        *,
        band: bool = True,
        missing: str = "",
        note: str = "",
    ) -> Verdict:
        """Compares demand with capacity. Without either, it is incomplete.

        `missing` says what is lacking. Where both figures are known all the same, they are the
        most favorable that could hold: the check can fail on them, but cannot pass.
        """
        ratio, message = None, ""
        status: Status = "incomplete"
        if demand is not None and capacity is not None:
            ratio = demand.value / capacity.value if capacity.value > 0 else None
            status = self._status(ratio, band=band)
            if status != "pass":
                over = f", {ratio - 1:.1%} over" if ratio else ""
                message = f"{amount(demand)} against {amount(capacity)} allowed{over}."
        else:
            missing = missing or "An input that this check needs is missing."
        if missing and status != "fail":
            status, message = "incomplete", missing
        message = f"{message} {note}".strip()
        verdict = Verdict(name, label, demand, capacity, ratio, status, clause, message)
        self.verdicts.append(verdict)
        if self is self.sheet.asked_about and status in ("marginal", "fail"):
            raise CheckedEnoughError
        return verdict

    def _status(self, ratio: float | None, *, band: bool) -> Status:
        if ratio is None:
            return "fail"
        if ratio <= 1 + ROUNDING:
            return "pass"
        if band and ratio <= 1 + self.sheet.rule("marginal_band").value / 100 + ROUNDING:
            return "marginal"
        return "fail"

    def incomplete(self, name: str, label: str, missing: str) -> None:
        self.check(name, label, None, None, "", missing=missing)

    def compensated(self, name: str, label: str, demand: Term, clause: str, note: str) -> None:
        """A deflection that camber takes out."""
        self.verdicts.append(Verdict(name, label, demand, None, None, "pass", clause, note))

    def opening_steps(self, known: set[Term]) -> tuple[Step, ...]:
        return work(self._opening, known) if self.sheet.worked else ()

    def summary(self, known: set[Term]) -> MemberSummary:
        assert self.member is not None
        ratios = [verdict.ratio for verdict in self.verdicts if verdict.ratio is not None]
        return MemberSummary(
            name=self.member.name,
            type=self.member.type,
            description=self.description,
            status=worst(verdict.status for verdict in self.verdicts),
            ratio=max(ratios, default=None),
            substance=self.substance,
            geometry=self.geometry,
            positions=self.positions,
            steps=self.opening_steps(known),
            diagram=self.diagram,
            profile=self.profile,
        )

    def findings(self, known: set[Term]) -> tuple[list[Check], list[Value]]:
        """Each check stands alone. A value shows only the work that no check has shown."""
        before, checks, values = frozenset(known), [], []
        for each in self.verdicts:
            terms = [term for term in (each.demand, each.capacity) if term is not None]
            own = set(before) if self.sheet.worked else known
            checks.append(
                Check(
                    member=self.name,
                    name=each.name,
                    label=each.label,
                    demand=each.demand.value if each.demand else None,
                    capacity=each.capacity.value if each.capacity else None,
                    unit=terms[0].unit if terms else "",
                    ratio=each.ratio,
                    status=each.status,
                    clause=each.clause,
                    message=each.message,
                    nds_ratio=each.nds_ratio,
                    steps=work(terms, own) if self.sheet.worked else (),
                )
            )
            known |= own
        for name, label, term in self._values:
            if term is None:
                values.append(Value(self.name, name, label, None, "", "not known"))
                continue
            fresh = self.sheet.worked and term.formula and term not in known
            steps = work([term], known) if fresh else ()
            values.append(Value(self.name, name, label, term.value, term.unit, steps=steps))
        return checks, values

    def warnings(self) -> list[Caution]:
        return [Caution(self.name, name, " ".join(each)) for name, each in self._warnings.items()]
