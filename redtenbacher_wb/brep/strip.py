"""The faces of an endless belt of rectangular section."""

from collections.abc import Sequence

import numpy as np

from redtenbacher_wb.brep import carriers
from redtenbacher_wb.brep.topology import (
    Edge,
    Face,
    Loop,
    Use,
    Vertex,
    patch,
    spline_edge,
    straight_edge,
)
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.belt import Run, Stretch, Wrap, corners
from redtenbacher_wb.geometry.spline import bezier, fit
from redtenbacher_wb.geometry.vectors import unit

_FOUR = range(4)


def strip(path: Sequence[Stretch], width: float, thickness: float) -> list[Face]:
    vertices = [
        [Vertex(point) for point in corners(each, np.zeros(1), width, thickness)[0]]
        for each in path
    ]
    hoops = [[straight_edge(own[side], own[(side + 1) % 4]) for side in _FOUR] for own in vertices]
    faces = []
    for index, stretch in enumerate(path):
        following = (index + 1) % len(path)
        ends = list(zip(vertices[index], vertices[following], strict=True))
        spline = None
        if isinstance(stretch, Wrap):
            rails = [_arc(stretch, *pair) for pair in ends]
        elif stretch.is_flat:
            rails = [straight_edge(*pair) for pair in ends]
        else:
            spline = fit(lambda t, run=stretch: corners(run, t, width, thickness), 1e-4 * thickness)  # type: ignore[misc]
            rails = [
                spline_edge(spline.with_poles(spline.poles[:, side]), *ends[side]) for side in _FOUR
            ]
        for side in _FOUR:
            beside = (side + 1) % 4
            sides = [
                Use(hoops[index][side]),
                Use(rails[beside]),
                Use(hoops[following][side], False),
                Use(rails[side], False),
            ]
            if spline is None:
                faces.append(_simple_face(stretch, sides))
            else:
                poles = np.swapaxes(spline.poles[:, [side, beside]], 0, 1)
                surface = carriers.spline_surface(poles, bezier(poles[:, 0]), spline)
                faces.append(patch(surface, sides, [0, 1, 1 + 1j, 1j]))
    return faces


def _from_axis(wrap: Wrap, point: Reals) -> tuple[float, Reals]:
    """A point's height along the wheel's axis, and its offset square to that."""
    offset = point - wrap.wheel.center
    height = float(offset @ wrap.wheel.axis)
    return height, offset - height * wrap.wheel.axis


def _arc(wrap: Wrap, start: Vertex, end: Vertex) -> Edge:
    _, outwards = _from_axis(wrap, start.point)
    circle = carriers.circle(
        start.point - outwards, wrap.wheel.axis, unit(outwards), float(np.linalg.norm(outwards))
    )
    return Edge(circle, wrap.angle, start, end)


def _simple_face(stretch: Stretch, sides: Loop) -> Face:
    first, second = sides[0].edge.start.point, sides[0].edge.end.point
    if isinstance(stretch, Run):
        heading = sides[3].edge.end.point - first
    else:
        (low, outwards), (high, _) = _from_axis(stretch, first), _from_axis(stretch, second)
        wheel = stretch.wheel
        heading = np.cross(wheel.axis, outwards)
        if abs(high - low) > 1e-6:
            surface = carriers.cylinder(
                wheel.center, unit(outwards), float(np.linalg.norm(outwards)), wheel.axis
            )
            return patch(
                surface,
                sides,
                [1j * low, 1j * high, stretch.angle + 1j * high, stretch.angle + 1j * low],
            )
    return Face(
        carriers.plane(first, unit(np.cross(second - first, heading)), unit(second - first)),
        [sides],
    )
