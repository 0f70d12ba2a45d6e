"""Sizes bevel teeth and their blanks. A gear's apex is on +Z, over the flat back of its rim."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from redtenbacher_wb.crossed_gears.bevel_loft import Course, bevel_loft, size_course
from redtenbacher_wb.crossed_gears.bevel_teeth import Cone, size_bevel_teeth
from redtenbacher_wb.crossed_gears.lofted_gear import size_lofted_gear
from redtenbacher_wb.crossed_gears.options import FaceCone
from redtenbacher_wb.gears import pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.dimensions import record_section, warn_of_narrow_tips, whole_depth
from redtenbacher_wb.gears.speed import record_pitch_speed
from redtenbacher_wb.gears.teeth import Helix, Side, Teeth, ToothSize, record_hand
from redtenbacher_wb.gears.toothing import gear_rim
from redtenbacher_wb.geometry.loft import Zone
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.rules import Figure, bevels, default, solved, speeds
from redtenbacher_wb.rules.figure import RIGHT_ANGLE
from redtenbacher_wb.rules.functions import atan, cos, sin
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.wheels.blank import Rim
from redtenbacher_wb.wheels.size import hub_projection

_SMALLEST_CONE = 3.0
#: In modules: how far the front cone runs past the roots.
_LIP = 0.15


@dataclass(frozen=True)
class BevelCones:
    """The two cones and their teeth. Module, heights and backlash are those at the heel."""

    shaft_angle: Figure
    cones: Sequence[Cone]
    width: Figure
    course: Course
    teeth: Sequence[Teeth]
    is_exact: bool
    has_uniform_clearance: bool

    def record_speed(self, sizing: Sizing, driver: int) -> None:
        limit = None if self.course.spiral_angle else speeds.STRAIGHT_BEVELS
        record_pitch_speed(sizing, self.teeth[driver].diameter, straight=limit)

    def size_gear(self, index: int, shaft: Shaft | None) -> tuple[Member, float]:
        """One of the two, and the height of its apex."""
        cone, teeth, sizing = self.cones[index], self.teeth[index], self.cones[index].side.sizing
        course = replace(self.course, sense=-self.course.sense) if index else self.course
        taper = sizing.of("").step("toe_scale", 1 - self.width / cone.distance)
        mate = 1 - index
        mates_depth = (
            record_section(self.cones[mate].side.sizing, self.teeth[mate])[1]
            if self.has_uniform_clearance
            else None
        )
        toe = _record_teeth(sizing, cone, teeth, taper, mates_depth)
        rim, apex, below = _size_rim(sizing, cone, teeth, taper, shaft)
        if course.sense:
            record_hand(sizing, course.sense)

        def point(scale: float, height: float) -> complex:
            at = cone.pitch.meridian(float(cone.distance * scale), float(height * scale))
            return complex(at) + 1j * apex

        tip, root = teeth.tooth.tip, teeth.tooth.root
        toe_tip = tip if toe is None else float(toe / taper)
        tips, roots = (
            Line(point(1, heel), point(taper, end)) for heel, end in ((tip, toe_tip), (root, root))
        )
        back, front = point(1, root - below).real, point(taper, root - _LIP * teeth.size.module)
        ends = Line(complex(back), roots.start), Line(roots.end, front)
        whole = Zone(0.0, 1.0, tips, roots)
        loft = bevel_loft(cone.pitch, teeth, course, float(self.width), float(apex), whole, toe_tip)
        member, blank = size_lofted_gear(sizing, loft, rim, shaft, ends)
        _record_lengths(sizing, apex + hub_projection(sizing, rim, blank), taper, toe is None)
        return replace(member, transmission_error=None if self.is_exact else 0.02), float(apex)


def size_cones(
    sizing: Sizing, module: Figure, sides: Sequence[Side], rating: pitch.Rating
) -> BevelCones:
    """`rating` is the second member's."""
    shaft_angle = sizing.choose("shaft_angle", default(90))
    angles = [
        side.sizing.record("cone_angle", bevels.cone_angle(shaft_angle, mate.count / side.count))
        for side, mate in zip(sides, sides[::-1], strict=True)
    ]
    if min(angles) < _SMALLEST_CONE or max(angles) > 90 + 1e-6:
        cause = (
            f"cones of {angles[0]:.4g}° and {angles[1]:.4g}° are outside {_SMALLEST_CONE:g}° to 90°"
        )
        sizing.refuse("shaft_angle", "ratio", "wheel_teeth", "mate_teeth", cause=cause)
    distance = bevels.cone_distance(module * sides[0].count, angles[0])
    distance = sizing.record("cone_distance", distance)
    cones = [Cone(side, angle, distance) for side, angle in zip(sides, angles, strict=True)]
    width = pitch.size_face_width(sizing, rating, module, cones[1].pitch.radius, distance / 3)
    if width > 0.6 * distance:
        cause = "the face is over 0.6 of the cone distance"
        sizing.refuse("face_width", cause=cause, hint=distance / 3)
    if width > 0.4 * distance:
        sizing.warn(
            "the face is over 0.4 of the cone distance, so the teeth are very small at the toe"
        )
    course = size_course(sizing, distance, width)
    radii = module * (sides[0].count + sides[1].count) / 2
    size = ToothSize(module, Helix(), size_backlash(sizing, rating, module, radii))
    teeth, is_exact = size_bevel_teeth(sizing, size, cones, course.spiral_angle)
    is_uniform = sizing.option("face_cone", FaceCone.APEX) is FaceCone.UNIFORM_CLEARANCE
    if is_uniform:
        sizing.doubt("face_width", "face_cone")
    return BevelCones(shaft_angle, cones, width, course, teeth, is_exact, is_uniform)


