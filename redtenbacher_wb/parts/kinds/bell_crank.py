"""A lever with two arms at any angle (Redtenbacher 1862, "Winkelhebel")."""

import cmath
import math
from dataclasses import dataclass, replace
from itertools import combinations

from redtenbacher_wb.geometry.plate import Bar
from redtenbacher_wb.parts.duty import PracticeInput, is_historic
from redtenbacher_wb.parts.lever.solid import Boss, Lever, Step
from redtenbacher_wb.parts.options import Pins, Pivot
from redtenbacher_wb.parts.parameters import Choice, Length, Number
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import levers
from redtenbacher_wb.rules.citation import Worked, default, derived, worked
from redtenbacher_wb.rules.standards import stock_diameter
from redtenbacher_wb.units import ANGLE, FORCE, PLAIN, STRESS

_PINNED = 'pins = "single" or "double"'
_OWN_AXLE = 'pivot = "axle"'
_JOINTS = ("pivot", "load", "other")


@dataclass(frozen=True, kw_only=True, repr=False)
class BellCrank(MachinePart, PracticeInput):
    """A forged lever with two tapered arms, bosses and pins, from its load.

    The pivot is the Z axis and the loaded arm lies along +X. Each force acts square to its arm.
    """

    kind = "bell-crank"
    example = {"load": 1000, "load_arm": 150, "other_arm": 100}

    load: Number = Number(FORCE, 0.01, 1e8, "Duty", "Force at the end of the load arm")
    allowable_stress: Number = Number(
        STRESS,
        0.1,
        2000,
        "Duty",
        "Bending stress in pins and arms; the book's wrought iron has 52 MPa",
        applies="a given load",
    )
    load_arm: Length = Length("Size", "From the pivot to the load's pin")
    other_arm: Length = Length("Size", "From the pivot to the other pin")
    angle: Number = Number(ANGLE, 0, 180, "Size", "Between the arms: 0 is one-armed, 180 straight")
    pins: Choice[Pins] = Choice(Pins, "Joints", "A pin on one side, one on each, or a plain hole")
    pivot: Choice[Pivot] = Choice(
        Pivot, "Joints", "A hole for a fixed pin, or the lever's own axle"
    )
    load_pin_diameter: Length = Length(
        "Joints", "The load's pin or hole; it can stand for the load"
    )
    other_pin_diameter: Length = Length("Joints", "The other pin or hole")
    pivot_diameter: Length = Length("Joints", "The pivot's hole, or each journal of the axle")
    load_pin_length: Length = Length("Joints", "How far the load's pin stands out", applies=_PINNED)
    other_pin_length: Length = Length("Joints", "How far the other pin stands out", applies=_PINNED)
    journal_length: Length = Length("Joints", "Each journal of the axle", applies=_OWN_AXLE)
    axle_length: Length = Length("Joints", "Between the journals", applies=_OWN_AXLE)
    axle_diameter: Length = Length("Joints", "Between the journals", applies=_OWN_AXLE)
    depth_ratio: Number = Number(
        PLAIN, 0.5, 10, "Arms", "Depth over thickness at the pivot: 2 to 3"
    )
    arm_depth: Length = Length("Arms", "Both arms in the lever's plane, at the pivot")
    arm_thickness: Length = Length("Arms", "Both arms along the pivot", instead_of="depth_ratio")
    arm_taper: Number = Number(PLAIN, 0.2, 1, "Arms", "Depth at the pins over depth at the pivot")
    fillet_radius: Length = Length("Arms", "At the bosses' feet; the outline has four times this")
    pivot_boss_diameter: Length = Length("Bosses", "Around the pivot")
    pivot_boss_length: Length = Length("Bosses", "Along the pivot")
    load_boss_diameter: Length = Length("Bosses", "Around the load's pin")
    load_boss_length: Length = Length("Bosses", "Along the load's pin")
    other_boss_diameter: Length = Length("Bosses", "Around the other pin")
    other_boss_length: Length = Length("Bosses", "Along the other pin")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        load_arm = sizing.need("load_arm")
        other_arm = sizing.choose("other_arm", default(load_arm, "as long as the load arm"))
        angle = sizing.choose("angle", default(90.0))
        pins, pivot = sizing.option("pins", Pins.SINGLE), sizing.option("pivot", Pivot.FIXED)
        rated, diameters = _size_pins(sizing, load_arm, other_arm, angle, pins, pivot)
        depth, thickness = _size_section(sizing, rated, load_arm)
        end_depth = depth * sizing.choose("arm_taper", default(0.5, "the least that is no weaker"))
        fillet = sizing.choose(
            "fillet_radius", default(thickness / 8, "an eighth of the thickness")
        )

        centers = 0j, complex(load_arm), cmath.rect(other_arm, math.radians(angle))
        depths = depth, end_depth, end_depth
        lever = Lever(
            [], [Bar(0j, end, depth, end_depth) for end in centers[1:]], thickness, fillet
        )
        joints = list(zip(_JOINTS, centers, diameters, depths, strict=True))
        for girth in (2.0, 1.5):
            lever = replace(
                lever, bosses=[_size_boss(sizing, lever, *each, girth) for each in joints]
            )
            if not (clash := _clash(lever)):
                break
        else:
            suspects = [f"{name}_boss_diameter" for name in clash]
            suspects += [
                "angle" if "pivot" not in clash else f"{clash[1]}_arm",
                "other_arm",
                "load",
            ]
            sizing.refuse(*suspects, cause=f"the {clash[0]} and {clash[1]} bosses overlap")

        pivot_boss, *end_bosses = lever.bosses
        bosses = [pivot_boss if pivot is Pivot.FIXED else _with_axle(sizing, pivot_boss)]
        for name, boss in zip(_JOINTS[1:], end_bosses, strict=True):
            bosses.append(boss if pins is Pins.HOLES else _with_pins(sizing.of(name), boss, pins))
        return {"lever": Member(replace(lever, bosses=bosses).build)}


