"""Puts what the engine found beside the fields that it concerns."""

from collections.abc import Mapping

from calcs.editor.layout import Box, Entry, Node
from calcs.engine.quantities import format_quantity
from calcs.engine.result import Claim, MemberSummary, Result
from calcs.figures import figure_text, unit_text
from calcs.outline import questions_of
from formcheck.limits import MAX_EDITOR_TEXT_LENGTH


def annotate(form: Box, result: Result) -> None:
    nodes = {node.path: node for node in form.walk()}
    for error in result.errors:
        node = _nearest(nodes, error.field)
        message = (
            "Required" if error.message == f"{node.spec.label} is required." else error.message
        )
        node.error = f"{node.error} {message}".strip()
    for question in result.questions:
        _nearest(nodes, question.field).questions += (question,)
    for index, summary in enumerate(result.members):
        _describe(nodes, f"members.{index}", summary, result)
    for claim in result.claims:
        if isinstance(entry := nodes.get(f"claims.{claim.key}"), Entry):
            entry.echo_state, entry.echo = _comparison(claim)
    for node in nodes.values():
        if isinstance(node, Entry):
            node.error = unstorable(node.text) or node.error
        elif isinstance(node, Box):
            node.unfold_questions()


def unstorable(text: str) -> str:
    """Why this cannot be kept even in an unfinished draft."""
    if len(text) > MAX_EDITOR_TEXT_LENGTH:
        return f"This is longer than {MAX_EDITOR_TEXT_LENGTH:,} characters. Shorten it."
    return "This holds a NUL character. Type it again." if "\0" in text else ""


def _nearest(nodes: Mapping[str, Node], path: str) -> Node:
    while path not in nodes:
        path = path.rpartition(".")[0]
    return nodes[path]


def _describe(nodes: Mapping[str, Node], path: str, member: MemberSummary, result: Result) -> None:
    """Put a member's ratio on its box, and the dimensions that were used under its size."""
    box, size = nodes.get(path), nodes.get(f"{path}.size")
    if isinstance(box, Box):
        box.summary = member
        box.shortfalls = [
            check
            for check in result.checks_of(member.name)
            if check.status != "pass" and not questions_of(result, check)
        ]
    sides = [member.geometry.get(side) for side in ("width", "depth")]
    if isinstance(size, Entry) and member.substance == "panel" and "depth" in member.geometry:
        size.echo = f"{format_quantity(member.geometry['depth'], 'in')} thick"
    elif isinstance(size, Entry) and member.substance == "wood" and all(sides):
        plies = member.geometry.get("plies", 1)
        section = " × ".join(map(figure_text, sides))
        size.echo = f"{plies:g} plies, {section} in" if plies > 1 else f"{section} in"


def _comparison(claim: Claim) -> tuple[str, str]:
    ours = f"{figure_text(claim.computed)} {unit_text(claim.unit)}".strip()
    if not claim.differs:
        return "echo", f"Agrees with {ours}"
    side = "unsafe" if claim.unsafe else "safe"
    return "query", f"Computed as {ours}. Yours is on the {side} side. {claim.likely_slip}".strip()
