"""A tooth whose section changes across the face."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.geometry.plane import Arc, Line

#: A line or arc of radius + i height, which turned about Z is a surface that teeth end on.
Meridian = Line | Arc


@dataclass(frozen=True)
class Zone:
    """A part of the face, and the surfaces of its tips and roots where those are simple ones."""

    start: float
    end: float
    tip: Meridian | None = None
    root: Meridian | None = None


@dataclass(frozen=True)
class Loft:
    """`sample(along, across)` gives (side, piece, along, across, 3) as radius, angle and height.

    Both run from 0 to 1: up each piece of a flank from root to tip, and across the face, which is
    upwards or inwards. Side 0 is the clockwise one. `locate` is as for `Flanks`.
    """

    count: int
    sample: Callable[[Reals, Reals], Reals]
    locate: Callable[[Reals, Reals], tuple[Reals, Reals]]
    play_radius: float
    tolerance: float
    zones: Sequence[Zone] = (Zone(0.0, 1.0),)
    #: Whether every point runs across the face in a straight line.
    ruled: bool = False
    #: In its place, for flanks that may have creases: the first of these that a spline can hold.
    flank_tolerances: tuple[float, ...] = ()

    def flanks(self) -> Flanks:
        points = self.sample(np.linspace(0, 1, 60), np.linspace(0, 1, 161))
        joined = np.moveaxis(points, 3, 1).reshape(2, points.shape[3], -1, 3)
        radii, angles, heights = np.moveaxis(joined, -1, 0)
        return Flanks(self.count, radii, angles, heights, self.locate, self.play_radius)
