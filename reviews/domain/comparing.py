"""What changed between two revisions: every input, every ratio, every file."""

from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, TypeVar

from calcs.engine.result import Check, Result
from reviews.domain.designs import designs_of
from reviews.models import Attachment, Revision, RevisionDesign

Item = TypeVar("Item")
Change = Literal["added", "removed", "changed", "replaced", "unchanged"]
RATIO_TOLERANCE = 1e-9


@dataclass(frozen=True)
class InputChange:
    """`before` or `after` is None where the input was absent. `member` is empty for the design."""

    member: str
    field: str
    before: str | None
    after: str | None


@dataclass(frozen=True)
class CheckChange:
    key: str
    before: Check | None
    after: Check | None

    @property
    def changed(self) -> bool:
        if self.before is None or self.after is None or self.before.status != self.after.status:
            return True
        return abs((self.before.ratio or 0) - (self.after.ratio or 0)) > RATIO_TOLERANCE


@dataclass(frozen=True)
class DesignChange:
    """`checks` lists every check, moved or not."""

    change: Change
    title: str
    before: RevisionDesign | None
    after: RevisionDesign | None
    inputs: list[InputChange]
    checks: list[CheckChange]


@dataclass(frozen=True)
class FileChange:
    change: Change
    before: Attachment | None
    after: Attachment | None


@dataclass(frozen=True)
class Comparison:
    """`details` covers the Responsible Engineer and the pour sequence."""

    before: Revision
    after: Revision
    details: list[InputChange]
    designs: list[DesignChange]
    files: list[FileChange]


def previous_revision(revision: Revision) -> Revision | None:
    """What a resubmittal is compared with unless another is chosen.

    That is the last one decided, so that nothing slips in by way of a withdrawn revision.
    """
    if revision.number < 2:
        return None
    earlier = revision.submittal.revisions.filter(number__lt=revision.number, number__gt=0)
    return earlier.decided().last() or earlier.last()


def compare(before: Revision, after: Revision) -> Comparison:
    """The caller has found both revisions through the user's visibility."""
    designs = _pair(
        list(designs_of(before)),
        list(designs_of(after)),
        lambda entry: entry.lineage,
        lambda entry: entry.title,
    )
    files = _pair(
        list(before.attachments.select_related("file")),
        list(after.attachments.select_related("file")),
        lambda each: (each.role, each.file.sha256),
        lambda each: (each.role, each.file.name),
        lambda each: each.role,
    )
    return Comparison(
        before,
        after,
        _differences(_details(before), _details(after)),
        [_design_change(old, new) for old, new in designs],
        [FileChange(_file_change(old, new), old, new) for old, new in files],
    )


def check_changes(before: Result | None, after: Result | None) -> list[CheckChange]:
    old = {check.key: check for check in before.checks} if before else {}
    new = {check.key: check for check in after.checks} if after else {}
    return [CheckChange(key, old.get(key), new.get(key)) for key in new | old]


def _pair(
    old: list[Item], new: Sequence[Item], *keys: Callable[[Item], Hashable]
) -> list[tuple[Item | None, Item | None]]:
    """Match by each key in turn. After the first, only where one candidate is left on each side."""
    found: dict[int, Item] = {}
    for key in keys:
        for index, item in enumerate(new):
            matches = [each for each in old if key(each) == key(item)]
            rivals = [n for n, each in enumerate(new) if n not in found and key(each) == key(item)]
            if index in rivals and matches and (key is keys[0] or len(matches) == len(rivals) == 1):
                found[index] = matches[0]
                old.remove(matches[0])
    return [
        *((found.get(index), item) for index, item in enumerate(new)),
        *((item, None) for item in old),
    ]


def _file_change(old: Attachment | None, new: Attachment | None) -> Change:
    if old is None or new is None:
        return "added" if new else "removed"
    return "unchanged" if old.file.sha256 == new.file.sha256 else "replaced"


def _design_change(old: RevisionDesign | None, new: RevisionDesign | None) -> DesignChange:
    checks = check_changes(old.design.result if old else None, new.design.result if new else None)
    if old is None or new is None:
        return DesignChange("added" if new else "removed", str(new or old), old, new, [], checks)
    inputs = _differences(_inputs(old), _inputs(new))
    changed = inputs or any(check.changed for check in checks)
    return DesignChange("changed" if changed else "unchanged", new.title, old, new, inputs, checks)


Inputs = dict[tuple[str, str], str]


def _differences(old: Inputs, new: Inputs) -> list[InputChange]:
    return [
        InputChange(*place, old.get(place), new.get(place))
        for place in new | old
        if old.get(place) != new.get(place)
    ]


def _details(revision: Revision) -> Inputs:
    details = {
        "Responsible Engineer": revision.responsible_name,
        "License": revision.responsible_license,
        "State of license": revision.responsible_state,
        "Pour sequence": revision.pour_sequence,
    }
    return {("", label): text for label, text in details.items() if text}


def _inputs(entry: RevisionDesign) -> Inputs:
    """Members go by name, so that adding one does not make all after it look changed."""
    head = {**entry.design.document, "criteria": entry.design.criteria}
    head.pop("format", None)
    members = head.pop("members") if isinstance(head.get("members"), list) else []
    inputs = {("", field): text for field, text in _leaves(head)}
    names: list[str] = []
    for position, member in enumerate(members, start=1):
        fields = dict(_leaves(member))
        name = fields.pop("name", "")
        names.append(name if name and name not in names else f"Member {position}")
        inputs |= {(names[-1], field): text for field, text in fields.items()}
    return inputs | ({("", "members"): ", ".join(names)} if names else {})


def _leaves(value: object, path: str = "") -> Iterator[tuple[str, str]]:
    """Each typed value with its path, as in `loads.1.uniform`. Lists count from 1."""
    if isinstance(value, list) and any(isinstance(item, Mapping) for item in value):
        value = dict(enumerate(value, start=1))
    if isinstance(value, Mapping):
        for key, item in value.items():
            yield from _leaves(item, f"{path}.{key}" if path else str(key))
    elif isinstance(value, list):
        yield path, "; ".join(map(str, value))
    elif isinstance(value, bool):
        yield path, "yes" if value else "no"
    elif value not in (None, ""):
        yield path, str(value).strip()
