"""The kernel protocol on FreeCAD's Part module."""

import re
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import FreeCAD
import numpy as np
import Part

from redtenbacher_wb.brep.instanced import instanced_text
from redtenbacher_wb.brep.topology import Face
from redtenbacher_wb.brep.writer import solid_text
from redtenbacher_wb.files.text import printable
from redtenbacher_wb.geometry.arrays import Points
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.welding import Triangles
from redtenbacher_wb.kernel import (
    BESIDE_MIDDLE,
    FACET_ANGLE,
    POINTS_PER_EDGE,
    SMOOTH_ANGLE,
    Assembly,
    Component,
    Shape,
    only_solid,
)

_MANY_EDGES = 40


class FreeCADKernel:
    def solid(self, faces: Sequence[Face]) -> Shape:
        return only_solid(self.read_wires(solid_text(faces)).Solids)

    def read_wires(self, brep: str) -> Shape:
        shape = Part.Shape()
        shape.importBrepFromString(brep, False)
        return shape

    def solid_count(self, shape: Shape) -> int:
        return len(shape.Solids)

    def fuse(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(shape.fuse(tool).Solids)

    def cut(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(shape.cut(tool).Solids)

    def rimmed(self, drilled: Shape, plain: Shape, toothed: Shape) -> Shape:
        (*body, blank), faces = plain.Faces, toothed.Faces
        rim, swaps = faces[len(body) :], []
        for flat, own in zip(body[:2], faces[:2], strict=True):
            index, circle = next(
                (index, wire.Edges[0])
                for index, wire in enumerate(flat.Wires)
                if any(map(wire.Edges[0].isSame, blank.Edges))
            )
            wires = (
                wire for face in drilled.Faces if not face.isSame(blank) for wire in face.Wires
            )
            swaps.append(
                (next(each for each in wires if each.Edges[0].isSame(circle)), own.Wires[index])
            )
        return only_solid(drilled.replaceShape([*swaps, (blank, Part.Compound(rim))]).Solids)

    def common(self, shape: Shape, tool: Shape) -> Shape:
        return only_solid(shape.common(tool).Solids)

    def placed(self, shape: Shape, pose: Pose) -> Shape:
        moved = only_solid(shape.Solids) if shape.ShapeType == "Solid" else shape.copy()
        moved.Placement = placement(pose).multiply(shape.Placement)
        return moved

    def transformed(self, shape: Shape, pose: Pose) -> Shape:
        return shape.transformed(placement(pose).toMatrix(), True)

    def scaled(self, shape: Shape, factor: float) -> Shape:
        enlarged = shape.copy()
        enlarged.scale(factor)
        return enlarged

    def volume(self, shape: Shape) -> float:
        return float(shape.Volume) if shape.Solids else 0.0

    def section(self, shape: Shape, height: float | None) -> list[Points]:
        if shape.Solids:
            height = shape.BoundBox.Center.z if height is None else height
            shape = Part.Compound(shape.slice(FreeCAD.Vector(0, 0, 1), height * BESIDE_MIDDLE))
        return _edge_points(shape)

    def below(self, shape: Shape, height: float) -> list[Shape]:
        box = shape.BoundBox
        size = 2 * box.DiagonalLength + abs(height - box.ZMin)
        corner = FreeCAD.Vector(box.Center.x - size / 2, box.Center.y - size / 2, height - size)
        return list(shape.common(Part.makeBox(size, size, size, corner)).Solids)

    def visible_edges(self, shapes: Sequence[Shape]) -> list[Points]:
        whole, hider = Part.Compound(list(shapes)).copy(), Part.HLRBRep.Algo()
        if can_mark := hasattr(Part, "ShapeFix"):
            Part.ShapeFix.encodeRegularity(whole, SMOOTH_ANGLE)
        hider.add(whole)
        hider.update()
        hider.hide()
        seen = Part.HLRBRep.HLRToShape(hider)
        found = (
            (seen.vCompound() if can_mark else seen.vCompound(_creases(whole))),
            seen.outLineVCompound(),
        )
        return [points for each in found if not each.isNull() for points in _edge_points(each)]

    def extent(self, shape: Shape) -> float:
        return float(shape.BoundBox.DiagonalLength)

    def tessellate(self, shape: Shape, tolerance: float) -> list[Triangles]:
        import MeshPart

        if not shape.Faces:
            return []
        facets = MeshPart.meshFromShape(
            Shape=shape.copy(),
            LinearDeflection=tolerance,
            AngularDeflection=FACET_ANGLE,
            Segments=True,
        )
        points, triangles = (np.array([tuple(each) for each in rows]) for rows in facets.Topology)
        faces = []
        for index in range(facets.countSegments()):
            used, own = np.unique(triangles[facets.getSegment(index)], return_inverse=True)
            faces.append((points[used], own.reshape(-1, 3)))
        return faces

    def write_step(self, product: Component | Assembly, path: Path) -> None:
        import Import

        # Only document objects carry names into STEP, so lend them a document of their own.
        active = FreeCAD.ActiveDocument
        document = FreeCAD.newDocument("RedtenbacherExport", hidden=True, temp=True)
        settings = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part/STEP")
        Part.setStaticValue("write.step.unit", "MM")
        try:
            Import.export([_add(document, product)], str(path), keepPlacement=True)
        finally:
            Part.setStaticValue("write.step.unit", ("MM", "M", "INCH")[settings.GetInt("Unit", 0)])
            FreeCAD.closeDocument(document.Name)
            if active is not None:
                FreeCAD.setActiveDocument(active.Name)


class PreviewKernel(FreeCADKernel):
    """Its solids repeat one tooth, which is quick to draw."""

    def solid(self, faces: Sequence[Face]) -> Shape:
        return only_solid(self.read_wires(instanced_text(faces)).Solids)


def _creases(shape: Shape) -> Shape:
    """For FreeCAD 0.20: all edges but those that lie smoothly within what is seen from +Z."""
    edges: dict[int, tuple[Shape, list[Any]]] = {}
    for face in shape.Faces:
        for edge in (each for each in face.Edges if not each.Degenerated):
            middle = edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2)
            normal = face.normalAt(*face.Surface.parameter(middle))
            edges.setdefault(edge.hashCode(), (edge, []))[1].append(normal)
    return Part.Compound(
        [
            edge
            for edge, (first, *others) in edges.values()
            if abs(first.z) < SMOOTH_ANGLE
            or any(first.getAngle(each) > SMOOTH_ANGLE for each in others)
        ]
    )


def _edge_points(shape: Shape) -> list[Points]:
    return [
        np.array(
            [
                complex(*tuple(edge.valueAt(t))[:2])
                for t in np.linspace(edge.FirstParameter, edge.LastParameter, POINTS_PER_EDGE)
            ]
        )
        for edge in shape.Edges
    ]


def placement(pose: Pose) -> Any:
    return FreeCAD.Placement(FreeCAD.Matrix(*pose.matrix.ravel().tolist()))


def _add(document: Any, product: Component | Assembly) -> Any:
    if isinstance(product, Component):
        feature = document.addObject("Part::Feature", "RedtenbacherComponent")
        feature.Shape = _large_faces_last(product.shape)
        feature.Placement = placement(product.pose)
    else:
        feature = document.addObject("App::Part", "RedtenbacherAssembly")
        feature.addObjects([_add(document, child) for child in product.children])
    feature.Label = printable(product.name)
    return feature


def _large_faces_last(shape: Shape) -> Shape:
    """The same solid, in the order that OCCT 7.6 writes in linear time.

    Its STEP writer measures the whole face for each edge that it has not met before. Part.Shell
    would validate the faces, which is slower still, so they are sorted in the BREP text.
    """
    sizes = [len(face.Edges) for face in shape.Faces]
    if len(shape.Shells) != 1 or max(sizes) < _MANY_EDGES:
        return shape.copy()  # or two of them would be one solid in the file, with one color
    text = shape.exportBrepToString()
    shell = re.search(r"\nSh\s+[01]{7}\s+([^*]+)\*", text)
    faces = re.findall(r"[-+]\d+ \d+", shell[1]) if shell else []
    if shell is None or len(faces) != len(sizes):
        return shape
    listed = " ".join(face for _, face in sorted(zip(sizes, faces, strict=True)))
    ordered = Part.Shape()
    ordered.importBrepFromString(f"{text[: shell.start(1)]}{listed} {text[shell.end(1) :]}", False)
    return ordered
