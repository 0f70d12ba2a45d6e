"""What each command does."""

import html
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.reports.labels import label
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.text import check_text
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.workbench import mating, motion
from redtenbacher_wb.workbench.features import lifeless
from redtenbacher_wb.workbench.gui import dialogs, macro
from redtenbacher_wb.workbench.gui.resources import tr
from redtenbacher_wb.workbench.gui.run_panel import RunPanel
from redtenbacher_wb.workbench.gui.scene import look_at_teeth
from redtenbacher_wb.workbench.notation import readers_language, spoken
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
    body_of,
    holder_of,
    is_member,
    is_ours,
    is_set,
)
from redtenbacher_wb.workbench.products import current, parts_by_label, products
from redtenbacher_wb.workbench.properties import part_of
from redtenbacher_wb.workbench.selection import Selected, occurrences, our_objects


def add_part(kind: type[MachinePart]) -> None:
    """The task panel ends the undo step that begins here."""
    if FreeCAD.ActiveDocument is None:
        FreeCADGui.doCommand("App.newDocument()")
    document = FreeCAD.ActiveDocument
    is_first, face = not document.Objects, _face_in_body() if kind.is_solid else []
    FreeCAD.setActiveTransaction(tr(label(kind.kind)), True)
    earlier = set(document.Objects)
    try:
        macro.call("create", kind.kind, *face, **{**kind.example, **kind.example_extras})
    except InputError:
        FreeCAD.closeActiveTransaction(True)
        raise
    obj = next(each for each in document.Objects if each not in earlier and not is_member(each))
    FreeCADGui.Selection.clearSelection()
    if is_first:
        look_at_teeth(part_of(obj))
    FreeCADGui.SendMsgToActiveView("ViewFit")
    FreeCADGui.ActiveDocument.setEdit(obj, 0)


def _face_in_body() -> list[tuple[DocumentObject, str]]:
    """The selected one, if just one is."""
    selection = FreeCADGui.Selection.getSelectionEx()
    picks = [(each.Object, name) for each in selection for name in each.SubElementNames]
    if len(picks) != 1 or not picks[0][1].startswith("Face"):
        return []
    feature = getattr(picks[0][0], "Tip", None) or picks[0][0]
    return [(feature, picks[0][1])] if feature.isDerivedFrom("PartDesign::Feature") else []


def put_in_mesh() -> None:
    moving, fixed = FreeCADGui.Selection.getSelection()
    if is_member(moving):
        moving, fixed = fixed, moving
    question = tr("Direction of {} from {}, in degrees").format(moving.Label, fixed.Label)
    if (angle := dialogs.ask_direction(question)) is not None:
        with macro.one_undo_step(tr("Put in mesh…")):
            macro.call("mesh_with", moving, fixed, angle)


def put_on_shaft() -> None:
    with macro.one_undo_step(tr("Put on shaft")):
        macro.call("put_on_shaft", *FreeCADGui.Selection.getSelection())


def assemble() -> None:
    sets = [holder for holder in chosen_parts() if is_set(holder)]
    if not sets:
        raise InputError(tr("Select a set"))
    with macro.one_undo_step(tr("Put in assembly")):
        document, assembly = FreeCAD.ActiveDocument, _active_assembly()
        for obj in sets:
            macro.call("assemble", obj, assembly)
            assembly = assembly or document.findObjects("Assembly::AssemblyObject")[-1]
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.ActiveDocument.setEdit(assembly)


def _active_assembly() -> DocumentObject | None:
    edited = getattr(FreeCADGui.ActiveDocument.getInEdit(), "Object", None)
    return edited if edited and edited.TypeId == "Assembly::AssemblyObject" else None


def run() -> None:
    drivers = [holder for holder in chosen_parts() if motion.is_joined(holder)]
    if not drivers:
        raise InputError(tr("Select a set, or a part that is in mesh or on a shaft"))
    current(drivers)
    FreeCADGui.Control.showDialog(RunPanel(motion.train(drivers)))


def check() -> None:
    reports = []
    for obj in chosen_parts():
        try:
            reports.append(
                check_text(obj.Label, mating.check(obj), SheetStyle(language=readers_language()))
            )
        except InputError as error:
            reports.append(f"{obj.Label}: {spoken(str(error))}")
    text = "\n".join(reports)
    FreeCAD.Console.PrintMessage(text + "\n")
    QtGui.QMessageBox.information(
        FreeCADGui.getMainWindow(), tr("Check"), f"<pre>{html.escape(text)}</pre>"
    )


