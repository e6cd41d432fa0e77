"""The three ways in which a domain function refuses, mapped once for pages and the API."""


class RefusedError(Exception):
    """An action that was understood and not carried out. The message is shown to the user."""

    status: int


class RuleBrokenError(RefusedError):
    """The input breaks a rule. `errors` maps each field at fault to its message."""

    status = 400

    def __init__(self, errors: dict[str, str]) -> None:
        super().__init__(errors)
        self.errors = errors

    def __str__(self) -> str:
        return " ".join(self.errors.values())


class WrongRoleError(RefusedError):
    """The actor may see the thing, but may not do this to it."""

    status = 403


class WrongStateError(RefusedError):
    """The action does not apply now, often because someone else acted first."""

    status = 409
