"""Involute teeth on a basic rack, with profile shift.

Inside this module a ring's count and shift are negative, as in ISO 21771. The user's shift is
positive outwards on rings too.
"""

import math
from dataclasses import dataclass, replace

from redtenbacher_wb.geometry.involute import Cutter, Involute, action_sum, largest_cutter_radius
from redtenbacher_wb.geometry.plane import Curve
from redtenbacher_wb.geometry.roots import first_root
from redtenbacher_wb.geometry.tooth import Fault, ToothError
from redtenbacher_wb.parts.gearing.faults import Corners, refusing_faults, size_corners
from redtenbacher_wb.parts.gearing.mesh import TOUCH, Mesh
from redtenbacher_wb.parts.gearing.pitch import size_clearance
from redtenbacher_wb.parts.gearing.teeth import Side, Teeth, ToothSize
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import involute, standards
from redtenbacher_wb.rules.citation import Worked, default, derived, standard
from redtenbacher_wb.units import ANGLE

_RACK_STANDARD = "ISO 53"
#: Of a module: how closely a given center distance must agree with two given shifts.
_AGREEMENT = 1e-3
#: Where the shifts are left to us, the sums that we will use to reach a center distance.
_SHIFT_SUMS = (-1.0, 2.0)


@dataclass(frozen=True)
class BasicRack:
    """The cutter. Its heights are in modules, and its angle in radians in the plane of turning."""

    size: ToothSize
    pressure_angle: float
    addendum: float
    clearance: float
    corners: Corners

    def offset(self, count_sum: float, shift_sum: float) -> float | None:
        """How far shifted pitch lines stand apart without play; None if they cannot mesh."""
        if math.isinf(count_sum) or shift_sum == 0:
            return shift_sum * self.size.module
        value = involute.working_involute(
            self.pressure_angle, shift_sum / self.size.stretch, count_sum
        )
        if value < 1e-4:
            return None
        scale = math.cos(self.pressure_angle) / math.cos(involute.inverse_involute(value))
        return self.size.pitch_line(count_sum).radius * (scale - 1)

    def shift_sum(self, count_sum: float, distance: float) -> float:
        """The shifts that reach a center distance; infinite if none do."""
        reference = abs(self.size.pitch_line(count_sum).radius)
        cosine = reference * math.cos(self.pressure_angle) / distance
        if math.isclose(distance, reference, rel_tol=1e-12) or cosine > 0.997:
            return math.inf if cosine > 0.997 else 0.0
        return (
            involute.shift_sum(self.pressure_angle, math.acos(cosine), count_sum)
            * self.size.stretch
        )


def size_rack(sizing: Sizing, size: ToothSize) -> BasicRack:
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
    corners = size_corners(sizing, rule)
    if corners.root > 0.999 * largest:
        cause = f"the cutter's tip has room for a radius of only {largest:.3f} module"
        sizing.refuse("root_radius_factor", cause=cause)
    return BasicRack(size, math.atan(math.tan(angle) * size.stretch), addendum, clearance, corners)


def rack_for(
    size: ToothSize, pressure_angle: float, addendum: float, clearance: float
) -> BasicRack:
    """For teeth whose mate has already fixed their proportions."""
    corner = max(
        min(clearance, 0.9 * largest_cutter_radius(pressure_angle, addendum + clearance)), 0.0
    )
    angle = math.atan(math.tan(pressure_angle) * size.stretch)
    return BasicRack(size, angle, addendum, clearance, Corners(corner, 0.0, root_is_given=False))


def size_shift(side: Side) -> float:
    if math.isinf(side.count):
        return 0.0
    return side.sizing.choose("profile_shift", default(0.0)) * math.copysign(1, side.count)


def size_teeth(
    side: Side, rack: BasicRack, shift: float, rolling_scale: float = 1.0, tip: Worked | None = None
) -> Teeth:
    """`tip` is a shorter addendum than the rack's."""
    sizing, size, module = side.sizing, rack.size, rack.size.module
    pitch = size.pitch_line(side.count)
    thickness = (size.spacing - size.play / rolling_scale) / 2
    thickness += 2 * shift * module * math.tan(rack.pressure_angle)
    flank = Involute(pitch, rack.pressure_angle, thickness)
    tip = tip or derived(
        module * (rack.addendum + shift), f"{module:.5g} × ({rack.addendum:g} + {shift:.4g})"
    )
    depth = module * (rack.addendum + rack.clearance - shift)
    with refusing_faults(sizing):
        if pitch.curvature > 0:
            cutter = Cutter(depth, rack.corners.root * module, size.stretch)
            tooth = Corners(0.0, rack.corners.tip, True).finish(
                pitch, size, cutter.cut(flank, tip.value)
            )
            if (undercut := cutter.undercut(flank) / module) > 1e-3:
                cure = math.ceil(100 * (shift + undercut)) / 100
                sizing.warn(f"the teeth are undercut; a profile shift of {cure:g} avoids that")
        else:
            if pitch.curvature < 0 and tip.value > (highest := flank.base_height - 0.01 * module):
                tip = default(highest, "cut back to the base circle, where the involute ends")
            if pitch.curvature < 0:
                depth = min(depth, _deepest_space(flank, size, depth))
            if tip.value + depth < 0.2 * module:
                raise ToothError(Fault.NO_FLANK, "no involute is left between root and tip")
            # A ring's hollow flank reaches higher up a fillet than a rack's does.
            smaller = pitch.curvature < 0 and not rack.corners.root_is_given
            corners = (
                replace(rack.corners, root=0.8 * rack.corners.root) if smaller else rack.corners
            )
            tooth = corners.finish(pitch, size, [flank.segment(-depth, tip.value)])
    return Teeth(tooth, size, flank, addendum=tip)


