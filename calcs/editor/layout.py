"""The form as a tree of boxes and entries, made from the field specs and a document."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from calcs.editor.reading import ROOT, ROW_MARK, name_for
from calcs.editor.specs import (
    Values,
    as_mapping,
    as_rows,
    design_specs,
    kind_of,
    row_specs,
    sorts_of,
    with_strays,
)
from calcs.editor.values import echo_of, field_text, is_bare, size_echo
from calcs.engine.fields import FieldSpec
from calcs.engine.result import Check, MemberSummary, Question
from formcheck.errors import RuleBrokenError
from formcheck.limits import MAX_EDITOR_ROWS

_PICKERS = ("material", "size", "product")


@dataclass
class Node:
    """`name` is the input's name and id, `path` the engine's name for it, `title` a person's."""

    spec: FieldSpec
    name: str
    path: str
    title: str
    error: str = ""
    questions: tuple[Question, ...] = field(default=(), kw_only=True)

    def child(self, spec: FieldSpec) -> "Node":
        title = f"{self.title}: {spec.label}" if self.title else spec.label
        return Node(
            spec, name_for(self.name, spec.key), f"{self.path}.{spec.key}".lstrip("."), title
        )

    @property
    def is_filled(self) -> bool:
        return False

    @property
    def needs_attention(self) -> bool:
        return any(node.error or node.questions for node in self.walk())

    def walk(self) -> Iterator["Node"]:
        yield self

    def note(self) -> tuple[str, str]:
        """The line under it, and the state that colors that line."""
        if not self.error:
            return "", ""
        return "error" if self.is_filled else "needed", self.error


@dataclass
class Entry(Node):
    value: object = None
    text: str = ""
    echo: str = ""
    echo_state: str = "echo"

    @property
    def is_filled(self) -> bool:
        return self.value not in (None, "")

    @property
    def is_picker(self) -> bool:
        return self.spec.control in _PICKERS

    @property
    def placeholder(self) -> str:
        return self.spec.default.removesuffix(f" {self.spec.unit}")

    @property
    def hint(self) -> str:
        """Under a blank field there is room for one sentence: what leaving it blank means."""
        sentences = self.spec.help.split(". ")
        return next((each for each in sentences if each.startswith("Blank")), sentences[0])

    @property
    def has_own_unit(self) -> bool:
        return bool(self.text) and not is_bare(self.text)

    @property
    def options(self) -> list[tuple[str, str]]:
        """Choosing the default leaves the key out. A value that is no choice is kept on show."""
        default = self.spec.default
        options = {
            "" if value == default and value != self.text else value: label
            for value, label in self.spec.choices
        }
        blank = {} if default else {"": "Choose" if self.spec.required else "Not stated"}
        options = blank | options
        options.setdefault(self.text, self.text)
        return list(options.items())

    @property
    def positions(self) -> dict[str, str]:
        """What a switch posts each way. Its default leaves the key out, unless that was stated."""
        return {
            word: "" if word == self._resting and word != self.text else word
            for word in ("yes", "no")
        }

    @property
    def is_on(self) -> bool:
        return (self.text or self._resting) == "yes"

    @property
    def _resting(self) -> str:
        return self.spec.default or "no"

    @property
    def widget(self) -> str:
        if self.spec.control == "settled" and not self.error:
            return "hidden"
        if self.spec.control == "switch" and self.text in ("yes", "no", ""):
            return "checkbox"
        return "select" if self.spec.choices else "text"

    def note(self) -> tuple[str, str]:
        if self.error:
            return super().note()
        if self.echo:
            return self.echo_state, self.echo
        is_blank = not self.is_filled or self.spec.control == "switch"
        return ("hint", self.hint) if is_blank and self.hint else ("", "")


