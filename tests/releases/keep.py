"""Keeps a small instance of this release, for later ones to open: python -m tests.releases.keep

Run it once for each version. What an earlier release kept is never made again.
"""

import json
import shutil
import sys
import tempfile
from pathlib import Path
from zipfile import ZIP_LZMA, ZipFile

from formcheck import __version__
from tests.instances import ROOT, Instance

KEPT = Path(__file__).parent


def keep(target):
    with tempfile.TemporaryDirectory() as scratch:
        instance = Instance(Path(scratch), PYTHONPATH=str(ROOT))
        instance.run("prepare")
        facts = instance.evaluate("from tests.releases.filling import fill; fill()")
        instance.run("backup", "backup.zip")
        with ZipFile(target, "x", ZIP_LZMA) as archive:
            archive.writestr("facts.json", json.dumps(json.loads(facts), indent=1))
            archive.write(instance.folder / "backup.zip", "backup.zip")
            for unkept in ("cache", "tmp", "mail"):
                shutil.rmtree(instance.data / unkept, ignore_errors=True)
            for path in sorted([*instance.data.rglob("*"), *instance.folder.glob("designs/*")]):
                archive.write(path, path.relative_to(instance.folder))


if __name__ == "__main__":
    target = KEPT / f"{__version__}.zip"
    if target.exists():
        sys.exit(f"{target.name} is kept already. Raise the version to keep another.")
    keep(target)
