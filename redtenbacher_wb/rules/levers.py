"""Pins and levers of wrought iron: Redtenbacher, Der Maschinenbau (1862), "Winkelhebel"."""

import math

from redtenbacher_wb.rules.citation import Origin, cites
from redtenbacher_wb.units import KILOGRAM_FORCE

_SOURCE = "Redtenbacher 1862, Winkelhebel"

#: MPa. The book's δ = 0.12 √kgf cm, read as the bending stress in a pin 1.5 δ long.
BOOK_STRESS = 24 * KILOGRAM_FORCE / (math.pi * 1.2**2)
#: Each of two pins that share a load is this much of the single pin.
SHARED_PIN = math.sqrt(0.5)


@cites(Origin.PRINTED, _SOURCE, "√(24 × {load} / (π × {stress}))")
def pin_diameter(load: float, stress: float = BOOK_STRESS) -> float:
    """An overhung pin under `load` N at `stress` MPa; at the book's stress, 0.12 √kgf cm.

    >>> round(pin_diameter(1000 * KILOGRAM_FORCE), 1)
    37.9
    """
    return math.sqrt(24 * load / (math.pi * stress))


@cites(Origin.PRINTED, _SOURCE, "1.5 × {diameter}")
def pin_length(diameter: float) -> float:
    """Bearing length of a pin or journal.

    >>> pin_length(38)
    57.0
    """
    return 1.5 * diameter


@cites(Origin.PRINTED, _SOURCE + ", eq. 1", "{load_pin} × √({load_arm} / {other_arm})")
def other_pin_diameter(load_pin: float, load_arm: float, other_arm: float) -> float:
    """The pin on the arm that balances the load.

    >>> round(other_pin_diameter(38, 1500, 500), 1)
    65.8
    """
    return load_pin * math.sqrt(load_arm / other_arm)


@cites(Origin.PRINTED, _SOURCE, "{load} × √(1 + {arm_ratio}² − 2 × {arm_ratio} × cos {angle}°)")
def pivot_load(load: float, arm_ratio: float, angle: float) -> float:
    """Resultant on the pivot; `arm_ratio` is the load's arm over the other.

    >>> pivot_load(100, 3, 180)
    400.0
    """
    turn = math.radians(angle)
    return load * math.hypot(1 - arm_ratio * math.cos(turn), arm_ratio * math.sin(turn))


@cites(
    Origin.PRINTED,
    _SOURCE + ", eq. 2",
    "{load_pin} × ⁴√(1 + {arm_ratio}² − 2 × {arm_ratio} × cos {angle}°)",
)
def pivot_diameter(load_pin: float, arm_ratio: float, angle: float) -> float:
    """A fixed pivot. The scan shows a square root; the prose and both examples have the fourth.

    >>> round(pivot_diameter(1, 5, 120), 1)
    2.4
    """
    return load_pin * math.sqrt(pivot_load(1, arm_ratio, angle))


@cites(
    Origin.PRINTED,
    _SOURCE + ", eq. 3",
    "{load_pin} × ∛(6π/16 × {depth_ratio} × {load_arm} / {load_pin} × 2/3)",
)
def arm_depth(load_pin: float, load_arm: float, depth_ratio: float) -> float:
    """Depth of both arms at the pivot; `depth_ratio` is depth over thickness, 2 to 3.

    >>> round(arm_depth(50, 1000, 2) / 50, 2)
    3.16
    """
    return load_pin * math.cbrt(6 * math.pi / 16 * depth_ratio * load_arm / load_pin * 2 / 3)


@cites(Origin.DERIVED, _SOURCE, "{journal} × ∛(1 + {span} / (1.5 × {journal}))")
def axle_diameter(journal: float, span: float) -> float:
    """An axle, `span` between its shoulders, that is bent no harder than its two journals.

    >>> round(axle_diameter(10, 105), 6)
    20.0
    """
    return journal * math.cbrt(1 + span / pin_length(journal))
