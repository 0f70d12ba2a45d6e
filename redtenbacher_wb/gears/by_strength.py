"""The pairs and planetary sets among which sizing by strength chooses."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from redtenbacher_wb.gears import pitch
from redtenbacher_wb.gears.inputs import MOST_TEETH
from redtenbacher_wb.gears.measured import pair_module
from redtenbacher_wb.gears.pair_layout import PAIR, given_counts, ratio_tolerance
from redtenbacher_wb.gears.planetary_counts import size_counts, with_ring_held
from redtenbacher_wb.gears.teeth import size_helix
from redtenbacher_wb.rating.shifts import balanced_shift
from redtenbacher_wb.rules import Figure, planetary, standards
from redtenbacher_wb.rules.making import shop_size
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.concession import Found
from redtenbacher_wb.sizing.duty import size_duty, size_shaft
from redtenbacher_wb.sizing.shaft_end import given_bore
from redtenbacher_wb.strength.search import (
    Candidate,
    Trial,
    assumptions,
    least_that_holds,
)

FEWEST, MOST = 17, 40
#: What a set's size counts for, if its counts share a factor.
COMMON_FACTOR = 1.08
#: Of the pinion's diameter; and in modules.
_WIDEST, _MOST_MODULES, _LEAST_MODULES = 0.9, 16, 6
#: Finer teeth are outside ISO 1328.
_FINEST = 0.5


def modules(given: Figure | None) -> list[float]:
    return [float(given)] if given else [m for m in standards.PREFERRED_MODULES if m >= _FINEST]


def own_module(probe: Sizing, module: float) -> dict[str, Any]:
    return {} if probe.find("module") else {"module": module}


def hole_radius(probe: Sizing, assumed: Found, member: str, ratio: float = 1.0) -> float:
    """What a member's bore and keyway reach. Its torque is `ratio` times the driver's."""
    probe = replace(probe, inputs={**probe.inputs, **{k: v[0] for k, v in assumed.items()}})
    duty = size_duty(probe)
    shaft = size_shaft(probe.of(member), duty and duty.geared(Figure(ratio)))
    assert shaft
    bore = given_bore(probe.of(member))
    bore = shaft.diameter if bore is None else bore
    key = standards.parallel_key(bore)
    return float(bore) / 2 + (key.hub_depth if key else 0.0)


def pinion_hole_radius(probe: Sizing, assumed: Found) -> float:
    _, step, wheel_drives = given_counts(probe)
    return hole_radius(probe, assumed, "pinion", 1 / float(step) if wheel_drives else 1.0)


def _tolerance(probe: Sizing, ratio: float) -> float:
    """A whole ratio may be meant to keep two shafts in step."""
    is_whole = math.isclose(ratio, round(ratio)) and not probe.has("ratio_tolerance")
    return 0.0 if is_whole else ratio_tolerance(probe)


def pair_counts(probe: Sizing, fewest: int, most: int) -> Iterator[tuple[int, int]]:
    """Those that keep the ratio; for each pinion, one with no common factor if there is one."""
    counts, step, _ = given_counts(probe)
    if counts:
        yield int(counts[0]), int(counts[1])
        return
    tolerance, pairs = _tolerance(probe, step), []
    for pinion in range(fewest, most + 1):
        exact = pinion * float(step)
        wheels = sorted(range(int(exact) - 1, int(exact) + 3), key=lambda each: abs(each - exact))
        pairs += [(abs(each / exact - 1), pinion, each) for each in wheels if each <= MOST_TEETH]
    # Where nothing is within it, the nearest there is.
    tolerance = max(tolerance, min((each[0] for each in pairs), default=0.0)) + 1e-9
    for pinion in range(fewest, most + 1):
        near = [(own, wheel) for error, own, wheel in pairs if own == pinion and error <= tolerance]
        yield from sorted(near, key=lambda each: math.gcd(*each) > 1)[:1]


def pair_by_strength(probe: Sizing, trial: Trial) -> Found:
    is_internal = probe.asks("internal")
    assumed = assumptions(probe, PAIR[:1] if is_internal else PAIR)
    hole = pinion_hole_radius(probe, assumed)
    return least_that_holds(probe, _pairs(probe, hole, -1 if is_internal else 1), assumed, trial)


def _pairs(probe: Sizing, hole: float, sense: int) -> Iterator[Candidate]:
    helix, distance = size_helix(probe), probe.peek("center_distance")
    stretch, can_shift = float(helix.stretch), probe.peek("tooth_form") in (None, "involute")
    sizes = modules(pair_module(probe, helix, sense))
    is_bound = bool(distance) or len(sizes) == 1
    # Measured tips belong to the shifts that were given, or to none.
    is_free = not probe.has(
        *(f"{member}_{name}" for member in PAIR for name in ("profile_shift", "tip_diameter"))
    )
    for pinion, wheel in pair_counts(probe, *((13, 100) if is_bound else (FEWEST, MOST))):
        for module in sizes:
            radii = module * stretch * (wheel + sense * pinion) / 2
            misfit = (distance - radii) / module if distance else 0.0
            if not (-0.5 <= misfit <= 2 if can_shift else abs(misfit) < 1e-6):
                continue
            inputs = {"pinion_teeth": pinion, "wheel_teeth": wheel, **own_module(probe, module)}
            if can_shift and is_free:
                inputs |= _shifts(probe, pinion * stretch**3, wheel * stretch**3, sense, misfit)
            size = (distance or radii) * (COMMON_FACTOR if math.gcd(pinion, wheel) > 1 else 1)
            size *= 1 if -0.25 <= misfit <= 1 else COMMON_FACTOR**2
            size *= 1 + 0.002 * max(FEWEST - pinion, 0) - 1e-6 * min(pinion, MOST)
            yield _candidate(probe, inputs, size, module, module * pinion * stretch, hole)


def _candidate(
    probe: Sizing, inputs: dict[str, Any], size: float, module: float, diameter: float, hole: float
) -> Candidate:
    halves = 1.5 if probe.asks("herringbone") else 1
    width = float(shop_size(Figure(halves * min(_WIDEST * diameter, _MOST_MODULES * module))))
    width = probe.peek("face_width") or width
    # One whose rim would be thin over its key is tried last.
    room = 1.0 if diameter / 2 - hole >= 3.3 * module or not hole else 1e-3
    capacities = {"flank": diameter**2, "root": module * diameter, "heat": diameter * module**0.5}
    capacities = {law: room * width * each for law, each in capacities.items()}
    return Candidate(inputs | {"face_width": width}, size, capacities, _LEAST_MODULES * module)


def _shifts(
    probe: Sizing, pinion: float, wheel: float, sense: int, misfit: float
) -> dict[str, Any]:
    """For equal sliding at both roots, and against undercut. The counts are virtual."""
    angle = math.radians(probe.peek("pressure_angle") or 20)
    uncut = [_uncut(probe, count) for count in (pinion, wheel)]
    own = max(balanced_shift(pinion, wheel, misfit, angle) if sense > 0 else 0.3, uncut[0])
    if probe.has("center_distance"):
        return {"pinion_profile_shift": own}
    mates = max(0.0 - own, uncut[1]) if sense > 0 else own
    return {"pinion_profile_shift": own, "wheel_profile_shift": mates}


def _uncut(probe: Sizing, count: float) -> float:
    """The least shift at which so many virtual teeth are not undercut."""
    slope = math.sin(math.radians(probe.peek("pressure_angle") or 20)) ** 2 / 2
    return math.ceil(100 * (1 - count * slope)) / 100


def planetary_by_strength(probe: Sizing, trial: Trial) -> Found:
    if (probe.peek("stage_count") or 1) > 1:
        return {}  # each stage does its own search
    assumed = assumptions(probe, ("sun",))
    if "material" not in assumed and not probe.asks("material"):
        assumed = {**assumed, "material": ("steel", "assumed")}
    hole, helix = hole_radius(probe, assumed, "sun"), size_helix(probe)
    stretch, candidates = float(helix.stretch), []
    sizes = modules(pitch.given_module(probe, helix.cosine))
    for sun, planet, ring in _planetary_counts(probe):
        inputs: dict[str, Any] = {"sun_teeth": sun, "planet_teeth": planet, "ring_teeth": ring}
        if not probe.has("sun_profile_shift", "planet_profile_shift"):
            for name, count in (("sun", sun), ("planet", planet)):
                usual = 0.25 if count < 2 * FEWEST else 0.0
                inputs[f"{name}_profile_shift"] = max(usual, _uncut(probe, count * stretch**3))
        for module in sizes:
            size = module * ring * (COMMON_FACTOR if math.gcd(sun, planet) > 1 else 1)
            own = inputs | own_module(probe, module)
            each = _candidate(probe, own, size, module, module * sun * stretch, hole)
            share = planet / (sun + planet)
            laws = {**each.capacities, "flank": each.capacities["flank"] * share}
            candidates.append(replace(each, capacities=laws))
    return least_that_holds(probe, candidates, assumed, trial)


def _planetary_counts(probe: Sizing) -> Iterator[tuple[int, int, int]]:
    planets, ratio = probe.peek("planet_count") or 3, probe.peek("ratio")
    ratio, found = ratio and float(with_ring_held(Figure(ratio), probe.peek("held"))), []
    if not probe.has("sun_teeth", "planet_teeth", "ring_teeth") and ratio:
        for sun in range(FEWEST, 120):
            planet = round(sun * (ratio - 2) / 2)
            ring = sun + 2 * planet
            is_near = abs((1 + ring / sun) / ratio - 1) <= _tolerance(probe, ratio) + 1e-9
            is_apart = (sun + planet) * math.sin(math.pi / max(planets, 2)) > planet + 3
            if (
                is_near
                and is_apart
                and planet >= FEWEST
                and planetary.assembles(sun, ring, planets)
            ):
                found.append((sun, planet, ring))
    if found:
        yield from found[:12]
    else:
        first, second, third = map(int, size_counts(probe, planets))
        yield first, second, third
