"""Measurements and stress estimates, against the handbooks and the solid."""

import math

import cadquery as cq
import pytest
from pytest import approx

from redtenbacher_wb import GearPair, RingGear, SpurGear
from support.measure import chords


@pytest.mark.parametrize(
    ("kind", "inputs", "name", "published"),
    [
        (SpurGear, {"module": 3, "teeth": 24, "profile_shift": 0.4}, "span", 32.8266),
        (
            SpurGear,
            {"module": 3, "teeth": 24, "profile_shift": 0.4, "helix_angle": 25},
            "span",
            42.0085,
        ),
        (
            SpurGear,
            {"module": 1, "teeth": 20, "measuring_pin_diameter": 1.7},
            "size_over_pins",
            22.2941,
        ),
        (
            RingGear,
            {"module": 1, "teeth": 40, "measuring_pin_diameter": 1.7},
            "size_between_pins",
            37.5951,
        ),
        (
            SpurGear,
            {
                "module": 1,
                "teeth": 20,
                "profile_shift": 0.4,
                "helix_angle": 15,
                "measuring_pin_diameter": 2,
            },
            "size_over_pins",
            24.5696,
        ),
    ],
)
def test_khk_measurements(kind, inputs, name, published):
    assert kind(**inputs).values[name] == approx(published, abs=1e-4)


def test_pins_and_vernier_fit_the_solid():
    gear = SpurGear(module=2, teeth=21, backlash=0.1, profile_shift=0.2, face_width=4)
    solid, values = gear.solid(), gear.values
    pin = values["measuring_pin_diameter"]
    center = (values["size_over_pins"] - pin) / 2 / math.cos(math.pi / 42)
    assert solid.distance(cq.Vertex.makeVertex(-center, 0, 2)) == approx(pin / 2, abs=1e-4)
    x = values["tip_diameter"] / 2 - values["chordal_addendum"]
    ((first, last),) = chords(solid, (x, -3, 2), (x, 3, 2))
    assert last - first == approx(values["chordal_thickness"], abs=1e-4)


SHIGLEY = {
    12: 0.245, 13: 0.261, 14: 0.277, 15: 0.29, 16: 0.296, 17: 0.303, 18: 0.309, 19: 0.314,
    20: 0.322, 21: 0.328, 22: 0.331, 24: 0.337, 26: 0.346, 28: 0.353, 30: 0.359, 34: 0.371,
    38: 0.384, 43: 0.397, 50: 0.409, 60: 0.422, 75: 0.435, 100: 0.447, 150: 0.46, 300: 0.472,
    400: 0.48,
}  # fmt: skip


def test_lewis_factors_are_near_shigleys_table():
    for teeth, tabled in SHIGLEY.items():
        factor = SpurGear(module=5, teeth=teeth, torque=1).values["lewis_form_factor"]
        assert 0.94 < factor / tabled < 1.01


def test_forces_and_stresses_of_a_pair():
    values = GearPair(module=3, pinion_teeth=20, wheel_teeth=60, face_width=30, torque=60).values
    assert (values["tangential_force"], values["radial_force"]) == approx((2000, 727.94))
    assert values["pinion_bending_stress_estimate"] == approx(2000 / (30 * 3 * 0.322), rel=0.05)
    # ISO 6336's nominal stress, with its zone factor 2.495 and steel's 189.8
    assert values["contact_stress_estimate"] == approx(
        2.495 * 189.8 * math.sqrt(2000 / (60 * 30) * 4 / 3), rel=1e-3
    )
    helical = GearPair(module=3, pinion_teeth=20, wheel_teeth=60, helix_angle=20, torque=60).values
    assert helical["axial_force"] / helical["tangential_force"] == approx(0.36397, rel=1e-4)


def test_a_given_distance_gets_a_preferred_module_even_if_the_pinion_is_small():
    pair = GearPair(power=2, speed=1440, ratio=3, helix_angle=15, center_distance=150)
    assert (pair.values["module"], pair.values["pinion_teeth"]) == (6, 12)


def test_the_tips_of_a_fellows_stub_gear_tell_its_pitch():
    gear = SpurGear(teeth=30, tip_diameter=25.4 * (30 / 8 + 2 / 10), depth_pitch=10)
    assert (gear.values["diametral_pitch"], gear.values["addendum"]) == approx((8, 2.54))
