"""Several pairs of gears in a row, from a ratio."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from redtenbacher_wb.gears import inputs
from redtenbacher_wb.gears.kinds.clock_pair import ClockPair
from redtenbacher_wb.gears.options import ClockProportions
from redtenbacher_wb.gears.stages import adopt
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import solved
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Found
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty
from redtenbacher_wb.sizing.making import PRINTING, process_of
from redtenbacher_wb.sizing.materials import MaterialInputs, SizeByInput, is_rated
from redtenbacher_wb.sizing.options import MotorShaft, Process
from redtenbacher_wb.sizing.parameters import Choice, Count, Length, Number, NumberList, Ratio
from redtenbacher_wb.sizing.shaft_end import motor_of
from redtenbacher_wb.sizing.sheet import Sheet
from redtenbacher_wb.strength.fittings import LEAST_SHAFT_SAFETY
from redtenbacher_wb.strength.inputs import GradeInput, RatingInputs, ServiceInputs
from redtenbacher_wb.strength.search import assumptions
from redtenbacher_wb.strength.service import service_factor, shaft_yield
from redtenbacher_wb.trains import stages, wheels
from redtenbacher_wb.trains.arrangement import (
    Arrangement,
    Wishes,
    arrange,
    refuse_coaxial,
    require_clear,
)
from redtenbacher_wb.trains.counts import MOST_STAGES, larger_pinions, size_counts
from redtenbacher_wb.trains.frame import frame_members
from redtenbacher_wb.trains.inspection import inspect_train
from redtenbacher_wb.trains.options import Intermediate, TrainFrame, TrainLayout, TrainTeeth
from redtenbacher_wb.trains.shafts import record_journal
from redtenbacher_wb.units import ANGLE, INCH, PLAIN, SHARE
from redtenbacher_wb.wheels.inputs import HubInputs, WheelInputs
from redtenbacher_wb.wheels.options import BodyForm

_FREE = "teeth that are freely chosen"
_FIXED = "a train without change gears"
_GEAR = Count(5, 400, "Size", "")
_PITCH, _PROFILE = inputs.PitchInputs, inputs.ProfileInputs
_STAGE_LINES = "module face_width center_distance backlash contact_ratio"


@dataclass(frozen=True, kw_only=True, repr=False)
class GearTrain(MachinePart, GradeInput, ServiceInputs, SizeByInput, DutyInputs):
    """One to six pairs of gears for a ratio, with shafts, bearings and plates if you wish.

    The input shaft is Z, and each stage lies above the last.
    """

    kind = "gear-train"
    example = {"ratio": 12, "module": 1}
    example_extras = {"process": "machined"}
    duty_example = {"power": 0.2, "speed": 1400, "ratio": 12}
    strength_example = {
        "power": 1,
        "speed": 1400,
        "ratio": 12,
        "material": "alloy-steel",
        "size_by": "strength",
    }
    leading = ("stage_count", "layout", "frame")
    headline = (
        "tooth_counts",
        "actual_ratio",
        "ratio_error",
        "stage_count",
        "efficiency",
        "output_speed",
        "output_torque",
    )
    place = Family.TRAINS, 1

    ratio: Number = Ratio(
        PLAIN, 1e-6, 1e6, "Size", "Input's speed over the output's; 1:60 speeds up"
    )
    stage_count: Count = Count(
        1, MOST_STAGES, "Size", "Number of pairs", applies="teeth that are searched for"
    )
    least_teeth: Count = Count(5, 400, "Size", "Of any gear", applies=_FREE)
    most_teeth: Count = Count(6, 400, "Size", "Of any gear", applies=_FREE)
    ratio_tolerance: Number = Number(
        SHARE,
        0,
        0.2,
        "Size",
        "How far the ratio may be missed for fewer teeth, as 0.02 or 2 %",
        applies="teeth that are searched for",
    )
    available_teeth: NumberList = NumberList(
        _GEAR, "Size", "The change gears to choose from, as 20 25 30", instead_of="stage_teeth"
    )
    stage_teeth: NumberList = NumberList(
        _GEAR, "Size", "Driver and driven gear of each stage, as 12:48 12:60"
    )
    module: Number = _PITCH.module.again("Of every stage")
    diametral_pitch: Number = _PITCH.diametral_pitch.again("Of every stage")
    stage_modules: NumberList = NumberList(
        _PITCH.module, "Size", "One for each stage, as 1 1.5", instead_of="module"
    )
    face_width: Length = _PITCH.face_width.again("Of every stage")
    tooth_form: Choice[TrainTeeth] = Choice(
        TrainTeeth, "Tooth", "As a gear pair's, or as a clock pair's"
    )
    proportions: Choice[ClockProportions] = ClockPair.proportions.again()
    pressure_angle: Number = _PROFILE.pressure_angle.again()
    backlash: Length = _PITCH.backlash.again()
    helix_angle: Number = inputs.HelixInputs.helix_angle.again()
    layout: Choice[TrainLayout] = Choice(TrainLayout, "Layout", "How the shafts stand")
    fold_angle: Number = Number(
        ANGLE, 10, 180, "Layout", "Between neighboring stages", applies='layout = "folded"'
    )
    intermediate: Choice[Intermediate] = Choice(
        Intermediate, "Layout", "Two gears on a shaft, or one piece", applies="several stages"
    )
    frame: Choice[TrainFrame] = Choice(
        TrainFrame, "Layout", "Adds shafts and plates, with these bearings"
    )
    plate_thickness: Length = Length("Layout", "Of each plate", applies="a frame")
    motor_shaft: Choice[MotorShaft] = Choice(
        MotorShaft, "Hub", "A motor whose own shaft is the input", instead_of="input_bore"
    )
    input_bore: Length = Length("Hub", "Of the first gear", applies=_FIXED)
    bore: Length = HubInputs.bore.again("Of the intermediate gears, and of all change gears")
    output_bore: Length = Length("Hub", "Of the last gear", applies=_FIXED)
    body: Choice[BodyForm] = WheelInputs.body.again("Of the larger wheels")
    pinion_material: Choice[Material] = MaterialInputs.material.again(
        "Of each stage's smaller gear"
    )
    wheel_material: Choice[Material] = MaterialInputs.material.again("Of each stage's larger gear")
    plate_material: Choice[Material] = Choice(
        Material, "Material", "Of plates, pillars and spacers", applies="a frame"
    )
    life: Number = RatingInputs.life.again("Hours under load, for teeth and ball bearings")
    friction: Number = Number(PLAIN, 0.01, 0.6, "Duty", "Between the teeth, for the efficiency")

    _concessions = staticmethod(larger_pinions)

    @staticmethod
    def _by_strength(probe: Sizing, trial: Callable[[Found], Sheet]) -> Found:
        """Each stage does its own search."""
        if probe.peek("tooth_form") is TrainTeeth.CLOCK:
            probe.refuse("size_by", "tooth_form", cause="clock teeth are not rated")
        return {
            name: each
            for name, each in assumptions(probe, ("pinion", "wheel")).items()
            if name != "allowable_stress"
        }

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        is_clock = sizing.option("tooth_form", TrainTeeth.INVOLUTE) is TrainTeeth.CLOCK
        layout, frame = (
            sizing.option("layout", TrainLayout.ROW),
            sizing.option("frame", TrainFrame.NONE),
        )
        pitch = sizing.peek("diametral_pitch")
        module = sizing.peek("module") or (pitch and INCH / pitch)
        if is_clock and not stages.has_module(sizing):
            sizing.lack("module", "is needed for clock teeth")
        counts = size_counts(
            sizing, is_clock=is_clock, is_coaxial=layout is TrainLayout.COAXIAL, module=module
        )
        if layout is TrainLayout.COAXIAL and len(counts) < 2:
            refuse_coaxial(sizing)
        duty = size_duty(sizing)
        stress = _shaft_stress(sizing) if duty else None
        loads = stages.size_loads(sizing, counts, duty, frame)
        is_printed = process_of(sizing) in PRINTING
        is_flat = process_of(sizing) is Process.LASER
        is_compound = len(counts) > 1 and _is_compound(sizing, is_printed, is_clock)
        wishes = Wishes(
            layout,
            frame,
            is_clock,
            is_printed,
            is_flat,
            is_compound,
            motor_of(sizing),
            loads,
            stress,
        )
        return _members(
            arrange(
                sizing, wishes, stages.size_stages(sizing, counts, loads, stress, is_clock=is_clock)
            )
        )


def _shaft_stress(sizing: Sizing) -> float:
    """The book's, unless there is a material to go by."""
    if is_rated(sizing) and not sizing.has("allowable_stress"):
        shear = shaft_yield(sizing)[1] / 3**0.5 / LEAST_SHAFT_SAFETY / service_factor(sizing)
        sizing.record(
            "allowable_stress", solved(0.99 * shear, "so that the shafts meet their safety")
        )
    return float(sizing.value("allowable_stress"))


