"""The files that the demo's contractor uploads. Each says that it is a demonstration."""

import io

from django.core.files.base import ContentFile
from django.template.loader import render_to_string
from django.utils.safestring import mark_safe
from PIL import Image, ImageDraw

from calcs.drawings import section
from reviews.domain.designs import designs_of
from reviews.domain.files import Upload
from reviews.domain.inspections import certification_statement
from reviews.models import Revision
from reviews.records.manuscripts import static_folder


def plans(revision: Revision) -> Upload:
    """A sheet for each design in the draft, drawn from its members and dimensions."""
    results = [entry.design.result for entry in designs_of(revision)]
    sheets = [(result, mark_safe(section(result, verdicts=False) or "")) for result in results]
    name = f"Plans {revision.submittal.number} revision {revision.number}.pdf"
    return _printed("demo/plans.html", name, revision=revision, sheets=sheets)


def certification(revision: Revision) -> Upload:
    statement = certification_statement(revision)
    name = f"Certification {revision.submittal.number}.pdf"
    return _printed("demo/certification.html", name, revision=revision, statement=statement)


def photo(caption: str) -> Upload:
    """A card that stands where a site photo would."""
    card = Image.new("RGB", (800, 600), "#dde2e8")
    words = f"Demonstration photo\n\n{caption}"
    ImageDraw.Draw(card).text(
        (400, 300), words, fill="#414d5c", anchor="mm", align="center", font_size=56
    )
    content = io.BytesIO()
    card.save(content, "PNG")
    return ContentFile(content.getvalue(), f"{caption}.png")


def _printed(template: str, name: str, **context: object) -> Upload:
    # Imported late: WeasyPrint is slow to load, and a demo that is already there needs none of it.
    from reviews.records.printing import print_pdf

    return ContentFile(print_pdf(render_to_string(template, context), static_folder()).pdf, name)
