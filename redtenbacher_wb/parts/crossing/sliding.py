"""What it costs that the teeth of skew shafts slide along each other."""

import math

from redtenbacher_wb.parts.parameters import Number
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import skew
from redtenbacher_wb.rules.citation import default, derived, worked
from redtenbacher_wb.units import PLAIN, VELOCITY

FRICTION = Number(PLAIN, 0, 0.5, "Duty", "Coefficient of friction between the teeth")


def size_friction(sizing: Sizing) -> float:
    return sizing.choose("friction", default(0.1, "greased iron or steel"))


def record_sliding(
    sizing: Sizing, helices: tuple[float, float], pressure_angle: float, diameter: float
) -> tuple[float, float]:
    """The driver's helix and pitch diameter come first. Returns the efficiency each way."""
    friction = size_friction(sizing)
    per_rpm = worked(skew.sliding_speed, math.pi * diameter / 60_000, sum(helices), helices[1])
    if (speed := sizing.given("speed")) is not None:
        sizing.record(
            "sliding_speed",
            worked(
                skew.sliding_speed, math.pi * diameter * speed / 60_000, sum(helices), helices[1]
            ),
            VELOCITY,
        )
    sizing.record(
        "sliding_per_turn",
        derived(
            60_000 * per_rpm.value,
            "π × {} × sin {}° / cos {}°, of the driver",
            diameter,
            sum(helices),
            helices[1],
        ),
    )
    forward = sizing.record(
        "forward_efficiency", worked(skew.efficiency, *helices, pressure_angle, friction), PLAIN
    )
    reverse = worked(skew.efficiency, helices[1], helices[0], pressure_angle, friction)
    return forward, sizing.record("reverse_efficiency", reverse, PLAIN)
