"""Sizes bevel teeth and their blanks. A gear's apex is on +Z, over the flat back of its rim."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.loft import Loft, Stretch
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.geometry.sphere import PitchCone, spiral_lead
from redtenbacher_wb.geometry.tooth import Tooth
from redtenbacher_wb.parts.crossing.bevel_teeth import size_bevel_teeth
from redtenbacher_wb.parts.crossing.lofted_gear import size_lofted_gear
from redtenbacher_wb.parts.duty import Shaft
from redtenbacher_wb.parts.gearing import pitch
from redtenbacher_wb.parts.gearing.gear import FLANK_TOLERANCE, gear_rim
from redtenbacher_wb.parts.gearing.inputs import ProfileInputs, RadiusRatioInput
from redtenbacher_wb.parts.gearing.teeth import Side, Teeth
from redtenbacher_wb.parts.options import BevelForm, Construction, Depth, Hand, ToothLine
from redtenbacher_wb.parts.parameters import Choice, Length, Number
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import bevels
from redtenbacher_wb.rules.citation import default, derived, worked
from redtenbacher_wb.units import ANGLE

SHAFT_ANGLE = Number(ANGLE, 5, 170, "Size", "Between the two shafts")
_SMALLEST_CONE = 3.0
_CURVED = 'tooth_line = "zerol" or "spiral"'


@dataclass(frozen=True, kw_only=True, repr=False)
class BevelInputs(ProfileInputs, RadiusRatioInput):
    shaft_angle: Number = SHAFT_ANGLE.again()
    tooth_form: Choice[BevelForm] = Choice(BevelForm, "Tooth", "The curve of the flanks")
    construction: Choice[Construction] = Choice(
        Construction, "Tooth", "Exact on the sphere, or the book's drawing on the back cone"
    )
    depth: Choice[Depth] = Choice(
        Depth, "Tooth", "Equal addenda, or Gleason's long and short", applies="involute teeth"
    )
    tooth_line: Choice[ToothLine] = Choice(ToothLine, "Helix", "The teeth's course across the face")
    spiral_angle: Number = Number(
        ANGLE, 1, 50, "Helix", "In the middle of the face", applies='tooth_line = "spiral"'
    )
    cutter_radius: Length = Length("Helix", "Radius of the teeth's arc", applies=_CURVED)
    hand: Choice[Hand] = Choice(Hand, "Helix", "Of the first member", applies=_CURVED)


@dataclass(frozen=True)
class _Course:
    """The teeth's arc across the face; `sense` is 0 for straight teeth."""

    sense: int = 0
    spiral_angle: float = 0.0
    cutter_radius: float = 0.0


