"""Two helical gears on skew shafts."""

import math
from dataclasses import dataclass

from redtenbacher_wb.crossed_gears import sliding
from redtenbacher_wb.crossed_gears.inputs import SHAFT_ANGLE
from redtenbacher_wb.crossed_gears.loads import rate_skew_pair
from redtenbacher_wb.crossed_gears.options import HelixRule
from redtenbacher_wb.crossed_gears.skew import centered, skew_pose
from redtenbacher_wb.gears import inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import size_basic_rack
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.mesh import record_contact_ratio, warn_of_low_contact
from redtenbacher_wb.gears.options import Hand
from redtenbacher_wb.gears.pair_layout import PAIR, given_counts, size_layout
from redtenbacher_wb.gears.pair_search import Shafts
from redtenbacher_wb.gears.teeth import Helix, Teeth, ToothSize, size_sense
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import ZERO, Figure, Subject, bevels, default, shop, skew
from redtenbacher_wb.rules.figure import RIGHT_ANGLE
from redtenbacher_wb.rules.functions import cos, sin
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Choice, Length, Number
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import GradeInput, SafetyInputs
from redtenbacher_wb.units import ANGLE

_STEEPEST_HELIX, _HARD_TO_DRIVE = 85.0, 70.0


@dataclass(frozen=True, kw_only=True, repr=False)
class CrossedHelicalPair(
    MachinePart,
    inputs.PairInputs,
    inputs.CornerInputs,
    inputs.ProfileInputs,
    inputs.RadiusRatioInput,
    SafetyInputs,
    GradeInput,
    DutyInputs,
):
    """Two involute helical gears on shafts that pass each other at any angle.

    They touch at a point, so they suit light loads. The X axis runs between the faces' middles.
    """

    kind = "crossed-helical-pair"
    example = {"module": 2, "pinion_teeth": 15, "wheel_teeth": 30}
    example_extras = {"pinion_bore": 10, "wheel_bore": 15, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "ratio": 2}
    leading = ("shaft_angle", "helix_rule")
    headline = ("module", "pinion_teeth", "wheel_teeth", "center_distance", "forward_efficiency")
    place = Family.CROSSED, 4
    subjects = (Subject.SKEW_GEARS,)

    shaft_angle: Number = SHAFT_ANGLE.again()
    center_distance: Length = Length("Size", "Between the shafts")
    helix_rule: Choice[HelixRule] = Choice(
        HelixRule, "Helix", "How the shaft angle is shared between the helices"
    )
    pinion_helix_angle: Number = Number(
        ANGLE, 0, _STEEPEST_HELIX, "Helix", "The wheel has the rest", instead_of="helix_rule"
    )
    hand: Choice[Hand] = Choice(Hand, "Helix", "Of the pinion")
    friction: Number = sliding.FRICTION.again()

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty, shaft_angle = size_duty(sizing), sizing.choose("shaft_angle", default(90))
        angles, sense = _size_helices(sizing, shaft_angle), size_sense(sizing)
        helices = [Helix(angle, sense) for angle in angles]
        shafts = Shafts(helices[0].stretch, helices[1].stretch)
        layout = size_layout(sizing, duty, shafts)
        module, counts, sides = layout.module, layout.counts, layout.sides(sizing)
        distance = sizing.record("center_distance", module * shafts.span(*layout.teeth) / 2)
        if layout.center_distance and abs(layout.center_distance - distance) > 1e-4 * module:
            cause = f"these teeth and helices give {distance:.6g} mm"
            sizing.refuse("center_distance", cause=cause, hint=distance)
        radius = module * helices[1].stretch * counts[1] / 2
        width = pitch.size_face_width(sizing, layout.rating, module, radius)
        backlash = size_backlash(sizing, layout.rating, module, distance)
        members, sized = [], []
        for side, helix, own in zip(sides, helices, layout.duties(duty), strict=True):
            rack = size_basic_rack(sizing, ToothSize(module, helix, backlash), side.sizing.member)
            sized.append(involute.size_teeth(side, rack, ZERO))
            toothing = Toothing(sized[-1], helix, width)
            members.append(size_gear(side.sizing, toothing, size_shaft(side.sizing, own)))
        ratio = record_contact_ratio(
            sizing, _contact_ratio(sized, width), "along their point's path"
        )
        warn_of_low_contact(sizing, ratio)
        _record_driving(
            sizing, shaft_angle, angles, sized[layout.wheel_drives].diameter, layout.wheel_drives
        )
        for index, side in enumerate(sides):
            record_rim_speed(side.sizing, sized[index].diameter, turns=layout.turns(index))
        if duty is not None:
            teeth, torques = dict(zip(PAIR, sized, strict=True)), layout.torques(sizing, duty)
            rate_skew_pair(sizing, teeth, torques, "they touch at a point, and slide")
        pose = centered(
            skew_pose(distance, sense * shaft_angle).spun(math.pi / counts[1]), sized[1], width
        )
        return {
            "pinion": standing(members[0], centered(Pose(), sized[0], width), 1.0),
            "wheel": standing(members[1], pose, -counts[0] / counts[1], "pinion"),
        }


