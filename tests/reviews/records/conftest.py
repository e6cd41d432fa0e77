import json
from importlib import import_module

import pytest

from reviews.domain import designs, files
from reviews.records import certificates, isolation
from reviews.records.jobs import make_record
from reviews.records.reports import report_of
from tests.sample_files import pdf_upload


@pytest.fixture(autouse=True)
def _own_folders(settings, tmp_path, monkeypatch):
    settings.DATA_DIR = tmp_path
    settings.KEYS_DIR = tmp_path / "keys"
    monkeypatch.setattr(certificates, "KEY_BITS", 2048)  # quicker to make


@pytest.fixture(autouse=True)
def _reader_in_this_process(request, monkeypatch):
    """Starting the reader is most of a test's time. Those that use `separate_reader` start it."""
    read_apart = isolation.read

    def read(task, **arguments):
        module, name = task.split(".")
        if module == "photos":  # it relies on Pillow's global settings, which WeasyPrint changes
            return read_apart(task, **arguments)
        answer = getattr(import_module(f"reviews.records.reader.{module}"), name)(**arguments)
        return json.loads(json.dumps(answer))

    if "separate_reader" not in request.fixturenames:
        monkeypatch.setattr(isolation, "read", read)


@pytest.fixture
def separate_reader():
    """Files are read in a process of their own, as they are outside the tests."""


@pytest.fixture
def unchecked(draft, contractor):
    """A draft with calculations and no design, whose report is short."""
    designs.remove_design(draft.designs.get(), actor=contractor)
    files.add_file(draft, pdf_upload(), actor=contractor, role="calculations")
    return draft


@pytest.fixture
def make():
    """Runs the worker's job for a record, and returns the PDF."""

    def run(record):
        make_record(record.pk)
        record.refresh_from_db()
        assert record.state == "ready", record.failure
        with record.file.open() as file:
            return file.read()

    return run


@pytest.fixture
def plain_pages(monkeypatch):
    """For tests of the job and the seal, not of the typesetting: one short page prints quickly."""

    def page(template, context):
        boxes = "".join(
            f'<div id="signature-{name}" style="height: 40px"></div>'
            for name in ("ProjectEngineer", "Supervisor", "AgencySeal")
        )
        return f"<p>Record {context['record'].code}</p>{boxes}"

    monkeypatch.setattr("reviews.records.manuscripts.render_to_string", page)


@pytest.fixture
def record(approved, plain_pages):
    """A report that has been asked for and not yet made."""
    return report_of(approved)
