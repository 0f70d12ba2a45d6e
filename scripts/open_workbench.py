"""Given to FreeCAD on its command line, starts it in this workbench."""

import FreeCADGui
from PySide import QtCore

QtCore.QTimer.singleShot(0, lambda: FreeCADGui.activateWorkbench("RedtenbacherWorkbench"))
