"""Sizing by strength: the set holds, is small, keeps what it is given, and rates the same again."""

import math

import pytest
from pytest import approx

from redtenbacher_wb import (
    BellCrank,
    BevelPair,
    Crank,
    DesignError,
    GearPair,
    PlanetarySet,
    WormDrive,
)
from redtenbacher_wb.rules.figure import Origin
from support.caliper import disagreements
from support.formulas import wrong_lines
from support.measure import assert_sound

README = {"power": "2 kW", "speed": 1440, "ratio": 3, "material": "alloy-steel"}
MODULES = (0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.25, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10, 12)
LEAST = {"bending": 1.4, "pitting": 1, "key": 1.5, "shaft": 4, "heat": 1, "wear": 1}
DUTIES = {
    "readme": (GearPair, README),
    "helical": (GearPair, README | {"material": "case-hardened-steel", "helix_angle": 15}),
    "turbine": (
        GearPair,
        {"power": 2000, "speed": 1000, "ratio": 4.3, "material": "nitrided-steel"},
    ),
    "step-up-ring": (GearPair, {"power": 2, "speed": 500, "ratio": 0.4, "internal": True}),
    "pom": (GearPair, {"torque": 2, "speed": 1000, "ratio": 4, "wheel_material": "pom"}),
    "by-hand": (GearPair, {"torque": 20, "ratio": 5, "material": "cast-iron"}),
    "bevel": (BevelPair, README),
    "spiral": (BevelPair, README | {"material": "nitrided-steel", "tooth_line": "spiral"}),
    "worm": (WormDrive, {"power": 5, "speed": 1440, "ratio": 40}),
    "planets": (PlanetarySet, README | {"ratio": 5}),
    "printed": (PlanetarySet, {"torque": 0.5, "speed": 300, "ratio": 4, "material": "petg"}),
}


def safeties(part):
    return {k: v for k, v in part.values.items() if k.endswith("safety") and "least" not in k}


@pytest.mark.parametrize("name", DUTIES)
def test_it_holds_and_runs_and_rates_the_same_by_its_sizes(name):
    kind, duty = DUTIES[name]
    part = kind(**duty, size_by="strength")
    for key, safety in safeties(part).items():
        assert safety >= LEAST.get(key.split("_")[-2], 1), key
    assert 1 <= part.values["largest_torque"] / part.values["torque"] < 2
    assert part.values["module"] in (*MODULES, 16, 20)
    assert part.values["actual_ratio"] == approx(duty["ratio"], rel=0.005)
    assert not any("undercut" in each or "safety" in each for each in part.warnings)
    assert part.inputs.keys() == {*duty, "size_by"}
    assert part.check().runs
    assert wrong_lines(part) == {}
    solved = (key for key, each in part.sheet.entries.items() if each.origin is Origin.SOLVED)
    sizes = {key: part.values[key] for key in solved if key in kind.parameters()}
    sizes.pop("efficiency", None)
    again = safeties(kind(**duty, **sizes))
    own = {
        key: each for key, each in safeties(part).items() if "shaft" not in key and "key" not in key
    }
    assert {key: again[key] for key in own} == approx(own, rel=1e-9)


@pytest.mark.parametrize("name", ["readme", "bevel", "worm", "planets"])
def test_its_solids(name):
    kind, duty = DUTIES[name]
    part = kind(**duty, size_by="strength")
    solids = {member: part.solid(member) for member in part.members}
    assert_sound(next(iter(solids.values())))
    assert disagreements(part, solids) == {}


def test_steel_needs_a_fraction_of_the_books_size():
    assert GearPair(**README).values["center_distance"] == 230
    assert GearPair(**README, size_by="strength").values["center_distance"] < 100


def test_no_preferred_pair_of_its_proportions_is_much_smaller():
    """By trying each, with the widest face that the search allows itself."""
    found = GearPair(**README, size_by="strength").values["center_distance"]
    for module in (1.25, 1.5, 2, 2.5):
        for pinion in range(17, math.ceil(0.95 * found / 2 / module)):
            width = min(0.9 * module * pinion, 16 * module)
            sizes = {"module": module, "pinion_teeth": pinion, "face_width": width}
            pair = GearPair(**README, **sizes, pinion_bore=0, process="machined")
            assert pair.values["pinion_pitting_safety"] < 1, sizes


