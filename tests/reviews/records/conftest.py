import pytest

from reviews.records import certificates
from reviews.records.jobs import make_record
from reviews.records.reports import report_of


@pytest.fixture(autouse=True)
def _own_folders(settings, tmp_path, monkeypatch):
    settings.DATA_DIR = tmp_path
    settings.KEYS_DIR = tmp_path / "keys"
    monkeypatch.setattr(certificates, "KEY_BITS", 2048)  # quicker to make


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