class BevelPair:
    """The two cones and their teeth. Module, heights and backlash are those at the heel."""

    def __init__(
        self,
        sizing: Sizing,
        module: float,
        sides: Sequence[Side],
        shaft: float | None,
        rule_radius: float | None,
    ) -> None:
        """`shaft` is the second member's rated one, and `rule_radius` as for the face width."""
        self._sides = sides
        shaft_angle = sizing.choose("shaft_angle", default(90.0))
        angles = []
        for side, mate in zip(sides, sides[::-1], strict=True):
            rule = worked(bevels.cone_angle, shaft_angle, mate.count / side.count)
            angles.append(side.sizing.record("cone_angle", rule, ANGLE))
        if min(angles) < _SMALLEST_CONE or max(angles) > 90 + 1e-6:
            cause = f"cones of {angles[0]:.4g}° and {angles[1]:.4g}° are outside {_SMALLEST_CONE:g}° to 90°"
            sizing.refuse("shaft_angle", "ratio", "wheel_teeth", "mate_teeth", cause=cause)
        self.shaft_angle = math.radians(shaft_angle)
        distance = module * sides[0].count / 2 / math.sin(math.radians(angles[0]))
        sizing.record(
            "cone_distance",
            derived(
                distance,
                f"{module:.5g} × {sides[0].count:.5g} / (2 sin {angles[0]:.5g}°), from the apex to the heel",
            ),
        )
        self.cones = [PitchCone(math.radians(min(angle, 90.0)), distance) for angle in angles]
        self.width = pitch.size_face_width(
            sizing, module, self.cones[1].radius, shaft, rule_radius, distance / 3
        )
        if self.width > 0.6 * distance:
            sizing.refuse(
                "face_width", cause="the face is over 0.6 of the cone distance", hint=distance / 3
            )
        if self.width > 0.4 * distance:
            sizing.warn(
                "the face is over 0.4 of the cone distance, so the teeth are very small at the toe"
            )
        self._course = self._size_course(sizing, distance)
        backlash = pitch.size_backlash(sizing, module, by_rule=rule_radius is not None)
        self.teeth, self.is_exact = size_bevel_teeth(
            sizing, module, backlash, sides, self.cones, self._course.spiral_angle
        )

    def size_gear(self, index: int, shaft: Shaft | None) -> tuple[Member, float]:
        """One of the two, and the height of its apex."""
        sizing, cone, teeth = self._sides[index].sizing, self.cones[index], self.teeth[index]
        tooth, module, heel = teeth.tooth, teeth.size.module, cone.distance
        taper, depth = 1 - self.width / heel, tooth.tip - tooth.root
        # Each end cone runs a little past the root to a flat; the back one, until the rim is stout.
        sine, cosine, lip = math.sin(cone.angle), math.cos(cone.angle), 0.15 * module
        front = complex(cone.meridian(heel * taper, (tooth.root - lip) * taper))
        stout = max(1.5 * depth, 0.7 * shaft.rated if shaft else 0.0)
        thin = front.imag - complex(cone.meridian(heel, tooth.root)).imag
        below = max(lip, min((stout - thin) / sine, 0.2 * cone.radius / max(cosine, 1e-9)))
        back = complex(cone.meridian(heel, tooth.root - below))
        if min(front.real, back.real) < 0.1 * module:
            sizing.refuse("teeth", "shaft_angle", cause="the tooth spaces reach the gear's axis")
        apex = -back.imag
        tips, roots = (
            Line(*(complex(cone.meridian(heel * at, height * at)) + 1j * apex for at in (1, taper)))
            for height in (tooth.tip, tooth.root)
        )
        ends = Line(back + 1j * apex, roots.start), Line(roots.end, front + 1j * apex)
        loft = self._loft(
            cone, tooth, apex, -1 if index else 1, module, Stretch(0.0, 1.0, tips, roots)
        )
        _record_teeth(sizing, cone, teeth, tips, apex)
        rim = gear_rim(
            cone.radius, min(front.real, back.real), depth * taper, ends[1].end.imag, shaft
        )
        member, blank = size_lofted_gear(sizing, loft, replace(rim, hub_below=True), shaft, ends)
        base = min(blank.hub.bottom, 0.0)
        sizing.record(
            "mounting_distance",
            derived(apex - base, f"{apex:.5g} + {0.0 - base:.5g}, from the apex to the back face"),
        )
        sizing.record(
            "crown_to_back",
            derived(
                tips.start.imag - base,
                f"{tips.start.imag:.5g} + {0.0 - base:.5g}, from the largest diameter",
            ),
        )
        sizing.record(
            "overall_length",
            derived(
                tips.end.imag - base,
                f"{tips.end.imag:.5g} + {0.0 - base:.5g}, from the back face to the toe's tips",
            ),
        )
        sizing.record(
            "back_diameter",
            derived(2 * back.real, f"2 × {back.real:.5g}, where the back cone ends"),
        )
        sizing.record(
            "front_diameter",
            derived(2 * front.real, f"2 × {front.real:.5g}, where the front cone ends"),
        )
        return replace(member, transmission_error=None if self.is_exact else 0.02), apex

    def _size_course(self, sizing: Sizing, heel: float) -> _Course:
        usual = ToothLine.SPIRAL if sizing.has("spiral_angle") else ToothLine.STRAIGHT
        line = sizing.option("tooth_line", usual)
        if line is ToothLine.STRAIGHT:
            return _Course()
        angle = (
            math.radians(sizing.choose("spiral_angle", default(35.0)))
            if line is ToothLine.SPIRAL
            else 0.0
        )
        mean = heel - self.width / 2
        cutter = sizing.choose("cutter_radius", default(mean, "the mean cone distance"))
        reach = np.array([0.9 * (heel - self.width), 1.1 * heel])
        if not np.isfinite(spiral_lead(reach, mean, angle, cutter)).all():
            sizing.refuse(
                "cutter_radius",
                "spiral_angle",
                "face_width",
                cause="the teeth's arc does not span the face",
            )
        return _Course(1 if sizing.option("hand", Hand.RIGHT) is Hand.RIGHT else -1, angle, cutter)

    def _loft(
        self, cone: PitchCone, tooth: Tooth, apex: float, sense: int, module: float, whole: Stretch
    ) -> Loft:
        heel, width, course = cone.distance, self.width, self._course

        def lead(distances: Reals) -> Reals:
            return spiral_lead(
                distances, heel - width / 2, course.spiral_angle, course.cutter_radius
            )

        def sample(along: Reals, across: Reals) -> Reals:
            unrolled = np.array([tooth.pitch.unroll(piece.at(along)) for piece in tooth.flank])[
                ..., None
            ]
            scale = 1 - across * width / heel
            meridian = cone.meridian(heel, unrolled.real) * scale
            turn = np.zeros(meridian.shape)
            if course.sense:
                # Teeth mesh sphere by sphere, so the turn goes by the distance from the apex.
                turn = (
                    (lead(np.abs(meridian)) - lead(np.array(heel)))
                    * sense
                    * course.sense
                    / math.sin(cone.angle)
                )
            angles = (turn + side * unrolled.imag / cone.radius for side in (1, -1))
            return np.array(
                [np.stack([meridian.real, angle, meridian.imag + apex], -1) for angle in angles]
            )

        def locate(radii: Reals, heights: Reals) -> tuple[Reals, Reals]:
            along_cone = (radii + 1j * (heights - apex)) / cone.meridian(1.0, 0.0)
            return (heel - along_cone.real) / width, along_cone.imag

        count = round(2 * cone.radius / module)
        return Loft(
            count,
            sample,
            locate,
            cone.radius,
            FLANK_TOLERANCE * module,
            [whole],
            ruled=not course.sense,
        )


