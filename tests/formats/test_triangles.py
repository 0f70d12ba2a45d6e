"""Meshes against the exact faces that they stand for, with distances found by OCCT's projection."""

import numpy as np
import pytest

from redtenbacher_wb import BellCrank, BevelPair, Pulley, WormDrive
from redtenbacher_wb.geometry.welding import weld
from redtenbacher_wb.kernel import occt_triangles
from redtenbacher_wb.kernel.cadquery import CadQueryKernel
from redtenbacher_wb.kernel.deferred import DeferredKernel
from support.designs import design
from support.measure import straying

CURVED = "herringbone-gear spiral-bevel-gear model-pulley worm-drive sprocket-custom v-pulley"


@pytest.mark.parametrize("kernel", [DeferredKernel(), CadQueryKernel()], ids=["repeated", "whole"])
@pytest.mark.parametrize("name", CURVED.split())
def test_triangles_are_closed_and_within_their_tolerance(name, kernel):
    part, tolerance = design(name), 0.01 if isinstance(kernel, DeferredKernel) else 0.05
    for member in part.members:
        faces = kernel.tessellate(part.solid(member, kernel), tolerance)
        assert weld(faces)
        assert tolerance / 5 < straying(part.solid(member), faces) <= tolerance


@pytest.mark.parametrize(
    "part", [Pulley(shaft_diameter=40), WormDrive(module=2, worm_diameter=20, wheel_teeth=40)]
)
def test_arms_and_threads_take_few_triangles(part):
    kernel = DeferredKernel()
    skins = [weld(kernel.tessellate(part.solid(each, kernel), 0.01)) for each in part.members]
    assert sum(len(triangles) for _, triangles in skins) < 100_000


def test_where_no_grid_holds_occt_tessellates_alone(monkeypatch):
    monkeypatch.setattr(occt_triangles, "gridded", lambda *_: None)
    part, kernel = design("herringbone-gear"), DeferredKernel()
    faces = kernel.tessellate(part.solid(kernel=kernel), 0.05)
    assert weld(faces)
    assert straying(part.solid(), faces) <= 0.05


@pytest.mark.parametrize("depth", [1, 0.0117])
def test_a_face_far_narrower_than_the_tolerance_leaves_no_hole(depth):
    arms = {"load_arm": 399, "other_arm": 540, "arm_depth": depth, "arm_taper": 0.2}
    part = BellCrank(load=7910, angle=177, pins="holes", pivot="fixed", **arms)
    kernel = DeferredKernel()
    assert weld(kernel.tessellate(part.solid("lever", kernel), 0.2))


def test_a_skin_with_a_gap_is_not_welded():
    corners = np.array([(0, 0, 0), (1, 0, 0), (0, 1, 0), (0, 0, 1)], dtype=float)
    sides = [(0, 2, 1), (0, 1, 3), (1, 2, 3), (0, 3, 2)]
    faces = [(corners[list(side)], np.array([[0, 1, 2]])) for side in sides]
    assert len(weld([(faces[0][0] + 1e-14, faces[0][1]), *faces[1:]])[0]) == 4
    assert weld([(faces[0][0] + 1e-6, faces[0][1]), *faces[1:]]) is None
    assert weld(faces[1:]) is None


def test_other_programs_mesh_a_shank_and_a_thread_lightly():
    """With OCCT's own mesher, which a poor choice of parameters costs 39,000 and 5,000 triangles."""
    worm = WormDrive(module=2, worm_diameter=20, wheel_teeth=40).solid("worm")
    shank = max(
        (
            face
            for face in Pulley(shaft_diameter=40).solid().Faces()
            if face.geomType() == "BSPLINE"
        ),
        key=lambda face: face.Area(),
    )
    flank = max(
        (face for face in worm.Faces() if face.geomType() == "BSPLINE"),
        key=lambda face: face.Area(),
    )
    counts = [
        len(occt_triangles.by_occt_alone(each.wrapped, 0.01)[0][1]) for each in (shank, flank)
    ]
    assert counts[0] < 400 and counts[1] < 2000


def test_a_bevels_cones_are_within_the_tolerance_too():
    pair = BevelPair(
        module=2.5, pinion_teeth=13, wheel_teeth=22, shaft_angle=70, tooth_line="spiral"
    )
    solid, kernel = pair.solid("wheel"), DeferredKernel()
    faces = kernel.tessellate(pair.solid("wheel", kernel), 0.01)
    cones = [
        pair for pair in zip(solid.Faces(), faces, strict=True) if pair[0].geomType() == "CONE"
    ]
    ends = sorted(cones, key=lambda each: len(each[0].Edges()))[-2:]
    for face, triangles in ends:
        assert straying(face, [triangles], 20_000) <= 0.01
