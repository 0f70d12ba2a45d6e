"""Runs each command, changes a property, and exports."""

import json
from pathlib import Path

import FreeCAD
import FreeCADGui
from hands import click, open_workbench, screenshot, select, toolbar_actions

from redtenbacher_wb.parts.kinds import camel_case, kind_class, kind_names
from redtenbacher_wb.workbench import members

open_workbench()
assert all(not action.icon().pixmap(24).isNull() for action in toolbar_actions().values())

volumes = {}
for kind in kind_names():
    document = FreeCAD.newDocument()
    click(camel_case(kind))
    obj = document.getObject(camel_case(kind))
    solids = list(members(obj).values()) or [obj]
    assert obj.ViewObject.claimChildren() == list(members(obj).values())
    before = [solid.Shape.Length for solid in solids]

    name, value = next(iter(kind_class(kind).example.items()))
    document.openTransaction("Edit")
    setattr(obj, camel_case(name), getattr(obj, camel_case(name)) * 1.1)
    document.recompute()
    document.commitTransaction()
    volumes[kind] = [solid.Shape.Volume for solid in solids if solid.Shape.Solids]
    assert obj.isValid()
    assert [solid.Shape.Length for solid in solids] != before

    select(obj)
    assert click("ExportStep", save_as=Path(f"{kind}.step").resolve()) == ""
    assert FreeCAD.ActiveDocument is document
    FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
    FreeCADGui.SendMsgToActiveView("ViewFit")
    screenshot(kind)

    document.undo()
    document.undo()
    assert document.Objects == []
    FreeCAD.closeDocument(document.Name)
Path("volumes.json").write_text(json.dumps(volumes))

document = FreeCAD.newDocument()
click("GearPair")
document.GearPair.PinionTeeth = 0
assert "PinionTeeth" in click("ExportStep", save_as=Path("stale.step").resolve())
assert not Path("stale.step").exists()
document.GearPair.ViewObject.Visibility = False
assert not document.GearPair_Wheel.ViewObject.Visibility
select(document.GearPair)
FreeCADGui.runCommand("Std_Delete")
assert document.Objects == []

click("SpurGear")
click("RingGear")
select(document.SpurGear, document.RingGear)
assert click("Mesh", number=90) == ""
assert (document.SpurGear.Placement.Base - FreeCAD.Vector(0, 28, 0)).Length < 1e-9
select(document.SpurGear)
assert "runs" in click("Check")
document.RingGear.Module = 3
document.recompute()
assert "modules differ" in click("Check")
