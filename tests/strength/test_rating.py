"""What a material adds to a sheet, against hand calculation."""

import json
import math

import pytest
from pytest import approx

from redtenbacher_wb import (
    BellCrank,
    BeltDrive,
    BevelPair,
    CrossedHelicalPair,
    DesignError,
    GearPair,
    PlanetarySet,
    RackAndPinion,
    SpurGear,
    WormDrive,
)
from redtenbacher_wb.cli.main import main
from redtenbacher_wb.kinds import kind_class, kind_names
from redtenbacher_wb.rating.materials import MATERIALS
from support.formulas import wrong_lines
from support.text_kernel import geometry_of

SIZES = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40, "face_width": 20}
PAIR = SIZES | {"torque": 20, "speed": 1000, "pinion_bore": 15, "wheel_bore": 20}
LOADED = [kind for kind in kind_names() if {"power", "load"} & kind_class(kind).parameters().keys()]


def test_a_train_alone_sizes_its_shafts_for_their_material():
    train = kind_class("gear-train")
    weak, strong = (
        train(**train.duty_example, material="steel", shaft_material=name).values
        for name in ("aluminum", "case-hardened-steel")
    )
    assert weak["shaft3_seat_diameter"] > strong["shaft3_seat_diameter"]


@pytest.mark.parametrize("kind", [kind for kind in LOADED if kind != "gear-train"])
@pytest.mark.parametrize("material", ["steel", "pom"])
def test_a_material_changes_no_solid(kind, material):
    part = kind_class(kind)
    load = {"load": 1000} if "load" in part.parameters() else {"power": 0.01, "speed": 1000}
    inputs = part.duty_example or {**part.example, **load}
    plain, rated = part(**inputs), part(**inputs, material=material)
    assert geometry_of(rated) == geometry_of(plain)
    assert any(name.endswith("safety") for name in rated.values)
    assert wrong_lines(rated) == {}


@pytest.mark.parametrize("material", MATERIALS)
def test_every_material_has_a_source_and_a_rating(material):
    pair = GearPair(**PAIR | {"torque": 0.1}, material=material)
    assert pair.values["pinion_bending_safety"] > 1
    assert pair.sheet.entries["pinion_elastic_modulus"].source
    assert wrong_lines(pair) == {}


def test_safeties_replace_the_books_warning():
    assert any("weak" in each for each in GearPair(**PAIR).warnings)
    assert GearPair(**PAIR, material="case-hardened-steel", accuracy_grade=6).warnings[1:] == []
    assert not any("weak" in each for each in GearPair(**PAIR, material="cast-iron").warnings)


def test_the_largest_torque_brings_the_governing_safety_to_its_least():
    rated = PAIR | {"material": "alloy-steel", "least_pitting_safety": 1.2}
    first = GearPair(**rated).values
    assert first["governed_by"] == "pinion pitting"
    again = GearPair(**rated | {"torque": first["largest_torque"]}).values
    assert again["pinion_pitting_safety"] == approx(1.2, rel=1e-5)


def test_every_load_factor_can_be_given():
    factors = {"service_factor": 1.5, "dynamic_factor": 1.2, "transverse_load_factor": 1.1}
    values = GearPair(
        **PAIR, **factors, face_load_factor=1.4, root_face_load_factor=1.3, material="steel"
    ).values
    assert values["wheel_bending_stress"] == approx(values["wheel_nominal_bending_stress"] * 2.574)
    assert values["wheel_contact_stress"] == approx(values["nominal_contact_stress"] * 2.772**0.5)


def test_a_members_own_figures_come_before_the_sets_and_the_tables():
    table = GearPair(**PAIR, material="steel").values
    own = GearPair(**PAIR, material="steel", bending_limit=310, wheel_bending_limit=77.5).values
    assert own["pinion_bending_safety"] == approx(2 * table["pinion_bending_safety"])
    assert own["wheel_bending_safety"] == approx(table["wheel_bending_safety"] / 2)


def test_shaft_and_key():
    """25 N·m on 15 mm, with a 5 × 5 key that stands 2 mm proud over 20 mm."""
    values = GearPair(**PAIR, material="cast-iron").values
    assert values["pinion_shaft_safety"] == approx(340 / 3**0.5 / 37.73, rel=1e-3)
    assert values["pinion_key_pressure"] == approx(83.33, rel=1e-3)
    assert values["pinion_key_safety"] == approx(165 / 83.33, rel=1e-3)


