"""Joins two people's edits of one design, so that neither's typing is lost."""

from collections.abc import Iterable
from dataclasses import dataclass

ABSENT = None


@dataclass(frozen=True)
class Clash:
    """Both changed this. `place` holds keys and members' names, from the top down."""

    place: tuple[str, ...]
    mine: object
    theirs: object


def merge(
    base: dict[str, object], mine: dict[str, object], theirs: dict[str, object]
) -> tuple[dict[str, object], list[Clash]]:
    """Both sides' changes to `base`. In a clash mine stands, unless mine was a removal."""
    clashes: list[Clash] = []
    return _merge_keys((), base, mine, theirs, clashes), clashes


def differences(mine: object, theirs: object, place: tuple[str, ...] = ()) -> list[Clash]:
    """Each field, member or order of members in which two documents differ."""
    if mine == theirs:
        return []
    found = []
    ours, others = _by_name(mine), _by_name(theirs)
    if ours is not None and others is not None:
        if [name for name in ours if name in others] != [name for name in others if name in ours]:
            found.append(Clash((*place, "order of members"), list(ours), list(others)))
        mine, theirs = ours, others
    elif isinstance(mine, list) and isinstance(theirs, list) and isinstance(mine[0], dict):
        mine, theirs = ({str(n): row for n, row in enumerate(rows, 1)} for rows in (mine, theirs))
    if not (isinstance(mine, dict) and isinstance(theirs, dict)):
        return [Clash(place, mine, theirs)]
    for key in mine | theirs:
        found += differences(mine.get(key), theirs.get(key), (*place, key))
    return found


def _merge(
    place: tuple[str, ...], base: object, mine: object, theirs: object, clashes: list[Clash]
) -> object:
    if theirs in (base, mine):
        return mine
    if mine == base:
        return theirs
    if isinstance(mine, dict) and isinstance(theirs, dict):
        return _merge_keys(place, base if isinstance(base, dict) else {}, mine, theirs, clashes)
    was, ours, others = (_by_name(rows) for rows in (base or [], mine, theirs))
    if was is not None and ours is not None and others is not None:
        merged = _merge_keys(place, was, ours, others, clashes)
        i_reordered = [name for name in ours if name in was] != [n for n in was if n in ours]
        order = _interleave(ours, others) if i_reordered else _interleave(others, ours)
        return [merged[name] for name in order if name in merged]
    clashes.append(Clash(place, mine, theirs))
    return theirs if mine is ABSENT else mine


def _merge_keys(
    place: tuple[str, ...],
    base: dict[str, object],
    mine: dict[str, object],
    theirs: dict[str, object],
    clashes: list[Clash],
) -> dict[str, object]:
    merged = {
        key: _merge((*place, key), base.get(key), mine.get(key), theirs.get(key), clashes)
        for key in mine | theirs
    }
    return {key: value for key, value in merged.items() if value is not ABSENT}


def _by_name(rows: object) -> dict[str, object] | None:
    """Members are matched by name, since their places shift. None where names cannot tell."""
    if not isinstance(rows, list):
        return None
    named: dict[str, object] = {
        str(row["name"]): row for row in rows if isinstance(row, dict) and "name" in row
    }
    return named if len(named) == len(rows) else None


def _interleave(leading: Iterable[str], following: Iterable[str]) -> list[str]:
    """The leading order, with each name it lacks placed after its neighbor in the other."""
    order, place = list(leading), 0
    for name in following:
        if name not in order:
            order.insert(place, name)
        place = order.index(name) + 1
    return order
