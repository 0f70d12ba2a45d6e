"""Turns two toothed members through a mesh cycle and measures how they meet.

One tooth of each is followed through its engagement. Its flank points are carried into the mate's
frame, where each is some angle short of the mate's flank. Folding that over one pitch gives the
least such angle of all teeth at each position: how far the mate could turn before they touch.
"""

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.flanks import RACK_AS_WHEEL, Flanks

Steps = NDArray[np.int64]
Probes = tuple[Reals, Reals, Reals]


@dataclass(frozen=True)
class Turning:
    """Flanks, the transform that places their member, and the angle turned per unit of time."""

    flanks: Flanks
    placement: Reals
    rate: float

    @property
    def matrix(self) -> Reals:
        return self.placement @ self.flanks.frame


@dataclass(frozen=True)
class Meeting:
    """Lengths are mm. `least_gap` is negative for interference, and infinite if nothing meets."""

    least_gap: float
    backlash: float
    tip_clearance: float
    contact_ratio: float
    transmission_error: float
    #: A length below which these figures are noise.
    resolution: float
    #: Along the pitch circle: the least that the mate can turn either way from where it stands.
    least_slack: float = math.inf
    #: The least and the most that it can turn in the worse direction.
    slack_range: tuple[float, float] = (0.0, math.inf)


def measure(first: Turning, second: Turning) -> Meeting:
    """Backlash is the least over the cycle; the rest hold for the worse direction of drive."""
    # Follow the wheel, not a worm whose one thread meets many teeth, nor a rack.
    main, mate = sorted((first, second), key=lambda each: -(each.flanks.count % RACK_AS_WHEEL))
    parallel = abs(abs(main.matrix[:3, 2] @ mate.matrix[:3, 2]) - 1) < 1e-12
    steps = 48 if parallel else 24
    sections = 2 + math.ceil(
        8 * max(each.flanks.twist / each.flanks.pitch_angle for each in (main, mate))
    )
    across, along = (min(sections, 9), 300) if parallel else (41, 100)
    edge = across if parallel else min(65 + round(mate.flanks.twist * 80), 8000)
    grid = _Follower(main, mate, steps, across, along)
    tips = _Follower(mate, main, steps, edge, 1)
    spacing = main.flanks.pitch_angle * main.flanks.play_radius
    resolution = spacing * (2e-5 if parallel else 1e-4)
    if not grid.steps.size:
        return Meeting(math.inf, math.inf, math.inf, 0.0, math.inf, resolution)

    gearing, same_way = abs(main.rate / mate.rate), main.rate * mate.rate > 0
    gaps, plays, errors, ratios = [], [], [], []
    for side in (0, 1):
        facing = side ^ same_way
        slack, gap = grid.slack(side, facing, 0.0)
        gaps += [gap, tips.slack(facing, side, 0.0)[1]]
        # Corners meet flanks at other than the nominal ratio, so close the play and look again.
        closed = float(np.min(slack)) * gearing if np.isfinite(slack).any() else 0.0
        own = closed + grid.slack(side, facing, closed)[0] * gearing
        mates = closed + tips.slack(facing, side, closed / gearing)[0]
        least = np.minimum(grid.fold(own), tips.fold(mates)) * main.flanks.play_radius
        plays.append(least)
        errors.append(float(least.max() - least.min()) if np.isfinite(least).all() else math.inf)
        near = max(2 * resolution, errors[-1] if errors[-1] < 10 * resolution else 0.0)
        ratios.append(_contact_ratio(own * main.flanks.play_radius, steps, near))
    clearance = min(grid.tip_clearance(), tips.tip_clearance())
    backlash = float(np.min(plays[0] + plays[1]))
    gap, least_slack = min(*gaps, clearance), float(np.min(plays))
    worse = plays[int(np.argmax(errors))]
    slack_range = float(worse.min()), float(worse.max())
    return Meeting(
        gap, backlash, clearance, min(ratios), max(errors), resolution, least_slack, slack_range
    )


def _contact_ratio(slack: Reals, steps: int, near: float) -> float:
    """The pitches for which one tooth stays in contact.

    Past each end the gap opens as the square of the travel, so what four times the tolerance adds
    is what the tolerance itself adds. Teeth that are not conjugate take turns: their ratio is 1.
    """
    if not np.isfinite(slack).any():
        return 0.0
    rise = np.sqrt(np.minimum(slack - slack.min(), 1e6 * near))
    fine = np.interp(np.arange(0, len(rise) - 1, 0.02), np.arange(len(rise)), rise)
    tight, loose = (
        np.count_nonzero(fine < factor * math.sqrt(near)) * 0.02 / steps for factor in (1, 2)
    )
    return float(2 * tight - loose) if tight > 0.75 * loose else 1.0


