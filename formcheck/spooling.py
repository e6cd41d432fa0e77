"""Answers 507 when the disk fills while a request is arriving, where waitress would hang up."""

import contextlib
import errno
import logging

from waitress.buffers import OverflowableBuffer
from waitress.channel import HTTPChannel
from waitress.parser import HTTPRequestParser
from waitress.utilities import Error

logger = logging.getLogger("formcheck.spooling")


class NoRoomError(Error):
    code = 507
    reason = "Insufficient Storage"


class Spool(OverflowableBuffer):
    """Once full, drops the rest of the body: a client reads no answer until it has sent it all."""

    full = False

    def append(self, s: bytes) -> None:
        try:
            if not self.full:
                super().append(s)
        except OSError as error:
            if error.errno not in (errno.ENOSPC, errno.EDQUOT):
                raise
            logger.error("A request was refused because the disk is full.")
            self.full = True
            with contextlib.suppress(OSError):  # closing tries the failed write again
                self.close()


class Parser(HTTPRequestParser):
    spool: Spool | None = None

    def parse_header(self, header_plus: bytes) -> None:
        super().parse_header(header_plus)
        if self.body_rcv is not None:
            self.spool = self.body_rcv.buf = Spool(self.adj.inbuf_overflow)

    def received(self, data: bytes) -> int:
        consumed = super().received(data)
        if self.completed and self.spool is not None and self.spool.full:
            self.error = NoRoomError("The server has no room for this file, and nothing was saved.")
        return consumed


class Channel(HTTPChannel):
    parser_class = Parser
