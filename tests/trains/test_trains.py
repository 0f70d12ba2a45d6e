"""Trains, planetary sets with carriers, and cycloid drives: their figures, and their solids in motion."""

import math
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from pytest import approx

from redtenbacher_wb import CycloidDrive, DesignError, GearTrain, PlanetarySet, read_design_file
from redtenbacher_wb.formats.outlines import section_outline
from redtenbacher_wb.sizing.check import check_members
from redtenbacher_wb.trains.cycloid import Cycloid
from support import ROOT
from support.measure import assert_sound, cylinder_radii, manifold


def example(name):
    return next(iter(read_design_file(ROOT / "examples" / f"{name}.toml").values()))


class Works:
    def __init__(self, part, tolerance):
        self.members, self.bodies, built = part.members, {}, {}
        for name, member in part.members.items():
            if member.build not in built:
                assert_sound(solid := part.solid(name))
                built[member.build] = manifold(solid, tolerance)
            self.bodies[name] = built[member.build]

    def at(self, name, turns, off=0.0):
        return self.bodies[name].transform(
            self.members[name].pose_after(turns).spun(off).matrix[:3]
        )

    def depth(self, first, second):
        """About how thick their overlap is. Triangles that stand for one cylinder overlap a little."""
        common = first ^ second
        return 2 * common.volume() / (common.surface_area() or 1)

    def collisions(self, cycle, most, steps=4):
        found = set()
        for turns in np.linspace(0, cycle, steps, endpoint=False) * 1.013:
            posed = {name: self.at(name, turns) for name in self.members}
            found |= {
                pair for pair in combinations(posed, 2) if self.depth(*map(posed.get, pair)) > most
            }
        return found


TRAINS = {
    "coaxial": {
        "ratio": 6,
        "module": 1,
        "layout": "coaxial",
        "frame": "ball-bearings",
        "process": "machined",
    },
    "triangle": {
        "ratio": "1:27",
        "stage_count": 3,
        "module": 1,
        "layout": "coaxial",
        "process": "printed",
    },
    "helical": {
        "stage_teeth": "12:30 14:25",
        "module": 2,
        "helix_angle": 15,
        "frame": "pivots",
        "backlash": 0.1,
    },
    "tiers-nearly-alike": {
        "ratio": 3,
        "ratio_tolerance": 0.0122,
        "stage_count": 4,
        "module": 1.5,
        "layout": "folded",
        "process": "printed",
    },
}


@pytest.mark.parametrize(
    "name", ["nema17-reducer", "steel-reducer", "change-gears", "going-train", *TRAINS]
)
def test_nothing_collides_through_a_cycle_and_every_mesh_stays_in_touch(name):
    train = GearTrain(**TRAINS[name]) if name in TRAINS else example(name)
    module, check = train.values["stage1_module"], train.check()
    works, cycle = Works(train, module / 150), max(train.values["actual_ratio"], 1)
    assert check.runs
    assert works.collisions(cycle, module / 100) == set()
    for number, finding in enumerate(check.findings[:-1], 1):
        first, second = finding.name.split("/")
        half = math.pi / train.values[f"stage{number}_driven_teeth"]
        assert works.at(first, 0.3).min_gap(works.at(second, 0.3), module) < 0.2 * module
        assert works.depth(works.at(first, 0.3), works.at(second, 0.3, half)) > module / 10


def test_the_examples_give_their_ratios():
    assert example("nema17-reducer").values["actual_ratio"] == approx(60)
    assert 3 / example("change-gears").values["actual_ratio"] == approx(25.4 / 16, rel=1e-12)
    assert example("going-train").members["shaft3"].turns == approx(60)
    assert example("steel-reducer").warnings == []


def test_shafts_and_bearings_against_a_sum_by_hand():
    train = GearTrain(
        stage_teeth="20:60",
        module=3,
        face_width=30,
        torque=50,
        speed=600,
        material="alloy-steel",
        frame="ball-bearings",
        service_factor=1,
        friction=0.1,
    )
    values, members = train.values, train.members
    efficiency = 0.995 / (1 + 0.1 * math.pi * (1 / 20 + 1 / 60))
    assert [values[f"shaft2_{name}"] for name in ("speed", "torque", "direction")] == [
        approx(200),
        approx(150 * efficiency),
        "reversed",
    ]
    force = 50 / 0.03 / math.cos(math.radians(20))
    span = members["plate2"].pose.origin[2] - members["plate1"].pose.origin[2]
    assert values["shaft2_bearing_load"] == approx(force / 2)
    assert values["shaft2_bending_torque"] == approx(force * span / 4000)
    assert values["shaft2_bearing_life"] == approx(
        (values["shaft2_rated_load"] / (force / 2)) ** 3 * 1e6 / 12_000
    )
    assert values["shaft2_bearing_life"] > 20_000
    least = (
        32_000
        * math.hypot(force * span / 4000, 0.866 * 150 * efficiency)
        / math.pi
        / values["shaft2_seat_diameter"] ** 3
    )
    assert least < values["shaft2_equivalent_stress"] <= 340 / 3


