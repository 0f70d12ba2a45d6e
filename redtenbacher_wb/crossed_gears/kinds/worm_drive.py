"""A worm and its wheel."""

import math
from dataclasses import dataclass, replace

from redtenbacher_wb.crossed_gears import sliding
from redtenbacher_wb.crossed_gears.by_strength import worms_by_strength
from redtenbacher_wb.crossed_gears.generated import doubt_odd_proportions
from redtenbacher_wb.crossed_gears.inputs import STARTS, WORM_WHEEL_TEETH
from redtenbacher_wb.crossed_gears.options import ThreadForm, WormWheelForm
from redtenbacher_wb.crossed_gears.skew import centered, skew_pose
from redtenbacher_wb.crossed_gears.worm import Thread, size_worm
from redtenbacher_wb.crossed_gears.worm_layout import WormLayout, size_counts, size_worm_layout
from redtenbacher_wb.crossed_gears.worm_wheel import size_throated_wheel
from redtenbacher_wb.gears import inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import rack_for
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.options import Hand
from redtenbacher_wb.gears.teeth import Helix, Side, ToothSize, size_sense
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import ZERO, Figure, Subject, default, derived, skew, standards
from redtenbacher_wb.rules.figure import MM_PER_M, RIGHT_ANGLE
from redtenbacher_wb.rules.functions import cos
from redtenbacher_wb.rules.teeth import even_thickness
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, Shaft, fit_shaft, size_duty, size_shaft
from redtenbacher_wb.sizing.making import stock
from redtenbacher_wb.sizing.materials import SizeByInput, is_rated
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Length, Number, Ratio
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import judge_fittings, lighter_shafts
from redtenbacher_wb.strength.inputs import GradeInput, SafetyInputs
from redtenbacher_wb.strength.options import Casting
from redtenbacher_wb.strength.worm import worm_margins
from redtenbacher_wb.units import PLAIN
from redtenbacher_wb.wheels.members import (
    RatedWheelMemberInputs,
    WheelMemberInputs,
    WormMemberInputs,
)


@dataclass(frozen=True, kw_only=True, repr=False)
class WormDrive(
    MachinePart,
    WheelMemberInputs,
    WormMemberInputs,
    inputs.ProfileInputs,
    RatedWheelMemberInputs,
    SafetyInputs,
    GradeInput,
    SizeByInput,
    DutyInputs,
):
    """A worm, and the throated wheel that is its envelope, in mesh.

    Give the axial module, or the worm's shaft or duty. The worm lies along Z with its middle at
    the origin, and the wheel stands on +X.
    """

    kind = "worm-drive"
    example = {"module": 2, "wheel_teeth": 30}
    example_extras = {"worm_bore": 8, "wheel_bore": 15, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "ratio": 30}
    strength_example = {
        "power": 1,
        "speed": 1000,
        "ratio": 30,
        "worm_material": "case-hardened-steel",
        "wheel_material": "bronze",
        "size_by": "strength",
    }
    leading = ("starts", "worm_diameter")
    headline = (
        "module",
        "wheel_teeth",
        "center_distance",
        "lead_angle",
        "forward_efficiency",
        "self_locking",
    )
    place = Family.CROSSED, 3
    subjects = (Subject.WORMS,)

    wheel_teeth: Count = WORM_WHEEL_TEETH.again()
    ratio: Number = Ratio(PLAIN, 1.5, 1000, "Size", "Worm's speed over the wheel's")
    starts: Count = STARTS.again()
    worm_diameter: Length = Length("Size", "Pitch diameter of the worm")
    worm_tip_diameter: Length = Length("Size", "Over the thread", instead_of="worm_diameter")
    center_distance: Length = Length("Size", "Between the shafts", instead_of="worm_diameter")
    efficiency: Number = Number(
        PLAIN,
        0.05,
        1,
        "Duty",
        "Assumed in sizing the wheel",
        applies="a wheel sized from the worm's shaft or duty",
    )
    friction: Number = sliding.FRICTION.again()
    hand: Choice[Hand] = Choice(Hand, "Tooth", "Of the thread")
    thread: Choice[ThreadForm] = Choice(
        ThreadForm,
        "Tooth",
        "Straight in its axial section (ZA), involute (ZI), or of cycloids there",
    )
    rolling_radius: Length = Length(
        "Tooth", "The circle that rolls the cycloids", applies='thread = "cycloid"'
    )
    wheel_form: Choice[WormWheelForm] = Choice(
        WormWheelForm, "Tooth", "Line contact, or a plain helical gear's point"
    )
    allow_knocking: Flag = inputs.ALLOW_KNOCKING.again()
    worm_length: Length = Length("Worm", "Length of the thread")
    worm_shaft_diameter: Length = Length("Worm", "The shaft, in one piece with the worm")
    worm_shaft_length: Length = Length(
        "Worm", "At each end of the thread", applies="a worm without a bore"
    )
    wheel_tip_diameter: Length = Length(
        "Wheel", "Over the tips, in the middle of the face; it finds the module if that is left out"
    )
    wheel_outside_diameter: Length = Length(
        "Wheel", "Over the throat's shoulders", applies="a throated wheel"
    )

    casting: Choice[Casting] = Choice(
        Casting, "Rating", "How the wheel's bronze is cast", applies="a bronze wheel with a duty"
    )

    _by_strength = staticmethod(worms_by_strength)
    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        worm, wheel, duty = sizing.of("worm"), sizing.of("wheel"), size_duty(sizing)
        starts, count = size_counts(sizing)
        shaft = size_shaft(worm, duty)
        if sizing.peek("thread") is ThreadForm.CYCLOID:
            sizing.record("mean_pressure_angle", default(15, "assumed for the efficiency"))
        else:
            sizing.choose("pressure_angle", standards.PRESSURE_ANGLE)
        layout = size_worm_layout(sizing, starts, count, shaft)
        throated = sizing.option("wheel_form", WormWheelForm.THROATED) is WormWheelForm.THROATED
        thread = _size_thread(sizing, layout, starts, throated=throated)
        teeth = thread.teeth(worm)
        diameter = wheel.record("pitch_diameter", layout.module * count)
        distance = sizing.record("center_distance", (diameter + layout.diameter) / 2)
        _record_running(sizing, thread)
        length = _size_length(worm, thread, diameter)
        screw = size_worm(worm, thread, Toothing(teeth, teeth.size.helix, length), shaft)

        rated = layout.rating.shaft
        wheel_shaft = fit_shaft(wheel, rated) if rated else size_shaft(wheel, None)
        size_wheel = size_throated_wheel if throated else _size_helical_wheel
        member, pose = size_wheel(
            sizing, thread, distance, layout.usual_face_width(sizing), wheel_shaft
        )
        pitch.warn_of_weak_teeth(
            sizing, sizing.value("face_width"), layout.module, diameter / 2, rated
        )
        record_rim_speed(wheel, diameter, turns=starts / count)
        _rate(sizing, distance)
        doubt_odd_proportions(sizing)
        return {
            "worm": standing(screw, centered(Pose(), teeth, length), 1.0),
            "wheel": standing(member, pose, -starts / count, "worm"),
        }


