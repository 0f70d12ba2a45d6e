"""The factors of the root stress, and of its limit (ISO 6336-3). Lengths are in normal modules."""

import cmath
import math
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.geometry.involute import Involute
from redtenbacher_wb.geometry.pitch_line import PitchLine
from redtenbacher_wb.geometry.plane import Arc
from redtenbacher_wb.geometry.tooth import ToothError, finish
from redtenbacher_wb.rating.flank import FLAT, Curve
from redtenbacher_wb.rating.materials import Group, Properties
from redtenbacher_wb.rating.pair import Gear, Pair, inv

_TOUGH: Curve = (1e4, 2.5), (3e6, 1.0), (1e10, 0.85)
_BRITTLE: Curve = (1e3, 1.6), (3e6, 1.0), (1e10, 0.85)
_CURVES: dict[Group, Curve] = {
    Group.SURFACE_HARDENED: ((1e3, 2.5), (3e6, 1.0), (1e10, 0.85)),
    Group.GRAY_IRON: _BRITTLE,
    Group.NITRIDED: _BRITTLE,
    Group.OTHER: FLAT,
    Group.PLASTIC: FLAT,
}
#: By yield strength, in mm: how deep a steel's surface slips.
_SLIP_LAYERS = (300, 400, 500, 600, 800, 1000), (0.0833, 0.0445, 0.0281, 0.0194, 0.0064, 0.0014)
#: The shaper cutter that the 2006 edition's ring is taken to be cut with.
_CUTTER_TEETH = 36


class Section(NamedTuple):
    """The critical one: its chord, its fillet's radius, and its distance from the gear's axis."""

    chord: float
    fillet: float
    level: float


class RootShape(NamedTuple):
    form_factor: float
    notch_factor: float
    #: q_s, which must lie between 1 and 8.
    sharpness: float
    exponent: float


def life_curve(material: Properties) -> Curve:
    return _CURVES.get(material.group, _TOUGH)


@lru_cache(maxsize=8)
def root_shape(pair: Pair, gear: Gear, contact_ratio: float, *, of_2006: bool = False) -> RootShape:
    """Y_F and Y_S where the tooth bears alone in a mesh of this virtual contact ratio; with 1, at its tip."""
    count, angle = pair.virtual_count(gear), pair.normal_angle
    base, sense = count * math.cos(angle), math.copysign(1, count)
    rolled = math.sqrt(max((count + 2 * gear.addendum) ** 2 - base**2, 0)) / 2
    loaded = (
        sense
        * 2
        * math.hypot(rolled - sense * math.pi * math.cos(angle) * (contact_ratio - 1), base / 2)
    )
    slope = math.acos(base / loaded)
    half = gear.thickness / count + inv(angle) - inv(slope)
    crossing = (math.cos(half) - math.sin(half) * math.tan(slope - half)) * loaded / 2
    is_drawn = count < 0 and not of_2006
    chord, fillet, level = (_drawn_section if is_drawn else _cut_section)(gear, count, angle)
    arm, sharpness = max(crossing - level, 0.05), chord / (2 * max(fillet, 1e-9))
    form = 6 * arm * math.cos(slope - half) / (chord**2 * math.cos(angle))
    exponent = 1 / (1.21 + 2.3 * arm / chord)
    notch = (1.2 + 0.13 * chord / arm) * abs(sharpness) ** exponent
    return RootShape(form, notch, sharpness, exponent)


def notch_within_range(shape: RootShape) -> float:
    """Y_S, for a plastic: a fillet outside the range counts as one at its end."""
    held = min(max(shape.sharpness, 1), 8)
    return float(shape.notch_factor * (held / abs(shape.sharpness)) ** shape.exponent)


