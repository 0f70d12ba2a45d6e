"""One symmetric tooth, whatever its form."""

import cmath
import math
from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.plane import Arc, Segment, backwards, point_at, sample, tangents
from redtenbacher_wb.geometry.roots import first_root


class Fault(Enum):
    POINTED = auto()
    SEVERED = auto()
    NO_FLANK = auto()
    GAP_CLOSED = auto()
    TIP_ROUNDING = auto()
    ROOT_ROUNDING = auto()


class ToothError(ValueError):
    """No such tooth exists."""

    def __init__(self, fault: Fault, cause: str) -> None:
        super().__init__(cause)
        self.fault = fault


@dataclass(frozen=True)
class Tooth:
    """A tooth centered on +X. `flank` is its side below that axis, from root circle to tip."""

    count: int
    flank: tuple[Segment, ...]

    def __post_init__(self) -> None:
        half_angles = -np.angle(sample(self.flank, 24))
        if half_angles[-1] < _LEAST_LAND * self.pitch_angle:
            raise ToothError(Fault.POINTED, "the tooth comes to a point below its tip circle")
        if half_angles.min() < _LEAST_LAND * self.pitch_angle:
            raise ToothError(Fault.SEVERED, "the undercut cuts right through the tooth")
        if half_angles.max() > (0.5 - _LEAST_LAND) * self.pitch_angle:
            raise ToothError(Fault.GAP_CLOSED, "neighboring teeth meet above the root circle")

    @property
    def pitch_angle(self) -> float:
        return math.tau / self.count

    @property
    def root_radius(self) -> float:
        return abs(self.flank[0].start)

    @property
    def tip_radius(self) -> float:
        return abs(self.flank[-1].end)

    @property
    def tip_land(self) -> float:
        return -2 * cmath.phase(self.flank[-1].end) * self.tip_radius

    def outline(self) -> list[Segment]:
        """One pitch of the wheel's outline, counterclockwise: up, over, down, along the root."""
        tip_angle = -cmath.phase(self.flank[-1].end)
        root_angle = -cmath.phase(self.flank[0].start)
        return [
            *self.flank,
            Arc(0j, self.tip_radius, -tip_angle, 2 * tip_angle),
            *backwards([segment.mirrored() for segment in self.flank]),
            Arc(0j, self.root_radius, root_angle, self.pitch_angle - 2 * root_angle),
        ]

    def half_angle(self, radii: Reals) -> Reals:
        """Half the angle that the tooth fills at each radius."""
        points = sample(self.flank, 400)
        return np.asarray(np.interp(radii, np.abs(points), -np.angle(points)))


#: Of a pitch. A narrower land would be an edge too short for a kernel.
_LEAST_LAND = 1e-5


def round_tip(face: Segment, radius: float) -> tuple[Segment, ...]:
    """The flank's last segment, with its corner at the tip circle rounded."""
    if radius == 0:
        return (face,)
    blend = _blend_to_circle(face.between(1.0, 0.0), radius, -radius)
    if blend is None or cmath.phase(blend[1].start) >= 0:
        raise ToothError(Fault.TIP_ROUNDING, "the tip is too narrow for this rounding")
    return (face.between(0.0, 1.0 - blend[0]), blend[1].between(1.0, 0.0))


def round_root(flank: Segment, radius: float) -> tuple[Segment, ...]:
    """The flank's first segment, with a fillet to the root circle."""
    if radius == 0:
        return (flank,)
    blend = _blend_to_circle(flank, radius, radius)
    if blend is None:
        raise ToothError(Fault.ROOT_ROUNDING, "the flank is too short for this root fillet")
    return (blend[1], flank.between(blend[0], 1.0))


def _blend_to_circle(segment: Segment, radius: float, rise: float) -> tuple[float, Arc] | None:
    """The arc on the segment's right that leaves the circle through its start, and where it lands.

    `rise` is how far the arc's center lies outside that circle.
    """
    circle = abs(segment.start)

    def centers(t: Reals) -> Points:
        return segment.at(t) - 1j * radius * tangents(segment, t)

    landing = first_root(lambda t: np.abs(centers(t)) - circle - rise, 0.0, 0.999)
    if landing is None:
        return None
    center = complex(centers(np.array([landing]))[0])
    return landing, Arc.joining(center / abs(center) * circle, point_at(segment, landing), center)
