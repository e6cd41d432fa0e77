"""Runs altered code, with probes or with a mutant, and changes no file to do it."""

import ast
import builtins
import gc
import sys
from collections.abc import Callable, Iterable, Iterator
from importlib.machinery import PathFinder, SourceFileLoader
from pathlib import Path
from types import CodeType, FunctionType

from tests.mutation.mutants import Mutant

_reached: set[str] = set()


def import_with_probes(paths: Iterable[str]) -> None:
    """From now on each statement in a function of these files says when it is run."""
    builtins.__reached__ = _reached.add
    _alter_imports(paths, with_probes)


def take_reached() -> frozenset[str]:
    """The statements, as `path:line`, that have run since this was last called."""
    reached = frozenset(_reached)
    _reached.clear()
    return reached


def with_probes(path: str, source: str) -> ast.Module:
    tree = ast.parse(source)
    functions = (node for node in ast.walk(tree) if isinstance(node, ast.FunctionDef))
    for node in {node for function in functions for node in ast.walk(function)}:
        for field in ("body", "orelse", "finalbody"):
            if isinstance(block := getattr(node, field, None), list):
                block[:] = [each for statement in block for each in _probed(path, statement)]
    return ast.fix_missing_locations(tree)


def _probed(path: str, statement: ast.stmt) -> Iterator[ast.stmt]:
    if not (isinstance(statement, ast.Expr) and isinstance(statement.value, ast.Constant)):
        place = ast.Constant(f"{path}:{statement.lineno}")
        call = ast.Call(ast.Name("__reached__", ast.Load()), [place], [])
        yield ast.copy_location(ast.Expr(call), statement)
    yield statement


def import_with_mutant(mutant: Mutant) -> None:
    _alter_imports([mutant.path], lambda _, source: mutant.applied_to(source))


def live_functions(folder: str) -> list[FunctionType]:
    prefix = str(Path(folder).resolve())
    functions = (each for each in gc.get_objects() if type(each) is FunctionType)
    return [each for each in functions if each.__code__.co_filename.startswith(prefix)]


def swap_in(mutant: Mutant, functions: Iterable[FunctionType]) -> None:
    """Puts a mutant into functions that are already imported, whoever holds them."""
    file = Path(mutant.path).resolve()
    module = compile(mutant.applied_to(file.read_text("utf-8")), str(file), "exec")
    codes = {(code.co_qualname, code.co_firstlineno): code for code in _codes_in(module)}
    for function in functions:
        old = function.__code__
        if old.co_filename == str(file) and old.co_name != "<lambda>":
            new = codes.get((old.co_qualname, old.co_firstlineno), old)
            if new.co_freevars == old.co_freevars:
                function.__code__ = new
            elif old.co_freevars == ("__class__",) and not new.co_freevars:
                # A method that has lost its only `super()` cannot keep the same closure.
                owner = function.__closure__[0].cell_contents
                method = FunctionType(new, function.__globals__, None, function.__defaults__)
                setattr(owner, old.co_name, method)
    import_with_mutant(mutant)


def caches_in(*packages: str) -> list:
    """A cached answer would hide the statements that made it."""
    modules = [module for name, module in sys.modules.items() if name.startswith(packages)]
    held = (each for module in modules for each in vars(module).values())
    return [each for each in held if hasattr(type(each), "cache_clear")]


def _codes_in(code: CodeType) -> Iterator[CodeType]:
    for each in code.co_consts:
        if isinstance(each, CodeType):
            yield each
            yield from _codes_in(each)


def _alter_imports(paths: Iterable[str], alter: Callable[[str, str], str | ast.Module]) -> None:
    by_file = {str(Path(path).resolve()): path for path in paths}

    class Loader(SourceFileLoader):
        def get_code(self, name):
            altered = alter(by_file[self.path], self.get_source(name))
            return compile(altered, self.path, "exec", dont_inherit=True)

    class Finder:
        @staticmethod
        def find_spec(name, path=None, target=None):
            spec = PathFinder.find_spec(name, path)
            if spec is None or spec.origin not in by_file:
                return None
            spec.loader = Loader(name, spec.origin)
            return spec

    sys.meta_path.insert(0, Finder)
