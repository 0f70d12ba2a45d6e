"""Two timing pulleys and their belt."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

from redtenbacher_wb.belts import two_wheels
from redtenbacher_wb.belts.endless import RUBBER, Endless
from redtenbacher_wb.belts.options import TimingProfile
from redtenbacher_wb.belts.seating import seating
from redtenbacher_wb.belts.timing import inputs, pulley
from redtenbacher_wb.belts.timing.belt import ToothedBelt
from redtenbacher_wb.belts.timing.passage import land_depth
from redtenbacher_wb.belts.timing.profiles import PROFILES, STOCK_BELTS, Profile
from redtenbacher_wb.belts.two_wheels import NAMES, Spacing, TwoWheelInputs
from redtenbacher_wb.geometry.open_loop import OpenLoop
from redtenbacher_wb.rules import PI, Figure, Subject, default, drives, solved
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.functions import rounded
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import size_duty
from redtenbacher_wb.sizing.parameters import Count, Length

_MOST_BELT_TEETH = 2000
#: In diameters of the smaller pulley: the centers from which the larger needs flanges too.
_LONG_CENTERS = 8


@dataclass(frozen=True, kw_only=True, repr=False)
class TimingBeltDrive(MachinePart, TwoWheelInputs, inputs.BeltInputs):
    """Two timing pulleys and a stock belt, in place and in phase, with the exact centers.

    The driving shaft is Z, and the driven one stands on +X. The belt's middle is at z = 0.
    """

    kind = "timing-belt-drive"
    example = {"ratio": 3, "profile": "gt2", "center_distance": 60}
    example_extras = {
        "driver_motor_shaft": "nema-17",
        "driver_set_screw": True,
        "driven_bore": 8,
        "process": "machined",
    }
    duty_example = {"power": 0.25, "speed": 1400, "ratio": 2, "profile": "htd-5m"}
    leading = ("belt_width", "belt_teeth", "belt_length", "driver_teeth", "driven_teeth")
    headline = (
        "driver_teeth",
        "driven_teeth",
        "belt_teeth",
        "belt_length",
        "actual_ratio",
        "exact_center_distance",
    )
    place = Family.BELTS, 4
    subjects = (Subject.PULLEYS,)

    belt_teeth: Count = Count(
        20, _MOST_BELT_TEETH, "Size", "Of the belt that you have", instead_of="center_distance"
    )
    belt_length: Length = Length(
        "Size", "Of that belt, on its pitch line", instead_of="center_distance"
    )
    driver_teeth: Count = inputs.TEETH.of("driver")
    driver_flange_count: Count = inputs.FLANGE_COUNT.of("driver")
    driver_flange_diameter: Length = inputs.FLANGE_DIAMETER.of("driver")
    driver_groove_play: Length = inputs.GROOVE_PLAY.of("driver")
    driven_teeth: Count = inputs.TEETH.of("driven")
    driven_flange_count: Count = inputs.FLANGE_COUNT.of("driven")
    driven_flange_diameter: Length = inputs.FLANGE_DIAMETER.of("driven")
    driven_groove_play: Length = inputs.GROOVE_PLAY.of("driven")

    _lighter_shafts = staticmethod(two_wheels.steel_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        name, duty = pulley.profile_of(sizing), size_duty(sizing)
        profile, owners = PROFILES[name], [sizing.of(each) for each in NAMES]
        stock = range(profile.least_teeth, inputs.MOST_TEETH + 1)
        counts = two_wheels.size_wheels(
            sizing, "teeth", stock, partial(_usual_counts, profile), duty
        )
        diameters = [
            pulley.record_pitch_diameter(own, profile, count)
            for own, count in zip(owners, counts, strict=True)
        ]
        pull = two_wheels.record_pull(sizing, duty, diameters[0])
        pulley.size_widths(sizing, profile, pull)
        shafts, flanges = two_wheels.size_shafts(sizing, duty), _usual_flanges(sizing, diameters)
        wheels = [
            pulley.size_timing_pulley(owners[each], name, shafts[each], flanges[each])
            for each in (0, 1)
        ]
        loop = _size_belt(
            sizing, name, Spacing.of(wheels, room=profile.belt_thickness - profile.tooth.depth)
        )
        wrap = two_wheels.record_wrap(sizing, diameters)
        if (
            engaged := two_wheels.record_teeth_in_mesh(sizing, counts, wrap)
        ) < drives.LEAST_TEETH_IN_MESH:
            advice = "take more teeth or longer centers"
            sizing.warn(f"only {engaged:.2g} teeth are in mesh, and under 6 may jump: {advice}")
        two_wheels.record_speeds(sizing, "belt", diameters, diameters[0])
        if pull is not None:
            two_wheels.record_tensions(sizing, pull, default(drives.TOOTHED_TENSION_RATIO))
        _record_travel(sizing, profile)
        two_wheels.judge_shafts(sizing, duty)
        land = min(land_depth(profile, int(count)) for count in counts)
        width, first = float(sizing.value("belt_width")), two_wheels.first_seat(loop, wheels[0])
        return {
            **two_wheels.in_place(loop, wheels),
            "belt": _member(ToothedBelt(profile, loop, width, land, first)),
        }


def _member(belt: ToothedBelt) -> Member:
    inspect, makeup = partial(seating, "belt", belt.loop), Endless(belt.loop, belt.section)
    return Member(
        belt.build, turns=0.0, inspect=inspect, own_material=RUBBER, flow=belt.flow, makeup=makeup
    )


def _usual_counts(profile: Profile, bore: float) -> range:
    room = 1.8 * bore + 2 * profile.tooth.depth + profile.allowance
    least = min(
        max(profile.usual_teeth, math.ceil(math.pi * room / profile.pitch)), inputs.MOST_TEETH - 8
    )
    return range(least, least + 9)


def _usual_flanges(sizing: Sizing, diameters: Sequence[Figure]) -> list[Figure]:
    """A belt is held by the smaller pulley, and on long centers by both."""
    length = sizing.peek("belt_length") or (sizing.peek("belt_teeth") or 0) * sizing.value("pitch")
    distance = sizing.peek("center_distance") or length / 2 - math.pi * sum(diameters) / 4
    smaller = int(diameters[1] < diameters[0])
    is_held = sizing.of(NAMES[smaller]).peek("flange_count") in (None, 2)
    flanges = [default(2), default(2)]
    if is_held and distance < _LONG_CENTERS * diameters[smaller]:
        flanges[1 - smaller] = default(0, "as the other pulley holds the belt")
    return flanges


def _size_belt(sizing: Sizing, name: TimingProfile, spacing: Spacing) -> OpenLoop:
    pitch, stock = sizing.value("pitch"), STOCK_BELTS[name]
    fewest = math.ceil(spacing.closest.length / pitch)
    fewest = next((each for each in stock if fewest <= each < 1.1 * fewest), fewest)
    given = sizing.given("belt_teeth")
    if (length := sizing.given("belt_length")) is not None:
        count = sizing.record("belt_teeth", rounded(length / pitch))
        if abs(count * pitch - length) > pitch / 20 or count > _MOST_BELT_TEETH:
            cause = f"is not a whole number of pitches of {pitch:g} mm, up to {_MOST_BELT_TEETH}"
            sizing.refuse(
                "belt_length",
                cause=cause,
                hint=min(max(count, fewest), _MOST_BELT_TEETH) * float(pitch),
            )
        return spacing.loop(sizing, "belt_length", count * pitch, fewest * float(pitch))
    if given is None:
        found, is_stock = spacing.stock_length(sizing, (each * float(pitch) for each in stock))
        if is_stock:
            rule = solved(round(found / pitch), "the stock belt nearest to the centers")
        else:
            rule = solved(max(round(found / pitch), fewest), "the nearest to the centers")
        if sizing.record("belt_teeth", rule) > _MOST_BELT_TEETH:
            cause = f"the belt would have over {_MOST_BELT_TEETH} teeth"
            sizing.refuse("center_distance", "profile", "ratio", cause=cause)
    length = sizing.record("belt_length", sizing.value("belt_teeth") * pitch)
    return spacing.loop(sizing, "belt_teeth", length, fewest)


def _record_travel(sizing: Sizing, profile: Profile) -> None:
    length = sizing.value("belt_length")
    thickness = sizing.record("belt_thickness", standard(profile.source)(profile.belt_thickness))
    sizing.record("take_up", default(0.005 * length, "outwards, to tighten the belt"))
    inwards = 0.015 * length
    if all(sizing.of(name).value("flange_count") == 2 for name in NAMES):
        inwards += PI / 2 * thickness
    sizing.record("fitting_travel", default(inwards, "inwards, to put the belt on"))
