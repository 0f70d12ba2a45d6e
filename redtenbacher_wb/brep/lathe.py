"""The faces that a profile leaves when it is turned about an upright axis."""

import cmath
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.carriers import UP
from redtenbacher_wb.brep.topology import (
    Band,
    Edge,
    Face,
    Loop,
    Use,
    Vertex,
    flat_face,
    opposite,
    patch,
    straight_edge,
)
from redtenbacher_wb.geometry.arrays import Reals, lift
from redtenbacher_wb.geometry.plane import Arc, Line

_NOISE = 1e-9


@dataclass(frozen=True)
class Lathe:
    """An upright axis through `center`. Every circle and seam starts at `seam_angle`."""

    center: complex = 0j
    seam_angle: float = math.pi

    def turn(
        self,
        profile: Sequence[Line | Arc],
        first: Loop | None = None,
        last: Loop | None = None,
        holes: Mapping[float, Sequence[Loop]] | None = None,
    ) -> Band:
        """Turns a profile of points radius + i height, which has the metal on its left.

        A flat end of the profile may run out to a given loop instead of a circle. `holes` are
        loops traced on the profile's cylinder of each radius.
        """
        rings = [
            self._circle(profile[0].start) if first is None else first,
            *(self._circle(segment.start) for segment in profile[1:]),
            self._circle(profile[-1].end) if last is None else last,
        ]
        faces = [
            self._face(segment, start, end, holes or {})
            for segment, start, end in zip(profile, rings, rings[1:], strict=False)
        ]
        return Band(faces, rings[0], rings[-1])

    @property
    def _outwards(self) -> complex:
        return cmath.rect(1, self.seam_angle)

    def _on_seam(self, point: complex) -> Reals:
        return lift(self.center + point.real * self._outwards, point.imag)

    def _circle(self, point: complex) -> Loop:
        if point.real < _NOISE:
            return []
        vertex = Vertex(self._on_seam(point))
        x_axis = lift(self._outwards, 0.0)
        curve = carriers.circle(lift(self.center, point.imag), UP, x_axis, point.real)
        return [Use(Edge(curve, math.tau, vertex, vertex))]

    def _face(
        self, segment: Line | Arc, start: Loop, end: Loop, holes: Mapping[float, Sequence[Loop]]
    ) -> Face:
        run = segment.end - segment.start
        if isinstance(segment, Line) and abs(run.imag) < _NOISE:
            inwards = run.real < 0
            loops = [start, opposite(end)] if inwards else [opposite(end), start]
            return flat_face(segment.start.imag, loops, facing_up=inwards)

        x_axis = lift(self._outwards, 0.0)
        radius, height = segment.start.real, segment.start.imag
        ends = start[0].edge.start, end[0].edge.start
        pierced: Sequence[Loop] = ()
        if isinstance(segment, Arc):
            seam = Edge(self._meridian(segment), abs(segment.sweep), *ends)
            surface, low, high = self._turned_arc(segment)
        elif abs(run.real) < _NOISE:
            seam = straight_edge(*ends)
            surface = carriers.cylinder(lift(self.center, 0.0), x_axis, radius)
            low, high = height, segment.end.imag
            pierced = holes.get(radius, ())
        else:
            seam = straight_edge(*ends)
            half_angle = math.atan(run.real / run.imag)
            surface = carriers.cone(lift(self.center, height), x_axis, radius, half_angle)
            low, high = 0.0, math.copysign(abs(run), run.imag)
        sides = [*start, Use(seam), *opposite(end), Use(seam, forward=False)]
        corners = [1j * low, math.tau + 1j * low, math.tau + 1j * high, 1j * high]
        return patch(surface, sides, corners, holes=pierced)

    def _meridian(self, arc: Arc) -> carriers.Carrier:
        axis = lift(-1j * self._outwards * math.copysign(1, arc.sweep), 0.0)
        x_axis = lift(math.cos(arc.start_angle) * self._outwards, math.sin(arc.start_angle))
        return carriers.circle(self._on_seam(arc.center), axis, x_axis, arc.radius)

    def _turned_arc(self, arc: Arc) -> tuple[carriers.Carrier, float, float]:
        """The surface, and its v at the arc's two ends."""
        origin = lift(self.center, arc.center.imag)
        if arc.center.real <= 1.001 * arc.radius:
            sweep = abs(arc.sweep)
            return carriers.revolved_arc(origin, self._meridian(arc), 0.0, sweep), 0.0, sweep
        surface = carriers.torus(origin, lift(self._outwards, 0.0), arc.center.real, arc.radius)
        lowest = arc.start_angle + min(arc.sweep, 0.0)
        start = arc.start_angle - math.tau * math.floor(lowest / math.tau + _NOISE)
        return surface, start, start + arc.sweep
