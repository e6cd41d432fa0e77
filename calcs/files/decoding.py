"""Bytes to text, for files saved by Excel, Notepad and the rest."""

import codecs
import re
import unicodedata

from calcs.files.problems import BadFileError, Place

_MARKED = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNMARKED: dict[tuple[int, ...], str] = {(1, 3): "utf-16-le", (0, 2): "utf-16-be"}
# Windows-1252 reads almost any bytes. These two patterns show that it would read them wrongly:
# a UTF-8 letter among the others, or a whole word in another script.
_NOT_WESTERN = re.compile(rb"[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x85][\x80-\xbf]|[\x80-\xff]{4}")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SAVE_AGAIN = "Save it as UTF-8 (in Excel, “CSV UTF-8”)."


def decode(data: bytes) -> str:
    """The file's text, with plain line ends and spaces."""
    text = _decode(data).replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")
    if control := _CONTROL.search(text):
        raise BadFileError(
            f"The file holds a control character (U+{ord(control[0]):04X}), "
            "so it is damaged or is not text.",
            Place(line=text.count("\n", 0, control.start()) + 1),
        )
    if text.lstrip().startswith("```"):
        raise BadFileError("The file starts with ``` marks. Remove them from its top and its end.")
    return tidy(text)


def tidy(text: str) -> str:
    """Accents joined to their letters, and no-break spaces made plain."""
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", text).replace("\u00a0", " ").replace("\u202f", " ")


def without_controls(text: str) -> str:
    return _CONTROL.sub(" ", text)


def _decode(data: bytes) -> str:
    encoding = next((name for mark, name in _MARKED if data.startswith(mark)), None)
    if encoding is None and len(data) >= 4:
        zeros = tuple(at for at in range(4) if data[at] == 0)
        encoding = _UNMARKED.get(zeros)
    try:
        return data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        place = Place(line=data.count(b"\n", 0, error.start) + 1)
    if encoding or _NOT_WESTERN.search(data):
        raise _unknown_encoding(place)
    try:
        return data.decode("cp1252")
    except UnicodeDecodeError:
        raise _unknown_encoding(place) from None


def _unknown_encoding(place: Place) -> BadFileError:
    return BadFileError(
        f"The file's encoding is not UTF-8, UTF-16 or Windows-1252, or is mixed. {_SAVE_AGAIN}",
        place,
    )
