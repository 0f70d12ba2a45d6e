"""The curves that rolling circles trace (Redtenbacher 1869, §21-24)."""

import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.pitch_line import PitchLine
from redtenbacher_wb.geometry.plane import Curve, Line, Segment
from redtenbacher_wb.geometry.tooth import Fault, ToothError


@dataclass(frozen=True)
class Cycloid:
    """A point's path on a circle that rolls on the tips' side of a pitch line, or if negative below.

    It leaves the line at the lower side of a tooth that is `thickness` wide. The circle may be
    infinite: a straight line, which traces an involute.
    """

    pitch: PitchLine
    rolling_radius: float
    thickness: float

    @property
    def is_radial(self) -> bool:
        return math.isclose(1 / self.rolling_radius, -2 * self.pitch.curvature)

    def at(self, rolled: Reals) -> Points:
        """The point after rolling over a length of the pitch line."""
        travel = math.copysign(1.0, self.rolling_radius) * rolled
        half_turn = travel / (2 * self.rolling_radius)
        chord = -1j * travel * np.exp(1j * half_turn) * np.sinc(half_turn / math.pi)
        return self.pitch.advance(chord, travel - self.thickness / 2)

    def rolled_to(self, height: float) -> float:
        """The length rolled when the point reaches a height."""
        bend = 1 / self.rolling_radius + self.pitch.curvature
        chord_squared = self.pitch.power(height) / bend if bend else -1.0
        if not 0 <= chord_squared < 3.96 * self.rolling_radius**2:
            raise ToothError(Fault.NO_FLANK, "the rolling circle cannot reach the tooth's depth")
        sine = math.sqrt(chord_squared) / abs(2 * self.rolling_radius)
        return math.sqrt(chord_squared) * (math.asin(sine) / sine if sine else 1.0)

    def reach(self, rolled: float) -> float:
        """That length of rolling, but no further than near the crest."""
        return min(rolled, 0.9 * math.pi * abs(self.rolling_radius), 2 * abs(self.pitch.radius))

    def over(self, rolled: float) -> Curve:
        """From the pitch line."""
        rolled = self.reach(rolled)
        # By the length rolled the curve stands still at the pitch line; the root undoes that.
        return Curve(lambda t: self.at(rolled * np.sqrt(t)))

    def segment_to(self, height: float) -> Segment:
        """From the pitch line to a height."""
        if self.is_radial:
            return Line(*(self.pitch.point(level, -self.thickness / 2) for level in (0.0, height)))
        rolled = self.rolled_to(height)
        return Curve(lambda t: self.at(rolled * np.sqrt(t)))
