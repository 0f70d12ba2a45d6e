"""What parts ask of a CAD kernel, and the choice between FreeCAD's and CadQuery."""

import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Protocol

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.brep.topology import Face
from redtenbacher_wb.errors import BuildError
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.welding import Triangles

#: The kernel's own solid: `Part.Solid` or `cadquery.Solid`.
Shape = Any
#: Radians between neighboring triangles.
FACET_ANGLE = 0.25
POINTS_PER_EDGE = 65
#: Radians. A view leaves out an edge whose faces meet at less.
SMOOTH_ANGLE = 0.01
#: A section is cut at this share of its height, as arms and herringbones have edges exactly halfway.
BESIDE_MIDDLE = 0.9995
#: Red, green and blue, from 0 to 1.
Color = tuple[float, float, float]
#: Brass, steel, leather and paints, for the members in turn.
COLORS = (
    *((0.80, 0.62, 0.30), (0.50, 0.58, 0.66), (0.62, 0.42, 0.32), (0.45, 0.60, 0.50)),
    *((0.56, 0.48, 0.66), (0.78, 0.74, 0.60), (0.33, 0.52, 0.72), (0.76, 0.46, 0.46)),
)


@dataclass(frozen=True)
class Component:
    """A named solid in its own frame, and where it stands."""

    name: str
    shape: Shape
    pose: Pose
    #: Where its outline is cut; by default halfway up.
    outline_height: float | None = None
    #: By default, the next of `COLORS`.
    color: Color | None = None
    #: Where it has further outlines, as a compound gear does.
    tier_heights: tuple[float, ...] = ()


@dataclass(frozen=True)
class Assembly:
    name: str
    children: Sequence["Component | Assembly"]


def colors_of(components: Sequence[Component]) -> list[Color]:
    return [each.color or COLORS[index % len(COLORS)] for index, each in enumerate(components)]


class Kernel(Protocol):
    def solid(self, faces: Sequence[Face]) -> Shape:
        """The solid that these faces close."""

    def read_wires(self, brep: str) -> Shape:
        """The wire, or the compound of wires, in a BREP text."""

    def solid_count(self, shape: Shape) -> int:
        """0 for a curve, and more than one for a user's compound."""

    def fuse(self, shape: Shape, tool: Shape) -> Shape:
        """The one solid that both make."""

    def cut(self, shape: Shape, tool: Shape) -> Shape:
        """The one solid that remains."""

    def rimmed(self, drilled: Shape, plain: Shape, toothed: Shape) -> Shape:
        """`drilled`, which was cut from `plain`, with the rim of `toothed` in place of its own.

        Both wheels begin with the two flats beside the rim, and end with the rim: one face in `plain`.
        """

    def common(self, shape: Shape, tool: Shape) -> Shape:
        """The one solid that lies in both."""

    def placed(self, shape: Shape, pose: Pose) -> Shape:
        """A moved copy that shares the geometry."""

    def transformed(self, shape: Shape, pose: Pose) -> Shape:
        """A copy whose geometry itself is moved."""

    def scaled(self, shape: Shape, factor: float) -> Shape:
        """About its own origin."""

    def volume(self, shape: Shape) -> float:
        """0 for a curve."""

    def section(self, shape: Shape, height: float | None) -> list[NDArray[np.complex128]]:
        """Points along each edge of a solid's section, or along each edge of a plane curve."""

    def below(self, shape: Shape, height: float) -> list[Shape]:
        """The solids that are left below a level plane."""

    def visible_edges(self, shapes: Sequence[Shape]) -> list[NDArray[np.complex128]]:
        """Points along each sharp edge and each silhouette that is seen from +Z."""

    def extent(self, shape: Shape) -> float:
        """About the diagonal of the shape's bounding box."""

    def tessellate(self, shape: Shape, tolerance: float) -> list[Triangles]:
        """Triangles for each face, which meet those of its neighbors."""

    def write_step(self, product: Component | Assembly, path: Path) -> None:
        """Writes in millimetres, with names."""


_chosen: ContextVar[Kernel | None] = ContextVar("kernel", default=None)


def current_kernel() -> Kernel:
    """FreeCAD's kernel where FreeCAD is running, and CadQuery elsewhere."""
    if "FreeCAD" in sys.modules:
        from redtenbacher_wb.kernel.freecad import FreeCADKernel

        return FreeCADKernel()
    if chosen := _chosen.get():
        return chosen
    with loading():
        from redtenbacher_wb.kernel.cadquery import CadQueryKernel
    return CadQueryKernel()


@contextmanager
def for_files_only() -> Iterator[None]:
    """Within it, solids are not CadQuery's, which spares its import."""
    from redtenbacher_wb.kernel.deferred import DeferredKernel

    token = _chosen.set(DeferredKernel())
    try:
        yield
    finally:
        _chosen.reset(token)


@contextmanager
def loading() -> Iterator[None]:
    try:
        yield
    except ImportError as error:
        raise BuildError(f"solids need CadQuery or FreeCAD, and CadQuery fails: {error}") from error


def only_solid(solids: Sequence[Shape]) -> Shape:
    if len(solids) != 1:
        raise BuildError(f"the kernel made {len(solids)} solids where one was due")
    return solids[0]
