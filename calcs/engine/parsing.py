"""From a typed document to a validated design, with every error at once."""

from collections.abc import Iterator, Mapping
from typing import Any, TypeVar

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from calcs.engine.documents import Document, keyword, tidied
from calcs.engine.inputs.asks import Choice, Entry, Group, Quantity, Rows, asks_of, suggestion
from calcs.engine.inputs.consistency import design_faults, member_faults
from calcs.engine.inputs.designs import ENTRY_BY_KIND, Design
from calcs.engine.inputs.kinds import KINDS, MEMBER_TYPES, TYPES_BY_KIND
from calcs.engine.inputs.limits import MAX_MEMBERS, MAX_VALUES
from calcs.engine.inputs.members import ENTRY_BY_TYPE
from calcs.engine.inputs.sections import Member
from calcs.engine.result import InputError

E = TypeVar("E", bound=Entry)
_KIND = Choice("Kind", KINDS)
_TYPE = Choice("Type", MEMBER_TYPES)


class InvalidDesignError(Exception):
    def __init__(self, *errors: InputError) -> None:
        super().__init__(errors[0].message)
        self.errors = errors


def parse_design(typed: object, *, own_criteria: bool = True) -> Design:
    """Raises InvalidDesignError. Without `own_criteria`, the `criteria` key is passed over."""
    if not isinstance(typed, Mapping):
        raise InvalidDesignError(InputError("", "A design is a set of keys, such as kind."))
    if _too_large(typed):
        raise InvalidDesignError(InputError("", f"A design holds at most {MAX_VALUES:,} values."))
    document = tidied(typed)
    if not own_criteria:
        document.pop("criteria", None)
    errors: list[InputError] = []
    kind = _chosen(_KIND, document.get("kind"), "kind", errors)
    if kind is None:
        raise InvalidDesignError(*errors)
    rows = document.pop("members", [])
    head = _entry(ENTRY_BY_KIND[kind], {**document, "kind": kind}, kind, "", errors)
    members = _members(rows, kind, errors)
    errors += member_faults(kind, members)
    if head is not None:
        head = head.model_copy(update={"members": tuple(filter(None, members))})
        errors += design_faults(head)
    if errors or head is None:
        raise InvalidDesignError(*errors)
    return head


def unusual_values(entry: Entry) -> Iterator[str]:
    """A query for each value that is possible, but far from the usual.

    A length that is too short may be feet typed as inches, which `doubts.dimensions` follows up.
    """
    for name, ask, _ in asks_of(type(entry)).values():
        value = entry.__dict__[name]
        if isinstance(value, Entry):
            yield from unusual_values(value)
        elif isinstance(value, float) and isinstance(ask, Quantity):
            low, high = ask.usual
            if value > high or (value < low and ask.unit not in ("in", "ft")):
                yield f"{ask.label} of {ask.written(value)} is unusual. Check it, and its unit."


def _too_large(document: object) -> bool:
    waiting, count = [document], 0
    while waiting and count <= MAX_VALUES:
        node = waiting.pop()
        if isinstance(node, Mapping | list | tuple):
            count += len(node)
            waiting.extend(node.values() if isinstance(node, Mapping) else node)
    return count > MAX_VALUES


def _chosen(ask: Choice, raw: object, field: str, errors: list[InputError]) -> str | None:
    try:
        if raw is None:
            raise ValueError(f"{ask.label} is required: one of {', '.join(ask.choices)}.")
        return ask.read(raw, {})
    except ValueError as error:
        hint = suggestion(keyword(raw), ask.choices) if isinstance(raw, str) else ""
        errors.append(InputError(field, f"{error}{hint}"))
        return None


