"""Design files and register exports as responses, for pages and the API alike."""

import io
import re
from typing import IO

from django.conf import settings
from django.http import FileResponse, Http404, QueryDict
from django.shortcuts import get_object_or_404

from accounts.models import User
from calcs.engine.fields import KINDS
from calcs.files.writing import CONTENT_TYPES, workbook_for, write_design
from reviews.domain.periods import today
from reviews.domain.register import register_entries
from reviews.domain.register_filter import RegisterFilter
from reviews.models import RevisionDesign
from reviews.records.downloads import download
from reviews.transfer.register_export import export_register

REGISTER_FORMATS = ("csv", "xlsx")


def design_download(user: User, design_id: int, file_format: str) -> FileResponse:
    design = get_object_or_404(RevisionDesign.objects.visible_to(user), pk=design_id).design
    if file_format not in CONTENT_TYPES:
        raise Http404
    content = write_design({**design.document, "criteria": design.criteria}, file_format)
    return _download(io.BytesIO(content), design.title, file_format)


def workbook_download(kind: str) -> FileResponse:
    if kind not in KINDS:
        raise Http404
    return _download(io.BytesIO(workbook_for(kind, settings.EXAMPLES_DIR)), kind, "xlsx")


def register_download(user: User, filters: QueryDict, file_format: str) -> FileResponse:
    if file_format not in REGISTER_FORMATS:
        raise Http404
    entries = register_entries(user, RegisterFilter(filters).query())
    return _download(export_register(entries, file_format), f"register {today()}", file_format)


def _download(content: IO[bytes], title: str, file_format: str) -> FileResponse:
    """Only letters and digits, of any script, reach the file's name."""
    stem = "-".join(re.findall(r"[^\W_]+", title.lower()))[:80].strip("-") or "design"
    return download(content, name=f"{stem}.{file_format}", content_type=CONTENT_TYPES[file_format])
