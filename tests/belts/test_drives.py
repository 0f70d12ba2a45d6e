"""V pulleys, and the drives with a toothed belt, a V-belt or a chain."""

import math
from dataclasses import replace

import numpy as np
import pytest
from pytest import approx

from redtenbacher_wb import ChainDrive, DesignError, Pulley, TimingBeltDrive, VBeltDrive
from redtenbacher_wb.belts.options import TimingProfile
from redtenbacher_wb.sizing.check import check_members
from support.measure import Running, chords


@pytest.mark.parametrize(
    ("section", "datum", "grooves", "outside", "width", "datum_width", "angle"),
    [
        ("spz", 100, 1, 104, 16, 8.5, 38),
        ("spa", 100, 2, 105.6, 35, 11, 34),
        ("spb", 200, 2, 207, 44, 14, 38),
        ("spc", 315, 3, 324.6, 85, 19, 34),
        ("z", 80, 1, 84, 16, 8.5, 34),
        ("c", 355, 1, 364.6, 34, 19, 38),
    ],
)
def test_a_v_pulley_is_the_catalogues(section, datum, grooves, outside, width, datum_width, angle):
    solid = Pulley(rim="v", section=section, diameter=datum, groove_count=grooves).solid()
    box = solid.BoundingBox()
    assert (box.xlen, box.zlen) == approx((outside, width), abs=0.02)

    def gaps(radius):
        metal = chords(solid, (radius, 0, 0), (radius, 0, 100))
        return np.diff(np.ravel(metal))[1::2]

    assert gaps(datum / 2) == approx([datum_width] * grooves)
    assert gaps(datum / 2 - 1) == approx(datum_width - 2 * math.tan(math.radians(angle / 2)))


def test_optibelts_worked_example():
    values = TimingBeltDrive(
        profile="htd-8m", driver_teeth=36, driven_teeth=56, belt_length=1200
    ).values
    found = [
        values[name]
        for name in ("center_distance", "driver_pitch_diameter", "driven_pitch_diameter")
    ]
    assert found == approx([415.22, 91.67, 142.6], abs=0.02)


def test_a_timing_drive_from_its_duty():
    drive = TimingBeltDrive(profile="htd-5m", ratio=2.5, center_distance=150, power=0.3, speed=1500)
    values = drive.values
    assert (values["driver_teeth"], values["driven_teeth"], values["belt_length"]) == (20, 50, 475)
    lean = math.asin(75 / math.pi / values["center_distance"])
    assert 2 * values["center_distance"] * math.cos(lean) + 175 + 150 / math.pi * lean == approx(
        475
    )
    assert values["teeth_in_mesh"] == approx(20 * (0.5 - lean / math.pi))
    assert (values["belt_speed"], values["pull"]) == approx((2.5, 120))
    assert values["shaft_load"] == approx(
        math.hypot(120 * 9 / 7 * math.cos(lean), 120 * math.sin(lean))
    )
    assert values["belt_width"] == 15
    assert (
        TimingBeltDrive(profile="htd-5m", power=0.9, speed=1500, driver_teeth=20).values[
            "belt_width"
        ]
        == 25
    )
    assert "over the" in TimingBeltDrive(profile="gt2", torque=1, driver_teeth=20).warnings[-1]


def test_a_v_drive_takes_stock_pulleys_and_a_stock_belt():
    values = VBeltDrive(section="spa", ratio=2, center_distance=400, power=4, speed=1450).values
    assert [values[name] for name in ("driver_diameter", "driven_diameter", "belt_length")] == [
        118,
        236,
        1400,
    ]
    spare = 1400 / 4 - math.pi * 354 / 8
    assert values["center_distance"] == approx(spare + math.sqrt(spare**2 - 118**2 / 8), abs=0.02)
    assert values["pull"] == approx(4000 / values["belt_speed"])
    assert (values["take_up"], values["fitting_travel"]) == approx((42, 21))
    with pytest.raises(DesignError, match="belt_length = 1000 would work"):
        VBeltDrive(section="spa", driver_diameter=118, driven_diameter=236, belt_length=800)


