"""The kernel of the command line, which loads no more than a file needs, and CadQuery never."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from typing import TYPE_CHECKING, Any

from redtenbacher_wb.brep.instanced import instanced_text
from redtenbacher_wb.brep.sections import level_section, middle_height
from redtenbacher_wb.brep.topology import Face
from redtenbacher_wb.geometry.arrays import Points
from redtenbacher_wb.geometry.welding import Triangles
from redtenbacher_wb.kernel import BESIDE_MIDDLE, POINTS_PER_EDGE, Shape, loading

if TYPE_CHECKING:
    from redtenbacher_wb.kernel.occt import OcctKernel


@dataclass(frozen=True, eq=False)
class _Unbuilt:
    """A solid that OCCT gets only when something asks for it."""

    faces: Sequence[Face]

    @cached_property
    def wrapped(self) -> Any:
        return _occt().solid(self.faces).wrapped


class DeferredKernel:
    def solid(self, faces: Sequence[Face]) -> Shape:
        return _Unbuilt(faces)

    def section(self, shape: Shape, height: float | None) -> list[Points]:
        if isinstance(shape, _Unbuilt) and all(face.cut for face in shape.faces):
            level = BESIDE_MIDDLE * (middle_height(shape.faces) if height is None else height)
            return level_section(shape.faces, level, POINTS_PER_EDGE)
        return _occt().section(shape, height)

    def tessellate(self, shape: Shape, tolerance: float) -> list[Triangles]:
        kernel = _occt()
        from redtenbacher_wb.kernel.occt_triangles import gridded

        if isinstance(shape, _Unbuilt):
            repeating = kernel.read_wires(instanced_text(shape.faces))
            if found := gridded(repeating.wrapped, tolerance):
                return found
        return kernel.tessellate(shape, tolerance)

    def __getattr__(self, name: str) -> Any:
        return lambda *arguments: getattr(_occt(), name)(*arguments)


@cache
def _occt() -> "OcctKernel":
    with loading():
        from redtenbacher_wb.kernel.occt import OcctKernel
    return OcctKernel()
