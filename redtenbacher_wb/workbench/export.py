"""Exports document objects, never a stale one, and imports designs."""

import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD
import Part

from redtenbacher_wb import formats
from redtenbacher_wb.design_file import design_text
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.files import write_bytes
from redtenbacher_wb.kernel import Assembly, Component, step
from redtenbacher_wb.kernel.freecad import placement, pose_of
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts_list import read_parts
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.page import sheet_page
from redtenbacher_wb.workbench.features import (
    create,
    holder_of,
    is_member,
    is_ours,
    is_set,
    members,
)
from redtenbacher_wb.workbench.properties import DocumentObject, part_of

FilePath = str | os.PathLike[str]


def export_step(objects: Sequence[DocumentObject], path: FilePath) -> None:
    """Writes the objects where they stand, named by their labels. A set is an assembly."""
    step.export_step(step.product(Path(path).stem, products(objects)), Path(path))


def export_file(
    objects: Sequence[DocumentObject],
    path: FilePath,
    *,
    tolerance: float = 0.01,
    kerf: float = 0.0,
    shrinkage: float = 0.0,
) -> None:
    """As STEP, STL, 3MF, DXF, SVG or PNG, or as a TOML design, by the path's suffix.

    The outlines of several solids go to one file each, numbered from 1.
    """
    path, allowances = Path(path), formats.Allowances(tolerance, kerf, shrinkage)
    suffix = path.suffix[1:].casefold()
    if suffix == "toml":
        write_bytes(path, design_text(parts_by_label(objects)).encode())
        return
    whole = step.product(path.stem, products(objects))
    if suffix in formats.FLAT_FORMATS and isinstance(whole, Assembly):
        for number, component in enumerate(step.leaves(whole), 1):
            formats.write(component, path.with_stem(f"{path.stem}-{number}"), allowances)
    else:
        formats.write(whole, path, allowances)


def export_sheet(
    objects: Sequence[DocumentObject],
    path: FilePath,
    *,
    inch: bool = False,
    material: str | None = None,
) -> None:
    """Writes the calculation sheets as one HTML page."""
    write_bytes(
        Path(path), sheet_page(parts_by_label(objects), SheetStyle(inch, material)).encode()
    )


def import_design(path: FilePath) -> list[DocumentObject]:
    """Adds every part of a TOML design or a CSV parts list, side by side; or none, if one is bad."""
    listed = read_parts(Path(path))
    if listed.errors:
        raise InputError("\n".join(listed.errors))
    document, added, left = FreeCAD.ActiveDocument or FreeCAD.newDocument(), [], None
    for name, part in listed.parts.items():
        obj = _labeled(create(part.kind, document, **part.inputs), name)
        box = FreeCAD.BoundBox()
        for solid in list(members(obj).values()) or [obj]:
            box.add(solid.Shape.BoundBox)
        obj.Placement.Base.x = 0.0 if left is None else left - box.XMin
        left = obj.Placement.Base.x + box.XMax + 0.1 * box.XLength
        added.append(obj)
    document.recompute()
    return added


def save_part(name: str, kind: str, inputs: dict[str, Any], path: str) -> None:
    """For the command line: a document of one part."""
    document = FreeCAD.newDocument()
    _labeled(create(kind, document, **inputs), name)
    document.recompute()
    document.saveAs(path)


def parts_by_label(objects: Sequence[DocumentObject]) -> dict[str, MachinePart]:
    holders = [
        holder_of(obj)
        for each in objects
        for obj in (each, *getattr(each, "Group", ()))
        if is_ours(obj)
    ]
    products(holders)
    return {holder.Label: part_of(holder) for holder in holders}


def products(objects: Sequence[DocumentObject]) -> list[Component | Assembly]:
    """Recomputes first, and raises InputError for an object whose shape is not current."""
    if not objects:
        raise InputError("there is nothing to export: select a part")
    for document in {obj.Document for obj in objects}:
        document.recompute()
    chosen = [obj for obj in dict.fromkeys(objects) if not (is_member(obj) and obj.Set in objects)]
    return [_product(obj) for obj in chosen]


def _labeled(obj: DocumentObject, name: str) -> DocumentObject:
    obj.Label = name
    for role, member in members(obj).items():
        member.Label = f"{name}-{role}"
    return obj


def _product(obj: DocumentObject) -> Component | Assembly:
    _require_current(obj)
    if is_set(obj):
        return Assembly(obj.Label, [_product(member) for member in members(obj).values()])
    shape = Part.getShape(obj)
    if shape.isNull() or not shape.Edges:
        raise InputError(f"{obj.Label} has no shape to export")
    position = obj.getGlobalPlacement() if hasattr(obj, "getGlobalPlacement") else shape.Placement
    shape.Placement = FreeCAD.Placement()
    component = Component(obj.Label, shape, pose_of(position))
    if not is_ours(obj):
        return component
    part = part_of(holder_of(obj))
    member = part.members[obj.Member] if is_member(obj) else next(iter(part.members.values()))
    if is_member(obj):
        # Take its place in the set out of its shape again.
        component = Component(
            obj.Label,
            shape.transformed(placement(member.pose).inverse().toMatrix(), True),
            pose_of(position.multiply(placement(member.pose))),
        )
    return replace(component, outline_height=member.outline_height)


def _require_current(obj: DocumentObject) -> None:
    sources = [*obj.OutListRecursive, obj]
    for source in sources:
        if not source.isValid():
            reason = getattr(source, "Problem", "") or source.getStatusString()
            raise InputError(f"{source.Label} has an error, so nothing was exported. {reason}")
    if any("Touched" in source.State for source in sources):
        raise InputError(f"{obj.Label} is not up to date; allow the document to recompute")