def test_a_frame_holds_every_gear_and_bearing_in_place():
    train = example("steel-reducer")
    works = Works(train, 0.05)
    posed = {name: works.at(name, 0) for name in train.members}
    for name in (
        each for each in posed if each.startswith(("wheel", "pinion", "bearing", "pillar"))
    ):
        for way in (0.3, -0.3):
            moved = posed[name].translate((0, 0, way))
            assert any(
                (moved ^ each).volume() > 5 for other, each in posed.items() if other != name
            )


def test_the_plates_outline_is_the_drilling_plan():
    train = example("nema17-reducer")
    plate = next(each for each in train.components("t") if each.name == "t-plate1")
    holes = {
        (round(abs(own[0].center), 2), round(2 * own[0].radius, 2))
        for own in section_outline(plate, 0)
        if len(own) == 4 and abs(own[0].center - own[2].center) < 1e-6
    }
    second = train.values["stage1_center_distance"]
    assert {(0, 22.7), (round(31 / math.sqrt(2), 2), 3.6), (second, 16.2)} <= holes


def test_a_wheel_that_would_run_into_a_shaft_is_refused_or_found():
    with pytest.raises(DesignError, match="runs 12 mm into shaft 3"):
        GearTrain(stage_teeth="20:80 20:44", module=1, bore=5, output_bore=6)
    members = dict(example("going-train").members)
    members["pillar1"] = replace(
        members["pillar1"], pose=replace(members["pillar1"].pose, origin=(0, 15, 0))
    )
    assert check_members(members).findings[-1].faults == ["wheel1 touches pillar1"]


@pytest.mark.parametrize(
    ("held", "ratio", "turns"),
    [("ring", 3.5, (1, 0, 1 / 3.5)), ("carrier", 2.5, (1, -0.4, 0)), ("sun", 1.4, (0, 1, 1 / 1.4))],
)
def test_a_planetary_set_with_each_member_held(held, ratio, turns):
    planetary = PlanetarySet(module=1, sun_teeth=24, ratio=ratio, held=held, process="machined")
    assert (planetary.values["ring_teeth"], planetary.values["actual_ratio"]) == approx((60, ratio))
    assert [planetary.members[name].turns for name in ("sun", "ring", "carrier")] == approx(turns)
    works = Works(planetary, 0.005)
    assert works.collisions(ratio, 0.008) == set()
    assert works.at("planet2", 0.4).min_gap(works.at("carrier", 0.4), 1) < 0.01
    assert works.depth(works.at("planet2", 0.4, math.pi / 18), works.at("ring", 0.4)) > 0.1
    assert planetary.check().runs


def test_the_same_load_rates_alike_whichever_member_takes_it():
    gears = {
        "module": 2,
        "sun_teeth": 24,
        "planet_teeth": 18,
        "material": "steel",
        "dynamic_factor": 1,
    }
    by_sun, by_ring = (
        PlanetarySet(**gears, torque=20, held="ring"),
        PlanetarySet(**gears, torque=50, held="sun"),
    )
    for name in ("tangential_force", "sun_nominal_bending_stress", "sun_shaft_diameter"):
        assert by_ring.values[name] == approx(by_sun.values[name])


def test_planetary_stages_in_series():
    series = PlanetarySet(module=1, ratio=16, stage_count=2, process="printed", torque=0.2)
    assert (series.values["output_torque"], series.members["carrier2"].turns) == approx(
        (3.2, 1 / 16)
    )
    works = Works(series, 0.005)
    assert works.collisions(16, 0.008) == set()
    assert works.depth(works.at("carrier1", 0.7), works.at("sun2", 0.7, 0.3)) > 0.1
    assert series.check().runs


