"""Chromium against a live server. Any console error or blocked resource fails the test."""

import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from axe_playwright_python.base import AXE_SCRIPT
from django.conf import settings as django_settings
from django.db import connections
from django.test import Client
from playwright.sync_api import expect, sync_playwright

from tests.jobs import run_jobs
from tests.sample_files import make_pdf

expect.set_options(timeout=20_000)

DESKTOP = {"width": 1280, "height": 900}
PHONE = {"width": 390, "height": 844}
# Chromium draws its own toolbar as web pages, at over a second of CPU for each test. This list
# replaces Playwright's, so it repeats those of Playwright's that matter here.
UNUSED_FEATURES = (
    "InitialWebUI,PreloadTopChromeWebUI,WebUIOmniboxAimPopup,WebUIOmniboxPopup,WebUIReloadButton,"
    "AimEnabled,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose,HttpsUpgrades,"
    "HttpsFirstBalancedModeAutoEnable,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,"
    "OptimizationHints,PaintHolding,PreconnectToSearch,RenderDocument"
)
SERIOUS_FINDINGS = """async () => {
    // The lesser rules are not run, since they take much of the time and fail nothing.
    const lesser = axe._audit.rules.filter(rule => ["minor", "moderate"].includes(rule.impact));
    const rules = Object.fromEntries(lesser.map(rule => [rule.id, {enabled: false}]));
    const options = {rules, resultTypes: ["violations"], selectors: false, preload: false};
    const {violations} = await axe.run(options);
    return violations
        .filter(found => ["serious", "critical"].includes(found.impact))
        .flatMap(found => found.nodes.map(node => `${found.id}: ${node.html.slice(0, 200)}`));
}"""
AT_REST = """async () => {
    while (document.querySelector("[data-busy]")) await new Promise(go => setTimeout(go, 50));
    await Promise.allSettled(document.getAnimations().map(each => each.finished));
}"""
LOOKS = 3


def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.is_relative_to(Path(__file__).parent):
            item.add_marker(pytest.mark.browser)


@pytest.fixture(scope="module")
def chromium():
    """Stopped after each module: Playwright's event loop would break `asyncio.run` elsewhere."""
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        pytest.fail("The browser tests need chromium on PATH. Skip them with -m 'not browser'.")
    with pytest.MonkeyPatch.context() as patch, sync_playwright() as playwright:
        patch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "true")
        flags = ["--disable-gpu", "--disable-quic", f"--disable-features={UNUSED_FEATURES}"]
        browser = playwright.chromium.launch(executable_path=path, args=flags)
        yield browser
        browser.close()


@pytest.fixture
def page(chromium, live_server, transactional_db):
    """A tab that takes paths, as in `page.goto("/")`."""
    context = chromium.new_context(
        base_url=live_server.url, viewport=DESKTOP, reduced_motion="reduce"
    )
    context.set_default_timeout(20_000)
    tab = context.new_page()
    faults = []

    def note_console(message):
        # Chromium logs a refused page or form too, and a test may well expect that.
        if message.type == "error" and "responded with a status of 4" not in message.text:
            faults.append(message.text)

    def note_response(response):
        is_asset = response.request.resource_type not in ("document", "xhr", "fetch")
        if is_asset and response.status >= 400:
            faults.append(f"{response.status} {response.url}")

    tab.on("console", note_console)
    tab.on("response", note_response)
    tab.on("pageerror", lambda error: faults.append(str(error)))
    yield tab
    context.close()
    assert faults == []


@pytest.fixture
def sign_in(page, live_server):
    """`sign_in(user, path)` opens the path as that user, without the sign-in form."""

    def sign_in(user, path="/"):
        # A page left open would go on polling, as a person who may not see what it shows.
        page.goto("about:blank")
        client = Client()
        client.force_login(user)
        name = django_settings.SESSION_COOKIE_NAME
        page.context.add_cookies(
            [{"name": name, "value": client.cookies[name].value, "url": live_server.url}]
        )
        if path:
            page.goto(path)

    return sign_in


@pytest.fixture
def press(page):
    """`press(name)` clicks the one button or link of that name, and waits for where it leads."""

    def press(name):
        button, link = (
            page.get_by_role(role, name=name, exact=True) for role in ("button", "link")
        )
        button.or_(link).click()
        page.wait_for_load_state()

    return press


@pytest.fixture
def choose_pdf(page):
    def choose_pdf(label, name):
        pdf = {"name": name, "mimeType": "application/pdf", "buffer": make_pdf(name)}
        page.get_by_label(label).set_input_files(pdf)

    return choose_pdf


@pytest.fixture
def audit(page):
    """`audit()` fails on a serious or critical axe finding, or on sideways scroll on a phone."""

    def audit():
        page.evaluate(AXE_SCRIPT)
        # The editor fades its results while it checks, so only a finding that lasts is a fault.
        for _ in range(LOOKS):
            if not (findings := page.evaluate(SERIOUS_FINDINGS)):
                break
            page.evaluate(AT_REST)
        assert findings == [], page.url
        page.set_viewport_size(PHONE)
        width = page.evaluate("document.documentElement.scrollWidth")
        page.set_viewport_size(DESKTOP)
        assert width <= PHONE["width"], page.url

    return audit


@pytest.fixture
def run_worker():
    """`run_worker()` does the queued jobs, in a thread that is clear of Playwright's event loop."""

    def work():
        run_jobs()
        connections.close_all()

    def run_worker():
        with ThreadPoolExecutor(1) as pool:
            pool.submit(work).result()

    return run_worker
