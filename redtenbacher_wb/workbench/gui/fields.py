"""One row of the task panel for each kind of input."""

from collections.abc import Callable
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui

from redtenbacher_wb.parts.kinds import camel_case
from redtenbacher_wb.parts.parameters import Choice, Count, Flag, Parameter, PointList
from redtenbacher_wb.parts.sheet import Entry
from redtenbacher_wb.reports.labels import input_label, label
from redtenbacher_wb.units import ANGLE, FORCE, LENGTH, PLAIN, Unit
from redtenbacher_wb.workbench import properties
from redtenbacher_wb.workbench.gui.resources import tr
from redtenbacher_wb.workbench.objects import DocumentObject

#: How FreeCAD spells the units that it has properties for.
_UNITS = {LENGTH: "mm", ANGLE: "deg", FORCE: "N"}


def shown(value: Any, unit: Unit) -> str:
    """In the user's unit schema and number format."""
    if isinstance(value, bool | str):
        return tr(label(str(value).lower() if isinstance(value, bool) else value))
    if unit in _UNITS:
        return str(FreeCAD.Units.Quantity(f"{value!r} {_UNITS[unit]}").UserString)
    return f"{value:.5g} {unit.symbol}".strip().replace(".", QtCore.QLocale().decimalPoint())


class Field:
    """A label, an editor, and a button that hands the value back to the rules.

    `changed` is called with an error's text, or "" once the object has the new value.
    """

    editor: Any

    def __init__(
        self,
        obj: DocumentObject,
        parameter: Parameter[Any, Any],
        changed: Callable[["Field", str], None],
    ) -> None:
        self.obj, self.parameter, self._changed = obj, parameter, changed
        self.property = camel_case(parameter.name)
        self.label = QtGui.QLabel()
        self.editor = self._make_editor()
        self.editor.setObjectName(parameter.name)
        self.editor.setSizePolicy(QtGui.QSizePolicy.Ignored, QtGui.QSizePolicy.Fixed)
        self.editor.setMinimumWidth(90)
        self.reset = QtGui.QToolButton(
            text="↺", autoRaise=True, objectName=f"reset_{parameter.name}"
        )
        self.reset.setToolTip(tr("Hand this value back to the rules"))
        self.reset.setFocusPolicy(QtCore.Qt.NoFocus)
        self.reset.clicked.connect(self._hand_back)

    def place(self, grid: Any, row: int, *, with_member: bool) -> None:
        self.label.setText(input_label(self.parameter, tr, with_member=with_member))
        for column, widget in enumerate((self.label, self.editor, self.reset)):
            grid.addWidget(widget, row, column)

    def refresh(self, entry: Entry | None, *, is_given: bool, is_visible: bool) -> None:
        for widget in (self.label, self.editor, self.reset):
            widget.setVisible(is_visible)
        self.reset.setEnabled(is_given)
        font = self.editor.font()
        font.setItalic(not is_given)
        self.editor.setFont(font)
        self.label.setFont(font)
        tip = tr(self.parameter.help)
        if entry is not None and not is_given:
            tip += f"\n{tr(label(entry.origin))}: " + "; ".join(
                filter(None, (entry.formula, entry.source))
            )
        self.editor.setToolTip(tip.rstrip(": "))
        self.label.setToolTip(self.editor.toolTip())
        if not (is_given and self.editor.hasFocus()):
            self.editor.blockSignals(True)
            self._display(getattr(self.obj, self.property))
            self.editor.blockSignals(False)

    def _hand_back(self) -> None:
        self.editor.clearFocus()
        properties.edit(self.obj, **{self.parameter.name: None})
        self._changed(self, "")

    def _give(self, value: Any) -> None:
        if self.property not in properties.bound_names(self.obj):
            setattr(self.obj, self.property, value)
            properties.note_edit(self.obj, self.property)
        self._changed(self, "")

    def _make_editor(self) -> Any:
        raise NotImplementedError

    def _display(self, value: Any) -> None:
        raise NotImplementedError


