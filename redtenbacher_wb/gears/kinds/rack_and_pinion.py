"""A pinion on a rack."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from redtenbacher_wb.gears import forms, inputs
from redtenbacher_wb.gears.gear import size_gear
from redtenbacher_wb.gears.loads import record_loads
from redtenbacher_wb.gears.mesh import rack_pose
from redtenbacher_wb.gears.pair_search import USUAL_PINION
from redtenbacher_wb.gears.rack import size_rack_bar
from redtenbacher_wb.gears.rated import rate_pair
from redtenbacher_wb.gears.relief import size_relief
from redtenbacher_wb.gears.shifts import shift_choices
from redtenbacher_wb.gears.single import size_pitch
from redtenbacher_wb.gears.speed import record_pitch_speed
from redtenbacher_wb.gears.teeth import RACK_COUNT, Side, size_helix
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.rules import ONE, Subject
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Count, Flag, Length
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import CylindricalInputs
from redtenbacher_wb.strength.meshes import Loaded
from redtenbacher_wb.wheels.members import (
    PinionMemberInputs,
    RackMemberInputs,
    RatedPinionMemberInputs,
)


@dataclass(frozen=True, kw_only=True, repr=False)
class RackAndPinion(
    MachinePart,
    PinionMemberInputs,
    inputs.PinionToothInputs,
    inputs.ToothInputs,
    inputs.RadiusRatioInput,
    RatedPinionMemberInputs,
    RackMemberInputs,
    inputs.ReliefInputs,
    CylindricalInputs,
    DutyInputs,
):
    """A pinion in mesh with the middle of a rack.

    The pinion stands at the origin. The rack faces it from +X and travels along Y.
    """

    kind = "rack-and-pinion"
    example = {"module": 2, "pinion_teeth": 20}
    example_extras = {"pinion_bore": 10, "process": "machined"}
    duty_example = {"power": 0.2, "speed": 100}
    leading = ("rack_teeth", "face_width")
    headline = ("module", "travel_per_turn", "rack_length", "mounting_distance", "contact_ratio")
    place = Family.PARALLEL, 5
    subjects = (Subject.TEETH,)

    rack_teeth: Count = inputs.RACK_TEETH.again()
    rack_min_length: Length = inputs.RACK_LENGTH.of("rack")
    rack_pitch_line_height: Length = inputs.PITCH_LINE_HEIGHT.of("rack")
    pinion_rolling_radius: Length = inputs.ROLLING_RADIUS.of("pinion")
    rack_rolling_radius: Length = inputs.ROLLING_RADIUS.of("rack")
    tooth_chamfer: Length = inputs.TOOTH_CHAMFER.again()
    allow_knocking: Flag = inputs.ALLOW_KNOCKING.again()

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        return shift_choices(given, suspects, "pinion")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        pinion, rack = sizing.of("pinion"), sizing.of("rack")
        duty = size_duty(sizing)
        shaft = size_shaft(pinion, duty)
        usual = None if sizing.has("radius_ratio") else pinion.choose("teeth", USUAL_PINION)
        size, count, width = size_pitch(
            pinion, size_helix(sizing), shaft.rated if shaft else None, usual
        )
        mesh = forms.size_mesh(sizing, size, Side(pinion, count), Side(rack, RACK_COUNT))
        mesh.require_running(sizing, ("pinion", "rack"), width)
        travel = sizing.record("travel_per_turn", count * size.transverse_pitch)
        if duty is not None:
            record_loads(sizing, mesh, (pinion, rack), duty.torque, width)
        relief = size_relief(pinion, mesh.first, width, is_crowned=True)
        wheel = size_gear(pinion, Toothing(mesh.first, size.helix, width, relief=relief), shaft)
        bar, teeth = size_rack_bar(rack, Toothing(mesh.second, size.helix.opposite(), width))
        mounting = mesh.center_distance + rack.value("pitch_line_height")
        sizing.record("mounting_distance", mounting, "from the pinion's axis to the rack's back")
        record_pitch_speed(sizing, mesh.first.diameter, straight=size.helix.speed_limit)
        if duty is not None:
            # The pinion may run to and fro over few of the rack's teeth.
            members = Loaded("pinion", ONE), Loaded("rack", ONE)
            rate_pair(sizing, mesh, members, {"pinion": duty.torque}, mesh.first.diameter)
        pose = rack_pose(mesh.center_distance, teeth // 2 * size.spacing)
        return {
            "pinion": wheel,
            "rack": replace(bar, pose=pose, turns=0.0, travel=float(travel), mates=("pinion",)),
        }
