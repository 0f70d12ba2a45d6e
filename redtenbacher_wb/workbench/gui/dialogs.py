"""The dialogs for exporting and for the calculation sheet."""

from collections.abc import Callable, Mapping
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from redtenbacher_wb.formats import ALLOWANCE_RANGES, SHAPE_FORMATS, Allowances
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.reports.labels import label
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.reports.page import sheet_page
from redtenbacher_wb.rules.materials import DENSITIES
from redtenbacher_wb.workbench.gui.resources import tr


def ask_format() -> tuple[str, str, dict[str, float]] | None:
    """The suffix, its name, and the allowances that apply to it."""
    names = SHAPE_FORMATS | {"toml": tr("Design file")}
    dialog = QtGui.QDialog(FreeCADGui.getMainWindow(), objectName="RedtenbacherExport")
    dialog.setWindowTitle(tr("Export…").rstrip("…"))
    form, choice = QtGui.QFormLayout(dialog), QtGui.QComboBox(objectName="format")
    choice.addItems(list(names.values()))
    form.addRow(tr("Format"), choice)
    boxes, titles = (
        {},
        {"tolerance": tr("Mesh tolerance"), "kerf": tr("Kerf"), "shrinkage": tr("Shrinkage")},
    )
    for name, (low, high, unit, _) in ALLOWANCE_RANGES.items():
        boxes[name] = QtGui.QDoubleSpinBox(
            objectName=name,
            decimals=3,
            minimum=low,
            maximum=high,
            suffix=f" {unit.symbol}",
            singleStep=0.01,
        )
        boxes[name].setValue(getattr(Allowances, name))
        form.addRow(titles[name], boxes[name])

    def enable(index: int) -> None:
        for name, box in boxes.items():
            box.setEnabled(list(names)[index] in ALLOWANCE_RANGES[name].formats)

    enable(0)
    choice.currentIndexChanged.connect(enable)
    form.addRow(
        _buttons(dialog, QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel, dialog.accept)
    )
    if not dialog.exec_():
        return None
    suffix = list(names)[choice.currentIndex()]
    return (
        suffix,
        names[suffix],
        {name: box.value() for name, box in boxes.items() if box.isEnabled()},
    )


def show_sheet(parts: Mapping[str, MachinePart], save: Callable[[SheetStyle], None]) -> None:
    dialog = QtGui.QDialog(FreeCADGui.getMainWindow(), objectName="RedtenbacherSheet")
    dialog.setWindowTitle(tr("Calculation sheet"))
    dialog.resize(860, 800)
    material, inch, browser = QtGui.QComboBox(), QtGui.QCheckBox(tr("Inches")), QtGui.QTextBrowser()
    material.addItems([label(name) for name in DENSITIES])
    inch.setChecked(FreeCAD.Units.Quantity("100 mm").getUserPreferred()[2] in ("in", '"', "ft"))
    browser.setStyleSheet("background: white; color: black")

    def style() -> SheetStyle:
        return SheetStyle(inch.isChecked(), list(DENSITIES)[material.currentIndex()])

    def refresh(*_: object) -> None:
        browser.setHtml(sheet_page(parts, style()))

    refresh()
    material.currentIndexChanged.connect(refresh)
    inch.toggled.connect(refresh)
    row, layout = QtGui.QHBoxLayout(), QtGui.QVBoxLayout(dialog)
    buttons = _buttons(
        dialog, QtGui.QDialogButtonBox.Save | QtGui.QDialogButtonBox.Close, dialog.accept
    )
    for widget in (QtGui.QLabel(tr("Material")), material, inch, buttons):
        row.addWidget(widget)
    layout.addWidget(browser)
    layout.addLayout(row)
    if dialog.exec_():
        save(style())


def _buttons(dialog: Any, which: Any, accepted: Callable[[], None]) -> Any:
    buttons = QtGui.QDialogButtonBox(which)
    buttons.accepted.connect(accepted)
    buttons.rejected.connect(dialog.reject)
    return buttons
