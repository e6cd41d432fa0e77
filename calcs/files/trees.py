"""What YAML and JSON share: one design or a list of them, within the limits."""

from collections.abc import Iterator, Mapping

from calcs.files.decoding import tidy
from calcs.files.found import Document, FoundDesign
from calcs.files.problems import NOWHERE, BadFileError, Place, Problem
from formcheck import limits


def designs_in(
    tree: object, places: Mapping[str, Place], problems: list[Problem]
) -> Iterator[FoundDesign]:
    tree = _Copier().copy(tree, 0)
    several = isinstance(tree, list)
    for index, document in enumerate(tree if isinstance(tree, list) else [tree]):
        if index >= limits.MAX_DESIGNS_IN_FILE:
            raise too_many_designs()
        prefix = f"{index}." if several else ""
        if not isinstance(document, dict):
            raise BadFileError(
                "This is not a design, which is a set of keys such as kind and members.",
                places.get(prefix.rstrip("."), NOWHERE),
            )
        yield FoundDesign(
            document,
            {
                path.removeprefix(prefix): at
                for path, at in places.items()
                if path.startswith(prefix)
            },
            [
                Problem(problem.message, problem.place, problem.field.removeprefix(prefix))
                for problem in problems
                if problem.field.startswith(prefix)
            ],
        )


class _Copier:
    """Aliases become copies, so that a change to one member is no change to another."""

    def __init__(self) -> None:
        self.values = self.characters = 0

    def copy(self, tree: object, depth: int) -> object:
        self.values += 1
        if self.values > limits.MAX_FILE_VALUES:
            raise too_many_values()
        if depth > limits.MAX_FILE_NESTING:
            raise too_deep()
        if isinstance(tree, dict):
            mapping: Document = {key: self.copy(item, depth + 1) for key, item in tree.items()}
            return mapping
        if isinstance(tree, list):
            return [self.copy(item, depth + 1) for item in tree]
        return self.text(tree) if isinstance(tree, str) else tree

    def text(self, text: str) -> str:
        self.characters += len(text)
        if len(text) > limits.MAX_FILE_TEXT_LENGTH:
            raise too_long()
        if self.characters > limits.MAX_DESIGN_TEXT_BYTES:
            raise too_large()
        return tidy(text)


def too_deep(place: Place = NOWHERE) -> BadFileError:
    return BadFileError(f"Values may be nested up to {limits.MAX_FILE_NESTING} deep.", place)


def too_many_values(place: Place = NOWHERE) -> BadFileError:
    return BadFileError(f"A design file may hold up to {limits.MAX_FILE_VALUES:,} values.", place)


def too_many_designs() -> BadFileError:
    return BadFileError(f"A file may hold up to {limits.MAX_DESIGNS_IN_FILE} designs.")


def too_long(place: Place = NOWHERE) -> BadFileError:
    return BadFileError(
        f"A value may be up to {limits.MAX_FILE_TEXT_LENGTH:,} characters long.", place
    )


def too_large() -> BadFileError:
    size = limits.MAX_DESIGN_TEXT_BYTES // limits.MEGABYTE
    return BadFileError(f"A YAML or JSON file may be up to {size} MB, aliases included.")
