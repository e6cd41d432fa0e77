"""What each release stored opens whole today. The keys and passwords inside guard nothing else."""

import json
from pathlib import Path
from zipfile import ZipFile

import pytest
from django.db import connection

from calcs.engine.check import check_design
from calcs.files.reading import check_file
from formcheck import __version__
from tests.instances import ROOT, Instance

KEPT = sorted(Path(__file__).parent.glob("*.zip"))
each_release = pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.stem)


def unpack(kept, folder, *prefixes):
    with ZipFile(kept) as archive:
        archive.extractall(folder, [n for n in archive.namelist() if n.startswith(prefixes)])


def assert_whole(instance):
    facts = json.loads((instance.folder / "facts.json").read_text())
    found = json.loads(instance.evaluate("from tests.releases.looking import look; look()"))
    assert found == {key: value for key, value in facts.items() if key != "passwords"}


def test_this_release_is_kept():
    assert __version__ in [path.stem for path in KEPT]


@each_release
@pytest.mark.skipif(connection.vendor != "sqlite", reason="It holds a SQLite database.")
def test_a_data_folder_opens_after_an_upgrade(kept, tmp_path):
    unpack(kept, tmp_path, "facts.json", "data/")
    instance = Instance(tmp_path, PYTHONPATH=str(ROOT))
    instance.run("prepare")
    assert "Intact." in instance.run("verify_history")
    assert_whole(instance)


@each_release
def test_a_backup_restores_into_postgresql(kept, postgres_url, tmp_path):
    unpack(kept, tmp_path, "facts.json", "backup.zip")
    instance = Instance(tmp_path, PYTHONPATH=str(ROOT), DATABASE_URL=postgres_url)
    assert "Intact." in instance.run("restore", "backup.zip")
    assert_whole(instance)


@each_release
def test_design_files_are_still_read(kept, tmp_path):
    unpack(kept, tmp_path, "designs/")
    statuses = {}
    for path in (tmp_path / "designs").iterdir():
        with path.open("rb") as file:
            statuses[path.name] = check_file(path.name, file, check_design).status
    assert len(statuses) > 30
    assert [name for name, status in statuses.items() if status == "invalid"] == []
