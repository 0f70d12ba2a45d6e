"""Bevel, worm, crossed helical, hyperboloid and crown gears."""

import itertools
import math

import cadquery as cq
import manifold3d
import numpy as np
import pytest
from pytest import approx
from scipy.optimize import minimize_scalar

from redtenbacher_wb import (
    BevelGear,
    BevelPair,
    CrossedHelicalPair,
    CrownPair,
    DesignError,
    HyperboloidPair,
    WormDrive,
)
from support.designs import design
from support.measure import Running, assert_sound, faces_of_type, read_step, surface_points

SMALL_BEVEL = {"module": 2, "pinion_teeth": 13, "wheel_teeth": 19, "face_width": 6}


def exported(part, folder, tolerance=5e-3):
    """The members as they come back from STEP."""
    for name in part.members:
        part.solid(name).exportStep(str(folder / f"{name}.step"))
    return Running(
        part, tolerance, {name: read_step(folder / f"{name}.step")[0] for name in part.members}
    )


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("bevel-pair", {}),
        ("bevel-pair", SMALL_BEVEL | {"tooth_line": "spiral", "depth": "gleason", "hand": "left"}),
        ("bevel-pair", SMALL_BEVEL | {"tooth_form": "epicycloid", "shaft_angle": 60}),
        (
            "bevel-pair",
            SMALL_BEVEL | {"tooth_line": "zerol", "shaft_angle": 115, "construction": "back-cone"},
        ),
        (
            "book-screw-gears",
            {
                "backlash": 0.04,
                "wheel_teeth": 15,
                "helix_rule": "least-sliding",
                "shaft_angle": 70,
                "face_width": 8,
            },
        ),
        ("hyperboloid-pair", {}),
        (
            "hyperboloid-pair",
            {
                "center_distance": 35,
                "wheel_teeth": 22,
                "face_width": 6,
                "zone_offset": 15,
                "hand": "left",
            },
        ),
        ("crown", {}),
    ],
)
def test_gap_stays_within_the_backlash_through_a_pitch(name, changes, tmp_path):
    pair = design(name, **changes)
    running = exported(pair, tmp_path)
    gaps = running.gaps("pinion", "wheel", math.tau / pair.values["pinion_teeth"], 0.05, steps=5)
    assert 0.2 * 0.04 < min(gaps) <= max(gaps) < 0.7 * 0.04
    assert min(gaps) == approx(pair.check().findings[0].values["least_gap"], abs=6e-3)
    assert running.overlap("pinion", "wheel", math.pi / pair.values["wheel_teeth"]) > 1


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {
            "module": 1,
            "starts": 4,
            "thread": "ZI",
            "hand": "left",
            "worm_diameter": 12,
            "wheel_teeth": 21,
            "face_width": 7,
        },
    ],
)
def test_a_worm_touches_across_the_whole_face(changes, tmp_path):
    drive = design("worm-drive", **changes)
    running, width = exported(drive, tmp_path), drive.values["face_width"]
    assert running.overlap("worm", "wheel", math.pi / drive.values["wheel_teeth"]) > 1
    whole = running.bodies["wheel"]
    for low, high in ((0, 1), (0, 0.25), (0.75, 1)):
        slab = manifold3d.Manifold.cube((200, 200, (high - low) * width)).translate(
            (-100, -100, low * width)
        )
        running.bodies["wheel"] = whole ^ slab
        gaps = running.gaps("worm", "wheel", math.tau / drive.values["starts"], 0.05, steps=5)
        assert 0.2 * 0.04 < min(gaps) <= max(gaps) < 0.7 * 0.04


def test_worm_wheels_flank_is_the_envelope_to_a_micron():
    solid = design("worm-drive", backlash=0).solid("wheel")
    slope = math.tan(math.radians(20)) / math.cos(math.atan(6 / 44))

    def clearance(turn, radius, angle, z):
        """Along the worm's axis, from a point of the turning wheel to the straight-sided thread."""
        x, along = 67 - radius * np.cos(angle + turn), radius * np.sin(angle + turn)
        place = along - 45 * turn - 3 * np.arctan2(z - 13, x) * hand
        from_thread = np.abs(place % (3 * math.pi) - 1.5 * math.pi)
        return from_thread - 0.75 * math.pi + (np.hypot(x, z - 13) - 22) * slope

    faces = sorted(faces_of_type(solid, "BSPLINE")[::30], key=lambda face: -face.Area())[:2]
    worst = {}
    for hand in (1, -1):
        worst[hand] = 0
        for x, y, z in np.vstack([surface_points(face, 5, 5) for face in faces]):
            point = math.hypot(x, y), math.atan2(y, x), z
            turns = np.linspace(-0.6, 0.6, 601)
            near = turns[np.argmin(clearance(turns, *point))]
            least = minimize_scalar(
                clearance, bounds=(near - 0.003, near + 0.003), args=point, options={"xatol": 1e-9}
            )
            worst[hand] = max(worst[hand], abs(least.fun))
    assert min(worst.values()) < 1.5e-3
    assert max(worst.values()) > 0.1  # the other hand's thread does not fit