class _Follower:
    """Carries points of one member's tooth past the other member's teeth."""

    def __init__(
        self, own: Turning, other: Turning, per_pitch: int, across: int, along: int
    ) -> None:
        self._own, self._other, self._per_pitch = own, other, per_pitch
        self._to_other = np.linalg.solve(other.matrix, own.matrix)
        self._probes = [own.flanks.probes(side, across, along) for side in (0, 1)]
        self._tips = [own.flanks.probes(side, across, 1) for side in (0, 1)]
        self.steps = self._engaged_steps()

    def slack(self, side: int, facing: int, closed: float) -> tuple[Reals, float]:
        """For each step, the least angle to the other's `facing` flank; and the least distance.

        `closed` first turns this tooth by that angle towards it.
        """
        radii, angles, heights = self._probes[side]
        probes = radii, angles + (closed if side else -closed), heights
        points = self._carried(probes, self.steps)
        slack = self._short_of(facing, *points)
        if not np.isfinite(slack).any():
            return np.full(len(self.steps), math.inf), math.inf
        rows, nearest = np.arange(len(slack)), slack.argmin(axis=1)
        least = slack[rows, nearest]
        reached = np.isfinite(least)
        radius, _, height = (each[rows, nearest][reached] for each in points)
        return least, float(np.min(least[reached] * self._lever(facing, radius, height)))

    def fold(self, values: Reals) -> Reals:
        """The least value at each position of one pitch, in the order of time."""
        least = np.full(self._per_pitch, math.inf)
        np.minimum.at(least, self.steps * int(np.sign(self._own.rate)) % self._per_pitch, values)
        return least

    def tip_clearance(self) -> float:
        least = math.inf
        for tips in self._tips:
            radii, _, heights = self._carried(tips, self.steps)
            _, share, clearance = self._other.flanks.depths(radii, heights)
            least = min(least, float(np.min(clearance[share <= 1], initial=math.inf)))
        return least

    def _engaged_steps(self) -> Steps:
        flanks, stride = self._own.flanks, self._per_pitch // 4
        start, half = 0, 2 * flanks.count
        if flanks.count == RACK_AS_WHEEL:
            mate = np.linalg.inv(self._to_other)[:, 3]
            start, half = round(4 * math.atan2(mate[1], mate[0]) / flanks.pitch_angle), 400
        for _ in range(2):  # the second time, centered on the engagement
            coarse = (start + np.arange(-half, half)) * stride
            thinned = tuple(each[:: len(each) // 200 + 1] for each in self._tips[0])
            radii, _, heights = self._carried((thinned[0], thinned[1], thinned[2]), coarse)
            share = np.nan_to_num(self._other.flanks.depths(radii, heights)[1], nan=9.0).min(axis=1)
            start = coarse[share.argmin()] // stride
        engaged = coarse[share <= 1]
        if not engaged.size:
            return np.arange(0)
        return np.arange(engaged[0] - 3 * stride, engaged[-1] + 3 * stride + 1)

    def _carried(self, probes: Probes, steps: Steps) -> Probes:
        """Radius, angle and height in the other's turning frame, as (step, point)."""
        radii, angles, heights = probes
        turned = steps[:, None] * self._own.flanks.pitch_angle / self._per_pitch
        flat = radii * np.exp(1j * angles) * np.exp(1j * turned)
        x, y, z = (
            row[0] * flat.real + row[1] * flat.imag + (row[2] * heights + row[3])
            for row in self._to_other[:3]
        )
        return np.hypot(x, y), np.arctan2(y, x) - turned * self._other.rate / self._own.rate, z

    def _short_of(self, facing: int, radii: Reals, angles: Reals, heights: Reals) -> Reals:
        flanks = self._other.flanks
        across, share, _ = flanks.depths(radii, heights)
        among = (share <= 1) & (share >= 0)
        low, high = flanks.sides_at(across[among], share[among])
        from_middle = (angles[among] - (low + high) / 2) * (1 if facing else -1)
        slack = np.full(radii.shape, math.inf)
        # A point counts as sunk into this flank until it is nearly through the tooth.
        thickness = high - low
        slack[among] = (from_middle + 0.4 * thickness) % flanks.pitch_angle - 0.9 * thickness
        return slack

    def _lever(self, facing: int, radii: Reals, heights: Reals) -> Reals:
        """Distance square to the other's flank, per angle."""
        flanks = self._other.flanks
        step = 1e-3 * flanks.pitch_angle * flanks.play_radius

        def flank(radii: Reals, heights: Reals) -> Reals:
            across, share, _ = flanks.depths(radii, heights)
            return np.where(
                share <= 1, flanks.sides_at(across, np.nan_to_num(share))[facing], np.nan
            )

        here, slopes = flank(radii, heights), []
        for outwards, upwards in ((step, 0), (0, step)):
            ahead, behind = (
                flank(radii + way * outwards, heights + way * upwards) for way in (1, -1)
            )
            slopes.append(
                np.nan_to_num(np.fmax(np.abs(ahead - here), np.abs(behind - here))) / step
            )
        return np.asarray(1 / np.sqrt(radii**-2 + slopes[0] ** 2 + slopes[1] ** 2))
