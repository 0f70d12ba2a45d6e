"""A lever cut from flat plate: holes, and no bosses."""

from collections.abc import Mapping
from functools import partial
from itertools import combinations

from redtenbacher_wb.brep.wall import hole, wall
from redtenbacher_wb.geometry.hull import hull_outline
from redtenbacher_wb.geometry.plate import Eye
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.kernel.primitives import capped
from redtenbacher_wb.levers.solid import Boss, Lever, LeverMakeup
from redtenbacher_wb.rules import Figure, default, levers
from redtenbacher_wb.rules.functions import maximum
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.making import least_wall, stock, warn_of_thin_wall
from redtenbacher_wb.sizing.materials import is_rated
from redtenbacher_wb.wheels.blank import Bore

#: By joint: where its hole is, the hole, and the circle round that but for a keyway.
Holes = Mapping[str, tuple[complex, Bore, Figure]]


def size_plate(sizing: Sizing, holes: Holes, rated: Figure, load_arm: Figure) -> Member:
    """`rated` is the pin that the load calls for."""
    usual = levers.arm_depth(rated, load_arm, default(4, "as plate is thin")) / 4
    thickness = sizing.choose("arm_thickness", stock(sizing, default(usual)))
    needed = sizing.step("required_arm_depth", levers.arm_depth_at(rated, load_arm, thickness))
    eyes = []
    for name, (center, bore, size) in holes.items():
        joint, rule = sizing.of(name), 2 * size
        if least := least_wall(sizing):
            rule = maximum(rule, size + 2 * least)
        rule = maximum(rule, size + needed) if name == "pivot" else rule
        diameter = joint.choose("boss_diameter", stock(sizing, default(rule)))
        if diameter < 2.1 * bore.reach:
            joint.refuse("boss_diameter", cause=f"the plate leaves no wall around {size:.4g} mm")
        warn_of_thin_wall(joint, "the wall round the hole", diameter / 2 - bore.reach)
        if (
            name == "pivot"
            and (diameter**3 - size**3) / diameter < 0.97 * needed**2
            and not is_rated(sizing)
        ):
            sizing.warn(f"the plate is weaker at the pivot than the rule's eye of {rule:.3g} mm")
        eyes.append(Eye(center, float(diameter / 2)))
    _require_apart(sizing, holes, eyes)
    fillet = min(eye.radius for eye in eyes)
    bosses = [
        Boss(eye.center, 2 * eye.radius, float(thickness), bore.diameter, keyed=bore)
        for eye, (_, bore, _) in zip(eyes, holes.values(), strict=True)
    ]
    return Member(
        partial(_build, holes, eyes, fillet, float(thickness)),
        outline_height=thickness / 2,
        makeup=LeverMakeup(Lever(bosses, [], float(thickness), 0.0), fillet),
    )


def _require_apart(sizing: Sizing, holes: Holes, eyes: list[Eye]) -> None:
    for (name, own), (other, mates) in combinations(zip(holes, eyes, strict=True), 2):
        apart, spread = (
            abs(own.center - mates.center),
            f"{other}_arm" if name == "pivot" else "angle",
        )
        if apart < 1.1 * (holes[name][1].reach + holes[other][1].reach):
            sizing.refuse(spread, "other_arm", cause=f"the {name} and {other} holes run together")
        if apart < 1.01 * abs(own.radius - mates.radius):
            cause = f"the {name} and {other} ends lie one within the other"
            sizing.refuse(f"{name}_boss_diameter", f"{other}_boss_diameter", spread, cause=cause)


def _build(holes: Holes, eyes: list[Eye], fillet: float, thickness: float, kernel: Kernel) -> Shape:
    edge = wall(hull_outline(eyes, fillet), 0.0, thickness)
    bores = [
        hole([each.moved(1, center) for each in bore.outline()], thickness, 0.0, 0.0)
        for center, bore, _ in holes.values()
    ]
    return capped(kernel, edge, 0.0, thickness, bores)
