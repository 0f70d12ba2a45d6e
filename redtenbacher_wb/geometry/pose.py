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

    @classmethod
    def of(cls, origin: Reals, axis: Reals, x_axis: Reals) -> "Pose":
        return cls(
            *(
                (float(x) + 0.0, float(y) + 0.0, float(z) + 0.0)
                for x, y, z in (origin, axis, x_axis)
            )
        )

    def spun(self, angle: float) -> "Pose":
        """Turned about its own axis."""
        x_axis = self.matrix[:3, :2] @ (math.cos(angle), math.sin(angle))
        return Pose.of(np.array(self.origin), np.array(self.axis), x_axis)

    def raised(self, height: float) -> "Pose":
        """Moved along its own axis."""
        return Pose.of(
            self.matrix[:3, 3] + height * np.array(self.axis),
            np.array(self.axis),
            np.array(self.x_axis),
        )

    def applied(self, points: Reals) -> Reals:
        """Points of the member's frame, in the set's."""
        return np.asarray(points @ self.matrix[:3, :3].T + self.origin)

    @property
    def matrix(self) -> Reals:
        """The 4 × 4 transform from the member's frame to the set's."""
        matrix = np.eye(4)
        y_axis = np.cross(self.axis, self.x_axis)
        matrix[:3] = np.column_stack([self.x_axis, y_axis, self.axis, self.origin])
        return matrix