def test_a_thin_rim_raises_the_root_stress_and_a_thinner_is_not_rated():
    """The tooth is 4.5 mm deep, so Y_B is 1.6 ln(2.242 × 4.5 / 3.6)."""
    rated = PAIR | {"material": "steel", "wheel_body": "web"}
    stout, thin, flimsy = (GearPair(**rated, wheel_rim_thickness=each) for each in (6, 3.6, 2))
    stresses = [each.values["wheel_nominal_bending_stress"] for each in (stout, thin)]
    assert stresses[1] / stresses[0] == approx(1.649, abs=1e-3)
    assert not {"wheel_bending_safety", "largest_torque"} & flimsy.values.keys()
    assert any("rim is too thin" in each for each in flimsy.warnings)


@pytest.mark.parametrize(
    ("inputs", "reason"),
    [
        ({"helix_angle": 40}, "a helix over 30°"),
        ({"pressure_angle": 30}, "a pressure angle outside"),
        ({"material": "pla"}, "which pla does not stand"),
        ({"material": "pom", "torque": 0.5, "life": 20_000}, "ends at 10⁸ cycles"),
    ],
)
def test_outside_a_methods_range_there_is_no_figure(inputs, reason):
    pair = GearPair(**PAIR | {"material": "steel"} | inputs)
    assert not {"pinion_bending_safety", "largest_torque"} & pair.values.keys()
    assert any(reason in each for each in pair.warnings)


def test_a_plastic_wheel_by_hand():
    """VDI 2736, for 51 and 52 teeth of module 1, whose tips' shares are 0.879 and 0.880."""
    values = GearPair(
        module=1, pinion_teeth=51, wheel_teeth=52, face_width=15, torque=2, speed=1000, life=1000,
        pinion_material="steel", wheel_material="pom", service_factor=1,
    ).values  # fmt: skip
    loss = math.pi * (1 / 51 + 1 / 52) * (1 - 0.879 - 0.880 + 0.879**2 + 0.880**2)
    warm = 20 + 209.44 * 0.2 * loss * 900 / (15 * 52 * 2.670**0.75)
    assert values["wheel_root_temperature"] == approx(warm, abs=0.02)
    strength = 2 * (26 - 0.0025 * warm**2 + 400 * 5.885e7**-0.2)
    assert values["wheel_bending_strength"] == approx(strength, rel=1e-3)
    # DIN 3990's charts have Y_Fa 2.34 and Y_Sa 1.72 for 52 teeth.
    stress = 78.43 / 15 * 2.34 * 1.72 * (0.25 + 0.75 / 1.759)
    assert values["wheel_bending_stress"] == approx(stress, rel=0.02)


def test_a_rack_and_a_lone_gear_are_rated_as_a_pair_is():
    duty = {"module": 2, "face_width": 20, "torque": 10, "speed": 100, "material": "steel"}
    rack = RackAndPinion(**duty, pinion_teeth=20, pinion_bore=0).values
    vast = GearPair(
        **duty, pinion_teeth=20, wheel_teeth=5000, pinion_bore=0, wheel_body="solid"
    ).values
    assert rack["nominal_contact_stress"] == approx(vast["nominal_contact_stress"], rel=0.005)
    assert rack["rack_nominal_bending_stress"] == approx(
        vast["wheel_nominal_bending_stress"], rel=0.01
    )
    lone = SpurGear(**duty, teeth=20, mate_teeth=40, bore=0).values
    pair = GearPair(
        **duty, pinion_teeth=20, wheel_teeth=40, pinion_bore=0, wheel_body="solid"
    ).values
    for name in ("bending_safety", "pitting_safety"):
        assert lone[name] == approx(pair[f"pinion_{name}"], rel=0.005)


def test_other_forms_set_lewis_and_hertz_against_the_material():
    values = GearPair(**PAIR, tooth_form="epicycloid", material="cast-iron").values
    raised = 1.25 * (6.1 + 2.094) / 6.1
    lewis, hertz = values["pinion_bending_stress_estimate"], values["contact_stress_estimate"]
    assert values["pinion_bending_safety"] == approx(118 / (1.5 * raised * lewis), rel=1e-3)
    assert values["pinion_pitting_safety"] == approx(339 / (raised**0.5 * hertz), rel=1e-3)
    in_steel = GearPair(**PAIR, tooth_form="epicycloid").values["contact_stress_estimate"]
    assert hertz / in_steel == approx(math.sqrt(118 / 206))


