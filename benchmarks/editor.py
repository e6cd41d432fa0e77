"""The server's time for a live preview and for a save, over every worked example.

Each request passes through the whole middleware stack to SQLite on disk, in this process, so no
network time is counted. The target is 95% under 100 ms. Advice is asked for separately, once the
typing pauses, and is shown for scale.
"""

import statistics
import time
from collections import defaultdict
from collections.abc import Mapping

from benchmarks.scratch import scratch_site

ROUNDS = 5


class Editor:
    """A signed-in contractor, whose requests are timed."""

    def __init__(self, contractor: object) -> None:
        from django.test import Client

        self.client = Client(SERVER_NAME="localhost")
        self.client.force_login(contractor)
        self.times: dict[str, list[tuple[float, float, str]]] = defaultdict(list)

    def work_on(self, name: str, design_id: int, rounds: int) -> None:
        from django.urls import reverse

        from tests.calcs.editor.forms import fields_in

        page, preview = reverse("designs:edit", args=[design_id]), reverse("designs:preview")
        for turn in range(rounds):
            form = fields_in(self.client.get(page).text) | {"design.title": f"{name} {turn}"}
            self._post("preview, typing", name, preview, form, 200)
            self._post("preview, redrawn", name, preview, form | {"change": "redraw title"}, 200)
            self._post("save", name, page, form | {"save": "here"}, 302)
            self._post("advice", name, reverse("designs:advice"), form, 200)

    def _post(self, what: str, name: str, url: str, form: Mapping[str, str], status: int) -> None:
        from django.utils.http import urlencode

        body = urlencode(form)
        start, start_cpu = time.perf_counter(), time.thread_time()
        response = self.client.post(url, body, "application/x-www-form-urlencoded")
        self.times[what].append((time.perf_counter() - start, time.thread_time() - start_cpu, name))
        if response.status_code != status:
            raise SystemExit(f"{what} of {name} answered {response.status_code}")
        self.client.cookies.pop("messages", None)  # a browser would have shown them by now


def main() -> None:
    with scratch_site() as (_, steps):
        from calcs.editor.starters import examples

        editor = Editor(steps.contractor)
        ids = {name: steps.draft(each).designs.get().pk for name, each in examples().items()}
        for rounds in (1, ROUNDS):  # the first pass loads templates and the catalog
            editor.times.clear()
            for name, design_id in ids.items():
                editor.work_on(name, design_id, rounds)
    print(f"{len(ids)} designs, {ROUNDS} requests of each sort on each; milliseconds")
    print(f"{'':17} {'median':>7} {'95%':>7} {'95% CPU':>8}  most CPU")
    for what, times in editor.times.items():
        clock, cpu = ([1000 * each[column] for each in times] for column in (0, 1))
        most, most_cpu = (statistics.quantiles(each, n=20)[-1] for each in (clock, cpu))
        slowest = max(times, key=lambda each: each[1])[2]
        print(f"{what:17} {statistics.median(clock):7.1f} {most:7.1f} {most_cpu:8.1f}  {slowest}")


if __name__ == "__main__":
    main()
