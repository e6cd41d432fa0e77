"""Every key of a design, from its declaration. Run it to rewrite docs/design-keys.md:

python -m tests.calcs.engine.key_reference
"""

from calcs.engine.inputs.asks import (
    Choice,
    Count,
    Group,
    Quantities,
    Quantity,
    Rows,
    Switch,
    asks_of,
)
from calcs.engine.inputs.blanks import blank_of
from calcs.engine.inputs.designs import ENTRY_BY_KIND, Design
from calcs.engine.inputs.kinds import TYPES_BY_KIND
from calcs.engine.inputs.members import ENTRY_BY_TYPE
from tests.calcs.engine.figures import HERE

PAGE = HERE.parents[2] / "docs" / "design-keys.md"


def _takes(ask):
    if isinstance(ask, Quantity):
        span = f"{ask.low:,.10g} to {ask.high:,.10g} {ask.unit}".strip()
        span = f"0, or {span}" if ask.or_zero else span
        return f"list, {span}" if isinstance(ask, Quantities) else span
    if isinstance(ask, Count):
        return f"{ask.low} to {ask.high}"
    if isinstance(ask, Choice):
        return ", ".join(f"`{choice}`" for choice in ask.choices)
    if isinstance(ask, Group):
        return "list of:" if isinstance(ask, Rows) else "group of:"
    return "yes or no" if isinstance(ask, Switch) else "text"


def _blank(entry, key, required):
    if required:
        return "Required"
    blank = blank_of(entry, key)
    means = blank.means[0].upper() + blank.means[1:]
    if blank.guard in ("asked", "assumed"):
        return f"{blank.guard.title()}: {blank.means}. At worst, {blank.worst}"
    return f"Needed: {blank.means}" if blank.guard == "needed" else means


def _rows(entry, prefix="", skip=(), seen=None):
    seen = {} if seen is None else seen
    for key, (_, ask, required) in asks_of(entry).items():
        if key in skip:
            continue
        notes = [ask.label, ask.help.partition("Blank")[0].rstrip(". ")]
        notes += [f"Only in {', '.join(ask.only)}"] if ask.only else []
        same = isinstance(ask, Group) and seen.get(ask.entry)
        takes = f"as `{same}`" if same else _takes(ask)
        meaning = ". ".join(filter(None, notes))
        yield f"| `{prefix}{key}` | {meaning} | {takes} | {_blank(entry, key, required)} |"
        if isinstance(ask, Group) and not same:
            seen[ask.entry] = prefix + key
            yield from _rows(ask.entry, f"{prefix}{key}.", seen=seen)


def _section(title, rows, lead=""):
    return [
        "",
        f"### {title}",
        "",
        *([lead, ""] if lead else []),
        "| Key | Meaning | Takes | Blank |",
        "|---|---|---|---|",
        *rows,
    ]


def page():
    lines = [
        "# Design keys",
        "",
        "Every key of [the design format](design-format.md). A quantity may be typed in any unit "
        "of its sort, and is refused outside its range. This page is made from the declarations by "
        "`python -m tests.calcs.engine.key_reference`.",
        "",
        "A blank that is *asked* is also checked at its worst, and draws a question if the verdict "
        "would change. One that is *assumed* is a fact of the job that only the contractor knows. "
        "Without one that is *needed*, the check that uses it is incomplete. "
        "See [blanks](methods.md#blanks).",
        "",
        "## Designs",
        *_section("Every kind", _rows(Design)),
    ]
    for entry in dict.fromkeys(ENTRY_BY_KIND.values()):
        if entry is not Design:
            kinds = ", ".join(f"`{kind}`" for kind, each in ENTRY_BY_KIND.items() if each is entry)
            lines += _section(kinds, _rows(entry, skip=asks_of(Design)))
    lines += ["", "## Members", "", "Each has a unique `name` and a `type`."]
    for name, entry in ENTRY_BY_TYPE.items():
        kinds = ", ".join(f"`{kind}`" for kind, types in TYPES_BY_KIND.items() if name in types)
        lines += _section(f"`{name}`", _rows(entry, skip=["name"]), f"In {kinds}.")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
