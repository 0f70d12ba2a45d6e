"""Two pulleys and their belt, in any of the book's seven layouts."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from redtenbacher_wb.belts import forces, layouts, rims
from redtenbacher_wb.belts.clearance import collision, tracking_error
from redtenbacher_wb.belts.hooke import size_joint
from redtenbacher_wb.belts.options import BeltLayout, BeltState, RimMaterial
from redtenbacher_wb.belts.route import Belt, Route, X, Z
from redtenbacher_wb.belts.two_wheels import NAMES
from redtenbacher_wb.brep.strip import strip
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.belt import Wrap
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.vectors import unit
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.rules import ZERO, Figure, Subject, belts, default, derived, pulleys, shafts
from redtenbacher_wb.rules.figure import MM_PER_M
from redtenbacher_wb.rules.functions import minimum
from redtenbacher_wb.sizing import Family, Finding, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import Duty, DutyInputs, Shaft, fit_shaft, size_duty
from redtenbacher_wb.sizing.making import stock
from redtenbacher_wb.sizing.materials import is_rated
from redtenbacher_wb.sizing.parameters import LARGEST_LENGTH, Choice, Flag, Length, Number, Ratio
from redtenbacher_wb.sizing.shaft_end import given_bore
from redtenbacher_wb.strength.fittings import judge_fittings
from redtenbacher_wb.strength.inputs import ServiceInputs
from redtenbacher_wb.units import ANGLE, FORCE, LENGTH, PLAIN
from redtenbacher_wb.wheels.members import DrivenMemberInputs, DriverMemberInputs
from redtenbacher_wb.wheels.size import size_blank

_GUIDED = "a layout with guides"
#: A belt loses about this share of its speed anyway, so a smaller error in the ratio is no matter.
_CREEP = 0.02


def _position(whose: str) -> Number:
    help = f"The {whose} pulley's mid-plane along its shaft, from where the shafts are closest"
    return Number(LENGTH, -LARGEST_LENGTH, LARGEST_LENGTH, "Layout", help, applies=_GUIDED)


@dataclass(frozen=True, kw_only=True, repr=False)
class BeltDrive(MachinePart, DrivenMemberInputs, DriverMemberInputs, ServiceInputs, DutyInputs):
    """Two pulleys, a flat belt and any guides, in place, from the duty or the driving shaft.

    The driving shaft is Z. The driven one passes it along X, tilted about X by the shaft angle.
    """

    kind = "belt-drive"
    example = {"driver_shaft_diameter": 20, "ratio": 2}
    example_extras = {"process": "cast"}
    duty_example = {"power": 1, "speed": 300, "ratio": 2}
    leading = ("layout", "center_distance")
    headline = ("driver_radius", "driven_radius", "belt_width", "belt_length", "tight_tension")
    place = Family.BELTS, 2
    subjects = (Subject.PULLEYS,)

    ratio: Number = Ratio(PLAIN, 0.05, 20, "Size", "Driver's speed over the driven's")
    center_distance: Length = Length(
        "Size", "Between the shafts, where they are closest", applies="shafts that do not meet"
    )
    radius_ratio: Number = Number(
        PLAIN,
        1,
        50,
        "Duty",
        "The larger pulley's radius over its shaft",
        applies="radii left to the rule",
    )
    driver_radius: Length = Length("Size", "At the top of its crown")
    driven_radius: Length = Length("Size", "At the top of its crown")
    layout: Choice[BeltLayout] = Choice(
        BeltLayout, "Layout", "How the belt gets from shaft to shaft"
    )
    shaft_angle: Number = Number(ANGLE, 0, 180, "Layout", "Between the shafts")
    driver_position: Number = _position("driving")
    driven_position: Number = _position("driven")
    guide_radius: Length = Length(
        "Layout", "Of the guides or the roller", applies="guides between angled shafts, or a roller"
    )
    tension_roller: Flag = Flag(
        "Layout", "Whether a roller presses on the slack side", applies='layout = "open"'
    )
    belt_width: Length = Length("Belt", "Width of the belt")
    belt_thickness: Length = Length("Belt", "Thickness of the belt")
    face_width: Length = Length("Belt", "Of every rim")
    crown: Length = Length("Belt", "Rise of a rim's middle over its edges", or_zero=True)
    belt: Choice[BeltState] = Choice(
        BeltState, "Belt", "State of the leather", applies="a friction left to the book"
    )
    rim_material: Choice[RimMaterial] = Choice(
        RimMaterial, "Belt", "What it runs on", applies="a friction left to the book"
    )
    friction: Number = Number(PLAIN, 0.05, 2, "Belt", "Coefficient between belt and rim")
    initial_tension: Number = Number(
        FORCE, 0, 1e8, "Belt", "In each run at rest, without the roller"
    )

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        ratio, duty = _size_ratio(sizing), size_duty(sizing) or _duty_of_shaft(sizing)
        own_shafts = {
            name: fit_shaft(sizing.of(name), own.on(sizing.of(name)).shaft)
            for name, own in zip(NAMES, (duty, duty.geared(ratio)), strict=True)
        }
        larger = int(ratio > 1)
        radii = _size_radii(sizing, ratio, larger, own_shafts[NAMES[larger]].rated)
        width, face = rims.size_widths(sizing, own_shafts[NAMES[larger]].rated, radii[larger])
        pull = sizing.record("pull", MM_PER_M * duty.torque / radii[0])
        section = Belt(width, _size_thickness(sizing, duty.stress, width, min(radii)), radii)
        _record_actual_ratio(sizing, section, ratio)
        layout = layouts.size_layout(sizing)
        route = layouts.size_route(sizing, layout, section)
        if layout is BeltLayout.OPEN and sizing.flag("tension_roller", False):
            route = forces.size_roller(sizing, route, section, pull)
        if cause := collision(route, section, face, crosses=layout is BeltLayout.CROSSED):
            places = "center_distance", "driven_position", "driver_position"
            sizing.refuse(*places, "guide_radius", "belt_width", cause=cause)
        grip = forces.record_forces(sizing, route, section, pull)
        inspect = partial(_inspect, route, float(face), grip)
        build = partial(_build_belt, route, float(width), float(section.thickness))
        leather = "leather", float(belts.LEATHER_DENSITY)
        belt = Member(
            build, turns=0.0, inspect=inspect, course=route.center_line, own_material=leather
        )
        pulleys = _size_pulleys(sizing, layout, route, section, own_shafts)
        if is_rated(sizing):
            torques = {"driver": duty.torque, "driven": duty.geared(ratio).torque}
            judge_fittings(sizing, torques)
        return pulleys | {"belt": belt}


def _size_ratio(sizing: Sizing) -> Figure:
    ratio, radii = sizing.given("ratio"), [sizing.given(f"{name}_radius") for name in NAMES]
    if radii[0] is None or radii[1] is None:
        return sizing.choose("ratio", default(1))
    if ratio is not None and abs(ratio * radii[0] / radii[1] - 1) > 0.005:
        sizing.refuse("ratio", cause="contradicts the two radii", hint=radii[1] / radii[0])
    return sizing.record("ratio", radii[1] / radii[0])


def _record_actual_ratio(sizing: Sizing, section: Belt, ratio: float) -> None:
    actual = derived(section.radii[1] / section.radii[0], "to the belt's middle, without creep")
    if abs(sizing.record("actual_ratio", actual) / ratio - 1) > _CREEP:
        sizing.warn(f"the belt's thickness makes the ratio {actual:.4g}, not {ratio:.4g}")


def _duty_of_shaft(sizing: Sizing) -> Duty:
    """Without a duty, the belt takes all that the driving shaft can give."""
    driver = sizing.of("driver")
    motor = (
        given_bore(driver)
        if driver.asks("motor_shaft") and not driver.has("shaft_diameter")
        else None
    )
    shaft = motor or driver.need("shaft_diameter", "is needed, or else power and speed")
    stress = sizing.step("shaft_stress", shafts.BOOK_STRESS)
    return Duty(sizing.step("driver_torque", shafts.strength(shaft, stress)), stress, shaft)


def _size_radii(sizing: Sizing, ratio: Figure, larger: int, shaft: Figure) -> list[Figure]:
    step = max(ratio, 1 / ratio)
    names = [f"{NAMES[index]}_radius" for index in (1 - larger, larger)]
    if (small := sizing.given(names[0])) is not None:
        large = sizing.choose(names[1], small * step)
    elif (given := sizing.given(names[1])) is not None:
        large = given
    else:
        radius_ratio = sizing.choose("radius_ratio", pulleys.usual_radius_ratio(step))
        large = sizing.record(names[1], stock(sizing, pulleys.radius(shaft, radius_ratio)))
    small = sizing.choose(names[0], large / step)
    return [small, large] if larger else [large, small]


def _size_thickness(
    sizing: Sizing, stress: Figure, width: Figure, smaller_radius: Figure
) -> Figure:
    book = sizing.step("shaft_stress", shafts.BOOK_STRESS)
    book = book if sizing.has("allowable_stress") else stress
    usual = belts.thickness(sizing.value("pull"), width, book, stress, smaller_radius)
    thickness = sizing.choose("belt_thickness", usual)
    if thickness > smaller_radius / 3 or thickness > width:
        cause = "the belt is too thick for its width or the smaller pulley"
        sizing.refuse("belt_thickness", "belt_width", cause=cause)
    return thickness


def _size_pulleys(
    sizing: Sizing, layout: BeltLayout, route: Route, section: Belt, own_shafts: Mapping[str, Shaft]
) -> dict[str, Member]:
    """The two that have shafts, and then any guides or roller."""
    face, members = sizing.value("face_width"), {}
    crown = rims.size_crown(sizing, face, min(section.pulleys))
    for name, wrap in sorted(route.wraps.items(), key=lambda item: item[0] not in NAMES):
        axis = {"driver": Z, "driven": route.driven_axis}.get(name, wrap.wheel.axis)
        sense = (wrap.wheel.axis @ axis) * route.wraps["driver"].wheel.axis[2]
        pose = _pose(wrap, axis, face)
        turns = round(float(sense)) * float(section.radii[0]) / wrap.wheel.radius
        if name not in NAMES:
            members[name] = replace(_size_guide(sizing, name, face), pose=pose, turns=turns)
            continue
        tread = rims.crowned(section.radii[NAMES.index(name)] - section.thickness / 2, face, crown)
        shaft = own_shafts[name]
        if name == "driven" and layout is BeltLayout.HOOKE_JOINT:
            members |= _on_hooke_joint(sizing, tread, shaft, pose, turns)
        else:
            blank = size_blank(sizing.of(name), tread.rim(shaft.rated), shaft)
            members[name] = replace(tread.member(blank), pose=pose, turns=turns)
    return members


def _build_belt(route: Route, width: float, thickness: float, kernel: Kernel) -> Shape:
    return kernel.solid(strip(route.path, width, thickness))


def _pose(wrap: Wrap, axis: Reals, face: float) -> Pose:
    x_axis = X if abs(axis[0]) < 1e-9 else unit(np.cross(axis, wrap.arrival - wrap.wheel.center))
    return Pose.of(wrap.wheel.center - face / 2 * axis, axis, x_axis)


def _size_guide(sizing: Sizing, name: str, face: Figure) -> Member:
    """A guide or a roller has no shaft: it runs loose on a pin."""
    radius = sizing.find("guide_radius") or sizing.value("guide_diameter") / 2
    pin = sizing.record(f"{name}_bore", default(minimum(radius / 4, 0.4 * face), "loose on a pin"))
    tread = rims.crowned(radius, face, ZERO)
    rim = replace(tread.rim(pin), plain_bore=pin)
    return tread.member(size_blank(sizing.unseen(name), rim, Shaft(pin, pin)))


def _on_hooke_joint(
    sizing: Sizing, tread: rims.Tread, shaft: Shaft, pose: Pose, turns: float
) -> dict[str, Member]:
    joint = size_joint(sizing, shaft.diameter, tread.width)
    blank = size_blank(
        sizing.of("driven"), replace(tread.rim(shaft.rated), plain_bore=joint.bore), shaft
    )
    wall = min(blank.hub.radius, tread.core_radius) - joint.bore / 2
    if wall < 0.2 * shaft.diameter or sizing.has("driven_hub_length"):
        cause = "this hub cannot hold the joint"
        sizing.refuse("driven_hub_length", "driven_hub_wall", "radius_ratio", "ratio", cause=cause)
    reach = joint.bore / 2 + 0.7 * min(wall, shaft.diameter / 2)
    return joint.members(replace(tread.member(blank), pose=pose, turns=turns), float(reach))


def _inspect(route: Route, face: float, grip: float, members: Mapping[str, Member]) -> Finding:
    astray = tracking_error(route, members, face)
    faults = []
    if astray > 1e-3 * face:
        faults.append(f"the belt runs onto a pulley {astray:.3g} mm off its mid-plane")
    if grip < 1:
        faults.append(f"the belt slips at {grip:.0%} of the pull")
    wrap = math.degrees(min(route.wraps[name].angle for name in NAMES))
    figures = {"tracking_error": (astray, LENGTH), "least_wrap": (wrap, ANGLE)}
    return Finding("belt", figures | {"grip": (grip, PLAIN)}, faults)
