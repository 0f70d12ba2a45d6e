"""What a user does in the GUI."""

import time
from pathlib import Path

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui


def settle(seconds=0.3):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QtGui.QApplication.processEvents()


def toolbar_actions():
    bars = FreeCADGui.getMainWindow().findChildren(QtGui.QToolBar)
    actions = [action for bar in bars if bar.isVisible() for action in bar.actions()]
    return {a.objectName(): a for a in actions if a.objectName().startswith("Redtenbacher_")}


def click(command, *, save_as=None, number=0):
    """Clicks a toolbar button and answers its dialogs. Returns the text of any message box."""
    messages = []

    def answer():
        dialog = QtGui.QApplication.activeModalWidget()
        if isinstance(dialog, QtGui.QFileDialog):
            dialog.findChild(QtGui.QLineEdit, "fileNameEdit").setText(str(save_as))
            dialog.accept()
        elif isinstance(dialog, QtGui.QInputDialog):
            dialog.setDoubleValue(number)
            dialog.accept()
        elif dialog and dialog.objectName().startswith("Redtenbacher"):
            if box := dialog.findChild(QtGui.QComboBox, "format"):
                box.setCurrentText(Path(save_as).suffix[1:].upper().replace("TOML", "Design file"))
            screenshot(command)
            dialog.accept()
        elif isinstance(dialog, QtGui.QMessageBox):
            messages.append(dialog.text())
            dialog.accept()

    FreeCADGui.updateGui()
    action = toolbar_actions()[f"Redtenbacher_{command}"]
    for _ in range(20):
        FreeCADGui.Command.update()
        settle(0.02 if action.isEnabled() else 0.1)
        if action.isEnabled():
            break
    assert action.isEnabled(), command
    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(100)
    action.trigger()
    timer.stop()
    settle(0.1)
    return "".join(messages)


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def screenshot(name):
    settle(0.05)
    QtGui.QApplication.primaryScreen().grabWindow(0).save(f"{name}.png")


def open_workbench():
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1500, 950)
    FreeCADGui.getMainWindow().activateWindow()
    settle(1)
    for dock in FreeCADGui.getMainWindow().findChildren(QtGui.QDockWidget):
        dock.setVisible(dock.objectName() in ("Combo View", "Model", "Tasks"))
    FreeCADGui.activateWorkbench("RedtenbacherWorkbench")
    settle()


def panel_widget(name):
    panels = FreeCADGui.getMainWindow().findChildren(QtGui.QWidget, "RedtenbacherPanel")
    return panels[-1].findChild(QtGui.QWidget, name)


def press(key, text=""):
    target = QtGui.QApplication.focusWidget()
    assert target is not None
    for kind in (QtCore.QEvent.KeyPress, QtCore.QEvent.KeyRelease):
        QtGui.QApplication.sendEvent(target, QtGui.QKeyEvent(kind, key, QtCore.Qt.NoModifier, text))


def type_text(text, into=None):
    """Over what is in the named field, or in the one that has the focus."""
    settle(0.05)
    # Without a window manager, nothing gives the focus back after a dialog.
    QtGui.QApplication.setActiveWindow(FreeCADGui.getMainWindow())
    if into:
        panel_widget(into).setFocus()
        QtCore.QMetaObject.invokeMethod(panel_widget(into), "selectAll")
    for letter in text:
        press(QtCore.Qt.Key_Tab if letter == "\t" else ord(letter.upper()), letter)
    settle()


def close_panel(button):
    """With "Ok", "Cancel" or "Close"."""
    boxes = FreeCADGui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    buttons = [
        box.button(getattr(QtGui.QDialogButtonBox, button)) for box in boxes if box.isVisible()
    ]
    next(filter(None, buttons)).click()
    settle(0.05)
    QtGui.QApplication.sendPostedEvents(None, QtCore.QEvent.DeferredDelete)


def add(command):
    click(command)
    close_panel("Ok")
    return FreeCAD.ActiveDocument.getObject(command)
