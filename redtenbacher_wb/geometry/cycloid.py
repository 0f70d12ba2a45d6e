"""Teeth rolled by circles: an epicycloid face on a hypocycloid flank (Redtenbacher 1869, §21-22)."""

import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.plane import Curve, Line, Segment
from redtenbacher_wb.geometry.roots import first_root
from redtenbacher_wb.geometry.tooth import Fault, ToothError


@dataclass(frozen=True)
class Cycloid:
    """A point's path on a circle that rolls outside the pitch circle, or inside if negative.

    It leaves the pitch circle at the lower side of a tooth that is `thickness` wide there.
    """

    pitch_radius: float
    rolling_radius: float
    thickness: float

    def at(self, rolled: Reals) -> Points:
        """The point after rolling over a length of the pitch circle."""
        pitch, rolling = self.pitch_radius, self.rolling_radius
        travel = math.copysign(1.0, rolling) * rolled
        from_center = pitch + rolling - rolling * np.exp(1j * travel / rolling)
        return np.asarray(from_center * np.exp(1j * (travel - self.thickness / 2) / pitch))

    def rolled_to(self, radius: float) -> float:
        """The length rolled when the point reaches `radius`."""
        pitch, rolling = self.pitch_radius, self.rolling_radius
        versine = (radius**2 - pitch**2) / (2 * rolling * (pitch + rolling))
        if versine > 1.98:
            raise ToothError(
                Fault.NO_FLANK, "the rolling circle is too small for the tooth's depth"
            )
        return abs(rolling) * 2 * math.asin(math.sqrt(max(versine, 0.0) / 2))

    def height_after(self, rolled: float) -> float:
        """Distance from the pitch circle after rolling, going no further than near the crest."""
        point = self.at(np.array([min(rolled, 0.9 * math.pi * abs(self.rolling_radius))]))[0]
        return float(abs(abs(point) - self.pitch_radius))

    def height_at_land(self, land: float) -> float:
        """Height of a face at which the tooth has narrowed to `land`."""

        def spare(rolled: Reals) -> Reals:
            points = self.at(rolled)
            return np.asarray(-2 * np.angle(points) * np.abs(points) - land)

        crest = min(math.pi * self.rolling_radius, math.pi * self.pitch_radius)
        rolled = first_root(spare, 0.0, crest)
        return self.height_after(crest if rolled is None else rolled)

    def segment_to(self, radius: float) -> Segment:
        """From the pitch circle to `radius`."""
        rolled = self.rolled_to(radius)
        if math.isclose(self.rolling_radius, -self.pitch_radius / 2):
            start, end = self.at(np.array([0.0, rolled]))
            return Line(complex(start), complex(end))
        # By the length rolled the curve stands still at the pitch circle; the root undoes that.
        return Curve(lambda t: self.at(rolled * np.sqrt(t)))
