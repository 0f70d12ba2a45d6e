"""Directions in space."""

import math

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals


def unit(vector: Reals) -> Reals:
    return np.asarray(vector / np.linalg.norm(vector, axis=-1, keepdims=True))


def turned(vector: Reals, axis: Reals, angles: Reals | float) -> Reals:
    """A vector, about a unit axis, by each angle."""
    angles, along = np.asarray(angles)[..., None], axis * (vector @ axis)
    return np.asarray(
        along + (vector - along) * np.cos(angles) + np.cross(axis, vector) * np.sin(angles)
    )


def angle_about(axis: Reals, first: Reals, second: Reals) -> float:
    return math.atan2(
        axis @ np.cross(first, second), first @ second - (first @ axis) * (second @ axis)
    )
