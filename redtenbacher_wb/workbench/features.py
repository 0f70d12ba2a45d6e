"""The document objects. This module's path and its class names are part of the file format."""

from functools import lru_cache
from typing import Any

import FreeCAD

from redtenbacher_wb.errors import DesignError, InputError, MissingParameterError
from redtenbacher_wb.kernel import Shape
from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.parts.kinds import camel_case, kind_class
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.workbench import mating, properties
from redtenbacher_wb.workbench.properties import HIDDEN, OWN_GROUP, READ_ONLY, DocumentObject
from redtenbacher_wb.workbench.proxy import Stateless

SCHEMA_VERSION = 1


def create(kind: str, document: Any = None, /, **inputs: Any) -> DocumentObject:
    """Adds a part to the document, the active one by default, and returns the object with its inputs.

    A required input that is left out is taken from the kind's example. Bad input raises
    DesignError and adds nothing.
    """
    part = _completed(kind_class(kind), inputs)
    document = document or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    is_set = len(part.members) > 1
    type_ = "App::GeometryPython" if is_set else "Part::FeaturePython"
    obj = document.addObject(type_, camel_case(part.kind))
    _identify(obj, part.kind)
    properties.declare(obj)
    properties.edit(obj, **part.inputs)
    obj.Proxy = SetFeature() if is_set else PartFeature()
    _attach_view(obj)
    if is_set:
        _match_members(obj, part)
    document.recompute()
    return obj


def members(obj: DocumentObject) -> dict[str, DocumentObject]:
    """A set's solids, by member name; nothing for a single part."""
    found = [each for each in obj.InList if is_member(each) and each.Set == obj]
    return {each.Member: each for each in sorted(found, key=lambda each: each.ID)}


def is_member(obj: DocumentObject) -> bool:
    return isinstance(getattr(obj, "Proxy", None), MemberFeature)


def is_set(obj: DocumentObject) -> bool:
    return isinstance(getattr(obj, "Proxy", None), SetFeature)


class _InputHolder(Stateless):
    def onChanged(self, obj: DocumentObject, name: str) -> None:
        document = obj.Document
        if not (
            "Restore" in obj.State
            or document.Restoring
            or document.Importing
            or document.Transacting
        ):
            properties.note_edit(obj, name)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        properties.declare(obj)
        _attach_view(obj)

    def _size(self, obj: DocumentObject) -> MachinePart:
        try:
            properties.release_zeros(obj)
            part = properties.part_of(obj)
        except DesignError as error:
            obj.Problem = properties.in_property_names(error, obj.Kind)
            raise InputError(obj.Problem) from None
        for warning in part.warnings:
            if warning not in obj.Warnings:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {warning}\n")
        properties.show(obj, part)
        return part


class PartFeature(_InputHolder):
    """A single part: its inputs and its solid."""

    def execute(self, obj: DocumentObject) -> None:
        solid = built_solid(self._size(obj), None)
        try:
            mating.follow(obj)
        except InputError as error:
            obj.Problem = f"MeshWith: {error}"
            raise InputError(obj.Problem) from None
        obj.Shape = solid


class SetFeature(_InputHolder):
    """A set's inputs and placement. Its members depend on it."""

    def execute(self, obj: DocumentObject) -> None:
        for added in _match_members(obj, self._size(obj)):
            added.Proxy.execute(added)
            added.purgeTouched()


class MemberFeature(Stateless):
    """One solid of a set."""

    def execute(self, obj: DocumentObject) -> None:
        if obj.Set is None:
            raise InputError("the set that this member belongs to has been deleted")
        part = properties.part_of(obj.Set)
        if obj.Member not in part.members:
            return  # its set has just removed it
        obj.Shape = built_solid(part, obj.Member)
        obj.Placement = obj.Set.Placement.multiply(placement(part.members[obj.Member].pose))

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        _attach_view(obj)


@lru_cache(maxsize=8)
def built_solid(part: MachinePart, member: str | None) -> Shape:
    """Cached, so that moving a set does not build it again."""
    return part.solid(member)


def _completed(kind: type[MachinePart], inputs: dict[str, Any]) -> MachinePart:
    try:
        return kind.from_inputs(inputs)
    except MissingParameterError as error:
        if error.parameter not in kind.example:
            raise
        return _completed(kind, {**inputs, error.parameter: kind.example[error.parameter]})


def _identify(obj: DocumentObject, kind: str) -> None:
    properties.ensure(obj, "App::PropertyString", "Kind", OWN_GROUP, "The kind of part", READ_ONLY)
    properties.ensure(
        obj, "App::PropertyInteger", "SchemaVersion", OWN_GROUP, "File format", HIDDEN
    )
    obj.Kind, obj.SchemaVersion = kind, SCHEMA_VERSION


def _match_members(obj: DocumentObject, part: MachinePart) -> list[DocumentObject]:
    """Adds the members that the set lacks, and returns them. Removes those that it has no more."""
    present = members(obj)
    for name, member in present.items():
        if name not in part.members:
            obj.Document.removeObject(member.Name)
    added = []
    for name in part.members:
        if name not in present:
            member = obj.Document.addObject("Part::FeaturePython", f"{obj.Name}_{camel_case(name)}")
            _identify(member, obj.Kind)
            properties.ensure(
                member, "App::PropertyLink", "Set", OWN_GROUP, "Has the inputs", READ_ONLY
            )
            properties.ensure(member, "App::PropertyString", "Member", OWN_GROUP, "Role", READ_ONLY)
            member.Set, member.Member, member.Label = obj, name, f"{obj.Label}-{name}"
            member.setEditorMode("Placement", READ_ONLY)
            member.Proxy = MemberFeature()
            _attach_view(member)
            added.append(member)
    return added


def _attach_view(obj: DocumentObject) -> None:
    """Also for an object that was saved without the GUI."""
    if FreeCAD.GuiUp:
        from redtenbacher_wb.workbench.gui.view_providers import attach_view

        attach_view(obj)
