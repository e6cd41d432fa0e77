"""Warns at start-up, rather than at the first decision, that reports cannot be set."""

from ctypes.util import find_library

from django.core import checks


@checks.register()
def pango_is_installed(**kwargs: object) -> list[checks.CheckMessage]:
    # Importing WeasyPrint would be the surer test, but takes a second on every command.
    if find_library("pangoft2-1.0") or find_library("libpangoft2-1.0-0"):
        return []
    return [
        checks.Warning(
            "Pango was not found, and reports cannot be made without it.",
            hint="On Debian or Ubuntu: apt-get install libpango-1.0-0 libpangoft2-1.0-0 "
            "libharfbuzz-subset0 fonts-dejavu-core. On macOS: brew install pango.",
            id="records.W001",
        )
    ]
