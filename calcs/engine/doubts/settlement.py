"""Checking each other reading of a design, and reporting those that the verdict turns on."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass

from calcs.engine.doubts.blanks import SEATED_JOINTS, doubts_of_blanks
from calcs.engine.doubts.dimensions import doubts_of_dimensions
from calcs.engine.doubts.doubt import Doubt, reread
from calcs.engine.doubts.shortcuts import doubts_of_shortcuts
from calcs.engine.doubts.switches import doubts_of_switches
from calcs.engine.inputs.designs import Design
from calcs.engine.inputs.limits import MAX_SOLVES_IN_DOUBT
from calcs.engine.page import ROUNDING, Page, Verdict
from calcs.engine.sheet import Sheet

Checker = Callable[[Design, Collection[int]], Sheet]
Place = tuple[int | None, str]  # a member's index, and the name of one of its checks
Verdicts = dict[Place, Verdict]

_SEVERITY = {"pass": 0, "marginal": 2, "incomplete": 3, "fail": 4}
_OBJECTED_TO = 1
_COST_OF_A_SPAN_OR_LOAD = 3


class _TooMuchWorkError(Exception):
    pass


@dataclass(frozen=True)
class _Finding:
    """Under `doubt`, the check at `place` would be `other`. `together` if it takes more doubts."""

    doubt: Doubt
    place: Place
    other: Verdict
    together: bool = False


def settle_doubts(sheet: Sheet, check: Checker) -> None:
    """A doubt that changes no verdict leaves no trace."""
    doubts = [
        *doubts_of_blanks(sheet),
        *doubts_of_switches(sheet),
        *doubts_of_shortcuts(sheet),
        *doubts_of_dimensions(sheet),
        *sheet.doubts,
    ]
    if not sheet.worked:
        doubts = [each for each in doubts if each.exception or not each.condition]
    is_apart = sheet.design.kind == "members"
    groups: dict[int | None, list[Doubt]] = {}
    for doubt in doubts:
        groups.setdefault(doubt.member if is_apart else None, []).append(doubt)
    findings: list[_Finding] = []
    try:
        for only, group in groups.items():
            findings += _Inquiry(sheet, check, only).findings(group)
    except _TooMuchWorkError:
        message = "Too much is left blank to try it all. State more, or split the design."
        sheet.whole.incomplete("blanks", "Blanks", message)
    statuses = {verdict.status for verdict in _verdicts(sheet).values()}
    for doubt in doubts:
        if own := [each for each in findings if each.doubt is doubt]:
            _report(sheet, doubt, own, is_marginal=statuses - {"pass"} == {"marginal"})


def _size(page: Page) -> int:
    """What checking a member costs apart from its searches, in solutions of a small beam."""
    spans = sum(len(layout.spans) for layout in page.layouts)
    return 1 + _COST_OF_A_SPAN_OR_LOAD * (spans + len(getattr(page.member, "loads", ())))


def _verdicts(sheet: Sheet) -> Verdicts:
    pages = ((None, sheet.whole), *enumerate(sheet.pages))
    return {(index, each.name): each for index, page in pages for each in page.verdicts}


def _severity(verdict: Verdict | None) -> int:
    if verdict is None:
        return 0
    return _SEVERITY[verdict.status] or (_OBJECTED_TO if verdict.objection else 0)


def _rank(verdict: Verdict | None) -> tuple[int, float]:
    return _severity(verdict), (verdict and verdict.ratio) or 0.0


class _Inquiry:
    """`only` is the one member to check again, where members stand alone."""

    def __init__(self, sheet: Sheet, check: Checker, only: int | None) -> None:
        self.sheet, self.check, self.only = sheet, check, only
        self.stated = _verdicts(sheet)

    def findings(self, doubts: Sequence[Doubt]) -> Iterator[_Finding]:
        """Doubts that are harmless apart can fail a check together, so they are tried at once."""
        # Whoever types inches for feet once is likely to do it again.
        slips = [each for each in doubts if each.stands_alone and each.key]
        yield from self._among(slips, slips)
        others = [each for each in doubts if each not in slips]
        joined = [each for each in others if not (each.stands_alone or self._only_binds(each))]
        yield from self._among(others, joined)

    def _among(self, doubts: Sequence[Doubt], joined: Sequence[Doubt]) -> Iterator[_Finding]:
        together = self._under(joined) if len(joined) > 1 else None
        worse = self._worse(together, joined) if together else {}
        if together is not None and not worse and all(each.only_adds_load for each in joined):
            doubts = [each for each in doubts if each not in joined]
        alone = {doubt: self._under([doubt]) for doubt in doubts}
        worse_alone = {doubt: self._worse(found, [doubt]) for doubt, found in alone.items()}
        for doubt, found in worse_alone.items():
            yield from (_Finding(doubt, *each) for each in found.items())
        for place, other in worse.items():
            if any(_severity(worse_alone[each].get(place)) >= _severity(other) for each in joined):
                continue
            adding = [each for each in joined if self._adds(alone[each], place)]
            for doubt in adding or joined:
                yield _Finding(doubt, place, other, together=True)

    @staticmethod
    def _only_binds(doubt: Doubt) -> bool:
        return bool(doubt.condition and not doubt.exception)

    def _adds(self, found: Verdicts, place: Place) -> bool:
        return _rank(found.get(place))[1] > _rank(self.stated.get(place))[1] + ROUNDING

    def _worse(self, found: Verdicts, doubts: Sequence[Doubt]) -> Verdicts:
        """A check that is incomplete as stated is already held up."""
        believable = max(doubt.believable_up_to for doubt in doubts)
        if any((each.ratio or 0) > believable for each in found.values()):
            return {}
        return {
            place: other
            for place, other in found.items()
            if _severity(other) > _severity(self.stated.get(place)) < _SEVERITY["incomplete"]
        }

    def _under(self, doubts: Sequence[Doubt]) -> Verdicts:
        """The worst verdict of each check, over every reading of these doubts."""
        worst: Verdicts = {}
        middle = {index for doubt in doubts for index in doubt.middle_supports}
        for turn in range(max(len(doubt.readings) for doubt in doubts)):
            design = self.sheet.design
            for doubt in doubts:
                design = reread(design, doubt.readings[min(turn, len(doubt.readings) - 1)])
            for place, verdict in self._checked(design, middle).items():
                worst[place] = max(verdict, worst.get(place, verdict), key=_rank)
        return worst

    def _checked(self, design: Design, middle_supports: Collection[int]) -> Verdicts:
        if self.sheet.effort > MAX_SOLVES_IN_DOUBT:
            raise _TooMuchWorkError
        if self.only is not None:
            design = reread(design, {"members": design.members[self.only : self.only + 1]})
        trial = self.check(design, middle_supports)
        self.sheet.effort += trial.effort + sum(map(_size, trial.pages))
        found = _verdicts(trial)
        if self.only is None:
            return found
        return {(self.only, name): verdict for (_, name), verdict in found.items()}


def _report(sheet: Sheet, doubt: Doubt, findings: list[_Finding], *, is_marginal: bool) -> None:
    page = sheet.page_of(doubt.member)
    worst = max(findings, key=lambda each: _rank(each.other))
    message = _message(sheet, worst)
    if doubt.key:
        page.ask(doubt.key, message, doubt.answers)
    if doubt.condition:
        page.bind(doubt.condition)
    if doubt.exception:
        page.warn(doubt.exception, message)
    if doubt.key == SEATED_JOINTS and is_marginal:
        # Seating only adds to a deflection, so it does not hide an overstress behind "incomplete".
        page.warn("cumulative_deflection", message)
    elif doubt.is_blank:
        for finding in {each.place: each for each in findings}.values():
            _hold_up(sheet.page_of(finding.place[0]), finding.other, _message(sheet, finding))


def _message(sheet: Sheet, finding: _Finding) -> str:
    doubt, other, name = finding.doubt, finding.other, sheet.page_of(finding.place[0]).name
    supposing = doubt.supposing + (
        ", and all else that is in doubt at its worst" * finding.together
    )
    subject = other.label[0].lower() + other.label[1:]
    if other.status in ("marginal", "fail") and other.ratio:
        ratio = f"{other.ratio:.{2 + (other.ratio < 1.01)}f}"
        outcome = f"the {subject} ratio{f' of {name}' if name else ''} is {ratio}."
    else:
        outcome = f"{name or 'it'} would not pass cleanly. {other.objection or other.message}"
    return f"{doubt.text} {supposing}, {outcome}".strip()


def _hold_up(page: Page, other: Verdict, question: str) -> None:
    """The check keeps its usual figures, and cannot pass until the question is answered."""
    verdict = next((each for each in page.verdicts if each.name == other.name), None)
    if verdict is None:
        page.incomplete(other.name, other.label, question)
    elif verdict.status == "incomplete":
        verdict.message = f"{verdict.message} {question}"
    else:
        verdict.status, verdict.message = "incomplete", question
