"""A belt's tensions, and the roller that may keep them up."""

import math

from redtenbacher_wb.geometry.vectors import unit
from redtenbacher_wb.parts.belting.layouts import size_guide_radius
from redtenbacher_wb.parts.belting.route import Belt, Route, with_roller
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
    sizing.record(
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
        derived(
            sag,
            "min(√({} × {} × (1.5 × {} − {}) / {}), {}), how far it presses the belt in",
            half,
            length,
            pull,
            tension,
            stiffness,
            sum(section.radii) / 2,
        ),
    )
    return with_roller(route, sag, size_guide_radius(sizing, section))


def record_forces(sizing: Sizing, route: Route, section: Belt, pull: float) -> float:
    """Returns the pull at which the belt would slip, over the pull that it carries."""
    wrapped = sum(wrap.length for wrap in route.wraps.values())
    length = sum(stretch.length for stretch in route.path)
    sizing.record(
        "belt_length",
        derived(
            length,
            "{} + {}, on the wheels and between them, along its center line",
            wrapped,
            length - wrapped,
        ),
    )
    wraps = [
        sizing.record(
            f"{name}_wrap_angle",
            derived(
                math.degrees(route.wraps[name].angle),
                "180° × {} / (π × {}), arc of contact over radius",
                route.wraps[name].length,
                route.wraps[name].wheel.radius,
            ),
            ANGLE,
        )
        for name in ("driver", "driven")
    ]
    ratio = sizing.record(
        "tension_ratio", worked(belts.tension_ratio, _size_friction(sizing), min(wraps)), PLAIN
    )
    slack = sizing.record("slack_tension", worked(belts.slack_tension, pull, ratio), FORCE)
    tight = sizing.record("tight_tension", derived(slack + pull, "{} + {}", slack, pull), FORCE)
    sizing.record(
        "belt_stress",
        derived(
            tight / (section.width * section.thickness),
            "{} / ({} × {}), on the tight side",
            tight,
            section.width,
            section.thickness,
        ),
        STRESS,
    )
    driver, others = route.wraps["driver"], list(route.wraps.values())[1:]
    cosine = unit(others[0].arrival - driver.departure) @ unit(
        others[-1].departure - driver.arrival
    )
    load = math.sqrt(slack**2 + tight**2 + 2 * slack * tight * cosine)
    formula = "√({0}² + {1}² + 2 × {0} × {1} × cos {2}°), on the driver at these least tensions"
    sizing.record(
        "shaft_load",
        derived(load, formula, slack, tight, math.degrees(math.acos(min(float(cosine), 1.0)))),
        FORCE,
    )
    setting = belts.SETTING * pull
    if "roller" not in route.wraps:
        usual = max(setting, 0.55 * (slack + tight))
        setting = sizing.choose(
            "initial_tension",
            default(usual, "max(1.5 × {}, 1.1 × ({} + {}) / 2)", pull, slack, tight),
        )
    grip = sizing.record(
        "grip",
        derived(
            2 * setting / (slack + tight),
            "2 × {} / ({} + {}): the tension set, over that needed",
            setting,
            slack,
            tight,
        ),
        PLAIN,
    )
    if grip < 1:
        sizing.warn(f"the belt will slip: it needs a tension of {(slack + tight) / 2:.4g} N")
        sizing.doubt("initial_tension", "friction", "center_distance")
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
        "friction",
        Worked(
            belts.FRICTION[belt, rim],
            Origin.DERIVED,
            f"{belts.FRICTION[belt, rim]}, which gives the book's table",
            "Redtenbacher 1848, §80",
        ),
    )
