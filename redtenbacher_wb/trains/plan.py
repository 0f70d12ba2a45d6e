"""Where a train's shafts and wheels stand. The input shaft is Z, and each stage lies above the last."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, combinations
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals, bounds
from redtenbacher_wb.geometry.roots import first_root


class Drum(NamedTuple):
    """The room that something sweeps. Two of one `mesh` are meant to overlap."""

    name: str
    center: complex
    radius: float
    low: float
    high: float
    mesh: int | None = None


def closest(drums: Sequence[Drum]) -> tuple[float, str, str]:
    """The least gap between a wheel and anything on another axis, and between which."""
    gaps = [(math.inf, "", "")]
    for first, second in combinations(drums, 2):
        if first.mesh != second.mesh and abs(first.center - second.center) > 1e-6:
            beside = abs(first.center - second.center) - first.radius - second.radius
            above = max(first.low - second.high, second.low - first.high)
            gaps.append((max(beside, above) if above >= 0 else beside, first.name, second.name))
    return min(gaps)


@dataclass(frozen=True)
class Plan:
    """By stage: the tips' radii, the lower and upper height. By shaft: place, radius and extent."""

    tips: Sequence[tuple[float, float]]
    levels: Sequence[tuple[float, float]]
    radii: Sequence[float]
    spans: Sequence[tuple[float, float]]
    #: The radius that each shaft takes of a plate.
    holes: Sequence[float]
    centers: Sequence[complex] = ()

    def wheels(self) -> Iterator[Drum]:
        for index, (tips, level) in enumerate(zip(self.tips, self.levels, strict=True)):
            for side in (0, 1):
                yield Drum(f"{index + 1}", self.centers[index + side], tips[side], *level, index)

    def drums(self) -> list[Drum]:
        shafts = enumerate(zip(self.centers, self.radii, self.spans, strict=True), 1)
        return [
            *self.wheels(),
            *(Drum(f"{number}", at, radius, *span) for number, (at, radius, span) in shafts),
        ]

    @property
    def corners(self) -> tuple[complex, complex]:
        reach = np.array(
            [
                each.center + way * each.radius * (1 + 1j)
                for each in self.wheels()
                for way in (1, -1)
            ]
        )
        return bounds(reach)

    def bent(self, distances: Sequence[float], turns: Sequence[float]) -> "Plan":
        """The line of centers turns by so much at each shaft. The output ends up on +X, if not at 0."""
        headings = accumulate(turns, initial=0.0)
        centers = [*accumulate(map(cmath.rect, distances, headings), initial=0j)]
        if abs(centers[-1]) < 1e-6 * distances[0]:
            return replace(self, centers=[*centers[:-1], 0j])
        return replace(self, centers=[each * abs(centers[-1]) / centers[-1] for each in centers])

    def folded(
        self, distances: Sequence[float], gap: float, angle: float | None
    ) -> tuple["Plan", float]:
        """With the given `angle` in degrees between neighboring stages, or the most compact that clears."""
        angles = [angle] if angle else [float(each) for each in range(180, 15, -5)]
        plans = [
            (
                self.bent(
                    distances,
                    [math.radians(180 - own) * way**index for index in range(len(distances) - 1)],
                ),
                own,
            )
            for own in angles
            for way in (-1, 1)
        ]

        def merit(plan: Plan) -> tuple[float, float]:
            low, high = plan.corners
            shafts = combinations(enumerate(zip(plan.centers, plan.holes, strict=True)), 2)
            webs = (
                abs(at - other) - own - hole
                for (first, (at, own)), (second, (other, hole)) in shafts
                if second > first + 1
            )
            return round(
                max(gap - min(closest(plan.drums())[0], *(each - 0.3 for each in webs)), 0.0), 6
            ), round(abs(high - low), 6)

        return min(plans, key=lambda each: merit(each[0]))

    def closed(self, distances: Sequence[float]) -> "Plan | None":
        """With all shafts on one circle, so that the last meets the first."""
        if len(distances) == 2:
            return self.bent(distances, [math.pi]) if math.isclose(*distances) else None
        shares = np.array(distances) / max(distances)
        # The circle's center lies inside, or else beyond the longest side.
        is_inside = np.arcsin(shares).sum() > math.pi
        signs = np.where(is_inside | (np.arange(len(shares)) != shares.argmax()), 1, -1)

        def halves(bend: Reals) -> Reals:
            return np.asarray(signs * np.arcsin(bend[:, None] * shares))

        if not (
            bend := first_root(
                lambda each: halves(each).sum(axis=1) - math.pi * is_inside, 1e-3, 1.0
            )
        ):
            return None
        angles = halves(np.array([bend]))[0]
        return self.bent(distances, (angles[:-1] + angles[1:]).tolist())
