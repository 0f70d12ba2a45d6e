"""Gear wheels sized from their shaft.

Resultate (1848), §84, breaks off; the worm equations of Der Maschinenbau (1862) contain the rest.
`width_ratio` is the face width over the tooth's thickness.
"""

import math

from redtenbacher_wb.rules.citation import Origin, cites

WIDTH_RATIO = 6.0
PITCH_PER_THICKNESS = 2.1
#: In modules: what is left under two addenda of a tooth that is 1.5 times as long as it is thick.
CAST_CLEARANCE = 1.5 * math.pi / PITCH_PER_THICKNESS - 2
_SOURCE = "Redtenbacher 1862, worm drives"


@cites(Origin.DERIVED, _SOURCE, "1.33 × {shaft} × √({width_ratio} × {shaft} / {radius})")
def face_width(shaft: float, radius: float, width_ratio: float = WIDTH_RATIO) -> float:
    """Face width at which the teeth are stressed as the shaft is.

    >>> round(face_width(80, 480), 6)
    106.4
    """
    return 1.33 * shaft * math.sqrt(width_ratio * shaft / radius)


@cites(Origin.DERIVED, _SOURCE, "2.25 × {radius_ratio}^1.5 × √{width_ratio}")
def tooth_count(radius_ratio: float, width_ratio: float = WIDTH_RATIO) -> float:
    """Teeth, not yet rounded, on a wheel whose pitch radius is `radius_ratio` shafts.

    >>> round(tooth_count(6), 6)
    81.0
    """
    return 2.25 * radius_ratio * math.sqrt(radius_ratio * width_ratio)


@cites(Origin.DERIVED, _SOURCE, "({teeth} / (2.25 × √{width_ratio}))^(2/3)")
def radius_ratio(teeth: float, width_ratio: float = WIDTH_RATIO) -> float:
    """The inverse of `tooth_count`.

    >>> round(radius_ratio(81), 6)
    6.0
    """
    return math.cbrt(teeth / (2.25 * math.sqrt(width_ratio))) ** 2


@cites(Origin.DERIVED, _SOURCE, "{width_ratio} × π × {module} / 2.1")
def face_width_for_module(module: float, width_ratio: float = WIDTH_RATIO) -> float:
    """Face width in the book's proportion to the tooth, whose thickness is the pitch over 2.1.

    >>> round(face_width_for_module(2), 2)
    17.95
    """
    return width_ratio * math.pi * module / PITCH_PER_THICKNESS


def least_face_width(shaft: float, radius: float, module: float) -> float:
    """Face width at which teeth of a given module are as strong as the shaft.

    The rule fixes the product of width and thickness, whatever their ratio.

    >>> round(least_face_width(80, 480, module=960 / 81), 1)
    106.4
    """
    return face_width(shaft, radius, 1) ** 2 / face_width_for_module(module, 1)


@cites(Origin.DERIVED, _SOURCE, "π × {module} / 21")
def cast_backlash(module: float) -> float:
    """Play of cast teeth: the pitch less two teeth, each the pitch over 2.1 thick.

    >>> round(cast_backlash(21 / math.pi), 6)
    1.0
    """
    return math.pi * module * (1 - 2 / PITCH_PER_THICKNESS)


@cites(
    Origin.PRINTED,
    "Redtenbacher 1869, §25",
    "{pitch} × ({rolling_curvature} + {pitch_curvature}) / ({rolling_curvature} + 2 × {pitch_curvature})",
)
def arc_radius(pitch: float, pitch_curvature: float, rolling_curvature: float) -> float:
    """The arc that stands in for a cycloid. A flank's rolling circle has a negative curvature.

    >>> round(arc_radius(1, 1 / 10, 1 / 10), 2)  # a pinion's face, at a ratio of 2
    0.67
    """
    return pitch * (rolling_curvature + pitch_curvature) / (rolling_curvature + 2 * pitch_curvature)