def _size_pins(
    sizing: Sizing, load_arm: float, other_arm: float, angle: float, pins: Pins, pivot: Pivot
) -> tuple[float, tuple[float, float, float]]:
    """The single load pin that rates the lever; then the pivot and the two pins as made."""
    arm_ratio, doubled = load_arm / other_arm, pins is Pins.DOUBLE
    load, given = sizing.given("load"), sizing.given("load_pin_diameter")
    required = None
    if load is not None:
        book = derived(levers.BOOK_STRESS, "implied by the book's pin rule")
        required = worked(levers.pin_diameter, load, sizing.choose("allowable_stress", book))
        sizing.record(
            "other_load", derived(load * arm_ratio, f"{load:.5g} × {arm_ratio:.5g}"), FORCE
        )
        sizing.record("pivot_load", worked(levers.pivot_load, load, arm_ratio, angle), FORCE)
    if given is not None:
        rated = derived(given / levers.SHARED_PIN if doubled else given)
    elif required is not None:
        rated = required
    else:
        sizing.lack("load", "is needed, or else load_pin_diameter")

    load_pin = _size_pin(sizing, "load_pin_diameter", required or rated, shared=doubled)
    other = worked(levers.other_pin_diameter, rated.value, load_arm, other_arm)
    other_pin = _size_pin(sizing, "other_pin_diameter", other, shared=doubled)
    rule = worked(levers.pivot_diameter, rated.value, arm_ratio, angle)
    if rule.value < (floor := min(rated.value, other.value) / 2):
        rule = default(floor, "half the smaller pin, as the two forces nearly cancel")
    journal = _size_pin(sizing, "pivot_diameter", rule, shared=pivot is Pivot.AXLE)
    return rated.value, (journal, load_pin, other_pin)


def _size_pin(sizing: Sizing, name: str, rule: Worked, *, shared: bool) -> float:
    if shared:
        rule = replace(rule, value=levers.SHARED_PIN * rule.value, formula=f"√½ × {rule.formula}")
    least = rule.value
    if not is_historic(sizing):
        rule = default(stock_diameter(least), f"the next size of bar stock above {least:.4g}")
    diameter = sizing.choose(name, rule)
    if diameter < 0.99 * least:
        sizing.warn(f"{name} is {diameter:.4g} mm, below the rule's {least:.4g} mm")
    return diameter


