"""A toothed belt in place: every tooth, bent round the pulleys."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from redtenbacher_wb.belts.endless import sleeve
from redtenbacher_wb.belts.timing.passage import straight_tooth
from redtenbacher_wb.belts.timing.profiles import Profile
from redtenbacher_wb.brep.wall import wall
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.open_loop import OpenLoop
from redtenbacher_wb.geometry.plane import Arc, Line, circumcenter, point_at
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.kernel.primitives import capped

#: Of a pitch: what the solid stands off the pulleys, so that no face lies in theirs.
_AIR = 5e-4


@dataclass(frozen=True)
class ToothedBelt:
    """`land` is below the pitch line. One tooth has its middle at the travel `first`."""

    profile: Profile
    loop: OpenLoop
    width: float
    land: float
    first: float

    @property
    def back(self) -> float:
        return self.profile.belt_thickness - self.profile.tooth.depth - self._drop

    @property
    def section(self) -> list[complex]:
        low, high, half = self.back - self.profile.belt_thickness, self.back, 0.5j * self.width
        return [low - half, high - half, high + half, low + half]

    def build(self, kernel: Kernel) -> Shape:
        half, pitch = self.width / 2, self.profile.pitch
        starts = self.first + pitch * np.arange(round(self.loop.length / pitch))
        flat = [
            part
            for start in starts.tolist()
            for each in self._pitch
            for part in self._parted(each.moved(1, 1j * start))
        ]
        points = self.loop.at(np.array([[each.start, point_at(each, 0.5)] for each in flat]))
        ends = np.roll(points[:, 0], -1)
        inner = [
            _through(each, start, middle, end)
            for each, (start, middle), end in zip(flat, points.tolist(), ends.tolist(), strict=True)
        ]
        outside, inside = wall(self.loop.pieces(self.back), -half, half), wall(inner, half, -half)
        return capped(kernel, outside, -half, half, [inside])

    def flow(self, turns: float) -> Reals:
        pitch = self.profile.pitch
        one = np.array(
            [point for each in self._pitch for point in (each.start, point_at(each, 0.5))]
        )
        one = one if self.loop.length < 300 * pitch else one[::2]
        starts = (
            self.first
            + math.tau * self.loop.rolling[0] * turns
            + pitch * np.arange(round(self.loop.length / pitch))
        )
        inner = (one + 1j * starts[:, None]).ravel()
        return sleeve(
            self.loop.at(inner),
            self.loop.at(self.back + 1j * inner.imag),
            -self.width / 2,
            self.width / 2,
        )

    @property
    def _drop(self) -> float:
        return self.land - _AIR * self.profile.pitch

    @cached_property
    def _pitch(self) -> list[Line | Arc]:
        """A tooth and a land, as height over the pitch line + i travel."""
        tooth = [each.moved(1, -self._drop) for each in straight_tooth(self.profile)]
        return [*tooth, Line(tooth[-1].end, tooth[0].start + 1j * self.profile.pitch)]

    def _parted(self, piece: Line | Arc) -> Iterator[Line | Arc]:
        """A land or a flat tip bends only as far as it lies on a pulley."""
        if not _is_lengthwise(piece):
            yield piece
            return
        shares = (
            (self.loop.joints[1:-1] - piece.start.imag)
            % self.loop.length
            / (piece.end - piece.start).imag
        )
        stops = [0.0, *sorted(each for each in shares.tolist() if 0.01 < each < 0.99), 1.0]
        yield from (piece.between(*each) for each in pairwise(stops))


def _is_lengthwise(piece: Line | Arc) -> bool:
    return isinstance(piece, Line) and abs((piece.end - piece.start).real) < 1e-6


def _through(flat: Line | Arc, start: complex, middle: complex, end: complex) -> Line | Arc:
    bulge = abs(((middle - start) / (end - start)).imag)
    if bulge < 1e-5 or (isinstance(flat, Line) and not _is_lengthwise(flat)):
        return Line(start, end)
    center = circumcenter(start, middle, end)
    first, second = Arc.joining(start, middle, center), Arc.joining(middle, end, center)
    return Arc(center, first.radius, first.start_angle, first.sweep + second.sweep)
