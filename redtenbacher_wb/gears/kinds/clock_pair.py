"""A clock's wheel and pinion, after Thiesen."""

from dataclasses import dataclass, replace

from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.clock_mesh import TRANSMISSION_ERROR, size_clock_mesh
from redtenbacher_wb.gears.clock_repair import own_up_to_other_tips, size_clock_pitch, size_repair
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.mesh import mate_pose
from redtenbacher_wb.gears.options import ClockDriver, ClockProportions, LeafProfile
from redtenbacher_wb.gears.teeth import Helix, Teeth
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import Figure, Subject, clocks, default
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput, size_shaft
from redtenbacher_wb.sizing.making import stock
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Length
from redtenbacher_wb.wheels.members import PinionMemberInputs, WheelMemberInputs
from redtenbacher_wb.wheels.options import BodyForm

FEWEST_CROSSED_OUT = 40


@dataclass(frozen=True, kw_only=True, repr=False)
class ClockPair(
    MachinePart, WheelMemberInputs, PinionMemberInputs, inputs.PitchInputs, PracticeInput
):
    """A crossed-out clock wheel with its leaved or lantern pinion.

    Size it by center distance or module. For a repair give a measured tip diameter instead, or
    with the center distance to find the lost mate's teeth.
    """

    kind = "clock-pair"
    example = {"module": 0.6, "pinion_teeth": 8, "wheel_teeth": 64}
    example_extras = {
        "pinion_teeth": 12,
        "wheel_teeth": 72,
        "pinion_bore": 1.5,
        "wheel_bore": 3,
        "process": "machined",
    }
    leading = ("proportions", "lantern")
    headline = (
        "center_distance",
        "pinion_tip_diameter",
        "wheel_tip_diameter",
        "wheel_cutter_thickness",
    )
    place = Family.PARALLEL, 7
    subjects = (Subject.CLOCKS,)

    pinion_teeth: Count = Count(5, inputs.MOST_TEETH, "Size", "Leaves or pins of the pinion")
    wheel_teeth: Count = Count(8, inputs.MOST_TEETH, "Size", "Teeth of the wheel")
    center_distance: Length = Length("Size", "Between the arbors")
    pinion_tip_diameter: Length = Length(
        "Repair", "Measured over a surviving pinion", applies="leaves"
    )
    wheel_tip_diameter: Length = Length(
        "Repair", "Measured over a surviving wheel", instead_of="pinion_tip_diameter"
    )
    runner_diameter: Length = Length("Repair", "Mean of the depthing tool's two runners")
    driver: Choice[ClockDriver] = Choice(
        ClockDriver, "Tooth", "Which one drives; either, for two wheels"
    )
    proportions: Choice[ClockProportions] = Choice(
        ClockProportions, "Tooth", "Whose tooth shapes", applies="leaves"
    )
    leaf_profile: Choice[LeafProfile] = Choice(
        LeafProfile,
        "Tooth",
        "Round (A), medium (B) or high (C) ogive",
        applies='proportions = "bs978"',
    )
    lantern: Flag = Flag("Tooth", "Whether the pinion has pins between two shrouds")
    pin_diameter: Length = Length("Tooth", "The lantern's pins", applies="a lantern pinion")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        has_pins = sizing.flag("lantern", sizing.has("pin_diameter"))
        if has_pins and sizing.option("driver", ClockDriver.WHEEL) is not ClockDriver.WHEEL:
            cause = "a lantern is a poor driver, as its pins act only in approach"
            sizing.refuse("driver", cause=cause)
        module, counts = size_clock_pitch(sizing, has_pins)
        width = sizing.choose("face_width", stock(sizing, default(2.5 * module)))
        mesh = size_repair(sizing, module, counts, has_pins) or size_clock_mesh(
            sizing, module, counts, has_pins
        )
        distance = sizing.record("center_distance", mesh.center_distance)
        sizing.record("ratio", counts[1] / counts[0])
        pinion = _size_wheel(sizing.of("pinion"), mesh.first, width)
        wheel = _size_wheel(sizing.of("wheel"), mesh.second, width)
        runner = sizing.choose(
            "runner_diameter", default(0, "give yours; with 0 the setting is between the points")
        )
        sizing.record("depthing_setting", clocks.depthing_setting(distance, runner))
        pose = mate_pose(Pose(), int(counts[0]), complex(distance), int(counts[1]))
        return {"pinion": pinion, "wheel": standing(wheel, pose, -counts[0] / counts[1], "pinion")}


def _size_wheel(sizing: Sizing, teeth: Teeth, width: Figure) -> Member:
    usual = BodyForm.CROSSINGS if teeth.tooth.count >= FEWEST_CROSSED_OUT else None
    gear = size_gear(sizing, Toothing(teeth, Helix(), width), size_shaft(sizing, None), usual)
    if not teeth.pins:
        gap = teeth.size.transverse_pitch - sizing.value("tooth_thickness")
        sizing.record("cutter_thickness", gap, "on the pitch circle")
    own_up_to_other_tips(sizing, teeth)
    return replace(gear, transmission_error=TRANSMISSION_ERROR)