@pytest.mark.parametrize(
    "fixed",
    [
        {"module": 1.5},
        {"diametral_pitch": 12},
        {"pinion_teeth": 23},
        {"wheel_teeth": 90},
        {"center_distance": 125},
        {"center_distance": 111, "module": 2},
        {"face_width": 15},
        {"pinion_profile_shift": 0.4},
        {"pinion_motor_shaft": "iec-112"},
        {"least_pitting_safety": 1.3},
    ],
)
def test_what_is_given_stays(fixed):
    pair = GearPair(**README, **fixed, size_by="strength")
    assert {name: pair.values[name] for name in fixed} == fixed
    assert pair.values["largest_torque"] >= pair.values["torque"]
    assert pair.values["pinion_pitting_safety"] >= fixed.get("least_pitting_safety", 1)


def test_sizes_that_cannot_hold_are_warned_of():
    pair = GearPair(**README, size_by="strength", center_distance=70, face_width=10)
    assert pair.values["center_distance"] == 70
    assert any("pitting_safety" in each and "not last" in each for each in pair.warnings)


@pytest.mark.parametrize("inputs", [{"ratio": 3.15}, {"ratio_tolerance": "2 %"}])
def test_counts_share_no_factor_where_the_ratio_allows(inputs):
    pair = GearPair(**README | inputs, size_by="strength")
    assert math.gcd(pair.values["pinion_teeth"], pair.values["wheel_teeth"]) == 1
    assert pair.warnings == []


def test_the_shifts_balance_sliding():
    """Specific sliding at each root, from the radii of curvature at the ends of the path."""
    values = GearPair(**README, size_by="strength").values
    radii = [values[f"{name}_base_diameter"] / 2 for name in ("pinion", "wheel")]
    line = math.sqrt(values["center_distance"] ** 2 - sum(radii) ** 2)
    sliding = []
    for name, own, mates in (("pinion", *radii), ("wheel", *radii[::-1])):
        tip = math.sqrt((values[f"{name}_tip_diameter"] / 2) ** 2 - own**2)
        sliding.append(tip * mates / own / (line - tip) - 1)
    assert max(sliding) / min(sliding) < 1.25


def test_what_is_assumed():
    duty = {"power": 1, "speed": 1000, "size_by": "strength"}
    assert GearPair(**duty, ratio=2).values["material"] == "steel"
    drive = WormDrive(**duty, ratio=30, material="alloy-steel")
    assert (drive.values["material"], drive.values["wheel_material"]) == ("alloy-steel", "bronze")
    with pytest.raises(DesignError, match="power: is needed to size by strength"):
        GearPair(ratio=2, size_by="strength")


def test_levers_take_their_stress_from_the_material():
    """A quarter of 750 MPa, in a pin 1.5 diameters long: √(24 × 10,000 / (π × 187.5)) = 20.2 mm."""
    duty = {"load": 10_000, "material": "alloy-steel", "size_by": "strength"}
    lever, crank = BellCrank(**duty, load_arm=300, other_arm=200), Crank(**duty, throw=150)
    for part, pin in ((lever, "load_pin"), (crank, "pin")):
        assert part.values[f"{pin}_diameter"] == 21
        assert part.values["pin_safety"] == approx(4 * (21 / 20.185) ** 2, rel=1e-3)
        assert part.values["arm_safety"] >= 3.99
        assert wrong_lines(part) == {}


@pytest.mark.parametrize("ratio", [10, 20])
def test_a_whole_ratio_stays_exact(ratio):
    assert GearPair(**README | {"ratio": ratio}, size_by="strength").values["actual_ratio"] == ratio


def test_a_worm_wheels_shaft_is_no_thicker_than_its_key_needs():
    """At 30 mm, a key in bronze just fails."""
    drive = WormDrive(size_by="strength", power=0.75, speed=1400, ratio=30)
    assert drive.values["wheel_shaft_diameter"] == 35


def test_the_search_keeps_a_module_however_it_is_given():
    duty = {"power": 0.5, "speed": 1000, "size_by": "strength", "material": "steel"}
    normal, transverse = (
        GearPair(**duty, ratio=2, helix_angle=15, **size).values
        for size in ({"module": math.cos(math.radians(15))}, {"transverse_module": 1})
    )
    assert transverse["pinion_teeth"] == normal["pinion_teeth"]
    assert transverse["pinion_pitting_safety"] >= 1
    pair = GearPair(**duty, pinion_teeth=20, wheel_teeth=40, wheel_tip_diameter=3 * 42)
    worm = WormDrive(
        power=0.2, speed=1000, size_by="strength", wheel_teeth=30, wheel_tip_diameter=128
    )
    assert (pair.values["module"], worm.values["module"]) == (3, 4)
