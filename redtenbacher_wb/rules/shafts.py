"""Shafts in torsion."""

import math

from redtenbacher_wb.rules.citation import Origin, cites
from redtenbacher_wb.units import METRIC_HORSEPOWER


@cites(Origin.DERIVED, "", "9549.3 × {power} / {speed}")
def torque(power: float, speed: float) -> float:
    """Torque in N·m from kW and rpm.

    >>> round(torque(1, 1000), 3)
    9.549
    """
    return 30_000 * power / (math.pi * speed)


#: MPa. The book's d = 16 ∛(PS / rpm) cm, read as a shear stress in wrought iron.
BOOK_STRESS = 16_000 * torque(METRIC_HORSEPOWER, 1) / (math.pi * 160**3)


@cites(Origin.DERIVED, "Redtenbacher 1848, §82", "∛(16000 × {torque} / (π × {stress}))")
def shaft_diameter(torque: float, stress: float = BOOK_STRESS) -> float:
    """The shaft that carries `torque` N·m at a shear stress of `stress` MPa.

    At the book's stress this is d = 16 ∛(PS / rpm) cm, which its three examples fix.

    >>> round(shaft_diameter(torque(10 * METRIC_HORSEPOWER, 80)), 6)
    80.0
    """
    return math.cbrt(16_000 * torque / (math.pi * stress))
