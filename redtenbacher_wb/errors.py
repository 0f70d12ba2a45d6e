"""The errors that a user can cause."""

from collections.abc import Callable
from functools import cached_property


class InputError(ValueError):
    """Input that cannot be used. The message is complete and meant for the user."""


class DesignError(InputError):
    """A parameter is missing, malformed, or asks for a part that cannot exist."""

    def __init__(self, parameter: str, cause: str, remedy: str | Callable[[], str]) -> None:
        super().__init__(parameter, cause)
        self.parameter = parameter
        self.cause = cause
        self._remedy = remedy

    @cached_property
    def remedy(self) -> str:
        """A change that works. Finding one takes many trials, so it waits until it is asked for."""
        return self._remedy if isinstance(self._remedy, str) else self._remedy()

    def __reduce__(self) -> tuple[type, tuple[str, str, str]]:
        return type(self), (self.parameter, self.cause, self.remedy)

    def __str__(self) -> str:
        return f"{self.parameter}: {self.cause}. {self.remedy}."


class MissingParameterError(DesignError):
    """The part cannot be sized until this parameter, or one that replaces it, is given."""


class BuildError(RuntimeError):
    """The CAD kernel is absent, or failed on a design that was accepted."""


class SurplusParameterError(DesignError):
    """The parameter could change nothing, or repeats another."""
