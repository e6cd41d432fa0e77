"""The data folder."""

import contextlib
import shutil
import tempfile
import time
from pathlib import Path

from django.conf import settings
from django.db import connection

ABANDONED_SECONDS = 24 * 3600


def make_data_folder() -> None:
    """Everything in it is private even if the folder was made beforehand with a wider mode."""
    for folder in (settings.DATA_DIR, settings.DATA_DIR / "mail", settings.SCRATCH_DIR):
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    if connection.vendor == "sqlite":
        database = Path(connection.settings_dict["NAME"])
        if not database.exists():
            database.touch(mode=0o600)
    protect_keys()


def protect_keys() -> None:
    """A folder that was copied or unpacked may have lost its modes."""
    for path in (settings.KEYS_DIR, *settings.KEYS_DIR.glob("*")):
        with contextlib.suppress(FileNotFoundError):
            if (mode := path.stat().st_mode) & 0o077:
                path.chmod(mode & 0o700)


def use_scratch_folder() -> None:
    """Spool uploads in the data folder: the system's own may be small, or held in memory."""
    make_data_folder()
    tempfile.tempdir = str(settings.SCRATCH_DIR)
    for left_over in settings.SCRATCH_DIR.iterdir():
        with contextlib.suppress(OSError):
            if time.time() - left_over.stat().st_mtime > ABANDONED_SECONDS:
                shutil.rmtree(left_over) if left_over.is_dir() else left_over.unlink()
