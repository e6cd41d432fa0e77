"""No example's figures change unless the engine's version does. This proves no figure right."""

import pytest

from calcs.engine import ENGINE_VERSION
from tests.calcs.engine import snapshot
from tests.calcs.engine.figures import EXAMPLE_NAMES


def test_the_snapshot_is_of_this_version_and_every_example():
    kept = snapshot.kept()
    assert (kept["engine_version"], list(kept["examples"])) == (ENGINE_VERSION, EXAMPLE_NAMES)


@pytest.mark.parametrize("name", EXAMPLE_NAMES)
def test_an_examples_figures_are_those_of_this_version(name):
    assert snapshot.differing(snapshot.figures_of(name), snapshot.kept()["examples"][name]) == []


def test_a_changed_figure_is_not_kept_under_the_same_version(monkeypatch):
    monkeypatch.setattr(snapshot, "EXAMPLE_NAMES", ["columns"])
    before = snapshot.kept()
    before["examples"]["columns"]["Wood column/compression"] *= 1.001
    with pytest.raises(SystemExit, match="columns"):
        snapshot.rewritten(before)
    assert snapshot.rewritten(before | {"engine_version": "0"})["engine_version"] == ENGINE_VERSION