class QuantityField(Field):
    """FreeCAD's own box, with its units and its expression editor."""

    def _make_editor(self) -> Any:
        box = FreeCADGui.UiLoader().createWidget("Gui::QuantitySpinBox")
        box.setProperty("unit", _UNITS.get(self.parameter.unit, ""))
        box.setProperty("minimum", -1e12)
        box.setProperty("maximum", 1e12)
        box.setProperty("keyboardTracking", True)
        if self.parameter.unit is PLAIN:
            box.setProperty("singleStep", 0.1)
        self._binding = FreeCADGui.ExpressionBinding(box)
        self._binding.bind(self.obj, self.property)
        QtCore.QObject.connect(box, QtCore.SIGNAL("valueChanged(double)"), self._typed)
        return box

    def _typed(self, _: float) -> None:
        self._give(self.editor.property("rawValue"))

    def _display(self, value: Any) -> None:
        self.editor.setProperty("rawValue", float(getattr(value, "Value", value)))


class CountField(QuantityField):
    """FreeCAD 0.20 binds expressions to no integer box."""

    def _make_editor(self) -> Any:
        box = super()._make_editor()
        box.setProperty("decimals", 0)
        box.setProperty("singleStep", 1)
        return box

    def _typed(self, _: float) -> None:
        self._give(round(self.editor.property("rawValue")))


class TextField(Field):
    """For units that FreeCAD lacks, such as PS and rpm. Text that starts with = is an expression."""

    def _make_editor(self) -> Any:
        line = QtGui.QLineEdit()
        line.textEdited.connect(self._typed)
        return line

    def _typed(self, text: str) -> None:
        try:
            if text.startswith("="):
                self.obj.setExpression(self.property, text[1:])
            else:
                value = self.parameter.parse(text) if text.strip() else None
                properties.edit(self.obj, **{self.parameter.name: value})
        except (ValueError, RuntimeError, SyntaxError, FreeCAD.Base.FreeCADError) as error:
            cause = error if isinstance(error, ValueError) else tr("the expression is not complete")
            self._changed(self, f"{self.label.text()}: {cause}")
        else:
            self._changed(self, "")

    def _display(self, value: Any) -> None:
        expression = dict(self.obj.ExpressionEngine).get(self.property)
        self.editor.setText(
            f"={expression}" if expression else shown(value, self.parameter.unit) if value else ""
        )


class ChoiceField(Field):
    def _make_editor(self) -> Any:
        assert isinstance(self.parameter, Choice)
        self._options = [str(option) for option in self.parameter.options]
        box = QtGui.QComboBox()
        box.addItems([tr(label(option)) for option in self._options])
        box.currentIndexChanged.connect(lambda index: self._give(self._options[index]))
        return box

    def _display(self, value: Any) -> None:
        self.editor.setCurrentIndex(self._options.index(value))


class FlagField(Field):
    def _make_editor(self) -> Any:
        box = QtGui.QCheckBox()
        box.toggled.connect(self._give)
        return box

    def _display(self, value: Any) -> None:
        self.editor.setChecked(value)


class SketchField(Field):
    """Picks the sketch that a list of points comes from."""

    def _make_editor(self) -> Any:
        self._sketches = [None, *self.obj.Document.findObjects("Sketcher::SketchObject")]
        box = QtGui.QComboBox()
        box.addItems([sketch.Label if sketch else tr("No sketch") for sketch in self._sketches])
        box.currentIndexChanged.connect(self._picked)
        return box

    def _picked(self, index: int) -> None:
        setattr(self.obj, properties.sketch_name(self.property), self._sketches[index])
        self._changed(self, "")

    def _display(self, value: Any) -> None:
        sketch = getattr(self.obj, properties.sketch_name(self.property))
        self.editor.setCurrentIndex(self._sketches.index(sketch) if sketch in self._sketches else 0)


def field_class(parameter: Parameter[Any, Any]) -> type[Field]:
    special = {Choice: ChoiceField, Count: CountField, Flag: FlagField, PointList: SketchField}
    return special.get(type(parameter)) or (
        QuantityField if parameter.unit in (*_UNITS, PLAIN) else TextField
    )
