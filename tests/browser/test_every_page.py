"""Every page of the app, found by following links, passes axe and fits a phone."""

import json
import re
from urllib.parse import urlsplit

import pytest
from allauth.account.forms import default_token_generator
from allauth.account.utils import user_pk_to_url_str
from django.urls import URLResolver, get_resolver, resolve, reverse
from playwright.sync_api import expect

from accounts.invitations import invitation_link
from accounts.models import User
from reviews.domain import comments, designs
from reviews.standards.criteria import derive_set
from reviews.standards.products import ProductInput, approve_product
from tests.accounts.authenticator import code
from tests.calcs.editor.forms import wall
from tests.cast import PASSWORD, joist

# A new route must be reached by a link from some page, or be named in one of these.
FILES = """accounts:logo exhibit mfa_download_recovery_codes products:evidence records:archive
    records:certificate records:countersigned records:field_copy records:file records:plan_page
    records:preview records:record records:report transfer:download_design
    transfer:export_register transfer:workbook"""
NO_PAGE_OF_THEIR_OWN = """account_set_password accounts:revoke_token administration:deactivate
    administration:invite_again administration:reactivate administration:remove_authenticator
    administration:remove_role design_remove design_workings designs:advice designs:preview
    designs:scratch_preview designs:suggestions file_remove mfa_index notices:open
    notices:read_all openid_connect_callback openid_connect_login records:progress records:retry
    standard_condition_remove submittal_decide submittal_review submittal_upload"""
NOT_PAGES = {*FILES.split(), *NO_PAGE_OF_THEIR_OWN.split()}
WITHOUT_SIGNING_IN = """account_login account_inactive account_signup account_reset_password_done
    account_reset_password_from_key_done socialaccount_login_cancelled"""
SECOND_FACTOR = """account_reauthenticate mfa_activate_totp mfa_view_recovery_codes
    mfa_generate_recovery_codes mfa_deactivate_totp mfa_reauthenticate mfa_authenticate"""
OWN_LINKS = """[...new Set([...document.links]
    .filter(link => link.origin === location.origin && !link.pathname.startsWith("/api/"))
    .map(link => link.pathname + link.search))]"""


def route_names(patterns, namespace=""):
    for pattern in patterns:
        if str(pattern.pattern).startswith("api/"):
            continue
        if isinstance(pattern, URLResolver):
            inner = f"{pattern.namespace}:" if pattern.namespace else ""
            yield from route_names(pattern.url_patterns, namespace + inner)
        else:
            yield namespace + pattern.name


def route_of(address):
    return resolve(urlsplit(address).path).view_name


def tour(page, starts, seen):
    """Opens each start, and one address for each route not yet `seen` that they lead to."""
    queue = list(starts)
    for address in queue:
        route = route_of(address)
        if address not in starts and (route in seen or route in NOT_PAGES):
            continue
        assert page.goto(address).status == 200, address
        seen.add(route)
        queue += [link for link in page.evaluate(OWN_LINKS) if link not in queue]
        yield address


def at(route, revision):
    return reverse(route, args=[revision.submittal_id], query={"revision": revision.number})


@pytest.fixture
def starts(steps, viewer, administrator, run_worker, transactional_db):
    """Where each person starts: their home, and each state of a submittal that looks different."""
    released = steps.approve(steps.draft())
    run_worker()  # once, so that one record is sealed and the later ones wait
    pour = steps.release(released).pour
    approved = steps.approve(steps.draft())
    planned = steps.plan(approved, "East wall, lift 2")
    returned = steps.submit(steps.draft(joist("300 plf")))
    thread = comments.add_comment(returned, actor=steps.engineer, text="Why so heavy?")
    steps.decide(steps.review(returned, "returned"))
    comments.reply(thread, actor=steps.contractor, text="A slip.")
    resubmitted = steps.revise(returned)
    designs.update_design(resubmitted.designs.get(), joist("180 plf"), actor=steps.contractor)
    designs.add_design(resubmitted, wall(), actor=steps.contractor)
    steps.submit(resubmitted)
    reviewed = steps.review(steps.submit(steps.draft(joist("180 plf"))))
    requested, draft = steps.request(days=-2), steps.draft()
    steps.project.outside_party = "The railroad"
    steps.project.save()
    derive_set(actor=administrator, base="mndot", name="county", title="County rules")
    tie = ProductInput("Coil tie", "other", "9000 lb", "test", "Load test 24-117")
    approve_product(tie, actor=administrator)
    invited = User.objects.create_user("invited@example.com", name="Invited")
    reset = [user_pk_to_url_str(viewer), default_token_generator.make_token(viewer)]
    return {
        None: [
            *map(reverse, WITHOUT_SIGNING_IN.split()),
            urlsplit(invitation_link(invited)).path,
            reverse("account_reset_password_from_key", args=reset),
            reverse("records:standing", args=[released.records.first().code]),
        ],
        steps.engineer: [
            "/",
            at("submittal", resubmitted),
            at("submittal_overview", resubmitted),
            at("submittal_conditions", approved),
            reverse("records:countersign", args=[released.records.first().pk]),
            reverse("pour", args=[pour.pk]),
            reverse("pour_change", args=[planned.pk]),
            reverse("pour_cancel", args=[planned.pk]),
            at("submittal_release_to_pour", approved),
            at("submittal_release_for_removal", released),
            at("submittal_cancel_request", requested),
            reverse("comment_reply", args=[thread.pk]),
            reverse("account_logout"),
        ],
        steps.supervisor: [at("submittal", reviewed), at("submittal_revoke", approved)],
        steps.contractor: [
            at("submittal", draft),
            at("submittal", requested),
            at("submittal_start", requested),
            at("submittal_withdraw", reviewed),
            at("submittal_revise", approved),
            at("submittal_certify", approved),
            reverse("submittal_new"),
        ],
        viewer: ["/", at("submittal", released)],
        administrator: ["/"],
    }


