"""Exact flanks of bevel gears, drawn on the back cone as it unrolls into a plane."""

import math
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.pitch_line import RACK, PitchLine
from redtenbacher_wb.geometry.plane import Curve


@dataclass(frozen=True)
class PitchCone:
    """`distance` runs from the apex to the heel. A height h there lies atan(h / distance) off the cone."""

    angle: float
    distance: float

    @property
    def radius(self) -> float:
        return self.distance * math.sin(self.angle)

    @property
    def back(self) -> PitchLine:
        """The pitch circle on the unrolled back cone."""
        return (
            RACK if math.cos(self.angle) < 1e-7 else PitchLine(self.distance * math.tan(self.angle))
        )

    def involute_places(self, pressure_angle: float, heights: Reals) -> Reals:
        """The spherical involute through the pitch point: its place along the pitch circle."""
        base = math.sin(self.angle) * math.cos(pressure_angle)

        def azimuth(polar: Reals) -> Reals:
            unwound = np.arccos(np.clip(np.cos(polar) / math.sqrt(1 - base**2), -1, 1))
            return np.asarray(unwound / base - np.arctan2(np.sin(unwound), base * np.cos(unwound)))

        polar = self.angle + np.arctan(heights / self.distance)
        return self.radius * (azimuth(polar) - azimuth(np.array(self.angle)))

    def cycloid(self, rolling_angle: float, thickness: float) -> Curve:
        """Rolled by a cone outside this one, or inside if negative; up to near its crest."""
        tilt, sense = self.angle + rolling_angle, math.copysign(1, rolling_angle)
        sine, cosine = math.sin(rolling_angle), math.cos(rolling_angle)

        def points(t: Reals) -> Points:
            spin = 0.8 * math.pi * np.sqrt(t)
            outwards, along = -sine * np.cos(spin), -sine * np.sin(spin)
            x = cosine * math.sin(tilt) + outwards * math.cos(tilt)
            z = cosine * math.cos(tilt) - outwards * math.sin(tilt)
            off_cone = np.clip(np.arctan2(np.hypot(x, along), z) - self.angle, -1.2, 1.2)
            azimuth = np.arctan2(along, x) + sense * spin * abs(sine) / math.sin(self.angle)
            return self.back.advance(
                self.distance * np.tan(off_cone), self.radius * azimuth - thickness / 2
            )

        return Curve(points)

    def meridian(self, distance: Reals | float, height: Reals | float) -> Points:
        """Radius + i height over the apex, of a point that far along the cone and that far off it."""
        return np.asarray(
            (distance + 1j * height) * complex(math.sin(self.angle), -math.cos(self.angle))
        )


def spiral_lead(distances: Reals, mean: float, spiral_angle: float, cutter_radius: float) -> Reals:
    """In the crown gear's plane: the angle of a tooth line that is a circular arc."""
    center = math.sqrt(
        mean**2 + cutter_radius**2 - 2 * mean * cutter_radius * math.sin(spiral_angle)
    )
    with np.errstate(invalid="ignore"):
        return np.arccos((distances**2 + center**2 - cutter_radius**2) / (2 * distances * center))
