"""Opens everything in a kept instance as its people would. This runs inside the instance."""

import hashlib
import json
from pathlib import Path

from allauth.mfa.models import Authenticator
from allauth.mfa.utils import decrypt
from django.test import Client
from django.urls import reverse

from calcs.models import Design
from reviews.domain.site import site_of
from reviews.models import Pour, Revision, SealedRecord, StoredFile, Submittal
from reviews.records.verification import verify_copy
from tests.reviews.records.signed_files import upload

TABS = ("overview", "changes", "comments", "conditions", "history")


def look():
    facts = json.loads(Path("facts.json").read_text())
    for email, password in facts["passwords"].items():
        _open_every_page(email, password)
    pour = Pour.objects.first()
    assert site_of(pour.submittal).state_of(pour).status == "released"
    found = {
        "totp": decrypt(Authenticator.objects.get().data["secret"]),
        "submittals": sorted(Submittal.objects.values_list("title", flat=True)),
        "designs": {design.pk: [design.status, design.ratio] for design in Design.objects.all()},
        "files": sorted(
            hashlib.sha256(file.open().read()).hexdigest() for file in StoredFile.objects.all()
        ),
        "records": sum(
            verify_copy(upload(record.file.open().read())).status == "valid"
            for record in SealedRecord.objects.all()
        ),
    }
    print(json.dumps(found))  # noqa: T201


def _open_every_page(email, password):
    client = Client(SERVER_NAME="localhost")
    signed_in = client.post(reverse("account_login"), {"login": email, "password": password})
    assert signed_in.url == reverse("home")
    user = signed_in.wsgi_request.user
    paths = [reverse("home"), reverse("register")]
    for revision in Revision.objects.visible_to(user):
        at = [revision.submittal_id]
        paths += [
            f"{reverse(f'submittal_{tab}', args=at)}?revision={revision.number}" for tab in TABS
        ]
        for entry in revision.designs.all():
            editor = "designs:edit" if revision.is_draft else "designs:scratch"
            paths += [reverse(name, args=[entry.pk]) for name in ("design_workings", editor)]
    assert len(paths) > 2
    for path in paths:
        assert client.get(path).status_code == 200, path
