"""The two flanks of one tooth in space, as the mesh check sees them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals, lift
from redtenbacher_wb.geometry.tooth import Tooth

#: A rack is checked as a wheel of this many teeth.
RACK_AS_WHEEL = 10**7
_TABLE_ROWS = 1025
_INSIDE = 1e-7


@dataclass(frozen=True, eq=False)
class Flanks:
    """Sections of the tooth that is nearest to +X, evenly spaced across the face.

    `radii`, `angles` and `heights` are (side, section, point) about Z, from root to tip; side 0 is
    the clockwise one. `locate` turns a radius and a height into the place across the face, 0 to 1,
    and a level in mm that rises towards the tips. An angle times `play_radius` is a backlash.
    """

    count: int
    radii: Reals
    angles: Reals
    heights: Reals
    locate: Callable[[Reals, Reals], tuple[Reals, Reals]]
    play_radius: float
    #: From the frame of these sections to the member's own.
    frame: Reals = field(default_factory=lambda: np.eye(4))
    #: The level that a mate's tips must clear, if that is not the flanks' foot.
    floor: float | None = None

    @property
    def pitch_angle(self) -> float:
        return math.tau / self.count

    @property
    def twist(self) -> float:
        """The angle through which the tooth's tip wanders across the face."""
        return float(np.abs(np.diff(self.angles[0, :, -1])).sum())

    def thinned(self, angles: Reals) -> "Flanks":
        """With a section for each of these angles, by which each of its flanks falls back."""
        radii, turns, heights = (
            _resampled(each, len(angles)) for each in (self.radii, self.angles, self.heights)
        )
        turns = turns + np.array([angles, -angles])[..., None]
        return replace(self, radii=radii, angles=turns, heights=heights)

    def probes(self, side: int, across: int, along: int) -> tuple[Reals, Reals, Reals]:
        """Radius, angle and height of a grid on one flank. With one point `along`, its tip edge."""
        picked = np.linspace(self.radii.shape[2] - 1, 0, along).round().astype(int)

        def grid(values: Reals) -> Reals:
            return _resampled(values[side][:, picked], across).ravel()

        return grid(self.radii), grid(self.angles), grid(self.heights)

    def depths(self, radii: Reals, heights: Reals) -> tuple[Reals, Reals, Reals]:
        """Place across the face; share of the tooth's height, NaN beside the face; and clearance."""
        across, level = self.locate(radii, heights)
        stations = np.linspace(0, 1, self._levels.shape[1])
        root, tip = (np.interp(across, stations, self._levels[0, :, end]) for end in (0, -1))
        share = np.where(
            np.abs(across - 0.5) <= 0.5 + _INSIDE, (level - root) / (tip - root), np.nan
        )
        return across, share, level - (root if self.floor is None else self.floor)

    def sides_at(self, across: Reals, share: Reals) -> Reals:
        """The angles of both flanks, as (side, point)."""
        sections = np.clip(across, 0, 1) * (self._table.shape[1] - 1)
        rows = np.clip(share, 0, 1) * (_TABLE_ROWS - 1)
        section = np.minimum(sections.astype(int), self._table.shape[1] - 2)
        row = np.minimum(rows.astype(int), _TABLE_ROWS - 2)
        up = rows - row
        near, far = (
            self._table[:, index, row] * (1 - up) + self._table[:, index, row + 1] * up
            for index in (section, section + 1)
        )
        return np.asarray(near + (far - near) * (sections - section))

    @cached_property
    def _levels(self) -> Reals:
        return np.maximum.accumulate(self.locate(self.radii, self.heights)[1], axis=-1)

    @cached_property
    def _table(self) -> Reals:
        table = np.empty((*self.angles.shape[:2], _TABLE_ROWS))
        for index in np.ndindex(table.shape[:2]):
            levels = self._levels[index]
            even = np.linspace(levels[0], levels[-1], _TABLE_ROWS)
            table[index] = np.interp(even, levels, self.angles[index])
        return table


def _resampled(values: Reals, count: int) -> Reals:
    """(..., section, point) at so many even steps across the face."""
    places = np.linspace(0, values.shape[-2] - 1, count)
    before = np.minimum(places.astype(int), values.shape[-2] - 2)
    share = (places - before)[:, None]
    return np.asarray(values[..., before, :] * (1 - share) + values[..., before + 1, :] * share)


def cylindrical_flanks(
    tooth: Tooth, face_width: float, leads: Sequence[float], play_scale: float = 1.0
) -> Flanks:
    """`leads` are the tooth's places along the pitch line at even steps up the face.

    A rack lies as a ring would at its lowest point: along +X, with its teeth towards +Y.
    """
    levels, halves = tooth.profile(1200 // len(tooth.flank))
    radius, frame = tooth.pitch.radius, np.eye(4)
    if tooth.pitch.is_straight:
        radius = -RACK_AS_WHEEL * tooth.spacing / math.tau
        frame[:3, [0, 1, 3]] = lift(np.array([-1j, 1, tooth.spacing / 2 - 1j * radius]), 0.0).T
    sense, size = math.copysign(1, radius), abs(radius)
    angles = (np.array([-halves, halves])[:, None] + np.array(leads)[:, None]) / size
    heights = np.linspace(0, face_width, len(leads))[:, None]
    return Flanks(
        round(math.tau * size / tooth.spacing),
        np.broadcast_to(size + sense * levels, angles.shape),
        angles,
        np.broadcast_to(heights, angles.shape),
        lambda radii, heights: (heights / face_width, sense * (radii - size)),
        size * play_scale,
        frame,
    )
