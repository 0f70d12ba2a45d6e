"""Involute teeth on a basic rack, with profile shift.

Inside this module a ring's count and shift are negative, as in ISO 21771. The user's shift is
positive outwards on rings too.
"""

import math
from dataclasses import replace

from redtenbacher_wb.gears.basic_rack import BasicRack, size_basic_rack
from redtenbacher_wb.gears.corners import Corners
from redtenbacher_wb.gears.faults import refusing_faults
from redtenbacher_wb.gears.mesh import TOUCH, Mesh
from redtenbacher_wb.gears.teeth import Side, Teeth, ToothRules, ToothSize
from redtenbacher_wb.geometry.involute import Cutter, Involute, action_sum
from redtenbacher_wb.geometry.plane import Curve
from redtenbacher_wb.geometry.roots import first_root
from redtenbacher_wb.geometry.tooth import Fault, Tooth, ToothError
from redtenbacher_wb.rules import ONE, ZERO, Figure, default, involute, solved
from redtenbacher_wb.rules.functions import acos, cos, maximum
from redtenbacher_wb.sizing import Sizing

#: Of a module: how closely a given center distance must agree with two given shifts.
_AGREEMENT = 1e-3
#: Where the shifts are left to us, the sums that we will use to reach a center distance.
_SHIFT_SUMS = (-1.0, 2.0)
#: In modules, about: how far given teeth may be drawn apart.
_MOST_SLACK = 1.2


def size_shift(side: Side) -> Figure:
    if math.isinf(side.count):
        return ZERO
    return side.sense * side.sizing.choose("profile_shift", default(0))


def size_teeth(
    side: Side,
    rack: BasicRack,
    shift: Figure,
    rolling_scale: Figure = ONE,
    tip: Figure | None = None,
) -> Teeth:
    """`tip` is a shorter addendum than the rack's."""
    size, pitch = rack.size, rack.size.pitch_line(side.count)
    addendum, dedendum, thickness = rack.tooth_rules(shift, rolling_scale)
    addendum = addendum if tip is None else tip
    tips, roots = (side.sizing.given_own(f"{name}_diameter") for name in ("tip", "root"))
    if tips is not None:
        addendum = side.sense * (tips - side.diameter(size)) / 2
    if roots is not None:
        dedendum = side.sense * (side.diameter(size) - roots) / 2
        rack = _with_corner_for(side.sizing, rack, dedendum / size.module + shift)
    flank = Involute(pitch, math.radians(rack.angle), float(thickness) * size.stretch)
    if side.sense < 0:
        highest = side.diameter(size) / 2 * (1 - cos(rack.angle)) - 0.01 * size.module
        addendum = min(
            addendum, default(highest, "short of the base circle, where the involute ends")
        )
    with refusing_faults(side.sizing):
        if pitch.curvature > 0:
            tooth = _generated(side.sizing, rack, flank, *map(float, (addendum, dedendum, shift)))
        else:
            tooth = _drawn(rack, flank, float(addendum), float(dedendum))
    rules = ToothRules(addendum, dedendum, thickness)
    teeth = Teeth(
        tooth, size, side.diameter(size), rules, flank, rack.angle, corner=rack.corners.root
    )
    for name, given, height in (("tip", tips, tooth.tip), ("root", roots, tooth.root)):
        if given and abs(given - (made := 2 * teeth.radius_at(height))) > 1e-5 * size.module:
            cause = f"the involutes end at {made:.6g} mm"
            side.sizing.refuse(f"{name}_diameter", cause=cause, hint=made)
    return teeth


def _with_corner_for(sizing: Sizing, rack: BasicRack, depth: Figure) -> BasicRack:
    """The cutter's corner, for roots `depth` modules below its own pitch line."""
    largest = involute.largest_root_radius(rack.normal, depth)
    if largest < 0.01:
        sizing.refuse("root_diameter", cause="the tooth spaces close above so deep a root")
    rule = involute.fitting_root_radius(maximum(depth - rack.addendum, 0.05), rack.normal, largest)
    if rack.corners.root_is_given or rule >= rack.corners.root:
        return rack
    rule = sizing.result("root_radius_factor", rule)
    return replace(rack, corners=replace(rack.corners, root=float(rule)))


