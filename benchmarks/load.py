"""Fifty people at work for a minute on one `manage.py serve`, with the demo's data, on loopback.

Each has a session and a connection, and pauses between requests. Contractors also type in the
editor, save and comment; the worker makes the demo's reports meanwhile. The target is no errors,
and 95% under 300 ms. The last line is `p95 N`, in milliseconds.
"""

import argparse
import random
import statistics
import sys
import time
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from typing import TYPE_CHECKING

import requests

from benchmarks.scratch import scratch_folder
from tests.instances import Instance, free_port, loopback_session

if TYPE_CHECKING:
    from benchmarks.load_visits import Visit, Visitor


@dataclass(frozen=True)
class Timing:
    page: str
    seconds: float
    error: str


def session_of(visitor: "Visitor") -> requests.Session:
    session = loopback_session()
    for name, value in visitor.cookies.items():
        session.cookies.set(name, value, domain="127.0.0.1")
    return session


def ask(session: requests.Session, url: str, visit: "Visit") -> Timing:
    started, error = time.perf_counter(), ""
    try:
        answer = session.request(
            "POST" if visit.form else "GET",
            url + visit.path,
            data=visit.fields(),
            headers={"X-CSRFToken": session.cookies.get("csrftoken", "")},
            allow_redirects=False,
            timeout=60,
        )
        if answer.status_code != visit.status:
            error = f"{visit.path} answered {answer.status_code}"
    except requests.RequestException as failure:
        error = f"{visit.path}: {failure}"
    return Timing(visit.page, time.perf_counter() - started, error)


def browse(visitor: "Visitor", url: str, seconds: float, pause: float) -> list[Timing]:
    chance, timings = random.Random(visitor.number), []
    session, end = session_of(visitor), time.monotonic() + seconds
    time.sleep(chance.uniform(0, pause))
    while time.monotonic() < end:
        timings.append(ask(session, url, chance.choice(chance.choice(visitor.visits))))
        time.sleep(chance.uniform(pause / 3, 5 * pause / 3))
    return timings


def report(timings: list[Timing], seconds: float) -> None:
    by_page = defaultdict(list)
    for timing in timings:
        by_page[timing.page].append(1000 * timing.seconds)
    everything = [1000 * timing.seconds for timing in timings]
    print(f"{'Milliseconds':16}{'requests':>9}{'median':>8}{'95%':>8}{'slowest':>9}")
    for page, times in (*sorted(by_page.items()), ("all", everything)):
        most = sorted(times)[int(0.95 * len(times))]
        print(f"{page:16}{len(times):9}{statistics.median(times):8.0f}{most:8.0f}{max(times):9.0f}")
    errors = [timing.error for timing in timings if timing.error]
    print(f"{len(timings) / seconds:.1f} requests a second, {len(errors)} errors")
    if errors:
        sys.exit("\n".join(sorted(set(errors))))
    print(f"p95 {most:.0f}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--users", type=int, default=50)
    parser.add_argument("--seconds", type=float, default=60)
    parser.add_argument("--pause", type=float, default=3, help="mean seconds between requests")
    options = parser.parse_args()
    with scratch_folder() as folder:
        from benchmarks.load_visits import visitors

        people, port = visitors(options.users), free_port()
        instance = Instance(folder, FORMCHECK_DATA=str(folder))
        url = f"http://127.0.0.1:{port}"
        with instance.running("serve", "--port", str(port)) as server:
            instance.wait_until_serving(server, url)
            for visitor in people[:10]:  # loads templates and the catalog
                for visits in visitor.visits:
                    ask(session_of(visitor), url, visits[0])
            with ThreadPoolExecutor(len(people)) as pool:
                runs = [
                    pool.submit(browse, visitor, url, options.seconds, options.pause)
                    for visitor in people
                ]
        report([timing for run in runs for timing in run.result()], options.seconds)


if __name__ == "__main__":
    main()
