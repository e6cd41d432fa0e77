"""Opens users' files in a process of its own, without Django. `isolation.read` starts it."""


class UnreadableError(Exception):
    """The file cannot be used. The message is written for the person who sent it."""