def _size_helices(sizing: Sizing, shaft_angle: Figure) -> tuple[Figure, Figure]:
    if (pinion := sizing.given("pinion_helix_angle")) is None:
        smoothest = sizing.option("helix_rule", HelixRule.LEAST_SLIDING) is HelixRule.SMOOTHEST
        rule = shaft_angle / 2
        if smoothest:
            rule = bevels.cone_angle(shaft_angle, given_counts(sizing)[1])
        pinion = sizing.record("pinion_helix_angle", skew.SKEW(rule))
    wheel = sizing.record("wheel_helix_angle", shaft_angle - pinion, "negative for the other hand")
    if max(pinion, abs(wheel)) > _STEEPEST_HELIX:
        cause = f"the helices would be {pinion:.3g}° and {wheel:.3g}°, and the limit is {_STEEPEST_HELIX:g}°"
        sizing.refuse("pinion_helix_angle", "helix_rule", "shaft_angle", cause=cause)
    for name, helix in zip(PAIR, (pinion, wheel), strict=True):
        sizing.record(f"{name}_lead_angle", RIGHT_ANGLE - abs(helix))
    return pinion, wheel


def _contact_ratio(sized: list[Teeth], face_width: float) -> float:
    """The point of contact runs along one line, until it leaves an involute or a face."""
    reaches, within_faces = [], math.inf
    for teeth in sized:
        lean = shop.base_helix(teeth.angle, abs(teeth.size.helix.degrees))
        reaches.append([action / cos(lean) for action in involute.working_range(teeth)])
        within_faces = min(within_faces, face_width / 2 / max(sin(lean), 1e-9))
        base_pitch = teeth.size.spacing * cos(teeth.angle) * cos(lean)
    (low, high), (mates_low, mates_high) = reaches
    recess, approach = min(high, -mates_low, within_faces), min(mates_high, -low, within_faces)
    return (approach + recess) / base_pitch


def _record_driving(
    sizing: Sizing,
    shaft_angle: Figure,
    helices: tuple[Figure, Figure],
    diameter: Figure,
    wheel_drives: bool,
) -> None:
    names, angles = (PAIR[::-1], helices[::-1]) if wheel_drives else (PAIR, helices)
    efficiencies = sliding.record_sliding(sizing, shaft_angle, angles, diameter, names)
    for name, efficiency, driven in zip(names, efficiencies, angles[::-1], strict=True):
        if efficiency < 0.5 or abs(driven) > _HARD_TO_DRIVE:
            verdict = "can hardly" if efficiency else "cannot"
            sizing.warn(
                f"the {name} {verdict} drive: "
                f"its mate's lead angle is {90 - abs(driven):.3g}°, and the efficiency {efficiency:.0%}"
            )
