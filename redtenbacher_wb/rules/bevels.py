"""Bevel gears."""

import math

from redtenbacher_wb.rules.citation import Origin, cites

#: In modules
GLEASON_CLEARANCE = 0.188


@cites(
    Origin.PRINTED,
    "Redtenbacher 1869, §18b",
    "atan(sin {shaft_angle}° / ({ratio} + cos {shaft_angle}°))",
)
def cone_angle(shaft_angle: float, ratio: float) -> float:
    """Pitch cone of the gear that turns `ratio` times as fast as its mate.

    >>> round(cone_angle(90, 2), 3)
    26.565
    """
    between = math.radians(shaft_angle)
    return math.degrees(math.atan2(math.sin(between), ratio + math.cos(between)))


def gleason_addenda(back_cone_ratio: float, *, spiral: bool) -> tuple[float, float]:
    """The mean addendum and the wheel's, in modules.

    >>> gleason_addenda(4, spiral=False)
    (1.0, 0.655)
    """
    least, spare = (0.46, 0.39) if spiral else (0.54, 0.46)
    return round(least + spare, 2), least + spare / back_cone_ratio
