"""Small helpers on OCCT's own shapes."""

from typing import Any

import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.gp import gp_Ax3, gp_Dir, gp_Pnt, gp_Trsf
from OCP.TopAbs import TopAbs_ShapeEnum
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS, TopoDS_Builder, TopoDS_Compound, TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.pose import Pose


def parts_of(shape: TopoDS_Shape, kind: str) -> list[Any]:
    """Each "Solid", "Face", "Wire", "Edge" or "Vertex", once."""
    found = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(shape, getattr(TopAbs_ShapeEnum, f"TopAbs_{kind.upper()}"), found)
    return [cast(found.FindKey(index + 1), kind) for index in range(found.Extent())]


def cast(shape: TopoDS_Shape, kind: str) -> Any:
    # These lost their suffix with OCP 7.9.
    return (getattr(TopoDS, kind, None) or getattr(TopoDS, f"{kind}_s"))(shape)


def compound(shapes: list[TopoDS_Shape]) -> TopoDS_Compound:
    whole, builder = TopoDS_Compound(), TopoDS_Builder()
    builder.MakeCompound(whole)
    for shape in shapes:
        builder.Add(whole, shape)
    return whole


def surface_type(face: TopoDS_Face) -> GeomAbs_SurfaceType:
    return BRepAdaptor_Surface(face, False).GetType()


def copied(shape: TopoDS_Shape) -> TopoDS_Shape:
    return BRepBuilderAPI_Copy(shape, True, False).Shape()


def location_of(pose: Pose) -> TopLoc_Location:
    frame = gp_Ax3(gp_Pnt(*pose.origin), gp_Dir(*pose.axis), gp_Dir(*pose.x_axis))
    move = gp_Trsf()
    move.SetTransformation(frame, gp_Ax3())
    return TopLoc_Location(move)


def moved(points: Reals, location: TopLoc_Location) -> Reals:
    if location.IsIdentity():
        return points
    move = location.Transformation()
    matrix = np.array([[move.Value(row, column) for column in (1, 2, 3, 4)] for row in (1, 2, 3)])
    return np.asarray(np.einsum("ij,...j->...i", matrix[:, :3], points) + matrix[:, 3])
