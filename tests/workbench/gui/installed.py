import FreeCAD
from hands import add, open_workbench, toolbar_actions

import redtenbacher_wb

open_workbench()
assert "site" in redtenbacher_wb.__file__
assert not toolbar_actions()["Redtenbacher_Pulley"].icon().pixmap(24).isNull()
assert add("Pulley").Shape.isValid()
assert FreeCAD.ActiveDocument.UndoCount == 1
