"""The document objects. This module's path and its class names are part of the file format."""

from contextlib import suppress
from typing import Any

import FreeCAD
import Part

from redtenbacher_wb.errors import BuildError, DesignError, InputError, MissingParameterError
from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.kinds import camel_case, kind_class
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.workbench import mating, migrations, naming, properties, sets
from redtenbacher_wb.workbench.notation import spoken
from redtenbacher_wb.workbench.objects import DocumentObject, holder_of, is_member, is_ours, is_set
from redtenbacher_wb.workbench.properties import HIDDEN, OWN_GROUP, READ_ONLY, ensure
from redtenbacher_wb.workbench.proxy import Stateless

_IN_BODY = "PartDesign::FeatureAdditivePython"


def create(kind: str, container: Any = None, /, **inputs: Any) -> DocumentObject:
    """Adds a part, and returns the object that holds its inputs.

    `container` is a document, a Part or a Body; by default the active one. It may also be a flat
    face in a Body to stand on, as `(feature, "Face2")`. A set or a curve stays outside a Body. A
    required input that is left out is taken from the kind's example. Bad input raises DesignError
    and adds nothing.
    """
    part = _completed(kind_class(kind), inputs)
    part.require_running()
    support = container if isinstance(container, tuple) else None
    container = _body_at(*support) if support else container
    container = container or _active_container() or FreeCAD.ActiveDocument or FreeCAD.newDocument()
    document, name = getattr(container, "Document", container), camel_case(part.kind)
    is_body = container.isDerivedFrom("PartDesign::Body")
    if len(part.members) > 1:
        obj = document.addObject("Part::FeaturePython", name)
        sets.declare(obj)
    elif is_body and part.is_solid:
        obj = document.addObject(_IN_BODY, name)
        obj.addExtension("Part::AttachExtensionPython")
    else:
        obj = document.addObject("Part::FeaturePython", name)
    if is_body and obj.TypeId != _IN_BODY:
        container = container.getParentGeoFeatureGroup() or document
    if container is not document:
        container.addObject(obj)
    if support and obj.TypeId == _IN_BODY:
        setattr(
            obj, "AttachmentSupport" if hasattr(obj, "AttachmentSupport") else "Support", [support]
        )
        obj.MapMode = "FlatFace"
    _identify(obj, part.kind)
    properties.declare(obj)
    properties.edit(obj, **part.inputs)
    _animate(obj)
    if is_set(obj):
        sets.match_members(obj, part, _add_member)
    document.recompute()
    return obj


def lifeless(document: Any) -> list[DocumentObject]:
    return [
        obj for obj in document.Objects if is_ours(obj) and not isinstance(obj.Proxy, Stateless)
    ]


def repair(document: Any) -> list[DocumentObject]:
    """Makes parts parametric again that were saved while the add-on was missing, and returns them."""
    broken = lifeless(document)
    for obj in broken:
        _animate(obj, keep_look=True)
        obj.Proxy.onDocumentRestored(obj)
        obj.touch()
    document.recompute()
    return broken


class _InputHolder(Stateless):
    def onChanged(self, obj: DocumentObject, name: str) -> None:
        document = obj.Document
        if not (
            "Restore" in obj.State
            or document.Restoring
            or document.Importing
            or document.Transacting
        ):
            self._edited(obj, name)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        if not migrations.is_from_the_future(obj):
            migrations.migrate(obj)
            properties.declare(obj)
            _name_saved_shape(obj)
        _attach_view(obj)

    def _edited(self, obj: DocumentObject, name: str) -> None:
        properties.note_edit(obj, name)

    def execute(self, obj: DocumentObject) -> None:
        try:
            if migrations.is_from_the_future(obj):
                raise InputError(
                    "This part was saved by a newer Redtenbacher workbench. Update the add-on."
                )
            properties.release_zeros(obj)
            part = properties.part_of(obj)
            self._build(obj, part)
        except (InputError, BuildError) as error:
            obj.Problem = (
                properties.in_property_names(error, obj.Kind)
                if isinstance(error, DesignError)
                else str(error)
            )
            raise InputError(spoken(obj.Problem)) from None
        for warning in part.warnings:
            if warning not in obj.Warnings:
                FreeCAD.Console.PrintWarning(f"{obj.Label}: {spoken(warning)}\n")
        properties.show(obj, part)

    def _build(self, obj: DocumentObject, part: MachinePart) -> None:
        raise NotImplementedError


