"""The wall that a plane outline sweeps along Z."""

import cmath
import math
from collections.abc import Sequence

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.carriers import UP
from redtenbacher_wb.brep.topology import Band, Edge, Face, Loop, Use, Vertex, patch, straight_edge
from redtenbacher_wb.geometry.arrays import lift
from redtenbacher_wb.geometry.plane import Arc, Curve, Line, Segment
from redtenbacher_wb.geometry.spline import Spline, bezier, fit


def wall(
    outline: Sequence[Segment],
    first_height: float,
    last_height: float,
    *,
    copies: int = 1,
    tolerance: float = 1e-6,
) -> Band:
    """Sweeps a counterclockwise outline: upwards for an outside wall, downwards for a hole.

    With `copies`, the outline is one pitch and ends where its next copy starts.
    """
    joints = [segment.start for segment in outline]
    ends = [*joints[1:], joints[0] * cmath.rect(1, math.tau / copies)]
    pieces = [
        _pinned(fit(segment.at, tolerance), end) if isinstance(segment, Curve) else segment
        for segment, end in zip(outline, ends, strict=True)
    ]
    first, last = (_ring(pieces, joints, height, copies) for height in (first_height, last_height))
    risers = [straight_edge(low.start, high.start) for low, high in zip(first, last, strict=True)]
    faces = []
    for index, piece in enumerate(pieces):
        sides = [
            Use(first[index]),
            Use(risers[(index + 1) % len(pieces)], copy=first[index].end_copy),
            Use(last[index], forward=False),
            Use(risers[index], forward=False),
        ]
        faces.append(_face(piece, sides, first_height, last_height, copies))
    return Band(faces, _whole(first, copies), _whole(last, copies))


def _pinned(spline: Spline, end: complex) -> Spline:
    """Closes the last nanometre to the next segment."""
    return spline.with_poles(np.append(spline.poles[:-1], end))


def _ring(
    pieces: Sequence[Line | Arc | Spline], joints: Sequence[complex], height: float, copies: int
) -> list[Edge]:
    vertices = [Vertex(lift(joint, height), copies) for joint in joints]
    edges = []
    for index, piece in enumerate(pieces):
        end_copy, following = divmod(index + 1, len(pieces))
        if isinstance(piece, Line):
            length = abs(piece.end - piece.start)
            heading = lift((piece.end - piece.start) / length, 0.0)
            curve = carriers.line(lift(piece.start, height), heading)
        elif isinstance(piece, Arc):
            length = abs(piece.sweep)
            x_axis = lift(cmath.rect(1, piece.start_angle), 0.0)
            axis = UP * math.copysign(1, piece.sweep)
            curve = carriers.circle(lift(piece.center, height), axis, x_axis, piece.radius)
        else:
            length = 1.0
            curve = carriers.spline_curve(piece.with_poles(lift(piece.poles, height)))
        edges.append(Edge(curve, length, vertices[index], vertices[following], end_copy))
    return edges


def _face(piece: Line | Arc | Spline, sides: Loop, first: float, last: float, copies: int) -> Face:
    if isinstance(piece, Line):
        heading = (piece.end - piece.start) / abs(piece.end - piece.start)
        normal = lift(-1j * heading * math.copysign(1, last - first), 0.0)
        surface = carriers.plane(lift(piece.start, first), normal, lift(heading, 0.0))
        return Face(surface, [sides], copies=copies)
    if isinstance(piece, Arc):
        start = max(-piece.sweep, 0.0)
        x_axis = lift(cmath.rect(1, piece.start_angle - start), 0.0)
        surface = carriers.cylinder(lift(piece.center, 0.0), x_axis, piece.radius)
        low, high = complex(start, first), complex(start, last)
        corners = [low, low + piece.sweep, high + piece.sweep, high]
        return patch(surface, sides, corners, copies=copies)
    heights = bezier(np.array([first, last]))
    surface = carriers.spline_surface(lift(piece.poles[:, None], heights.poles), piece, heights)
    return patch(surface, sides, [0, 1, 1 + 1j, 1j], copies=copies)


def _whole(ring: Sequence[Edge], copies: int) -> Loop:
    return [Use(edge, True, copy) for copy in range(copies) for edge in ring]
