"""Finds the teeth of a gear that is to be replaced, from its tips or from a span."""

import math
from dataclasses import replace

from redtenbacher_wb.gears.options import ToothForm
from redtenbacher_wb.gears.pitch import STUB_ADDENDUM, given_module, record_module
from redtenbacher_wb.gears.teeth import Helix, ToothSize
from redtenbacher_wb.rules import ZERO, Figure, default, derived, involute, shop, solved, standards
from redtenbacher_wb.rules.functions import cos, sin
from redtenbacher_wb.rules.teeth import per_inch
from redtenbacher_wb.sizing import Sizing

#: A caliper errs by this many mm either way, and wear takes up to this many modules.
_CALIPER, _WEAR = 0.05, 0.1


def measured_module(member: Sizing, helix: Helix, sense: int = 1) -> Figure | None:
    """None unless a size was measured. `sense` is −1 for a ring."""
    name = next((each for each in ("span", "tip_diameter") if member.has(each)), None)
    if name is None or member.peek("tooth_form") not in (None, ToothForm.INVOLUTE):
        return None
    size, count = member.need(name), member.need("teeth", f"is needed to go with the {name}")
    shift = member.given("profile_shift") or ZERO
    scaled = size
    if name == "span":
        per_module = _unit_span(member, helix, shift)
    elif not member.has("addendum_factor") and (depth := member.given("depth_pitch")):
        scaled, per_module = size - 2 * sense * per_inch(depth), count * helix.stretch + 2 * shift
    else:
        usual = STUB_ADDENDUM if member.peek("stub") else standards.ADDENDUM
        addendum = member.given("addendum_factor") or usual
        per_module = count * helix.stretch + 2 * (sense * addendum + shift)
    if per_module < 1:
        member.refuse("teeth", "profile_shift", cause="so few teeth leave no tips to measure")
    exact = member.record("measured_module", scaled / per_module)
    # With an odd count, no tip stands opposite another.
    across = size * (1 - math.cos(math.pi / 2 / count)) if count % 2 and name != "span" else 0.0
    short = _CALIPER + _WEAR * exact + across
    return record_module(member, _standard(member, size, exact, per_module, sense, short))


def pair_module(sizing: Sizing, helix: Helix, sense: int) -> Figure | None:
    """The wheel's tips tell it more closely than the pinion's."""
    return (
        given_module(sizing, helix.cosine)
        or measured_module(sizing.of("wheel"), helix, sense)
        or measured_module(sizing.of("pinion"), helix)
    )


def fit_span(sizing: Sizing, size: ToothSize) -> tuple[ToothSize, Figure]:
    """The backlash and the shift that give the span: backlash for what wear explains, or else shift."""
    span, shift = sizing.need("span"), sizing.given("profile_shift")
    angle = sizing.choose("pressure_angle", standards.PRESSURE_ANGLE)
    lacking = size.module * _unit_span(sizing, size.helix, shift or ZERO) - span
    is_worn = -1e-9 <= lacking <= _CALIPER + _WEAR * size.module
    if not sizing.has("backlash") and (is_worn or (shift is not None and lacking > 0)):
        play = 2 * lacking / cos(angle) if lacking > 1e-9 else default(0, "as the span has none")
        backlash = sizing.record("backlash", play, "if its mate is as thin")
        return replace(size, backlash=backlash), sizing.choose("profile_shift", default(0))
    excess = size.backlash / 2 * cos(angle) - lacking
    if shift is not None and abs(excess) > 1e-4:
        cause = f"contradicts the shift and the backlash, which give {span - excess:.6g} mm"
        sizing.refuse("span", "profile_shift", cause=cause, hint=span - excess)
    rule = derived(excess / (2 * size.module * sin(angle)), "to give the span")
    if not -1 <= rule <= 2:
        cause = f"it would take a profile shift of {rule:.3g}"
        sizing.refuse("span", "span_teeth", cause=cause, hint=span - excess)
    return size, sizing.choose("profile_shift", rule)


def _unit_span(sizing: Sizing, helix: Helix, shift: Figure) -> Figure:
    spanned = sizing.need("span_teeth", "is needed: over how many teeth was the span measured?")
    normal = sizing.choose("pressure_angle", standards.PRESSURE_ANGLE)
    angle = involute.transverse_angle(normal, helix.cosine)
    return shop.unit_span(sizing.value("teeth"), spanned, shift, normal, angle)


def _standard(
    member: Sizing, size: float, exact: Figure, per_module: float, sense: int, short: float
) -> Figure:
    """The standard module that the measurement may stand for, or else the exact one."""
    module = min(standards.STOCK_MODULES, key=lambda each: abs(each - exact))
    module = member.record("nearest_module", solved(module, "of those that are stocked", "ISO 54"))
    pitch = min(standards.STOCK_PITCHES, key=lambda each: abs(per_inch(Figure(each)) - exact))
    pitch = member.record("nearest_diametral_pitch", solved(pitch, "of those that are stocked"))
    named = {f"module {module:g}": derived(module), f"{pitch:g} DP": per_inch(pitch)}
    misses = {name: float((each - exact) * per_module) for name, each in named.items()}
    fitting = [name for name, miss in misses.items() if -_CALIPER <= sense * miss <= short]
    fitting.sort(key=lambda name: abs(misses[name]))
    sizes = [f"{name} would measure {size + misses[name]:.4g} mm" for name in fitting or named]
    if not fitting:
        member.warn(
            f"no standard size fits, so the module is {exact:.4g} as measured: {' and '.join(sizes)}. "
            "If its teeth are shifted, give the module too"
        )
    elif len(fitting) > 1 and abs(misses[fitting[0]]) > 1e-6:
        member.warn(f"{fitting[0]} is taken, but {fitting[1]} fits too: {' and '.join(sizes)}")
    return named[fitting[0]] if fitting else exact