def _is_compound(sizing: Sizing, is_printed: bool, is_clock: bool) -> bool:
    can_be = not (is_clock or sizing.asks("helix_angle", "available_teeth"))
    usual = Intermediate.COMPOUND if is_printed and can_be else Intermediate.KEYED
    is_compound = sizing.option("intermediate", usual) is Intermediate.COMPOUND
    if is_compound and not can_be:
        cause = "a train's compound gears have straight involute teeth, and are no change gears"
        sizing.refuse("intermediate", cause=cause)
    return is_compound


def _members(found: Arrangement) -> dict[str, Member]:
    sizing, frame, (plan, angle) = found.sizing, found.wishes.frame, found.plan()
    if angle is not None:
        sizing.choose("fold_angle", solved(angle, "the most compact that clears the shafts"))
    require_clear(sizing, plan)
    made, axes = wheels.bored(found), wheels.axes_of(found.stages, plan)
    for stage in made:
        adopt(stage.sizing, stage.part, _STAGE_LINES.split())
    if speeds := [each.size("rim_speed") for each in made if "rim_speed" in each.part.values]:
        sizing.record("rim_speed", solved(max(speeds), "of the fastest teeth"))
    for index, journal in enumerate(found.journals):
        shaft = sizing.of(f"shaft{index + 1}")
        record_journal(shaft, journal, TrainFrame.NONE if found.is_motor(index) else frame)
        for name, place in (("x", axes[index].center.real), ("y", axes[index].center.imag)):
            shaft.result(f"center_{name}", solved(round(place, 9) + 0.0, "from the input shaft"))
        if demand := found.demand(index, plan):
            demand.record(shaft, journal)
    members = wheels.gear_members(found, made, axes)
    if frame is not TrainFrame.NONE:
        members |= frame_members(found, made, plan, axes)
    meshes = [
        (wheels.name_of(found, index, 0), wheels.name_of(found, index, 1), sum(level) / 2)
        for index, level in enumerate(plan.levels)
    ]
    studs = [
        each._replace(name=f"shaft{each.name}")
        for each in plan.drums()
        if each.mesh is None and frame is TrainFrame.NONE
    ]
    first = meshes[0][0]
    return {
        first: replace(members.pop(first), inspect=partial(inspect_train, meshes, studs)),
        **members,
    }
