"""The worker's whole job (query, draw, set, seal, store) beside WeasyPrint alone on its HTML.

Targets: at most 1.3 times WeasyPrint, and at most 12 times as long for ten times the designs.
Times are CPU seconds, the best of a few rounds taken in turn.
"""

import gc
from collections.abc import Callable
from functools import partial
from time import process_time

import yaml
from django.conf import settings

from benchmarks.scratch import scratch_site

ROUNDS = 2


def seconds(work: Callable[[], object]) -> float:
    gc.collect()
    start = process_time()
    work()
    return process_time() - start


def bare(html: str) -> None:
    from weasyprint import HTML
    from weasyprint.text.fonts import FontConfiguration

    from reviews.records.manuscripts import static_folder
    from reviews.records.printing import STATIC_ADDRESS, StaticFetcher

    source = HTML(string=html, base_url=STATIC_ADDRESS, url_fetcher=StaticFetcher(static_folder()))
    source.write_pdf(font_config=FontConfiguration())


def main() -> None:
    with scratch_site() as (_, steps):
        from reviews.records.certificates import current_certificate
        from reviews.records.jobs import make_record
        from reviews.records.manuscripts import manuscript_of
        from reviews.records.reports import report_of

        wall = yaml.safe_load((settings.EXAMPLES_DIR / "abutment-wall.yaml").read_text())

        def measure(designs: int) -> tuple[float, float, int]:
            record = report_of(steps.approve(steps.draft(*[wall] * designs)))
            signed = seconds(partial(make_record, record.pk))
            record.refresh_from_db()
            html = manuscript_of(record, current_certificate()).html
            return signed, seconds(partial(bare, html)), record.file.page_count

        measure(1)  # imports, and the first certificate
        rounds = [[measure(1), measure(10)] for _ in range(ROUNDS)]
        best = [tuple(map(min, zip(*runs, strict=True))) for runs in zip(*rounds, strict=True)]
    for designs, (signed, alone, pages) in zip((1, 10), best, strict=True):
        print(
            f"{designs:2} wall forms, {pages:3} pages: signed report {signed:5.2f} s, "
            f"WeasyPrint alone {alone:5.2f} s, ratio {signed / alone:.2f}"
        )
    print(f"ten times the designs: {best[1][0] / best[0][0]:.1f} times the time")


if __name__ == "__main__":
    main()
