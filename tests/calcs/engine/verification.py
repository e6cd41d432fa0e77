"""The sources' printed figures beside ours. Run it to rewrite docs/verification.md:

python -m tests.calcs.engine.verification
"""

from functools import cache

import yaml

from calcs.engine.members.beams.bearing import round_pile_overlap
from calcs.engine.steps import Term, figure
from tests.calcs.engine.figures import HERE, alone, checked, example, figure_of, table

PAGE = HERE.parents[2] / "docs" / "verification.md"
PUBLISHED = yaml.safe_load((HERE / "published.yaml").read_text(encoding="utf-8"))


def plyform_pressure(grain, spacing, column):
    thickness, limit = column.split()
    sheathing = {"type": "sheathing", "material": "Plyform Class I", "size": thickness}
    member = {**sheathing, "grain": grain, "span": f"{spacing} in", "pressure": "100 psf"}
    return figure_of(alone(member, "aci347", deflection_limit=limit), "M/allowable_pressure")


@cache
def plyform_table(number):
    """Each cell as (where, printed, ours). The row headed 20 in holds the values for 19.2 in."""
    grain = {4: "strong", 5: "weak"}[number]
    return [
        ((row, column), printed, plyform_pressure(grain, 19.2 if row == 20 else row, column))
        for row, column, printed in table(f"table-{number}")
        if printed
    ]


@cache
def span_table(number):
    material, shear = {9: ("Douglas Fir No. 2", 175), 10: ("Hem-Fir No. 2", 150)}[number]
    cells = table(f"table-{number}")
    found = []
    for start in range(0, len(cells), 35):
        part, members = cells[start : start + 35], []
        for load, column, _ in part:
            size, spans = column.split(" over ")
            members.append(
                {"name": f"{load} {column}", "type": "beam", "material": material, "size": size}
                | {"span": "4 ft", "spans": spans, "self_weight": False}
                | {"allowable": {"shear": f"{shear * 1.25} psi"}}
                | {"loads": [{"uniform": f"{load} plf"}]}
            )
        limit = {"criteria": "aci347", "deflection_limit": "L/360, 1/4 in"}
        result = checked({"kind": "members", "members": members, **limit})
        found += [
            ((load, column), printed, figure_of(result, f"{load} {column}/max_span"))
            for load, column, printed in part
        ]
    return found


def pile_areas():
    def area(diameter, width):
        return round_pile_overlap(Term("D", diameter, "in", ""), Term("b", width, "in", "")).value

    return [((d, b), printed, area(d, float(b))) for d, b, printed in table("figure-17")]


def _example_rows(entry):
    result = checked(example(entry["example"]))
    named = {each.key: each for each in (*result.values, *result.checks)}
    for key, printed, *difference in entry["rows"]:
        plain, _, allowed = key.partition(":")
        found = named[plain]
        what = f"{found.member}: {found.label.lower()}" if found.member else found.label
        what += ", allowed" * bool(allowed) + (f" ({found.unit})" if found.unit else "")
        ours, why = figure(figure_of(result, key)), "".join(difference[1:])
        yield f"| {what} | {printed:,} | {ours} | {why} |"


def _table_row(title, cells, unit):
    _, printed, ours = max(cells, key=lambda cell: abs(cell[2] - cell[1]))
    return f"| {title} | {len(cells)} | {abs(ours - printed):.1f} {unit} in {printed:,g} |"


def page():
    rows = [row for entry in PUBLISHED for row in entry["rows"]]
    agree = sum(len(row) == 2 for row in rows)
    lines = [
        "# Verification",
        "",
        f"The worked examples of the four sources print {len(rows)} figures that are set beside "
        f"Formcheck's below. {agree} agree within 1%. Each of the others has its reason, and a "
        "figure worked by hand that the tests hold us to. No licensed engineer has reviewed this.",
        "",
        "This page is made from the tests' data by `python -m tests.calcs.engine.verification`.",
    ]
    for entry in PUBLISHED:
        name = f"{entry['example']}.yaml"
        lines += ["", f"## {entry['source']}", "", f"[{name}](../examples/{name})", ""]
        lines += ["| Figure | Printed | Ours | Why they differ |", "|---|--:|--:|---|"]
        lines += _example_rows(entry)
    lines += [
        "",
        "## MnDOT's tables",
        "",
        "Every cell is computed from mechanics. None is looked up.",
        "",
        "| Table | Cells | Greatest difference |",
        "|---|--:|--:|",
        _table_row("4, Plyform the strong way", plyform_table(4), "psf"),
        _table_row("5, Plyform the weak way", plyform_table(5), "psf"),
        _table_row("9, spans of Douglas Fir", span_table(9), "in"),
        _table_row("10, spans of Hem-Fir", span_table(10), "in"),
        _table_row("Figure 17, caps on round piles", pile_areas(), "in²"),
        "",
        (HERE / "tables" / "slips.md").read_text(encoding="utf-8"),
        (HERE / "tables" / "faults.md").read_text(encoding="utf-8"),
    ]
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(page(), encoding="utf-8")
