"""Restoring a backup into an empty database. Nothing that is already there is overwritten."""

import hashlib
import json
import zlib
from pathlib import Path, PurePosixPath
from zipfile import BadZipFile, ZipFile

from django.conf import settings
from django.core.files import File
from django.core.files.storage import default_storage
from django.core.management import CommandError, call_command
from django.db import connection, transaction
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader

from formcheck.backups.tables import read_table, tables_of
from formcheck.backups.writing import FORMAT
from formcheck.folders import make_data_folder
from formcheck.keys import keep_key

Migration = tuple[str, str]


def restore(source: Path) -> None:
    try:
        archive = ZipFile(source)
    except (OSError, BadZipFile) as error:
        raise CommandError(f"{source} cannot be read as a backup: {error}") from error
    with archive:
        migrations = checked_migrations(archive)
        make_data_folder()
        require_room(archive)
        for name in members(archive, "keys"):
            keep_key(settings.KEYS_DIR / name, archive.read(f"keys/{name}"))
        read_files(archive)
        read_database(archive, migrations)
    settings.SECRET_KEY = settings.SECRET_KEY_FILE.read_text()
    # Brings an older backup up to date, and installs the triggers that guard the history.
    call_command("migrate", verbosity=0, interactive=False)


def checked_migrations(archive: ZipFile) -> list[Migration]:
    """The migrations under which the backup was made, once it is known to be sound."""
    try:
        damaged = archive.testzip()
        manifest = json.loads(archive.read("manifest.json"))
        migrations = [(app, name) for app, name in manifest["migrations"]]
        is_newer = manifest["format"] > FORMAT
    except (KeyError, TypeError, ValueError, EOFError, BadZipFile, zlib.error) as error:
        raise CommandError("This file is damaged, or is not a Formcheck backup.") from error
    if damaged:
        raise CommandError(f"This backup is damaged: {damaged} fails its checksum.")
    for name in archive.namelist():
        if ".." in PurePosixPath(name).parts or "//" in name or set(name) & set("\\:"):
            raise CommandError(f"This backup names a file outside its own folders: {name}")
    if is_newer or set(migrations) - MigrationLoader(None).graph.nodes.keys():
        raise CommandError("A later release of Formcheck made this backup. Upgrade first.")
    return migrations


def members(archive: ZipFile, folder: str) -> list[str]:
    paths = (name.partition("/") for name in archive.namelist() if not name.endswith("/"))
    return [rest for first, _, rest in paths if first == folder]


def require_room(archive: ZipFile) -> None:
    """Keys and files that match may stay, as when only the database is being moved."""
    if connection.introspection.table_names():
        raise CommandError("The database is not empty. Restore into a new one.")
    for name in members(archive, "keys"):
        key = settings.KEYS_DIR / name
        if key.exists() and key.read_bytes() != archive.read(f"keys/{name}"):
            raise CommandError(f"{key} belongs to another instance. Restore into a new folder.")


def read_files(archive: ZipFile) -> None:
    for name in members(archive, "files"):
        with archive.open(f"files/{name}") as source:
            if not default_storage.exists(name):
                default_storage.save(name, File(source))
            elif digest(File(source)) != digest(default_storage.open(name)):
                raise CommandError(f"The file store already holds a different {name}.")


def digest(file: "File[bytes]") -> bytes:
    hashed = hashlib.sha256()
    with file:
        for chunk in file.chunks():
            hashed.update(chunk)
    return hashed.digest()


def read_database(archive: ZipFile, migrations: list[Migration]) -> None:
    """Builds the tables as they were then, with no triggers yet, and fills them all or none."""
    executor = MigrationExecutor(connection)
    graph = executor.loader.graph
    parents = {parent.key for each in migrations for parent in graph.node_map[each].parents}
    latest = [each for each in migrations if each not in parents]
    with connection.constraint_checks_disabled(), transaction.atomic():
        executor.migrate(latest)
        if connection.vendor == "postgresql":
            # Migrating leaves some foreign keys checked at once, and tables come in any order.
            connection.cursor().execute("SET CONSTRAINTS ALL DEFERRED")
        for name, model in tables_of(executor.loader.project_state(migrations)).items():
            with archive.open(f"tables/{name}.jsonl") as source:
                read_table(model, source)
        connection.check_constraints()
