"""Send a 300 MB plan set of 500 scanned sheets to a real web process, and watch its memory.

Then use the file: a page image, the download, the field copy and the ZIP. The target is under
50 MB added by the upload. Memory is read from /proc, so this needs Linux.
"""

import contextlib
import hashlib
import http.client
import io
import json
import os
import random
import re
import socket
import subprocess
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import pydyf
from PIL import Image

from benchmarks.scratch import scratch_site

SHEETS = 500
BOUNDARY = "plan-set-boundary"


def write_plan_set(path: Path, sheets: int) -> None:
    """Each 34 by 22 in sheet is a JPEG of about 0.6 MB, and every other one is rotated."""
    size, scan = (1230, 800), io.BytesIO()
    noise = random.Random(1).randbytes(size[0] * size[1])
    Image.frombytes("L", size, noise).save(scan, "JPEG", quality=83)
    document = pydyf.PDF()
    drawing = pydyf.Stream([b"2448 0 0 1584 0 0 cm /Scan Do"])
    document.add_object(drawing)
    kind = {"Subtype": "/Image", "ColorSpace": "/DeviceGray", "Filter": "/DCTDecode"}
    for sheet in range(sheets):
        extra = {**kind, "Width": size[0], "Height": size[1], "BitsPerComponent": 8}
        image = pydyf.Stream([scan.getvalue()], extra)
        document.add_object(image)
        page = {
            "Type": "/Page",
            "Parent": document.pages.reference,
            "MediaBox": pydyf.Array([0, 0, 2448, 1584]),
            "Rotate": 90 * (sheet % 2),
            "Contents": drawing.reference,
            "Resources": pydyf.Dictionary({"XObject": pydyf.Dictionary({"Scan": image.reference})}),
        }
        document.add_page(pydyf.Dictionary(page))
    with path.open("wb") as file:
        document.write(file)


class Web:
    def __init__(self, process: subprocess.Popen[bytes], port: int, token: str) -> None:
        self.process, self.port, self.token = process, port, token

    def megabytes(self, figure: str) -> float:
        status = Path(f"/proc/{self.process.pid}/status").read_text()
        return int(re.findall(rf"{figure}:\s+(\d+)", status)[0]) / 1024

    @contextlib.contextmanager
    def watching(self, what: str) -> Iterator[None]:
        Path(f"/proc/{self.process.pid}/clear_refs").write_text("5")  # resets the peak
        before, start = self.megabytes("VmRSS"), time.perf_counter()
        yield
        spent, added = time.perf_counter() - start, self.megabytes("VmHWM") - before
        print(f"{what:22} {spent:5.1f} s, web process +{added:.1f} MB at its peak")

    def ask(self, route: str, body: Iterator[bytes] | None = None) -> http.client.HTTPResponse:
        headers = {
            "Authorization": f"Bearer {self.token}",
            "Content-Type": f"multipart/form-data; boundary={BOUNDARY}",
        }
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=300)
        connection.request("POST" if body else "GET", f"/api/v1/{route}", body, headers)
        response = connection.getresponse()
        if response.status not in (200, 201):
            raise SystemExit(f"{route} answered {response.status}: {response.read(500)!r}")
        return response


def multipart(path: Path) -> Iterator[bytes]:
    part = f"--{BOUNDARY}\r\nContent-Disposition: form-data; name="
    yield f'{part}"role"\r\n\r\nplans\r\n{part}"file"; filename="plans.pdf"\r\n\r\n'.encode()
    with path.open("rb") as file:
        while chunk := file.read(2**20):
            yield chunk
    yield f"\r\n--{BOUNDARY}--\r\n".encode()


@contextlib.contextmanager
def serving(token: str) -> Iterator[Web]:
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    command = [sys.executable, "-m", "formcheck", "web", "--port", str(port)]
    alone = os.environ | {"FORMCHECK_WEB_PROCESSES": "1"}  # so the one measured does the work
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, env=alone, stdout=quiet, stderr=quiet) as process:
        try:
            for _ in range(300):
                with contextlib.suppress(OSError), socket.create_connection(("127.0.0.1", port)):
                    break
                time.sleep(0.1)
            yield Web(process, port, token)
        finally:
            process.terminate()


def main() -> None:
    with scratch_site() as (folder, steps):
        from accounts.tokens import issue_token

        draft, plans = steps.draft(), folder / "plans.pdf"
        submittal = f"submittals/{draft.submittal_id}/"
        with serving(issue_token(steps.contractor, name="Bench", can_sign=False, days=1)) as web:
            write_plan_set(plans, 1)
            web.ask(f"{submittal}files/", multipart(plans)).read()  # loads the code
            write_plan_set(plans, SHEETS)
            print(f"{SHEETS} sheets, {plans.stat().st_size / 2**20:.0f} MB")
            with web.watching("upload"):
                stored = json.load(web.ask(f"{submittal}files/", multipart(plans)))
            steps.approve(draft)
            file, hashes = f"files/{stored['id']}/", {}
            routes = {
                "download": file,
                "image of sheet 500": f"{file}pages/{SHEETS}/",
                "ZIP": f"{submittal}archive/",
                "field copy": f"{file}field-copy/",
            }
            for what, route in routes.items():
                with web.watching(what):
                    hashes[what] = hashlib.file_digest(web.ask(route), "sha256").hexdigest()
        with plans.open("rb") as sent:
            if hashlib.file_digest(sent, "sha256").hexdigest() != hashes["download"]:
                raise SystemExit("The download differs from what was sent.")


if __name__ == "__main__":
    main()