@pytest.mark.parametrize(
    ("pins", "radius", "offset", "curvature"),
    [(12, 45, 3, 9.927), (20, 28, 1, 4.612), (11, 40, 1, 16.155)],
)
def test_the_undercut_limit(pins, radius, offset, curvature):
    assert Cycloid(pins - 1, radius, 0, offset, 0).least_curvature == approx(curvature, abs=1e-3)


def test_pins_that_would_undercut_are_refused():
    with pytest.raises(DesignError, match=r"undercut the lobes from an eccentricity of 2\.9\d+ mm"):
        CycloidDrive(ratio=11, pin_circle_diameter=90, eccentricity=3, pin_diameter=20)


@pytest.mark.parametrize(
    "inputs",
    [
        {"ratio": 11, "pin_circle_diameter": 80, "process": "printed", "motor_shaft": "nema-17"},
        {"ratio": 30, "pin_circle_diameter": 130, "process": "machined", "disc_count": 1},
    ],
)
def test_a_cycloid_drive_rolls_with_its_play(inputs):
    drive = CycloidDrive(**inputs)
    works, play = Works(drive, 0.003), drive.values["play"]
    assert works.collisions(inputs["ratio"], 0.005, steps=7) == set()
    for turns in (0.1, 0.45, 3.8):
        for other in ("ring", "output"):
            assert works.at("disc1", turns).min_gap(works.at(other, turns), 1) == approx(
                play, abs=0.008
            )
    assert works.depth(works.at("disc1", 0, math.pi / inputs["ratio"]), works.at("ring", 0)) > 0.2
    assert drive.values["pin_diameter"] / 2 in cylinder_radii(drive.solid("ring"))
    assert drive.check().runs
    wrong = replace(drive.members["output"], turns=1 / inputs["ratio"])
    assert "bind" in check_members({**drive.members, "output": wrong}).findings[0].faults[0]


def test_spigots_keep_the_plates_in_line():
    works = Works(example("going-train"), 0.01)
    for way in ((0.05, 0, 0), (0, -0.05, 0)):
        assert (works.at("plate2", 0).translate(way) ^ works.at("pillar1", 0)).volume() > 0.1


def test_a_laser_cut_clock_has_flat_gears_on_rods():
    clock = GearTrain(
        ratio="1:60",
        tooth_form="clock",
        module=1.5,
        process="laser",
        material="beech",
        frame="pivots",
    )
    assert {"pinion1", "pinion2"} <= clock.members.keys()
    assert clock.values["shaft3_journal_diameter"] >= 2.5
    assert [clock.members[each].own_material[0] for each in ("shaft3", "plate1")] == [
        "steel",
        "beech",
    ]


def test_a_box_that_misses_the_ratio_names_its_nearest():
    with pytest.raises(DesignError, match="these gears reach is 2 to 1"):
        GearTrain(ratio="1.5:0.7", available_teeth="20 30 40 50", module=1)


def test_one_stage_cannot_be_coaxial():
    with pytest.raises(DesignError, match="stage_count = 2 would work"):
        GearTrain(ratio=3, module=1, layout="coaxial", stage_count=1)


def test_the_plates_material_leaves_the_teeth_alone():
    duty = {"power": 0.2, "speed": 1400, "ratio": 12, "frame": "pivots"}
    plain, printed = GearTrain(**duty).values, GearTrain(**duty, plate_material="pla").values
    assert printed["stage1_module"] == plain["stage1_module"]


@pytest.mark.parametrize("text", ["1/2 3/4", "0,5;0,75", "0.5 mm, 0.75 mm", "0.5,0.75"])
def test_stage_modules_read_as_a_module_does(text):
    values = GearTrain(stage_teeth="20:60 20:60", stage_modules=text).values
    assert (values["stage1_module"], values["stage2_module"]) == (0.5, 0.75)


@pytest.mark.parametrize(("teeth", "module"), [("20:72", 3), ("36:14", 1.5)])
def test_a_large_motors_hole_keeps_clear_of_the_plates_edge_and_the_next_hole(teeth, module):
    train = GearTrain(stage_teeth=teeth, module=module, frame="pivots", motor_shaft="iec-132")
    plate = train.solid("plate1")
    assert plate.isValid() and plate.BoundingBox().xmin < -38


def test_a_spacer_keeps_a_wall_round_a_wide_allowance():
    train = GearTrain(ratio=9, module=2, frame="pivots", process="machined", bore_allowance=3)
    spacers = [name for name in train.members if name.startswith("spacer")]
    assert spacers and all(train.solid(name).Volume() > 1 for name in spacers)
