"""Responses for stored files, which no browser will run as a page of this site."""

from typing import IO, TypeVar

from django.http import FileResponse, HttpResponseBase

from reviews.models import StoredFile
from reviews.records.storage import CHUNK_BYTES

Response = TypeVar("Response", bound=HttpResponseBase)


def file_response(stored: StoredFile) -> FileResponse:
    """A PDF is saved; a photo is shown."""
    response = download(
        stored.open(),
        name=stored.name,
        content_type=stored.content_type,
        inline=stored.content_type.startswith("image/"),
    )
    response["ETag"] = f'"{stored.sha256}"'
    return response


def download(
    content: IO[bytes], *, name: str, content_type: str, inline: bool = False
) -> FileResponse:
    response = FileResponse(
        content, as_attachment=not inline, filename=name, content_type=content_type
    )
    response.block_size = CHUNK_BYTES
    return inert(response)


def inert(response: Response) -> Response:
    response["Content-Security-Policy"] = "default-src 'none'; frame-ancestors 'none'; sandbox"
    response["X-Content-Type-Options"] = "nosniff"
    response["Cache-Control"] = "private, no-cache"
    return response
