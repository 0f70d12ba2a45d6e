"""Two gears on parallel shafts, in mesh."""

import math
from dataclasses import dataclass

from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.parts.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.parts.gearing import inputs, pitch
from redtenbacher_wb.parts.gearing.cycloid import CycloidPair
from redtenbacher_wb.parts.gearing.gear import size_gear
from redtenbacher_wb.parts.gearing.involute import size_involute_mesh
from redtenbacher_wb.parts.gearing.mesh import Mesh
from redtenbacher_wb.parts.gearing.pair_layout import PairLayout, size_layout
from redtenbacher_wb.parts.options import ToothForm
from redtenbacher_wb.parts.parameters import Count, Length, Number
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.parts.wheel.inputs import PinionMemberInputs, WheelMemberInputs
from redtenbacher_wb.rules.citation import derived
from redtenbacher_wb.units import PLAIN


@dataclass(frozen=True, kw_only=True, repr=False)
class GearPair(MachinePart, WheelMemberInputs, PinionMemberInputs, inputs.ToothInputs, DutyInputs):
    """A pinion and a wheel on parallel shafts, whole and in mesh.

    Give module and teeth, or center distance and ratio, or power, speed and ratio. The pinion
    stands at the origin and the wheel on +X.
    """

    kind = "gear-pair"
    example = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40}
    leading_groups = ("Size", "Duty", "Tooth")

    pinion_teeth: Count = inputs.TEETH.again("Teeth of the pinion")
    wheel_teeth: Count = inputs.TEETH.again("Teeth of the wheel")
    ratio: Number = Number(
        PLAIN, 0.005, 200, "Size", "Driver's speed over the driven's; below 1 the wheel drives"
    )
    center_distance: Length = Length("Size", "Between the shafts; profile shift takes up a misfit")
    pinion_profile_shift: Number = inputs.PROFILE_SHIFT.of("pinion")
    wheel_profile_shift: Number = inputs.PROFILE_SHIFT.of("wheel")
    pinion_rolling_radius: Length = inputs.ROLLING_RADIUS.of("pinion")
    wheel_rolling_radius: Length = inputs.ROLLING_RADIUS.of("wheel")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        form = sizing.option("tooth_form", ToothForm.INVOLUTE)
        layout = size_layout(sizing, duty, can_shift=form is ToothForm.INVOLUTE)
        module, (pinion_count, wheel_count) = layout.module, layout.counts
        width = pitch.size_face_width(
            sizing, module, module * wheel_count / 2, layout.wheel_shaft, layout.rule_radius
        )
        backlash = pitch.size_backlash(sizing, module, by_rule=layout.rule_radius is not None)
        mesh = _size_mesh(sizing, form, layout, backlash)
        mesh.require_running(sizing, backlash)
        pinion, wheel = (
            size_gear(member, teeth, width, size_shaft(member, member_duty))
            for member, teeth, member_duty in zip(
                (sizing.of("pinion"), sizing.of("wheel")),
                (mesh.pinion, mesh.wheel),
                layout.duties(duty),
                strict=True,
            )
        )
        # The pinion's tooth on +X stands in the middle of one of the wheel's gaps.
        phase = 0.0 if wheel_count % 2 else math.pi / wheel_count
        wheel_pose = Pose.upright(complex(mesh.center_distance), phase)
        return {
            "pinion": Member(pinion.build),
            "wheel": Member(wheel.build, wheel_pose, -pinion_count / wheel_count),
        }


def _size_mesh(sizing: Sizing, form: ToothForm, layout: PairLayout, backlash: float) -> Mesh:
    module, counts, distance = layout.module, layout.counts, layout.center_distance
    if form is ToothForm.INVOLUTE:
        return size_involute_mesh(sizing, module, counts, distance, backlash)
    exact = module * sum(counts) / 2
    if distance is not None and abs(distance - exact) > 1e-4 * module:
        cause = f"these cycloidal teeth run only at {exact:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=exact)
    sizing.record("center_distance", derived(exact, f"{module:.5g} × {sum(counts)} / 2"))
    members = (sizing.of("pinion"), counts[0]), (sizing.of("wheel"), counts[1])
    return CycloidPair(sizing, form, module, members, backlash).size_mesh()
