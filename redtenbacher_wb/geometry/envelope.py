"""The flank that a mate generates: it touches where normal · relative velocity = 0."""

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.pitch_line import PitchLine


def contact_travel(points: Points, normals: Points, pitch: PitchLine) -> Reals:
    """Where each outward normal meets the pitch line; NaN where it misses.

    In the plane the condition says that a point touches when this place is at the pitch point.
    """
    k = pitch.curvature
    lean = ((1 + k * points) * np.conj(normals)).real
    power = 2 * points.real + k * np.abs(points) ** 2
    with np.errstate(invalid="ignore"):
        reach = -power / np.maximum(lean + np.sqrt(lean**2 - k * power), 1e-300)
        return np.asarray(pitch.unroll(points + reach * normals).imag)


def conjugate(points: Points, normals: Points, pitch: PitchLine, mate: PitchLine) -> Points:
    """What flank points leave on the mate that rolls on them (Redtenbacher 1869, §29).

    The two frames share their origin and face each other.
    """
    travel = contact_travel(points, normals, pitch)
    with np.errstate(invalid="ignore"):
        return mate.advance(-pitch.advance(points, -travel), -travel)
