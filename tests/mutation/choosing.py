"""Which tests to try against a mutant, and in what order."""

import ast
import heapq
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path

from tests.mutation.mutants import Mutant
from tests.mutation.recording import Recording, Trace


class Chooser:
    """`patience` is how many seconds' worth of tests a mutant gets before it has survived."""

    def __init__(self, recording: Recording, sources: list[str], patience: float) -> None:
        self.recording, self.patience = recording, patience
        self.readers = _statements_by_name(sources)
        self.words = {file: _words_of(file) for file in {trace.file for trace in recording.traces}}
        self.crowds = Counter(place for trace in recording.traces for place in trace.reached)

    def runs_on_import(self, mutant: Mutant) -> bool:
        return not mutant.statement or mutant.statement in self.recording.on_import

    def tests_for(self, mutant: Mutant) -> tuple[list[Trace], bool]:
        """The nearest and quickest first, and whether those are all that could catch it."""
        places = {mutant.statement}.union(*(self.readers[name] for name in mutant.defines))
        near = {trace.test for trace in self.recording.traces if places & trace.reached}
        anywhere = self.runs_on_import(mutant)
        able = [trace for trace in self.recording.traces if anywhere or trace.test in near]
        chosen, left = [], self.patience
        for trace in self._best_first(able, near, mutant.path):
            if trace.seconds <= left or not chosen:
                chosen.append(trace)
                left -= trace.seconds
            if left <= 0.05:
                break
        return sorted(chosen, key=lambda trace: trace.last), len(chosen) == len(able)

    def _best_first(self, able: list[Trace], near: set[str], path: str) -> Iterator[Trace]:
        """A test is worth the rare statements that it reaches, most of all in the mutant's file.

        Each counts for less once an earlier test has reached it, so that like tests are spread out.
        """
        worth = {
            place: (10 if place.startswith(f"{path}:") else 1) / crowd
            for place, crowd in self.crowds.items()
        }

        naming = {file for file, words in self.words.items() if Path(path).stem in words}

        def cost(trace):
            named = 5 if trace.file in naming else 1
            value = sum(map(worth.__getitem__, trace.reached)) + 0.1
            return (trace.seconds + 0.02) / (value * named * (30 if trace.test in near else 1))

        queue = sorted((cost(trace), index) for index, trace in enumerate(able))
        while queue:
            _, index = heapq.heappop(queue)
            if queue and (now := cost(able[index])) > 1.5 * queue[0][0]:
                heapq.heappush(queue, (now, index))
                continue
            yield able[index]
            for place in able[index].reached:
                worth[place] /= 2


def _words_of(file: str) -> set[str]:
    """The subject in a test file's name, and the modules that it imports from."""
    imports = re.findall(r"^from \S+\.(\w+) import", Path(file).read_text("utf-8"), re.MULTILINE)
    return {Path(file).stem.removeprefix("test_"), *imports}


def _statements_by_name(sources: list[str]) -> dict[str, set[str]]:
    """For each name or attribute, the statements that mention it."""
    found = defaultdict(set)

    def visit(node, path, line):
        line = node.lineno if isinstance(node, ast.stmt) else line
        if name := getattr(node, "id", None) or getattr(node, "attr", None):
            found[name].add(f"{path}:{line}")
        for child in ast.iter_child_nodes(node):
            visit(child, path, line)

    for path in sources:
        visit(ast.parse(Path(path).read_text("utf-8")), path, 0)
    return found
