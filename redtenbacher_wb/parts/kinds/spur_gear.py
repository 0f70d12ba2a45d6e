"""One external gear."""

import math
from dataclasses import dataclass

from redtenbacher_wb.parts.duty import DutyInputs, Shaft, is_historic, size_duty, size_shaft
from redtenbacher_wb.parts.gearing import inputs, pitch
from redtenbacher_wb.parts.gearing.cycloid import CycloidPair
from redtenbacher_wb.parts.gearing.gear import size_gear
from redtenbacher_wb.parts.gearing.involute import size_involute, size_rack
from redtenbacher_wb.parts.options import ToothForm
from redtenbacher_wb.parts.parameters import Count, Length, Number
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.parts.wheel.inputs import WheelInputs
from redtenbacher_wb.rules import gears
from redtenbacher_wb.rules.citation import default, derived


@dataclass(frozen=True, kw_only=True, repr=False)
class SpurGear(MachinePart, WheelInputs, inputs.ToothInputs, DutyInputs):
    """A gear with involute or cycloidal teeth, from a plain disc to a wheel with arms.

    Module and teeth give a disc. A shaft or a duty brings hub, key and body, and sizes whichever
    of module and teeth is left out.
    """

    kind = "spur-gear"
    example = {"module": 2, "teeth": 20}
    leading_groups = ("Size", "Duty", "Tooth")

    teeth: Count = inputs.TEETH.again()
    profile_shift: Number = inputs.PROFILE_SHIFT.again()
    mate_teeth: Count = Count(
        inputs.FEWEST_TEETH,
        inputs.MOST_TEETH,
        "Tooth",
        "Teeth of the wheel that this one runs with",
        applies="cycloidal teeth",
    )
    rolling_radius: Length = inputs.ROLLING_RADIUS.again()
    mate_rolling_radius: Length = inputs.ROLLING_RADIUS.again(
        "The circle that rolls this wheel's faces and its mate's flanks"
    )

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        shaft = size_shaft(sizing, size_duty(sizing))
        module, count, rule_radius = _size_pitch(sizing, shaft)
        rated = shaft.rated if shaft else None
        width = pitch.size_face_width(sizing, module, module * count / 2, rated, rule_radius)
        form = sizing.option("tooth_form", ToothForm.INVOLUTE)
        backlash = pitch.size_backlash(sizing, module, by_rule=rule_radius is not None)
        if form is ToothForm.INVOLUTE:
            rack, shift = size_rack(sizing, module), sizing.choose("profile_shift", default(0.0))
            teeth, _ = size_involute(sizing, rack, count, shift, backlash / 2)
        else:
            mate = int(
                sizing.need("mate_teeth", "is needed: a cycloidal tooth is made for one mate")
            )
            members = (sizing, count), (sizing.of("mate"), mate)
            teeth, _ = CycloidPair(sizing, form, module, members, backlash).size_teeth(0)
        return {"gear": Member(size_gear(sizing, teeth, width, shaft).build)}


def _size_pitch(sizing: Sizing, shaft: Shaft | None) -> tuple[float, int, float | None]:
    """Module, teeth, and the pitch radius that the rule sized the module for."""
    module, given = pitch.given_module(sizing), sizing.given("teeth")
    count = None if given is None else int(given)
    if module is not None and count is not None:
        return module, count, None
    if shaft is None:
        name = "module" if module is None else "teeth"
        sizing.lack(name, "is needed, or else shaft_diameter, or power and speed")
    radius_ratio = pitch.size_radius_ratio(sizing, count)
    radius = shaft.rated * radius_ratio
    if module is not None:
        return module, _record_count(sizing, math.ceil(2 * radius / module - 1e-6)), None
    by_rule = count or math.floor(
        gears.tooth_count(radius_ratio, pitch.size_width_ratio(sizing)) + 1e-6
    )
    module = pitch.record_module(sizing, pitch.stock_module(sizing, 2 * radius / by_rule))
    if count is None:
        count = by_rule if is_historic(sizing) else math.ceil(2 * radius / module - 1e-6)
    return module, _record_count(sizing, count), radius


def _record_count(sizing: Sizing, count: int) -> int:
    if not inputs.FEWEST_TEETH <= count <= inputs.MOST_TEETH:
        cause = f"the rule gives {count} teeth, outside {inputs.TEETH.accepts}"
        sizing.refuse(*pitch.MODULE_INPUTS, "radius_ratio", *pitch.DUTY_INPUTS, cause=cause)
    sizing.record("teeth", derived(count, "2 × pitch radius / module"))
    return count
