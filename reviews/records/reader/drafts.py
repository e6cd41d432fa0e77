"""Printing what is not sealed: a preview, or the strip on a field copy."""

from pathlib import Path

from reviews.records.printing import print_pdf


def write(html: str, static: str, target: str) -> None:
    Path(target).write_bytes(print_pdf(html, Path(static)).pdf)
