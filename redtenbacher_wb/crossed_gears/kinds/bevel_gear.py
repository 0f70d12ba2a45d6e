"""One bevel gear of a pair."""

from dataclasses import dataclass

from redtenbacher_wb.crossed_gears import bevel
from redtenbacher_wb.crossed_gears.inputs import BevelInputs
from redtenbacher_wb.crossed_gears.loads import rate_bevels
from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.pitch import Rating
from redtenbacher_wb.gears.single import module_and_count
from redtenbacher_wb.gears.teeth import Helix, Side
from redtenbacher_wb.rules.functions import cbrt
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Count, Number
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import RatingInputs
from redtenbacher_wb.wheels.inputs import WheelInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class BevelGear(MachinePart, WheelInputs, BevelInputs, RatingInputs, DutyInputs):
    """One bevel gear, whose cone follows from its mate's teeth and the shaft angle."""

    kind = "bevel-gear"
    example = {"module": 2, "teeth": 24, "mate_teeth": 24}
    example_extras = {"bore": 10, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "teeth": 24, "mate_teeth": 24}
    leading = ("shaft_angle", "tooth_line")
    headline = ("module", "cone_angle", "tip_diameter", "mounting_distance")
    place = Family.CROSSED, 1

    teeth: Count = inputs.TEETH.again()
    mate_teeth: Count = inputs.TEETH.again("Teeth of the gear that this one runs with")
    profile_shift: Number = inputs.PROFILE_SHIFT.again(
        "Outward shift in modules; the mate's is its negative"
    )

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        shaft = size_shaft(sizing, duty := size_duty(sizing))
        module, count, own = module_and_count(sizing, Helix(), shaft.rated if shaft else None, None)
        mates = sizing.need("mate_teeth", "is needed: the cone's angle follows from it")
        step = mates / count
        rating = Rating(own.shaft and own.shaft * cbrt(step), own.diameter and own.diameter * step)
        pair = bevel.size_cones(
            sizing, module, (Side(sizing, count), Side(sizing.unseen("mate"), mates)), rating
        )
        pair.record_speed(sizing, 0)
        gear = pair.size_gear(0, shaft)[0]
        if duty is not None:
            rate_bevels(sizing, pair, 0, {"": duty.torque})
        return {"gear": gear}
