"""Bores, hubs, screws and pins, measured on the solid against the makers' and the standards' sizes."""

import cmath
import math

import pytest
from pytest import approx

from redtenbacher_wb import (
    BevelPair,
    ClockPair,
    CompoundGear,
    Crank,
    DesignError,
    GearPair,
    Pulley,
    SpurGear,
    WormDrive,
)
from redtenbacher_wb.formats.outlines import section_outline
from support.caliper import disagreements
from support.measure import assert_sound, chords, inside

GEAR = {"module": 1, "teeth": 24, "face_width": 5}
PINION = {"module": 0.5, "teeth": 13, "bore": 3.175, "face_width": 5, "set_screw_diameter": 3}


def hole(solid, degrees=0, height=1):
    """From the axis to the metal, in this direction and the opposite one."""
    way = 500 * math.cos(math.radians(degrees)), 500 * math.sin(math.radians(degrees))
    return [chords(solid, (0, 0, height), (s * way[0], s * way[1], height))[0][0] for s in (1, -1)]


@pytest.mark.parametrize(
    ("inputs", "along_x", "along_y"),
    [
        ({"bore": 5, "across_flats": 4.5}, [2, 2.5], 2.5),
        ({"motor_shaft": "NEMA 17"}, [2, 2.5], 2.5),
        ({"motor_shaft": "nema-23"}, [2.625, 3.175], 3.175),
        ({"motor_shaft": "n20"}, [1, 1.5], 1.5),
        ({"motor_shaft": "tt"}, [1.85, 1.85], 2.7),
        ({"motor_shaft": "28BYJ-48"}, [1.5, 1.5], 2.5),
        ({"motor_shaft": "iec-63"}, [5.5 + 1.8, 5.5], 5.5),
        ({"bore_form": "square", "across_flats": 6}, [3, 3], 3),
        ({"bore_form": "hex", "bore": 6}, [3, 3], 6 / math.sqrt(3)),
        ({"bore_form": "hex", "across_flats": 12.7, "bore": 13.75}, [6.35, 6.35], 6.875),
        ({"motor_shaft": "nema-17", "process": "printed"}, [2.1, 2.6], 2.6),
        ({"bore": 5, "process": "printed", "bore_allowance": 0}, [2.5, 2.5], 2.5),
    ],
)
def test_a_bore(inputs, along_x, along_y):
    solid = (gear := SpurGear(**GEAR, **inputs)).solid()
    assert_sound(solid)
    assert [*hole(solid), *hole(solid, 90)] == approx([*along_x, along_y, along_y])
    assert disagreements(gear) == {}


@pytest.mark.parametrize(
    ("kind", "member", "inputs"),
    [
        (Pulley, None, {"diameter": 40}),
        (Crank, None, {"load": 5, "throw": 30}),
        (BevelPair, "pinion", {"module": 1.5, "pinion_teeth": 18, "wheel_teeth": 24}),
        (ClockPair, "wheel", {"module": 0.6, "pinion_teeth": 8, "wheel_teeth": 48}),
        (
            ClockPair,
            "pinion",
            {"module": 1.5, "pinion_teeth": 8, "wheel_teeth": 48, "lantern": True},
        ),
        (WormDrive, "worm", {"module": 1, "wheel_teeth": 24}),
    ],
)
def test_every_wheel_takes_a_motors_shaft(kind, member, inputs):
    part = kind(**inputs, **{f"{member}_motor_shaft" if member else "motor_shaft": "tt"})
    solid = part.solid(member)
    assert_sound(solid)
    assert hole(solid, height=solid.BoundingBox().zmin + 0.2) == approx([1.85, 1.85])


@pytest.mark.parametrize(
    ("shaft", "key", "over_keyway"),
    [(1 / 2, 1 / 8, 0.560), (5 / 8, 3 / 16, 0.709), (1, 1 / 4, 1.114)],  # Machinery's Handbook
)
def test_an_inch_key(shaft, key, over_keyway):
    solid = SpurGear(module=3, teeth=20, bore=f"{shaft} in", key_standard="ansi").solid()
    assert sum(hole(solid)) / 25.4 == approx(over_keyway, abs=6e-4)
    beside = 12.7 * shaft + 0.3
    assert chords(solid, (beside, 0, 1), (beside, 99, 1))[0][0] == approx(12.7 * key)


