"""A process, values that give way, and hints."""

import math

import pytest
from pytest import approx

from redtenbacher_wb import DesignError, GearPair, Pulley, RingGear, SpurGear
from redtenbacher_wb.kinds import kind_class, kind_names
from redtenbacher_wb.rules.figure import Origin
from support.measure import assert_sound

PAIR = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 60}


@pytest.mark.parametrize(
    ("process", "least", "backlash"),
    [
        ("machined", 2 / 3 * (0.06 + 0.0005 * 80 + 0.03 * 2), 0.12),
        ("cast", 2 * math.pi / 21, 0.3),
        ("printed", 0.25, 0.25),
    ],
)
def test_a_process_gives_play_and_a_round_face(process, least, backlash):
    pair = GearPair(**PAIR, process=process)
    assert pair.values["least_backlash"] == approx(least)
    assert pair.check().findings[0].values["backlash"] == approx(backlash, abs=1e-3)
    assert pair.solid("pinion").BoundingBox().zlen == approx(18)
    assert "below" in GearPair(**PAIR, process=process, backlash=0.05).warnings[0]


def test_what_is_given_is_not_rounded_and_shafts_fit_bearings():
    values = GearPair(power=2, speed=1440, ratio=3, face_width=31.3, process="machined").values
    assert values["face_width"] == 31.3
    assert (values["pinion_shaft_diameter"], values["wheel_shaft_diameter"]) == (20, 30)
    assert values["wheel_hub_diameter"] % 1 == values["wheel_hub_length"] % 1 == 0


def test_a_least_wall():
    assert Pulley(shaft_diameter=8, process="cast").values["rim_thickness"] == 3
    assert "least_wall" in SpurGear(module=0.4, teeth=18, bore=4.4, process="printed").warnings[0]


@pytest.mark.parametrize("kind", [kind for kind in kind_names() if kind != "curve"])
def test_the_toolbar_names_a_process(kind):
    assert kind_class(kind)(
        **{**kind_class(kind).example, **kind_class(kind).example_extras}
    ).process


def test_the_rules_clearance_gives_way():
    ring = RingGear(module=0.8, teeth=40, pressure_angle=32)
    assert_sound(ring.solid())
    assert (ring.values["pressure_angle"], ring.values["addendum_factor"]) == (32, 1)
    assert 0.1 < ring.values["clearance_factor"] < 0.25


def test_the_rules_hub_gives_way_to_a_given_keyway():
    pulley = Pulley(shaft_diameter=20, keyway_depth=12)
    assert_sound(pulley.solid())
    assert pulley.sheet.entries["hub_wall"].origin is Origin.SOLVED
    assert "hub_wall gives way" in pulley.warnings[0]
    with pytest.raises(DesignError, match="breaks through"):
        Pulley(shaft_diameter=20, keyway_depth=12, hub_wall=35 / 3)


@pytest.mark.parametrize(
    ("kind", "word", "meant"),
    [
        ("spur-gear", "od", "tip_diameter"),
        ("spur-gear", "outside_diameter", "tip_diameter"),
        ("spur-gear", "dp", "diametral_pitch"),
        ("spur-gear", "thickness", "face_width"),
        ("spur-gear", "pa", "pressure_angle"),
        ("ring-gear", "od", "outside_diameter"),
        ("pulley", "od", "diameter"),
        ("bell-crank", "thickness", "arm_thickness"),
        ("gear-pair", "wheel_od", "wheel_tip_diameter"),
        ("gear-pair", "bore", "pinion_bore"),
    ],
)
def test_a_hint_knows_the_usual_words(kind, word, meant):
    with pytest.raises(DesignError, match=f"The nearest is {meant}\\."):
        kind_class(kind).from_inputs({word: 1})


def test_a_ratio_and_an_angle_as_they_are_written():
    values = GearPair(module=1, pinion_teeth=36, ratio="5:2", pressure_angle="14½").values
    assert (values["wheel_teeth"], values["pressure_angle"]) == (90, 14.5)