class PartFeature(_InputHolder):
    """A single part: its inputs and its solid."""

    def _build(self, obj: DocumentObject, part: MachinePart) -> None:
        solid = _single_solid(obj, part)
        mating.follow(obj)
        obj.Shape = solid


class BodyFeature(_InputHolder):
    """A single part that adds itself to a PartDesign Body."""

    def _build(self, obj: DocumentObject, part: MachinePart) -> None:
        solid = whole = _single_solid(obj, part)
        obj.positionBySupport()
        mating.follow(obj)
        if obj.BaseFeature is not None and obj.BaseFeature.Shape.Solids:
            base = obj.BaseFeature.Shape.copy()
            base.Placement = obj.Placement.inverse().multiply(base.Placement)
            solids = base.fuse(solid).Solids
            may_be_several = getattr(obj.getParentGeoFeatureGroup(), "AllowCompound", False)
            if len(solids) != 1 and not may_be_several:
                raise InputError("The part does not touch the rest of its Body. Attach or move it.")
            whole = solids[0] if len(solids) == 1 else Part.Compound(solids)
        obj.AddSubShape, obj.Shape = solid, whole


class SetFeature(_InputHolder):
    """A set's inputs, placement and whole shape. Its members depend on it."""

    def _build(self, obj: DocumentObject, part: MachinePart) -> None:
        # Build them all first, so that a failure leaves every member as it was.
        build = sets.preview_in_set if sets.is_previewed(obj) else naming.built_solid
        for name in part.members:
            build(part, name)
        mating.follow(obj)
        _complete(obj, part)
        sets.update_shape(obj, part)

    def _edited(self, obj: DocumentObject, name: str) -> None:
        if name == "Placement":
            sets.move_members(obj)
        elif name == "Label":
            sets.rename_members(obj)
        super()._edited(obj, name)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        super().onDocumentRestored(obj)
        # A paste, and a link from another document, bring only what the set depends on.
        is_alone = obj.Document.Importing or obj.Document.Partial
        if is_alone and not migrations.is_from_the_future(obj):
            with suppress(InputError, BuildError):
                obj.Made = []
                _complete(obj, properties.part_of(obj))

    def getSubObjects(self, obj: DocumentObject, reason: int) -> list[str]:
        return [f"{member.Name}." for member in sets.in_order(obj)]

    def getSubObject(
        self, obj: DocumentObject, path: str, _: int, matrix: Any, transform: bool, depth: int
    ) -> Any:
        if depth and transform and not path and sets.is_listed_twice(obj):
            return None
        return sets.member_below(obj, path, matrix, transform)

    def isElementVisible(self, obj: DocumentObject, name: str) -> int:
        """Hiding a set hides its members, but not in a link to it. -1 leaves it to the member."""
        return -1 if obj.Visibility else 1


class MemberFeature(Stateless):
    """One solid of a set.

    Its place in the set lies inside its shape, as a Link or a Body would drop it from its Placement.
    """

    def execute(self, obj: DocumentObject) -> None:
        if obj.Set is None:
            raise InputError("the set that this member belongs to has been deleted")
        part = properties.part_of(obj.Set)
        if obj.Member not in part.members:
            return  # its set has just removed it
        is_final = not sets.is_previewed(obj.Set)
        solid = (sets.solid_in_set if is_final else sets.preview_in_set)(part, obj.Member)
        # A shape that is assigned is tessellated again, even for a mere move.
        if obj.Shape.isNull() or not obj.Shape.isPartner(solid):
            names = naming.built_names(part, obj.Member) if is_final else {}
            obj.Shape = naming.named(solid, names, obj)
        if obj.Placement != obj.Set.Placement:
            obj.Placement = obj.Set.Placement

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        if not migrations.is_from_the_future(obj):
            migrations.migrate(obj)
            _name_saved_shape(obj)
        _attach_view(obj)

    def unsetupObject(self, obj: DocumentObject) -> None:
        if obj.Set is not None and not obj.Document.Recomputing:
            obj.Set.touch()


