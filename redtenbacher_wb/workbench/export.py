"""Exports document objects, never a stale one."""

import os
from collections.abc import Sequence
from pathlib import Path

import FreeCAD
import Part

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.kernel import Assembly, Component, step
from redtenbacher_wb.kernel.freecad import pose_of
from redtenbacher_wb.workbench.features import is_member, is_set, members
from redtenbacher_wb.workbench.properties import DocumentObject


def export_step(objects: Sequence[DocumentObject], path: str | os.PathLike[str]) -> None:
    """Writes the objects where they stand, named by their labels. A set is an assembly."""
    step.export_step(step.product(Path(path).stem, products(objects)), Path(path))


def products(objects: Sequence[DocumentObject]) -> list[Component | Assembly]:
    """Recomputes first, and raises InputError for an object whose shape is not current."""
    if not objects:
        raise InputError("there is nothing to export: select a part")
    for document in {obj.Document for obj in objects}:
        document.recompute()
    chosen = [obj for obj in dict.fromkeys(objects) if not (is_member(obj) and obj.Set in objects)]
    return [_product(obj) for obj in chosen]


def _product(obj: DocumentObject) -> Component | Assembly:
    _require_current(obj)
    if is_set(obj):
        return Assembly(obj.Label, [_product(member) for member in members(obj).values()])
    shape = Part.getShape(obj)
    if shape.isNull() or not shape.Edges:
        raise InputError(f"{obj.Label} has no shape to export")
    position = obj.getGlobalPlacement() if hasattr(obj, "getGlobalPlacement") else shape.Placement
    shape.Placement = FreeCAD.Placement()
    return Component(obj.Label, shape, pose_of(position))


def _require_current(obj: DocumentObject) -> None:
    sources = [*obj.OutListRecursive, obj]
    for source in sources:
        if not source.isValid():
            reason = getattr(source, "Problem", "") or source.getStatusString()
            raise InputError(f"{source.Label} has an error, so nothing was exported. {reason}")
    if any("Touched" in source.State for source in sources):
        raise InputError(f"{obj.Label} is not up to date; allow the document to recompute")
