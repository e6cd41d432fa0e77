"""Serves the demo from a temporary folder, and photographs it in Chromium for the guides."""

import io
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from PIL import Image
from playwright.sync_api import Page, ViewportSize, sync_playwright

ROOT = Path(__file__).resolve().parent.parent
WIDE: ViewportSize = {"width": 1440, "height": 900}
PHONE: ViewportSize = {"width": 390, "height": 800}
WALL_AND_DECK = "North abutment wall and deck forms"
RELEASED = "South abutment forms"


@dataclass(frozen=True)
class Picture:
    """From the register, follow the `links`, then `click`. `part` crops to one element."""

    role: str
    links: tuple[str, ...]
    click: str = ""
    part: str = ""
    phone: bool = False


PICTURES = {
    "review": Picture("engineer", (WALL_AND_DECK,), click="[data-plans=next]"),
    "working": Picture("engineer", (WALL_AND_DECK,), click=".headline", part=".check[open]"),
    "home": Picture("engineer", ("Home",)),
    "changes": Picture("engineer", ("Pier 2 cap falsework",)),
    "release": Picture("engineer", (RELEASED, "Conditions and release", "West half")),
    "register": Picture("supervisor", ()),
    "decision": Picture("supervisor", ("East overhang on brackets",)),
    "draft": Picture("contractor", ("Pier 2 cap side forms",)),
    "editor": Picture("contractor", ("Pier 2 cap side forms", "Edit the design")),
    "site": Picture("inspector", (RELEASED,), phone=True),
    "pour-card": Picture("inspector", (RELEASED, "Pour card"), phone=True),
    "administration": Picture("administrator", ("Administration", "DEMO-1")),
}


@contextmanager
def demo() -> Iterator[tuple[str, dict[str, str]]]:
    """The address, and each role's password."""
    ours = ("FORMCHECK_", "DATABASE_URL", "EMAIL_URL")
    environment = {key: text for key, text in os.environ.items() if not key.startswith(ours)}
    command = [sys.executable, str(ROOT / "manage.py"), "serve", "--demo", "--port", "0"]
    with tempfile.TemporaryDirectory() as folder:
        environment["FORMCHECK_DATA"] = folder
        server = subprocess.Popen(command, env=environment, stdout=subprocess.PIPE, text=True)
        try:
            printed = ""
            while not (running := re.search(r"running at (\S+)/", printed)):
                line = server.stdout.readline() if server.stdout else ""
                printed += line or sys.exit("The demo did not start.")
            yield running[1], dict(re.findall(r"(\S+)@example\.com +(\S+)", printed))
        finally:
            server.terminate()
            server.wait()


def sign_in(page: Page, role: str, password: str) -> None:
    page.context.clear_cookies()
    page.goto("/")
    page.locator("[name=login]").fill(f"{role}@example.com")
    page.locator("[name=password]").fill(password)
    page.get_by_role("button", name="Sign in").click()


def take(page: Page, picture: Picture) -> bytes:
    page.set_viewport_size(PHONE if picture.phone else WIDE)
    page.goto("/submittals/")
    for link in picture.links:
        page.get_by_role("link", name=link).first.click()
    page.wait_for_load_state()
    if picture.click:
        page.locator(picture.click).click()
    if picture.part:
        page.locator(f"{picture.part} > :not(summary)").wait_for()
        return page.locator(picture.part).screenshot()
    page.mouse.move(0, 0)
    page.wait_for_timeout(1500)  # the editor asks for its advice after a pause
    page.locator(".plans--loading").wait_for(state="detached")
    return page.screenshot()


def main(names: list[str]) -> None:
    if unknown := set(names) - set(PICTURES):
        sys.exit(f"No such picture: {', '.join(unknown)}. There are: {', '.join(PICTURES)}.")
    folder = ROOT / "docs" / "images"
    folder.mkdir(exist_ok=True)
    with demo() as (address, passwords), sync_playwright() as playwright:
        browser = playwright.chromium.launch(
            executable_path=shutil.which("chromium") or shutil.which("chromium-browser"),
            args=["--disable-lcd-text"],
        )
        page, role = browser.new_page(base_url=address), ""
        page.set_default_timeout(120_000)
        for name in names or PICTURES:
            if PICTURES[name].role != role:
                role = PICTURES[name].role
                sign_in(page, role, passwords[role])
            image = Image.open(io.BytesIO(take(page, PICTURES[name]))).convert("RGB")
            # A palette keeps each picture to a third of its size.
            small = image.quantize(256, Image.Quantize.MAXCOVERAGE, kmeans=100)
            small.save(folder / f"{name}.png", optimize=True)


if __name__ == "__main__":
    main(sys.argv[1:])
