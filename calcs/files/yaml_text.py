"""YAML, built from the parser's events so that no value changes its meaning on the way in.

A stock loader reads `1:30` as 90, `010` as 8 and `no` as false, keeps the last of two equal keys,
and expands aliases without limit.
"""

import re
from collections.abc import Iterator

import yaml

from calcs.files.found import FoundDesign
from calcs.files.problems import BadFileError, Place, Problem, quoted
from calcs.files.trees import designs_in, too_deep, too_many_values
from formcheck import limits

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_PLAIN_TAGS = {None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "seq", "map"))}
_WORDS = {"": None, "~": None, "null": None, "true": True, "false": False}
_NUMBER = re.compile(r"(?:0|-?[1-9][0-9]{0,8})(\.[0-9]{0,5}[1-9])?")
_CUT_BY_COMMENT = re.compile(r" +#(?:[0-9]|/)")
_CUT_BY_COMMA = re.compile(r"(?<=[0-9]),[0-9]")


def read_yaml(text: str) -> list[FoundDesign]:
    try:
        return list(_Builder(text).designs())
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        if "nesting depth" in str(error.problem):  # the scanner looks ahead of the builder
            raise too_deep(Place(line=line)) from None
        if re.match(r" *\t", "".join(text.split("\n")[line - 1 : line])):
            raise BadFileError(
                "YAML is indented with spaces, not tabs.", Place(line=line)
            ) from None
        raise BadFileError(
            f"This is not valid YAML: {error.problem}. Check the indentation, and put quotes "
            "around a value that starts with @ or holds a colon.",
            Place(line=line),
        ) from None
    except yaml.YAMLError:
        raise BadFileError("This is not valid YAML.") from None


class _Builder:
    def __init__(self, text: str) -> None:
        self.text = text
        self.events: Iterator[yaml.Event] = yaml.parse(text, _LOADER)
        self.anchors: dict[str, tuple[object, int]] = {}
        self.places: dict[str, Place] = {}
        self.problems: list[Problem] = []
        self.aliases = self.values = 0

    def designs(self) -> Iterator[FoundDesign]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                self.anchors, self.places, self.problems = {}, {}, []
                tree = self.node(next(self.events), ())
                if tree is not None:
                    yield from designs_in(tree, self.places, self.problems)

    def node(self, event: yaml.Event, path: tuple[str, ...]) -> object:
        place = self.places[".".join(path)] = _place(event)
        before = self.values
        self.count(1, place)
        if len(path) > limits.MAX_FILE_NESTING:
            raise too_deep(place)
        if isinstance(event, yaml.AliasEvent):
            return self.alias(event.anchor or "", place)
        if getattr(event, "tag", None) not in _PLAIN_TAGS:
            raise BadFileError("YAML tags, which start with !, are not read. Remove it.", place)
        value: object
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, path)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.node(item, (*path, str(at))) for at, item in enumerate(self.children())]
        else:
            value = self.mapping(path)
        if anchor := getattr(event, "anchor", None):
            self.anchors[anchor] = value, self.values - before
        return value

    def children(self) -> Iterator[yaml.Event]:
        while not isinstance(event := next(self.events), yaml.CollectionEndEvent):
            yield event

    def count(self, values: int, place: Place) -> None:
        self.values += values
        if self.values > limits.MAX_FILE_VALUES:
            raise too_many_values(place)

    def alias(self, anchor: str, place: Place) -> object:
        self.aliases += 1
        if self.aliases > limits.MAX_YAML_ALIASES:
            raise BadFileError(f"A file may use up to {limits.MAX_YAML_ALIASES} aliases.", place)
        if anchor not in self.anchors:
            raise BadFileError(f"The alias {quoted(anchor)} names nothing finished above.", place)
        value, size = self.anchors[anchor]
        self.count(size, place)
        return value

    def mapping(self, path: tuple[str, ...]) -> dict[str, object]:
        own: dict[str, object] = {}
        for event in self.children():
            if not isinstance(event, yaml.ScalarEvent) or len(event.value) > limits.MAX_KEY_LENGTH:
                raise BadFileError(
                    f"A key must be text of up to {limits.MAX_KEY_LENGTH} characters.",
                    _place(event),
                )
            key = event.value
            if key in own:
                first = self.places[".".join((*path, key))].line
                message = f"{quoted(key)} is given twice: here and on line {first}. Keep one."
                self.problems.append(Problem(message, _place(event), ".".join((*path, key))))
            own[key] = self.node(next(self.events), (*path, key))
            self.places[".".join((*path, key))] = _place(event)
        merged = own.pop("<<", [])
        for source in merged if isinstance(merged, list) else [merged]:
            if not isinstance(source, dict):
                raise BadFileError("<< merges only mappings.", self.places[".".join(path)])
            own = {**source, **own}
        return own

    def scalar(self, event: yaml.ScalarEvent, path: tuple[str, ...]) -> object:
        text: str = event.value
        if event.style or event.tag:
            return text
        end = event.end_mark.index if event.end_mark else 0
        for pattern, mark in ((_CUT_BY_COMMENT, "#"), (_CUT_BY_COMMA, "comma")):
            if pattern.match(self.text, end):
                message = f"YAML cuts this value at the {mark}, leaving {quoted(text)}."
                self.problems.append(
                    Problem(f"{message} Put it in quotes.", _place(event), ".".join(path))
                )
        if text and path[-1:] in (("name",), ("title",)):
            return text
        if number := _NUMBER.fullmatch(text):
            return float(text) if number[1] else int(text)
        return _WORDS.get(text.lower(), text)


def _place(event: yaml.Event) -> Place:
    return Place(line=event.start_mark.line + 1 if event.start_mark else 0)