def test_bevel_flank_is_a_spherical_involute():
    pair = design("bevel-pair", backlash=0)
    solid, cone = pair.solid("pinion"), math.atan(0.5)
    face = max(faces_of_type(solid, "BSPLINE")[::20], key=lambda each: each.Area())
    points = surface_points(face, 21, 3) - (0, 0, pair.values["pinion_mounting_distance"])
    base = math.asin(math.sin(cone) * math.cos(math.radians(20)))

    def unwound(polar):
        return np.arccos(np.cos(polar) / math.cos(base)) / math.sin(base) - np.arccos(
            math.tan(base) / np.tan(polar)
        )

    polar = np.arctan2(np.hypot(*points.T[:2]), -points[:, 2])
    expected = math.pi / 40 + unwound(cone) - unwound(polar)
    assert np.abs(np.abs(np.arctan2(points[:, 1], points[:, 0])) - expected).max() * 30 < 1e-4
    assert len(faces_of_type(solid, "CONE")) == 2 * 20 + 2
    assert solid.BoundingBox().xmax == approx(65.3666 / 2, abs=1e-3)


@pytest.mark.parametrize(
    ("depth", "published"),
    [
        (
            "standard",
            {
                "cone_angle": (26.56505, 63.43495),
                "dedendum_angle": (3.1996, 3.1996),
                "addendum_angle": (2.56064, 2.56064),
                "face_angle": (29.12569, 65.99559),
                "root_angle": (23.36545, 60.23535),
                "tip_diameter": (65.3666, 122.6833),
                "apex_to_crown": (58.6584, 27.3167),
                "axial_face_width": (19.2374, 8.9587),
                "toe_tip_diameter": (43.9292, 82.4485),
            },
        ),
        (
            "gleason",
            {
                "addendum": (4.035, 1.965),
                "dedendum": (2.529, 4.599),
                "dedendum_angle": (2.15903, 3.92194),
                "tip_diameter": (67.21803, 121.75755),
            },
        ),
    ],
)
def test_khk_bevel_tables(depth, published):
    values = design("bevel-pair", depth=depth).values
    for name, both in published.items():
        assert (values[f"pinion_{name}"], values[f"wheel_{name}"]) == approx(both, abs=1e-4), name


@pytest.mark.parametrize(
    ("teeth", "mate", "cones"), [(36, 9, (75.96, 14.04)), (30, 12, (68.20, 21.80))]
)
def test_cones_come_from_the_teeth_also_for_a_gear_alone(teeth, mate, cones):
    pair = BevelPair(module=2, wheel_teeth=teeth, pinion_teeth=mate)
    assert (pair.values["wheel_cone_angle"], pair.values["pinion_cone_angle"]) == approx(
        cones, abs=5e-3
    )
    assert pair.check().runs
    for member, own, other in (("wheel", teeth, mate), ("pinion", mate, teeth)):
        alone = BevelGear(module=2, teeth=own, mate_teeth=other)
        assert alone.solid().Volume() == approx(pair.solid(member).Volume())


def test_the_back_cone_construction_reports_its_error():
    errors = [
        design(
            "bevel-pair", construction="back-cone", pinion_teeth=z, wheel_teeth=z, face_width=9
        ).values["back_cone_error"]
        for z in (18, 60)
    ]
    assert 0.05 > errors[0] > 3 * errors[1] > 0


def test_khk_worm_table():
    values = design("worm-drive").values
    published = {
        "lead_angle": 7.76517,
        "worm_tip_diameter": 50,
        "worm_root_diameter": 36.5,
        "wheel_throat_diameter": 96,
        "wheel_outside_diameter": 99,
        "wheel_throat_radius": 19,
        "wheel_root_diameter": 82.5,
    }
    assert {name: values[name] for name in published} == approx(published, abs=1e-5)


@pytest.mark.parametrize(
    ("efficiency", "shaft", "radius", "width"),
    [(1 / 2, 0.78, 0.28, 3.43), (1 / 3, 0.70, 0.26, 3.00), (1 / 4, 0.63, 0.23, 2.77)],
)
def test_worm_table_of_1862(efficiency, shaft, radius, width):
    values = design("book-worm", efficiency=efficiency).values
    assert values["wheel_shaft_diameter"] / 40 / 30 ** (1 / 3) == approx(shaft, rel=0.02)
    assert values["wheel_pitch_diameter"] / 2 / 40 / 30 == approx(radius, rel=0.04)
    assert values["face_width"] / 40 == approx(width, rel=0.02)


