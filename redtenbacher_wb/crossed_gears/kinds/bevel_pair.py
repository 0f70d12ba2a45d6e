"""Two bevel gears in mesh."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from redtenbacher_wb.crossed_gears import bevel
from redtenbacher_wb.crossed_gears.by_strength import bevels_by_strength
from redtenbacher_wb.crossed_gears.inputs import BevelInputs
from redtenbacher_wb.crossed_gears.loads import rate_bevels
from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.gear import standing
from redtenbacher_wb.gears.pair_layout import size_layout
from redtenbacher_wb.gears.pair_search import Shafts
from redtenbacher_wb.gears.shifts import shift_choices
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules.functions import cos, sin
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.materials import SizeByInput
from redtenbacher_wb.sizing.parameters import Number
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import RATIO_TOLERANCE, RatingInputs
from redtenbacher_wb.units import PLAIN

_CORNER = Number(
    PLAIN, 0.05, 0.5, "Tooth", "Radius at the cutter's tip, in modules", applies="involute teeth"
)


@dataclass(frozen=True, kw_only=True, repr=False)
class BevelPair(MachinePart, inputs.PairInputs, BevelInputs, RatingInputs, SizeByInput, DutyInputs):
    """Straight, zerol or spiral bevel gears at any shaft angle, whole and in mesh.

    The pinion stands on the origin with the apex above it, and the wheel on its +X side.
    """

    kind = "bevel-pair"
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
    leading = ("shaft_angle", "tooth_line")
    headline = (
        "module",
        "pinion_teeth",
        "wheel_teeth",
        "pinion_cone_angle",
        "wheel_cone_angle",
        "cone_distance",
    )
    place = Family.CROSSED, 2
    is_shown_facing = True

    pinion_profile_shift: Number = inputs.PROFILE_SHIFT.again(
        "Outward shift in modules; the wheel's is its negative"
    )

    pinion_thickness_shift: Number = Number(
        PLAIN,
        -0.3,
        0.3,
        "Pinion",
        "Modules added to each flank, and taken from the wheel's",
        applies="involute teeth",
    )
    pinion_root_radius_factor: Number = _CORNER.of("pinion")
    wheel_root_radius_factor: Number = _CORNER.of("wheel")
    ratio_tolerance: Number = RATIO_TOLERANCE.again()

    _lighter_shafts = staticmethod(lighter_shafts)
    _by_strength = staticmethod(bevels_by_strength)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        return shift_choices(given, suspects, "pinion")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        layout = size_layout(sizing, duty, Shafts())
        sides = layout.sides(sizing)
        pair = bevel.size_cones(sizing, layout.module, sides, layout.rating)
        (pinion, apex), (wheel, wheels_apex) = (
            pair.size_gear(index, size_shaft(sides[index].sizing, own))
            for index, own in enumerate(layout.duties(duty))
        )
        pair.record_speed(sizing, layout.wheel_drives)
        if duty is not None:
            rate_bevels(sizing, pair, layout.wheel_drives, layout.torques(sizing, duty))
        sine, cosine = float(sin(pair.shaft_angle)), float(cos(pair.shaft_angle))
        origin = wheels_apex * sine, 0.0, apex - wheels_apex * cosine
        pose = Pose(origin, (-sine, 0.0, cosine), (-cosine, 0.0, -sine)).spun(
            math.pi / layout.counts[1]
        )
        return {
            "pinion": pinion,
            "wheel": standing(wheel, pose, -layout.counts[0] / layout.counts[1], "pinion"),
        }
