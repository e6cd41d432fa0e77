"""What is mutated, and which tests may catch it."""

import hashlib
import re
from dataclasses import dataclass
from pathlib import Path

# These compare the code with its own output, so they would fail for a correction too.
SELF_COMPARING = re.compile(r"snapshot|up_to_date")


@dataclass(frozen=True)
class Target:
    """`reads` is the code that its tests run. `corpus` says that designs judge its survivors.

    The `rehearsal` files are run before any fork, so that no child pays for first use.
    """

    code: str
    tests: str
    reads: tuple[str, ...]
    django: bool
    corpus: bool
    rehearsal: tuple[str, ...] = ()

    def sources(self) -> list[str]:
        return sorted(map(str, Path(self.code).rglob("*.py")))

    def test_files(self) -> list[str]:
        files = map(str, Path(self.tests).rglob("test_*.py"))
        return sorted(file for file in files if not SELF_COMPARING.search(file))

    def digest(self, *, tests: bool = True) -> str:
        """Of the code, and with `tests` of their helpers too. Test files are left out."""
        digest = hashlib.sha256()
        paths = [path for folder in self.reads for path in Path(folder).rglob("*")]
        if tests:
            paths += [*Path(self.tests).rglob("*"), *Path("tests").glob("*.py")]
        for path in sorted(paths):
            if path.is_file() and path.suffix != ".pyc" and not path.name.startswith("test_"):
                digest.update(bytes(path) + path.read_bytes())
        return digest.hexdigest()


_APP = ("accounts", "calcs", "formcheck", "materials", "reviews", "templates", "examples")
TARGETS = (
    Target(
        "calcs/engine",
        "tests/calcs/engine",
        ("calcs/engine", "materials", "examples"),
        django=False,
        corpus=True,
    ),
    Target(
        "reviews/domain",
        "tests/reviews",
        _APP,
        django=True,
        corpus=False,
        rehearsal=("tests/reviews/test_periods.py", "tests/reviews/test_journey.py"),
    ),
)
