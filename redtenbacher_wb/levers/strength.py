"""Rates a lever's pin and arms in its material, and takes their stress from that."""

from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import PI, Figure, derived, levers
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.concession import Found
from redtenbacher_wb.sizing.materials import figure_of, is_rated, material_of, properties_of
from redtenbacher_wb.strength.search import Trial
from redtenbacher_wb.strength.service import is_plastic
from redtenbacher_wb.strength.verdict import Margin, heed

#: Against yielding, for a load that comes and goes. The book's wrought iron has the first.
_USUAL_SAFETY, _LEAST_SAFETY = 4.0, 3.0


def lever_by_strength(probe: Sizing, trial: Trial) -> Found:
    probe.need("load", "is needed to size by strength")
    found: Found = {} if probe.asks("material") else {"material": (Material.STEEL, "assumed")}
    if probe.has("allowable_stress"):
        return found
    stress = properties_of(probe).yield_strength / _USUAL_SAFETY
    return {**found, "allowable_stress": (stress, "a quarter of the yield strength")}


def rate_lever(sizing: Sizing, arm: Figure, pin: str, *, is_shared: bool = False) -> None:
    """`pin` names the loaded pin's lines, and `arm` is from there to the pivot."""
    if not is_rated(sizing):
        return
    load, diameter = sizing.value("load"), sizing.value(f"{pin}_diameter")
    length = sizing.find(f"{pin}_length") or levers.pin_length(diameter)
    moment = (load / 2 if is_shared else load) * length / 2
    stresses = {"pin": derived(32 * moment / (PI * diameter**3), "with the load at its middle")}
    if (depth := sizing.find("arm_depth")) is not None:
        section = sizing.value("arm_thickness") * depth**2 / 6
    else:
        eye, hole = sizing.value("pivot_boss_diameter"), sizing.value("pivot_diameter")
        section = sizing.value("arm_thickness") * (eye**3 - hole**3) / (6 * eye)
    stresses["arm"] = derived(load * arm / section, "at the pivot")
    strength, margins = figure_of(sizing, "yield_strength"), []
    for name, stress in stresses.items():
        safety = strength / sizing.record(f"{name}_bending_stress", stress)
        margins.append(Margin(sizing.record(f"{name}_safety", safety), _LEAST_SAFETY))
    heed(sizing, margins)
    if is_plastic(sizing) or material_of(sizing) is Material.BEECH:
        sizing.warn(f"{material_of(sizing)} creeps and splits, which this leaves out: test a part")
    worst = min(margins, key=lambda each: each.share).safety
    sizing.record("largest_load", load * worst / _LEAST_SAFETY)
    sizing.note("governed_by", worst.name.removesuffix("_safety"), "the least safety")
