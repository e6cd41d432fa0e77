"""Whether two results differ by more than rounding."""

import math


def first_difference(before, after, path: str = "") -> str:
    """Where and how they first differ, or nothing."""
    if isinstance(before, dict) and isinstance(after, dict):
        parts = ((key, before.get(key), after.get(key)) for key in before | after)
    elif isinstance(before, list) and isinstance(after, list):
        if len(before) != len(after):
            return f"{path} has {len(after)} items, not {len(before)}"
        parts = zip(range(len(before)), before, after, strict=True)
    elif _same(before, after):
        return ""
    else:
        return f"{path} is {after!r:.60}, not {before!r:.60}"
    found = (
        first_difference(old, new, f"{path}.{key}".lstrip("."))
        for key, old, new in parts
        if old != new
    )
    return next(filter(None, found), "")


def _same(before, after) -> bool:
    if isinstance(before, float) and isinstance(after, float):
        return math.isclose(before, after, rel_tol=1e-6, abs_tol=1e-9)
    return before == after