@pytest.mark.parametrize(
    ("screw", "drill"),
    [("M4", 3.3), ("#6", 2.705), ("10-32", 4.039), ("1/4-20", 5.105), ("1/4 in", 5.105)],
)
def test_a_screws_hole_is_its_tapping_drill(screw, drill):
    solid = SpurGear(
        **GEAR, bore=8, hub_diameter=20, hub_length=15, set_screw_diameter=screw
    ).solid()
    assert chords(solid, (8, 0, 10), (8, 9, 10))[0][0] == approx(drill / 2, abs=1e-3)


@pytest.mark.parametrize("hub", [{"hub_wall": 3}, {"hub_diameter": 7}, {"hub_diameter": 7.5}])
def test_a_collar_beside_the_teeth(hub):
    solid = (gear := SpurGear(**PINION, **hub)).solid()
    assert_sound(solid)
    outside = hub.get("hub_diameter", 9.175)
    assert chords(solid, (0, 0, 5.5), (-9, 0, 5.5)) == [approx((3.175 / 2, outside / 2))]
    assert chords(solid, (0, 0, 4.9), (-9, 0, 4.9)) == [approx((3.175 / 2, 2.625))]
    assert disagreements(gear) == {}


def test_a_nut_lies_in_its_trap():
    gear = SpurGear(**GEAR, motor_shaft="nema-17", nut_trap=True, hub_length=14, process="printed")
    solid = gear.solid()
    (_, inner), (outer, _) = chords(solid, (0, 0, 13.5), (20, 0, 13.5))
    # An M3 nut is 5.5 across and 2.4 high.
    assert (outer - inner, inner - 2.1) == approx((2.7, 1.2))
    middle = (inner + outer) / 2
    assert chords(solid, (middle, 0, 9.5), (middle, 9, 9.5))[0][0] == approx(5.8 / 2)
    assert chords(solid, (middle, 0, 0), (middle, 0, 20)) == [approx((0, 9.5 - 5.8 / math.sqrt(3)))]
    assert chords(solid, (0, 1.5, 9.5), (20, 1.5, 9.5)) == []  # the screw passes


def test_a_cross_pin_goes_right_through():
    solid = SpurGear(**GEAR, bore=8, cross_pin_diameter=3, hub_length=13).solid()
    assert chords(solid, (1.4, -20, 9), (1.4, 20, 9)) == []
    assert inside(solid, 1.6, 5, 9) and inside(solid, 1.6, -5, 9)


def test_a_bored_worm_with_a_set_screw():
    drive = WormDrive(module=1, wheel_teeth=30, worm_bore=4, worm_set_screw=True)
    solid, values = drive.solid("worm"), drive.values
    level = (values["worm_length"] + values["worm_hub_length"]) / 2
    assert chords(solid, (0, 0, level), (20, 0, level)) == []
    assert chords(solid, (0, 0, level), (-20, 0, level)) == [
        approx((2, values["worm_hub_diameter"] / 2))
    ]
    assert drive.check().runs


def test_the_check_knows_a_collar():
    pair = {"module": 1, "pinion_teeth": 18, "wheel_teeth": 30, "pinion_bore": 5, "wheel_bore": 5}
    assert "leave end play" in GearPair(**pair, pinion_hub_diameter=21).warnings[0]
    assert GearPair(**pair, pinion_hub_diameter=15).warnings == []
    with pytest.raises(DesignError, match=r"hubs of the pinion and the wheel overlap by 0\.5 mm"):
        GearPair(**pair, pinion_hub_diameter=21, wheel_hub_diameter=28)
    with pytest.raises(DesignError, match="worm's hub runs"):
        WormDrive(module=1, wheel_teeth=40, worm_bore=4, worm_hub_diameter=20, worm_length=12)


