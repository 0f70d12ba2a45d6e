"""The bevel pairs and worm drives among which sizing by strength chooses."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from redtenbacher_wb.crossed_gears.worm_layout import size_counts, worm_module
from redtenbacher_wb.gears import by_strength, pitch
from redtenbacher_wb.gears.by_strength import (
    hole_radius,
    modules,
    own_module,
    pair_counts,
    pinion_hole_radius,
)
from redtenbacher_wb.gears.pair_layout import PAIR
from redtenbacher_wb.rating.materials import HARD_STEELS, MATERIALS, SOFT_STEELS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import Figure, skew
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.concession import Found
from redtenbacher_wb.strength.search import Candidate, Trial, assumptions, least_that_holds
from redtenbacher_wb.strength.worm import BEARING_SHARE

#: The worm's pitch diameter in modules, as DIN 3976 has them.
_QUOTIENTS = (8, 9, 10, 11.2, 12.5, 14, 17)


def bevels_by_strength(probe: Sizing, trial: Trial) -> Found:
    assumed = assumptions(probe, PAIR)
    hole = pinion_hole_radius(probe, assumed)
    return least_that_holds(probe, _bevels(probe, hole), assumed, trial)


def _bevels(probe: Sizing, hole: float) -> Iterator[Candidate]:
    shafts, sizes = (
        math.radians(probe.peek("shaft_angle") or 90),
        modules(pitch.given_module(probe)),
    )
    is_free = probe.peek("tooth_form") in (None, "involute") and probe.peek("depth") != "gleason"
    most = 80 if probe.has(*pitch.MODULE_INPUTS) else 32
    for pinion, wheel in pair_counts(probe, by_strength.FEWEST, most):
        cone = math.atan2(math.sin(shafts), wheel / pinion + math.cos(shafts))
        inputs: dict[str, Any] = {"pinion_teeth": pinion, "wheel_teeth": wheel}
        if is_free:
            # Gleason's split of the addenda, which balances sliding and relieves undercut.
            virtual = abs(math.tan(shafts - cone)) / math.tan(cone)
            inputs["pinion_profile_shift"] = round(0.4 * (1 - 1 / max(virtual, 1)), 2)
        for module in sizes:
            heel = module * pinion / 2 / math.sin(cone)
            widest = min(0.3 * heel, 10 * module)
            width = probe.peek("face_width") or (widest // 1 if widest > 6 else widest // 0.5 / 2)
            mean, toe = 1 - width / heel / 2, 1 - width / heel
            room = 1.0 if toe * module * (pinion / 2 - 3.6) >= hole and toe > 0.6 else 1e-3
            laws = {"flank": (mean * module * pinion) ** 2, "root": (mean * module) ** 2 * pinion}
            size = heel * (by_strength.COMMON_FACTOR if math.gcd(pinion, wheel) > 1 else 1)
            own = inputs | own_module(probe, module) | {"face_width": width}
            yield Candidate(own, size, {law: room * width * each for law, each in laws.items()})


def worms_by_strength(probe: Sizing, trial: Trial) -> Found:
    shared, materials = probe.peek("material"), {}
    is_steel = shared in MATERIALS and MATERIALS[shared].group in (*SOFT_STEELS, *HARD_STEELS)
    if not probe.asks("worm_material") and not is_steel:
        materials["worm_material"] = Material.CASE_HARDENED_STEEL
    if not probe.asks("wheel_material") and (is_steel or shared not in MATERIALS):
        materials["wheel_material"] = Material.BRONZE
    probe = replace(probe, inputs={**probe.inputs, **materials})
    assumed = {name: (value, "assumed") for name, value in materials.items()}
    assumed = {**assumed, **assumptions(probe, ("worm", "wheel"))}
    hole = hole_radius(probe, assumed, "worm")
    if not probe.has("worm_bore", "worm_motor_shaft"):
        hole = float(probe.value("worm_shaft_diameter")) / 2
    return least_that_holds(probe, _worms(probe, hole), assumed, trial)


def _worms(probe: Sizing, hole: float) -> Iterator[Candidate]:
    count, distance = int(size_counts(probe)[1]), probe.peek("center_distance")
    for module in modules(worm_module(probe)):
        given = probe.peek("worm_diameter") or (distance and 2 * distance - module * count)
        if tips := probe.peek("worm_tip_diameter"):
            given = tips - 2 * module
        for diameter in [given] if given else [round(each * module, 6) for each in _QUOTIENTS]:
            if diameter < 5 * module:
                continue
            apart, inputs = (diameter + module * count) / 2, own_module(probe, module)
            inputs |= {} if given else {"worm_diameter": diameter}
            width = probe.peek("face_width") or skew.worm_wheel_face(
                Figure(module), Figure(diameter)
            )
            width, wheel = min(width, BEARING_SHARE * diameter), module * count
            # A stouter worm slides more, and so loses more.
            laws = {"flank": wheel**1.8 * width, "root": module * wheel * width}
            laws["heat"] = apart**1.7 * (module / diameter) ** 0.7
            room = 1.0 if diameter / 2 - 1.4 * module > hole else 1e-3
            size = apart if not distance else abs(diameter / module - 10)
            laws = {law: room * each for law, each in laws.items()}
            yield Candidate(inputs, size, laws)
            widest = BEARING_SHARE * diameter // 1
            if distance and widest > width and not probe.has("face_width"):
                wider = {
                    law: each * (1 if law == "heat" else widest / width)
                    for law, each in laws.items()
                }
                yield Candidate(inputs | {"face_width": widest}, size + 10, wider)
