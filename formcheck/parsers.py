"""Reads the API's JSON bodies, within the stated limit on nesting."""

import json
from collections.abc import Mapping
from typing import IO, Any

from rest_framework.exceptions import ParseError
from rest_framework.parsers import JSONParser
from rest_framework.utils.json import strict_constant

from formcheck import limits

TOO_DEEP = f"The JSON is nested more than {limits.MAX_JSON_DEPTH} levels deep."


class BoundedJSONParser(JSONParser):
    """Also refuses a key given twice, where the last would otherwise win unnoticed."""

    def parse(
        self,
        stream: IO[Any],
        media_type: str | None = None,
        parser_context: Mapping[str, Any] | None = None,
    ) -> Any:
        try:
            data = json.load(stream, parse_constant=strict_constant, object_pairs_hook=unique_keys)
        except RecursionError:
            raise ParseError(TOO_DEEP) from None
        except ValueError as error:
            raise ParseError(f"This is not valid JSON: {error}") from None
        if is_deeper(data, limits.MAX_JSON_DEPTH):
            raise ParseError(TOO_DEEP)
        try:  # what could not be sent back must not be stored
            json.dumps(data, allow_nan=False, ensure_ascii=False).encode()
        except UnicodeError:
            raise ParseError("The JSON holds a \\u escape that is not a whole character.") from None
        except ValueError:
            raise ParseError("The JSON holds a number that is too large.") from None
        return data


def unique_keys(pairs: list[tuple[str, object]]) -> dict[str, object]:
    mapping: dict[str, object] = {}
    for key, value in pairs:
        if key in mapping:
            raise ParseError(f"The key {key[:80]!r} is given twice.")
        mapping[key] = value
    return mapping


def is_deeper(value: object, levels: int) -> bool:
    if not isinstance(value, dict | list):
        return False
    children = value.values() if isinstance(value, dict) else value
    return levels == 0 or any(is_deeper(child, levels - 1) for child in children)
