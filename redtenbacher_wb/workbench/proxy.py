"""The base of every proxy."""


class Stateless:
    """Saves nothing, in the spelling of FreeCAD 0.20 and of 1.0: all state is in properties."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads
