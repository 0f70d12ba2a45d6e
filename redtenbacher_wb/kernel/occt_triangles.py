"""A solid's triangles: grids on its curved four-sided faces, and OCCT's mesher on the others.

A face that stands in many places, as in an instanced solid, is tessellated once.
"""

from contextlib import suppress

import numpy as np
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.GCPnts import GCPnts_AbscissaPoint
from OCP.GeomAbs import GeomAbs_SurfaceType
from OCP.IMeshTools import IMeshTools_Parameters
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Face, TopoDS_Shape
from OCP.TopTools import TopTools_IndexedMapOfShape

from redtenbacher_wb.errors import BuildError
from redtenbacher_wb.geometry.welding import Triangles, weld
from redtenbacher_wb.kernel import FACET_ANGLE
from redtenbacher_wb.kernel.occt_quads import Quads
from redtenbacher_wb.kernel.occt_shapes import cast, compound, copied, moved, parts_of, surface_type

_FORWARD, _NOWHERE = TopAbs_Orientation.TopAbs_FORWARD, TopLoc_Location()
_PLANE, _SPLINE = GeomAbs_SurfaceType.GeomAbs_Plane, GeomAbs_SurfaceType.GeomAbs_BSplineSurface


def triangles_of(shape: TopoDS_Shape, tolerance: float) -> list[Triangles]:
    """Finer than asked where a face is so narrow that the chords of its edges would cross."""
    if found := gridded(copied(shape), tolerance):
        return found
    finer = _shortest_edge(shape) / 5
    # That fine, a free-form face could take millions of triangles.
    if finer >= tolerance or any(surface_type(face) == _SPLINE for face in parts_of(shape, "Face")):
        return by_occt_alone(copied(shape), tolerance)
    with suppress(BuildError):
        if weld(found := by_occt_alone(copied(shape), tolerance)):
            return found
    return gridded(copied(shape), finer) or by_occt_alone(copied(shape), finer)


def gridded(shape: TopoDS_Shape, tolerance: float) -> list[Triangles] | None:
    """None if no grids hold, or if OCCT did not keep to their edges because others came too close."""
    placed, known = parts_of(shape, "Face"), TopTools_IndexedMapOfShape()
    ranks = [known.Add(face.Located(_NOWHERE).Oriented(_FORWARD)) - 1 for face in placed]
    faces = [cast(known.FindKey(rank + 1), "Face") for rank in range(known.Extent())]
    quads = Quads(faces)
    try:
        done = quads.triangles(tolerance)
    except ArithmeticError:
        return None
    rest = [face for rank, face in enumerate(faces) if rank not in done]
    for face in rest:
        quads.lend_edges(face, tolerance)
    curved = [face for face in rest if surface_type(face) != _PLANE]
    _mesh(compound(curved), tolerance)
    # A flat face needs no inner points, and looking for them takes four times as long.
    _mesh(compound(rest), tolerance, inner_points=False)
    try:
        own = [done.get(rank) or _read(face) for rank, face in enumerate(faces)]
    except BuildError:
        return None
    found = [_placed(own[rank], face) for rank, face in zip(ranks, placed, strict=True)]
    return found if weld(found) else None


def by_occt_alone(shape: TopoDS_Shape, tolerance: float) -> list[Triangles]:
    _mesh(shape, tolerance)
    return [_placed(_read(face), face) for face in parts_of(shape, "Face")]


def _shortest_edge(shape: TopoDS_Shape) -> float:
    edges = [edge for edge in parts_of(shape, "Edge") if not BRep_Tool.Degenerated_s(edge)]
    return min(float(GCPnts_AbscissaPoint.Length_s(BRepAdaptor_Curve(edge))) for edge in edges)


def _mesh(shape: TopoDS_Shape, tolerance: float, *, inner_points: bool = True) -> None:
    wanted = IMeshTools_Parameters()
    # Edges that only just meet the tolerance make OCCT shatter the flanks between them.
    wanted.Deflection, wanted.DeflectionInterior = tolerance / 2, tolerance
    wanted.Angle, wanted.InParallel, wanted.InternalVerticesMode = FACET_ANGLE, True, inner_points
    # Or else it would not measure what it makes on a cone or a cylinder.
    wanted.EnableControlSurfaceDeflectionAllSurfaces = inner_points
    BRepMesh_IncrementalMesh(shape, wanted)


def _placed(triangles: Triangles, face: TopoDS_Face) -> Triangles:
    points, corners = triangles
    way = 1 if face.Orientation() == _FORWARD else -1
    return moved(points, face.Location()), corners[:, ::way]


def _read(face: TopoDS_Face) -> Triangles:
    facets = BRep_Tool.Triangulation_s(face, TopLoc_Location())
    if facets is None:
        raise BuildError("the kernel could not tessellate a face")
    points = [facets.Node(index + 1).Coord() for index in range(facets.NbNodes())]
    corners = [facets.Triangle(index + 1).Get() for index in range(facets.NbTriangles())]
    return np.array(points), np.array(corners) - 1