def _size_thread(sizing: Sizing, layout: WormLayout, starts: Figure, *, throated: bool) -> Thread:
    form = sizing.option("thread", ThreadForm.ZA if throated else ThreadForm.ZI)
    module = layout.module
    if not throated and form is not ThreadForm.ZI:
        cause = "only an involute thread runs true with a plain helical wheel"
        sizing.refuse("thread", cause=cause)
    axial = ToothSize(
        module,
        Helix(),
        size_backlash(
            sizing,
            layout.rating,
            module,
            (layout.diameter + module * sizing.value("wheel_teeth")) / 2,
        ),
    )
    addendum = pitch.size_addendum_factor(sizing, standards.ADDENDUM)
    clearance = pitch.size_clearance(sizing)
    if layout.diameter / 2 < (addendum + clearance + 0.5) * module:
        cause = "the thread leaves the worm no core"
        sizing.refuse("worm_diameter", "worm_tip_diameter", "center_distance", cause=cause)
    lead_angle = sizing.record("lead_angle", skew.lead_angle(starts, module, layout.diameter))
    sizing.record("lead", starts * axial.transverse_pitch)
    thickness = derived(
        even_thickness(module, axial.backlash), "along the axis at the pitch diameter"
    )
    sizing.record("worm_tooth_thickness", thickness)
    shape = sliding.pressure_angle(sizing), addendum * module, clearance * module
    sense, is_involute = size_sense(sizing), form is ThreadForm.ZI
    rolling = 0.0
    if form is ThreadForm.CYCLOID:
        rolling = float(sizing.choose("rolling_radius", default(3 * module)))
    return Thread(axial, layout.diameter, starts, lead_angle, sense, *shape, is_involute, rolling)


def _record_running(sizing: Sizing, thread: Thread) -> None:
    helices = RIGHT_ANGLE - thread.lead_angle, thread.lead_angle
    forward, reverse = sliding.record_sliding(
        sizing, RIGHT_ANGLE, helices, thread.diameter, ("worm", "wheel")
    )
    sizing.note("self_locking", reverse == 0, "whether reverse_efficiency is 0; never rely on it")
    if reverse == 0:
        holding = cos(thread.pressure_angle) * thread.slope
        sizing.remark("self_locking", f"it runs back once friction falls below {holding:.3f}")
    if forward == 0:
        sizing.warn("the worm cannot drive at this lead angle and friction")


def _rate(sizing: Sizing, distance: Figure) -> None:
    heat = sliding.record_cooling(sizing, distance)
    if is_rated(sizing) and (force := sizing.value("wheel_tangential_force")) > 0:
        output = force * sizing.value("wheel_pitch_diameter") / (2 * MM_PER_M)
        torques = {"worm": sizing.value("torque"), "wheel": sizing.record("wheel_torque", output)}
        judge_fittings(sizing, torques, [*worm_margins(sizing, force), *heat])


def _size_length(worm: Sizing, thread: Thread, wheel_diameter: Figure) -> Figure:
    usual = skew.worm_length(wheel_diameter, thread.addendum, thread.axial.module)
    if (length := worm.choose("length", stock(worm, usual))) < 2 * thread.axial.spacing:
        worm.refuse("length", cause="the thread is under two pitches long", hint=usual)
    return length


def _size_helical_wheel(
    sizing: Sizing, thread: Thread, distance: Figure, usual_width: Figure, shaft: Shaft | None
) -> tuple[Member, Pose]:
    wheel = Side(sizing.of("wheel"), sizing.value("wheel_teeth"))
    size = thread.normal_size(thread.lead_angle)
    size = replace(size, module=sizing.step("normal_module", size.module))
    addendum = wheel.sizing.step("addendum_factor", thread.addendum / size.module)
    clearance = wheel.sizing.step("clearance_factor", thread.clearance / size.module)
    teeth = involute.size_teeth(
        wheel, rack_for(wheel.sizing, size, thread.pressure_angle, addendum, clearance), ZERO
    )
    width = sizing.choose("face_width", stock(sizing, usual_width))
    pose = skew_pose(distance, thread.sense * 90).spun(math.pi / int(wheel.count))
    return size_gear(wheel.sizing, Toothing(teeth, size.helix, width), shaft), centered(
        pose, teeth, width
    )
