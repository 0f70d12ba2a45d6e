"""The kernel protocol on OCP, the binding of OCCT that CadQuery stands on."""

import io
import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from OCP.Bnd import Bnd_Box
from OCP.BRep import BRep_Builder
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepAlgoAPI import (
    BRepAlgoAPI_Common,
    BRepAlgoAPI_Cut,
    BRepAlgoAPI_Fuse,
    BRepAlgoAPI_Section,
)
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepGProp import BRepGProp
from OCP.BRepLib import BRepLib
from OCP.BRepPrimAPI import BRepPrimAPI_MakeBox
from OCP.BRepTools import BRepTools, BRepTools_ReShape
from OCP.gp import gp_Ax2, gp_Dir, gp_Pln, gp_Pnt, gp_Trsf
from OCP.GProp import GProp_GProps
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from OCP.TopoDS import TopoDS_Shape
from OCP.TopTools import TopTools_ListOfShape

from redtenbacher_wb.brep.topology import Face
from redtenbacher_wb.brep.writer import solid_text
from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.welding import Triangles
from redtenbacher_wb.kernel import (
    BESIDE_MIDDLE,
    POINTS_PER_EDGE,
    SMOOTH_ANGLE,
    Assembly,
    Component,
    Shape,
    only_solid,
)
from redtenbacher_wb.kernel.occt_shapes import compound, copied, location_of, parts_of
from redtenbacher_wb.kernel.occt_step import write_step
from redtenbacher_wb.kernel.occt_triangles import triangles_of


class _Held(NamedTuple):
    wrapped: TopoDS_Shape


class OcctKernel:
    """It takes any shape that holds OCCT's as `wrapped`, as CadQuery's do."""

    def wrap(self, shape: TopoDS_Shape) -> Shape:
        return _Held(shape)

    def solid(self, faces: Sequence[Face]) -> Shape:
        return self.read_wires(solid_text(faces))

    def read_wires(self, brep: str) -> Shape:
        shape = TopoDS_Shape()
        BRepTools.Read_s(shape, io.BytesIO(brep.encode()), BRep_Builder())
        return self.wrap(shape)

    def solid_count(self, shape: Shape) -> int:
        return len(parts_of(shape.wrapped, "Solid"))

    def fuse(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(self._boolean(BRepAlgoAPI_Fuse(), shape.wrapped, tool.wrapped))

    def cut(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(self._boolean(BRepAlgoAPI_Cut(), shape.wrapped, tool.wrapped))

    def common(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(self._boolean(BRepAlgoAPI_Common(), shape.wrapped, tool.wrapped))

    def rimmed(self, drilled: Shape, plain: Shape, toothed: Shape) -> Shape:
        (*body, blank), faces = (parts_of(each.wrapped, "Face") for each in (plain, toothed))
        kept = [face for face in parts_of(drilled.wrapped, "Face") if not face.IsSame(blank)]
        wires, swaps = (
            [wire for face in kept for wire in parts_of(face, "Wire")],
            BRepTools_ReShape(),
        )
        for flat, own in zip(body[:2], faces[:2], strict=True):
            for wire, teeth in zip(parts_of(flat, "Wire"), parts_of(own, "Wire"), strict=True):
                circle = parts_of(wire, "Edge")[0]
                if any(map(circle.IsSame, parts_of(blank, "Edge"))):
                    swaps.Replace(
                        next(each for each in wires if parts_of(each, "Edge")[0].IsSame(circle)),
                        teeth,
                    )
        swaps.Replace(blank, compound(faces[len(body) :]))
        return self.wrap(swaps.Apply(drilled.wrapped))

    def placed(self, shape: Shape, pose: Pose) -> Shape:
        return self.wrap(shape.wrapped.Moved(location_of(pose)))

    def transformed(self, shape: Shape, pose: Pose) -> Shape:
        move = location_of(pose).Transformation()
        return self.wrap(BRepBuilderAPI_Transform(shape.wrapped, move, True).Shape())

    def scaled(self, shape: Shape, factor: float) -> Shape:
        move = gp_Trsf()
        move.SetScale(gp_Pnt(), factor)
        return self.wrap(BRepBuilderAPI_Transform(shape.wrapped, move, True).Shape())

    def volume(self, shape: Shape) -> float:
        found = GProp_GProps()
        if self.solid_count(shape):
            BRepGProp.VolumeProperties_s(shape.wrapped, found)
        return float(found.Mass())

    def section(self, shape: Shape, height: float | None) -> list[Points]:
        if not self.solid_count(shape):
            return _edge_points(shape.wrapped)
        height = float(_corners(shape)[:, 2].mean()) if height is None else height
        plane = gp_Pln(gp_Pnt(0, 0, height * BESIDE_MIDDLE), gp_Dir(0, 0, 1))
        cut = BRepAlgoAPI_Section(shape.wrapped, plane, False)
        cut.Approximation(True)
        cut.Build()
        return _edge_points(cut.Shape())

    def below(self, shape: Shape, height: float) -> list[Shape]:
        low, high = _corners(shape)
        size, (x, y, _) = 2 * math.dist(low, high) + abs(height - low[2]), (low + high) / 2
        box = BRepPrimAPI_MakeBox(
            gp_Pnt(x - size / 2, y - size / 2, height - size), size, size, size
        )
        return self._boolean(BRepAlgoAPI_Common(), shape.wrapped, box.Solid())

    def visible_edges(self, shapes: Sequence[Shape]) -> list[Points]:
        whole, hider = copied(compound([each.wrapped for each in shapes])), HLRBRep_Algo()
        BRepLib.EncodeRegularity_s(whole, SMOOTH_ANGLE)
        hider.Add(whole)
        hider.Projector(HLRAlgo_Projector(gp_Ax2()))
        hider.Update()
        hider.Hide()
        seen = HLRBRep_HLRToShape(hider)
        found = [each for each in (seen.VCompound(), seen.OutLineVCompound()) if not each.IsNull()]
        return [points for each in found for points in _edge_points(each)]

    def extent(self, shape: Shape) -> float:
        box = Bnd_Box()
        BRepBndLib.Add_s(shape.wrapped, box)
        return math.sqrt(box.SquareExtent())

    def tessellate(self, shape: Shape, tolerance: float) -> list[Triangles]:
        return triangles_of(shape.wrapped, tolerance) if parts_of(shape.wrapped, "Face") else []

    def write_step(self, product: Component | Assembly, path: Path) -> None:
        write_step(product, path)

    def _boolean(self, operation: Any, shape: TopoDS_Shape, tool: TopoDS_Shape) -> list[Shape]:
        for give, each in ((operation.SetArguments, shape), (operation.SetTools, tool)):
            listed = TopTools_ListOfShape()
            listed.Append(each)
            give(listed)
        operation.SetRunParallel(True)
        operation.Build()
        return [self.wrap(each) for each in parts_of(operation.Shape(), "Solid")]


def _corners(shape: Shape) -> Reals:
    """Of the least box about it."""
    box = Bnd_Box()
    BRepBndLib.AddOptimal_s(shape.wrapped, box)
    return np.array([box.CornerMin().Coord(), box.CornerMax().Coord()])


def _edge_points(shape: TopoDS_Shape) -> list[Points]:
    curves = [BRepAdaptor_Curve(edge) for edge in parts_of(shape, "Edge")]
    return [
        np.array(
            [
                complex(*curve.Value(t).Coord()[:2])
                for t in np.linspace(curve.FirstParameter(), curve.LastParameter(), POINTS_PER_EDGE)
            ]
        )
        for curve in curves
    ]
