"""A TechDraw page for each solid: front view, section, main dimensions and data table."""

import time
from typing import Any

import FreeCAD
from FreeCAD import Vector

from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.reports.drawing_data import data_rows, member_entries
from redtenbacher_wb.workbench.objects import DocumentObject, holder_of, is_member, members
from redtenbacher_wb.workbench.products import products
from redtenbacher_wb.workbench.properties import part_of

_SCALES = (50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002)
#: mm on an A4 sheet: the room for both views, their middle, and the step between dimension lines.
_ROOM, _MIDDLE, _STEP = (132.0, 150.0), 108.0, 9.0
_FIGURE_WIDTH = 10.0
_PATIENCE = 120
_CUT_FACE = (0.8, 0.8, 0.8)


def make_drawing(obj: DocumentObject) -> list[DocumentObject]:
    """Adds a page for a part or a member, or one for each member of a set, and returns them.

    The views follow later edits. The dimensions and the table do not: make the page again.
    """
    products([obj])
    part = part_of(holder_of(obj))
    if not part.is_solid:
        raise InputError(f"{obj.Label} is a curve, and has no section to draw")
    return [_page(solid, part) for solid in list(members(obj).values()) or [obj]]


def _page(obj: DocumentObject, part: MachinePart) -> DocumentObject:
    document, name = obj.Document, obj.Member if is_member(obj) else next(iter(part.members))
    frame = obj.getGlobalPlacement().multiply(placement(part.members[name].pose))
    y_axis, z_axis = (frame.Rotation.multVec(Vector(*axis)) for axis in ((0, 1, 0), (0, 0, 1)))
    solid = part.solid(name)
    box = solid.optimalBoundingBox(False)
    scale = next(
        (
            s
            for s in _SCALES
            if s * (box.YLength + box.ZLength) <= _ROOM[0] and s * box.XLength <= _ROOM[1]
        ),
        _SCALES[-1],
    )
    page = document.addObject("TechDraw::DrawPage", "Page")
    page.Label = f"{obj.Label} drawing"
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.Template.Template = (
        FreeCAD.getResourceDir() + "Mod/TechDraw/Templates/A4_Landscape_blank.svg"
    )

    def view(type_: str, label: str, direction: Vector, right: Vector, x: float) -> DocumentObject:
        made = document.addObject(type_, label)
        page.addView(made)
        made.Source, made.Direction, made.XDirection = [obj], direction, right
        made.ScaleType, made.Scale, made.X, made.Y = "Custom", scale, x, _MIDDLE
        return made

    # The part's +X is up in both views, so the section runs through a tooth, the keyway and an arm.
    front = view(
        "TechDraw::DrawViewPart", "Front", z_axis, y_axis * -1, 14 + scale * box.YLength / 2
    )
    section = view(
        "TechDraw::DrawViewSection",
        "Section",
        y_axis * -1,
        z_axis * -1,
        44 + scale * (box.YLength + box.ZLength / 2),
    )
    section.BaseView, section.SectionNormal, section.SectionSymbol = front, y_axis * -1, "A"
    section.SectionOrigin = frame.multVec(Vector(box.Center.x, 1e-4 * box.XLength, box.Center.z))
    section.Caption = "A-A"
    if section.ViewObject:
        section.CutSurfaceDisplay, section.ViewObject.CutSurfaceColor = "Color", _CUT_FACE
        page.ViewObject.ShowFrames = False
    _wait_for_edges(document, front, section)

    values = {key: entry.value for key, entry in member_entries(part, name).items()}
    _dimension(section, box, {round(vertex.Z, 4) for vertex in solid.Vertexes}, values)
    _table(page, obj.Label, scale, data_rows(part, name))
    document.recompute()
    return page


def _wait_for_edges(document: Any, *views: DocumentObject) -> None:
    """FreeCAD 1.0 projects in the background, and delivers through Qt's events."""
    from PySide import QtCore

    application = QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])
    document.recompute()
    deadline = time.monotonic() + _PATIENCE
    while not all(view.getVisibleEdges() for view in views):
        if time.monotonic() > deadline:
            raise BuildError("TechDraw did not finish the views")
        application.processEvents()
        time.sleep(0.02)


def _dimension(
    section: DocumentObject, box: Any, heights: set[float], values: dict[str, Any]
) -> None:
    """Diameters stand to the right of the section, smallest first, and lengths above it.

    `heights` are those of the solid's corners, and only there may a length end.
    """
    import TechDraw

    scale, center = section.Scale, box.Center

    def add(
        kind: str,
        start: tuple[float, float],
        end: tuple[float, float],
        place: tuple[float, float],
        prefix: str,
    ) -> None:
        earlier = set(section.InList)
        TechDraw.makeDistanceDim(
            section, kind, *(Vector(center.z - z, x - center.x, 0) for x, z in (start, end))
        )
        (dimension,) = set(section.InList) - earlier
        dimension.FormatSpec, (dimension.X, dimension.Y) = f"{prefix}%.2f", place
        if dimension.ViewObject:
            dimension.ViewObject.Fontsize = 3

    names = (
        "bore",
        "hub_diameter",
        "pitch_diameter",
        "diameter",
        "tip_diameter",
        "outside_diameter",
    )
    diameters = sorted({round(values[key], 6) for key in names if values.get(key)})
    beside = scale * box.ZLength / 2 + _STEP
    for rank, diameter in enumerate(diameters):
        add(
            "DistanceY",
            (-diameter / 2, box.ZMin),
            (diameter / 2, box.ZMin),
            (beside + rank * _STEP * 0.8, 0),
            "⌀",
        )
    if not diameters or diameters[-1] < 0.9 * box.XLength:
        add(
            "DistanceY",
            (box.XMin, box.ZMin),
            (box.XMax, box.ZMin),
            (beside + len(diameters) * _STEP * 0.8, 0),
            "",
        )
    lengths = [(box.ZMin, box.ZMax)]
    for key in ("length", "face_width", "arm_thickness"):
        width = values.get(key, 0)
        if 0 < width < 0.99 * box.ZLength and {0, round(width, 4)} <= heights:
            lengths.insert(0, (0.0, width))
            break
    for rank, (low, high) in enumerate(lengths):
        # A figure that does not fit between its lines stands beside them.
        across = 0 if scale * (high - low) > _FIGURE_WIDTH else beside + _STEP / 2
        add(
            "DistanceX",
            (box.XMax, low),
            (box.XMax, high),
            (across, scale * box.XLength / 2 + (rank + 1) * _STEP),
            "",
        )


def _table(page: DocumentObject, title: str, scale: float, rows: list[tuple[str, str]]) -> None:
    sheet = page.Document.addObject("Spreadsheet::Sheet", "Data")
    ratio = f"{scale:g} : 1" if scale >= 1 else f"1 : {1 / scale:g}"
    rows = [("Part", title), ("Scale; unit", f"{ratio}; mm"), *rows]
    for number, row in enumerate(rows, 1):
        for column, text in zip("AB", row, strict=True):
            sheet.set(f"{column}{number}", f"'{text}")
            sheet.setAlignment(f"{column}{number}", "left")
    sheet.setColumnWidth("A", 170)
    sheet.setColumnWidth("B", 130)
    table = page.Document.addObject("TechDraw::DrawViewSpreadsheet", "Table")
    table.Source, table.CellEnd = sheet, f"B{len(rows)}"
    page.addView(table)
    table.ScaleType, table.Scale, table.X, table.Y = "Custom", 0.9, 252, _MIDDLE
