"""A cycloid reducer."""

from dataclasses import dataclass

from redtenbacher_wb.rules import default, derived
from redtenbacher_wb.rules.figure import MM_PER_M
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput
from redtenbacher_wb.sizing.options import BoreForm, MotorShaft
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Length, Number
from redtenbacher_wb.trains.cycloid_parts import cycloid_members
from redtenbacher_wb.trains.cycloid_sizes import size_cam, size_cycloid, size_output_pins
from redtenbacher_wb.units import SPEED, TORQUE
from redtenbacher_wb.wheels.inputs import HubInputs
from redtenbacher_wb.wheels.options import Bearing


@dataclass(frozen=True, kw_only=True, repr=False)
class CycloidDrive(MachinePart, PracticeInput):
    """One or two lobed discs in a ring of pins, with their eccentric and their output pins.

    The ring is held. The input comes from below, and the output turns the other way above.
    """

    kind = "cycloid-drive"
    example = {"pin_circle_diameter": 80, "ratio": 15}
    example_extras = {"motor_shaft": "nema-17", "process": "printed"}
    leading = ("eccentricity", "disc_count")
    headline = (
        "pin_count",
        "pin_diameter",
        "eccentricity",
        "largest_eccentricity",
        "outside_diameter",
    )
    place = Family.TRAINS, 3

    ratio: Count = Count(4, 150, "Size", "Input's speed over the output's: the lobes of a disc")
    pin_circle_diameter: Length = Length("Size", "Through the centers of the ring's pins")
    eccentricity: Length = Length("Size", "From the input's axis to a disc's")
    pin_diameter: Length = Length("Size", "Of the ring's pins")
    disc_count: Count = Count(1, 2, "Size", "Two discs balance each other")
    face_width: Length = Length("Size", "Thickness of a disc")
    play: Length = Length("Size", "Between a disc and any pin", or_zero=True)
    output_pin_count: Count = Count(3, 24, "Output", "Number of output pins")
    output_pin_diameter: Length = Length("Output", "Of those pins, or of rollers on them")
    output_circle_diameter: Length = Length("Output", "Through their centers")
    output_bore: Length = Length("Output", "For the output shaft")
    bearing: Choice[Bearing] = Choice(Bearing, "Hub", "Between the eccentric and each disc")
    bore: Length = HubInputs.bore.again("For the input shaft")
    motor_shaft: Choice[MotorShaft] = HubInputs.motor_shaft.again()
    bore_form: Choice[BoreForm] = HubInputs.bore_form.again()
    across_flats: Length = HubInputs.across_flats.again()
    keyway: Flag = HubInputs.keyway.again()
    speed: Number = Number(SPEED, 1e-4, 1e6, "Duty", "Speed of the driver")
    torque: Number = Number(TORQUE, 1e-6, 1e8, "Duty", "Torque on the driver")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        cycloid, ratio = size_cycloid(sizing), sizing.value("ratio")
        sizing.record("actual_ratio", derived(ratio, "with the output turning backwards"))
        discs = sizing.choose("disc_count", default(2))
        cam = size_cam(sizing, cycloid)
        size_output_pins(sizing)
        if speed := sizing.given("speed"):
            sizing.record("output_speed", speed / ratio)
        if torque := sizing.given("torque"):
            output = sizing.record("output_torque", derived(torque * ratio, "without losses"))
            most = 8 * MM_PER_M * output / discs
            ring = sizing.value("eccentricity") * sizing.value("pin_count") * ratio * 2
            pins = sizing.value("output_pin_count") * sizing.value("output_circle_diameter")
            sizing.record("pin_load", derived(most / ring, "the most on one pin, without play"))
            sizing.record(
                "output_pin_load", derived(most / pins, "the most on one pin, without play")
            )
        return cycloid_members(sizing, cycloid, cam)
