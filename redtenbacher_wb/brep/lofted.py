"""The faces of teeth whose section changes across the face."""

import cmath
import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.brep.topology import (
    EXACT,
    Band,
    Edge,
    Face,
    Loop,
    Use,
    Vertex,
    patch,
    spline_edge,
)
from redtenbacher_wb.brep.turned import Turned
from redtenbacher_wb.brep.wall import whole
from redtenbacher_wb.geometry.arrays import Reals, lift
from redtenbacher_wb.geometry.loft import Loft, Meridian
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.geometry.spline import Spline, fit_surface


def lofted(loft: Loft, ends: tuple[Line, Line] | None = None) -> Band:
    """Without `ends` both ends of the teeth are flat.

    Otherwise they lie on two cones: the first line runs up to the root, and the second on from it.
    """
    pitch = _Pitch(loft)
    rings = [pitch.ring(level) for level in range(len(loft.zones) + 1)]
    faces = [
        face
        for level in range(len(loft.zones))
        for face in pitch.faces(level, *rings[level : level + 2])
    ]
    if ends is None:
        return Band(faces, whole(rings[0].edges), whole(rings[-1].edges))
    first = Lathe(seam_angle=rings[0].angles[0]).turn(
        ends[:1], last=pitch.traced(rings[0], ends[0])
    )
    last = Lathe(seam_angle=rings[-1].angles[0]).turn(
        ends[1:], first=pitch.traced(rings[-1], ends[1])
    )
    return Band([*first.faces, *last.faces, *faces], first.first, last.last)


@dataclass(frozen=True)
class _Ring:
    """One pitch of a section. `curves` is None for a circle's arc; `angles` ends a pitch on."""

    edges: list[Edge]
    curves: list[Spline | None]
    angles: list[float]


