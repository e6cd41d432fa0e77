"""Draws the editor's fields, as `{% load editor %}`."""

from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calcs.editor.layout import Entry
from calcs.engine.fields import FieldSpec

register = template.Library()
_LONGEST_KEPT = 300


@register.filter
def drawn(entry: Entry) -> SafeString:
    """A redraw leaves nearly every field as it was, so each is drawn once and remembered."""
    if entry.needs_attention or len(entry.name) + len(entry.text) > _LONGEST_KEPT:
        return _draw(entry)
    note = entry.echo, entry.echo_state
    return _remembered(entry.spec, entry.name, entry.text, entry.is_filled, note)


def _draw(entry: Entry) -> SafeString:
    return SafeString(render_to_string("calcs/editor/entry.html", {"entry": entry}))


@lru_cache(maxsize=4096)
def _remembered(
    spec: FieldSpec, name: str, text: str, is_filled: bool, note: tuple[str, str]
) -> SafeString:
    """Drawn from these arguments alone, so that it cannot show anything of another design."""
    entry = Entry(spec, name, path="", title="", value=is_filled or None, text=text)
    entry.echo, entry.echo_state = note
    return _draw(entry)