def export_step() -> None:
    objects = chosen()
    products(objects)
    if path := ask_where(tr("Export STEP…"), objects, {"step": "STEP"}):
        macro.call("export_step", objects, path)


def export_file() -> None:
    objects = chosen()
    current(objects)
    if (wanted := dialogs.ask_format()) and (
        path := ask_where(tr("Export…"), objects, {wanted[0]: wanted[1]})
    ):
        macro.call("export_file", objects, path, **wanted[2])


def import_design() -> None:
    kinds = tr("Design file") + " (*.toml *.csv *.tsv *.txt)"
    dialog = QtGui.QFileDialog(
        FreeCADGui.getMainWindow(), tr("Import design…").rstrip("…"), "", kinds
    )
    dialog.setFileMode(QtGui.QFileDialog.ExistingFile)
    if dialog.exec_():
        if FreeCAD.ActiveDocument is None:
            FreeCADGui.doCommand("App.newDocument()")
        with macro.one_undo_step(tr("Import design…")):
            macro.call("import_design", dialog.selectedFiles()[0])
        FreeCADGui.SendMsgToActiveView("ViewFit")


def show_sheet() -> None:
    objects = selected() or chosen_parts()

    def save(style: SheetStyle) -> None:
        if path := ask_where(tr("Calculation sheet"), objects, {"html": "HTML"}):
            macro.call("export_sheet", objects, path, inch=style.inch, material=style.material)

    dialogs.show_sheet(parts_by_label(objects), save)


def make_drawing() -> None:
    found = our_objects(selected())
    objects = [obj for obj in found if not (is_member(obj) and obj.Set in found)] or chosen_parts()
    with macro.one_undo_step(tr("Make drawing")):
        for obj in objects:
            macro.call("make_drawing", obj)
    objects[-1].Document.findObjects("TechDraw::DrawPage")[-1].ViewObject.doubleClicked()
    QtCore.QTimer.singleShot(100, lambda: FreeCADGui.SendMsgToActiveView("ViewFit"))


def repair() -> None:
    document = FreeCAD.ActiveDocument
    count = len(lifeless(document))
    with macro.one_undo_step(tr("Repair parts")):
        macro.call("repair", document)
    QtGui.QMessageBox.information(
        FreeCADGui.getMainWindow(), tr("Repair parts"), tr("Objects repaired: {}").format(count)
    )


def selected() -> list[Selected]:
    """With their paths in the tree, since a link shows its target's children in another place."""
    if not FreeCADGui.Selection.getSelection("", 0):
        return []
    return [
        (each.Object, path) if "." in path else each.Object
        # `getSelectionEx` would lose a container that is selected along with its child.
        for each in FreeCADGui.Selection.getCompleteSelection(0)
        for path in each.SubElementNames or [""]
    ]


def chosen() -> list[Selected]:
    """The selection, or else every part; for one in a Body, that Body with all its features."""
    parts = [obj for obj in FreeCAD.ActiveDocument.Objects if is_ours(obj) and not is_member(obj)]
    wholes = [body_of(obj) or obj for obj in parts]
    return selected() or list(dict.fromkeys(wholes))


def chosen_parts() -> list[DocumentObject]:
    """The objects that hold the inputs of the selection, or else of everything."""
    selection = selected()
    objects = (
        our_objects(selection) if selection else filter(is_ours, FreeCAD.ActiveDocument.Objects)
    )
    holders = [holder for holder in dict.fromkeys(map(holder_of, objects)) if holder is not None]
    if not holders:
        raise InputError(tr("Select a part of this workbench"))
    return holders


def ask_where(title: str, objects: list[Selected], formats: dict[str, str]) -> str:
    """A path to save to, or "". `formats` has a name for each suffix."""
    document, suffixes = (
        FreeCAD.ActiveDocument,
        {f"{name} (*.{suffix})": suffix for suffix, name in formats.items()},
    )
    folder = Path(document.FileName).parent if document.FileName else Path.home()
    trees = occurrences(objects)
    stem = trees[0].label if len(trees) == 1 else document.Label
    dialog = QtGui.QFileDialog(
        FreeCADGui.getMainWindow(), title.rstrip("…"), str(folder / stem), ";;".join(suffixes)
    )
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(next(iter(formats)))
    dialog.filterSelected.connect(lambda picked: dialog.setDefaultSuffix(suffixes[picked]))
    return str(dialog.selectedFiles()[0]) if dialog.exec_() else ""
