"""What a kept instance holds. This runs inside the instance, and prints what must stay true."""

import json
from pathlib import Path

from allauth.mfa.totp.internal.auth import TOTP

from calcs.editor.starters import examples
from calcs.files.writing import write_design
from calcs.models import Design
from reviews.demo.loading import load_demo
from reviews.demo.people import set_random_passwords
from reviews.models import SealedRecord, StoredFile, Submittal
from reviews.records.countersigning import countersign
from tests.jobs import run_jobs
from tests.reviews.records.signed_files import sign, upload

TOTP_KEY = "JBSWY3DPEHPK3PXP"


def fill():
    _, people = load_demo()
    run_jobs()
    release = SealedRecord.objects.exclude(release=None).get()
    signed = sign(release.file.open().read(), "Project Engineer")
    countersign(release, upload(signed), actor=people["engineer"])
    TOTP.activate(people["supervisor"], TOTP_KEY)
    _write_design_files(Path("designs"))
    facts = {
        "passwords": set_random_passwords([people["contractor"], people["engineer"]]),
        "totp": TOTP_KEY,
        "submittals": sorted(Submittal.objects.values_list("title", flat=True)),
        "designs": {design.pk: [design.status, design.ratio] for design in Design.objects.all()},
        "files": sorted(StoredFile.objects.values_list("sha256", flat=True)),
        "records": SealedRecord.objects.count(),
    }
    print(json.dumps(facts))  # noqa: T201


def _write_design_files(folder):
    folder.mkdir()
    for name, document in examples().items():
        for file_format in ("yaml", "json", "csv", "xlsx") if name == "pier-cap" else ("yaml",):
            (folder / f"{name}.{file_format}").write_bytes(write_design(document, file_format))
