"""A belt's tensions, and the roller that may keep them up."""

import math

from redtenbacher_wb.belts.layouts import size_guide_radius
from redtenbacher_wb.belts.options import BeltState, RimMaterial
from redtenbacher_wb.belts.route import Belt, Route, with_roller
from redtenbacher_wb.belts.two_wheels import NAMES, record_speeds
from redtenbacher_wb.geometry.vectors import unit
from redtenbacher_wb.rules import ZERO, Figure, belts, default, measured, speeds
from redtenbacher_wb.rules.functions import acos, maximum
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.speed import warn_past


def size_roller(sizing: Sizing, route: Route, section: Belt, pull: Figure) -> Route:
    tension = sizing.choose("initial_tension", default(0, "the roller does it all"))
    if tension >= belts.SETTING * pull:
        sizing.refuse("initial_tension", cause="the belt is tight enough without a roller")
    half = (
        sizing.step(
            "run_length", measured(route.path[1].length, "between the pulleys, without the roller")
        )
        / 2
    )
    length = sizing.step("open_belt_length", measured(route.length, "without the roller"))
    stiffness = section.width * section.thickness * belts.LEATHER_MODULUS
    sizing.record("roller_force", belts.roller_force(pull, half, half, length, tension, stiffness))
    most = (section.radii[0] + section.radii[1]) / 2
    sag = sizing.record(
        "roller_travel",
        belts.roller_travel(half, length, belts.SETTING * pull - tension, stiffness, most),
    )
    return with_roller(route, float(sag), float(size_guide_radius(sizing, section)))


def record_forces(sizing: Sizing, route: Route, section: Belt, pull: Figure) -> float:
    """Returns the pull at which the belt would slip, over the pull that it carries."""
    sizing.record("belt_length", measured(route.length, "along its center line"))
    wraps = [
        sizing.record(
            f"{name}_wrap_angle",
            measured(math.degrees(route.wraps[name].angle), "on the belt's path"),
        )
        for name in NAMES
    ]
    ratio = sizing.record("tension_ratio", belts.tension_ratio(_size_friction(sizing), min(wraps)))
    least, flung = belts.slack_tension(pull, ratio), _record_speed(sizing, section)
    slack = sizing.record("slack_tension", belts.TENSIONS(least + flung))
    tight = sizing.record("tight_tension", slack + pull)
    area = section.width * section.thickness
    sizing.record("belt_stress", tight / area, "on the tight side")
    # The centrifugal tension is borne by the belt alone, and presses on no pulley.
    sizing.record(
        "shaft_load", belts.shaft_load(slack - flung, tight - flung, _run_angle(sizing, route))
    )
    needed = sizing.step("required_tension", least + pull / 2, "to press on the pulleys")
    setting = _size_setting(sizing, route, pull, needed, flung)
    _record_working_stress(sizing, maximum(setting + pull / 2, tight) / area)
    return float(_record_grip(sizing, setting, needed, flung))


def _record_speed(sizing: Sizing, section: Belt) -> Figure:
    """Returns the centrifugal tension; 0 where no speed is known."""
    diameters = [2 * each for each in section.pulleys]
    if (speed := record_speeds(sizing, "belt", diameters, 2 * section.radii[0])) is None:
        return ZERO
    warn_past(sizing, "the belt runs", speed, speeds.LEATHER_BELT)
    flung = belts.centrifugal_tension(
        belts.LEATHER_DENSITY, section.width, section.thickness, speed
    )
    return sizing.record("centrifugal_tension", flung)


def _record_working_stress(sizing: Sizing, stress: Figure) -> None:
    sizing.record("working_belt_stress", stress, "on the tight side, as the belt is set")
    low, high = belts.WORKING_STRESSES
    if stress > high:
        sizing.warn(
            f"the belt is stressed to {stress:.3g} MPa, and leather works at {low} to {high} MPa: "
            "make it wider or thicker"
        )


def _run_angle(sizing: Sizing, route: Route) -> Figure:
    driver, others = route.wraps["driver"], list(route.wraps.values())[1:]
    cosine = unit(others[0].arrival - driver.departure) @ unit(
        others[-1].departure - driver.arrival
    )
    return sizing.step(
        "run_angle", measured(acos(min(cosine, 1.0)), "between the two runs at the driver")
    )


def _size_setting(
    sizing: Sizing, route: Route, pull: Figure, needed: Figure, flung: Figure
) -> Figure:
    """The mean tension of the two runs. A roller follows the belt, and so makes up what is flung."""
    if "roller" in route.wraps:
        return sizing.step("roller_tension", belts.SETTING * pull + flung)
    return sizing.choose(
        "initial_tension", default(maximum(belts.SETTING * pull, 1.1 * needed) + flung)
    )


def _record_grip(sizing: Sizing, setting: Figure, needed: Figure, flung: Figure) -> Figure:
    pressing = maximum(setting - flung, 0) if flung else setting
    grip = sizing.record("grip", pressing / needed, "the tension that presses, over that needed")
    if grip < 1:
        sizing.warn(f"the belt will slip: it needs a tension of {needed + flung:.4g} N")
    # A belt that holds at rest has sound parts, which may be built.
    if setting < needed:
        sizing.doubt("initial_tension", "friction", "center_distance")
    return grip


def _size_friction(sizing: Sizing) -> Figure:
    if (given := sizing.given("friction")) is not None:
        return given
    belt = sizing.option("belt", BeltState.USED)
    rim = sizing.option(
        "rim_material", RimMaterial.WOOD if belt is BeltState.NEW else RimMaterial.IRON
    )
    if (belt, rim) not in belts.FRICTION:
        cause = f"the book has no figure for a {belt} belt on {rim}; give friction instead"
        sizing.refuse("rim_material", cause=cause)
    return sizing.record(
        "friction", belts.TENSIONS(belts.FRICTION[belt, rim], "which gives the book's table")
    )