class _Pitch:
    """Patches for one pitch, counterclockwise: up the flank, tip, down the other, root."""

    def __init__(self, loft: Loft) -> None:
        self._loft, self._pitch_angle = loft, math.tau / loft.count
        held, (self._poles, self._along, self._across) = self._fitted()
        self._tolerance = max(4 * loft.tolerance, held, EXACT)
        # As (zone, piece, along, across, 3). Neighbors share their edge's poles exactly.
        self._poles = np.moveaxis(self._poles, (0, 1), (2, 3))
        self._poles[:, 1:, 0] = self._poles[:, :-1, -1]
        self._tip = self._poles.shape[1] // 2 - 1
        places = [0.0, *(zone.end for zone in loft.zones)]
        self._angles = self._outline(np.zeros(1), np.array(places))[:, 0, :, 1].T

    def ring(self, level: int) -> _Ring:
        zone = min(level, len(self._poles) - 1)
        sections = self._poles[zone, :, :, 0 if level == zone else -1]
        angles = [*self._angles[level].tolist(), self._angles[level, 0] + self._pitch_angle]
        vertices = [Vertex(poles[0], self._loft.count) for poles in sections]
        edges, curves = [], []
        for piece, poles in enumerate(sections):
            end_copy, following = divmod(piece + 1, len(sections))
            curve = None if self._land(zone, piece) else self._along.with_poles(poles)
            if curve is None:
                x_axis, radius = lift(cmath.rect(1, angles[piece]), 0.0), math.hypot(*poles[0, :2])
                carrier = carriers.circle(poles[0, 2] * carriers.UP, carriers.UP, x_axis, radius)
            else:
                carrier = carriers.spline_curve(curve)
            length = angles[piece + 1] - angles[piece] if curve is None else 1.0
            edges.append(
                Edge(
                    carrier, length, vertices[piece], vertices[following], end_copy, self._tolerance
                )
            )
            curves.append(curve)
        return _Ring(edges, curves, angles)

    def faces(self, zone: int, low: _Ring, high: _Ring) -> list[Face]:
        patches, count = self._poles[zone], self._loft.count
        risers = [
            spline_edge(self._across.with_poles(poles[0]), first.start, last.start, self._tolerance)
            for poles, first, last in zip(patches, low.edges, high.edges, strict=True)
        ]
        faces = []
        for piece, poles in enumerate(patches):
            sides = [
                Use(low.edges[piece]),
                Use(risers[(piece + 1) % len(patches)], copy=low.edges[piece].end_copy),
                Use(high.edges[piece], forward=False),
                Use(risers[piece], forward=False),
            ]
            if meridian := self._land(zone, piece):
                angles = [*low.angles[piece : piece + 2], *high.angles[piece : piece + 2]]
                faces.append(self._land_face(meridian, poles, sides, angles))
            else:
                surface = carriers.spline_surface(poles, self._along, self._across)
                faces.append(patch(surface, sides, [0, 1, 1 + 1j, 1j], copies=count))
        return faces

    def traced(self, ring: _Ring, meridian: Line) -> Loop:
        """The whole section, on the cone whose seam is at its start."""
        cone = Turned(meridian, ring.angles[0])
        traces = []
        for piece, (edge, curve) in enumerate(zip(ring.edges, ring.curves, strict=True)):
            if curve is None:
                x, y, z = edge.start.point
                start = (
                    ring.angles[piece]
                    - cone.angle
                    + 1j * cone.v(np.array([math.hypot(x, y) + 1j * z]))[0]
                )
                traces.append(Spline(np.array([start, start + edge.length]), (0.0, edge.length), 1))
            else:
                traces.append(cone.trace(curve, ring.angles[piece], self._loft.tolerance))
        shifts = np.linspace(0, math.tau, self._loft.count, endpoint=False)
        copies = [carriers.shifted_traces(trace, shifts) for trace in traces]
        return [
            Use(edge, True, copy, copies[piece][copy])
            for copy in range(self._loft.count)
            for piece, edge in enumerate(ring.edges)
        ]

    def _land_face(
        self, meridian: Meridian, poles: Reals, sides: Loop, angles: Sequence[float]
    ) -> Face:
        turned = Turned(meridian, min(angles) - 0.5)
        if turned.is_flat:
            return Face(turned.surface, [sides], copies=self._loft.count)
        near, tolerance = sum(angles) / 4, self._loft.tolerance
        left, right = (
            turned.trace(self._across.with_poles(poles[end]), near, tolerance) for end in (0, -1)
        )
        for index, trace in ((1, right), (3, left)):
            sides[index] = sides[index]._replace(trace=carriers.spline_trace(trace))
        corners = [left.poles[0], right.poles[0], right.poles[-1], left.poles[-1]]
        return patch(turned.surface, sides, corners, copies=self._loft.count)

    def _fitted(self) -> tuple[float, tuple[Reals, Spline, Spline]]:
        *finer, last = self._loft.flank_tolerances or (self._loft.tolerance,)
        for tolerance in finer:
            with suppress(ArithmeticError):
                return tolerance, fit_surface(self._sample, tolerance, ruled=self._loft.ruled)
        return last, fit_surface(self._sample, last, ruled=self._loft.ruled)

    def _land(self, zone: int, piece: int) -> Meridian | None:
        surfaces = self._loft.zones[zone]
        return {self._tip: surfaces.tip, 2 * self._tip + 1: surfaces.root}.get(piece)

    def _sample(self, along: Reals, across: Reals) -> Reals:
        """As (along, across, zone, piece, xyz)."""
        places = np.concatenate([s.start + (s.end - s.start) * across for s in self._loft.zones])
        outline = self._outline(along, places)
        points = lift(outline[..., 0] * np.exp(1j * outline[..., 1]), outline[..., 2])
        points = points.reshape(len(outline), len(along), -1, len(across), 3)
        return np.moveaxis(points, (1, 3, 2), (0, 1, 2))

    def _outline(self, along: Reals, across: Reals) -> Reals:
        """As (piece, along, across, radius angle height)."""
        rising, falling = self._loft.sample(np.concatenate([along, 1 - along, [0.0, 1.0]]), across)
        share = along[:, None, None]
        onward = rising[0, -2] + (0.0, self._pitch_angle, 0.0)
        tip = rising[-1, -1] * (1 - share) + falling[-1, -1] * share
        root = falling[0, -2] * (1 - share) + onward * share
        return np.array([*rising[:, : len(along)], tip, *falling[::-1, len(along) : -2], root])
