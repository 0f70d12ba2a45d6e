"""The toolbar's commands. Each acts through a line of Python, so that macros record it."""

import html
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtGui

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.parts.kinds import camel_case, kind_class, kind_names
from redtenbacher_wb.reports.text import check_text, summary
from redtenbacher_wb.workbench.export import products
from redtenbacher_wb.workbench.features import is_member
from redtenbacher_wb.workbench.gui.icons import icon_path
from redtenbacher_wb.workbench.mating import check
from redtenbacher_wb.workbench.properties import DocumentObject

_API = "redtenbacher_wb.workbench"


def add_commands() -> list[str]:
    commands: dict[str, object] = {camel_case(kind): CreateCommand(kind) for kind in kind_names()}
    commands |= {"Mesh": MeshCommand(), "Check": CheckCommand()}
    commands["ExportStep"] = ExportStepCommand()
    for name, command in commands.items():
        FreeCADGui.addCommand(f"Redtenbacher_{name}", command)
    return [f"Redtenbacher_{name}" for name in commands]


class CreateCommand:
    def __init__(self, kind: str) -> None:
        self._kind = kind_class(kind)

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path(self._kind.kind),
            "MenuText": self._kind.kind.replace("-", " ").capitalize(),
            "ToolTip": summary(self._kind),
        }

    def Activated(self) -> None:
        if FreeCAD.ActiveDocument is None:
            FreeCADGui.doCommand("App.newDocument()")
        document = FreeCAD.ActiveDocument
        inputs = "".join(f", {name}={value!r}" for name, value in self._kind.example.items())
        document.openTransaction(self.GetResources()["MenuText"])
        FreeCADGui.addModule(_API)
        FreeCADGui.doCommand(f"part = {_API}.create({self._kind.kind!r}{inputs})")
        document.commitTransaction()
        FreeCADGui.Selection.clearSelection()
        FreeCADGui.doCommandGui("Gui.Selection.addSelection(part)")
        FreeCADGui.SendMsgToActiveView("ViewFit")


class MeshCommand:
    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path("mesh"),
            "MenuText": "Put in mesh…",
            "ToolTip": "Puts the first selected gear in mesh with the second, and keeps it there",
        }

    def IsActive(self) -> bool:
        return len(FreeCADGui.Selection.getSelection()) == 2

    def Activated(self) -> None:
        moving, fixed = FreeCADGui.Selection.getSelection()
        if is_member(moving):
            moving, fixed = fixed, moving
        window, question = (
            FreeCADGui.getMainWindow(),
            f"Direction of {moving.Label} from {fixed.Label}, in degrees",
        )
        angle, accepted = QtGui.QInputDialog.getDouble(
            window, "Put in mesh", question, 0, -360, 360, 2
        )
        if not accepted:
            return
        moving.Document.openTransaction("Put in mesh")
        try:
            FreeCADGui.addModule(_API)
            names = ", ".join(f"App.ActiveDocument.{obj.Name}" for obj in (moving, fixed))
            FreeCADGui.doCommand(f"{_API}.mesh_with({names}, {angle!r})")
        except (InputError, FreeCAD.Base.FreeCADError) as error:
            moving.Document.abortTransaction()
            QtGui.QMessageBox.warning(window, "Put in mesh", str(error))
        else:
            moving.Document.commitTransaction()


class CheckCommand:
    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path("check"),
            "MenuText": "Check",
            "ToolTip": "Turns the selected sets, or all of them, through a cycle and says whether they run",
        }

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        reports = []
        for obj in _chosen():
            try:
                if hasattr(obj, "SchemaVersion"):
                    reports.append(check_text(obj.Label, check(obj)))
            except InputError as error:
                reports.append(f"{obj.Label}: {error}")
        text = "\n".join(reports) or "There is nothing to check"
        FreeCAD.Console.PrintMessage(text + "\n")
        QtGui.QMessageBox.information(
            FreeCADGui.getMainWindow(), "Check", f"<pre>{html.escape(text)}</pre>"
        )


def _chosen() -> list[DocumentObject]:
    """The selection, or else every part."""
    everything = FreeCAD.ActiveDocument.Objects
    parts = [obj for obj in everything if hasattr(obj, "SchemaVersion") and not is_member(obj)]
    return list(FreeCADGui.Selection.getSelection()) or parts


class ExportStepCommand:
    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon_path("export-step"),
            "MenuText": "Export STEP…",
            "ToolTip": "Writes the selected parts, or all of them, to a STEP file with their names",
        }

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None

    def Activated(self) -> None:
        document, window = FreeCAD.ActiveDocument, FreeCADGui.getMainWindow()
        objects = _chosen()
        try:
            products(objects)
            name = objects[0].Label if len(objects) == 1 else document.Label
            suggestion = str(Path(document.FileName).parent / f"{name}.step")
            dialog = QtGui.QFileDialog(window, "Export STEP", suggestion, "STEP (*.step *.stp)")
            dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
            dialog.setDefaultSuffix("step")
            if dialog.exec_():
                listed = ", ".join(f"App.ActiveDocument.{obj.Name}" for obj in objects)
                FreeCADGui.addModule(_API)
                FreeCADGui.doCommand(
                    f"{_API}.export_step([{listed}], {dialog.selectedFiles()[0]!r})"
                )
        except (InputError, FreeCAD.Base.FreeCADError) as error:
            QtGui.QMessageBox.warning(window, "Export STEP", str(error))
