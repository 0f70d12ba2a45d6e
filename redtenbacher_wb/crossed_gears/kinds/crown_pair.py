"""A spur pinion and the face gear that it generates."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from redtenbacher_wb.crossed_gears.crown_wheel import size_crown, size_crown_wheel, size_face
from redtenbacher_wb.crossed_gears.generated import doubt_odd_proportions, pinion_tool
from redtenbacher_wb.crossed_gears.loads import rate_skew_pair
from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import size_basic_rack
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.loads import record_forces
from redtenbacher_wb.gears.pair_layout import size_layout
from redtenbacher_wb.gears.pair_search import Shafts
from redtenbacher_wb.gears.shifts import shift_choices
from redtenbacher_wb.gears.speed import record_pitch_speed
from redtenbacher_wb.gears.teeth import Helix, ToothSize
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import default, speeds
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Number
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import GradeInput, SafetyInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class CrownPair(
    MachinePart,
    inputs.PairInputs,
    inputs.ProfileInputs,
    inputs.RadiusRatioInput,
    SafetyInputs,
    GradeInput,
    DutyInputs,
):
    """A spur pinion and, at a right angle, the face gear that it generates.

    The face keeps to where its teeth are neither undercut nor pointed. The pinion lies along Z,
    and the wheel's axis along X.
    """

    kind = "crown-pair"
    example = {"module": 2, "pinion_teeth": 18, "wheel_teeth": 60}
    example_extras = {"pinion_bore": 10, "wheel_bore": 15, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "ratio": 3}
    leading = ("face_width",)
    headline = (
        "module",
        "pinion_teeth",
        "wheel_teeth",
        "wheel_inner_diameter",
        "wheel_outside_diameter",
    )
    _is_slow_to_size = True
    place = Family.CROSSED, 6
    is_shown_facing = True

    pinion_profile_shift: Number = inputs.PROFILE_SHIFT.of("pinion")

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        return shift_choices(given, suspects, "pinion", steps=(0.2, 0.4))

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        layout = size_layout(sizing, duty, Shafts())
        module, counts, (pinion, wheel) = layout.module, layout.counts, layout.sides(sizing)
        radii = module * (pinion.count + wheel.count) / 2
        size = ToothSize(module, Helix(), size_backlash(sizing, layout.rating, module, radii))
        rack = size_basic_rack(sizing, size)
        teeth = involute.size_teeth(pinion, rack, involute.size_shift(pinion))
        tool = pinion_tool(sizing, teeth, rack)
        shafts = [*map(size_shaft, (pinion.sizing, wheel.sizing), layout.duties(duty))]
        crown = size_crown(wheel.sizing, tool, teeth, rack, shafts[1])
        width, inner = size_face(sizing, crown, layout.rating, module)
        member, pose = size_crown_wheel(wheel.sizing, crown, module, shafts[1])
        wider = sizing.record(
            "pinion_face_width", default(width + module, "to overhang the wheel's teeth")
        )
        spur = size_gear(pinion.sizing, Toothing(teeth, Helix(), wider), shafts[0])
        driver = (pinion, wheel)[layout.wheel_drives]
        record_pitch_speed(sizing, driver.diameter(size), straight=speeds.STRAIGHT_BEVELS)
        if duty is not None:
            torques = layout.torques(sizing, duty)
            record_forces(sizing, teeth, torques["pinion"], teeth.diameter)
            sizing.record("wheel_axial_force", sizing.value("radial_force"))
            rate_skew_pair(sizing, {"pinion": teeth}, torques, "no method here covers a face gear")
        doubt_odd_proportions(sizing)
        return {
            "pinion": standing(spur, Pose().raised((inner - module) / 2), 1.0),
            "wheel": standing(member, pose, counts[0] / counts[1], "pinion"),
        }
