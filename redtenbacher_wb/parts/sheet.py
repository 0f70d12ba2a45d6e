"""What sizing a part yields: its calculation sheet and its members."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Protocol

from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.rules.citation import Origin
from redtenbacher_wb.units import Unit


@dataclass(frozen=True)
class Entry:
    """One line of the sheet."""

    value: float | bool | str
    unit: Unit
    origin: Origin
    formula: str = ""
    source: str = ""


@dataclass
class Sheet:
    entries: dict[str, Entry] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)


class Toothed(Protocol):
    def flanks(self) -> Flanks:
        """One tooth, for the mesh check."""


@dataclass(frozen=True)
class Member:
    """One solid of a part.

    Per turn of the first member it makes `turns`, right-handed about its axis, or moves by `travel`
    along its own X. It meshes with its `mates`. Teeth that only approximate are allowed
    `transmission_error`, as a share of their pitch.
    """

    build: Callable[[Kernel], Shape]
    pose: Pose = Pose()
    turns: float = 1.0
    travel: float = 0.0
    toothing: Toothed | None = None
    mates: tuple[str, ...] = ()
    transmission_error: float | None = None
