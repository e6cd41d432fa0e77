"""Reading what a record says without typesetting it, which is slow."""

import re
from functools import partial
from html import unescape

import yaml
from django.conf import settings

from calcs.checking import check_document
from reviews.domain import drift
from reviews.models import SealCertificate, SealedRecord
from reviews.records.manuscripts import manuscript_of
from reviews.records.printing import END_OF_COVER
from tests.cast import joist


def example(name):
    return yaml.safe_load((settings.EXAMPLES_DIR / f"{name}.yaml").read_text())


def html_of(record):
    return manuscript_of(SealedRecord.objects.get(pk=record.pk), SealCertificate()).html


def words_of(html):
    inline = re.sub(r"</?(?:strong|em|span)\b[^>]*>", "", html)
    return " ".join(unescape(re.sub(r"<[^>]*>", " ", inline)).split())


def cover_of(record):
    return words_of(html_of(record).partition(END_OF_COVER)[0])


def missing(text, *phrases):
    return [phrase for phrase in phrases if phrase not in text]


def worsen(monkeypatch, revision, load):
    """Today's check finds the joist under `load`. Returns a function from a reason to an answer."""
    monkeypatch.setattr(
        drift, "check_again", lambda _, criteria: check_document(joist(load), criteria=criteria)
    )
    return partial(drift.DriftAnswer, drift.drift_of(revision).token)
