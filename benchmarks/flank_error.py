"""How far the flanks in a STEP file are from an involute helicoid about Z."""

import math
import random
from pathlib import Path

import cadquery
import numpy as np
from OCP.BRepAdaptor import BRepAdaptor_Surface
from OCP.BRepTools import BRepTools


def flank_error(path: Path, teeth: int, helix_angle: float) -> float:
    """In µm, within 1.5 mm of the pitch circle, for module 2 and 20°.

    Phase and lead are fitted, and module and pressure angle may each be normal or transverse,
    so that no generator is marked down for its conventions.
    """
    faces = cadquery.importers.importStep(str(path)).faces().vals()
    grids = [
        _grid(face) for face in random.Random(0).sample(faces, 60) if face.geomType() != "PLANE"
    ]
    stretches = (1, 1 / math.cos(math.radians(helix_angle)))
    errors = []
    for pitch, slope in (
        (teeth * a, math.tan(math.radians(20)) * b) for a in stretches for b in stretches
    ):
        near = [grid[abs(np.hypot(*grid.T[:2]) - pitch) < 1.5] for grid in grids]
        flanks = [each for each in near if len(each) > 20 and np.ptp(np.hypot(*each.T[:2])) > 0.3]
        errors += (
            [max(_error(each, pitch / math.hypot(1, slope)) for each in flanks)] if flanks else []
        )
    return 1000 * min(errors, default=math.nan)


def _grid(face: cadquery.Face) -> np.ndarray:
    surface = BRepAdaptor_Surface(face.wrapped)
    u0, u1, v0, v1 = BRepTools.UVBounds_s(face.wrapped)
    steps = np.linspace(0.02, 0.98, 23)
    return np.array(
        [
            surface.Value(u0 + a * (u1 - u0), v0 + b * (v1 - v0)).Coord()
            for a in steps
            for b in steps
        ]
    )


def _error(points: np.ndarray, base: float) -> float:
    plane = points[:, 0] + 1j * points[:, 1]
    roll = np.sqrt(np.maximum((abs(plane) / base) ** 2 - 1, 0))
    terms = np.c_[np.ones(len(points)), points[:, 2]]
    phases = [np.angle(plane / plane[0]) + side * (roll - np.arctan(roll)) for side in (1, -1)]
    residues = [phase - terms @ np.linalg.lstsq(terms, phase, rcond=None)[0] for phase in phases]
    return base * min(float(np.ptp(each)) / 2 for each in residues)
