"""A lever with two arms at any angle (Redtenbacher 1862, "Winkelhebel")."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from redtenbacher_wb.geometry.plate import Bar
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.levers import joints
from redtenbacher_wb.levers.fork import Fork
from redtenbacher_wb.levers.options import LeverStyle, PinStyle, PivotStyle
from redtenbacher_wb.levers.plate import size_plate
from redtenbacher_wb.levers.solid import Boss, Lever, LeverMakeup
from redtenbacher_wb.levers.strength import lever_by_strength, rate_lever
from redtenbacher_wb.rules import ZERO, Figure, Subject, default, levers
from redtenbacher_wb.rules.functions import minimum, sqrt
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput
from redtenbacher_wb.sizing.making import stock, widened
from redtenbacher_wb.sizing.materials import SizeByInput, YieldInput
from redtenbacher_wb.sizing.options import BoreForm
from redtenbacher_wb.sizing.parameters import Choice, Length, Number
from redtenbacher_wb.sizing.shaft_end import POLYGONS, bore_form
from redtenbacher_wb.units import ANGLE
from redtenbacher_wb.wheels.blank import Bore
from redtenbacher_wb.wheels.bore import size_bore
from redtenbacher_wb.wheels.inputs import HubInputs
from redtenbacher_wb.wheels.keyway import wall_for_key

_PINNED = 'pins = "single" or "double"'
_OWN_AXLE = 'pivot = "axle"'
_KEYED = 'pivot = "keyed"'
_JOINTS = ("pivot", "load", "other")


@dataclass(frozen=True, kw_only=True, repr=False)
class BellCrank(MachinePart, YieldInput, SizeByInput, PracticeInput):
    """A lever with two arms, from its load: forged with bosses and pins, or cut from plate.

    The pivot is the Z axis and the loaded arm lies along +X. Each force acts square to its arm.
    """

    kind = "bell-crank"
    example = {"load": 1000, "load_arm": 150, "other_arm": 100}
    example_extras = {"process": "machined"}
    leading = ("angle", "style", "pins", "pivot")
    headline = ("load_pin_diameter", "pivot_diameter", "arm_depth", "arm_thickness")
    place = Family.LEVERS, 1
    subjects = (Subject.LEVERS,)

    load: Number = joints.LOAD.again("Force at the end of the load arm")
    allowable_stress: Number = joints.ALLOWABLE_STRESS.again()
    load_arm: Length = Length("Size", "From the pivot to the load's pin")
    other_arm: Length = Length("Size", "From the pivot to the other pin; 0 for none", or_zero=True)
    style: Choice[LeverStyle] = Choice(LeverStyle, "Size", "With bosses, or flat with plain holes")
    angle: Number = Number(ANGLE, 0, 180, "Size", "Between the arms: 0 is one-armed, 180 straight")
    pins: Choice[PinStyle] = Choice(
        PinStyle, "Joints", "A pin on one side or on each, a plain hole, or a fork"
    )
    pivot: Choice[PivotStyle] = Choice(
        PivotStyle, "Joints", "A hole for a fixed pin, the lever's own axle, or a keyed hub"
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
    bore_form: Choice[BoreForm] = Choice(BoreForm, "Joints", "Of the pivot's hole; a flat is on +X")
    across_flats: Length = Length(
        "Joints", HubInputs.across_flats.help, applies="a pivot hole that is not round"
    )
    key_width: Length = Length("Joints", "Width of key and keyway", applies=_KEYED)
    keyway_depth: Length = Length(
        "Joints", "From the bore's circle to the keyway's roof", applies=_KEYED
    )
    depth_ratio: Number = joints.DEPTH_RATIO.again()
    arm_depth: Length = joints.ARM_DEPTH.again()
    arm_thickness: Length = joints.ARM_THICKNESS.again()
    arm_taper: Number = joints.ARM_TAPER.again()
    fillet_radius: Length = Length("Arms", "At the bosses' feet; the outline has four times this")
    pivot_boss_diameter: Length = Length("Bosses", "Around the pivot")
    pivot_boss_length: Length = Length("Bosses", "Along the pivot")
    load_boss_diameter: Length = Length("Bosses", "Around the load's pin; with forks, the mate's")
    load_boss_length: Length = Length("Bosses", "Along the load's pin; with forks, the mate's")
    other_boss_diameter: Length = Length("Bosses", "Around the other pin; with forks, the mate's")
    other_boss_length: Length = Length("Bosses", "Along the other pin; with forks, the mate's")

    _by_strength = staticmethod(lever_by_strength)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        load_arm = sizing.need("load_arm")
        centers, other_arm, angle = _size_arms(sizing, load_arm)
        is_plate = sizing.option("style", LeverStyle.FORGED) is LeverStyle.PLATE
        pins = sizing.option("pins", PinStyle.HOLES if is_plate else PinStyle.SINGLE)
        pivot = sizing.option("pivot", PivotStyle.FIXED)
        if is_plate and (pins is not PinStyle.HOLES or pivot is PivotStyle.AXLE):
            at_fault = "pivot" if pins is PinStyle.HOLES else "pins"
            sizing.refuse(at_fault, "style", cause="a plate has nothing but holes")
        rated, diameters = _size_pins(sizing, load_arm, other_arm, angle, pins, pivot)
        if is_plate:
            holes = {"pivot": (0j, *_size_pivot(sizing, diameters[0], math.inf, pivot))}
            for name, center, pin in list(zip(_JOINTS, centers, diameters, strict=False))[1:]:
                size = widened(sizing, f"{name}_pin_diameter", pin)
                holes[name] = center, Bore(float(size)), size
            lever = size_plate(sizing, holes, rated, load_arm)
        else:
            section = joints.size_section(sizing, rated, load_arm)
            lever = _forged(sizing, _size_lever(sizing, section, centers, diameters), pins, pivot)
        rate_lever(
            sizing, load_arm, "load_pin", is_shared=pins in (PinStyle.DOUBLE, PinStyle.FORKS)
        )
        return {"lever": lever}


def _size_arms(sizing: Sizing, load_arm: Figure) -> tuple[list[complex], Figure, Figure]:
    """Where the joints are; the other arm, which may be 0; and the angle to it."""
    usual = (
        default(load_arm / 2, "as both lie on one arm")
        if sizing.peek("angle") == 0
        else default(load_arm)
    )
    if not (other_arm := sizing.choose("other_arm", usual)):
        return [0j, complex(load_arm)], ZERO, ZERO
    angle = sizing.choose("angle", default(90))
    return [0j, complex(load_arm), cmath.rect(other_arm, math.radians(angle))], other_arm, angle


def _forged(sizing: Sizing, lever: Lever, pins: PinStyle, pivot: PivotStyle) -> Member:
    hub, *ends = lever.bosses
    hub = _with_axle(sizing, hub) if pivot is PivotStyle.AXLE else _with_bore(sizing, hub, pivot)
    named, forks = list(zip(map(sizing.of, _JOINTS[1:]), ends, strict=False)), []
    if pins is PinStyle.FORKS:
        forks = [_size_fork(joint, lever, boss) for joint, boss in named]
        ends = [replace(boss, hole=0.0) for boss in ends]
    elif pins is PinStyle.HOLES:
        ends = [_with_hole(joint, boss) for joint, boss in named]
    else:
        ends = [_with_pins(joint, boss, pins) for joint, boss in named]
    lever = replace(lever, bosses=[hub, *ends])
    makeup = LeverMakeup(lever, lever.notch, forks)
    return Member(partial(_build, lever, forks), outline_height=lever.thickness / 2, makeup=makeup)


def _size_pins(
    sizing: Sizing,
    load_arm: Figure,
    other_arm: Figure,
    angle: Figure,
    pins: PinStyle,
    pivot: PivotStyle,
) -> tuple[Figure, list[Figure]]:
    """The single load pin that rates the lever; then the pivot and the pins as made."""
    doubled = pins in (PinStyle.DOUBLE, PinStyle.FORKS)
    load, given, required = sizing.given("load"), sizing.given("load_pin_diameter"), None
    if load is not None:
        required = joints.size_single_pin(sizing, load)
    if load is not None and other_arm:
        sizing.record("other_load", load * (load_arm / other_arm))
        sizing.record("pivot_load", levers.pivot_load(load, load_arm / other_arm, angle))
    single = given and (
        sizing.step("single_load_pin_diameter", given * sqrt(2)) if doubled else given
    )
    if (rated := single or required) is None:
        sizing.lack("load", "is needed, or else load_pin_diameter")
    # A plate's holes are often given for what it must fit, and not for a load.
    size_pin = partial(
        joints.size_pin, sizing, binding=bool(load) or sizing.peek("style") != "plate"
    )
    made, rule = [size_pin("load_pin_diameter", required or rated, shared=doubled)], rated
    if other_arm:
        other = levers.other_pin_diameter(rated, load_arm, other_arm)
        made.append(size_pin("other_pin_diameter", other, shared=doubled))
        least = default(minimum(rated, other) / 2, "as the two forces nearly cancel")
        rule = max(levers.pivot_diameter(rated, load_arm / other_arm, angle), least)
    if pivot is PivotStyle.KEYED or not other_arm:
        rule = max(rule, levers.keyed_pivot(rated, load_arm))
    if sizing.peek("bore_form") in POLYGONS and (across := sizing.given("across_flats")):
        return rated, [sizing.choose("pivot_diameter", across), *made]
    return rated, [size_pin("pivot_diameter", rule, shared=pivot is PivotStyle.AXLE), *made]


def _size_lever(
    sizing: Sizing, section: joints.Section, centers: Sequence[complex], pins: Sequence[Figure]
) -> Lever:
    """Two tapered arms and their three bosses, which are slimmer if the usual ones would overlap."""
    end_depth = joints.size_end_depth(sizing, section.depth)
    section = section._replace(fillet=sizing.choose("fillet_radius", section.fillet))
    end = section._replace(depth=end_depth)
    lever = section.lever(
        [Bar(0j, at, float(section.depth), float(end_depth)) for at in centers[1:]]
    )
    places = list(zip(map(sizing.of, _JOINTS), (section, end, end), centers, pins, strict=False))
    for girth in (2.0, 1.5):
        lever = replace(lever, bosses=[joints.size_boss(*place, girth) for place in places])
        if not (clash := [_JOINTS[index] for index in joints.overlapping(lever)]):
            break
    else:
        bosses = (f"{name}_boss_diameter" for name in clash)
        spread = f"{clash[1]}_arm" if "pivot" in clash else "angle"
        cause = f"the {clash[0]} and {clash[1]} bosses overlap"
        sizing.refuse(*bosses, spread, "other_arm", "load", cause=cause)
    return lever


def _size_fork(sizing: Sizing, lever: Lever, boss: Boss) -> Fork:
    """The boss's length becomes the gap between the cheeks."""
    cheek = default(
        levers.pin_length(sizing.value("pin_diameter")) / 2, "half the pin's bearing length"
    )
    cheek = sizing.record("cheek_thickness", cheek)
    gap = sizing.record(
        "fork_gap", default(1.02 * sizing.value("boss_length"), "for an eye as long as the boss")
    )
    eye = sizing.value("boss_diameter") + 2.5 * sizing.value("fillet_radius")
    diameter = sizing.record("fork_diameter", default(1.02 * eye, "round an eye with that boss"))
    length = sizing.record("fork_length", gap + 2 * cheek, "over the cheeks")
    fork = Fork(
        boss.center, float(diameter / 2), boss.hole, float(gap), float(length), lever.thickness / 2
    )
    for name in ("boss_diameter", "boss_length"):
        sizing.remark(name, "of the mating eye, which the fork takes")
    others = [other for other in lever.bosses if other is not boss]
    for other in others:
        nearest = min(abs(other.center - center) for center in (fork.center, fork.root.center))
        if nearest < fork.radius + 1.5 * lever.eye(other).radius:
            cause = "the fork has no room on its arm"
            sizing.refuse("other_arm", "load_arm", "angle", "pins", cause=cause)
    depth = lever.bars[0].start_depth
    if any(other.center and _passes(other.center, fork, depth) for other in others):
        sizing.refuse("angle", "pins", cause="the fork's slot would cut into the other arm")
    return fork


