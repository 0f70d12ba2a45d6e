"""A pulley or an idler for a toothed belt."""

from dataclasses import dataclass

from redtenbacher_wb.belts.options import Idler
from redtenbacher_wb.belts.timing import inputs
from redtenbacher_wb.belts.timing.profiles import PROFILES
from redtenbacher_wb.belts.timing.pulley import (
    profile_of,
    record_pitch_diameter,
    size_timing_pulley,
    size_widths,
)
from redtenbacher_wb.belts.two_wheels import record_pull, steel_shafts
from redtenbacher_wb.rules import Subject, default
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Choice, Count, Length
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import judge_shaft
from redtenbacher_wb.strength.inputs import ServiceInputs
from redtenbacher_wb.wheels.inputs import WheelInputs
from redtenbacher_wb.wheels.options import Bearing


@dataclass(frozen=True, kw_only=True, repr=False)
class TimingPulley(MachinePart, WheelInputs, inputs.BeltInputs, ServiceInputs, DutyInputs):
    """A pulley for a toothed belt, with flanges and hub; or an idler with a seat for bearings."""

    kind = "timing-pulley"
    example = {"teeth": 20, "profile": "gt2"}
    example_extras = {"motor_shaft": "nema-17", "set_screw": True, "process": "machined"}
    leading = ("belt_width", "flange_count", "idler")
    headline = ("pitch_diameter", "outside_diameter", "flange_diameter", "face_width")
    place = Family.BELTS, 3
    subjects = (Subject.PULLEYS,)

    teeth: Count = inputs.TEETH.again()
    flange_count: Count = inputs.FLANGE_COUNT.again()
    flange_diameter: Length = inputs.FLANGE_DIAMETER.again()
    groove_play: Length = inputs.GROOVE_PLAY.again()
    idler: Choice[Idler] = Choice(Idler, "Rim", "Whether it runs loose, with teeth or without")
    bearing: Choice[Bearing] = Choice(
        Bearing, "Rim", "The ball bearing that it gets a seat for", applies="an idler"
    )
    outside_diameter: Length = Length(
        "Rim", "Where the belt runs", applies="a smooth idler", instead_of="teeth"
    )

    _lighter_shafts = staticmethod(steel_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        name = profile_of(sizing)
        idler = sizing.option("idler", Idler.TOOTHED if sizing.asks("bearing") else Idler.NONE)
        duty = size_duty(sizing) if idler is Idler.NONE else None
        if idler is Idler.SMOOTH and (given := sizing.given("outside_diameter")):
            diameter = given
        else:
            diameter = record_pitch_diameter(sizing, PROFILES[name], sizing.need("teeth"))
        size_widths(sizing, PROFILES[name], record_pull(sizing, duty, diameter))
        shaft = None if sizing.asks("bearing") else size_shaft(sizing, duty)
        pulley = size_timing_pulley(sizing, name, shaft, default(2), idler)
        record_rim_speed(sizing, diameter)
        judge_shaft(sizing, duty)
        return {"pulley": pulley}
