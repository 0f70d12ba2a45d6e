"""A wheel's arms, as faces that end on the cylinders of its hub and rim."""

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.topology import Face, Loop, Use, Vertex, opposite, patch, spline_edge
from redtenbacher_wb.geometry.arm import Arm
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.spline import Spline, bezier, fit

#: Poles along an arm, from hub to rim, that make up the fillet, the shank and the fillet.
_STRETCHES = (slice(0, 4), slice(3, 5), slice(4, 8))
_STATIONS = (0, 3, 4, 7)
_FOOTPRINTS = 8


class ArmFaces(NamedTuple):
    faces: list[Face]
    hub_holes: list[Loop]
    rim_holes: list[Loop]


@dataclass(frozen=True)
class ArmStar:
    """Equal arms, the first along +X. Each is two halves that meet in the mid-plane."""

    arm: Arm
    count: int
    hub_radius: float
    rim_radius: float

    @property
    def seam_angle(self) -> float:
        """Between two arms, where the holes expect the cylinders' seams."""
        return -math.pi / self.count

    def faces(self) -> ArmFaces:
        tolerance = max(2e-7 * self.arm.width, 1e-7)
        upper = fit(lambda t: self._poles(math.pi * t), tolerance)
        lower = upper.with_poles(upper.poles[::-1] * (1, 1, -1) + (0, 0, 2 * self.arm.height))
        lower = Spline(lower.poles, tuple(1 - knot for knot in reversed(upper.breaks)))
        halves = (upper, lower)

        corners = [[Vertex(half.poles[0, at], self.count) for at in _STATIONS] for half in halves]
        hoops = [
            [
                spline_edge(half.with_poles(half.poles[:, at]), start, end, 5 * tolerance)
                for at, start, end in zip(_STATIONS, corners[side], corners[1 - side], strict=True)
            ]
            for side, half in enumerate(halves)
        ]
        partings = [
            [
                spline_edge(bezier(half.poles[0, stretch]), ends[index], ends[index + 1])
                for index, stretch in enumerate(_STRETCHES)
            ]
            for half, ends in zip(halves, corners, strict=True)
        ]
        faces = []
        for side, half in enumerate(halves):
            for index, stretch in enumerate(_STRETCHES):
                poles = half.poles[:, stretch]
                sides = [
                    Use(hoops[side][index]),
                    Use(partings[1 - side][index]),
                    Use(hoops[side][index + 1], forward=False),
                    Use(partings[side][index], forward=False),
                ]
                surface = carriers.spline_surface(poles, half, bezier(poles[0]))
                faces.append(patch(surface, sides, [0, 1, 1 + 1j, 1j], copies=self.count))

        def holes(end: int, radius: float) -> list[Loop]:
            return [
                [
                    Use(hoops[side][-end], True, copy, self._trace(half, end, radius, copy))
                    for side, half in enumerate(halves)
                ]
                for copy in range(self.count)
            ]

        hub_holes = [opposite(loop) for loop in holes(0, self.hub_radius)]
        return ArmFaces(faces, hub_holes, holes(1, self.rim_radius))

    def _poles(self, around: Reals) -> Reals:
        """The eight poles along the arm, then its two footprints as (0, arc length, height)."""
        at_hub = self.arm.blend(around, self.hub_radius, inside=False)[:, ::-1]
        at_rim = self.arm.blend(around, self.rim_radius, inside=True)
        feet = np.stack([at_hub[:, 0], at_rim[:, -1]], axis=1)
        arcs = np.arctan2(feet[..., 1], feet[..., 0]) * (self.hub_radius, self.rim_radius)
        footprints = np.stack([np.zeros_like(arcs), arcs, feet[..., 2]], axis=-1)
        return np.concatenate([at_hub, at_rim, footprints], axis=1)

    def _trace(self, half: Spline, end: int, radius: float, copy: int) -> str:
        _, arcs, heights = half.poles[:, _FOOTPRINTS + end].T
        angles = arcs / radius + math.tau * copy / self.count - self.seam_angle
        return carriers.spline_trace(half.with_poles(angles + 1j * heights))
