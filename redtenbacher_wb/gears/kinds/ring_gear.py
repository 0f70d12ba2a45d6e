"""One internal gear."""

from dataclasses import dataclass

from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.gear import size_gear
from redtenbacher_wb.gears.rated import rate_alone
from redtenbacher_wb.gears.single import size_pitch, size_toothing
from redtenbacher_wb.gears.teeth import size_helix
from redtenbacher_wb.rules import Subject
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty
from redtenbacher_wb.sizing.parameters import Count, Length, Number
from redtenbacher_wb.strength.inputs import CylindricalInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class RingGear(
    MachinePart,
    inputs.MateInputs,
    inputs.ToothInputs,
    inputs.RadiusRatioInput,
    CylindricalInputs,
    DutyInputs,
):
    """A ring with its teeth inside.

    Given `mate_teeth`, its tips are trimmed to clear that pinion, or it is refused.
    """

    kind = "ring-gear"
    example = {"module": 2, "teeth": 48, "mate_teeth": 20}
    example_extras = {"profile_shift": 0.5, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "teeth": 48, "mate_teeth": 20}
    leading = ("face_width",)
    headline = ("module", "pitch_diameter", "tip_diameter", "outside_diameter")
    place = Family.PARALLEL, 3
    subjects = (Subject.TEETH,)

    teeth: Count = inputs.TEETH.again()
    profile_shift: Number = inputs.PROFILE_SHIFT.again()
    mate_profile_shift: Number = inputs.PROFILE_SHIFT.again("The pinion's shift, in modules")
    tip_diameter: Length = inputs.TIP_DIAMETER.again(
        "Within the tips; without a module it gives that too"
    )
    root_diameter: Length = inputs.OWN_ROOT_DIAMETER.again()
    sector_teeth: Count = inputs.SECTOR_TEETH.again()
    rim_thickness: Length = inputs.RIM_THICKNESS.again()
    outside_diameter: Length = inputs.OUTSIDE_DIAMETER.again()
    measuring_pin_diameter: Length = inputs.MEASURING_PIN.again()

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        shaft = sizing.step("rule_shaft_diameter", duty.shaft) if duty else None
        size, count, width = size_pitch(sizing, size_helix(sizing), shaft, sense=-1)
        toothing, mesh = size_toothing(sizing, size, -count, width, duty)
        ring = size_gear(sizing, toothing, None)
        rate_alone(sizing, toothing.teeth, mesh)
        return {"ring": ring}
