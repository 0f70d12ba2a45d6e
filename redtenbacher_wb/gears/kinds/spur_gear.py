"""One external gear."""

from dataclasses import dataclass

from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.gear import size_gear
from redtenbacher_wb.gears.rated import rate_alone
from redtenbacher_wb.gears.single import size_pitch, size_toothing
from redtenbacher_wb.gears.teeth import size_helix
from redtenbacher_wb.rules import Subject
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Count, Length, Number
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import CylindricalInputs
from redtenbacher_wb.wheels.inputs import WheelInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class SpurGear(
    MachinePart,
    WheelInputs,
    inputs.MateInputs,
    inputs.ToothInputs,
    inputs.RadiusRatioInput,
    inputs.ReliefInputs,
    CylindricalInputs,
    DutyInputs,
):
    """A straight, helical or herringbone gear, from a plain disc to a wheel with arms.

    Module and teeth give a disc. A shaft or a duty brings hub, key and body, and sizes whichever
    of module and teeth is left out.
    """

    kind = "spur-gear"
    example = {"module": 2, "teeth": 20}
    example_extras = {"bore": 10, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000}
    leading = ("face_width", "shaft_diameter")
    headline = ("module", "teeth", "pitch_diameter", "tip_diameter", "root_diameter")
    place = Family.PARALLEL, 1
    subjects = (Subject.TEETH,)

    teeth: Count = inputs.TEETH.again()
    profile_shift: Number = inputs.PROFILE_SHIFT.again()
    tip_diameter: Length = inputs.TIP_DIAMETER.again()
    root_diameter: Length = inputs.OWN_ROOT_DIAMETER.again()
    tooth_chamfer: Length = inputs.TOOTH_CHAMFER.again()
    sector_teeth: Count = inputs.SECTOR_TEETH.again()
    span: Length = Length(
        "Shop",
        "As measured over span_teeth; it gives the module, or else the thickness",
        applies="involute teeth",
    )
    span_teeth: Count = inputs.SPAN_TEETH.again()
    measuring_pin_diameter: Length = inputs.MEASURING_PIN.again()

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        shaft = size_shaft(sizing, duty)
        size, count, width = size_pitch(sizing, size_helix(sizing), shaft.rated if shaft else None)
        toothing, mesh = size_toothing(sizing, size, count, width, duty)
        gear = size_gear(sizing, toothing, shaft)
        rate_alone(sizing, toothing.teeth, mesh)
        return {"gear": gear}
