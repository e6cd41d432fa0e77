"""Opens and prints PDFs in a process of its own, without Django. `isolation.read` starts it."""

UNREADABLE_SIGNATURE = {"signer": "", "issuer": "", "signed_at": None, "state": "unreadable"}


class UnreadableError(Exception):
    """The file cannot be used. The message is written for the person who sent it."""
