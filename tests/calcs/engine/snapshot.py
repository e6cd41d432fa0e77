"""The figures of every example, as this version of the engine gives them.

After a change that alters one, raise ENGINE_VERSION and run:

python -m tests.calcs.engine.snapshot
"""

import json
import sys

from calcs.engine import ENGINE_VERSION
from tests.calcs.engine.figures import EXAMPLE_NAMES, HERE, checked, example

FILE = HERE / "snapshot.json"


def _figure(value):
    return None if value is None else float(f"{value:.5g}")


def figures_of(name):
    result = checked(example(name), advice=True)
    found = {"status": result.status, "exceptions": " ".join(result.to_dict()["exceptions"])}
    for check in result.checks:
        found[check.key] = _figure(check.demand)
        found[f"{check.key}:allowed"] = _figure(check.capacity)
    return found | {value.key: _figure(value.value) for value in result.values}


def kept():
    return json.loads(FILE.read_text(encoding="utf-8"))


def differing(now, before):
    """The keys of one example that differ by more than rounding."""

    def agree(a, b):
        are_numbers = isinstance(a, float) and isinstance(b, float)
        return abs(a - b) <= 2e-4 * abs(b) + 1e-9 if are_numbers else a == b

    return [key for key in now | before if not agree(now.get(key, "-"), before.get(key, "-"))]


def rewritten(before):
    """A new example may join under the same version. A changed one may not."""
    now = {name: figures_of(name) for name in EXAMPLE_NAMES}
    changed = [
        name for name in now if differing(now[name], before["examples"].get(name, now[name]))
    ]
    if changed and before["engine_version"] == ENGINE_VERSION:
        sys.exit(f"Figures changed in {', '.join(changed)}. Raise ENGINE_VERSION first.")
    return {"engine_version": ENGINE_VERSION, "examples": now}


if __name__ == "__main__":
    FILE.write_text(json.dumps(rewritten(kept()), indent=1) + "\n", encoding="utf-8")
