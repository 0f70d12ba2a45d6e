"""STL and 3MF."""

import io
import zipfile
from collections.abc import Sequence
from typing import NamedTuple
from xml.sax.saxutils import escape, quoteattr

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.files.text import printable
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.welding import weld
from redtenbacher_wb.kernel import Color, Component, current_kernel

_SCHEMAS = "http://schemas.openxmlformats.org/package/2006"
_MODEL = "3D/3dmodel.model"


class Polyhedron(NamedTuple):
    name: str
    points: Reals
    triangles: NDArray[np.int64]

    def placed(self, pose: Pose) -> "Polyhedron":
        return self._replace(points=pose.applied(self.points))


def welded(component: Component, tolerance: float) -> Polyhedron:
    """In its own frame, and proven watertight."""
    faces = current_kernel().tessellate(component.shape, tolerance)
    if not faces:
        raise InputError(f"{component.name} is a curve, and has no surface to tessellate")
    if (skin := weld(faces)) is None:
        raise BuildError(f"the triangles of {component.name} leave holes; try another tolerance")
    return Polyhedron(component.name, *skin)


def stl(polyhedra: Sequence[Polyhedron], tolerance: float) -> bytes:
    corners = np.vstack([solid.points[solid.triangles] for solid in polyhedra])
    normals = np.cross(corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0])
    records = np.zeros(
        len(corners), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")]
    )
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    records["corners"] = corners
    header = f"Redtenbacher, mm, within {tolerance:g} mm".encode().ljust(80)
    return header + len(records).to_bytes(4, "little") + records.tobytes()


def three_mf(
    name: str, polyhedra: Sequence[Polyhedron], colors: Sequence[Color], tolerance: float
) -> bytes:
    materials = "".join(
        '<base name="metal" displaycolor="#{:02X}{:02X}{:02X}"/>'.format(
            *(round(255 * c) for c in color)
        )
        for color in colors
    )
    objects = [
        f'<object id="{index + 2}" type="model" name={quoteattr(printable(solid.name))} '
        f'pid="1" pindex="{index}"><mesh><vertices>'
        + ('<vertex x="%.9g" y="%.9g" z="%.9g"/>' * len(solid.points))
        % tuple(solid.points.ravel().tolist())
        + "</vertices><triangles>"
        + ('<triangle v1="%d" v2="%d" v3="%d"/>' * len(solid.triangles))
        % tuple(solid.triangles.ravel().tolist())
        + "</triangles></mesh></object>"
        for index, solid in enumerate(polyhedra)
    ]
    items = "".join(f'<item objectid="{index + 2}"/>' for index in range(len(polyhedra)))
    files = {
        "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/content-types">'
        '<Default Extension="rels" '
        'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="model" '
        'ContentType="application/vnd.ms-package.3dmanufacturing-3dmodel+xml"/></Types>',
        "_rels/.rels": f'<Relationships xmlns="{_SCHEMAS}/relationships">'
        f'<Relationship Id="model" Target="/{_MODEL}" '
        'Type="http://schemas.microsoft.com/3dmanufacturing/2013/01/3dmodel"/></Relationships>',
        _MODEL: '<model unit="millimeter" xmlns="http://schemas.microsoft.com/3dmanufacturing/core/2015/02">'
        f'<metadata name="Title">{escape(printable(name))}</metadata>'
        f'<metadata name="Description">Within {tolerance:g} mm</metadata>'
        f'<resources><basematerials id="1">{materials}</basematerials>{"".join(objects)}</resources>'
        f"<build>{items}</build></model>",
    }
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as archive:
        for path, content in files.items():
            archive.writestr(path, '<?xml version="1.0" encoding="UTF-8"?>\n' + content)
    return buffer.getvalue()