def _generated(
    sizing: Sizing, rack: BasicRack, flank: Involute, tip: float, depth: float, shift: float
) -> Tooth:
    """An external wheel's tooth, with the root that the cutter leaves."""
    module = float(rack.size.module)
    cutter = Cutter(depth, rack.corners.root * module, rack.size.stretch)
    tooth = Corners(0.0, rack.corners.tip, True).finish(
        flank.pitch, rack.size, cutter.cut(flank, tip)
    )
    if (undercut := cutter.undercut(flank) / module) > 1e-3:
        cure = math.ceil(100 * (shift + undercut)) / 100
        sizing.warn(
            f"the teeth are undercut; a profile shift of {cure:g} avoids that"
            if sizing.offers("profile_shift")
            else "the teeth are undercut; more teeth or a larger pressure angle avoids that"
        )
        sizing.offer_cure("profile_shift", cure)
    return tooth


def _drawn(rack: BasicRack, flank: Involute, tip: float, depth: float) -> Tooth:
    """A ring's or a rack's tooth, with a fillet."""
    corners = rack.corners
    if flank.pitch.curvature < 0:
        depth = min(depth, _deepest_space(flank, rack.size, depth))
        # A ring's hollow flank reaches higher up a fillet than a rack's does.
        corners = corners if corners.root_is_given else replace(corners, root=0.8 * corners.root)
    if tip + depth < 0.2 * rack.size.module:
        raise ToothError(Fault.NO_FLANK, "no involute is left between root and tip")
    return corners.finish(flank.pitch, rack.size, [flank.segment(-depth, tip)])


def _deepest_space(flank: Involute, size: ToothSize, depth: float) -> float:
    """A small ring's spaces narrow outwards, and must end before they close."""
    widest = (size.spacing - 0.1 * float(size.module)) / 2
    closing = first_root(lambda heights: flank.places(heights) + widest, flank.base_height, -depth)
    return depth if closing is None else -closing


def size_mesh(
    sizing: Sizing, size: ToothSize, first: Side, second: Side, distance: Figure | None
) -> Mesh:
    rack, count_sum = size_basic_rack(sizing, size), first.count + second.count
    is_slack = distance is not None and _is_slack(rack, first, second, distance)
    if distance is None or is_slack:
        shifts = size_shift(first), size_shift(second)
    else:
        shifts = _shifts_to_reach(sizing, rack, first, second, distance)
    together = shifts[0] + shifts[1]
    if (angle := rack.working_angle(count_sum, together)) is None:
        cause = "the shifts together leave the teeth no distance at which they mesh"
        names = (f"{side.sizing.member}_profile_shift" for side in (first, second))
        sizing.refuse(*names, "profile_shift", cause=cause)
    scale = rack.rolling_scale(sizing.record("working_pressure_angle", angle))
    offset = rack.offset(count_sum, together, scale)
    offset = second.sense * sizing.step("center_offset", second.sense * offset) if offset else ZERO
    # External wheels stand closer than their shifts add up to; shorter tips restore the clearance.
    tips: list[Figure | None] = [None, None]
    if (shortening := together * size.module - offset) > 1e-9:
        shortening = sizing.record("tip_shortening", shortening, "to keep the tip clearance")
        tips = [(rack.addendum + shift) * size.module - shortening for shift in shifts]
    pinion = size_teeth(first, rack, shifts[0], scale, tips[0])
    mesh = size_mate(pinion, second, rack, shifts[1], offset, scale, tips[1])
    return _slackened(sizing, mesh, count_sum, distance) if distance and is_slack else mesh


def _is_slack(rack: BasicRack, first: Side, second: Side, distance: Figure) -> bool:
    """Whether both shifts are given, and the shafts stand where they leave the teeth more play."""
    pinion, wheel = first.sizing.given("profile_shift"), second.sizing.given("profile_shift")
    if pinion is None or wheel is None:
        return False
    count_sum, together = first.count + second.count, pinion + second.sense * wheel
    spare = rack.shift_sum(count_sum, distance) - together
    return _AGREEMENT <= spare < _MOST_SLACK and rack.working_angle(count_sum, together) is not None