def _record_teeth(
    sizing: Sizing, cone: Cone, teeth: Teeth, taper: Figure, mates_dedendum: Figure | None
) -> Figure | None:
    """Heights and thickness are at the heel, and the cones' angles are from the axis.

    With `mates_dedendum` the tips run alongside the mate's roots, and the toe's addendum is returned.
    """
    diameter = sizing.record("pitch_diameter", teeth.diameter.but(remark="at the heel"))
    addendum, dedendum = record_section(sizing, teeth)
    for name, edge, height in (("addendum", "face", addendum), ("dedendum", "root", -dedendum)):
        rise = mates_dedendum if mates_dedendum and edge == "face" else abs(height)
        angle = sizing.record(f"{name}_angle", atan(rise / cone.distance))
        sizing.record(f"{edge}_angle", cone.angle + (angle if height > 0 else -angle))
    tip = bevels.diameter_at(addendum, diameter, cone.angle)
    tip = sizing.record("tip_diameter", tip, "the blank's largest")
    crown = bevels.apex_to(addendum, cone.distance, cone.angle)
    crown = sizing.record("apex_to_crown", crown, "along the axis to the largest diameter")
    width, toe = sizing.value("face_width"), None
    toe_tip, along = tip * taper, abs(crown) * width / cone.distance
    if mates_dedendum:
        toe = sizing.record("toe_addendum", addendum - mates_dedendum * width / cone.distance)
        if toe < taper * (
            teeth.tooth.pitch.height(teeth.tooth.flank[-1].start) + 0.05 * teeth.size.module
        ):
            sizing.refuse("face_width", "face_cone", cause="the face cone leaves the toe no tooth")
        toe_tip = bevels.diameter_at(toe, diameter * taper, cone.angle)
        along = abs(
            crown
            - sizing.step("apex_to_toe", bevels.apex_to(toe, cone.distance - width, cone.angle))
        )
    sizing.record("toe_tip_diameter", toe_tip)
    sizing.record("axial_face_width", along, "the tips' length along the axis")
    sizing.record("back_cone_angle", RIGHT_ANGLE - cone.angle)
    warn_of_narrow_tips(sizing, teeth.tooth.tip_land, teeth.size.module)
    return toe


def _size_rim(
    sizing: Sizing, cone: Cone, teeth: Teeth, taper: Figure, shaft: Shaft | None
) -> tuple[Rim, Figure, float]:
    """Each end cone runs past the roots to a flat. Also the apex's height, and how far the back cone runs."""
    dedendum, depth, lip = sizing.value("dedendum"), whole_depth(sizing), _LIP * teeth.size.module
    to_front = taper * bevels.apex_to(-(dedendum + lip), cone.distance, cone.angle)
    thin = bevels.apex_to(-dedendum, cone.distance, cone.angle) - to_front
    stout = max(1.5 * depth, 0.7 * shaft.rated if shaft else 0.0)
    most = 0.1 * teeth.diameter / max(cos(cone.angle), 1e-9)
    below = max(lip, min((stout - thin) / sin(cone.angle), most))
    reason = f"past the roots, for a rim of 1.5 tooth depths{' and 0.7 shafts' if shaft else ''}"
    below = default(lip, "past the roots") if below is lip else solved(below, reason)
    below = sizing.step("back_cone_depth", below)
    back = bevels.diameter_at(-(dedendum + below), teeth.diameter, cone.angle)
    front = bevels.diameter_at(-(dedendum + lip), teeth.diameter, cone.angle) * taper
    if min(back, front) < 0.2 * teeth.size.module:
        sizing.refuse("teeth", "shaft_angle", cause="the tooth spaces reach the gear's axis")
    back = sizing.record("back_diameter", back, "where the back cone ends")
    front = sizing.record("front_diameter", front, "where the front cone ends")
    apex = bevels.apex_to(-(dedendum + below), cone.distance, cone.angle)
    apex = sizing.step("apex_to_back", apex)
    heel, width = cone.distance * sin(cone.angle), sizing.step("rim_width", apex - to_front)
    rim = gear_rim(2 * heel, min(front, back), depth * taper, width, shaft)
    return replace(rim, hub_below=True), apex, float(below)


def _record_lengths(sizing: Sizing, mounting: Figure, taper: Figure, to_apex: bool) -> None:
    mounting = sizing.record("mounting_distance", mounting, "from the apex to the back face")
    crown = sizing.value("apex_to_crown")
    sizing.record("crown_to_back", mounting - crown, "from the largest diameter")
    toe = crown * taper if to_apex else sizing.value("apex_to_toe")
    if toe > crown:
        sizing.record("overall_length", mounting - crown, "from the back face to the heel's tips")
    else:
        sizing.record("overall_length", mounting - toe, "from the back face to the toe's tips")
