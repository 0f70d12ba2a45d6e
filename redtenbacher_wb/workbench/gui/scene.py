"""What is done in the 3D view's scene graph alone, and never stored."""

from typing import Any

import FreeCAD
import FreeCADGui
from pivy import coin
from PySide import QtCore

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.workbench import sets
from redtenbacher_wb.workbench.objects import DocumentObject

#: From the usual corner, these would show a rack's back or a wheel's edge.
_SEEN_FROM = {"rack": (-1, 1, 1), "rack-and-pinion": (-1, -1, 1), "hyperboloid-pair": (0.3, 1, 0.7)}


def transform_of(obj: DocumentObject) -> Any:
    nodes = obj.ViewObject.RootNode.getChildren()
    return next(node for node in nodes if isinstance(node, coin.SoTransform))


def show_at(obj: DocumentObject, placement: Any) -> None:
    """A hundred times as quick as setting a large wheel's placement."""
    transform = transform_of(obj)
    transform.translation.setValue(*placement.Base)
    transform.rotation.setValue(*placement.Rotation.Q)


class StandIn:
    """Facets in place of a solid that bends as it runs."""

    def __init__(self, obj: DocumentObject) -> None:
        view = obj.ViewObject
        self._root, self._switch = view.RootNode, view.SwitchNode
        self._mode = self._switch.whichChild.getValue()
        self._node, self._points, self._faces = (
            coin.SoSeparator(),
            coin.SoCoordinate3(),
            coin.SoFaceSet(),
        )
        material, hints = coin.SoMaterial(), coin.SoShapeHints()
        material.diffuseColor.setValue(*view.ShapeColor[:3])
        hints.vertexOrdering = coin.SoShapeHints.COUNTERCLOCKWISE
        for each in (material, hints, self._points, self._faces):
            self._node.addChild(each)

    def show(self, facets: Reals | None) -> None:
        """Quadrilaterals as (n, 4, 3), or None for the solid again."""
        if self._root.findChild(self._node) >= 0:
            self._root.removeChild(self._node)
        self._switch.whichChild = self._mode if facets is None else coin.SO_SWITCH_NONE
        if facets is not None and self._mode != coin.SO_SWITCH_NONE:
            self._points.point.setValues(0, 4 * len(facets), facets.reshape(-1, 3).tolist())
            self._faces.numVertices.setValues(0, len(facets), [4] * len(facets))
            self._root.addChild(self._node)


def fit_view() -> None:
    """At once: FreeCAD's own glide holds the window for ten frames."""
    view = FreeCADGui.ActiveDocument.ActiveView
    if hasattr(view, "fitAll"):
        glides = view.isAnimationEnabled()
        view.setAnimationEnabled(False)
        view.fitAll()
        view.setAnimationEnabled(glides)


def look_at_teeth(part: MachinePart) -> None:
    """Obliquely from above; or from where the teeth of bevel and crown wheels face."""
    view = FreeCADGui.ActiveDocument.ActiveView
    faced = [FreeCAD.Vector(*each.pose.axis) for each in part.members.values()]
    if part.is_shown_facing and len(faced) > 1:
        towards = faced[0] * 0.5 + faced[1] + FreeCAD.Vector(0, -0.7, 0)
    else:
        towards = FreeCAD.Vector(*_SEEN_FROM.get(part.kind, (1, -1, 1)))
    view.setCameraOrientation(
        FreeCAD.Rotation(FreeCAD.Vector(), FreeCAD.Vector(0, 0, 1), towards, "ZYX").Q
    )


class Likeness:
    """The members' own triangles once more, for the links to a set."""

    def __init__(self, obj: DocumentObject) -> None:
        self._obj, self._view = obj, FreeCADGui.LinkView()
        self.node = self._view.RootNode
        self._timer = QtCore.QTimer(singleShot=True, interval=0)
        self._timer.timeout.connect(self._refresh)

    def refresh_soon(self) -> None:
        """FreeCAD tells of a change before it acts on it."""
        self._timer.start()

    def _refresh(self) -> None:
        try:
            view, members = self._obj.ViewObject, sets.in_order(self._obj)
        except (ReferenceError, RuntimeError, NameError):  # it was deleted, or its document closed
            return
        if view is not None:
            shown = [each.Visibility or not view.Visibility for each in members]
            # It shows them without their placement. Its third argument would crash FreeCAD.
            self._view.setChildren(members, shown)
            view.SwitchNode.whichChild = coin.SO_SWITCH_NONE

    def element_at(self, picked: Any) -> str | None:
        """Counted in the set's own shape, which is where an assembly's joint looks for it."""
        name, _, element = (self._view.getElementPicked(picked) or "").partition(".")
        sort, index = sets.split_element(element.rpartition(".")[2])
        for rank, member in enumerate(sets.in_order(self._obj) if sort in sets.ELEMENTS else ()):
            if name in (member.Name, str(rank)):
                return f"{sort}{index}" if self._has_shape() else f"{member.Name}.{element}"
            index += member.Shape.countElement(sort)
        return None

    def detail_of(self, element: str, path: Any, append: bool) -> Any:
        if append:
            path.append(self._obj.ViewObject.RootNode)
            path.append(self._obj.ViewObject.SwitchNode)
        name, _, rest = element.partition(".")
        sort, index = sets.split_element(element.rpartition(".")[2])
        members = sets.in_order(self._obj)
        for rank, member in enumerate(members):
            if name == member.Name:
                return self._view.getDetailPath(f"{rank}.{rest}", path) or True
        for rank, member in enumerate(members if sort in sets.ELEMENTS else ()):
            if index <= (count := member.Shape.countElement(sort)):
                return self._view.getDetailPath(f"{rank}.{sort}{index}", path) or True
            index -= count
        return True

    def _has_shape(self) -> bool:
        return bool(self._obj.isDerivedFrom("Part::Feature"))
