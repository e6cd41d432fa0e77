"""A design as it stands in the editor: what is typed, its result, and the form that shows both."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from django.http import QueryDict

from calcs.checking import check_document
from calcs.editor.changes import apply_change
from calcs.editor.layout import Box, Entry, Node, lay_out
from calcs.editor.notes import annotate, unstorable
from calcs.editor.reading import read_form
from calcs.editor.specs import Values, as_mapping, kind_of, types_for
from calcs.editor.values import with_unit
from calcs.engine.documents import Document, tidied
from calcs.engine.fields import KINDS, FieldSpec
from calcs.engine.result import Check, Result, Value
from calcs.outline import title_of


@dataclass
class Draft:
    """`typed` holds the form's rows even while they are blank. `document` is what gets checked."""

    typed: Document
    criteria: str
    focus: str = ""

    @classmethod
    def posted(cls, data: QueryDict, criteria: str) -> "Draft":
        typed = read_form(data.dict())
        if change := data.get("change"):
            subject = f" {data.get('claim', '')}" if change == "claim" else ""
            typed, focus = apply_change(typed, change + subject)
            return cls(typed, criteria, focus)
        return cls(typed, criteria)

    @classmethod
    def opened(cls, document: Values, criteria: str) -> "Draft":
        """Passes through the form, so that what is checked is exactly what is shown."""
        return cls(as_typed(document), criteria)

    @property
    def kind_label(self) -> str:
        return KINDS.get(kind_of(self.typed), "Design")

    @property
    def name(self) -> str:
        return str(self.typed.get("title") or self.kind_label)

    @property
    def member_types(self) -> dict[str, str]:
        return types_for(kind_of(self.typed))

    @cached_property
    def document(self) -> Document:
        claims = {
            key: with_unit(str(text), self.claimable[key].unit) if key in self.claimable else text
            for key, text in as_mapping(self.typed.get("claims")).items()
            if text
        }
        return {**self._bare, "claims": claims} if claims else self._bare

    @cached_property
    def result(self) -> Result:
        if "claims" not in self.document or self._bare_result.status == "invalid":
            return self._bare_result
        return check_document(self.document, criteria=self.criteria)

    @cached_property
    def claimable(self) -> dict[str, FieldSpec]:
        """A field for each figure that the contractor may have worked out too."""
        result = self._bare_result
        figures: list[Check | Value] = [
            *(check for check in result.checks if check.demand is not None),
            *(value for value in result.values if value.value is not None),
        ]
        return {f.key: FieldSpec(f.key, title_of(f), "quantity", f.unit) for f in figures}

    @property
    def unclaimed(self) -> list[FieldSpec]:
        claims = as_mapping(self.typed.get("claims"))
        return [spec for key, spec in self.claimable.items() if key not in claims]

    @cached_property
    def form(self) -> Box:
        claims = {**as_mapping(self.typed.get("claims")), **self.document.get("claims", {})}
        form = lay_out({**self.typed, "claims": claims} if claims else self.typed, self.claimable)
        annotate(form, self.result)
        return form

    @property
    def faults(self) -> list[Node]:
        return [node for node in self.form.walk() if node.error]

    @property
    def asked(self) -> list[Node]:
        return [node for node in self.form.walk() if node.questions]

    @property
    def can_be_stored(self) -> bool:
        return not any(map(unstorable, _texts(self.typed)))

    def context(self, opened: Sequence[str] = ()) -> dict[str, object]:
        """For the editor's templates. `opened` holds the ids of the folds to fill in."""
        return {"draft": self, "result": self.result, "opened": opened, "prefix": ""}

    @cached_property
    def _bare(self) -> Document:
        return tidied({key: value for key, value in self.typed.items() if key != "claims"})

    @cached_property
    def _bare_result(self) -> Result:
        """The result gives each claim its unit, so the design is first checked without them."""
        return check_document(self._bare, criteria=self.criteria)


def _texts(value: object) -> Iterator[str]:
    if isinstance(value, str):
        yield value
    elif isinstance(value, dict | list):
        for part in value.values() if isinstance(value, dict) else value:
            yield from _texts(part)


def as_typed(document: Values) -> Document:
    """The document that the form would post if nothing were touched."""
    # The page, not the document, says which criteria apply.
    shown = {key: value for key, value in tidied(document).items() if key != "criteria"}
    posted = {}
    for node in lay_out(shown, {}).walk():
        if isinstance(node, Entry):
            posted[node.name] = node.text
        elif isinstance(node, Box) and node.spec.control == "row":
            posted[node.mark] = ""
    return read_form(posted)
