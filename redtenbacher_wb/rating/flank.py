"""The factors of the contact stress, and of its limit (ISO 6336-2)."""

import math

from redtenbacher_wb.rating.materials import HARD_STEELS, SOFT_STEELS, Group, Properties
from redtenbacher_wb.rating.pair import Pair

#: Cycles and life factors: the static point, the knee, and the end.
Curve = tuple[tuple[float, float], tuple[float, float], tuple[float, float]]
_TOUGH: Curve = (1e5, 1.6), (5e7, 1.0), (1e10, 0.85)
_BRITTLE: Curve = (1e5, 1.3), (2e6, 1.0), (1e10, 0.85)
FLAT: Curve = (1.0, 1.0), (2.0, 1.0), (1e10, 1.0)


def life_curve(material: Properties) -> Curve:
    if material.group in (Group.OTHER, Group.PLASTIC):
        return FLAT
    return _BRITTLE if material.group in (Group.GRAY_IRON, Group.NITRIDED) else _TOUGH


def zone_factor(pair: Pair) -> float:
    """Z_H."""
    slopes = math.cos(pair.angle) ** 2 * math.tan(pair.working_angle)
    return math.sqrt(2 * math.cos(pair.base_helix) / slopes)


def contact_ratio_factor(pair: Pair) -> float:
    """Z_ε."""
    overlap = pair.full_overlap
    return math.sqrt((4 - pair.contact_ratio) * (1 - overlap) / 3 + overlap / pair.contact_ratio)


def single_contact_factor(pair: Pair, index: int, modification: float) -> float:
    """Z_B or Z_D: from the pitch point to where this gear's flank bears alone. `modification` is f_ZCa."""
    own, mate = pair.gears[index], pair.gears[1 - index]
    if own.count < 0:
        return 1.0
    near = pair.tip_slope(own) - math.tau / own.count
    far = pair.tip_slope(mate) - (pair.contact_ratio - 1) * math.tau / mate.count
    alone = max(math.tan(pair.working_angle) / math.sqrt(max(near * far, 1e-4)), 1.0)
    return alone + pair.full_overlap * (math.sqrt(modification) - alone)


def film_factor(
    limit: float, viscosity: float, speed: float, roughness: float, radius: float
) -> float:
    """Z_L Z_v Z_R, from the pair's lower pitting limit, mean Rz and relative flank radius.

    >>> round(film_factor(1500, 320, 2.664, 6, 21.85), 3)
    0.981
    """
    oil = min(max(limit / 4375 + 0.6357, 0.83), 0.91)
    lubricant = oil + 4 * (1 - oil) / (1.2 + 134 / viscosity) ** 2
    moving = oil + 0.02 + 2 * (0.98 - oil) * math.sqrt(speed / (0.8 * speed + 32))
    exponent = min(max(0.32 - 0.0002 * limit, 0.08), 0.15)
    return float(lubricant * moving * (3 / (roughness * math.cbrt(10 / radius))) ** exponent)


def hardening_factor(
    own: Properties, mate: Properties, roughness: tuple[float, float], radius: float, film: float
) -> float:
    """Z_W, of soft steel that runs against hard. `film` is viscosity times speed."""
    if own.group not in SOFT_STEELS or mate.group not in HARD_STEELS:
        return 1.0
    rough = roughness[1] * (10 / radius) ** 0.33 * (roughness[1] / roughness[0]) ** 0.66
    rough = min(max(rough / max(film / 1500, 1e-9) ** 0.33, 3), 16)
    hardness = min(max(own.hardness, 130), 470)
    return float(max((1.2 - (hardness - 130) / 1700) * (3 / rough) ** 0.15, 1))


def life_factor(curve: Curve, cycles: float) -> tuple[float, float]:
    """And how far the other factors count: not at all at the static point, and fully from the knee.

    >>> round(life_factor(_TOUGH, 1.08e9)[0], 3)
    0.91
    """
    cycles = min(max(cycles, curve[0][0]), curve[2][0])
    is_short = cycles < curve[1][0]
    (start, high), (end, low) = curve[:2] if is_short else curve[1:]
    along = math.log(cycles / start) / math.log(end / start)
    return float(high * (low / high) ** along), along if is_short else 1.0
