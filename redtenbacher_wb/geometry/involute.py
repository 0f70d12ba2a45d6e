"""The involute tooth that a rack cutter generates, root and undercut included."""

import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.envelope import generated_by_rack
from redtenbacher_wb.geometry.plane import Curve, Segment
from redtenbacher_wb.geometry.roots import first_root
from redtenbacher_wb.geometry.tooth import Fault, Tooth, ToothError, round_tip


@dataclass(frozen=True)
class InvoluteFlank:
    """The finished tooth, and the part of its flank that is a true involute."""

    tooth: Tooth
    base_radius: float
    form_radius: float
    active_tip_radius: float
    undercut: bool

    def unwound(self, radius: float) -> float:
        """Length of the tangent from the base circle to a radius."""
        return math.sqrt(max(radius**2 - self.base_radius**2, 0.0))


@dataclass(frozen=True)
class InvoluteCut:
    """A wheel and its cutter. Depths and `thickness` are taken at the reference circle."""

    count: int
    pitch_radius: float
    pressure_angle: float
    thickness: float
    addendum: float
    dedendum: float
    cutter_radius: float
    tip_rounding: float = 0.0

    @property
    def base_radius(self) -> float:
        return self.pitch_radius * math.cos(self.pressure_angle)

    @property
    def undercut_depth(self) -> float:
        """How far the cutter's straight side reaches past the base circle's tangent point."""
        sine = math.sin(self.pressure_angle)
        return self.dedendum - self.cutter_radius * (1 - sine) - self.pitch_radius * sine**2

    def generate(self) -> InvoluteFlank:
        if self.dedendum >= 0.98 * self.pitch_radius:
            raise ToothError(Fault.SEVERED, "the tooth spaces reach the wheel's center")
        root = self._root()
        undercut = self.undercut_depth > 1e-4 * self.thickness
        if undercut:
            root = root.between(0.0, self._undercut_end(root))
        first_roll, last_roll = self._roll(
            np.array([abs(root.end), self.pitch_radius + self.addendum])
        )
        if (last_roll**2 - first_roll**2) * self.base_radius < 0.02 * self.thickness:
            raise ToothError(Fault.NO_FLANK, "the root leaves no involute below the tip")
        face = self._involute(first_roll, last_roll)
        # A sharp cutter whose corner runs on the pitch line leaves no fillet.
        fillet: tuple[Segment, ...] = (root.evenly(),) if abs(root.end - root.start) > 1e-7 else ()
        Tooth(self.count, (*fillet, face))  # a pointed tooth is not the rounding's fault
        tip = round_tip(face, self.tip_rounding)
        tooth = Tooth(self.count, (*fillet, *tip))
        return InvoluteFlank(tooth, self.base_radius, abs(root.end), abs(tip[0].end), undercut)

    def _root(self) -> Curve:
        """The envelope of the cutter's rounded corner: an offset trochoid."""
        angle, radius = self.pressure_angle, self.cutter_radius
        height = radius - self.dedendum
        across = height * math.tan(angle) - self.thickness / 2 - radius / math.cos(angle)

        def points(t: Reals) -> Points:
            normals = -np.exp(-1j * (math.pi / 2 - angle) * t)
            corner = complex(height, across) + radius * normals
            return generated_by_rack(corner, normals, self.pitch_radius)

        return Curve(points)

    def _undercut_end(self, root: Curve) -> float:
        """Where the root curve comes out through the involute."""

        def outside(t: Reals) -> Reals:
            points = root.at(t)
            involute = self._involute_at(self._roll(np.abs(points)))
            return np.asarray(np.angle(involute / points))

        at_base = first_root(lambda t: np.abs(root.at(t)) - self.base_radius, 1.0, 0.0) or 0.0
        crossing = first_root(outside, at_base, 1.0)
        return 1.0 if crossing is None else crossing

    def _roll(self, radii: Reals) -> Reals:
        return np.asarray(np.sqrt(np.maximum((radii / self.base_radius) ** 2 - 1, 0.0)))

    def _involute_at(self, roll: Reals) -> Points:
        angle = self.pressure_angle
        start = self.thickness / (2 * self.pitch_radius) + math.tan(angle) - angle
        return np.asarray(self.base_radius * (1 - 1j * roll) * np.exp(1j * (roll - start)))

    def _involute(self, first: float, last: float) -> Curve:
        """By length; by roll angle it would stand still at the base circle."""
        return Curve(lambda t: self._involute_at(np.sqrt(first**2 + (last**2 - first**2) * t)))


def largest_cutter_radius(pressure_angle: float, depth: float) -> float:
    """The rounding, in modules, at which the two corners of a cutter `depth` modules deep meet.

    >>> round(largest_cutter_radius(math.radians(20), 1.25), 4)
    0.4719
    """
    half_land = math.pi / 4 - depth * math.tan(pressure_angle)
    return half_land * math.cos(pressure_angle) / (1 - math.sin(pressure_angle))


def path_of_contact(first: InvoluteFlank, second: InvoluteFlank, center_distance: float) -> float:
    """Length of the line of action along which both flanks are true involutes."""
    tangent = math.sqrt(center_distance**2 - (first.base_radius + second.base_radius) ** 2)
    start = max(
        first.unwound(first.form_radius), tangent - second.unwound(second.active_tip_radius)
    )
    end = min(first.unwound(first.active_tip_radius), tangent - second.unwound(second.form_radius))
    return max(end - start, 0.0)
