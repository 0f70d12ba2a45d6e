"""A belt pulley."""

import math
from dataclasses import dataclass, replace

from redtenbacher_wb.belts.options import RimForm, VSection
from redtenbacher_wb.belts.rims import size_tread
from redtenbacher_wb.belts.vee.rim import GROOVE_COUNT, height_over_datum, section_of, size_v_pulley
from redtenbacher_wb.belts.vee.sections import DIAMETERS
from redtenbacher_wb.rules import Figure, Subject, belts, default, pulleys, shafts, solved, speeds
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import (
    Duty,
    DutyInputs,
    Shaft,
    shaft_for_bore,
    size_duty,
    size_shaft,
)
from redtenbacher_wb.sizing.making import stock
from redtenbacher_wb.sizing.parameters import Choice, Count, Length, Number
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import judge_shaft
from redtenbacher_wb.strength.inputs import ServiceInputs
from redtenbacher_wb.units import PLAIN
from redtenbacher_wb.wheels.inputs import WheelInputs
from redtenbacher_wb.wheels.size import size_blank

_STEPPED, _V = 'rim = "stepped"', 'rim = "v"'


@dataclass(frozen=True, kw_only=True, repr=False)
class Pulley(MachinePart, WheelInputs, ServiceInputs, DutyInputs):
    """A belt pulley with rim, arms, hub and key, from its shaft or its duty.

    Given both, it takes only that power from the shaft: the duty sizes rim and arms, and the
    real shaft sizes bore, hub and key.
    """

    kind = "pulley"
    example = {"shaft_diameter": 20}
    example_extras = {"diameter": 240, "process": "cast"}
    duty_example = {"power": 1, "speed": 300}
    leading = ("diameter", "rim")
    headline = ("shaft_diameter", "belt_width", "face_width", "bore", "arm_count")
    place = Family.BELTS, 1
    subjects = (Subject.PULLEYS,)

    rim: Choice[RimForm] = Choice(RimForm, "Rim", "What the belt runs on")
    radius: Length = Length(
        "Rim", "To the crown's top, the cord's center, a V-belt's datum line, or the largest step"
    )
    diameter: Length = Length("Rim", "Twice the radius", instead_of="radius")
    radius_ratio: Number = Number(
        PLAIN, 1, 50, "Rim", "Radius over shaft: 6 to 7, up to 12 if steep", instead_of="radius"
    )
    belt_width: Length = Length("Rim", "Width of the belt", applies="a flat belt")
    face_width: Length = Length("Rim", "Of the rim, of one step, or between the flanges")
    crown: Length = Length(
        "Rim", "Rise of the middle over the edges", or_zero=True, applies="crowned and stepped rims"
    )
    flange_height: Length = Length("Rim", "Over the face", applies='rim = "flanged"')
    cord_diameter: Length = Length("Rim", "Of the round cord", applies='rim = "grooved"')
    outside_diameter: Length = Length(
        "Rim",
        "Over the lips; less for a cord that stands out as a tire",
        applies="grooved and V rims",
    )
    step_count: Count = Count(2, 8, "Rim", "Number of steps", applies=_STEPPED)
    step_ratio: Number = Number(
        PLAIN, 1.1, 6, "Rim", "Largest step over smallest", applies=_STEPPED
    )
    center_distance: Length = Length(
        "Rim", "To the twin cone, for one belt length on all steps", applies=_STEPPED
    )

    section: Choice[VSection] = Choice(VSection, "Rim", "Of the V-belt", applies=_V)
    groove_count: Count = GROOVE_COUNT.again()

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty = size_duty(sizing)
        shaft = size_shaft(sizing, duty)
        if shaft is None and (fitted := shaft_for_bore(sizing)) is not None:
            fitted = sizing.record("shaft_diameter", fitted)
            shaft = Shaft(fitted, fitted)
        if (sizing.peek("rim") or (sizing.has("section") and RimForm.V)) is RimForm.V:
            return {"pulley": _size_for_v_belt(sizing, duty, shaft)}
        if shaft is None:
            sizing.lack("shaft_diameter", "is needed, or else power and speed")
        radius = _size_radius(sizing, shaft.rated)
        tread = size_tread(sizing, shaft.rated, radius)
        record_rim_speed(sizing, 2 * radius, speeds.LEATHER_BELT)
        if spread := sizing.find("step_ratio"):
            # On the top step, the belt turns the twin's smallest.
            record_rim_speed(sizing.of("twin"), 2 * radius, turns=spread)
        if duty is not None and sizing.find("cord_diameter"):
            _warn_of_strained_cord(sizing, duty, radius)
        elif duty is not None:
            _warn_of_strained_belt(sizing, duty, tread.radius)
        blank = size_blank(sizing, tread.rim(shaft.rated), shaft)
        judge_shaft(sizing, duty)
        return {"pulley": replace(tread.member(blank), outline_height=blank.face_width / 2)}


