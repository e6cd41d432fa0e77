"""The faults that can be put into a syntax tree.

These are our own because the libraries lack the faults that matter most in a calculation.
cosmic-ray cannot drop a term or a statement, or swap `least` for `greatest`. mutmut rewords
strings, and passes over decorated functions, which here means every property and transaction.
"""

import ast
import copy
from collections.abc import Iterator


def _both_ways(*pairs):
    return {a: b for pair in pairs for a, b in (pair, pair[::-1])}


ARITHMETIC = _both_ways((ast.Add, ast.Sub), (ast.Mult, ast.Div)) | {
    ast.FloorDiv: ast.Mult,
    ast.Mod: ast.FloorDiv,
    ast.Pow: ast.Mult,
    ast.BitOr: ast.BitAnd,
    ast.BitAnd: ast.BitOr,
}
OPPOSITES = _both_ways(
    (ast.Lt, ast.GtE),
    (ast.Gt, ast.LtE),
    (ast.Eq, ast.NotEq),
    (ast.Is, ast.IsNot),
    (ast.In, ast.NotIn),
)
BOUNDARIES = _both_ways((ast.Lt, ast.LtE), (ast.Gt, ast.GtE))
CALLS = _both_ways(
    ("min", "max"),
    ("least", "greatest"),
    ("any", "all"),
    ("sin", "cos"),
    ("floor", "ceil"),
    ("filter", "exclude"),
) | {"last": "first"}  # not the other way: `first` is how Django fetches one row or none
WRAPPERS = ("abs", "magnitude", "sqrt", "sorted", "reversed")
BOUNDS = ("min", "max", "least", "greatest")


def faults(node: ast.AST) -> Iterator[ast.AST]:
    """Each thing that could wrongly stand in this node's place."""
    for operator in (_arithmetic, _comparison, _constant, _logic, _call, _statement):
        yield from operator(node)


def _with(node, **fields):
    changed = copy.copy(node)
    vars(changed).update(fields)
    return changed


def _arithmetic(node):
    if isinstance(node, ast.BinOp | ast.AugAssign) and type(node.op) in ARITHMETIC:
        yield _with(node, op=ARITHMETIC[type(node.op)]())
    if isinstance(node, ast.BinOp):
        yield node.left
        if isinstance(node.op, ast.Add | ast.Mult | ast.BitOr):
            yield node.right
    if isinstance(node, ast.UnaryOp):
        yield node.operand


def _comparison(node):
    if not isinstance(node, ast.Compare):
        return
    for index, op in enumerate(node.ops):
        for swaps in (OPPOSITES, BOUNDARIES):
            if type(op) in swaps:
                ops = [*node.ops[:index], swaps[type(op)](), *node.ops[index + 1 :]]
                yield _with(node, ops=ops)


def _constant(node):
    """A small whole number gains one, and any other number a tenth of itself."""
    if not (isinstance(node, ast.Constant) and isinstance(value := node.value, int | float)):
        return
    if isinstance(value, bool):
        yield ast.Constant(not value)
    elif isinstance(value, int):
        yield ast.Constant(value + max(1, value // 10))
    else:
        yield ast.Constant(float(f"{value * 1.1:.6g}") or 1.0)


def _logic(node):
    if isinstance(node, ast.BoolOp):
        yield _with(node, op=ast.Or() if isinstance(node.op, ast.And) else ast.And())
        for rest in _less_one(node.values):
            yield _with(node, values=rest) if len(rest) > 1 else rest[0]
    if isinstance(node, ast.IfExp):
        yield node.body
        yield node.orelse


def _call(node):
    if not isinstance(node, ast.Call):
        return
    field = "attr" if isinstance(node.func, ast.Attribute) else "id"
    name = getattr(node.func, field, "")
    if name in CALLS and (field, name) not in (("attr", "all"), ("id", "filter")):
        yield _with(node, func=_with(node.func, **{field: CALLS[name]}))
    plain = not any(isinstance(each, ast.Starred) for each in node.args)
    if name in WRAPPERS and len(node.args) == 1 and plain:
        yield node.args[0]
    if name in BOUNDS and len(node.args) > 1 and plain:
        for rest in _less_one(node.args):
            yield _with(node, args=rest) if len(rest) > 1 else rest[0]
    if name in ("filter", "exclude"):
        for rest in _less_one(node.keywords):
            yield _with(node, keywords=rest)


def _statement(node):
    """A new local is never dropped, since the next line would only crash."""
    stores = isinstance(node, ast.Assign) and any(
        isinstance(part, ast.Attribute | ast.Subscript)
        for target in node.targets
        for part in ast.walk(target)
    )
    acts = isinstance(node, ast.Expr) and not isinstance(node.value, ast.Constant)
    if stores or acts or isinstance(node, ast.AugAssign | ast.Raise | ast.Continue | ast.Break):
        yield ast.Pass()


def _less_one(items):
    return ([*items[:index], *items[index + 1 :]] for index in range(len(items)))
