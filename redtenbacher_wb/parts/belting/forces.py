"""A belt's tensions, and the roller that may keep them up."""

import math

import numpy as np

from redtenbacher_wb.geometry.belt import unit
from redtenbacher_wb.parts.belting.layouts import Belt, Route, size_guide_radius, with_roller
from redtenbacher_wb.parts.options import BeltState, RimMaterial
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import belts
from redtenbacher_wb.rules.citation import Origin, Worked, default, derived, worked
from redtenbacher_wb.units import ANGLE, FORCE, PLAIN, STRESS


def size_roller(sizing: Sizing, route: Route, section: Belt, pull: float) -> Route:
    tension = sizing.choose("initial_tension", default(0.0, "the roller does it all"))
    if tension >= belts.SETTING * pull:
        sizing.refuse("initial_tension", cause="the belt is tight enough without a roller")
    half, length = route.path[1].length / 2, sum(stretch.length for stretch in route.path)
    stiffness = section.width * section.thickness * belts.LEATHER_MODULUS
    force = sizing.record(
        "roller_force",
        worked(belts.roller_force, pull, half, half, length, tension, stiffness),
        FORCE,
    )
    # The sag at which the belt has stretched by what takes it to its working tension.
    sag = min(
        math.sqrt(half * length * (belts.SETTING * pull - tension) / stiffness),
        sum(section.radii) / 2,
    )
    sizing.record(
        "roller_travel",
        derived(sag, f"how far {force:.4g} N presses the belt in, up to halfway across"),
    )
    return with_roller(route, sag, size_guide_radius(sizing, section))


def record_forces(sizing: Sizing, route: Route, section: Belt, pull: float) -> float:
    """Returns the pull at which the belt would slip, over the pull that it carries."""
    sizing.record(
        "belt_length",
        derived(sum(stretch.length for stretch in route.path), "along its center line"),
    )
    wraps = [
        sizing.record(
            f"{name}_wrap_angle",
            derived(
                math.degrees(route.wraps[name].angle),
                f"{route.wraps[name].angle:.5g} rad, between the belt's tangents",
            ),
            ANGLE,
        )
        for name in ("driver", "driven")
    ]
    ratio = sizing.record(
        "tension_ratio", worked(belts.tension_ratio, _size_friction(sizing), min(wraps)), PLAIN
    )
    slack = sizing.record("slack_tension", worked(belts.slack_tension, pull, ratio), FORCE)
    tight = sizing.record(
        "tight_tension", derived(slack + pull, f"{slack:.5g} + {pull:.5g}"), FORCE
    )
    sizing.record(
        "belt_stress",
        derived(
            tight / (section.width * section.thickness),
            f"{tight:.5g} / ({section.width:.5g} × {section.thickness:.5g}), on the tight side",
        ),
        STRESS,
    )
    driver, others = route.wraps["driver"], list(route.wraps.values())[1:]
    load = slack * unit(others[0].arrival - driver.departure) + tight * unit(
        others[-1].departure - driver.arrival
    )
    sizing.record(
        "shaft_load",
        derived(float(np.linalg.norm(load)), "on the driver, at these least tensions"),
        FORCE,
    )
    setting = belts.SETTING * pull
    if "roller" not in route.wraps:
        usual = max(setting, 0.55 * (slack + tight))
        setting = sizing.choose(
            "initial_tension", default(usual, "1.5 × the pull, or a tenth over what is needed")
        )
    grip = sizing.record(
        "grip",
        derived(
            2 * setting / (slack + tight),
            f"2 × {setting:.5g} / ({slack:.5g} + {tight:.5g}): the tension set, over that needed",
        ),
        PLAIN,
    )
    if grip < 1:
        sizing.warn(f"the belt will slip: it needs a tension of {(slack + tight) / 2:.4g} N")
    return grip


def _size_friction(sizing: Sizing) -> float:
    if (given := sizing.given("friction")) is not None:
        return given
    belt = sizing.option("belt", BeltState.USED)
    rim = sizing.option(
        "rim_material", RimMaterial.WOOD if belt is BeltState.NEW else RimMaterial.IRON
    )
    if (belt, rim) not in belts.FRICTION:
        sizing.refuse(
            "rim_material",
            cause=f"the book has no figure for a {belt} belt on {rim}; give friction instead",
        )
    return sizing.record(
        "friction", Worked(belts.FRICTION[belt, rim], Origin.DERIVED, "", "Redtenbacher 1848, §80")
    )
