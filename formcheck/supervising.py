"""Keeps other processes running for as long as this one does: a worker, or more web servers."""

import contextlib
import logging
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from django.conf import settings

logger = logging.getLogger("formcheck.supervising")
RESTART_SECONDS = 3
GRACE_SECONDS = 6


@dataclass(frozen=True)
class Child:
    name: str
    command: Sequence[str]
    descriptors: Sequence[int] = ()


def own_command(name: str, *arguments: str) -> list[str]:
    return [sys.executable, "-m", "formcheck", name, "--until-input-closes", *arguments]


WORKER = Child("worker", own_command("worker", "--skip-checks"))


@contextlib.contextmanager
def supervised(*children: Child) -> Iterator[None]:
    stopping = threading.Event()
    threads = [
        threading.Thread(target=keep_running, args=[child, stopping], daemon=True)
        for child in children
    ]
    for thread in threads:
        thread.start()
    try:
        yield
    finally:
        stopping.set()
        for thread in threads:
            thread.join()


def keep_running(child: Child, stopping: threading.Event) -> None:
    while not stopping.is_set():
        process = start(child)
        while process.poll() is None and not stopping.wait(0.5):
            pass
        stop(process)
        if not stopping.is_set():
            status = process.returncode
            logger.error("A %s exited with status %s. Starting another.", child.name, status)
            stopping.wait(RESTART_SECONDS)


def start(child: Child) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        child.command,
        stdin=subprocess.PIPE,  # closes however this process ends, so a kill leaves no child
        pass_fds=child.descriptors,
        cwd=Path(__file__).parents[1],  # a checkout is importable only from its own folder
        env=os.environ | {"FORMCHECK_DATA": str(settings.DATA_DIR)},
        process_group=0,  # not a new session: Linux weighs priorities only within one
    )


def stop(process: subprocess.Popen[bytes]) -> None:
    """A job that outlasts the grace period is cut off, and runs again after the next start."""
    with contextlib.suppress(subprocess.TimeoutExpired):
        process.communicate(timeout=GRACE_SECONDS)
    if sys.platform == "win32":
        process.kill()
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def when_input_closes(action: Callable[[], None]) -> None:
    """How a child learns that its supervisor has stopped or died."""

    def watch() -> None:
        while os.read(sys.stdin.fileno(), 1024):
            pass
        action()

    threading.Thread(target=watch, daemon=True).start()
