"""A solid's curved four-sided faces as patches for grids, and the points that those put on edges."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from OCP.BRep import BRep_Builder, BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Curve2d, BRepAdaptor_Surface
from OCP.BRepTools import BRepTools_WireExplorer
from OCP.GeomAbs import GeomAbs_CurveType, GeomAbs_Shape, GeomAbs_SurfaceType
from OCP.gp import gp_Pnt
from OCP.Poly import Poly_PolygonOnTriangulation, Poly_Triangulation
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopExp import TopExp
from OCP.TopLoc import TopLoc_Location
from OCP.TopoDS import TopoDS_Edge, TopoDS_Face
from OCP.TopTools import TopTools_IndexedMapOfShape

from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.grids import Grid, Patch, Side, grids
from redtenbacher_wb.geometry.welding import Triangles
from redtenbacher_wb.kernel import FACET_ANGLE
from redtenbacher_wb.kernel.occt_shapes import cast, moved, parts_of, surface_type

_PLANE, _CYLINDER = GeomAbs_SurfaceType.GeomAbs_Plane, GeomAbs_SurfaceType.GeomAbs_Cylinder
_NOWHERE, _PROBES = TopLoc_Location(), np.linspace(0, 1, 9)
#: A face is left to OCCT if a cell of its parameters would be this much smaller than the largest.
_PINCHED = 0.05


class Quads:
    """The faces are forward, and stand in their own frames."""

    def __init__(self, faces: Sequence[TopoDS_Face]) -> None:
        self._edges = TopTools_IndexedMapOfShape()
        self._quads = {rank: own for rank, face in enumerate(faces) if (own := _Quad.of(face))}
        self._divided: dict[int, tuple[list[float], Reals]] = {}
        # Between such edges OCCT's own triangles would stray past the tolerance.
        self._fine = {
            self._key(edge)
            for rank, face in enumerate(faces)
            if rank not in self._quads
            for edge in _bounding_curvature(face)
        }

    def triangles(self, tolerance: float) -> dict[int, Triangles]:
        """By the face's rank. Raises ArithmeticError if no grids hold."""
        found = grids([self._patch(each) for each in self._quads.values()], tolerance, FACET_ANGLE)
        return {
            rank: self._stitched(quad, grid)
            for (rank, quad), grid in zip(self._quads.items(), found, strict=True)
        }

    def lend_edges(self, face: TopoDS_Face, tolerance: float) -> None:
        """Leaves on another face what looks like an outdated mesh. OCCT keeps its edges' points."""
        shared = [
            (edge, self._divided[key])
            for edge in parts_of(face, "Edge")
            if (key := self._key(edge)) in self._divided
        ]
        if not shared:
            return
        facets = Poly_Triangulation(sum(len(points) for _, (_, points) in shared), 0, False)
        builder, node = BRep_Builder(), 0
        for edge, (parameters, points) in shared:
            polygon = Poly_PolygonOnTriangulation(len(points), True)
            for rank, point in enumerate(moved(points, edge.Location()).tolist()):
                facets.SetNode(node := node + 1, gp_Pnt(*point))
                polygon.SetNode(rank + 1, node)
                polygon.SetParameter(rank + 1, parameters[rank])
            polygon.Deflection(tolerance / 4)
            builder.UpdateEdge(edge, polygon, facets, _NOWHERE)
        facets.Deflection(1e6 * tolerance)
        builder.UpdateFace(face, facets)

    def _key(self, edge: TopoDS_Edge) -> int:
        return int(self._edges.Add(edge.Located(_NOWHERE)))

    def _patch(self, quad: "_Quad") -> Patch:
        a, b, c, d = (Side(self._key(each.edge), each.forward) for each in quad.borders)
        fine = [each.edge in self._fine for each in (a, b, c, d)]
        return Patch(quad.at, ((a, b), (c, d)), quad.pieces, (fine[:2], fine[2:]))

    def _stitched(self, quad: "_Quad", grid: Grid) -> Triangles:
        """With its border on the edges themselves, which the neighbors share."""
        points = grid.points.copy()
        for rank, (edge, _, forward) in enumerate(quad.borders):
            (axis, end), key = divmod(rank, 2), self._key(edge)
            if key not in self._divided:
                shares = grid.shares[axis] if forward else 1 - grid.shares[axis][::-1]
                self._divided[key] = _along(edge, shares)
            own = moved(self._divided[key][1], edge.Location())
            np.moveaxis(points, axis, 0)[:, -end] = own if forward else own[::-1]
        return points.reshape(-1, 3), grid.triangles


