"""Document objects as named solids, never a stale one."""

from collections.abc import Sequence
from dataclasses import replace

import FreeCAD
import Part

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.kernel import Assembly, Component
from redtenbacher_wb.kernel.freecad import placement, pose_of
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
    holder_of,
    is_member,
    is_ours,
    is_set,
    members,
)
from redtenbacher_wb.workbench.properties import member_of, part_of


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
    member = member_of(obj)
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
