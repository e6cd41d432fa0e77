"""JSON, with keys given twice refused."""

import json
from collections import Counter

from calcs.files.found import FoundDesign
from calcs.files.problems import BadFileError, Place, quoted
from calcs.files.trees import designs_in, too_deep


def read_json(text: str) -> list[FoundDesign]:
    try:
        tree = json.loads(
            text, object_pairs_hook=_mapping, parse_constant=_no_number, parse_int=_integer
        )
    except json.JSONDecodeError as error:
        rest = text[error.pos : error.pos + 1]
        hint = {
            "/": " JSON has no comments.",
            **dict.fromkeys("}]", " JSON allows no comma after the last item."),
        }.get(rest, "")
        raise BadFileError(
            f"This is not valid JSON: {error.msg.lower()}.{hint}", Place(line=error.lineno)
        ) from None
    except RecursionError:
        raise too_deep() from None
    return list(designs_in(tree, {}, []))


def _mapping(pairs: list[tuple[str, object]]) -> dict[str, object]:
    mapping = dict(pairs)
    if len(mapping) < len(pairs):
        key, _ = Counter(key for key, _ in pairs).most_common(1)[0]
        raise BadFileError(f"{quoted(key)} is given twice in one object. Keep one.")
    return mapping


def _no_number(text: str) -> float:
    raise BadFileError(f"{quoted(text)} is not a number that can be used.")


def _integer(text: str) -> float:
    return int(text) if len(text) < 20 else _no_number(text)
