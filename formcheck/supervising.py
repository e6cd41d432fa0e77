"""Keeps a worker process running for as long as the web server does."""

import contextlib
import logging
import os
import signal
import subprocess
import sys
import threading
from collections.abc import Iterator
from pathlib import Path

from django.conf import settings

logger = logging.getLogger("formcheck.worker")
WORKER = [sys.executable, "-m", "formcheck", "worker", "--until-input-closes", "--skip-checks"]
RESTART_SECONDS = 3
GRACE_SECONDS = 5


@contextlib.contextmanager
def supervised_worker() -> Iterator[None]:
    stopping = threading.Event()
    thread = threading.Thread(target=keep_running, args=[stopping], daemon=True)
    thread.start()
    try:
        yield
    finally:
        stopping.set()
        thread.join()


def keep_running(stopping: threading.Event) -> None:
    while not stopping.is_set():
        worker = start()
        while worker.poll() is None and not stopping.wait(0.5):
            pass
        stop(worker)
        if not stopping.is_set():
            logger.error("The worker exited with status %s. Starting another.", worker.returncode)
            stopping.wait(RESTART_SECONDS)


def start() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        WORKER,
        stdin=subprocess.PIPE,  # closes however this process ends, so a kill leaves no worker
        cwd=Path(__file__).parents[1],  # a checkout is importable only from its own folder
        env=os.environ | {"FORMCHECK_DATA": str(settings.DATA_DIR)},
        start_new_session=True,
    )


def stop(worker: subprocess.Popen[bytes]) -> None:
    """A job that outlasts the grace period is cut off, and runs again after the next start."""
    with contextlib.suppress(subprocess.TimeoutExpired):
        worker.communicate(timeout=GRACE_SECONDS)
    if sys.platform == "win32":
        worker.kill()
    else:
        with contextlib.suppress(ProcessLookupError, PermissionError):
            os.killpg(worker.pid, signal.SIGKILL)
    worker.wait()
