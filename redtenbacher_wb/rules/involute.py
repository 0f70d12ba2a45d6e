"""Involute teeth with profile shift, after ISO 21771.

`angle` is the pressure angle in the plane of turning, and `normal` that of the cutter. A ring's
count and shift are negative.
"""

from redtenbacher_wb.rules.citation import cites, default, derived
from redtenbacher_wb.rules.figure import PI, Figure
from redtenbacher_wb.rules.functions import acos, atan, cos, inv, minimum, sin, tan
from redtenbacher_wb.rules.teeth import even_thickness


def transverse_angle(normal: Figure, helix_cosine: Figure) -> Figure:
    return normal if helix_cosine == 1 else atan(tan(normal) / helix_cosine)


@cites(default, "all that clearance and cutter allow")
def fitting_root_radius(clearance: Figure, normal: Figure, largest: Figure) -> Figure:
    return minimum(clearance / (1 - sin(normal)), 0.98 * largest)


@cites(derived, "at which the cutter's two corners meet")
def largest_root_radius(normal: Figure, depth: Figure) -> Figure:
    """Both it and the cutter's depth are in modules.

    >>> round(largest_root_radius(20, 1.25), 4)
    0.4719
    """
    return (PI / 4 - depth * tan(normal)) * cos(normal) / (1 - sin(normal))


def deepest_cut(normal: Figure, corner: float) -> Figure:
    """In modules: the depth at which a cutter still has room for corners of that radius."""
    return (PI / 4 - corner * (1 - sin(normal)) / cos(normal)) / tan(normal)


def slack_backlash(distance: Figure, working: Figure, tight: Figure) -> Figure:
    """`tight` is the working pressure angle at which the teeth would have no such play.

    >>> round(slack_backlash(60.3, 20.7690, 20), 4)
    0.2235
    """
    return 2 * distance * (inv(working) - inv(tight))


def thickness(module: Figure, play: Figure, shift: Figure, normal: Figure) -> Figure:
    """On the pitch circle, square to the tooth."""
    return even_thickness(module, play) + 2 * shift * module * tan(normal)


def working_involute(angle: Figure, normal: Figure, shifts: Figure, teeth: Figure) -> Figure:
    """inv α′ of a pair that meshes without play, from the sums of its shifts and teeth.

    >>> round(working_involute(20, 20, 0.96, 36), 6)
    0.034316
    """
    return inv(angle) + 2 * tan(normal) * shifts / teeth


def shift_sum(angle: Figure, normal: Figure, working: Figure, teeth: Figure) -> Figure:
    """The two profile shifts together that give a working pressure angle.

    >>> round(shift_sum(20, 20, 26.0886, 36), 4)
    0.96
    """
    return (inv(working) - inv(angle)) * teeth / (2 * tan(normal))


def tip_land(tip: Figure, base: Figure, half_tooth: Figure, angle: Figure, sense: int) -> Figure:
    """From the tip and base diameters. `half_tooth` is the thickness over the pitch diameter."""
    return tip * (half_tooth + sense * (inv(angle) - inv(acos(base / tip))))