def test_the_forces_on_crossing_shafts():
    """A bevel's middle is at 40 × (1 − 5/44.72) mm. Frictionless 45° helices push as hard as they pull."""
    bevel = BevelPair(**SIZES | {"face_width": 10}, torque=5).values
    force, apart = 10_000 / 35.528, math.tan(math.radians(20))
    assert bevel["tangential_force"] == approx(force, rel=1e-4)
    assert bevel["pinion_axial_force"] == approx(force * apart / 5**0.5, rel=1e-4)
    assert bevel["wheel_axial_force"] == approx(bevel["pinion_radial_force"])
    skew = CrossedHelicalPair(**SIZES, torque=5, friction=0).values
    for name in ("pinion_axial_force", "wheel_axial_force", "wheel_tangential_force"):
        assert skew[name] == approx(10_000 / 56.569, rel=1e-4)


def test_a_worms_friction_falls_with_speed():
    made = {"worm_material": "case-hardened-steel", "wheel_material": "bronze"}
    slow, fast = (
        WormDrive(module=3, wheel_teeth=30, worm_diameter=33, torque=1, speed=speed, **made).values
        for speed in (30, 3000)
    )
    assert (slow["friction"], fast["friction"]) == approx((0.087, 0.021), abs=0.002)
    assert fast["wheel_torque"] == approx(30 * fast["forward_efficiency"])


def test_the_books_shaft_gives_way_to_teeth_in_a_material():
    duty = {"power": 2, "speed": 1440, "ratio": 3, "module": 1, "pinion_teeth": 20}
    with pytest.raises(DesignError, match="the bore"):
        GearPair(**duty)
    assert "one piece with its shaft" in GearPair(**duty, material="steel").warnings[0]


def test_a_rating_input_without_a_rating_is_refused():
    with pytest.raises(DesignError, match="applies to a material and a duty"):
        GearPair(**PAIR, service_factor=2)


def test_the_flag_is_for_parts_without_a_material(tmp_path, capsys):
    sizes = 'kind = "spur-gear"\nmodule = 1\nteeth = 30\nface_width = 5\ntorque = 1\n'
    (path := tmp_path / "a.toml").write_text(f'[bare]\n{sizes}[own]\n{sizes}material = "brass"')
    assert main(["size", str(path), "--material", "steel", "--json"]) == 0
    bare, own = (each["values"] for each in json.loads(capsys.readouterr().out).values())
    assert (bare["bending_limit"], own["bending_limit"]) == (155, 19.5)
    assert own["mass"] / bare["mass"] == approx(8.5 / 7.85)
    main(["size", str(path), "--name", "own", "--mass", "--json"])
    assert json.loads(capsys.readouterr().out)["own"]["values"]["mass"] == own["mass"]


def test_a_double_pin_bends_over_the_length_that_it_has():
    lever = BellCrank(load=1000, load_arm=150, pins="double", material="steel", load_pin_length=200)
    section = math.pi * lever.values["load_pin_diameter"] ** 3 / 32
    assert lever.values["pin_bending_stress"] == approx(500 * 100 / section)


def test_a_wooden_rim_asks_for_no_rating():
    assert not BeltDrive(power=1, speed=300, rim_material="wood").sheet.margins


def test_a_member_of_another_material_takes_none_of_the_sets_figures():
    pair = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40, "power": 0.2, "speed": 500}
    pair |= {"material": "steel", "wheel_material": "bronze"}
    plain, own = GearPair(**pair).values, GearPair(**pair, bending_limit=400).values
    assert own["pinion_bending_limit"] == 400
    assert own["wheel_bending_safety"] == plain["wheel_bending_safety"]


def test_a_later_stage_makes_fewer_of_the_load_cycles():
    stages = {"module": 2, "sun_teeth": 24, "planet_teeth": 24, "stage_count": 2}
    stages |= {"torque": 20, "speed": 1000, "material": "steel"}
    by_hours = PlanetarySet(**stages, life=100).sheet.margins
    assert by_hours and PlanetarySet(**stages, load_cycles=6e6).sheet.margins == approx(by_hours)


def test_a_worms_key_bears_along_the_worm():
    worm = {"module": 3, "wheel_teeth": 30, "worm_diameter": 40, "face_width": 10}
    worm |= {"worm_bore": 16, "worm_keyway": True, "power": 0.2, "speed": 1000, "material": "steel"}
    assert WormDrive(**worm).values["worm_bearing_key_length"] == 1.5 * 16
