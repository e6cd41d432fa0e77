"""Users' files are opened in a separate process, with a cap on its memory and time.

PDFium is not safe in threads, and a malformed file may crash it or never let it finish.
"""

import json
import logging
import os
import subprocess
import sys
import threading
from pathlib import Path
from typing import Any

from formcheck import limits
from reviews.records.reader import UnreadableError

logger = logging.getLogger(__name__)

PACKAGE_ROOT = Path(__file__).parents[2]
_readers = threading.BoundedSemaphore(limits.MAX_FILE_READERS)


def read(task: str, **arguments: object) -> Any:
    """Call `module.function` of the reader package, and return what it returns."""
    request = {"task": task, "arguments": arguments, "memory": limits.MAX_READER_BYTES}
    try:
        with _readers:
            finished = subprocess.run(
                [sys.executable, "-m", "reviews.records.reader"],
                input=json.dumps(request).encode(),
                capture_output=True,
                cwd=PACKAGE_ROOT,
                timeout=limits.MAX_READER_SECONDS,
                check=True,
            )
    except subprocess.TimeoutExpired as error:
        raise UnreadableError(
            f"This file took over {limits.MAX_READER_SECONDS} seconds to read. "
            "Export it again, flattened or in parts."
        ) from error
    except subprocess.CalledProcessError as error:
        logger.warning("%s failed: %s", task, error.stderr.decode(errors="replace")[-2000:])
        raise UnreadableError(
            "This file is damaged, or too complex to read. Export it again, flattened or in parts."
        ) from error
    reply = json.loads(finished.stdout)
    if "unreadable" in reply:
        raise UnreadableError(reply["unreadable"])
    if "errno" in reply:
        raise OSError(reply["errno"], os.strerror(reply["errno"]))
    return reply["answer"]
