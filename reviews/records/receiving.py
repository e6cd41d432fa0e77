"""Taking in a large upload, which Django writes to a temporary file before any view runs."""

import contextlib
import errno
import io
from collections.abc import Iterator
from typing import Any, NoReturn

from django.core.files.uploadedfile import UploadedFile
from django.core.files.uploadhandler import TemporaryFileUploadHandler

DISK_FULL_ERRORS = (errno.ENOSPC, errno.EDQUOT)


class _Lost(io.BytesIO):
    def __init__(self, error: OSError) -> None:
        self.error = error

    def read(self, size: int | None = None) -> NoReturn:
        raise self.error


class DiskAwareUploadHandler(TemporaryFileUploadHandler):
    """When the disk fills, frees what was written and holds the error until the file is read.

    The view can then answer beside the field, with the rest of the form as it was typed.
    """

    error: OSError | None = None

    def new_file(self, *args: Any, **kwargs: Any) -> None:
        self.error = None
        with self._holding_back():
            super().new_file(*args, **kwargs)

    def receive_data_chunk(self, raw_data: bytes, start: int) -> None:
        if self.error is None:
            with self._holding_back():
                self.file.write(raw_data)
                self.file.flush()
            if self.error:
                # Closing deletes the file, though it may also fail to flush again.
                with contextlib.suppress(OSError):
                    self.file.close()

    def file_complete(self, file_size: int) -> "UploadedFile[Any] | None":
        if self.error is None:
            return super().file_complete(file_size)
        return UploadedFile(_Lost(self.error), self.file_name, self.content_type, file_size)

    @contextlib.contextmanager
    def _holding_back(self) -> Iterator[None]:
        try:
            yield
        except OSError as error:
            if error.errno not in DISK_FULL_ERRORS:
                raise
            self.error = error
