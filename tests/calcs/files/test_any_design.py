"""Whatever a design holds, the engine answers with a result or with errors, and never raises."""

import json

import yaml
from django.conf import settings
from hypothesis import given
from hypothesis import strategies as st

from calcs.engine.check import check_design
from calcs.engine.documents import with_changes
from calcs.files.layout.specs import design_specs, member_specs

EXAMPLES = [
    yaml.safe_load(path.read_text(encoding="utf-8"))
    for path in sorted(settings.EXAMPLES_DIR.glob("*.yaml"))
]
KEYS = sorted({part for key in (*design_specs(), *member_specs()) for part in key.split(".")})
SCALARS = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=12)
TREES = st.recursive(
    SCALARS,
    lambda inner: (
        st.lists(inner, max_size=3)
        | st.dictionaries(st.sampled_from(KEYS) | SCALARS, inner, max_size=3)
    ),
    max_leaves=6,
)
NUMBERS = st.sampled_from([0, 0.001, 0.25, 1, 2, 7, 16, 48, 120, 1200, 3600, 5e4, 5e6, -1])


def paths_in(node, prefix=""):
    items = enumerate(node) if isinstance(node, list) else node.items()
    for key, value in items:
        yield f"{prefix}{key}"
        if isinstance(value, list | dict):
            yield from paths_in(value, f"{prefix}{key}.")


def quantities_of(document):
    """The unit of every quantity that the design could give, by its path."""
    kind = document["kind"]
    owners = [("", design_specs(kind))]
    owners += [
        (f"members.{index}.", member_specs(kind, member["type"]))
        for index, member in enumerate(document.get("members", []))
    ]
    present = {"", *paths_in(document)}
    return {
        prefix + key: spec.unit
        for prefix, specs in owners
        for key, spec in specs.items()
        if spec.unit and (prefix + key).rpartition(".")[0] in present
    }


def assert_answered(document):
    result = check_design(document)
    json.dumps(result.to_dict(), allow_nan=False)
    assert bool(result.errors) == (result.status == "invalid")
    assert result.errors or result.checks


@given(st.sampled_from(EXAMPLES), TREES, st.data())
def test_any_value_anywhere(example, value, data):
    path = data.draw(st.sampled_from(list(paths_in(example))))
    assert_answered(with_changes(example, {path: value}))


@given(st.sampled_from(EXAMPLES), st.data())
def test_extreme_quantities(example, data):
    units = quantities_of(example)
    paths = data.draw(st.lists(st.sampled_from(list(units)), min_size=1, max_size=2))
    changes = {path: f"{data.draw(NUMBERS):g} {units[path]}" for path in paths}
    assert_answered(with_changes(example, changes))


@given(TREES)
def test_anything_but_a_design_is_invalid(tree):
    assert check_design(tree).status == "invalid"