def _size_for_v_belt(sizing: Sizing, duty: Duty | None, shaft: Shaft | None) -> Member:
    sizing.option("rim", RimForm.V, "as a section is given")
    section = section_of(sizing)
    outside = None if sizing.has("radius", "diameter") else sizing.given("outside_diameter")
    if outside is not None:
        diameter = sizing.record("diameter", outside - 2 * height_over_datum(sizing, section))
    elif (radius := sizing.given("radius")) is not None:
        diameter = sizing.record("diameter", 2 * radius)
    elif (given := sizing.given("diameter")) is not None:
        diameter = given
    elif shaft is None:
        sizing.lack("diameter", "is needed, or else a shaft or a duty")
    else:
        ratio = sizing.choose("radius_ratio", default(3, "as V pulleys are small"))
        least = max(2 * ratio * shaft.rated, section.least_diameter)
        size = next((each for each in DIAMETERS if each >= least), math.ceil(least))
        diameter = sizing.record("diameter", solved(size, "the next stock size for shaft and belt"))
    pulley = size_v_pulley(sizing, section, diameter, shaft)
    record_rim_speed(sizing, diameter)
    judge_shaft(sizing, duty)
    return pulley


def _size_radius(sizing: Sizing, shaft: Figure) -> Figure:
    if (diameter := sizing.given("diameter")) is not None:
        radius = sizing.record("radius", diameter / 2)
    else:
        ratio = sizing.choose("radius_ratio", default(pulleys.RADIUS_RATIO, "the book has 6 to 7"))
        radius = sizing.choose("radius", stock(sizing, pulleys.radius(shaft, ratio)))
    sizing.record("diameter", 2 * radius)
    if sizing.has("radius", "diameter"):
        sizing.record("radius_ratio", radius / shaft)
    return radius


def _warn_of_strained_belt(sizing: Sizing, duty: Duty, radius: Figure) -> None:
    """The rule's belt goes with the shaft, so a stronger shaft gets a belt that is no stronger.

    `radius` is that of the smallest step, where the belt pulls hardest.
    """
    by_book = pulleys.belt_width(duty.shaft, radius) * duty.stress / shafts.BOOK_STRESS
    tight = (belts.SETTING + 0.5) * belts.PULL_STRESS * by_book / sizing.value("belt_width")
    low, high = belts.WORKING_STRESSES
    if tight > high:
        sizing.warn(
            f"a belt of the book's thickness is stressed to {tight:.3g} MPa, and leather works at "
            f"{low} to {high} MPa: it would have to be {by_book:.4g} mm wide"
        )


def _warn_of_strained_cord(sizing: Sizing, duty: Duty, radius: float) -> None:
    section = math.pi * sizing.value("cord_diameter") ** 2 / 4
    stress, (low, high) = 1000 * duty.torque / radius / section, belts.WORKING_STRESSES
    if stress > high:
        sizing.warn(
            f"the pull alone stresses the cord to {stress:.3g} MPa, and leather works at {low} to "
            f"{high} MPa: use a thicker cord or a larger pulley"
        )
