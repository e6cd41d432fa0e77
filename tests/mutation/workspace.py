"""The temporary copy of the project that a run works in."""

import io
import os
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator
from contextlib import chdir, contextmanager
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


@contextmanager
def inside_a_copy(*, committed: bool) -> Iterator[None]:
    """Imports, relative paths and temporary files all lead into the copy from here on."""
    with tempfile.TemporaryDirectory(prefix="formcheck-mutants-") as name:
        tree, scratch = Path(name).resolve() / "tree", Path(name) / "scratch"
        scratch.mkdir()
        (_copy_commit if committed else _copy_working_tree)(tree)
        sys.path[:] = [str(tree), *(each for each in sys.path if Path(each).resolve() != ROOT)]
        sys.dont_write_bytecode = False
        os.environ.pop("DATABASE_URL", None)
        os.environ["TMPDIR"] = tempfile.tempdir = str(scratch)
        with chdir(tree):
            yield


def _copy_commit(tree: Path) -> None:
    with tarfile.open(fileobj=io.BytesIO(_git("archive", "HEAD"))) as archive:
        archive.extractall(tree, filter="data")


def _copy_working_tree(tree: Path) -> None:
    listed = _git("ls-files", "-z", "--cached", "--others", "--exclude-standard")
    for name in listed.decode().split("\0"):
        if (ROOT / name).is_file():
            (tree / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(ROOT / name, tree / name)


def _git(*arguments: str) -> bytes:
    return subprocess.run(["git", *arguments], cwd=ROOT, check=True, capture_output=True).stdout
