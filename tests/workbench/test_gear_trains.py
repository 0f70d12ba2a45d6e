import FreeCAD
import Part
import pytest
from pytest import approx

from redtenbacher_wb import InputError
from redtenbacher_wb.workbench import check, create, edit, members, mesh_with, part_of, turn
from redtenbacher_wb.workbench.motion import train
from redtenbacher_wb.workbench.suggestions import release_flats
from support.flanks import involute_points

THIN = {"module": 2, "face_width": 2, "backlash": 0.1}


def gap(first, second):
    """Between the outlines of their lower faces."""
    points = [
        [point for wire in obj.Shape.Faces[0].Wires for point in wire.discretize(Deflection=1e-3)]
        for obj in (first, second)
    ]
    near = [Part.makePolygon(each) for each in points]
    return near[0].distToShape(near[1])[0]


def test_a_gear_stays_in_mesh_when_either_changes(document):
    driver, driven = create("spur-gear", teeth=12, **THIN), create("spur-gear", teeth=13, **THIN)
    mesh_with(driven, driver, 90)
    assert tuple(driven.Placement.Base) == approx((0, 25, 0))
    driver.Teeth, driven.ProfileShift = 11, 0.4
    driver.Placement = FreeCAD.Placement(FreeCAD.Vector(7, 0, 0), FreeCAD.Rotation(10, 0, 0))
    document.recompute()
    assert driven.Placement.Base.x == approx(7)
    assert gap(driver, driven) == approx(0.047, abs=3e-3)
    assert check(driven).runs
    driven.Module = 3
    document.recompute()
    assert "modules differ" in driven.Problem


@pytest.mark.parametrize(
    ("moving", "fixed"),
    [
        ("rack", "spur-gear"),
        ("spur-gear", "rack"),
        ("spur-gear", "ring-gear"),
        ("ring-gear", "spur-gear"),
    ],
)
def test_racks_and_rings_go_in_mesh(document, moving, fixed):
    inputs = {
        "spur-gear": {"teeth": 18},
        "rack": {"teeth": 6},
        "ring-gear": {"teeth": 40, "mate_teeth": 18},
    }
    first, second = (create(kind, **THIN, **inputs[kind]) for kind in (moving, fixed))
    mesh_with(first, second, 47)
    assert check(first).findings[0].values["least_gap"] == approx(0.047, abs=1e-3)


def test_a_loop_of_followers_is_refused(document):
    first, second = create("spur-gear"), create("spur-gear")
    mesh_with(first, second)
    with pytest.raises(InputError, match="cannot follow"):
        mesh_with(second, first)


def test_planets_come_and_go(document):
    gearset = create("planetary-set")
    for count in (4, 2):
        gearset.PlanetCount = count
        document.recompute()
        assert len(document.Objects) == count + 3
        assert all(each.Shape.Volume > 0 and each.isValid() for each in members(gearset).values())


def test_a_sketch_gives_the_flank(document):
    sketch = document.addObject("Sketcher::SketchObject", "Flank")
    points = [FreeCAD.Vector(x, y) for x, y in involute_points()]
    sketch.addGeometry(Part.Arc(points[0], points[6], points[-1]))
    pair = create("gear-pair")
    pair.ToothForm, pair.FlankSketch = "custom", sketch
    document.recompute()
    assert pair.isValid(), pair.Problem
    assert pair.PinionTipDiameter.Value == approx(44, abs=0.01)
    assert check(pair).runs


def test_a_compound_gear_meshes_by_either_of_its_teeth(document):
    motor = create("spur-gear", module=1, teeth=18, face_width=3, backlash=0.1)
    tiers = {"wheel_module": 1, "wheel_teeth": 40, "pinion_module": 1.25, "pinion_teeth": 18}
    compound = create("compound-gear", **tiers, wheel_face_width=3, pinion_face_width=5)
    driven = create("spur-gear", module=1.25, teeth=38, face_width=4, backlash=0.1)
    mesh_with(compound, motor)
    mesh_with(driven, compound, 90)
    assert tuple(driven.Placement.Base) == approx((29, 35, 3))
    assert check(compound).runs and check(driven).runs
    assert [each.rate for each in train([motor])] == approx([1, -18 / 40, 18 / 40 * 18 / 38])
    edit(compound, pinion_module=1)
    edit(driven, module=1)
    driven.MeshMateTier = "wheel"
    document.recompute()
    assert tuple(driven.Placement.Base) == approx((29, 39, 0))


@pytest.mark.parametrize(("teeth", "distance"), [(14, 29), (50, 31)])
def test_a_pinion_drives_a_compounds_wheel_and_a_wheel_is_driven(document, teeth, distance):
    compound = create("compound-gear", document, module=1, wheel_teeth=44, pinion_teeth=12)
    gear = create("spur-gear", document, module=1, teeth=teeth)
    mesh_with(gear, compound)
    assert gear.Placement.Base.x == approx(distance)


def test_a_member_stands_for_its_set_and_a_body_for_its_gear(document):
    pair = create("gear-pair", **THIN, pinion_teeth=18, wheel_teeth=30)
    wheel = members(pair)["wheel"]
    edit(wheel, wheel_teeth=36)
    document.recompute()
    assert part_of(wheel).values["center_distance"] == 54
    turn(wheel, 0.25)
    assert wheel.Placement.Rotation.Angle > 0.1
    body = document.addObject("PartDesign::Body", "Body")
    mesh_with(create("spur-gear", body, **THIN, teeth=20), create("spur-gear", **THIN, teeth=30))
    assert check(body).findings and check(body).runs


def test_a_trains_motor_has_no_flats_to_release(document):
    gearbox = create("gear-train", module=1, ratio=4, motor_shaft="nema-17")
    release_flats(gearbox, "motor_shaft")
    assert part_of(gearbox).inputs["motor_shaft"] == "nema-17"
