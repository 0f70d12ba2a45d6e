"""What sizing a part yields: its calculation sheet and its members."""

from collections.abc import Callable
from dataclasses import dataclass, field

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


@dataclass(frozen=True)
class Member:
    """One solid of a part. `turns` is right-handed about its axis, per turn of the first member."""

    build: Callable[[Kernel], Shape]
    pose: Pose = Pose()
    turns: float = 1.0