def _cut_section(gear: Gear, count: float, angle: float) -> Section:
    """At the 30° tangent to what a rack leaves; on a ring at the 60° one, with a substitute rack."""
    shift, corner, tangent = gear.shift(angle), gear.corner, math.pi / 3
    depth = gear.dedendum + shift
    if count < 0:
        tangent = math.pi / 6
        corner += max(depth - corner, 0) ** 1.95 / (3.156 * 1.036**_CUTTER_TEETH)
    land = math.pi / 4 - depth * math.tan(angle) - (1 - math.sin(angle)) * corner / math.cos(angle)
    height, turn = corner - gear.dedendum, math.pi / 6
    for _ in range(30):
        turn = 2 * height / count * math.tan(turn) - 2 / count * (math.pi / 2 - land) + tangent
    reach = height / math.cos(turn) - corner
    bend = math.cos(turn) * (abs(count) * math.cos(turn) ** 2 - 2 * height)
    return Section(
        count * math.sin(tangent - turn) + 2 * math.sin(tangent) * reach,
        corner + 2 * height**2 / bend,
        (count * math.cos(tangent - turn) + 2 * math.cos(tangent) * reach) / 2,
    )


def _drawn_section(gear: Gear, count: float, angle: float) -> Section:
    """At the 60° tangent to a ring's round fillet."""
    pitch = PitchLine(count / 2)
    flank = Involute(pitch, angle, gear.thickness).segment(-gear.dedendum, 0.0)
    try:
        fillet = finish(pitch, math.pi, [flank], gear.corner).flank[0]
    except ToothError:
        # A fillet that just fits the real space may be too large for the virtual one.
        if gear.corner > 0.01:
            return _drawn_section(replace(gear, corner=0.9 * gear.corner), count, angle)
        fillet = flank
    if not isinstance(fillet, Arc):
        return Section(2 * abs(flank.start.imag), 0.0, count / 2 + flank.start.real)
    point = fillet.center + cmath.rect(fillet.radius, math.radians(150))
    return Section(2 * abs(point.imag), fillet.radius, count / 2 + point.real)


def overlap_factor(pair: Pair) -> float:
    """f_ε, which the 2019 edition puts on Y_F."""
    overlap, ratio = pair.full_overlap, pair.virtual_ratio
    return math.sqrt((1 - overlap) / (1 if ratio < 2 else 2) + overlap / ratio)


def helix_factor(pair: Pair, *, of_2006: bool) -> float:
    """Y_β."""
    factor = 1 - pair.full_overlap * math.degrees(pair.helix) / 120
    return factor if of_2006 else factor / math.cos(pair.helix) ** 3


def rim_factor(gear: Gear, module: float) -> float | None:
    """Y_B; None for a rim that is too thin to rate."""
    if gear.count < 0:
        share, least, full, slope, limit = gear.rim / module, 1.75, 3.5, 1.15, 8.324
    else:
        share = gear.rim / module / (gear.addendum + gear.dedendum)
        least, full, slope, limit = 0.5, 1.2, 1.6, 2.242
    return None if share < least else 1.0 if share >= full else slope * math.log(limit / share)


def surface_factor(
    material: Properties, sharpness: float, roughness: float, module: float
) -> float:
    """Y_δrelT Y_RrelT Y_X: the root's notch, roughness and size, against the test gear's.

    >>> from redtenbacher_wb.rating.materials import MATERIALS
    >>> round(surface_factor(MATERIALS["case-hardened-steel"], 2.62, 20, 14), 3)
    0.872
    """
    group, rough = material.group, min(max(roughness, 1), 40) + 1
    if group in (Group.OTHER, Group.PLASTIC):
        return 1.0
    layers = {Group.SURFACE_HARDENED: 0.003, Group.NITRIDED: 0.1005, Group.GRAY_IRON: 0.3124}
    layer = layers.get(group) or float(np.interp(material.yield_strength, *_SLIP_LAYERS))
    notch = (1 + math.sqrt(0.2 * layer * (1 + 2 * sharpness))) / (1 + math.sqrt(1.2 * layer))
    finish_factor, size = 1.674 - 0.529 * rough**0.1, max(1.03 - 0.006 * module, 0.85)
    if group is Group.NORMALIZED:
        finish_factor = 5.306 - 4.203 * rough**0.01
    if group in (Group.GRAY_IRON, Group.NITRIDED):
        finish_factor = 4.299 - 3.259 * rough**0.0058
    if group in layers:
        size = (
            max(1.075 - 0.015 * module, 0.7)
            if group is Group.GRAY_IRON
            else max(1.05 - 0.01 * module, 0.8)
        )
    return float(notch * finish_factor * min(size, 1))
