"""Two V pulleys and their belts."""

import math
from dataclasses import dataclass, replace
from functools import partial

from redtenbacher_wb.belts import two_wheels
from redtenbacher_wb.belts.endless import RUBBER, Endless
from redtenbacher_wb.belts.options import VSection
from redtenbacher_wb.belts.seating import seating
from redtenbacher_wb.belts.two_wheels import NAMES, Spacing, TwoWheelInputs
from redtenbacher_wb.belts.vee import rim
from redtenbacher_wb.belts.vee.sections import DIAMETERS, SOURCE, Section
from redtenbacher_wb.geometry.open_loop import OpenLoop
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import Subject, default, derived, drives, solved
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.speeds import SpeedLimit
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import size_duty
from redtenbacher_wb.sizing.parameters import Choice, Count, Length
from redtenbacher_wb.sizing.speed import warn_past


@dataclass(frozen=True, kw_only=True, repr=False)
class VBeltDrive(MachinePart, TwoWheelInputs):
    """Two V pulleys of stock diameters and their stock belts, in place, with the exact centers.

    The driving shaft is Z, and the driven one stands on +X. The rims' middle is at z = 0.
    """

    kind = "v-belt-drive"
    example = {"ratio": 2, "section": "spz", "center_distance": 250}
    example_extras = {"driver_shaft_diameter": 19, "driven_shaft_diameter": 25, "process": "cast"}
    duty_example = {"power": 1.5, "speed": 1440, "ratio": 2, "section": "spz"}
    leading = (
        "groove_count",
        "belt_length",
        "belt_inside_length",
        "driver_diameter",
        "driven_diameter",
    )
    headline = (
        "driver_diameter",
        "driven_diameter",
        "belt_length",
        "actual_ratio",
        "exact_center_distance",
    )
    place = Family.BELTS, 5
    subjects = (Subject.PULLEYS,)

    section: Choice[VSection] = Choice(VSection, "Size", "Of the V-belt")
    driver_diameter: Length = Length("Size", "At the datum line")
    driven_diameter: Length = Length("Size", "At the datum line")
    belt_length: Length = Length(
        "Size", "Of the belt that you have, on its datum line", instead_of="center_distance"
    )
    belt_inside_length: Length = Length(
        "Size",
        "As a classical belt is marked: 42 in for an A42",
        applies="sections z to c",
        instead_of="center_distance",
    )
    groove_count: Count = rim.GROOVE_COUNT.again()
    face_width: Length = Length("Rim", "Of every rim")

    _lighter_shafts = staticmethod(two_wheels.steel_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        section, duty = rim.section_of(sizing), size_duty(sizing)
        stock = [each for each in DIAMETERS if each >= section.least_diameter]
        diameters = two_wheels.size_wheels(
            sizing, "diameter", stock, partial(_usual, section), duty
        )
        shafts = two_wheels.size_shafts(sizing, duty)
        wheels = [
            rim.size_v_pulley(sizing.of(NAMES[each]), section, diameters[each], shafts[each])
            for each in (0, 1)
        ]
        loop = _size_belt(sizing, section, Spacing.of(wheels))
        two_wheels.warn_of_little_wrap(sizing, wrap := two_wheels.record_wrap(sizing, diameters))
        if speed := two_wheels.record_speeds(sizing, "belt", diameters, diameters[0]):
            limit = SpeedLimit(section.most_speed, "this V-belt", "use smaller pulleys")
            warn_past(sizing, "the belt runs", speed, limit)
        if (pull := two_wheels.record_pull(sizing, duty, diameters[0])) is not None:
            two_wheels.record_tensions(sizing, pull, drives.v_tension_ratio(wrap))
            area = section.groove.datum_width * section.height * sizing.value("groove_count")
            if pull > drives.MOST_V_STRESS * area:
                sizing.warn(f"a pull of {pull:.4g} N is far more than these belts are made for")
        two_wheels.judge_shafts(sizing, duty)
        return {**two_wheels.in_place(loop, wheels), **_belts(sizing, section, loop)}


def _usual(section: Section, bore: float) -> list[int]:
    """Well over the least diameter, at which a belt lasts only a short time."""
    least = max(1.25 * section.least_diameter, 1.8 * bore + 2 * section.groove.depth)
    return [*(each for each in DIAMETERS if each >= least)][:5] or [math.ceil(least)]


def _size_belt(sizing: Sizing, section: Section, spacing: Spacing) -> OpenLoop:
    less = sizing.step("inside_offset", standard(SOURCE)(section.inside_allowance))
    if inside := less and sizing.given("belt_inside_length"):
        sizing.record("belt_length", inside + less)
    if sizing.given("belt_length") is None and not inside:
        found, is_stock = spacing.stock_length(sizing, section.lengths)
        if is_stock:
            sizing.record("belt_length", solved(found, "the stock belt nearest to the centers"))
        else:
            sizing.record("belt_length", solved(math.ceil(found), "the nearest to the centers"))
    length, least = sizing.value("belt_length"), math.ceil(spacing.closest.length)
    hint = next((each for each in section.lengths if each >= least), least)
    name = "belt_inside_length" if inside else "belt_length"
    loop = spacing.loop(sizing, name, length, float(hint - less if inside else hint))
    if less:
        sizing.record("belt_inside_length", derived(length - less, "by which shops sell it"))
    sizing.record("belt_thickness", standard(SOURCE)(section.height))
    sizing.record("take_up", default(0.03 * length, "outwards, to tighten the belt"))
    sizing.record("fitting_travel", default(0.015 * length, "inwards, to put the belt on"))
    return loop


def _belts(sizing: Sizing, section: Section, loop: OpenLoop) -> dict[str, Member]:
    first, second = (float(sizing.of(name).value("groove_angle")) for name in NAMES)
    shape = Endless(loop, rim.belt_section(section, (first, second)))
    belt, count = (
        Member(shape.build, turns=0.0, own_material=RUBBER, makeup=shape),
        int(sizing.value("groove_count")),
    )
    return {
        f"belt{index + 1}" if count > 1 else "belt": replace(
            belt,
            pose=Pose().raised((index - (count - 1) / 2) * section.groove.spacing),
            inspect=None if index else partial(seating, "belt", loop),
        )
        for index in range(count)
    }
