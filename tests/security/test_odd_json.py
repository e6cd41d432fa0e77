"""JSON that parses, yet holds what a database or an encoder may choke on."""

import json

import pytest

from tests.cast import joist

ODD = ["1e999", "-1e999", "1" + "0" * 400, '"\\ud800"', '"a\\u0000b"', '{"\\udfff": 1}', "[[]]"]


@pytest.mark.parametrize("place", ['"Joist"', '"Joists"', '"6 ft"', '"members"'])
def test_it_is_refused_or_kept_and_never_breaks_the_submittal(api, draft, contractor, place):
    client, url = api(contractor), f"/api/v1/submittals/{draft.submittal_id}/"
    for odd in ODD:
        body = json.dumps(joist()).replace(place, odd, 1)
        for route in ("/api/v1/check/", f"{url}designs/?allow_unfinished=true"):
            answer = client.post(route, body, content_type="application/json")
            assert answer.status_code in (200, 201, 400), odd
    for route in ("", "designs/", "history/"):
        assert client.get(url + route).status_code == 200
