"""Limits on uploads, reviews and the agency's settings."""

from datetime import date, timedelta

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from formcheck import limits
from formcheck.errors import RuleBrokenError
from reviews.domain.conditions import ConditionInput
from reviews.domain.files import stored_photos
from reviews.records.certificates import supply_certificate
from reviews.records.uploads import store_photo
from reviews.records.verification import verify_copy


def upload_of(size):
    """It is refused by its size alone, before a byte is read."""
    upload = SimpleUploadedFile("a", b"a")
    upload.size = size
    return upload


def test_sizes_of_uploads(administrator):
    for limit, receive in (
        (limits.MAX_PHOTO_BYTES, store_photo),
        (limits.MAX_RECORD_BYTES, verify_copy),
        (limits.MAX_CERTIFICATE_BYTES, lambda file: supply_certificate(file, actor=administrator)),
    ):
        with pytest.raises(RuleBrokenError, match=f"limit is {limit // limits.MEGABYTE} MB"):
            receive(upload_of(limit + 1))


def test_photos_at_a_time():
    photos = [upload_of(1)] * (limits.MAX_PHOTOS + 1)
    with pytest.raises(RuleBrokenError, match="at most 20 photos"), stored_photos(photos):
        pass


def test_a_review(api, steps, submitted, engineer):
    conditions = [ConditionInput(f"Brace bent {n}.") for n in range(limits.MAX_CONDITIONS + 1)]
    with pytest.raises(RuleBrokenError, match="at most 100 conditions"):
        steps.review(submitted, conditions=conditions)
    with pytest.raises(RuleBrokenError, match="10,000 characters"):
        steps.review(submitted, comment="x" * (limits.MAX_TEXT_LENGTH + 1))
    body = {"outcome": "approved", "dispositions": [{}] * (limits.MAX_DISPOSITIONS + 1)}
    route = f"/api/v1/submittals/{submitted.submittal_id}/review/"
    answer = api(engineer).post(route, body, format="json")
    assert (answer.status_code, "5000" in answer.content.decode()) == (400, True)


def test_the_agencys_settings(api, administrator):
    days = [str(date(2027, 1, 1) + timedelta(days=n)) for n in range(limits.MAX_HOLIDAYS + 1)]
    for key, value, stated in (
        ("holidays", days, "1,000 holidays"),
        ("disclaimer", "x" * (limits.MAX_DISCLAIMER_LENGTH + 1), "2000 characters"),
    ):
        route = "/api/v1/administration/agency/"
        answer = api(administrator).patch(route, {key: value}, format="json")
        assert (answer.status_code, stated in answer.content.decode()) == (400, True)


def test_the_last_page_of_the_register(api, engineer):
    answer = api(engineer).get("/api/v1/submittals/", {"page": limits.MAX_REGISTER_PAGE + 1})
    assert (answer.status_code, "10000" in answer.content.decode()) == (400, True)
