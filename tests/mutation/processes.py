"""Forks, so that each trial starts from the same warm process and can be lost without harm."""

import multiprocessing
import os
import pickle
import resource
import signal
import sys
import tempfile
import traceback
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress

MOST_MEMORY = 4 * 2**30


class CrashError(Exception):
    """The script's own work failed in a child, which says nothing about a mutant."""


def forked(work: Callable[[], object]):
    """What `work` returns in a child, or None if a signal ended it, as a time limit does."""
    return _finish(*_start(work))


def shared_out(work: Callable[[Iterator], list], items: Sequence, jobs: int) -> list:
    """Each of `jobs` children draws from the one iterator of items. Their lists are joined."""
    taken = multiprocessing.Value("i", 0)

    def draw():
        while True:
            with taken.get_lock():
                index, taken.value = taken.value, taken.value + 1
            if index >= len(items):
                return
            yield items[index]

    children = [_start(lambda: work(draw())) for _ in range(min(jobs, len(items)))]
    answers = [_finish(*child) for child in children]
    if None in answers:
        raise CrashError("A worker was killed.")
    return [each for answer in answers for each in answer]


def limit_time(usual: float) -> None:
    """Ends this process if what comes next runs away. A busy machine does not trip the limit."""
    seconds = 5 + 5 * usual
    signal.setitimer(signal.ITIMER_PROF, seconds)
    signal.setitimer(signal.ITIMER_REAL, 10 * seconds)


def limit_memory() -> None:
    with suppress(ValueError):  # macOS refuses
        resource.setrlimit(resource.RLIMIT_DATA, (MOST_MEMORY, MOST_MEMORY))


def _start(work):
    answer = tempfile.TemporaryFile()  # noqa: SIM115
    sys.stdout.flush()
    if pid := os.fork():
        return pid, answer
    try:
        try:
            pickle.dump((work(), ""), answer)
        except Exception:
            pickle.dump((None, traceback.format_exc()), answer)
        answer.flush()
        sys.stdout.flush()
    finally:
        os._exit(0)


def _finish(pid, answer):
    with answer:
        if os.WIFSIGNALED(os.waitpid(pid, 0)[1]):
            return None
        answer.seek(0)
        value, error = pickle.load(answer)
    if error:
        raise CrashError(error)
    return value