def _deepest_space(flank: Involute, size: ToothSize, depth: float) -> float:
    """A small ring's spaces narrow outwards, and must end before they close."""
    widest = (size.spacing - 0.1 * size.module) / 2
    closing = first_root(lambda heights: flank.places(heights) + widest, flank.base_height, -depth)
    return depth if closing is None else -closing


def size_mesh(
    sizing: Sizing, size: ToothSize, first: Side, second: Side, distance: float | None
) -> Mesh:
    rack = size_rack(sizing, size)
    if distance is None:
        shifts = size_shift(first), size_shift(second)
    else:
        shifts = _shifts_to_reach(sizing, rack, first, second, distance)
    offset = rack.offset(first.count + second.count, sum(shifts))
    if offset is None:
        cause = "the shifts together leave the teeth no distance at which they mesh"
        names = (f"{side.sizing.member}_profile_shift" for side in (first, second))
        sizing.refuse(*names, "profile_shift", cause=cause)
    scale = 1 + offset / size.pitch_line(first.count + second.count).radius
    working = math.degrees(math.acos(math.cos(rack.pressure_angle) / scale))
    sizing.record(
        "working_pressure_angle",
        derived(
            working,
            f"acos(cos {math.degrees(rack.pressure_angle):.5g}° / {scale:.5g}), in the plane of turning",
        ),
        ANGLE,
    )
    # External wheels stand closer than their shifts add up to; shorter tips restore the clearance.
    shortening = sum(shifts) * size.module - offset
    tips: list[Worked | None] = [None, None]
    if shortening > 1e-9:
        sizing.record(
            "tip_shortening",
            derived(
                shortening,
                f"{sum(shifts):.5g} × {size.module:.5g} − {offset:.5g}, to keep the tip clearance",
            ),
        )
        tips = [
            derived(
                (rack.addendum + x) * size.module - shortening,
                f"({rack.addendum:.5g} + {x:.5g}) × {size.module:.5g} − {shortening:.5g}",
            )
            for x in shifts
        ]
    pinion = size_teeth(first, rack, shifts[0], scale, tips[0])
    return size_mate(pinion, second, rack, shifts[1], offset, tips[1])


def size_mate(
    pinion: Teeth,
    side: Side,
    rack: BasicRack,
    shift: float,
    offset: float,
    tip: Worked | None = None,
) -> Mesh:
    """A ring's tips are trimmed if they would reach below the pinion's involute."""
    scale = 1 + offset / (pinion.radius + rack.size.pitch_line(side.count).radius)
    mate = size_teeth(side, rack, shift, scale, tip)
    mesh = involute_mesh(pinion, mate, offset)
    assert pinion.involute and mate.involute
    if mesh.is_internal and max(mesh.intrusions()) > TOUCH * rack.size.module:
        lowest = action_sum(pinion.involute, mate.involute, offset) - working_range(pinion)[0]
        highest = mate.involute.height_after(lowest)
        if highest < mate.tooth.tip:
            side.sizing.warn(
                f"the tips are trimmed by {mate.tooth.tip - highest:.2g} mm, "
                "or they would foul the pinion's roots"
            )
            trimmed = default(highest, "trimmed to clear the pinion's roots")
            mate = size_teeth(side, rack, shift, scale, trimmed)
    return involute_mesh(pinion, mate, offset)


def involute_mesh(first: Teeth, second: Teeth, offset: float) -> Mesh:
    assert first.involute and second.involute
    total = action_sum(first.involute, second.involute, offset)
    (low, high), (mates_low, mates_high) = working_range(first), working_range(second)
    path = max(min(high, total - mates_low) - max(low, total - mates_high), 0.0)
    base_pitch = first.size.spacing * math.cos(first.involute.pressure_angle)
    return Mesh(first, second, path / base_pitch, offset)


def working_range(teeth: Teeth) -> tuple[float, float]:
    """The actions between which the flank is a true involute."""
    assert teeth.involute
    pitch = teeth.tooth.pitch
    curves = [each for each in teeth.tooth.flank if isinstance(each, Curve)]
    face = curves[-1] if curves else max(teeth.tooth.flank, key=lambda s: abs(s.end - s.start))
    return teeth.involute.action_at(pitch.height(face.start)), teeth.involute.action_at(
        pitch.height(face.end)
    )


def _shifts_to_reach(
    sizing: Sizing, rack: BasicRack, first: Side, second: Side, distance: float
) -> tuple[float, float]:
    count_sum, sense = first.count + second.count, math.copysign(1, second.count)
    pinion, wheel = first.sizing.given("profile_shift"), second.sizing.given("profile_shift")
    wheel = wheel and wheel * sense
    total = rack.shift_sum(count_sum, distance)
    if pinion is not None and wheel is not None:
        reachable = abs(pinion + wheel - total) < _AGREEMENT
    else:
        reachable = _SHIFT_SUMS[0] <= total * sense <= _SHIFT_SUMS[1]
    if not reachable:
        offset = rack.offset(count_sum, (pinion or 0) + (wheel or 0)) or 0.0
        natural = abs(rack.size.pitch_line(count_sum).radius + offset)
        cause = f"contradicts the module, teeth and shifts, which give {natural:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=natural)
    if pinion is None and wheel is not None:
        pinion = total - wheel
    elif pinion is None:
        # The pinion gains most from an outward shift, and suffers most from an inward one.
        favored = second if total > 0 else first
        pinion = total * favored.count / count_sum if sense > 0 else max(total, 0.0)
    for side, shift in ((first, pinion), (second, (total - pinion) * sense)):
        side.sizing.record("profile_shift", derived(shift + 0.0, "to reach the center distance"))
    return pinion, total - pinion