class _Border(NamedTuple):
    edge: TopoDS_Edge
    trace: BRepAdaptor_Curve2d
    forward: bool

    def at(self, shares: Reals) -> Points:
        ends = self.trace.FirstParameter(), self.trace.LastParameter()
        parameters = np.interp(shares, (0, 1), ends if self.forward else ends[::-1])
        return np.array([complex(*self.trace.Value(each).Coord()) for each in parameters.tolist()])


@dataclass(frozen=True)
class _Quad:
    """`borders` are in the order of a patch's sides."""

    surface: BRepAdaptor_Surface
    borders: list[_Border]

    @classmethod
    def of(cls, face: TopoDS_Face) -> "_Quad | None":
        surface = BRepAdaptor_Surface(face, False)
        if surface.GetType() in (_PLANE, _CYLINDER) or len(wires := parts_of(face, "Wire")) != 1:
            return None
        edges, walk = [], BRepTools_WireExplorer(wires[0], face)
        while walk.More():
            edges.append(walk.Current())
            walk.Next()
        if len(edges) != 4 or any(map(BRep_Tool.Degenerated_s, edges)):
            return None
        borders = [
            _Border(
                edges[rank],
                BRepAdaptor_Curve2d(edges[rank], face),
                (edges[rank].Orientation() == TopAbs_Orientation.TopAbs_FORWARD) == (rank < 2),
            )
            for rank in (0, 2, 3, 1)
        ]
        quad = cls(surface, borders)
        lattice = quad._parameters(_PROBES, _PROBES)
        areas = (np.diff(lattice, axis=0)[:, 1:].conj() * np.diff(lattice, axis=1)[1:]).imag
        return quad if areas.min() > _PINCHED * np.abs(areas).max() else None

    @property
    def pieces(self) -> tuple[int, int]:
        u, v = (
            BRepAdaptor_Curve(self.borders[rank].edge).NbIntervals(GeomAbs_Shape.GeomAbs_CN)
            for rank in (0, 2)
        )
        return u, v

    def at(self, u: Reals, v: Reals) -> Reals:
        value, lattice = self.surface.Value, self._parameters(u, v).ravel()
        points = [each.Coord() for each in map(value, lattice.real.tolist(), lattice.imag.tolist())]
        return np.array(points).reshape(len(u), len(v), 3)

    def _parameters(self, u: Reals, v: Reals) -> Points:
        """The surface's own, blended between the borders after Coons. Both run from 0 to 1."""
        low, high = (each.at(u)[:, None] for each in self.borders[:2])
        left, right = (each.at(v) for each in self.borders[2:])
        between = low + (high - low) * v
        return np.asarray(
            between + np.outer(1 - u, left - between[0]) + np.outer(u, right - between[-1])
        )


def _bounding_curvature(face: TopoDS_Face) -> list[TopoDS_Edge]:
    """The edges whose points decide how closely OCCT follows the face."""
    kind = surface_type(face)
    return [
        edge
        for edge in (parts_of(face, "Edge") if kind != _PLANE else ())
        if kind != _CYLINDER
        or BRepAdaptor_Curve(edge).GetType() == GeomAbs_CurveType.GeomAbs_Circle
    ]


def _along(edge: TopoDS_Edge, shares: Reals) -> tuple[list[float], Reals]:
    """Parameters, and points in the edge's own frame. The ends are the vertices', as OCCT takes them."""
    curve = BRepAdaptor_Curve(own := cast(edge.Located(_NOWHERE), "Edge"))
    parameters = np.interp(shares, (0, 1), (curve.FirstParameter(), curve.LastParameter())).tolist()
    start, end = (
        BRep_Tool.Pnt_s(each(own)) for each in (TopExp.FirstVertex_s, TopExp.LastVertex_s)
    )
    points = [start, *map(curve.Value, parameters[1:-1]), end]
    return parameters, np.array([each.Coord() for each in points])