def _slackened(sizing: Sizing, tight: Mesh, count_sum: Figure, distance: Figure) -> Mesh:
    """The same teeth, on centers that they were not made for."""
    size, sense, angle = tight.first.size, tight.second.sense, tight.first.angle
    reference = size.diameter(abs(count_sum)) / 2
    made_for = sizing.step(
        "tight_pressure_angle", sizing.value("working_pressure_angle").but(name="")
    )
    working = sizing.record("working_pressure_angle", acos(reference * cos(angle) / distance))
    extra = sense * involute.slack_backlash(distance, working, made_for) * size.helix.cosine
    extra = sizing.record("extra_backlash", extra, "as the centers are slack")
    scale = distance / reference
    sizing.record("actual_backlash", size.backlash * scale / tight.rolling_scale + extra)
    mesh = involute_mesh(tight.first, tight.second, sense * (distance - reference), scale)
    return replace(mesh, slack=float(extra) * size.stretch)


def size_mate(
    pinion: Teeth,
    side: Side,
    rack: BasicRack,
    shift: Figure,
    offset: Figure,
    scale: Figure,
    tip: Figure | None = None,
) -> Mesh:
    """A ring's tips are trimmed if they would reach below the pinion's involute."""
    mate = size_teeth(side, rack, shift, scale, tip)
    mesh = involute_mesh(pinion, mate, offset, scale)
    assert pinion.involute and mate.involute
    if mesh.is_internal and max(mesh.intrusions()) > TOUCH * rack.size.module:
        lowest = (
            action_sum(pinion.involute, mate.involute, float(offset)) - working_range(pinion)[0]
        )
        if (highest := mate.involute.height_after(lowest)) < mate.tooth.tip:
            side.sizing.warn(
                f"the tips are trimmed by {mate.tooth.tip - highest:.2g} mm, "
                "or they would foul its mate's roots"
            )
            mate = size_teeth(
                side, rack, shift, scale, solved(highest, "trimmed to clear its mate's roots")
            )
            return involute_mesh(pinion, mate, offset, scale)
    return mesh


def involute_mesh(first: Teeth, second: Teeth, offset: Figure = ZERO, scale: Figure = ONE) -> Mesh:
    assert first.involute and second.involute
    total = action_sum(first.involute, second.involute, float(offset))
    (low, high), (mates_low, mates_high) = working_range(first), working_range(second)
    path = max(min(high, total - mates_low) - max(low, total - mates_high), 0.0)
    base_pitch = first.size.spacing * math.cos(first.involute.pressure_angle)
    return Mesh(first, second, path / base_pitch, offset, scale)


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
    sizing: Sizing, rack: BasicRack, first: Side, second: Side, distance: Figure
) -> tuple[Figure, Figure]:
    count_sum, sense = first.count + second.count, second.sense
    pinion, wheel = first.sizing.given("profile_shift"), second.sizing.given("profile_shift")
    given, total = (pinion or ZERO) + sense * (wheel or ZERO), rack.shift_sum(count_sum, distance)
    if pinion is not None and wheel is not None:
        reachable = abs(given - total) < _AGREEMENT
    else:
        reachable = _SHIFT_SUMS[0] <= total * sense <= _SHIFT_SUMS[1]
    if not reachable:
        scale = rack.rolling_scale(rack.working_angle(count_sum, given) or rack.angle)
        natural = abs(rack.size.diameter(count_sum)) / 2 * scale
        cause = f"contradicts the module, teeth and shifts, which give {natural:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=natural)
    total = sizing.record("profile_shift_sum", total)
    if wheel is not None:
        rule = total - sense * wheel
    elif sense > 0:
        # The pinion gains most from an outward shift, and suffers most from an inward one.
        rule = total * (second if total > 0 else first).count / count_sum
    else:
        rule = maximum(total, 0)
    pinion = first.sizing.choose("profile_shift", rule)
    rest = total - pinion if sense > 0 else pinion - total
    return pinion, sense * second.sizing.record("profile_shift", rest)
