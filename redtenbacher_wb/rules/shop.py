"""What the shop measures on involute teeth, and first estimates of their stresses.

Angles are radians. `radius`, `thickness` and `pressure_angle` are at the pitch circle in the plane
of turning, and a ring's radius is negative.
"""

import math

from redtenbacher_wb.rules.citation import Origin, cites
from redtenbacher_wb.rules.involute import inverse_involute, involute


def base_helix(pressure_angle: float, helix: float) -> float:
    """The helix angle on the base cylinder.

    >>> base_helix(0.35, 0)
    0.0
    """
    return math.atan(math.tan(helix) * math.cos(pressure_angle))


def span(
    teeth: int, spanned: int, radius: float, thickness: float, pressure_angle: float, helix: float
) -> float:
    """Between parallel anvils over `spanned` teeth.

    >>> round(span(20, 3, 10, math.pi / 2, math.radians(20), 0), 4)
    7.6604
    """
    angle = (spanned - 1) * math.tau / teeth + thickness / radius + 2 * involute(pressure_angle)
    return angle * radius * math.cos(pressure_angle) * math.cos(base_helix(pressure_angle, helix))


def pin_center_angle(
    teeth: int, pin: float, radius: float, thickness: float, pressure_angle: float, helix: float
) -> float | None:
    """The involute's pressure angle at the center of a pin or ball in a gap; None if it drops through.

    >>> round(math.degrees(pin_center_angle(20, 1.7, 10, math.pi / 2, math.radians(20), 0)), 3)
    24.135
    """
    base = 2 * radius * math.cos(pressure_angle) * math.cos(base_helix(pressure_angle, helix))
    half_gap = math.copysign(math.pi / teeth, radius) - thickness / (2 * radius)
    value = involute(pressure_angle) + pin / base - half_gap
    return inverse_involute(value) if value > 1e-6 else None


def size_at_pins(
    teeth: int, pin: float, radius: float, pressure_angle: float, at_pin: float
) -> float:
    """Over two opposite pins on a wheel, or between them in a ring.

    >>> round(size_at_pins(20, 1.7, 10, math.radians(20), math.radians(24.135)), 3)
    22.294
    """
    across = math.cos(math.pi / (2 * teeth)) if teeth % 2 else 1.0
    return abs(2 * radius * math.cos(pressure_angle) / math.cos(at_pin) * across + pin)


@cites(Origin.DERIVED, "Lewis 1892", "{force} / ({face_width} × {module} × {form_factor})")
def lewis_stress(force: float, face_width: float, module: float, form_factor: float) -> float:
    """Bending stress with the whole load on one tip, and no notch or speed factor.

    >>> lewis_stress(1000, 20, 2, 0.25)
    100.0
    """
    return force / (face_width * module * form_factor)


@cites(Origin.DERIVED, "Hertz 1882", "√({line_load} × {curvature} × {modulus} / (2π × 0.91))")
def hertz_stress(line_load: float, curvature: float, modulus: float) -> float:
    """Peak pressure between two cylinders of one material whose Poisson's ratio is 0.3.

    >>> round(hertz_stress(1, 1, 206_000), 1)  # the handbooks' elasticity factor for steel
    189.8
    """
    return math.sqrt(line_load * curvature * modulus / (math.tau * (1 - 0.3**2)))
