"""Sets that would not run unshifted, and sets on slack centers."""

import math

import pytest
from pytest import approx

from redtenbacher_wb import BevelPair, DesignError, GearPair, PlanetarySet, RackAndPinion
from redtenbacher_wb.rules.figure import Origin
from support.measure import Running

SMALL = {"module": 3, "pinion_teeth": 8, "wheel_teeth": 20, "face_width": 3}
UNSHIFTED = {"pinion_profile_shift": 0, "wheel_profile_shift": 0}


def test_eight_teeth_run_on_the_standard_centers():
    pair = GearPair(**SMALL, backlash=0.1)
    assert pair.members["wheel"].pose.origin == approx((42, 0, 0))
    assert pair.sheet.entries["pinion_profile_shift"].origin is Origin.SOLVED
    assert "on the standard centers" in pair.warnings[0]
    running = Running(pair, 0.002)
    gaps = running.gaps("pinion", "wheel", math.tau / 8, 0.2)
    assert gaps == approx([0.05 * math.cos(math.radians(20))] * 7, abs=0.005)
    assert running.overlap("pinion", "wheel", math.pi / 20) > 1


@pytest.mark.parametrize(
    ("kind", "inputs", "distance"),
    [
        (GearPair, {"pinion_teeth": 7, "wheel_teeth": 40, "internal": True}, 16.5),
        (GearPair, {"pinion_teeth": 8, "wheel_teeth": 30, "center_distance": 19}, 19),
        (PlanetarySet, {"sun_teeth": 8, "planet_teeth": 22}, 15),
        (PlanetarySet, {"sun_teeth": 23, "planet_teeth": 7}, 15),
        (RackAndPinion, {"pinion_teeth": 7}, None),
        (BevelPair, {"pinion_teeth": 6, "wheel_teeth": 24}, None),
    ],
)
def test_other_small_sets_run(kind, inputs, distance):
    part = kind(module=1, backlash=0.05, **inputs)
    assert part.values.get("center_distance") == approx(distance)
    assert "the unshifted set would not run" in part.warnings[0]
    assert part.check().runs


def test_two_small_gears_move_apart_and_say_so():
    pair = GearPair(module=1, pinion_teeth=8, wheel_teeth=8)
    assert pair.values["center_distance"] > 8.2
    assert "not the standard ones" in pair.warnings[0]


def test_a_remedy_says_what_else_it_moves():
    with pytest.raises(
        DesignError, match=r"would work, and would move center_distance from 42 mm to 43\.\d+ mm"
    ):
        GearPair(**SMALL, **UNSHIFTED).solid("pinion")


def test_knocking_teeth_are_built_if_asked_for_but_never_jamming_ones():
    pair = GearPair(**SMALL, allow_knocking=True, backlash=0.1)
    assert pair.values["pinion_profile_shift"] == 0
    assert any("will knock" in warning for warning in pair.warnings)
    assert min(Running(pair, 0.002).gaps("pinion", "wheel", math.tau / 8, 0.5)) > 0.04
    assert not pair.check().runs
    with pytest.raises(DesignError, match="would cut"):
        GearPair(**SMALL, **UNSHIFTED, allow_knocking=True, wheel_tip_diameter=68.5)


@pytest.mark.parametrize(("more", "distance"), [({}, 60.3), ({"internal": True}, 19.7)])
def test_stock_gears_on_slack_centers(more, distance):
    teeth = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40, "face_width": 3} | more
    pair = GearPair(**teeth, **UNSHIFTED, center_distance=distance)
    assert pair.solid("pinion").Volume() == approx(GearPair(**teeth).solid("pinion").Volume())
    assert pair.members["wheel"].pose.origin[0] == approx(distance)
    # The handbooks' first approximation: 2 Δa tan α.
    play = pair.values["actual_backlash"]
    assert play == approx(0.6 * math.tan(math.radians(20)), rel=0.08)
    half = play / 2 * math.cos(math.radians(pair.values["working_pressure_angle"]))
    assert Running(pair, 0.002).gaps("pinion", "wheel", math.tau / 20, 0.3, 3) == approx(
        [half] * 3, abs=0.005
    )