def _passes(end: complex, fork: Fork, depth: float) -> bool:
    """Whether the arm from the pivot to `end` comes near a fork."""
    nearest = end * min(max((fork.center / end).real, 0.0), 1.0)
    return abs(nearest - fork.center) < 1.6 * fork.radius + depth / 2


def _size_pivot(
    sizing: Sizing, diameter: Figure, room: float, pivot: PivotStyle
) -> tuple[Bore, Figure]:
    if pivot is PivotStyle.FIXED and bore_form(sizing) is BoreForm.ROUND:
        diameter = widened(sizing, "pivot_diameter", diameter)
        return Bore(float(diameter)), diameter
    return size_bore(
        sizing, diameter, wall_for_key(diameter), room, keyed=True, name="pivot_diameter"
    )


def _with_bore(sizing: Sizing, boss: Boss, pivot: PivotStyle) -> Boss:
    bore, _ = _size_pivot(sizing, sizing.value("pivot_diameter"), 0.49 * boss.diameter, pivot)
    if bore.reach > 0.49 * boss.diameter:
        cause = f"the {'keyway' if bore.key_width else 'hole'} breaks through the boss"
        sizing.refuse("keyway_depth", "pivot_boss_diameter", cause=cause)
    return replace(boss, hole=bore.diameter, keyed=bore)


