"""Wheels on skew shafts whose pitch surfaces touch along a straight line (Redtenbacher 1869, §18c)."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from redtenbacher_wb.crossed_gears import hyperboloid, sliding
from redtenbacher_wb.crossed_gears.generated import doubt_odd_proportions
from redtenbacher_wb.crossed_gears.loads import rate_skew_pair
from redtenbacher_wb.crossed_gears.options import SkewFlank
from redtenbacher_wb.crossed_gears.skew import skew_pose
from redtenbacher_wb.gears import inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import size_basic_rack
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import standing
from redtenbacher_wb.gears.options import Hand
from redtenbacher_wb.gears.pair_layout import PAIR, PairLayout, given_counts, size_layout
from redtenbacher_wb.gears.pair_search import Shafts
from redtenbacher_wb.gears.teeth import ToothSize, size_sense
from redtenbacher_wb.rules import ZERO, Figure, Subject, bevels, default, derived, standards
from redtenbacher_wb.rules.functions import cos, tan
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty
from redtenbacher_wb.sizing.parameters import Choice, Length, Number
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import SafetyInputs
from redtenbacher_wb.units import ANGLE


@dataclass(frozen=True, kw_only=True, repr=False)
class HyperboloidPair(
    MachinePart,
    inputs.PairInputs,
    inputs.ProfileInputs,
    inputs.RadiusRatioInput,
    SafetyInputs,
    DutyInputs,
):
    """Line contact between skew shafts: a pinion with straight teeth, and their envelope.

    The module is the normal one at the throats, which lie on the X axis. The teeth grow with the
    radius away from there.
    """

    kind = "hyperboloid-pair"
    example = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 30}
    example_extras = {"pinion_bore": 10, "wheel_bore": 15, "process": "machined"}
    duty_example = {"power": 1, "speed": 1000, "ratio": 2}
    leading = ("shaft_angle", "face_width")
    headline = ("module", "center_distance", "pinion_throat_radius", "wheel_throat_radius")
    _is_slow_to_size = True
    place = Family.CROSSED, 5
    subjects = (Subject.SKEW_GEARS,)

    shaft_angle: Number = Number(ANGLE, 5, 90, "Size", "Between the two shafts")
    center_distance: Length = Length("Size", "Between the shafts")
    zone_offset: Length = Length(
        "Size", "Along the common line, from the throat to the faces' middle", or_zero=True
    )
    pinion_flank: Choice[SkewFlank] = Choice(
        SkewFlank, "Tooth", "Along the common line, or a screw that touches it at the throat"
    )
    hand: Choice[Hand] = Choice(Hand, "Tooth", "Which way the teeth lean")
    friction: Number = sliding.FRICTION.again()

    _lighter_shafts = staticmethod(lighter_shafts)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        if "pinion_flank" in suspects and "pinion_flank" not in given:
            yield [
                Concession(
                    {"pinion_flank": SkewFlank.SCREW}, "as straight teeth have no whole mate here"
                )
            ]

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        duty, shaft_angle = size_duty(sizing), sizing.choose("shaft_angle", default(45))
        guess = bevels.cone_angle(shaft_angle, given_counts(sizing)[1])
        guess = sizing.step("rule_lean_angle", guess)
        layout = size_layout(sizing, duty, Shafts(1 / cos(guess), 1 / cos(shaft_angle - guess)))
        counts, sides, sense = layout.counts, layout.sides(sizing), size_sense(sizing)
        leans = _record_leans(sizing, shaft_angle, layout)
        module, distance = _fit_distance(sizing, layout, leans)
        first = hyperboloid.size_surface(sides[0].sizing, distance, leans, sense)
        second = hyperboloid.size_surface(sides[1].sizing, distance, leans[::-1], sense)
        is_screw = sizing.option("pinion_flank", SkewFlank.STRAIGHT) is SkewFlank.SCREW
        widest = _widest(sizing, first, second, is_screw)
        width = pitch.size_face_width(sizing, layout.rating, module, second.throat, widest)
        backlash = size_backlash(sizing, layout.rating, module, distance) / first.growth
        rack = size_basic_rack(sizing, ToothSize(module, first.helix, backlash))
        teeth = involute.size_teeth(sides[0], rack, ZERO)
        pose = skew_pose(distance, sense * shaft_angle).raised(second.start(width))
        envelope, pose = hyperboloid.wheel_loft(
            sizing, teeth, rack, pose, (first, second), is_screw
        )
        _record_running(sizing, shaft_angle, layout, (first, second))
        duties = layout.duties(duty)
        pinion = hyperboloid.size_pinion(sides[0].sizing, teeth, first, duties[0], is_screw)
        wheel = hyperboloid.size_wheel(sides[1].sizing, envelope, second, duties[1])
        if duty is not None:
            reason = "no method here covers hyperboloids"
            rate_skew_pair(sizing, {"pinion": teeth}, layout.torques(sizing, duty), reason)
        doubt_odd_proportions(sizing, always=is_screw)
        return {
            "pinion": pinion,
            "wheel": standing(wheel, pose, -counts[0] / counts[1], "pinion"),
        }


def _widest(
    sizing: Sizing, first: hyperboloid.Hyperboloid, second: hyperboloid.Hyperboloid, is_screw: bool
) -> Figure:
    if not is_screw:
        return 1.2 * min(first.reach, second.reach)
    if first.offset:
        sizing.refuse("zone_offset", "pinion_flank", cause="a screw fits only the throat", hint=0.0)
    # Further round the screw, one of its flanks stands too steep for the wheel.
    angle = sizing.choose("pressure_angle", standards.PRESSURE_ANGLE)
    return 1.2 * first.throat * tan(angle) / cos(first.helix.degrees)


def _record_running(
    sizing: Sizing,
    shaft_angle: Figure,
    layout: PairLayout,
    surfaces: Sequence[hyperboloid.Hyperboloid],
) -> None:
    driver, driven = surfaces[::-1] if layout.wheel_drives else surfaces
    leans = driver.helix.degrees, driven.helix.degrees
    sliding.record_sliding(
        sizing, shaft_angle, leans, 2 * driver.throat, PAIR[::-1] if layout.wheel_drives else PAIR
    )
    for index, (name, own) in enumerate(zip(PAIR, surfaces, strict=True)):
        record_rim_speed(sizing.of(name), 2 * own.throat * own.growth, turns=layout.turns(index))


def _record_leans(sizing: Sizing, shaft_angle: Figure, layout: PairLayout) -> tuple[Figure, Figure]:
    """From each axis to the common line."""
    pinion = bevels.cone_angle(shaft_angle, layout.teeth[1] / layout.teeth[0])
    pinion = sizing.record("pinion_lean_angle", pinion, "from its axis to the common line")
    return pinion, sizing.record("wheel_lean_angle", shaft_angle - pinion)


def _fit_distance(
    sizing: Sizing, layout: PairLayout, leans: tuple[Figure, Figure]
) -> tuple[Figure, Figure]:
    """Module and center distance, for the leans that whole teeth give."""
    span = Shafts(1 / cos(leans[0]), 1 / cos(leans[1])).span(*layout.teeth)
    natural = layout.module * span / 2
    distance = sizing.choose("center_distance", natural)
    if sizing.has(*pitch.MODULE_INPUTS) and abs(distance / natural - 1) > 1e-5:
        cause = f"this module and these teeth give {natural:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=natural)
    if math.isclose(distance, natural):
        return layout.module, distance
    filling = derived(2 * distance / span, "to fill the center distance")
    return pitch.record_module(sizing, filling), distance
