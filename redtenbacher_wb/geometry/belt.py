"""A belt's way round its wheels, and the strip that follows it."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise, product

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.vectors import angle_about, turned, unit


@dataclass(frozen=True, eq=False)
class Wheel:
    """The circle of the belt's center line, which runs counterclockwise about `axis`."""

    center: Reals
    axis: Reals
    radius: float

    def tangent(self, point: Reals, *, leaving: bool) -> Reals:
        """Where a belt leaves for a point in this plane, or arrives from it; NaN from inside."""
        outwards = point - self.center
        outwards = outwards - self.axis * (outwards @ self.axis)
        distance = float(np.linalg.norm(outwards))
        aside = math.acos(self.radius / distance) if distance > self.radius else math.nan
        return self.center + self.radius * turned(
            outwards / max(distance, 1e-12), self.axis, -aside if leaving else aside
        )


@dataclass(frozen=True, eq=False)
class Wrap:
    """The belt on a wheel. `face` is 1 where its inner face touches, and -1 for its back."""

    wheel: Wheel
    arrival: Reals
    departure: Reals
    face: int = 1

    @property
    def angle(self) -> float:
        center = self.wheel.center
        return (
            angle_about(self.wheel.axis, self.arrival - center, self.departure - center) % math.tau
        )

    @property
    def length(self) -> float:
        return self.angle * self.wheel.radius

    def frames(self, t: Reals) -> tuple[Reals, Reals, Reals]:
        """Center, and unit vectors across the belt and out of its back."""
        outwards = turned(unit(self.arrival - self.wheel.center), self.wheel.axis, self.angle * t)
        across = np.broadcast_to(self.wheel.axis, outwards.shape)
        return (
            self.wheel.center + self.wheel.radius * outwards,
            self.face * across,
            self.face * outwards,
        )


@dataclass(frozen=True, eq=False)
class Run:
    """A free length between two sections, each a center with its two unit vectors.

    It twists and bows aside gently at both ends, so that its edges leave a rim as its middle does.
    """

    start: Reals
    end: Reals
    twist: float
    bow: Reals

    @property
    def length(self) -> float:
        return float(np.linalg.norm(self.end[0] - self.start[0]))

    @property
    def is_flat(self) -> bool:
        return bool(
            abs(self.twist) < 1e-9 and np.allclose(self.start[1:], self.end[1:], atol=1e-9, rtol=0)
        )

    def frames(self, t: Reals) -> tuple[Reals, Reals, Reals]:
        chord, eased = self.end[0] - self.start[0] - self.bow, t * t * (3 - 2 * t)
        axis, share = unit(chord), eased[:, None]
        across, back = (
            turned(self.start[row], axis, self.twist * eased) * (1 - share)
            + turned(self.end[row], axis, self.twist * (eased - 1)) * share
            for row in (1, 2)
        )
        return self.start[0] + chord * t[:, None] + self.bow * share, across, back


Stretch = Wrap | Run


def section(stretch: Stretch, t: float) -> Reals:
    return np.array(stretch.frames(np.array([t])))[:, 0]


def corners(stretch: Stretch, t: Reals, width: float, thickness: float) -> Reals:
    """As (t, 4, 3), counterclockwise about the direction of travel."""
    center, across, back = (each[:, None] for each in stretch.frames(t))
    sides = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)])[:, :, None] / 2
    return np.asarray(center + sides[:, 0] * width * across + sides[:, 1] * thickness * back)


def plane_wraps(wheels: Sequence[Wheel]) -> list[Wrap]:
    """Round wheels in one plane of z, in order; NaN where two overlap."""
    ends = []
    for first, second in pairwise([*wheels, wheels[0]]):
        apart = complex(*(second.center - first.center)[:2])
        radii = [wheel.radius * wheel.axis[2] for wheel in (first, second)]
        sine = (radii[0] - radii[1]) / abs(apart)
        heading = (
            apart
            / abs(apart)
            * complex(math.sqrt(1 - sine**2) if abs(sine) < 1 else math.nan, sine)
        )
        right = np.array([heading.imag, -heading.real, 0.0])
        ends.append(
            [
                wheel.center + radius * right
                for wheel, radius in zip((first, second), radii, strict=True)
            ]
        )
    return [Wrap(wheel, ends[index - 1][1], ends[index][0]) for index, wheel in enumerate(wheels)]


def guide_in_corner(before: Reals, corner: Reals, after: Reals, radius: float) -> Wrap:
    """The guide that touches both lines (Redtenbacher 1869, §17)."""
    inwards, outwards = unit(corner - before), unit(after - corner)
    axis = unit(np.cross(inwards, outwards))
    setback = radius * math.tan(angle_about(axis, inwards, outwards) / 2)
    arrival = corner - setback * inwards
    return Wrap(
        Wheel(arrival + radius * np.cross(axis, inwards), axis, radius),
        arrival,
        corner + setback * outwards,
    )


def run_between(first: Wrap, second: Wrap) -> Run:
    start, end = section(first, 1.0), section(second, 0.0)
    twist = angle_about(unit(end[0] - start[0]), start[1], end[1])
    return Run(start, end, math.pi if abs(twist) > math.pi - 1e-9 else twist, np.zeros(3))


def threaded(wraps: Sequence[Wrap], idlers: Sequence[int]) -> list[Stretch]:
    """Each wrap and the run after it. An idler takes whichever face of the belt twists it less."""
    paths = []
    for faces in product((1, -1), repeat=len(idlers)):
        chosen = dict(zip(idlers, faces, strict=True))
        faced = [replace(wrap, face=chosen.get(index, 1)) for index, wrap in enumerate(wraps)]
        runs = [run_between(*pair) for pair in pairwise([*faced, faced[0]])]
        paths.append(
            (
                sum(run.twist**2 for run in runs),
                [each for pair in zip(faced, runs, strict=True) for each in pair],
            )
        )
    return min(paths, key=lambda path: path[0])[1]


def passing_edgewise(run: Run, first: float, last: float, aside: float) -> list[Run]:
    """A crossed belt's half twist in two quarters, flat and `aside` in z between those shares of it."""
    chord, bow = run.end[0] - run.start[0], np.array([0.0, 0.0, aside])
    edgewise = [turned(run.start[row], unit(chord), math.pi / 2) for row in (1, 2)]
    near, far = (
        np.array([run.start[0] + share * chord + bow, *edgewise]) for share in (first, last)
    )
    return [
        Run(run.start, near, math.pi / 2, bow),
        Run(near, far, 0.0, 0 * bow),
        Run(far, run.end, math.pi / 2, -bow),
    ]