def _record_teeth(sizing: Sizing, cone: PitchCone, teeth: Teeth, tips: Line, apex: float) -> None:
    tooth = teeth.tooth
    sizing.record("pitch_diameter", derived(2 * cone.radius, f"2 × {cone.radius:.5g}, at the heel"))
    for name, face, height in (("addendum", "face", tooth.tip), ("dedendum", "root", tooth.root)):
        angle = math.degrees(math.atan(height / cone.distance))
        sizing.record(name, derived(abs(height), "at the heel"))
        sizing.record(
            f"{name}_angle",
            derived(abs(angle), f"atan({abs(height):.5g} / {cone.distance:.5g})"),
            ANGLE,
        )
        sizing.record(
            f"{face}_angle",
            derived(
                math.degrees(cone.angle) + angle,
                f"{math.degrees(cone.angle):.5g}° + {angle:.5g}°, from the axis",
            ),
            ANGLE,
        )
    sizing.record(
        "tooth_thickness", derived(teeth.thickness, "along the pitch circle, at the heel")
    )
    sizing.record(
        "tip_diameter",
        derived(2 * tips.start.real, f"2 × {tips.start.real:.5g}, the blank's largest"),
    )
    sizing.record(
        "toe_tip_diameter",
        derived(2 * tips.end.real, f"2 × {tips.end.real:.5g}, the tips' smallest"),
    )
    sizing.record(
        "apex_to_crown",
        derived(
            apex - tips.start.imag,
            f"{apex:.5g} − {tips.start.imag:.5g}, along the axis to the largest diameter",
        ),
    )
    sizing.record(
        "axial_face_width",
        derived(
            abs((tips.end - tips.start).imag),
            f"|{tips.end.imag:.5g} − {tips.start.imag:.5g}|, the tips' length along the axis",
        ),
    )
    sizing.record(
        "back_cone_angle",
        derived(
            90 - math.degrees(cone.angle), f"90° − {math.degrees(cone.angle):.5g}°, from the axis"
        ),
        ANGLE,
    )
