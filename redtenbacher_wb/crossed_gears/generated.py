"""What the worm wheel, the crown gear and the hyperboloid share: teeth that their mate generates."""

import math
from collections.abc import Sequence
from dataclasses import fields, replace

import numpy as np

from redtenbacher_wb.crossed_gears.sliding import pressure_angle
from redtenbacher_wb.gears.basic_rack import BasicRack
from redtenbacher_wb.gears.corners import Corners
from redtenbacher_wb.gears.faults import refusing_faults
from redtenbacher_wb.gears.forms.involute import working_range
from redtenbacher_wb.gears.teeth import Teeth, ToothSize
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.generation import Generation, Tool
from redtenbacher_wb.geometry.loft import Loft, Zone
from redtenbacher_wb.geometry.pitch_line import PitchLine
from redtenbacher_wb.geometry.plane import Segment
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.sweep import Sweep
from redtenbacher_wb.geometry.tooth import height_at_land, up_to
from redtenbacher_wb.sizing import Sizing

#: In modules: 0.3 µm at module 2.
ENVELOPE_TOLERANCE = 1.5e-4
#: For flanks that may have creases: 6 µm at module 2.
SWEEP_TOLERANCE = 3e-3
#: In modules: the narrowest tip, and the lowest working flank, that count as usable.
LEAST_LAND, LEAST_FLANK = 0.1, 0.25
SECTIONS = np.linspace(0.0, 1.0, 17)


def tool_section(
    sizing: Sizing, pitch: PitchLine, size: ToothSize, flank: Segment, tip: float, clearance: float
) -> tuple[Segment, Segment]:
    """Face and rounded corner of a tool whose `flank` runs on past `tip` by the clearance."""
    module = float(size.module)
    top = min(tip + clearance, height_at_land(pitch, flank, 0.12 * module * size.stretch))
    if top < tip + 0.04 * module:
        cause = "the teeth are too pointed to cut any clearance in their mate"
        sizing.refuse("pressure_angle", "addendum_factor", "pinion_teeth", cause=cause)
    face = up_to(pitch, flank, top)
    land = -2 * pitch.place(face.end) * pitch.stretch(top)
    corner = Corners(0.0, min(top - tip, 0.45 * land) / module, root_is_given=True)
    with refusing_faults(sizing):
        face, rounding = corner.finish(pitch, size, [face]).flank
    return face, rounding


def pinion_tool(sizing: Sizing, pinion: Teeth, rack: BasicRack, lean: float = 0.0) -> Tool:
    """The pinion's true involute, thicker by the backlash so that the wheel gives its half."""
    assert pinion.involute
    size, pitch, tip = pinion.size, pinion.tooth.pitch, pinion.tooth.tip
    clearance = float(rack.clearance * size.module)
    flank = replace(pinion.involute, thickness=pinion.thickness + size.play)
    whole = flank.segment(flank.height_after(working_range(pinion)[0]), tip + 1.1 * clearance)
    face, corner = (
        each.moved(1, pitch.radius)
        for each in tool_section(sizing, pitch, size, whole, tip, clearance)
    )
    return Tool(face, corner, lean)


def swept(generation: Generation, width: float) -> Sweep:
    own = {each.name: getattr(generation, each.name) for each in fields(generation)}
    return Sweep(**own, width=width)


def shortfall(generation: Generation, module: float, *, closely: bool = False) -> str:
    """The limit that the wheel's teeth cross somewhere on their face, or "" if they are usable."""
    folds = (
        "the mate's envelope folds or ends short of the wheel's tips, so there is no whole flank"
    )
    if not generation.reaches_tips(SECTIONS):
        return folds
    limits = generation.limits(SECTIONS)
    if not np.isfinite([limits.land, limits.flank_height]).all():
        return folds
    if limits.land.min() < LEAST_LAND * module:
        return "the wheel's teeth come to a point"
    if limits.flank_height.min() < LEAST_FLANK * module:
        return "undercut leaves the wheel no working flank"
    roots = generation.sample(np.linspace(0, 1, 9), SECTIONS)[:, 0]
    if not np.all((roots[1, ..., 1] - roots[0, ..., 1]) * roots[0, ..., 0] > LEAST_LAND * module):
        return "undercut cuts through the wheel's teeth"
    whole = generation.sample(np.linspace(0, 1, 60), np.linspace(0, 1, 161)) if closely else 0.0
    return "" if np.isfinite(whole).all() else folds


def generated_loft(
    generation: Generation, pose: Pose, module: float, play_radius: float, zones: Sequence[Zone]
) -> tuple[Loft, Pose]:
    """The teeth, turned so that one is on +X in the middle of the face, and the pose that undoes that."""
    middle = float(generation.sample(np.array([0.5]), np.array([0.5]))[:, 1, 0, 0, 1].mean())

    def sample(along: Reals, across: Reals) -> Reals:
        return generation.sample(along, across) - (0.0, middle, 0.0)

    tolerance = ENVELOPE_TOLERANCE * float(module)
    loft = Loft(generation.count, sample, generation.locate, float(play_radius), tolerance, zones)
    if isinstance(generation, Sweep):
        loft = replace(loft, flank_tolerances=(SWEEP_TOLERANCE * float(module),))
    return loft, pose.spun(middle % (math.tau / generation.count))


def doubt_odd_proportions(sizing: Sizing, *, always: bool = False) -> None:
    """No formula gives these teeth's contact ratio."""
    if (
        always
        or sizing.value("addendum_factor") < 0.9
        or not 14 <= pressure_angle(sizing) <= 25
        or sizing.value("face_width") < 3 * sizing.value("module")
    ):
        sizing.sheet.lacks_contact_ratio = True
        sizing.doubt("addendum_factor", "face_width", "pressure_angle")
