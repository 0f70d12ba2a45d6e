"""One frame for the teeth of wheels, rings and racks."""

import cmath
import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.plane import Arc, Line, Segment


@dataclass(frozen=True)
class PitchLine:
    """Runs through the origin along the imaginary axis; teeth rise along the real one.

    The wheel's center is at `-radius`, so a ring's radius is negative. A rack's is infinite.
    """

    radius: float

    @property
    def is_straight(self) -> bool:
        return math.isinf(self.radius)

    @property
    def curvature(self) -> float:
        return 1 / self.radius

    def advance(self, points: Points | Reals | complex, travel: Reals | float) -> Points:
        """Points carried a length along the pitch line."""
        if self.is_straight:
            return np.asarray(points + 1j * travel, dtype=complex)
        change = np.expm1(1j * np.asarray(travel) / self.radius)
        return np.asarray(points + (points + self.radius) * change)

    def advanced(self, segment: Segment, travel: float) -> Segment:
        turn = cmath.rect(1, travel / self.radius)
        return segment.moved(turn, complex(self.advance(0j, travel)))

    def unroll(self, points: Points | complex) -> Points:
        """Each point as its height over the pitch line + i × its place along it."""
        if self.is_straight:
            return np.asarray(points, dtype=complex)
        scaled = np.asarray(points) / self.radius + 1
        return np.asarray(self.radius * (np.abs(scaled) - 1 + 1j * np.angle(scaled)))

    def height(self, point: complex) -> float:
        return float(self.unroll(point).real)

    def place(self, point: complex) -> float:
        return float(self.unroll(point).imag)

    def point(self, height: float, place: float) -> complex:
        return complex(self.advance(complex(height), place))

    def stretch(self, height: float) -> float:
        """A length at this height over the same angle's length on the pitch line."""
        return 1 + height / self.radius

    def power(self, height: float) -> float:
        """((R + h)² − R²) / R, which stays finite on a rack."""
        return height * (2 + height / self.radius)

    def level(self, height: float, first: float, last: float) -> Line | Arc:
        """The path at one height between two places."""
        if self.is_straight:
            return Line(complex(height, first), complex(height, last))
        start = first / self.radius + (math.pi if self.radius < 0 else 0.0)
        sweep = (last - first) / self.radius
        return Arc(complex(-self.radius), abs(self.radius + height), start, sweep)


RACK = PitchLine(math.inf)
