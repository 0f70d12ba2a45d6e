"""Views and sections of solids, as lines and arcs."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.drawings.marks import Piece
from redtenbacher_wb.drawings.views import View
from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.contours import traced
from redtenbacher_wb.geometry.pose import Pose, Vector
from redtenbacher_wb.kernel import Shape, current_kernel

#: Of a view's size: how far a curve may lie from the arcs that draw it.
_TOLERANCE = 2e-4
#: Of a solid's size. Exactly on an axis, a cut would run along seams and the points of teeth.
_BESIDE = 2e-5


class Sight(NamedTuple):
    """The part's directions that point right and up on the page, and its point at the view's origin."""

    right: Vector
    up: Vector
    origin: Vector = (0.0, 0.0, 0.0)

    @property
    def turn(self) -> Reals:
        return np.array([self.right, self.up, np.cross(self.right, self.up)], dtype=float)

    def of(self, points: Reals) -> Points:
        return np.asarray((points - self.origin) @ self.turn.T @ (1, 1j, 0))

    def facing(self, shapes: Iterable[Shape]) -> list[Shape]:
        """Moved so that the viewer is on +Z."""
        pose = Pose.of(-self.turn @ self.origin, self.turn[:, 2], self.turn[:, 0])
        return [current_kernel().transformed(shape, pose) for shape in shapes]


PLAN, ELEVATION = Sight((1, 0, 0), (0, 1, 0)), Sight((1, 0, 0), (0, 0, 1))


def outside(name: str, shapes: Sequence[Shape], sight: Sight, caption: str = "") -> View:
    return View(name, pieces_of(current_kernel().visible_edges(sight.facing(shapes))), caption)


def section(name: str, shapes: Sequence[Shape], sight: Sight, caption: str = "") -> View:
    """Through the sight's origin, with what lies behind."""
    kernel, facing = current_kernel(), sight.facing(shapes)
    depth = -_BESIDE * min(map(kernel.extent, facing))
    behind = [each for shape in facing for each in kernel.below(shape, depth)]
    cut = [edge for shape in facing for edge in kernel.section(shape, depth)]
    return View(name, pieces_of(kernel.visible_edges(behind)), caption, hatched=[cut])


def pieces_of(edges: Sequence[Points]) -> list[Piece]:
    """Each once, though the two ends of a wall lie one over the other."""
    points = np.concatenate(edges)
    tolerance = _TOLERANCE * float(np.ptp(points.real) + np.ptp(points.imag)) / 2 + 1e-9
    found: dict[tuple[complex, ...], Piece] = {}
    for piece in (each for edge in edges for each in traced(edge, tolerance)):
        marks = np.round(piece.at(np.array([0, 0.25, 0.75, 1])) / tolerance)
        found.setdefault(tuple(np.sort(marks)), piece)
    return list(found.values())
