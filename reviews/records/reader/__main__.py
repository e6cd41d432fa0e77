"""Runs the one task named on standard input, and prints its answer as JSON."""

import contextlib
import importlib
import json
import sys

from reviews.records.reader import UnreadableError


def cap_memory(limit: int) -> None:
    if sys.platform != "win32":
        import resource

        # macOS refuses the call, as does a host whose own limit is already lower.
        with contextlib.suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (limit, limit))


def main() -> None:
    request = json.load(sys.stdin)
    cap_memory(request["memory"])
    module, name = request["task"].split(".")
    task = getattr(importlib.import_module(f"{__package__}.{module}"), name)
    try:
        reply = {"answer": task(**request["arguments"])}
    except UnreadableError as error:
        reply = {"unreadable": str(error)}
    except OSError as error:
        if error.errno is None:
            raise
        reply = {"errno": error.errno}
    json.dump(reply, sys.stdout)


if __name__ == "__main__":
    main()
