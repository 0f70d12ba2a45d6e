"""A tapered elliptical arm, and the fillets that a ball rolls where it meets hub and rim."""

from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.vectors import unit


@dataclass(frozen=True)
class Arm:
    """An elliptical cone along +X. Its section is given at the wheel's axis."""

    width: float
    thickness: float
    apex: float
    height: float
    fillet: float

    def blend(self, around: Reals, radius: float, *, inside: bool) -> Reals:
        """Cubic Bézier poles, (n, 4, 3), of the fillet from the arm to a cylinder about Z.

        `around` is the angle in the arm's ellipse; the arm is `inside` a rim, but outside a hub.
        """
        y, z = self.width / 2 * np.cos(around), self.thickness / 2 * np.sin(around)
        zero = np.zeros_like(y)
        at_axis = np.stack([zero, y, z + self.height], axis=-1)
        along = np.stack([zero + 1, -y / self.apex, -z / self.apex], axis=-1)
        normal = unit(
            np.stack([zero + 1 / self.apex, 4 * y / self.width**2, 4 * z / self.thickness**2], -1)
        )
        # The ball's center runs on a line beside each of the cone's lines, so this is a quadratic.
        ball_radius = radius - self.fillet if inside else radius + self.fillet
        beside = at_axis + self.fillet * normal
        square = np.sum(along[:, :2] ** 2, axis=-1)
        middle = -np.sum(beside[:, :2] * along[:, :2], axis=-1) / square
        spare = middle**2 + (ball_radius**2 - np.sum(beside[:, :2] ** 2, axis=-1)) / square
        run = (middle + np.sqrt(spare))[:, None] * along
        center = beside + run
        on_wall = center * np.array([radius / ball_radius, radius / ball_radius, 1.0])
        return _arc_poles(center, at_axis + run, on_wall)


def _arc_poles(center: Reals, start: Reals, end: Reals) -> Reals:
    first, last = unit(start - center), unit(end - center)
    cosine = np.sum(first * last, axis=-1, keepdims=True)
    radius = np.linalg.norm(start - center, axis=-1, keepdims=True)
    handle = 4 / 3 * radius * np.tan(np.arccos(cosine) / 4)
    leaving, arriving = unit(last - cosine * first), unit(first - cosine * last)
    return np.stack([start, start + handle * leaving, end + handle * arriving, end], axis=1)
