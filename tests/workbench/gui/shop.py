"""Design in; sheet, drawing, outline and design out."""

from pathlib import Path

import FreeCAD
from hands import click, open_workbench, screenshot, select, settle

from redtenbacher_wb import read_design_file
from redtenbacher_wb.workbench import create, make_drawing, members

open_workbench()
Path("in.toml").write_text(
    '[drive]\nkind = "gear-pair"\nmodule = 2\npinion_teeth = 18\nwheel_teeth = 37\n'
    'backlash = 0.1\nwheel_shaft_diameter = 14\nwheel_hub_length = 26\nwheel_body = "web"'
)
assert click("ImportDesign", save_as=Path("in.toml").resolve()) == ""
document = FreeCAD.ActiveDocument
pair = document.GearPair
assert (pair.Label, document.UndoCount) == ("drive", 1)
for name in ("out.toml", "out.dxf", "out.3mf"):
    assert click("Export", save_as=Path(name).resolve()) == ""
assert read_design_file("out.toml") == read_design_file("in.toml")
assert Path("out-2.dxf").exists()
assert click("Sheet", save_as=Path("sheet.html").resolve()) == ""
assert "Wheel mass" in Path("sheet.html").read_text()

select(members(pair)["wheel"])
assert click("Drawing") == ""
settle(3)
screenshot("drawing")
measured = sorted(
    round(each.getRawValue(), 2) for each in document.findObjects("TechDraw::DrawViewDimension")
)
assert measured == [14, 17.95, 26, 33.33, 74, 78], measured
assert all(obj.isValid() for obj in document.Objects)

(page,) = make_drawing(
    members(create("worm-drive", worm_length=30, worm_shaft_diameter=8, module=2))["worm"]
)
lengths = [each.getRawValue() for each in page.Views if getattr(each, "Type", "") == "DistanceX"]
assert sorted(round(length, 2) for length in lengths) == [30, 78], lengths