def test_every_linked_page(page, sign_in, audit, starts):
    seen = set(SECOND_FACTOR.split())
    for user, addresses in starts.items():
        if user:
            sign_in(user, None)
        for _ in tour(page, addresses, seen):
            audit()
    assert seen == set(route_names(get_resolver().url_patterns)) - NOT_PAGES


def test_the_pages_of_a_second_factor(page, sign_in, audit, engineer):
    seen = set()

    def look(route=None):
        if route:
            page.goto(reverse(route))
        audit()
        seen.add(route_of(page.url))

    def send(name, text):
        page.locator(f"[name={name}]").fill(text)
        with page.expect_navigation():
            page.keyboard.press("Enter")
        look()

    sign_in(engineer, None)
    look("mfa_activate_totp")
    send("password", PASSWORD)
    send("code", code(re.search(r"\b[A-Z2-7]{32}\b", page.content())[0]))
    for route in ("mfa_generate_recovery_codes", "mfa_deactivate_totp", "mfa_reauthenticate"):
        look(route)
    page.context.clear_cookies()
    page.goto("/")
    page.locator("[name=login]").fill(engineer.email)
    send("password", PASSWORD)
    assert seen == set(SECOND_FACTOR.split())


def test_the_pages_of_a_refusal(page, sign_in, press, audit, engineer, contractor):
    sign_in(engineer, "/submittals/999/")
    expect(page.get_by_role("heading", name="Page not found")).to_be_visible()
    audit()
    page.goto(reverse("submittal_new"))
    expect(page.get_by_text("Only a contractor can open a submittal.")).to_be_visible()
    audit()

    sign_in(contractor, reverse("submittal_new"))
    press("Create the draft")
    expect(page.get_by_role("alert")).to_be_focused()
    audit()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    expect(page.get_by_label("Title")).to_be_focused()


def test_the_audit_can_fail(page, audit):
    page.goto("/verify/")
    page.evaluate("document.querySelector('h1').style.width = '400px'")
    with pytest.raises(AssertionError, match="<= 390"):
        audit()
    page.evaluate("document.querySelector('h1').style.color = '#ddd'")
    with pytest.raises(AssertionError, match="color-contrast"):
        audit()


def test_the_pages_that_only_a_form_leads_to(page, sign_in, audit, steps, draft):
    def upload(name, content):
        file = {"name": name, "mimeType": "text/plain", "buffer": content.encode()}
        page.locator("[type=file]").set_input_files(file)
        page.locator("main form .button--primary").click()
        expect(page.locator("[type=file]")).to_have_count(0)
        audit()

    sign_in(steps.contractor, reverse("transfer:upload_designs", args=[draft.submittal_id]))
    upload("wall.json", json.dumps(wall()))
    sign_in(steps.engineer, reverse("transfer:import_register", args=[steps.project.pk]))
    upload("register.csv", "Submittal Number,Submittal Title,Submittal Status\n7,Deck,Closed\n")


def test_the_api_page(page, audit):
    page.goto(reverse("api-docs"))
    expect(page.get_by_text("/api/v1/account/").first).to_be_visible()
    audit()
