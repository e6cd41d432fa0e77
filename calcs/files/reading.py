"""From a file's bytes to checked designs, with each error traced to its place in the file."""

import time
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import IO

from calcs.engine.result import InputError, Result, worst
from calcs.files.decoding import decode
from calcs.files.found import Document, FoundDesign, Reading
from calcs.files.json_text import read_json
from calcs.files.layout.designs import designs_in_sheets
from calcs.files.layout.headings import is_heading
from calcs.files.problems import BadFileError, Problem, shortened
from calcs.files.sheets.opening import is_table, read_sheets, suffix_of
from calcs.files.trees import too_large, too_many_designs
from calcs.files.yaml_text import read_yaml
from formcheck import limits


@dataclass(frozen=True)
class CheckedDesign:
    document: Document
    result: Result
    problems: Sequence[Problem]

    def to_dict(self) -> dict[str, object]:
        if self.problems:
            return {"status": "invalid", "errors": [problem.to_dict() for problem in self.problems]}
        return self.result.to_dict()


@dataclass(frozen=True)
class CheckedFile:
    """`fault` is what stopped the whole file from being read."""

    designs: Sequence[CheckedDesign] = ()
    notices: Sequence[Problem] = ()
    fault: Problem | None = None

    @property
    def problems(self) -> list[Problem]:
        """Every error at once. With several designs, a field's path starts `designs.N.`."""
        if self.fault:
            return [self.fault]
        several = len(self.designs) > 1
        return shortened(
            [
                Problem(
                    problem.message, problem.place, f"designs.{index}.{problem.field}".rstrip(".")
                )
                if several
                else problem
                for index, design in enumerate(self.designs)
                for problem in design.problems
            ]
        )

    @property
    def status(self) -> str:
        statuses = [design.result.status for design in self.designs]
        return "invalid" if self.problems else worst(s for s in statuses if s != "invalid")

    def to_dict(self) -> dict[str, object]:
        """One design's result; for several, the worst status and each result under `designs`."""
        if len(self.designs) == 1:
            return self.designs[0].to_dict()
        summary: dict[str, object] = {"status": self.status}
        if self.problems:
            summary["errors"] = [problem.to_dict() for problem in self.problems]
        if self.designs:
            summary["designs"] = [design.to_dict() for design in self.designs]
        return summary


def check_file(name: str, file: IO[bytes], check: Callable[[Document], Result]) -> CheckedFile:
    try:
        reading = read_designs(name, file)
        designs = list(_check_each(reading.designs, check))
    except BadFileError as error:
        return CheckedFile(fault=error.problem)
    return CheckedFile(designs, shortened(reading.notices))


def read_designs(name: str, file: IO[bytes]) -> Reading:
    data = file.read(limits.MAX_TABLE_BYTES + 1)
    if is_table(name, data):
        reading = designs_in_sheets(read_sheets(name, data, is_heading))
    else:
        reading = Reading(_read_text(name, data))
    if not reading.designs:
        raise BadFileError("The file holds no design.")
    if len(reading.designs) > limits.MAX_DESIGNS_IN_FILE:
        raise too_many_designs()
    return reading


def _read_text(name: str, data: bytes) -> list[FoundDesign]:
    if len(data) > limits.MAX_DESIGN_TEXT_BYTES:
        raise too_large()
    if data.startswith(b"%PDF"):
        raise BadFileError("This is a PDF. A design file is XLSX, CSV, YAML or JSON.")
    text = decode(data)
    if not text.strip():
        raise BadFileError("The file is empty.")
    return read_json(text) if suffix_of(name) == ".json" else read_yaml(text)


def _check_each(
    designs: Sequence[FoundDesign], check: Callable[[Document], Result]
) -> Iterator[CheckedDesign]:
    deadline = time.thread_time() + limits.MAX_FILE_SECONDS
    for done, found in enumerate(designs):
        if done and time.thread_time() > deadline:
            raise BadFileError(
                f"A file's designs may take up to {limits.MAX_FILE_SECONDS} seconds to check, "
                f"and the first {done} took longer. Put them in separate files."
            )
        yield _check(found, check)


def _check(found: FoundDesign, check: Callable[[Document], Result]) -> CheckedDesign:
    result = check(found.document)
    explained = {problem.field for problem in found.problems}
    problems = found.problems + [
        Problem(error.message, found.place_of(error.field), error.field)
        for error in result.errors
        if error.field not in explained
    ]
    problems.sort(key=lambda problem: problem.place.reading_order)
    if problems := shortened(problems):
        errors = tuple(InputError(problem.field, str(problem)) for problem in problems)
        result = Result(status="invalid", errors=errors)
    return CheckedDesign(found.document, result, problems)