def _members(rows: object, kind: str, errors: list[InputError]) -> list[Member | None]:
    """None stands for a member that has errors."""
    if not isinstance(rows, list):
        errors.append(InputError("members", "Give the members as a list."))
        return []
    if len(rows) > MAX_MEMBERS:
        errors.append(InputError("members", f"A design has at most {MAX_MEMBERS} members."))
        return []
    names: set[str] = set()
    members: list[Member | None] = []
    for index, row in enumerate(rows):
        members.append(_member(row, kind, f"members.{index}", errors))
        if isinstance(row, Mapping) and isinstance(row.get("name"), str | int):
            name = " ".join(str(row["name"]).split())
            if name.casefold() in names:
                message = f"Another member is named “{name[:60]}”. Give each its own name."
                errors.append(InputError(f"members.{index}.name", message))
            names.add(name.casefold())
    return members


def _member(row: object, kind: str, path: str, errors: list[InputError]) -> Member | None:
    if not isinstance(row, dict):
        errors.append(InputError(path, "A member is a set of keys, such as name and type."))
        return None
    member_type = _chosen(_TYPE, row.get("type"), f"{path}.type", errors)
    if member_type is None:
        return None
    if member_type not in TYPES_BY_KIND[kind]:
        allowed = ", ".join(TYPES_BY_KIND[kind]) or "no members"
        errors.append(InputError(f"{path}.type", f"A {kind} design takes {allowed}."))
        return None
    return _entry(
        ENTRY_BY_TYPE[member_type], {**row, "type": member_type}, kind, f"{path}.", errors
    )


def _entry(
    entry: type[E], document: Document, kind: str, prefix: str, errors: list[InputError]
) -> E | None:
    before = len(errors)
    for key, (_, ask, required) in asks_of(entry).items():
        if required and isinstance(ask, Group):
            document.setdefault(key, {})  # so that the errors name its fields
    prepared = _suited(entry, document, kind, prefix, errors)
    try:
        parsed = entry.model_validate(prepared)
    except ValidationError as failure:
        errors += (_error(entry, each, prefix) for each in failure.errors(include_url=False))
        return None
    return parsed if len(errors) == before else None


def _suited(
    entry: type[Entry], document: Document, kind: str, prefix: str, errors: list[InputError]
) -> Document:
    """Refuses keys that belong to other kinds, and drops optional groups that were left empty."""
    asks, suited = asks_of(entry), {}
    for key, value in document.items():
        if key in asks:
            _, ask, required = asks[key]
            if isinstance(value, dict | list) and not value and not required:
                continue
            if ask.only is not None and kind not in ask.only:
                message = f"{ask.label} applies only to: {', '.join(ask.only)}."
                errors.append(InputError(prefix + key, message))
                continue
            if isinstance(ask, Rows) and isinstance(value, dict):
                value = [value]
            elif isinstance(ask, Group) and isinstance(value, dict):
                value = _suited(ask.entry, value, kind, f"{prefix}{key}.", errors)
        suited[key] = value
    return suited


def _error(entry: type[Entry], error: ErrorDetails, prefix: str) -> InputError:
    *parents, last = error["loc"]
    for part in parents:
        if isinstance(part, str) and isinstance(group := asks_of(entry)[part][1], Group):
            entry = group.entry
    asks = asks_of(entry)
    context: Mapping[str, Any] = error.get("ctx", {})
    match error["type"]:
        case "value_error":
            message = str(context["error"])
        case "missing":
            message = f"{asks[str(last)][1].label} is required."
        case "extra_forbidden" if keyword(str(last)) in asks:
            message = f"“{last}” is given twice."
        case "extra_forbidden":
            known = {*asks, *(("type",) if issubclass(entry, Member) else ())}
            known |= {"kind", "members"} if issubclass(entry, Design) else set()
            message = f"“{str(last)[:60]}” is not a key here.{suggestion(str(last), sorted(known))}"
        case "too_long":
            message = f"Give at most {context['max_length']}."
        case "tuple_type":
            message = "Give these as a list."
        case _:
            message = "Give this as a set of keys with their values."
    return InputError(prefix + ".".join(str(part)[:60] for part in error["loc"]), message)
