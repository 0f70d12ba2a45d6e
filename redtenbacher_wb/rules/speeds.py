"""How fast rims, teeth and belts may run. The books are silent; these are the trade's usual limits."""

from typing import NamedTuple

from redtenbacher_wb.rules.citation import cites, derived_from
from redtenbacher_wb.rules.figure import PI, Figure, conversion, quantity
from redtenbacher_wb.units import VELOCITY


class SpeedLimit(NamedTuple):
    """In m/s; what it holds for; and what to do past it."""

    speed: float
    subject: str
    advice: str


IRON_RIM = SpeedLimit(30, "a cast-iron rim", "it may burst; make it smaller, or of balanced steel")
LEATHER_BELT = SpeedLimit(
    25, "a leather belt", "its own mass takes its strength; use smaller pulleys"
)
ROLLER_CHAIN = SpeedLimit(
    7, "a chain that is not in oil", "give it an oil bath, or use a finer pitch"
)
ROUGH_TEETH = SpeedLimit(5, "cast, pinned or approximate teeth", "use cut involute teeth")
STRAIGHT_TEETH = SpeedLimit(
    20, "straight teeth of commercial quality", "grind them, or use a helix"
)
STRAIGHT_BEVELS = SpeedLimit(
    5, "straight bevel or crown teeth", "they will be loud; spiral bevels are not"
)
SLIDING_ON_IRON = SpeedLimit(
    2, "iron that slides on iron", "it will seize; make the wheel of bronze"
)
SLIDING_IN_OIL = SpeedLimit(10, "steel on bronze in an oil bath", "it needs oil under pressure")


def rim_speed(diameter: Figure, speed: Figure) -> Figure:
    """In m/s, from mm and rpm.

    >>> round(rim_speed(1000, 60), 4)
    3.1416
    """
    return PI * diameter * speed / conversion(60_000)


@cites(derived_from("Barth, for cut teeth"))
def barths_factor(speed: Figure) -> Figure:
    """By which the shocks of running raise a tooth's load. The constant is 1,200 ft/min.

    >>> barths_factor(6.096)
    2.0
    """
    return 1 + speed / quantity("6.096 m/s", VELOCITY)
