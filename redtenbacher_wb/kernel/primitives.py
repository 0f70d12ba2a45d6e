"""Simple solids: turned and extruded."""

from collections.abc import Sequence

from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.brep.topology import Band, flat_face, opposite
from redtenbacher_wb.brep.wall import wall
from redtenbacher_wb.geometry.plane import Segment, rounded_path
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Kernel, Shape


def turned(corners: Sequence[complex], kernel: Kernel) -> Shape:
    """About Z, from a half section of points radius + i height, counterclockwise.

    It starts and ends on the axis, or else is closed by the wall of a bore.
    """
    lathe, is_hollow = Lathe(), bool(corners[0].real)
    outside = lathe.turn(rounded_path(corners))
    closing = rounded_path([corners[-1], corners[0]])
    inside = lathe.turn(closing, outside.last, outside.first).faces if is_hollow else []
    return kernel.solid([*outside.faces, *inside])


def rod(kernel: Kernel, diameter: float, start: float, end: float, pose: Pose) -> Shape:
    """Along the pose's axis."""
    corners = [1j * start, complex(diameter / 2, start), complex(diameter / 2, end), 1j * end]
    return kernel.placed(turned(corners, kernel), pose)


def prism(kernel: Kernel, outline: Sequence[Segment], bottom: float, top: float) -> Shape:
    return capped(kernel, wall(outline, bottom, top), bottom, top)


def capped(
    kernel: Kernel, band: Band, bottom: float, top: float, holes: Sequence[Band] = ()
) -> Shape:
    """The holes' walls run from the top down."""
    ends = [
        flat_face(bottom, [opposite(band.first), *(each.last for each in holes)], facing_up=False),
        flat_face(top, [band.last, *(opposite(each.first) for each in holes)], facing_up=True),
    ]
    return kernel.solid([*ends, *band.faces, *(face for each in holes for face in each.faces)])


def rectangle(low: complex, high: complex) -> list[Segment]:
    return [
        *rounded_path([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low])
    ]
