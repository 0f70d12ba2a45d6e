"""Where a member stands in its set."""

import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals

Vector = tuple[float, float, float]


@dataclass(frozen=True)
class Pose:
    """The member's own origin, Z axis and X axis, in the set's frame."""

    origin: Vector = (0.0, 0.0, 0.0)
    axis: Vector = (0.0, 0.0, 1.0)
    x_axis: Vector = (1.0, 0.0, 0.0)

    @classmethod
    def upright(cls, center: complex, angle: float) -> "Pose":
        """Axis along Z through `center`, turned by `angle`."""
        return cls((center.real, center.imag, 0.0), x_axis=(math.cos(angle), math.sin(angle), 0.0))

    def spun(self, angle: float) -> "Pose":
        """Turned about its own axis."""
        x, y, z = self.matrix[:3, :2] @ (math.cos(angle), math.sin(angle))
        return Pose(self.origin, self.axis, (float(x), float(y), float(z)))

    def raised(self, height: float) -> "Pose":
        """Moved along its own axis."""
        x, y, z = np.add(self.origin, np.multiply(self.axis, height))
        return Pose((float(x), float(y), float(z)), self.axis, self.x_axis)

    @property
    def matrix(self) -> Reals:
        """The 4 × 4 transform from the member's frame to the set's."""
        matrix = np.eye(4)
        y_axis = np.cross(self.axis, self.x_axis)
        matrix[:3] = np.column_stack([self.x_axis, y_axis, self.axis, self.origin])
        return matrix
