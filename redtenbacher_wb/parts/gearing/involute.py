"""Sizes involute teeth, alone or as a pair with profile shift."""

import math
from dataclasses import dataclass

from redtenbacher_wb.geometry.involute import (
    InvoluteCut,
    InvoluteFlank,
    largest_cutter_radius,
    path_of_contact,
)
from redtenbacher_wb.parts.gearing.faults import refusing_faults, size_rounding
from redtenbacher_wb.parts.gearing.mesh import Mesh, Teeth
from redtenbacher_wb.parts.gearing.pitch import size_clearance
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import involute, standards
from redtenbacher_wb.rules.citation import default, derived, standard
from redtenbacher_wb.units import ANGLE

_RACK_STANDARD = "ISO 53"
#: Of a module: how closely a given center distance must agree with two given shifts.
_AGREEMENT = 1e-3
#: Where the shifts are left to us, the sums that we will use to reach a center distance.
_SHIFT_SUMS = (-1.0, 2.0)


@dataclass(frozen=True)
class BasicRack:
    """The cutter. Its angle is in radians and its heights in modules."""

    module: float
    pressure_angle: float
    addendum: float
    clearance: float
    root_radius: float
    tip_rounding: float


def size_rack(sizing: Sizing, module: float) -> BasicRack:
    angle = sizing.choose("pressure_angle", standard(standards.PRESSURE_ANGLE, _RACK_STANDARD))
    angle = math.radians(angle)
    addendum = sizing.choose("addendum_factor", standard(standards.ADDENDUM, _RACK_STANDARD))
    clearance = size_clearance(sizing)
    largest = largest_cutter_radius(angle, addendum + clearance)
    if largest < 0.01:
        cause = "the cutter comes to a point before it reaches the root"
        sizing.refuse("pressure_angle", "addendum_factor", "clearance_factor", cause=cause)
    fitting = min(clearance / (1 - math.sin(angle)), 0.98 * largest)
    rule = standard(standards.ROOT_RADIUS, _RACK_STANDARD)
    if round(fitting, 3) < standards.ROOT_RADIUS:
        rule = default(fitting, "the largest that the clearance and the cutter allow")
    root_radius = size_rounding(sizing, "root_radius_factor", rule)
    if root_radius > 0.999 * largest:
        cause = f"the cutter's tip has room for a radius of only {largest:.3f} module"
        sizing.refuse("root_radius_factor", cause=cause)
    tip_rounding = size_rounding(sizing, "tip_radius_factor", default(0.0))
    return BasicRack(module, angle, addendum, clearance, root_radius, tip_rounding)


def size_involute(
    sizing: Sizing,
    rack: BasicRack,
    count: int,
    shift: float,
    thinning: float,
    shortening: float = 0,
) -> tuple[Teeth, InvoluteFlank]:
    """`thinning` is this wheel's share of the backlash; `shortening` is in modules."""
    module, angle = rack.module, rack.pressure_angle
    cut = InvoluteCut(
        count=count,
        pitch_radius=module * count / 2,
        pressure_angle=angle,
        thickness=module * (math.pi / 2 + 2 * shift * math.tan(angle)) - thinning,
        addendum=module * (rack.addendum + shift - shortening),
        dedendum=module * (rack.addendum + rack.clearance - shift),
        cutter_radius=module * rack.root_radius,
        tip_rounding=module * rack.tip_rounding,
    )
    with refusing_faults(sizing):
        flank = cut.generate()
    teeth = Teeth(flank.tooth, module, cut.pitch_radius, cut.thickness)
    teeth.record(sizing)
    sizing.record("base_diameter", derived(2 * cut.base_radius, "pitch diameter × cos α"))
    sizing.record("form_diameter", derived(2 * flank.form_radius, "where the involute starts"))
    if flank.undercut:
        cure = math.ceil(100 * (shift + cut.undercut_depth / module)) / 100
        sizing.warn(f"the teeth are undercut; a profile shift of {cure:g} avoids that")
    return teeth, flank


def size_involute_mesh(
    sizing: Sizing, module: float, counts: tuple[int, int], distance: float | None, backlash: float
) -> Mesh:
    rack = size_rack(sizing, module)
    reference = module * sum(counts) / 2
    base_sum = reference * math.cos(rack.pressure_angle)
    shifts = _size_shifts(sizing, rack, counts, distance)
    if sum(shifts) == 0:
        working, distance = rack.pressure_angle, reference
    else:
        value = involute.working_involute(rack.pressure_angle, sum(shifts), sum(counts))
        if value < 1e-4:
            cause = "the shifts together leave the teeth too thin to mesh at any distance"
            sizing.refuse("pinion_profile_shift", "wheel_profile_shift", cause=cause)
        working = involute.inverse_involute(value)
        distance = base_sum / math.cos(working)
    sizing.record("center_distance", derived(distance, "sum of the base radii / cos α′"))
    sizing.record("working_pressure_angle", derived(math.degrees(working)), ANGLE)
    # The wheels stand closer than their shifts add up to; shorter tips restore the clearance.
    shortening = sum(shifts) - (distance - reference) / module
    if shortening > 1e-9:
        sizing.record("tip_shortening", derived(shortening * module, "keeps the tip clearance"))

    sized = []
    for name, count, shift in zip(("pinion", "wheel"), counts, shifts, strict=True):
        member = sizing.of(name)
        thinning = backlash / 2 * reference / distance
        sized.append(size_involute(member, rack, count, shift, thinning, shortening))
        rolling = 2 * distance * count / sum(counts)
        member.record("working_pitch_diameter", derived(rolling, "the circle that rolls"))
    (pinion, pinion_flank), (wheel, wheel_flank) = sized
    base_pitch = math.pi * module * math.cos(rack.pressure_angle)
    return Mesh(
        pinion, wheel, distance, path_of_contact(pinion_flank, wheel_flank, distance) / base_pitch
    )


def _size_shifts(
    sizing: Sizing, rack: BasicRack, counts: tuple[int, int], distance: float | None
) -> tuple[float, float]:
    names = "pinion_profile_shift", "wheel_profile_shift"
    if distance is None:
        return sizing.choose(names[0], default(0.0)), sizing.choose(names[1], default(0.0))

    pinion, wheel = map(sizing.given, names)
    reference = rack.module * sum(counts) / 2
    cosine = min(reference * math.cos(rack.pressure_angle) / distance, 1.0)
    total = involute.shift_sum(rack.pressure_angle, math.acos(cosine), sum(counts))
    if math.isclose(distance, reference, rel_tol=1e-12):
        total = 0.0
    if pinion is not None and wheel is not None:
        reachable = abs(pinion + wheel - total) < _AGREEMENT
    else:
        reachable = cosine < 0.998 and _SHIFT_SUMS[0] <= total <= _SHIFT_SUMS[1]
    if not reachable:
        value = involute.working_involute(
            rack.pressure_angle, (pinion or 0) + (wheel or 0), sum(counts)
        )
        working = involute.inverse_involute(max(value, 1e-9))
        natural = reference * math.cos(rack.pressure_angle) / math.cos(working)
        cause = f"contradicts the module, teeth and shifts, which give {natural:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=natural)
    if pinion is None:
        # The pinion gains most from an outward shift, and suffers most from an inward one.
        share = counts[1 if total > 0 else 0] / sum(counts)
        pinion = total * share if wheel is None else total - wheel
    reason = "to reach the center distance"
    return (
        sizing.record(names[0], derived(pinion, reason)),
        sizing.record(names[1], derived(total - pinion, reason)),
    )
