"""Secrets kept as files that only their owner can read."""

import os
import tempfile
from pathlib import Path


def keep_key(path: Path, candidate: bytes) -> bytes:
    """Return the key at `path`, storing `candidate` there first if there is none.

    Linking a finished file into place means that racing processes agree on one whole key.
    """
    if not path.exists():
        path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
        handle, draft = tempfile.mkstemp(dir=path.parent)
        try:
            with os.fdopen(handle, "wb") as file:
                file.write(candidate)
                file.flush()
                os.fsync(handle)
            os.link(draft, path)
        except FileExistsError:
            pass
        finally:
            Path(draft).unlink()
    return path.read_bytes()
