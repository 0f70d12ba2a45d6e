"""What a user does in the GUI."""

import time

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
        elif isinstance(dialog, QtGui.QMessageBox):
            messages.append(dialog.text())
            dialog.accept()

    FreeCADGui.updateGui()
    FreeCADGui.Command.update()
    settle(0.2)
    action = toolbar_actions()[f"Redtenbacher_{command}"]
    assert action.isEnabled(), command
    timer = QtCore.QTimer()
    timer.timeout.connect(answer)
    timer.start(100)
    action.trigger()
    timer.stop()
    return "".join(messages)


def select(*objects):
    FreeCADGui.Selection.clearSelection()
    for obj in objects:
        FreeCADGui.Selection.addSelection(obj)


def screenshot(name):
    settle()
    QtGui.QApplication.primaryScreen().grabWindow(0).save(f"{name}.png")


def open_workbench():
    FreeCADGui.getMainWindow().setGeometry(0, 0, 1500, 950)
    FreeCADGui.activateWorkbench("RedtenbacherWorkbench")
    settle()
