"""The teeth that a screw leaves where its envelope has folds or several branches.

Each point of the wheel's blank is carried round past the tool, and the gap is as wide as the tool
ever reaches at that point. That needs no equation of contact, but it finds no creases either: a
spline rounds them off within its tolerance.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.generation import Generation
from redtenbacher_wb.geometry.plane import sample
from redtenbacher_wb.geometry.roots import each_root

#: Radians of the wheel, each way from the line between the axes.
_FARTHEST = 1.4
#: Of a tooth's height: the piece that has the root's fillet.
_FILLET_SHARE = 0.2
_SCAN, _ZOOM = (1 - np.cos(np.linspace(0, math.pi, 97))) / 2, np.linspace(0, 1, 9)


@dataclass(frozen=True)
class Sweep(Generation):
    """For a wheel whose sections are planes square to its axis, over a face of `width`."""

    width: float

    def sample(self, along: Reals, across: Reals) -> Reals:
        heights, tips = across * self.width, self.tip(across)
        roots, deepest = self._roots(heights, tips)
        shares = np.array([_FILLET_SHARE * along**2, _FILLET_SHARE + (1 - _FILLET_SHARE) * along])
        radii = roots + (tips - roots) * shares[..., None]
        return self._walls(radii, heights, deepest)

    def departure(self, envelope: Reals, across: Reals) -> float:
        """How far the tool's marks lie from two walls, as `Generation.sample` gives them."""
        heights = across * self.width
        deepest = self._roots(heights, self.tip(across))[1]
        misses = [
            (self._walls(wall[..., 0], heights, deepest)[side][..., 1] - wall[..., 1])
            * wall[..., 0]
            for side, wall in enumerate(envelope)
        ]
        return float(np.abs(misses).max())

    def _walls(self, radii: Reals, heights: Reals, deepest: Reals) -> Reals:
        def outside(angles: Reals) -> Reals:
            return np.asarray(self._in_tool(radii, angles, heights)[0] - self._section[0][-1])

        inmost = np.broadcast_to(deepest, radii.shape)
        ends = [
            np.where(
                outside(inmost) < 0, each_root(outside, (inmost, far + 0 * radii), 1e-9), inmost
            )
            for far in (-_FARTHEST, _FARTHEST)
        ]

        def wall(side: int) -> Reals:
            def reach(angles: Reals) -> Reals:
                reached, turns = self._in_tool(radii, angles, heights)
                half = np.interp(reached, *self._section)
                return np.asarray(side * (angles - self.turns * turns) + abs(self.turns) * half)

            angles = side * _peak(reach, *ends)[1] + (side < 0) * math.tau / self.count
            return np.stack(np.broadcast_arrays(radii, angles, heights), -1)

        return np.array([wall(1), wall(-1)])

    def reaches_tips(self, across: Reals) -> bool:
        """It is sampled from root to tip, so it cannot end short."""
        return True

    def is_clear_of_undercut(self, across: Reals) -> NDArray[np.bool_]:
        """Whether the tooth is nowhere thinner than it is higher up."""
        walls = self.sample(np.linspace(0, 1, 25), across)[:, 1]
        thickness = (walls[1, ..., 1] - walls[0, ..., 1]) * walls[0, ..., 0]
        return np.asarray(thickness[0] >= 0.9 * thickness.max(axis=0))

    @cached_property
    def _section(self) -> tuple[Reals, Reals]:
        """Rising radii of the tool's tooth, and half its angle at each."""
        points = sample([self.tool.face, self.tool.corner], 20_000)
        return np.maximum.accumulate(np.abs(points)), -np.unwrap(np.angle(points[::-1]))[::-1]

    def _roots(self, heights: Reals, tips: Reals) -> tuple[Reals, Reals]:
        """In each section the radius that the tool's tips just reach, and the angle at which they do."""

        def deepest(radii: Reals) -> tuple[Reals, Reals]:
            ends = (np.full_like(radii, far) for far in (-_FARTHEST, _FARTHEST))
            return _peak(lambda angles: -self._in_tool(radii, angles, heights)[0], *ends)

        def short(radii: Reals) -> Reals:
            return np.asarray(deepest(radii)[1] + self._section[0][-1])

        roots = each_root(short, (0.2 * tips, tips), 1e-12 * float(tips.max()))
        return roots, deepest(roots)[0]

    def _in_tool(self, radii: Reals, angles: Reals, heights: Reals) -> tuple[Reals, Reals]:
        """A point's radius in the tool, and the turn that brings a tooth's middle there."""
        cosines, sines = radii * np.cos(angles), radii * np.sin(angles)
        x, y, z = (
            row[0] * cosines + row[1] * sines + (row[2] * heights + row[3])
            for row in self.placement[:3]
        )
        return np.hypot(x, y), np.arctan2(y, x) - self.tool.lean * z


def _peak(function: Callable[[Reals], Reals], low: Reals, high: Reals) -> tuple[Reals, Reals]:
    """In each interval, where the function is greatest, and its value there."""
    for grid in (_SCAN, _ZOOM, _ZOOM):
        trials = low + (high - low) * grid.reshape(-1, *[1] * low.ndim)
        values = function(trials)
        best = np.clip(values.argmax(axis=0), 1, len(grid) - 2)[None]
        low, high = (np.take_along_axis(trials, best + way, 0)[0] for way in (-1, 1))
    before, middle, after = (np.take_along_axis(values, best + way, 0)[0] for way in (-1, 0, 1))
    bend = np.minimum(before - 2 * middle + after, -1e-300)
    place = (low + high) / 2 + (high - low) / 2 * np.clip(before - after, 2 * bend, -2 * bend) / (
        2 * bend
    )
    return place, np.maximum(function(place), values.max(axis=0))