def test_a_chain_drive_has_an_even_number_of_links():
    values = ChainDrive(chain="10b", driver_teeth=19, ratio=3, center_distance=600).values
    spread = (38 / math.tau) ** 2
    assert (values["driven_teeth"], values["link_count"]) == (57, 114)
    assert values["center_distance"] == approx(
        15.875 / 4 * (76 + math.sqrt(76**2 - 8 * spread)), abs=0.03
    )
    assert "cranked" in ChainDrive(chain="10b", link_count=61).warnings[0]


def assert_in_place(drive, name, pitch, teeth):
    """Nothing overlaps and nothing is loose; half a tooth out of phase, it does overlap."""
    running = Running(drive, pitch / 2000)
    for wheel, count in zip(("driver", "driven"), teeth, strict=True):
        overlap = running.overlap(name, wheel, 0)
        assert running.posed(name, 0).min_gap(running.posed(wheel, 0), pitch / 20) < pitch / 50
        assert overlap < 1e-3 * running.overlap(name, wheel, math.pi / count)
    assert drive.check().runs


@pytest.mark.parametrize("profile", TimingProfile)
def test_a_toothed_belt_lies_in_phase_on_both_pulleys(profile):
    teeth = (29, 34) if profile.endswith(("8m", "14m")) else (18, 25)
    drive = TimingBeltDrive(
        profile=profile,
        driver_teeth=teeth[0],
        driven_teeth=teeth[1],
        belt_teeth=61,
        belt_width=2,
        driver_flange_count=0,
        driven_flange_count=0,
    )
    assert_in_place(drive, "belt", drive.values["pitch"], teeth)


@pytest.mark.parametrize(
    ("chain", "teeth", "links", "rows"),
    [("08b", (17, 12), 32, 1), ("ansi-35", (9, 20), 31, 2), ("bicycle", (22, 11), 36, 1)],
)
def test_a_chain_lies_in_phase_on_both_sprockets(chain, teeth, links, rows):
    drive = ChainDrive(
        chain=chain, driver_teeth=teeth[0], driven_teeth=teeth[1], link_count=links, row_count=rows
    )
    pitch = drive.values["pitch"]
    assert_in_place(drive, "chain", pitch, teeth)
    posts = {
        (round(face.Center().x, 5), round(face.Center().y, 5))
        for face in drive.solid("chain").Faces()
        if face.geomType() == "CYLINDER" and len(face.Edges()) == 3
    }
    pins = np.array([complex(*each) for each in posts])
    assert len(pins) == links
    assert np.sort(np.abs(pins[:, None] - pins))[:, 1:3] == approx(pitch, rel=0.006)


def test_v_belts_lie_in_their_grooves():
    drive = VBeltDrive(section="b", driver_diameter=125, driven_diameter=250, groove_count=2)
    solids = drive.solids()
    for belt in ("belt1", "belt2"):
        for wheel in ("driver", "driven"):
            assert solids[belt].distance(solids[wheel]) < 1e-6
            assert solids[belt].intersect(solids[wheel]).Volume() < 1e-3
    assert solids["belt1"].translate((0, 0, 1)).intersect(solids["driver"]).Volume() > 100


def test_the_check_finds_a_wheel_out_of_phase_or_at_the_wrong_speed():
    members = TimingBeltDrive(profile="t5", ratio=2).members
    driven = members["driven"]
    for wrong in (replace(driven, pose=driven.pose.spun(0.05)), replace(driven, turns=0.51)):
        assert "out of phase" in check_members({**members, "driven": wrong}).findings[0].faults[0]
    assert not check_members(
        {**members, "driven": replace(driven, pose=driven.pose.raised(1))}
    ).runs


@pytest.mark.parametrize(
    "drive",
    [TimingBeltDrive(profile="t5", driver_teeth=20), ChainDrive(chain="06b", driver_teeth=20)],
)
def test_what_run_shows_moves_with_the_driver(drive):
    flow = list(drive.members.values())[-1].flow
    before, after = (flow(turns).reshape(-1, 3) @ (1, 1j, 0) for turns in (0, 0.01))
    wrapped = before.real < 0.7 * before.real.min()
    assert after[wrapped] == approx(before[wrapped] * np.exp(0.01j * math.tau), abs=0.02)


def test_without_centers_a_drive_takes_a_stock_belt():
    assert not VBeltDrive(section="spz").warnings and not TimingBeltDrive(profile="h").warnings
