"""Sets Lewis's and Hertz's stresses against the material, for teeth that no standard covers."""

from collections.abc import Sequence

from redtenbacher_wb.rules import ONE, Figure, default
from redtenbacher_wb.rules.citation import derived
from redtenbacher_wb.rules.functions import sqrt
from redtenbacher_wb.rules.speeds import barths_factor
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.materials import figure_of, properties_of
from redtenbacher_wb.strength.limits import LEAST_BENDING, LEAST_PITTING, without_pitting_limit
from redtenbacher_wb.strength.plastic import LEAST_PLASTIC_BENDING
from redtenbacher_wb.strength.service import is_plastic, least_safety, service_factor, warn_of_guess
from redtenbacher_wb.strength.verdict import Margin


def estimated_margins(sizing: Sizing, members: Sequence[str]) -> list[Margin]:
    """From the estimates that are on the sheet."""
    raised, margins = service_factor(sizing), []
    if speed := sizing.find("rim_speed") or sizing.of(members[0]).find("rim_speed"):
        raised *= sizing.record("speed_factor", barths_factor(speed))
    pressure = sizing.find("contact_stress_estimate")
    least = (
        LEAST_PLASTIC_BENDING
        if any(is_plastic(sizing.of(name)) for name in members)
        else LEAST_BENDING
    )
    for member in map(sizing.of, members):
        warn_of_guess(member)
        if lewis := member.find("bending_stress_estimate"):
            notch = sizing.step("fillet_factor", default(1.5, "a usual root's notch"))
            stress = member.record("bending_stress", raised * notch * lewis)
            safety = member.record(
                "bending_safety", 2 * figure_of(member, "bending_limit") / stress
            )
            margins.append(Margin(safety, least_safety(sizing, "bending", least)))
        if pressure and not is_plastic(member):
            margins += _pitting(member, pressure * sqrt(raised))
    return margins


def _pitting(member: Sizing, stress: Figure) -> list[Margin]:
    if not properties_of(member).pitting_limit:
        return without_pitting_limit(member)
    safety = figure_of(member, "pitting_limit") / member.record("contact_stress", stress)
    least = least_safety(member, "pitting", LEAST_PITTING)
    return [Margin(member.record("pitting_safety", safety), least, 0.5)]


def mean_modulus(members: Sequence[Sizing]) -> Figure:
    """For Hertz's formula of one material."""
    first, second = (figure_of(each, "elastic_modulus") for each in members)
    if first == second:
        return first
    rule = derived(2 / (ONE / first + ONE / second), "of both flanks")
    return members[0].of("").step("mean_modulus", rule)
