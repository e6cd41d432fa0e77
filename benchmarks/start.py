"""Time from `scripts/start` to the first page served: python -m benchmarks.start

The first start makes the database and keys. Each later one finds them in place.
"""

import os
import socket
import statistics
import subprocess
import tempfile
import time
from http.client import HTTPConnection
from pathlib import Path

START = Path(__file__).parents[1] / "scripts" / "start"
LATER_STARTS = 5


def is_serving(port: int) -> bool:
    connection = HTTPConnection("127.0.0.1", port, timeout=120)
    try:
        connection.request("GET", "/accounts/login/")
        status = connection.getresponse().status
    except ConnectionError:
        return False
    finally:
        connection.close()
    if status != 200:
        raise SystemExit(f"The sign-in page answered {status}.")
    return True


def seconds_to_serve(data: str, *flags: str) -> float:
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    variables = os.environ | {"FORMCHECK_DATA": data, "DATABASE_URL": "", "FORMCHECK_URL": ""}
    command = [str(START), "--port", str(port), *flags]
    started = time.perf_counter()
    with subprocess.Popen(command, env=variables, stdout=subprocess.DEVNULL) as server:
        try:
            while not is_serving(port):
                if server.poll() is not None:
                    raise SystemExit("The server did not start.")
                time.sleep(0.02)
            return time.perf_counter() - started
        finally:
            server.terminate()


def main() -> None:
    slowest = 0.0
    for flags in ((), ("--demo",)):
        with tempfile.TemporaryDirectory() as data:
            first, *later = (seconds_to_serve(data, *flags) for _ in range(1 + LATER_STARTS))
        print(
            f"{' '.join(['scripts/start', *flags]):22} first {first:5.1f} s, "
            f"later: median {statistics.median(later):.1f} s, slowest {max(later):.1f} s"
        )
        slowest = max(slowest, *later)
    print(f"seconds {slowest:.1f}")


if __name__ == "__main__":
    main()
