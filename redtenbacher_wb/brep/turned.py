"""The surface that a line or an arc sweeps about an upright axis."""

import cmath
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.geometry.arrays import Points, Reals, lift
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.geometry.spline import Spline, fit

NOISE = 1e-9


@dataclass(frozen=True)
class Turned:
    """A cylinder, cone, torus or revolved arc. `meridian` is radius + i height; u is 0 at `angle`."""

    meridian: Line | Arc
    angle: float
    center: complex = 0j

    @property
    def is_flat(self) -> bool:
        return (
            isinstance(self.meridian, Line)
            and abs((self.meridian.end - self.meridian.start).imag) < NOISE
        )

    @property
    def is_cylinder(self) -> bool:
        return (
            isinstance(self.meridian, Line)
            and abs((self.meridian.end - self.meridian.start).real) < NOISE
        )

    @cached_property
    def surface(self) -> carriers.Carrier:
        meridian, x_axis = self.meridian, lift(cmath.rect(1, self.angle), 0.0)
        if isinstance(meridian, Arc):
            origin = lift(self.center, meridian.center.imag)
            if self._crosses_axis:
                return carriers.revolved_arc(origin, self.seam_curve(), 0.0, abs(meridian.sweep))
            return carriers.torus(origin, x_axis, meridian.center.real, meridian.radius)
        start, run = meridian.start, meridian.end - meridian.start
        if self.is_flat:
            return carriers.plane(
                lift(self.center, start.imag), -np.sign(run.real) * carriers.UP, x_axis
            )
        if self.is_cylinder:
            return carriers.cylinder(lift(self.center, 0.0), x_axis, start.real)
        return carriers.cone(
            lift(self.center, start.imag), x_axis, start.real, math.atan(run.real / run.imag)
        )

    def v(self, points: Points) -> Reals:
        """The surface's second parameter at points of the meridian."""
        meridian = self.meridian
        if isinstance(meridian, Line):
            run = meridian.end - meridian.start
            along = ((points - meridian.start) / run).real * math.copysign(abs(run), run.imag)
            return np.asarray(points.imag if self.is_cylinder else along)
        middle = cmath.rect(1, meridian.start_angle + meridian.sweep / 2)
        turned = np.angle((points - meridian.center) / middle) + meridian.sweep / 2
        if self._crosses_axis:
            return np.asarray(turned * math.copysign(1, meridian.sweep))
        lowest = meridian.start_angle + min(meridian.sweep, 0.0)
        return np.asarray(
            turned + meridian.start_angle - math.tau * math.floor(lowest / math.tau + NOISE)
        )

    def trace(self, curve: Spline, near: float, tolerance: float) -> Spline:
        """A curve on the surface as u + iv. It stays within half a turn of the angle `near`."""
        reach = float(np.hypot(curve.poles[:, 0], curve.poles[:, 1]).max())
        scale = self.meridian.radius if isinstance(self.meridian, Arc) else 1.0

        def unrolled(t: Reals) -> Points:
            x, y, z = curve.at(t).T
            u = np.angle((x + 1j * y) * cmath.rect(1, -near)) + near - self.angle
            return np.asarray(reach * u + 1j * scale * self.v(np.hypot(x, y) + 1j * z))

        spline = fit(unrolled, tolerance, curve.breaks)
        return spline.with_poles(spline.poles.real / reach + 1j * spline.poles.imag / scale)

    def seam_curve(self) -> carriers.Carrier:
        arc, outwards = self.meridian, cmath.rect(1, self.angle)
        assert isinstance(arc, Arc)
        axis = lift(-1j * outwards * math.copysign(1, arc.sweep), 0.0)
        x_axis = lift(math.cos(arc.start_angle) * outwards, math.sin(arc.start_angle))
        center = lift(self.center + arc.center.real * outwards, arc.center.imag)
        return carriers.circle(center, axis, x_axis, arc.radius)

    @property
    def _crosses_axis(self) -> bool:
        return (
            isinstance(self.meridian, Arc)
            and self.meridian.center.real <= 1.001 * self.meridian.radius
        )
