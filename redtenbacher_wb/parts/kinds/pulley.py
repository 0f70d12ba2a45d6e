"""A flat-belt pulley with a crowned rim."""

import math
from dataclasses import dataclass
from functools import partial

from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.parts.duty import DutyInputs, Shaft, shaft_for_bore, size_duty, size_shaft
from redtenbacher_wb.parts.parameters import Length, Number
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.parts.wheel.blank import Blank, Rim
from redtenbacher_wb.parts.wheel.inputs import WheelInputs
from redtenbacher_wb.parts.wheel.size import size_blank
from redtenbacher_wb.parts.wheel.solid import wheel_solid
from redtenbacher_wb.rules import pulleys
from redtenbacher_wb.rules.citation import Origin, Worked, default, derived, worked
from redtenbacher_wb.units import PLAIN


@dataclass(frozen=True, kw_only=True, repr=False)
class Pulley(MachinePart, WheelInputs, DutyInputs):
    """A belt pulley with crowned rim, arms, hub and key, from its shaft or its duty.

    Given both, it takes only that power from the shaft: the duty sizes rim and arms, and the
    real shaft sizes bore, hub and key.
    """

    kind = "pulley"
    example = {"shaft_diameter": 20}

    radius: Length = Length("Rim", "Radius at the top of the crown")
    diameter: Length = Length("Rim", "Diameter at the top of the crown", instead_of="radius")
    radius_ratio: Number = Number(
        PLAIN, 1, 50, "Rim", "Radius over shaft: 6 to 7, up to 12 if steep", instead_of="radius"
    )
    belt_width: Length = Length("Rim", "Width of the belt")
    face_width: Length = Length("Rim", "Width of the rim")
    crown: Length = Length("Rim", "Rise of the rim's middle over its edges", or_zero=True)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        shaft = size_shaft(sizing, size_duty(sizing))
        if shaft is None:
            fitted = shaft_for_bore(sizing)
            if fitted is None:
                sizing.lack("shaft_diameter", "is needed, or else power and speed")
            shaft = Shaft(sizing.record("shaft_diameter", derived(fitted, "from the bore")), fitted)
        radius = _size_radius(sizing, shaft.rated)
        rim = _size_rim(sizing, shaft.rated, radius)
        return {"pulley": Member(partial(_build, radius, size_blank(sizing, rim, shaft)))}


def _size_radius(sizing: Sizing, shaft: float) -> float:
    if (diameter := sizing.given("diameter")) is not None:
        radius = sizing.record("radius", derived(diameter / 2))
    else:
        ratio = sizing.given("radius_ratio") or pulleys.RADIUS_RATIO
        radius = sizing.choose("radius", worked(pulleys.radius, shaft, ratio))
    sizing.record("diameter", derived(2 * radius))
    sizing.record("radius_ratio", derived(radius / shaft, "radius / shaft"))
    return radius


def _size_rim(sizing: Sizing, shaft: float, radius: float) -> Rim:
    rule = worked(pulleys.belt_width, shaft, radius)
    belt = sizing.choose("belt_width", rule)
    face = sizing.choose("face_width", worked(pulleys.face_width, belt))
    if face < belt and sizing.has("belt_width"):
        cause = f"a face of {face:.4g} mm cannot carry a belt of {belt:.4g} mm"
        sizing.refuse("face_width", cause=cause, hint=pulleys.face_width(belt))
    if min(belt, face) < 0.99 * rule.value:
        sizing.warn(f"the rule's belt, {rule.value:.4g} mm wide, is more than this pulley takes")
    crown = sizing.choose("crown", default(min(face, radius) / 60, "1/60 of the face"))
    if crown > min(face, radius) / 4:
        sizing.refuse("crown", cause="the crown is more than a quarter of the face or the radius")
    thickness = shaft / 10 + min(2.0, shaft / 5)
    return Rim(
        pitch_radius=radius,
        outer_radius=radius - crown,
        face_width=face,
        thickness=default(thickness, "shaft / 10 + 2 mm, and less on a model"),
        least_thickness=thickness / 2,
        hub_length=Worked(face, Origin.PRINTED, "the face width", "Redtenbacher 1848, §81d"),
        sized_by=("radius", "diameter", "radius_ratio"),
    )


def _build(radius: float, blank: Blank, kernel: Kernel) -> Shape:
    edge, half_face = blank.outer_radius, blank.face_width / 2
    face: Line | Arc = Line(complex(edge, 0), complex(edge, blank.face_width))
    if edge < radius:
        half_angle = 2 * math.atan((radius - edge) / half_face)
        bend = half_face / math.sin(half_angle)
        face = Arc(complex(radius - bend, half_face), bend, -half_angle, 2 * half_angle)
    return wheel_solid(kernel, Lathe().turn([face]), blank)
