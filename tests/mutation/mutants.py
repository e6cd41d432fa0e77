"""Finds every mutant of a file, and draws a seeded sample of them."""

import ast
import hashlib
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from tests.mutation.operators import faults

_UNTOUCHED_FIELDS = ("annotation", "returns", "decorator_list", "pattern")
_TYPES = ("Annotated", "Literal", "Callable", "Mapping", "dict", "tuple", "list")


@dataclass(frozen=True)
class Mutant:
    """`name` outlasts edits to other lines. `span` is a line and a byte column, twice.

    `statement` is the probe that says whether a test reaches it, and is empty outside a function.
    There, `defines` has the names that its statement gives a value to.
    """

    name: str
    path: str
    span: tuple[int, int, int, int]
    before: str
    after: str
    statement: str
    defines: tuple[str, ...]

    @property
    def line(self) -> int:
        return self.span[0]

    def applied_to(self, source: str) -> str:
        """Every other line keeps its number."""
        first, start, last, end = self.span
        lines = source.encode().splitlines(keepends=True)
        head = b"".join(lines[: first - 1]) + lines[first - 1][:start]
        tail = lines[last - 1][end:] + b"".join(lines[last:])
        padding = "\n" * (last - first)
        text = f"{self.after[:-1]}{padding})" if self.after[0] == "(" else self.after + padding
        return head.decode() + text + tail.decode()


def mutants_of(path: str, source: str) -> Iterator[Mutant]:
    lines, seen = source.split("\n"), Counter()
    for node, statement, in_function, is_test in _sites(ast.parse(source)):
        negated = [ast.UnaryOp(ast.Not(), node)] if is_test and not any(faults(node)) else []
        for fault in (*faults(node), *negated):
            before, after = ast.unparse(node), ast.unparse(fault)
            if isinstance(fault, ast.expr):
                after = f"({after})"
            seen[key := (path, lines[node.lineno - 1].strip(), before, after)] += 1
            yield Mutant(
                name=_digest(*key, seen[key])[:12],
                path=path,
                span=(node.lineno, node.col_offset, node.end_lineno, node.end_col_offset),
                before=before,
                after=after,
                statement=f"{path}:{statement.lineno}" if in_function else "",
                defines=() if in_function else _defined_by(statement),
            )


def sample(mutants: Iterable[Mutant], seed: int, count: int) -> list[Mutant]:
    """Each is equally likely, and an edit to the code leaves the rest of the sample as it was."""
    return sorted(mutants, key=lambda mutant: _digest(seed, mutant.name))[:count]


def _digest(*parts) -> str:
    return hashlib.sha256(repr(parts).encode()).hexdigest()


def _sites(node, statement=None, in_function=False, is_test=False):
    if _is_wording_or_type(node):
        return
    if isinstance(node, ast.stmt):
        statement = node
    yield node, statement, in_function, is_test
    for field, value in ast.iter_fields(node):
        if field in _UNTOUCHED_FIELDS:
            continue
        inside = in_function or (isinstance(node, ast.FunctionDef) and field == "body")
        for child in value if isinstance(value, list) else [value]:
            if isinstance(child, ast.AST):
                tests = field == "ifs" or (field == "test" and not isinstance(node, ast.IfExp))
                yield from _sites(child, statement, inside, tests)


def _is_wording_or_type(node) -> bool:
    if isinstance(node, ast.Subscript):
        return getattr(node.value, "id", "") in _TYPES
    return isinstance(node, ast.JoinedStr | ast.Assert)


def _defined_by(statement) -> tuple[str, ...]:
    if isinstance(statement, ast.FunctionDef):
        return (statement.name,)
    names = (node for node in ast.walk(statement) if isinstance(node, ast.Name))
    return tuple(node.id for node in names if isinstance(node.ctx, ast.Store))
