"""The agency's name, logo, calendar and wording."""

import uuid
from collections.abc import Iterable
from datetime import date
from functools import cache
from io import BytesIO
from typing import Any
from zoneinfo import available_timezones

from django.core.files import File
from django.core.files.base import ContentFile
from django.db import transaction
from PIL import Image

from accounts.access import require_administrator
from accounts.models import Agency, User
from accounts.models.agency import OUTCOMES
from formcheck import limits
from formcheck.errors import RuleBrokenError
from reviews.administration.changes import store_changes, validate
from reviews.domain.history import record_administration

LABELS = tuple(f"{outcome}_label" for outcome in OUTCOMES)
AGENCY_SETTINGS = ("name", "time_zone", "holidays", *LABELS, "disclaimer", "require_totp")
LOGO_BOX = (1200, 400)


@cache
def time_zones() -> list[str]:
    return sorted(available_timezones() - {"Factory", "localtime"})


def holiday_list(days: Iterable[date]) -> list[str]:
    return sorted({day.isoformat() for day in days})


@transaction.atomic
def save_agency(agency: Agency, *, actor: User) -> Agency:
    """Store the AGENCY_SETTINGS changed on `agency`. Reports already made keep their wording."""
    require_administrator(actor)
    validate(agency, "name", *LABELS)
    if agency.time_zone not in time_zones():
        raise RuleBrokenError({"time_zone": "Name a time zone, such as America/Chicago."})
    if len(agency.holidays) > limits.MAX_HOLIDAYS:
        raise RuleBrokenError({"holidays": f"List at most {limits.MAX_HOLIDAYS:,} holidays."})
    labels = [getattr(agency, name).casefold() for name in LABELS]
    for position, name in enumerate(LABELS):
        if labels[position] in labels[:position]:
            raise RuleBrokenError({name: "Each outcome needs a label of its own."})
    Agency.objects.get_or_create(pk=agency.pk)
    store_changes(agency, AGENCY_SETTINGS, actor=actor)
    return agency


@transaction.atomic
def set_logo(upload: "File[Any] | None", *, actor: User) -> Agency:
    """Replace the logo, or with None remove it."""
    require_administrator(actor)
    agency, _ = Agency.objects.get_or_create(pk=1)
    storage, old = agency.logo.storage, agency.logo.name
    agency.logo = ContentFile(as_png(upload), f"logo-{uuid.uuid4().hex}.png") if upload else ""
    agency.save(update_fields=["logo"])
    record_administration("changed the logo" if upload else "removed the logo", actor=actor)
    if old:
        transaction.on_commit(lambda: storage.delete(old))
    return agency


def as_png(upload: "File[Any]") -> bytes:
    """Drawing the picture anew leaves behind whatever else the file carried."""
    if upload.size > limits.MAX_LOGO_BYTES:
        megabytes = limits.MAX_LOGO_BYTES // limits.MEGABYTE
        raise RuleBrokenError({"logo": f"The logo must be under {megabytes} MB."})
    too_large = f"The logo must be under {limits.MAX_LOGO_PIXELS // 10**6} megapixels."
    try:
        with Image.open(upload, formats=("JPEG", "PNG")) as picture:
            if picture.width * picture.height > limits.MAX_LOGO_PIXELS:
                raise RuleBrokenError({"logo": too_large})
            logo = picture.convert("RGBA")
    except Image.DecompressionBombError as error:
        raise RuleBrokenError({"logo": too_large}) from error
    except (OSError, SyntaxError, ValueError) as error:
        raise RuleBrokenError({"logo": "This is not a whole PNG or JPEG picture."}) from error
    logo.thumbnail(LOGO_BOX)
    png = BytesIO()
    logo.save(png, "PNG")
    return png.getvalue()
