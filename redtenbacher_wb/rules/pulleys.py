"""Pulleys, and the hub, key and arms of every wheel: Redtenbacher, Resultate (1848), §80-82."""

import math

from redtenbacher_wb.rules.citation import Origin, cites

#: Radius of the larger wheel over its shaft's diameter; §81b allows 6 to 7, or 8 to 12 if steep.
RADIUS_RATIO = 6.0
SEAT_RATIO = 1.35


@cites(Origin.PRINTED, "Redtenbacher 1848, §81b", "{radius_ratio} × {shaft}")
def radius(shaft: float, radius_ratio: float = RADIUS_RATIO) -> float:
    """Radius of the larger pulley of a drive.

    >>> radius(60)
    360.0
    """
    return radius_ratio * shaft


@cites(Origin.PRINTED, "Redtenbacher 1848, §81c", "10.5 × {shaft}² / {radius}")
def belt_width(shaft: float, radius: float) -> float:
    """Width of the leather belt that takes the shaft's whole power. Tabled for R/d of 4 to 12.

    >>> belt_width(80, 560)
    120.0
    """
    return 10.5 * shaft**2 / radius


@cites(Origin.PRINTED, "Redtenbacher 1848, §81c", "1.25 × {belt_width}")
def face_width(belt_width: float) -> float:
    """Width of the pulley, and length of its hub.

    >>> face_width(120)
    150.0
    """
    return 1.25 * belt_width


@cites(Origin.PRINTED, "Redtenbacher 1848, §81d", "1.35 × {shaft}")
def seat_diameter(shaft: float) -> float:
    """The boss forged on the shaft for the wheel to sit on, and so the wheel's bore.

    >>> seat_diameter(80)
    108.0
    """
    return SEAT_RATIO * shaft


@cites(Origin.PRINTED, "Redtenbacher 1848, §81d", "5 + {shaft} / 3")
def hub_wall(shaft: float) -> float:
    """Metal around the bore. The constant is half a centimetre, so this rule needs mm.

    >>> hub_wall(60)
    25.0
    """
    return 5 + shaft / 3


@cites(Origin.PRINTED, "Redtenbacher 1848, §81d", "0.9 × {hub_wall}")
def key_width(hub_wall: float) -> float:
    """Width of the key.

    >>> key_width(25)
    22.5
    """
    return 0.9 * hub_wall


@cites(Origin.PRINTED, "Redtenbacher 1848, §81d", "{key_width} / 2")
def key_height(key_width: float) -> float:
    """Radial thickness of the key.

    >>> key_height(28.5)
    14.25
    """
    return key_width / 2


@cites(Origin.PRINTED, "Redtenbacher 1848, §81e", "{radius} / {shaft}, rounded")
def arm_count(shaft: float, radius: float) -> int:
    """Number of arms.

    >>> arm_count(50, 180)
    4
    """
    return math.floor(radius / shaft + 0.5)


@cites(Origin.PRINTED, "Redtenbacher 1848, §81e", "1.7 × {shaft} / ∛{arms}")
def arm_width(shaft: float, arms: int) -> float:
    """Major axis of an arm's ellipse, measured at the wheel's axis. Tabled for 3 to 12 arms.

    >>> round(arm_width(50, arms=4), 1)
    53.5
    """
    return 1.7 * shaft / math.cbrt(arms)


@cites(Origin.PRINTED, "Redtenbacher 1848, §81e", "{arm_width} / 2")
def arm_thickness(arm_width: float) -> float:
    """Minor axis of an arm's ellipse, along the shaft.

    >>> arm_thickness(51.6)
    25.8
    """
    return arm_width / 2
