"""Draws the editor's fields, as `{% load editor %}`."""

from functools import lru_cache

from django import template
from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calcs.editor.layout import Entry
from calcs.engine.fields import FieldSpec

register = template.Library()
_LONGEST_KEPT_NAME = 100


@register.filter
def drawn(entry: Entry) -> SafeString:
    """Most fields are blank and the same in every design, so each of those is drawn only once."""
    if entry.is_filled or entry.error or len(entry.name) > _LONGEST_KEPT_NAME:
        return _draw(entry)
    return _draw_blank(entry.spec, entry.name, entry.text)


def _draw(entry: Entry) -> SafeString:
    return SafeString(render_to_string("calcs/editor/entry.html", {"entry": entry}))


@lru_cache(maxsize=4096)
def _draw_blank(spec: FieldSpec, name: str, text: str) -> SafeString:
    return _draw(Entry(spec, name, path="", title="", text=text))