def _size_section(sizing: Sizing, pin: float, load_arm: float) -> tuple[float, float]:
    if (thickness := sizing.given("arm_thickness")) is not None:
        # The rule fixes thickness × depth², whatever their ratio.
        ratio = math.sqrt((levers.arm_depth(pin, load_arm, 1) / thickness) ** 3)
        depth = sizing.choose("arm_depth", worked(levers.arm_depth, pin, load_arm, ratio))
        sizing.record("depth_ratio", derived(depth / thickness))
    else:
        ratio = sizing.choose("depth_ratio", default(2.5, "the book has 2 to 3"))
        depth = sizing.choose("arm_depth", worked(levers.arm_depth, pin, load_arm, ratio))
        thickness = sizing.record(
            "arm_thickness", derived(depth / ratio, f"{depth:.5g} / {ratio:g}")
        )
    if thickness * depth**2 < 0.97 * levers.arm_depth(pin, load_arm, 1) ** 3:
        sizing.warn("the arms are weaker than the rule asks")
    return depth, thickness


def _size_boss(
    sizing: Sizing, lever: Lever, name: str, center: complex, pin: float, depth: float, girth: float
) -> Boss:
    joint = sizing.of(name)
    rule = default(max(girth * pin, depth), f"{girth:g} × the pin, and at least the arm's depth")
    diameter = joint.choose("boss_diameter", rule)
    if diameter < 1.1 * pin:
        joint.refuse("boss_diameter", cause=f"the boss leaves no wall around {pin:.4g} mm")
    if diameter + 2 * lever.fillet < depth:
        joint.refuse("boss_diameter", cause=f"the boss is narrower than its arm's {depth:.4g} mm")
    shortest = lever.thickness + 2.2 * lever.fillet
    usual = max(levers.pin_length(pin), lever.thickness + 4 * lever.fillet)
    length = joint.choose("boss_length", default(usual, "1.5 × the pin, and proud of the arm"))
    if length < shortest:
        cause = f"the boss must be {shortest:.4g} mm long to stand proud of arm and fillets"
        joint.refuse("boss_length", "fillet_radius", cause=cause)
    return Boss(center, diameter, length, hole=pin)


def _clash(lever: Lever) -> tuple[str, ...]:
    for (name, boss), (other_name, other) in combinations(
        zip(_JOINTS, lever.bosses, strict=True), 2
    ):
        if abs(boss.center - other.center) < lever.eye(boss).radius + lever.eye(other).radius:
            return name, other_name
    return ()


def _with_pins(sizing: Sizing, boss: Boss, pins: Pins) -> Boss:
    pin: list[Step] = [
        (boss.hole, sizing.choose("pin_length", worked(levers.pin_length, boss.hole)))
    ]
    return replace(boss, hole=0.0, above=pin, below=pin if pins is Pins.DOUBLE else ())


def _with_axle(sizing: Sizing, boss: Boss) -> Boss:
    journal = boss.hole
    span = sizing.choose("axle_length", default(2 * boss.length, "twice the boss"))
    if span < 1.01 * boss.length:
        sizing.refuse(
            "axle_length", cause=f"the axle is no longer than its boss, {boss.length:.4g} mm"
        )
    rule = worked(levers.axle_diameter, journal, span)
    if rule.value > 0.95 * boss.diameter:
        rule = default(0.95 * boss.diameter, "all that the boss has room for")
        if not sizing.has("axle_diameter"):
            sizing.warn("the axle is thinner than the rule asks, as the pivot's boss is too small")
    diameter = sizing.choose("axle_diameter", rule)
    if not 1.01 * journal < diameter < 0.99 * boss.diameter:
        cause = f"the axle must be between its journals' {journal:.4g} and its boss's {boss.diameter:.4g} mm"
        sizing.refuse("axle_diameter", "pivot_boss_diameter", cause=cause)
    length = sizing.choose("journal_length", worked(levers.pin_length, journal))
    steps = [(diameter, (span - boss.length) / 2), (journal, length)]
    return replace(boss, hole=0.0, above=steps, below=steps)
