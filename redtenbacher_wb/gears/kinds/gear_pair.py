"""Two gears on parallel shafts, in mesh."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from redtenbacher_wb.gears import forms, inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.by_strength import pair_by_strength
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.loads import record_loads
from redtenbacher_wb.gears.measured import pair_module
from redtenbacher_wb.gears.mesh import mate_pose
from redtenbacher_wb.gears.options import ToothForm
from redtenbacher_wb.gears.pair_layout import PAIR, size_layout
from redtenbacher_wb.gears.pair_search import Shafts
from redtenbacher_wb.gears.rated import rate_pair
from redtenbacher_wb.gears.relief import size_relief
from redtenbacher_wb.gears.shifts import shift_choices
from redtenbacher_wb.gears.speed import record_pitch_speed
from redtenbacher_wb.gears.teeth import ToothSize, size_helix
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import Subject
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.materials import SizeByInput
from redtenbacher_wb.sizing.parameters import Flag, Length, Number
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import RATIO_TOLERANCE, CylindricalInputs
from redtenbacher_wb.strength.meshes import Loaded


@dataclass(frozen=True, kw_only=True, repr=False)
class GearPair(
    MachinePart,
    inputs.WheelToothInputs,
    inputs.PinionToothInputs,
    inputs.PairInputs,
    inputs.ToothInputs,
    inputs.RadiusRatioInput,
    inputs.ReliefInputs,
    CylindricalInputs,
    SizeByInput,
    DutyInputs,
):
    """A pinion and a wheel or a ring on parallel shafts, whole and in mesh.

    Give module and teeth, or center distance and ratio, or power, speed and ratio. The pinion
    stands at the origin and the wheel's axis on +X.
    """

    kind = "gear-pair"
    example = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40}
    example_extras = {"pinion_bore": 10, "wheel_bore": 15, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "ratio": 2}
    strength_example = {
        "power": 1,
        "speed": 1000,
        "ratio": 2.4,
        "material": "alloy-steel",
        "size_by": "strength",
    }
    leading = ("face_width", "backlash")
    headline = (
        "module",
        "pinion_teeth",
        "wheel_teeth",
        "center_distance",
        "contact_ratio",
        "pinion_shaft_diameter",
        "wheel_shaft_diameter",
    )
    place = Family.PARALLEL, 2
    subjects = (Subject.TEETH,)

    center_distance: Length = Length("Size", "Between the shafts; profile shift takes up a misfit")
    internal: Flag = Flag("Size", "Whether the wheel is a ring around the pinion")
    pinion_rolling_radius: Length = inputs.ROLLING_RADIUS.of("pinion")
    wheel_rolling_radius: Length = inputs.ROLLING_RADIUS.of("wheel")
    wheel_outside_diameter: Length = inputs.OUTSIDE_DIAMETER.of("wheel")
    tooth_chamfer: Length = inputs.TOOTH_CHAMFER.again()

    ratio_tolerance: Number = RATIO_TOLERANCE.again()

    _lighter_shafts = staticmethod(lighter_shafts)
    _by_strength = staticmethod(pair_by_strength)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        return shift_choices(given, suspects, *PAIR)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        helix = size_helix(sizing)
        internal = sizing.flag("internal", False)
        can_shift = sizing.option("tooth_form", ToothForm.INVOLUTE) is ToothForm.INVOLUTE
        sense = -1 if internal else 1
        shafts = Shafts(helix.stretch, helix.stretch, sense, can_shift)
        layout = size_layout(sizing, duty, shafts, pair_module(sizing, helix, sense))
        module, counts, (pinion, wheel) = layout.module, layout.counts, layout.sides(sizing, sense)
        radius = module * counts[1] * helix.stretch / 2
        width = pitch.size_face_width(sizing, layout.rating, module, radius)
        radii = module * shafts.span(*layout.teeth) / 2
        size = ToothSize(module, helix, size_backlash(sizing, layout.rating, module, radii))
        mesh = forms.size_mesh(sizing, size, pinion, wheel, layout.center_distance)
        distance = sizing.record("center_distance", mesh.center_distance)
        mesh.require_running(sizing, PAIR, width)

        pinion_duty, wheel_duty = layout.duties(duty)
        driver = mesh.second if layout.wheel_drives else mesh.first
        if pinion_duty is not None:
            torque = pinion_duty.on(pinion.sizing).torque
            record_loads(sizing, mesh, (pinion.sizing, wheel.sizing), torque, width)
        reliefs = [
            size_relief(side.sizing, teeth, width, is_crowned=side is pinion)
            for side, teeth in ((pinion, mesh.first), (wheel, mesh.second))
        ]
        first = Toothing(mesh.first, helix, width, mesh.rolling_scale, relief=reliefs[0])
        hand = helix if internal else helix.opposite()
        second = replace(first, teeth=mesh.second, helix=hand, relief=reliefs[1])
        small = size_gear(pinion.sizing, first, size_shaft(pinion.sizing, pinion_duty))
        shaft = None if internal else size_shaft(wheel.sizing, wheel_duty)
        large = size_gear(wheel.sizing, second, shaft)
        record_pitch_speed(sizing, driver.diameter, straight=helix.speed_limit)
        if duty is not None:
            members = Loaded("pinion", layout.turns(0)), Loaded("wheel", layout.turns(1))
            rate_pair(sizing, mesh, members, layout.torques(sizing, duty), driver.diameter)
        pose = mate_pose(Pose(), counts[0], complex(distance), counts[1], internal)
        turns = -sense * counts[0] / counts[1]
        return {"pinion": small, "wheel": standing(large, pose, turns, "pinion")}
