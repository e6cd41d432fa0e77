"""A stored result as the API serves it."""

import yaml

from calcs.models import Design
from reviews.api.answers import DesignSerializer
from tests.cast import joist


def test_a_result_from_before_exceptions_were_listed_is_served_with_them(steps):
    entry = steps.draft(joist("300 plf")).designs.get()
    current = entry.design.stored_result
    older = {key: value for key, value in current.items() if key not in ("exceptions", "questions")}
    entry.design.stored_result = dict(older)

    served = DesignSerializer(entry).data["result"]

    assert "Joists/bending" in served["exceptions"]
    assert served == current
    assert entry.design.stored_result == older
    assert Design.objects.get().stored_result == current


def test_the_schema_has_every_key_of_a_result(api, contractor):
    client = api(contractor)
    schema = yaml.safe_load(client.get("/api/v1/schema/").content)
    result = client.post("/api/v1/check/", joist(), format="json").json()
    assert schema["components"]["schemas"]["Result"]["properties"].keys() == result.keys()
