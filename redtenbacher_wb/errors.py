"""The errors that a user can cause."""


class InputError(ValueError):
    """Input that cannot be used. The message is complete and meant for the user."""


class DesignError(InputError):
    """A parameter is missing, malformed, or asks for a part that cannot exist."""

    def __init__(self, parameter: str, cause: str, remedy: str) -> None:
        super().__init__(parameter, cause, remedy)
        self.parameter = parameter
        self.cause = cause
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.parameter}: {self.cause}. {self.remedy}."


class MissingParameterError(DesignError):
    """The part cannot be sized until this parameter, or one that replaces it, is given."""


class BuildError(RuntimeError):
    """The CAD kernel is absent, or failed on a design that was accepted."""
