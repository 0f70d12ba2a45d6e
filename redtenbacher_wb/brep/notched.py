"""Straight teeth that end on a turned surface: a sprocket's side relief, or a conical flange."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.topology import (
    Band,
    Edge,
    Face,
    Loop,
    Use,
    Vertex,
    opposite,
    patch,
    straight_edge,
)
from redtenbacher_wb.brep.turned import Turned
from redtenbacher_wb.brep.wall import plane_curve, whole
from redtenbacher_wb.geometry.arrays import Reals, lift
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.geometry.spline import Spline, fit

#: mm
_FIT, _EDGE = 2e-5, 6e-5
_PROBES = np.linspace(0.0, 1.0, 5)


@dataclass(frozen=True)
class End:
    """One pitch of an outline, at the heights that its radii give. A level edge has no curve."""

    edges: Sequence[Edge]
    curves: Sequence[Spline | None]
    #: The height over the parameter of each edge that is not level.
    rises: Sequence[Spline | None]

    @classmethod
    def of(
        cls, outline: Sequence[Line | Arc], copies: int, height: Callable[[Reals], Reals]
    ) -> "End":
        starts = np.array([each.start for each in outline])
        vertices = [Vertex(point, copies) for point in lift(starts, height(np.abs(starts)))]
        found: list[tuple[Edge, Spline | None, Spline | None]] = []
        for index, piece in enumerate(outline):
            onward, following = divmod(index + 1, len(outline))
            ends = vertices[index], vertices[following]
            if np.ptp(height(np.abs(piece.at(_PROBES)))) < 1e-8:
                curve, length = plane_curve(piece, float(ends[0].point[2]))
                found.append((Edge(curve, length, *ends, onward), None, None))
                continue
            space, rise = _lifted(piece, height)
            found.append(
                (Edge(carriers.spline_curve(space), 1.0, *ends, onward, _EDGE), space, rise)
            )
        return cls(*zip(*found, strict=True))

    def traced_on(self, turned: Turned) -> Loop:
        """The whole loop, on a surface whose seam is at the outline's start."""
        copies, traces = self.edges[0].copies, []
        shifts: Reals = np.linspace(0.0, math.tau, copies, endpoint=False, dtype=np.float64)
        for edge, curve in zip(self.edges, self.curves, strict=True):
            if curve is None:
                start = _place(turned, edge.start) + shifts
                ends = zip(start.tolist(), (start + edge.length).tolist(), strict=True)
                traces.append([carriers.straight_trace(*each, edge.length) for each in ends])
            else:
                traces.append(carriers.shifted_traces(turned.trace(curve, 0.0, _FIT), shifts))
        return [
            Use(edge, True, copy, own[copy])
            for copy in range(copies)
            for edge, own in zip(self.edges, traces, strict=True)
        ]

    def capped(self, count: int, meridian: Arc, *, facing_up: bool) -> tuple[Face, Loop]:
        """The face over the first `count` edges, which are a tooth's; and the loop left inside."""
        turned, tooth, gap = Turned(meridian, -math.pi), self.edges[:count], self.edges[count:]
        start, end = tooth[0].start, gap[0].start
        foot = Arc.joining(complex(*start.point[:2]), complex(*end.point[:2]), 0j)
        across = Edge(*plane_curve(foot, float(start.point[2])), start, end)
        sides = [
            Use(
                edge, trace=carriers.spline_trace(turned.trace(curve, 0.0, _FIT)) if curve else None
            )
            for edge, curve in zip(tooth, self.curves, strict=False)
        ]
        sides.append(Use(across, forward=False))
        corners = [_place(turned, each.start) for each in (*tooth, gap[0])]
        if not facing_up:
            sides, corners = opposite(sides), [corners[0], *corners[:0:-1]]
        return patch(turned.surface, sides, corners, copies=across.copies), whole([across, *gap])


def level(height: float) -> Callable[[Reals], Reals]:
    return lambda radii: np.full_like(radii, height)


def wall_between(outline: Sequence[Line | Arc], low: End, high: End) -> Band:
    risers = [straight_edge(a.start, b.start) for a, b in zip(low.edges, high.edges, strict=True)]
    copies, faces = risers[0].copies, []
    for index, piece in enumerate(outline):
        bottom, top = low.edges[index], high.edges[index]
        sides = [
            Use(bottom, trace=_on_wall(piece, low.rises[index])),
            Use(risers[(index + 1) % len(risers)], copy=bottom.end_copy),
            Use(top, forward=False, trace=_on_wall(piece, high.rises[index])),
            Use(risers[index], forward=False),
        ]
        if isinstance(piece, Line):
            heading = (piece.end - piece.start) / abs(piece.end - piece.start)
            frame = (lift(each, 0.0) for each in (piece.start, -1j * heading, heading))
            faces.append(Face(carriers.plane(*frame), [sides], copies=copies))
            continue
        start = max(-piece.sweep, 0.0)
        x_axis = lift(cmath.rect(1, piece.start_angle - start), 0.0)
        surface = carriers.cylinder(lift(piece.center, 0.0), x_axis, piece.radius)
        vertices = bottom.start, bottom.end, top.end, top.start
        angles = start, start + piece.sweep, start + piece.sweep, start
        corners = [complex(u, each.point[2]) for u, each in zip(angles, vertices, strict=True)]
        faces.append(patch(surface, sides, corners, copies=copies))
    return Band(faces, whole(low.edges), whole(high.edges))


def _lifted(piece: Line | Arc, height: Callable[[Reals], Reals]) -> tuple[Spline, Spline]:
    both = fit(lambda t: np.column_stack([lift(at := piece.at(t), height(np.abs(at))), t]), _FIT)
    rise = both.poles[:, 3] + 1j * both.poles[:, 2]
    return both.with_poles(both.poles[:, :3]), both.with_poles(rise)


def _on_wall(piece: Line | Arc, rise: Spline | None) -> str | None:
    if rise is None:
        return None
    if isinstance(piece, Line):
        along = rise.poles.real * abs(piece.end - piece.start)
    else:
        along = max(-piece.sweep, 0.0) + rise.poles.real * piece.sweep
    return carriers.spline_trace(rise.with_poles(along + 1j * rise.poles.imag))


def _place(turned: Turned, vertex: Vertex) -> complex:
    """As u + iv, for a point near +X."""
    flat = complex(*vertex.point[:2])
    height = turned.v(np.array([complex(abs(flat), vertex.point[2])]))[0]
    return complex(cmath.phase(flat) - turned.angle, height)
