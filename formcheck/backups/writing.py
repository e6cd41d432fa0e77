"""Making a backup, which is safe while Formcheck is running."""

import json
import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

from django.conf import settings
from django.core.files.storage import default_storage
from django.db import connection
from django.db.migrations.loader import MigrationLoader
from django.utils import timezone

from formcheck import __version__
from formcheck.backups.tables import snapshot, tables_of, write_table
from formcheck.limits import MEGABYTE

FORMAT = 1


def back_up(target: Path) -> None:
    """The file appears only once it is whole. It holds keys, so only its owner can read it."""
    handle, draft = tempfile.mkstemp(dir=target.parent, suffix=".partial")
    try:
        with os.fdopen(handle, "wb") as file:
            with ZipFile(file, "w", ZIP_DEFLATED) as archive:
                write_instance(archive)
            file.flush()
            os.fsync(handle)
        Path(draft).replace(target)
    finally:
        Path(draft).unlink(missing_ok=True)


def write_instance(archive: ZipFile) -> None:
    # Files never change, but they come and go. Copying on both sides of the snapshot catches
    # those removed just after it as well as those added just before.
    write_files(archive)
    write_database(archive)
    write_files(archive)
    for key in sorted(settings.KEYS_DIR.iterdir()):
        archive.writestr(f"keys/{key.name}", key.read_bytes())


def write_database(archive: ZipFile) -> None:
    loader = MigrationLoader(connection)
    # What is applied rather than what is installed, so that a backup can precede an upgrade.
    applied = sorted(loader.applied_migrations.keys() & loader.graph.nodes.keys())
    rows = {}
    with snapshot():
        for name, model in tables_of(loader.project_state(applied)).items():
            with archive.open(f"tables/{name}.jsonl", "w", force_zip64=True) as target:
                rows[name] = write_table(model, target)
    manifest = {
        "format": FORMAT,
        "version": __version__,
        "made_at": timezone.now().isoformat(),
        "migrations": applied,
        "rows": rows,
    }
    archive.writestr("manifest.json", json.dumps(manifest, indent=1))


def write_files(archive: ZipFile) -> None:
    written = set(archive.namelist())
    for name in stored_names():
        if f"files/{name}" in written:
            continue
        try:
            source = default_storage.open(name)
        except FileNotFoundError:
            continue
        # A bare ZipInfo is stored as it is: PDFs and photos are compressed already.
        with source, archive.open(ZipInfo(f"files/{name}"), "w", force_zip64=True) as target:
            shutil.copyfileobj(source, target, MEGABYTE)


def stored_names(folder: str = "") -> Iterator[str]:
    try:
        folders, files = default_storage.listdir(folder)
    except FileNotFoundError:
        return
    yield from (folder + name for name in sorted(files))
    for name in sorted(folders):
        yield from stored_names(f"{folder}{name}/")
