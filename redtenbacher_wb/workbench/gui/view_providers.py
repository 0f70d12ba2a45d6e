"""How parts look in the tree. This module's path and its class names are part of the file format."""

from typing import Any

from redtenbacher_wb.workbench.features import is_set, members
from redtenbacher_wb.workbench.gui.icons import icon_path
from redtenbacher_wb.workbench.properties import DocumentObject
from redtenbacher_wb.workbench.proxy import Stateless


def attach_view(obj: DocumentObject) -> None:
    view = obj.ViewObject
    if view is None or isinstance(view.Proxy, PartView):
        return
    view.Proxy = SetView() if is_set(obj) else PartView()
    if hasattr(view, "AngularDeflection"):
        # FreeCAD's default of 28.5° draws a flank as two or three flats.
        view.AngularDeflection, view.Deviation = 10, 0.1


class PartView(Stateless):
    def attach(self, view: Any) -> None:
        self.object = view.Object

    def getIcon(self) -> str:
        return icon_path(getattr(getattr(self, "object", None), "Kind", "redtenbacher"))

    def canDelete(self, source: DocumentObject) -> bool:
        """Deleting a set deletes its members, so there is nothing to warn of."""
        return is_set(source)


class SetView(PartView):
    def attach(self, view: Any) -> None:
        from pivy import coin

        super().attach(view)
        # Without a display mode the tree would gray the set out as hidden.
        view.addDisplayMode(coin.SoGroup(), "Members")

    def getDisplayModes(self, view: Any) -> list[str]:
        return ["Members"]

    def getDefaultDisplayMode(self) -> str:
        return "Members"

    def claimChildren(self) -> list[DocumentObject]:
        return list(members(self.object).values())

    def onChanged(self, view: Any, name: str) -> None:
        document = view.Object.Document
        if name == "Visibility" and not (document.Restoring or document.Transacting):
            for member in members(view.Object).values():
                member.ViewObject.Visibility = view.Visibility

    def onDelete(self, view: Any, subelements: object) -> bool:
        for member in members(view.Object).values():
            member.Document.removeObject(member.Name)
        return True
