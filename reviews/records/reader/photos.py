"""Checking that a photo is a whole JPEG or PNG."""

from PIL import Image

from formcheck import limits
from reviews.records.reader import UnreadableError


def inspect(path: str) -> None:
    Image.MAX_IMAGE_PIXELS = None
    try:
        with Image.open(path, formats=("JPEG", "PNG")) as photo:
            if photo.width * photo.height > limits.MAX_PHOTO_PIXELS:
                raise UnreadableError(
                    f"This photo is {photo.width:,} by {photo.height:,} pixels, and the limit is "
                    f"{limits.MAX_PHOTO_PIXELS // 10**6} megapixels. Upload a smaller copy."
                )
            photo.draft(None, (256, 256))
            photo.load()
    except (OSError, SyntaxError, ValueError) as error:
        raise UnreadableError(
            "This photo is damaged and cannot be opened. Copy it again, then upload that."
        ) from error
