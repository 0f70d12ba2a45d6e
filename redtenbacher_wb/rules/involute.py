"""Involute pairs with profile shift, after ISO 21771. Angles are radians in the plane of turning."""

import math


def involute(angle: float) -> float:
    """inv α = tan α − α.

    >>> round(involute(math.radians(20)), 6)
    0.014904
    """
    return math.tan(angle) - angle


def inverse_involute(value: float) -> float:
    """The angle whose involute is `value`, which must be positive.

    >>> round(math.degrees(inverse_involute(0.014904384)), 5)
    20.0
    """
    # This start lies above the root, from where Newton's method descends steadily.
    angle = math.atan(value + math.cbrt(3 * value))
    for _ in range(40):
        step = (involute(angle) - value) / math.tan(angle) ** 2
        angle -= step
        if abs(step) < 1e-15:
            break
    return angle


def working_involute(pressure_angle: float, shift_sum: float, tooth_sum: float) -> float:
    """inv α′ of a pair that meshes without play; it has no mesh if this is not positive.

    >>> round(working_involute(math.radians(20), 0.96, 36), 6)
    0.034316
    """
    return involute(pressure_angle) + 2 * math.tan(pressure_angle) * shift_sum / tooth_sum


def shift_sum(pressure_angle: float, working_angle: float, tooth_sum: float) -> float:
    """The two profile shifts together that give a working pressure angle.

    >>> round(shift_sum(math.radians(20), math.radians(26.0886), 36), 4)
    0.96
    """
    rise = involute(working_angle) - involute(pressure_angle)
    return rise * tooth_sum / (2 * math.tan(pressure_angle))