def test_an_outline_and_a_table_have_the_flats():
    gear = SpurGear(**GEAR, bore_form="hex", across_flats=6)
    bore = min(section_outline(gear.components("gear")[0], 0.2), key=len)
    normals = {
        round(math.degrees(cmath.phase(1j * (each.end - each.start)))) % 360 for each in bore
    }
    assert normals == set(range(0, 360, 60))
    for each in bore:
        run = each.end - each.start
        assert abs((each.start / run).imag) * abs(run) == approx(2.9)


@pytest.mark.parametrize(
    ("inputs", "blamed", "cause"),
    [
        ({"bore": 5, "across_flats": 5.5}, "across_flats", "miss the bore"),
        ({"bore": 5, "across_flats": 2}, "across_flats", "nothing round"),
        ({"bore": 5, "bore_form": "flat"}, "across_flats", "measure the shaft"),
        ({"bore": 5, "motor_shaft": "n20"}, "motor_shaft", "same thing"),
        ({"bore": 5, "nut_trap": True, "hub_diameter": 10}, "hub_diameter", "break out"),
        ({"teeth": 12, "bore": 5, "nut_trap": True, "hub_length": 10}, "hub_length", "into the teeth"),
        ({"bore": 5, "cross_pin_diameter": 4}, "cross_pin_diameter", "part the shaft"),
        ({"bore": 5, "hub_diameter": 30, "hub_length": 5}, "hub_length", "must project"),
        ({"bore": 8, "set_screw_diameter": "10-30"}, "set_screw_tpi", "#10-24 or #10-32"),
    ],
)  # fmt: skip
def test_a_bad_fitting_gets_a_value_that_works(inputs, blamed, cause):
    with pytest.raises(DesignError, match=cause) as raised:
        SpurGear(**GEAR | inputs)
    assert raised.value.parameter == blamed
    assert "would work" in raised.value.remedy and "No single" not in raised.value.remedy


@pytest.mark.parametrize(
    "part",
    [
        SpurGear(**GEAR, bore=5, recess_diameter=16, recess_depth=3),
        CompoundGear(
            module=1, wheel_teeth=40, pinion_teeth=12, bore=5, recess_diameter=16, recess_depth=3
        ),
    ],
)
def test_a_recess_for_a_bearing(part):
    solid = part.solid()
    assert_sound(solid)
    assert hole(solid, height=2.99) == approx([8, 8])
    assert hole(solid, height=3.01) == approx([2.5, 2.5])
    assert disagreements(part) == {}


@pytest.mark.parametrize(
    ("inputs", "cause"),
    [
        ({"recess_diameter": 22, "recess_depth": 2}, "21.5 mm of solid metal"),
        ({"recess_diameter": 4, "recess_depth": 2}, "the bore's 5 mm"),
        ({"recess_diameter": 9, "recess_depth": 5}, "right through"),
        ({"recess_diameter": 7, "recess_depth": 9, "nut_trap": True}, "into the screw"),
    ],
)
def test_a_recess_that_does_not_fit(inputs, cause):
    with pytest.raises(DesignError, match=f"{cause}.* would work"):
        SpurGear(**GEAR, bore=5, **inputs)


def test_a_bore_beside_a_hexagon_is_never_silent():
    assert (
        "will not enter" in SpurGear(**GEAR, bore_form="hex", across_flats=9, bore=10).warnings[0]
    )
    with pytest.raises(DesignError, match="Leaving out bore would work"):
        SpurGear(**GEAR, bore_form="square", across_flats=6, bore=10)


def test_a_cord_may_stand_out_of_its_groove():
    part = Pulley(
        rim="grooved", cord_diameter=2, diameter=15, outside_diameter=15, bore=5, process="printed"
    )
    assert part.solid().BoundingBox().ylen == approx(15, abs=1e-3)
    assert disagreements(part) == {}


@pytest.mark.parametrize(("form", "tips"), [("helical", 13.7), ("throated", 13.8)])
def test_a_worm_drive_from_what_a_caliper_reads(form, tips):
    part = WormDrive(wheel_teeth=21, wheel_tip_diameter=13.7, worm_tip_diameter=6, wheel_form=form)
    sizes = [part.values[name] for name in ("module", "worm_diameter", "wheel_tip_diameter")]
    assert sizes == approx([0.6, 4.8, tips])
    assert disagreements(part) == {}
