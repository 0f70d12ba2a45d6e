"""The flank that a mate generates: it touches where normal · relative velocity = 0."""

import numpy as np

from redtenbacher_wb.geometry.arrays import Points


def generated_by_rack(points: Points, normals: Points, pitch_radius: float) -> Points:
    """What points of a rack leave on the wheel that rolls on it (Redtenbacher 1869, §29).

    The rack's real axis points away from the wheel, from the pitch line. A point is in contact
    when its normal passes through the pitch point.
    """
    from_pitch_point = points.real * normals.imag / normals.real
    wheel_turn = (from_pitch_point - points.imag) / pitch_radius
    contact = pitch_radius + points.real + 1j * from_pitch_point
    return np.asarray(contact * np.exp(-1j * wheel_turn))
