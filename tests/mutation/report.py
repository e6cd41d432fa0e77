"""The survivors and the figure, as text and as a saved run."""

import json
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path

from tests.mutation.mutants import Mutant
from tests.mutation.targets import TARGETS
from tests.mutation.trials import Outcome


def listing(outcomes: Sequence[Outcome]) -> Iterator[str]:
    survivors = [each for each in outcomes if not each.caught_by]
    survivors.sort(key=lambda each: (each.mutant.path, each.mutant.span))
    for title, changes in (("change a result", True), ("changed nothing on the corpus", False)):
        if group := [each for each in survivors if bool(each.change) == changes]:
            yield f"\n== {len(group)} survived, and {title}"
            for outcome in group:
                yield from _described(outcome)


def figures(outcomes: Sequence[Outcome]) -> list[str]:
    parts = {
        target.code: own
        for target in TARGETS
        if (own := [each for each in outcomes if each.mutant.path.startswith(target.code)])
    }
    if len(parts) > 1:
        parts["Both"] = outcomes
    return [figure(name, own) for name, own in parts.items()]


def save(outcomes: Sequence[Outcome], file: Path) -> None:
    file.write_text(json.dumps([asdict(each) for each in outcomes], indent=1), "utf-8")


def load(file: Path) -> list[Outcome]:
    saved = json.loads(file.read_text("utf-8"))
    return [Outcome(**each | {"mutant": Mutant(**each["mutant"])}) for each in saved]


def merged(earlier: Sequence[Outcome], later: Sequence[Outcome]) -> list[Outcome]:
    """A survivor that was not tried again stays a survivor."""
    return list({each.mutant.name: each for each in (*earlier, *later)}.values())


def figure(name: str, outcomes: Sequence[Outcome]) -> str:
    caught = sum(bool(each.caught_by) for each in outcomes)
    changing = sum(bool(each.caught_by or each.change) for each in outcomes)
    return (
        f"{name}: caught {_share(caught, changing)} that change a result; "
        f"{_share(caught, len(outcomes))} in all"
    )


def _share(part: int, whole: int) -> str:
    """Rounded down, so that a near miss never reads as a target met."""
    return f"{part} of {whole} ({1000 * part // whole / 10}%)" if whole else "0 of 0"


def _described(outcome: Outcome) -> Iterator[str]:
    mutant = outcome.mutant
    tests = f"{outcome.tests} tests" if outcome.every_test else f"the nearest {outcome.tests} tests"
    change = outcome.change or f"reached by {outcome.designs} designs"
    notes = [f"passed {tests}" if outcome.tests else "no test reaches it", change]
    yield f"\n{mutant.path}:{mutant.line}  ({'; '.join(notes)})"
    source = Path(mutant.path).read_text("utf-8")
    for sign, text in (("-", source), ("+", mutant.applied_to(source))):
        lines = text.split("\n")[mutant.line - 1 : mutant.span[2]]
        yield f"  {sign} {' '.join(' '.join(lines).split())}"
