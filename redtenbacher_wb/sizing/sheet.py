"""A part's calculation sheet."""

import math
import re
from collections.abc import Callable
from dataclasses import dataclass, field

from redtenbacher_wb.rules.figure import Figure, Origin
from redtenbacher_wb.sizing.account import account
from redtenbacher_wb.units import (
    ANGLE,
    AREA,
    DENSITY,
    FORCE,
    HOURS,
    LENGTH,
    MASS,
    PER_INCH,
    PLAIN,
    POWER,
    SPEED,
    STRESS,
    TEMPERATURE,
    TORQUE,
    VELOCITY,
    Unit,
)

_WORDS = {
    ANGLE: "angle",
    AREA: "area",
    DENSITY: "density",
    FORCE: "force load pull tension",
    MASS: "mass",
    PLAIN: "count cycles efficiency factor grip growth quotient ratio safety scale shift teeth",
    HOURS: "life",
    POWER: "heat",
    PER_INCH: "diametral",
    STRESS: "modulus pressure strength stress",
    TEMPERATURE: "temperature",
    TORQUE: "torque",
    VELOCITY: "speed",
}
_UNITS = {word: unit for unit, words in _WORDS.items() for word in words.split()}


def unit_of(result: str) -> Unit:
    """A result's name ends in what it measures, but for a few qualifiers. Any other is a length.

    >>> unit_of("lead_angle").symbol, unit_of("heat_limit").symbol, unit_of("load_pin_length").symbol
    ('°', 'kW', 'mm')
    """
    if re.fullmatch(r"(shaft\d|output)_speed", result):
        return SPEED
    measure = re.sub(
        "_(estimate|limit|sum|in_mesh|(?<=ratio_)error|with_.*|(?<=diametral_)pitch)$", "", result
    )
    return _UNITS.get(measure.rpartition("_")[2], LENGTH)


def _no_line(name: str) -> None:
    return None


@dataclass(frozen=True)
class Entry:
    """One line of the sheet. A number has its `figure`, whose operands have lines of their own."""

    value: float | bool | str
    unit: Unit
    origin: Origin
    remark: str = ""
    source: str = ""
    figure: Figure | None = field(default=None, compare=False, repr=False)
    #: Not the lines themselves, which `dataclasses.asdict` would follow in circles.
    line_named: Callable[[str], "Entry | None"] = field(default=_no_line, compare=False, repr=False)

    @property
    def formula(self) -> str:
        """How it was reached, in names and in metric numbers, and then any remark."""
        return self.how(inch=False)

    def how(self, *, inch: bool) -> str:
        return ", ".join(filter(None, (self.working(inch=inch), self.remark)))

    def working(self, *, inch: bool) -> str:
        return "" if self.figure is None else account(self.figure, self._line_of, inch=inch)

    def _line_of(self, operand: Figure) -> str:
        """Empty for a first try, whose line was later given another value."""
        for name in (operand.name, f"given_{operand.name}"):
            held = line.figure if (line := self.line_named(name)) else None
            if (
                held is not None
                and held is not self.figure
                and math.isclose(held, operand, abs_tol=1e-12)
            ):
                return name
        return ""


@dataclass
class Sheet:
    entries: dict[str, Entry] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    #: The inputs that the rules looked at, given or not: those that apply to this part.
    consulted: set[str] = field(default_factory=set)
    #: The inputs that may keep a set from running, and why it then does not.
    doubted: list[str] = field(default_factory=list)
    faults: list[str] = field(default_factory=list)
    #: The inputs of the hubs that may stand in a mate's way.
    wide_hubs: list[str] = field(default_factory=list)
    #: Whether only the check can tell it, as for generated teeth.
    lacks_contact_ratio: bool = False
    #: Values that would then be tried first, as they keep the ratio and the size.
    cures: dict[str, float] = field(default_factory=dict)
    #: By safety, the torque that it allows over the duty's.
    margins: dict[str, float] = field(default_factory=dict)
    #: What could not be rated, and whether that is so at any size.
    unrated: dict[str, bool] = field(default_factory=dict)
