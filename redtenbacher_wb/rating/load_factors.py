"""What raises the load above the nominal one (ISO 6336-1). `load` is N per mm of face."""

import math
from statistics import fmean

import numpy as np

from redtenbacher_wb.rating.materials import HARD_STEELS, Group, Properties
from redtenbacher_wb.rating.pair import Gear, Pair

_STEEL = 206_000
#: K_v and K_Hβ grow without bound as the load falls, so DIN 3990-11 takes them at no less than this.
LEAST_LOAD = 100.0


def single_stiffness(pair: Pair) -> float:
    """c′ of one pair of teeth, in N/(mm·µm)."""
    (first, second), angle = pair.gears, pair.normal_angle
    own, mates = first.shift(angle), second.shift(angle)
    count, mates_count = pair.virtual_count(first), pair.virtual_count(second)
    flexibility = 0.04723 + (0.15551 - 0.11654 * own) / count - 0.00635 * own - 0.00193 * mates
    flexibility += 0.00529 * own**2 + 0.00182 * mates**2
    if mates_count > 0:
        flexibility += (0.25791 - 0.24188 * mates) / mates_count
    depth = fmean(each.dedendum + each.shift(angle) for each in pair.gears)
    rack = (1 + 0.5 * (1.2 - depth)) * (1 - 0.02 * (20 - math.degrees(angle)))
    blank = min(_blank_factor(each, pair.module) for each in pair.gears)
    softness = 2 / sum(_STEEL / each.material.elastic_modulus for each in pair.gears)
    return float(0.8 / flexibility * blank * rack * math.cos(pair.helix) * softness)


def mesh_stiffness(pair: Pair, single: float) -> float:
    return single * (0.75 * pair.contact_ratio + 0.25)


def _blank_factor(gear: Gear, module: float) -> float:
    rim = min(max(gear.rim / module, 1.0), 100.0)
    return 1 + math.log(min(max(gear.web, 0.2), 1.2)) / (5 * math.exp(rim / 5))


def after_running_in(pair: Pair, deviation: float, speed: float) -> float:
    """What is left of a pitch or profile deviation."""
    return deviation - fmean(_worn(each.material, deviation, speed, 1) for each in pair.gears)


def _worn(material: Properties, deviation: float, speed: float, times: int) -> float:
    """A helix runs in twice as far as a profile."""
    if material.group in HARD_STEELS:
        return times * min(0.075 * deviation, 3)
    is_iron = material.group in (Group.GRAY_IRON, Group.OTHER)
    share = 0.275 if is_iron else 160 / material.pitting_limit
    most = math.inf if speed <= 5 else 80 if speed <= 10 else 40
    return min(times * share * min(deviation, most), deviation)


def run_in_relief(pair: Pair) -> float:
    """The tip relief that running in gives."""
    return fmean((each.material.pitting_limit / 97 - 18.45) ** 2 / 18 + 1.5 for each in pair.gears)


def moving_mass(pair: Pair, gear: Gear) -> float:
    """kg per mm of face, on the line of action. A ring and a rack stand still."""
    if gear.count < 0 or gear.is_rack:
        return math.inf
    middle = pair.diameter(gear) + (gear.addendum - gear.dedendum) * pair.module
    inside = max(pair.diameter(gear) - 2 * gear.dedendum * pair.module - 2 * gear.rim, 0.0)
    density = gear.material.density * 1e-6
    return math.pi / 8 * density * (middle**4 - inside**4) / pair.base_diameter(gear) ** 2


def resonance_speed(stiffness: float, mass: float, count: float) -> float:
    """rpm of the gear with `count` teeth.

    >>> round(resonance_speed(18.632, 0.36503, 24))
    2843
    """
    return 30_000 * math.sqrt(stiffness / mass) / (math.pi * count)


def resonance_range(load: float) -> tuple[float, float, float]:
    """In shares of that speed: where resonance begins, ends, and is left behind."""
    return 0.5 + 0.35 * math.sqrt(min(load / 100, 1)), 1.15, 1.5


def dynamic_factor(
    share: float,
    errors: tuple[float, float, float],
    total_ratio: float,
    limits: tuple[float, float, float],
) -> float:
    """K_v, method B, at a share of the resonance speed. `errors` are B_p, B_f and B_k."""
    pitch, form, relief = errors
    c2, c3, c4, c6 = 0.34, 0.23, 0.9, 0.47
    if total_ratio > 2:
        c2, c3 = 0.57 / (total_ratio - 0.3), 0.096 / (total_ratio - 1.56)
        c4, c6 = (0.57 - 0.05 * total_ratio) / (total_ratio - 1.44), 0.12 / (total_ratio - 1.74)
    if share <= limits[0]:
        return 1 + share * (0.32 * pitch + c2 * form + c3 * relief)
    c7 = 0.875 + 0.125 * math.sin(math.pi * (min(max(total_ratio, 1.5), 2.5) - 2))
    within, beyond = 1 + 0.32 * pitch + c2 * form + c4 * relief, 0.47 * pitch + c6 * form + c7
    return max(float(np.interp(share, limits[1:], [within, beyond])), 1.0)


def face_load_factor(
    pair: Pair,
    load: float,
    stiffness: float,
    slopes: tuple[float, float],
    crowning: float,
    speed: float,
) -> float:
    """K_Hβ, method C, for a pinion midway between its bearings. `slopes` are the helices' deviations."""
    slender = pair.face_width / pair.halves / pair.diameter(pair.gears[0])
    bent, made = 0.023 * load * slender**2 * (1, 3)[pair.halves - 1], math.hypot(*slopes)
    bent *= 0.5 if crowning >= 0.5 * (made + bent) else 1
    made *= 0.5 if crowning >= 0.5 * made else 1
    askew = max(1.33 * bent + made, 0.005 * load, 0.5 * max(slopes))
    askew -= fmean(_worn(each.material, askew, speed, 2) for each in pair.gears)
    excess = 0.85 * stiffness * askew / (2 * load)
    return 1 + excess if excess < 1 else 2 * math.sqrt(excess)


def root_face_load_factor(pair: Pair, on_flank: float) -> float:
    """K_Fβ."""
    depth = max(each.addendum + each.dedendum for each in pair.gears) * pair.module
    width = max(pair.face_width / pair.halves / depth, 3)
    return float(on_flank ** (width**2 / (1 + width + width**2)))


def transverse_load_factor(total_ratio: float, error: float, most: float) -> float:
    """K_Hα and K_Fα, method B. `error` is the deviation over the teeth's deflection."""
    if total_ratio <= 2:
        factor = total_ratio / 2 * (0.9 + 0.4 * error)
    else:
        factor = 0.9 + 0.4 * error * math.sqrt(2 * (total_ratio - 1) / total_ratio)
    return max(min(factor, most), 1.0)