def _with_hole(joint: Sizing, boss: Boss) -> Boss:
    size = widened(joint, "pin_diameter", joint.value("pin_diameter"))
    if size > 0.98 * boss.diameter:
        joint.refuse("boss_diameter", "bore_allowance", cause="the hole breaks through the boss")
    return replace(boss, hole=float(size))


def _build(lever: Lever, forks: list[Fork], kernel: Kernel) -> Shape:
    solid = lever.build(kernel)
    for fork in forks:
        solid = fork.formed_on(solid, kernel)
    return solid


def _with_pins(sizing: Sizing, boss: Boss, pins: PinStyle) -> Boss:
    length = sizing.choose(
        "pin_length", stock(sizing, levers.pin_length(sizing.value("pin_diameter")))
    )
    pin = [(boss.hole, float(length))]
    return replace(boss, hole=0.0, above=pin, below=pin if pins is PinStyle.DOUBLE else ())


def _with_axle(sizing: Sizing, boss: Boss) -> Boss:
    journal = sizing.value("pivot_diameter")
    span = sizing.choose("axle_length", default(2 * sizing.value("pivot_boss_length")))
    if span < 1.01 * boss.length:
        cause = f"the axle is no longer than its boss, {boss.length:.4g} mm"
        sizing.refuse("axle_length", cause=cause)
    rule = levers.axle_diameter(journal, span)
    most = default(0.95 * sizing.value("pivot_boss_diameter"), "all that the boss has room for")
    if rule > most and not sizing.has("axle_diameter"):
        sizing.warn("the axle is thinner than the rule asks, as the pivot's boss is too small")
    diameter = sizing.choose("axle_diameter", min(rule, most))
    if not 1.01 * journal < diameter < 0.99 * boss.diameter:
        cause = f"the axle must be between its journals' {journal:.4g} and its boss's {boss.diameter:.4g} mm"
        sizing.refuse("axle_diameter", "pivot_boss_diameter", cause=cause)
    length = sizing.choose("journal_length", stock(sizing, levers.pin_length(journal)))
    steps = [(float(diameter), float(span - boss.length) / 2), (boss.hole, float(length))]
    return replace(boss, hole=0.0, above=steps, below=steps)
