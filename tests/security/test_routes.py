"""Every route, by every method, tried by every kind of user. routes.txt has the rules."""

from django.urls import reverse

from tests.security.matrix import AUDIENCES, ON_THE_SUBMITTAL, STRANGERS, methods_of, rows, views
from tests.security.scene import CONFIDENTIAL, MARKUP


def outcome(answer):
    to_sign_in = answer.get("Location", "").startswith(f"{reverse('account_login')}?next=")
    if answer.status_code == 401 or to_sign_in:
        return "sign in"
    refused = answer.status_code in (403, 404, 405) or answer.status_code >= 500
    return answer.status_code if refused else "let in"


def expected(kind, audience, seers, public):
    """What cannot be seen is 404, so that a refusal does not tell that it exists."""
    if kind in STRANGERS and not public:
        return {"sign in"}
    if audience == "-":  # a page may answer another method as it does its own
        return {403, 404, 405, "let in"} if kind in seers else {404, 405}
    if kind not in seers:
        return {404}
    return {"let in"} if audience == "seers" or kind in AUDIENCES[audience] else {403}


def unsafe_headers(answer):
    policy = answer.get("Content-Security-Policy", "")
    if "default-src 'none'" not in policy or "unsafe" in policy:
        yield f"its policy is {policy!r}"
    if answer.get("X-Content-Type-Options") != "nosniff":
        yield "a browser may guess its type"
    is_a_file = answer.streaming and answer["Content-Type"] != "image/png"
    if is_a_file and "sandbox" not in policy:
        yield "a file is served without a sandbox"


def faults_of(row, method, things, visitors):
    audience = row.reads if method == "get" else row.writes
    url = reverse(row.route, args=[things[n].argument if n in things else n for n in row.takes])
    seers = set(visitors).intersection(*(things[n].seers for n in row.takes if n in things))
    public = row.reads in ("anyone", "nobody")
    if row.reads == "anyone":
        seers = set(visitors)
    body = _body(row.route, things) if method == "post" else None
    if body:
        seers = things["project"].seers
    for kind, visitor in visitors.items():
        if audience == "-" and kind in seers and kind not in ("viewer", "other_firm"):
            continue  # those with the fewest rights stand for the rest
        answer, writes = visitor.send(method, url, body)
        faults = list(unsafe_headers(answer))
        if outcome(answer) not in (wanted := expected(kind, audience, seers, public)):
            faults.append(f"got {answer.status_code}, not {wanted}")
        if writes and (audience == "-" or outcome(answer) != "let in"):
            faults.append(f"wrote {writes[0][:60]}")
        if kind not in ON_THE_SUBMITTAL and CONFIDENTIAL.encode() in answer.body:
            faults.append("was shown a submittal")
        if "html" in answer.get("Content-Type", "") and MARKUP[:4].encode() in answer.body:
            faults.append("was shown typed text as markup")
        yield from (f"{kind}: {method.upper()} {url} ({row.route}): {each}" for each in faults)


def _body(route, things):
    """These name their project in the body. Every other route must refuse before it reads one."""
    if route not in ("api-submittals", "api-requests"):
        return None
    project, firm = things["project"].argument, things["firm"].argument
    return {"project": project, "title": "Wall", "firm": firm, "due": "2099-01-01"}


def test_every_route_is_in_the_matrix():
    assert {name for name, _ in views()} == {row.route for row in rows()}


def test_the_matrix_has_a_rule_for_every_method_of_the_api():
    api = {name: methods_of(view) for name, view in views() if hasattr(view, "cls")}
    for row in (row for row in rows() if row.route in api):
        methods = api[row.route]
        assert (row.reads != "-", row.writes != "-") == ("get" in methods, methods != ["get"]), row


def test_every_page_checks_where_a_form_came_from():
    pages = {name: view for name, view in views() if not hasattr(view, "cls")}
    assert [name for name, view in pages.items() if getattr(view, "csrf_exempt", False)] == []


def test_each_kind_of_user_gets_what_the_matrix_says(things, visitors):
    view_of = dict(views())
    faults = [
        fault
        for row in rows()
        for method in methods_of(view_of[row.route])
        for fault in faults_of(row, method, things, visitors)
    ]
    assert not faults, "\n".join(faults)