@dataclass
class Box(Node):
    """A group, a list of rows, or one row. Rare parts are folded away until they are filled."""

    shown: list[Node] = field(default_factory=list)
    folded: list[Node] = field(default_factory=list)
    summary: MemberSummary | None = None
    shortfalls: Sequence[Check] = ()

    @property
    def is_filled(self) -> bool:
        return any(part.spec.control == "row" or part.is_filled for part in self.shown)

    @property
    def mark(self) -> str:
        return f"{self.name}.{ROW_MARK}"

    @property
    def entries(self) -> list[Entry]:
        return [part for part in self.shown if isinstance(part, Entry)]

    @property
    def boxes(self) -> list["Box"]:
        return [part for part in self.shown if isinstance(part, Box)]

    @property
    def folded_entries(self) -> list[Entry]:
        return [part for part in self.folded if isinstance(part, Entry)]

    @property
    def folded_boxes(self) -> list["Box"]:
        return [part for part in self.folded if isinstance(part, Box)]

    @property
    def sections(self) -> list["Box"]:
        """Every box within, with the rare ones last whether they are filled or not."""
        boxes = [*self.boxes, *self.folded_boxes]
        return sorted(boxes, key=lambda box: (box.spec.rare, box.spec.control == "claims"))

    @property
    def fold_label(self) -> str:
        if len(self.folded) == 1 and self.folded_entries:
            return self.folded[0].spec.label
        return "Mix and placing" if self.path == "pour" else "More options"

    @property
    def is_open(self) -> bool:
        usual_rows = self.spec.control == "rows" and not self.spec.rare
        return self.spec.required or usual_rows or self.is_filled or self.needs_attention

    @property
    def has_error(self) -> bool:
        return any(node.error for node in self.walk())

    @property
    def has_folded_error(self) -> bool:
        return any(node.error for part in self.folded for node in part.walk())

    @property
    def is_fold_open(self) -> bool:
        return any(part.needs_attention for part in self.folded)

    @property
    def sorts(self) -> Sequence[FieldSpec]:
        return sorts_of(self.spec)

    @property
    def one(self) -> str:
        """What a row of this list is called."""
        return self.spec.label.removesuffix("s")

    def unfold_questions(self) -> None:
        """A rare field that is asked about joins the usual ones, and the rest stay folded."""
        self.shown += [entry for entry in self.folded_entries if entry.questions]
        self.folded = [part for part in self.folded if part not in self.shown]

    def walk(self) -> Iterator[Node]:
        yield self
        for part in (*self.shown, *self.folded):
            yield from part.walk()


def lay_out(document: Values, claimable: Mapping[str, FieldSpec]) -> Box:
    kind = kind_of(document)
    root = Node(FieldSpec("", "Design", "group"), ROOT, "", "")
    return _Builder(kind, claimable).box(root, design_specs(kind), document)


@dataclass
class _Builder:
    kind: str
    claimable: Mapping[str, FieldSpec]
    rows: int = 0

    def box(self, node: Node, specs: Sequence[FieldSpec], values: Values) -> Box:
        box = Box(**vars(node))
        for spec in with_strays(specs, values):
            part = self.part(node.child(spec), values)
            (box.folded if spec.rare and not part.is_filled else box.shown).append(part)
        return box

    def part(self, node: Node, siblings: Values) -> Node:
        spec, value = node.spec, siblings.get(node.spec.key)
        if spec.control == "group":
            return self.box(node, spec.fields, as_mapping(value))
        if spec.control == "claims":
            keys = as_mapping(value)
            specs = [self.claimable.get(key) or FieldSpec(key, key, "text") for key in keys]
            return self.box(node, specs, keys)
        if spec.control in ("rows", "members"):
            rows = Box(**vars(node))
            rows.shown = [self.row(rows, *each) for each in enumerate(as_rows(value))]
            return rows
        text, echo = field_text(value, spec), echo_of(value, spec)
        if spec.control == "size":
            echo = size_echo(value, siblings.get("material"))
        return Entry(**vars(node), value=value, text=text, echo=echo)

    def row(self, rows: Box, index: int, values: Values) -> Box:
        self.rows += 1
        if self.rows > MAX_EDITOR_ROWS:
            raise RuleBrokenError(
                {"members": f"The editor holds at most {MAX_EDITOR_ROWS} members and rows."}
            )
        label = str(values.get("name") or f"{rows.one} {index + 1}")
        node = rows.child(FieldSpec(str(index), label, "row"))
        node.title = node.title.replace(f"{rows.spec.label}: ", "", 1)
        return self.box(node, row_specs(rows.spec, values, self.kind), values)
