"""Sets a step's formula as HTML for results.css, since MathML does not print.

The grammar is that of `Step`. Text outside it is shown as written, never guessed at.
"""

import re
from dataclasses import dataclass
from functools import lru_cache
from html import escape

from django.utils.safestring import SafeString, mark_safe

TOKEN = re.compile(r"\d[\d,.]*e[-+−]?\d+|[-+−×·/^();]|[^-+−×·/^();\s]+")
OPERATORS = frozenset("-+−×·/^);")
FUNCTIONS = frozenset({"min", "max", "sqrt", "abs", "tanh", "sin", "cos", "tan", "asin", "atan"})


@dataclass(frozen=True)
class Part:
    """A piece of a formula, `stacked` with fraction bars and `flat` with slashes.

    The flat form is used within a fraction or an exponent, where a second bar is hard to read.
    `inside` is the part without its brackets, which a bar or a radical makes needless.
    """

    stacked: str
    flat: str
    inside: "Part | None" = None

    @property
    def bare(self) -> "Part":
        return self.inside or self

    @property
    def is_tall(self) -> bool:
        return self.stacked != self.flat

    def then(self, between: str, other: "Part") -> "Part":
        return Part(self.stacked + between + other.stacked, self.flat + between + other.flat)

    def within(self, before: str, after: str) -> "Part":
        return Part(before + self.stacked + after, before + self.flat + after)


def _bracketed(part: Part) -> Part:
    stacked = f'<span class="brackets">{part.stacked}</span>' if part.is_tall else f"({part.flat})"
    return Part(stacked, f"({part.flat})", inside=part)


def _fraction(above: Part, below: Part) -> Part:
    rows = f"<span>{above.bare.flat}</span><span>{below.bare.flat}</span>"
    return Part(f'<span class="fraction">{rows}</span>', f"{above.flat}\u2009/\u2009{below.flat}")


def _radical(part: Part) -> Part:
    flat = f'<span class="radical"><span>{part.flat}</span></span>'
    tall = f'<span class="radical radical--tall"><span>{part.stacked}</span></span>'
    return Part(tall if part.is_tall else flat, flat)


def _name(token: str) -> str:
    if token[0].isdigit():
        return escape(token)
    letter, _, subscript = token.partition("_")
    below = f"<sub>{escape(subscript.replace('_', ','))}</sub>" if subscript else ""
    return f"<i>{escape(letter)}</i>{below}"


class _Parser:
    """Recursive descent, one method a level of precedence."""

    def __init__(self, text: str) -> None:
        self.rest: list[str] = TOKEN.findall(text)[::-1]

    def take(self, *wanted: str) -> str:
        return self.rest.pop() if self.rest and self.rest[-1] in wanted else ""

    def whole(self) -> Part:
        part = self.sum()
        if self.rest:
            raise ValueError(self.rest[-1])
        return part

    def sum(self) -> Part:
        part = self.product()
        while sign := self.take("+", "−", "-"):
            part = part.then(" + " if sign == "+" else " − ", self.product())
        return part

    def product(self) -> Part:
        part = self.signed()
        while True:
            if self.take("/"):
                part = _fraction(part, self.signed())
            elif sign := self.take("×", "·"):
                part = part.then(" × " if sign == "×" else "\u2009·\u2009", self.signed())
            elif self.rest and self.rest[-1] not in OPERATORS:
                part = part.then("\u2009", self.power())
            else:
                return part

    def signed(self) -> Part:
        return self.signed().within("−", "") if self.take("−", "-") else self.power()

    def power(self) -> Part:
        base = self.operand()
        if not self.take("^"):
            return base
        raised = f"<sup>{self.signed().bare.flat}</sup>"
        high = raised.replace("<sup>", '<sup class="high">', 1) if base.is_tall else raised
        return Part(base.stacked + high, base.flat + raised)

    def operand(self) -> Part:
        if self.take("("):
            return _bracketed(self.arguments())
        if not self.rest or self.rest[-1] in OPERATORS:
            raise ValueError("an operand is missing")
        token = self.rest.pop()
        if token not in FUNCTIONS or not self.take("("):
            return Part(name := _name(token), name)
        arguments = self.arguments()
        if token == "sqrt":
            return _radical(arguments)
        if token == "abs":
            return arguments.within('<span class="absolute">', "</span>")
        return _bracketed(arguments).within(token, "")

    def arguments(self) -> Part:
        part = self.sum()
        while self.take(";"):
            part = part.then("; ", self.sum())
        if not self.take(")"):
            raise ValueError("a bracket is left open")
        return part


@lru_cache(maxsize=4096)
def typeset(text: str) -> SafeString:
    """The label gives a screen reader the slashes and brackets that the layout replaces."""
    try:
        html = _Parser(text).whole().stacked
    except (ValueError, RecursionError):
        html = escape(text)
    return mark_safe(f'<span class="math" role="math" aria-label="{escape(text)}">{html}</span>')