def _single_solid(obj: DocumentObject, part: MachinePart) -> Any:
    (member,) = part.members
    return naming.named(naming.built_solid(part, member), naming.built_names(part, member), obj)


def _name_saved_shape(obj: DocumentObject) -> None:
    """One that was saved without names gets them now, while references still point to the right faces."""
    is_plain = not is_set(obj) and getattr(obj, "BaseFeature", None) is None
    if not (naming.HAS_NAMES and is_plain and holder_of(obj)) or obj.Shape.ElementMapSize:
        return
    with suppress(InputError, KeyError):
        part, was_current = properties.part_of(obj), "Touched" not in obj.State
        member = properties.member_name(obj)
        own = Part.Shape(obj.Shape)
        own.Placement = placement(part.members[member].pose).inverse()
        if not own.isNull():
            obj.Shape = naming.named(obj.Shape, naming.element_names(own, part, member), obj)
        if was_current:
            obj.purgeTouched()


def _completed(kind: type[MachinePart], inputs: dict[str, Any]) -> MachinePart:
    try:
        return properties.sized(kind.kind, inputs)
    except MissingParameterError as error:
        if error.parameter not in kind.example:
            raise
        return _completed(kind, {**inputs, error.parameter: kind.example[error.parameter]})


def _body_at(feature: DocumentObject, face: str) -> DocumentObject:
    body = feature.getParentGeoFeatureGroup()
    if body is None or not body.isDerivedFrom("PartDesign::Body"):
        raise InputError(f"{feature.Label} is in no Body")
    if not face.startswith("Face") or feature.Shape.getElement(face).findPlane() is None:
        raise InputError(f"{face} of {feature.Label} is no flat face, so no part can stand on it")
    return body


def _active_container() -> DocumentObject | None:
    """An assembly is none: it would take each member for a loose component."""
    if not FreeCAD.GuiUp:
        return None
    import FreeCADGui

    view = FreeCADGui.ActiveDocument and FreeCADGui.ActiveDocument.ActiveView
    if not hasattr(view, "getActiveObject"):
        return None
    body, part = map(view.getActiveObject, ("pdbody", "part"))
    return body or (part if part and part.TypeId == "App::Part" else None)


def _identify(obj: DocumentObject, kind: str) -> None:
    ensure(obj, "App::PropertyString", "Kind", OWN_GROUP, "The kind of part", READ_ONLY)
    ensure(obj, "App::PropertyInteger", "SchemaVersion", OWN_GROUP, "File format", HIDDEN)
    obj.Kind, obj.SchemaVersion = kind, migrations.SCHEMA_VERSION


def _animate(obj: DocumentObject, *, keep_look: bool = False) -> None:
    """Gives an object the proxies that its type and properties call for."""
    if is_member(obj):
        obj.Proxy = MemberFeature()
    else:
        obj.Proxy = (
            SetFeature()
            if is_set(obj)
            else BodyFeature()
            if obj.TypeId == _IN_BODY
            else PartFeature()
        )
    _attach_view(obj, keep_look=keep_look)


def _complete(obj: DocumentObject, part: MachinePart) -> None:
    for added in sets.match_members(obj, part, _add_member):
        added.Proxy.execute(added)
        added.purgeTouched()


def _add_member(obj: DocumentObject, name: str) -> DocumentObject:
    member = obj.Document.addObject("Part::FeaturePython", f"{obj.Name}_{camel_case(name)}")
    _identify(member, obj.Kind)
    ensure(member, "App::PropertyLink", "Set", OWN_GROUP, "Has the inputs", READ_ONLY)
    ensure(member, "App::PropertyString", "Member", OWN_GROUP, "Role", READ_ONLY)
    member.Set, member.Member, member.Label = obj, name, f"{obj.Label}-{name}"
    member.setEditorMode("Placement", READ_ONLY)
    if (group := obj.getParentGeoFeatureGroup()) is not None:
        group.addObject(member)
    _animate(member)
    return member


def _attach_view(obj: DocumentObject, *, keep_look: bool = False) -> None:
    """Also for an object that was saved without the GUI."""
    if FreeCAD.GuiUp:
        from redtenbacher_wb.workbench.gui.view_providers import attach_view

        attach_view(obj, keep_look=keep_look)