def test_worms_efficiency_sliding_and_locking():
    values = design("worm-drive", friction=0.05, speed=1000).values
    lead, friction = math.radians(7.76517), math.atan(0.05 / math.cos(math.radians(20)))
    assert values["forward_efficiency"] == approx(
        math.tan(lead) / math.tan(lead + friction), rel=1e-5
    )
    assert values["reverse_efficiency"] == approx(
        math.tan(lead - friction) / math.tan(lead), rel=1e-5
    )
    assert values["sliding_speed"] == approx(math.pi * 0.044 * 1000 / 60 / math.cos(lead))
    assert (values["self_locking"], design("worm-drive", starts=1).values["self_locking"]) == (
        False,
        True,
    )


def test_a_long_worm_is_true_to_its_end():
    solid = WormDrive(module=1, wheel_teeth=30, worm_length=450).solid("worm")
    assert_sound(solid)
    for thread, side in itertools.product((1, 71, 142), (1, -1)):
        on_flank = cq.Vertex.makeVertex(5, 0, (thread + side / 4) * math.pi)
        assert solid.Shells()[0].distance(on_flank) < 1e-4


def test_the_books_screw_gears_warn_that_the_small_wheel_can_hardly_drive():
    assert any("pinion can hardly drive" in text for text in design("book-screw-gears").warnings)
    slidings = [
        design("book-screw-gears", helix_rule=None, pinion_helix_angle=angle).values[
            "sliding_per_turn"
        ]
        for angle in (35, 45, 55)
    ]
    assert slidings[1] < min(slidings[0], slidings[2])


def test_limits_are_named():
    with pytest.raises(DesignError, match=r"undercut.*pointed"):
        design("crown", face_width=9)
    with pytest.raises(DesignError, match="no whole flank"):
        design("hyperboloid-pair", shaft_angle=90)
    with pytest.raises(DesignError, match="outside 3° to 90°"):
        design("bevel-pair", shaft_angle=135)


WIDE_RANGE = [
    *(
        (BevelPair, {"pinion_teeth": 24, "ratio": ratio, "shaft_angle": angle})
        for ratio, angle in ((1, 20), (1, 170), (2, 120), (6, 90))
    ),
    *((WormDrive, {"ratio": ratio}) for ratio in (2, 5, 20, 120)),
    *(
        (CrossedHelicalPair, {"pinion_teeth": 20, "ratio": ratio, "shaft_angle": angle})
        for ratio, angle in ((1, 20), (5, 110))
    ),
    *(
        (HyperboloidPair, {"pinion_teeth": 32, "ratio": ratio, "shaft_angle": 30})
        for ratio in (1, 4)
    ),
    *((CrownPair, {"pinion_teeth": 24, "ratio": ratio}) for ratio in (2, 8)),
]


@pytest.mark.parametrize(("module", "pressure_angle"), [(0.3, 14.5), (25, 30)])
@pytest.mark.parametrize(("kind", "inputs"), WIDE_RANGE)
def test_far_from_the_usual(kind, inputs, module, pressure_angle):
    pair = kind(module=module, pressure_angle=pressure_angle, backlash=0.02 * module, **inputs)
    check = pair.check()
    assert check.runs
    assert 0.2 < check.findings[0].values["least_gap"] / (0.02 * module) < 0.7
    for solid in pair.solids().values():
        assert_sound(solid)


@pytest.mark.parametrize(
    "kind", [BevelPair, WormDrive, CrossedHelicalPair, HyperboloidPair, CrownPair]
)
def test_whole_wheels_from_a_duty(kind):
    pair = kind(power=1, speed=900, ratio=30 if kind is WormDrive else 3)
    assert pair.values["wheel_body"] in ("arms", "web")
    assert pair.values["wheel_key_width"] > 0
    assert pair.check().runs
    assert_sound(pair.solid("wheel"))


def test_a_steep_worm_cuts_its_wheel_with_more_than_one_sheet():
    drive = WormDrive(module=3, wheel_teeth=23, starts=5, worm_diameter=19)
    assert drive.check().runs and drive.solid("wheel").isValid()


def test_an_outside_diameter_that_the_throat_never_reaches_is_not_on_the_sheet():
    drive = WormDrive(module=3, starts=3, wheel_teeth=53, thread="zi", wheel_outside_diameter=179)
    widest = max(math.hypot(each.X, each.Y) for each in drive.solid("wheel").Vertices())
    assert drive.values["wheel_outside_diameter"] == approx(2 * widest)
    assert "not the 179 mm given" in " ".join(drive.warnings)


def test_a_swept_wheels_edges_lie_on_its_throat():
    drive = WormDrive(module=2, starts=5, wheel_teeth=33, worm_diameter=13.4, face_width=9)
    assert drive.solid("wheel").isValid()


def test_a_bevel_wheel_whose_tips_pass_the_flat_is_longest_at_its_heel():
    pair = BevelPair(module=4, pinion_teeth=17, wheel_teeth=22, shaft_angle=138)
    assert pair.values["wheel_face_angle"] > 90
    height = pair.solid("wheel").BoundingBox().zlen
    assert pair.values["wheel_overall_length"] == approx(height, abs=1e-3)
