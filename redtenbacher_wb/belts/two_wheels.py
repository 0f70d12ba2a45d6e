"""What the drives with a toothed belt, a V-belt or a chain share: ratio, centers, forces and phase."""

import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from redtenbacher_wb.geometry.open_loop import OpenLoop
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import Figure, belts, default, derived, drives, solved, speeds
from redtenbacher_wb.rules.figure import HALF_TURN, MM_PER_M
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import Duty, DutyInputs, Shaft, size_shaft
from redtenbacher_wb.sizing.materials import is_rated
from redtenbacher_wb.sizing.parameters import Length, Number, Ratio, input_group
from redtenbacher_wb.sizing.shaft_end import given_bore
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import judge_fittings
from redtenbacher_wb.strength.inputs import ServiceInputs
from redtenbacher_wb.units import PLAIN
from redtenbacher_wb.wheels.blank import Track, WheelMakeup
from redtenbacher_wb.wheels.members import DrivenMemberInputs, DriverMemberInputs
from redtenbacher_wb.wheels.solid import Wheel

NAMES = "driver", "driven"
#: An error in the ratio that gets no warning.
_RATIO_ERROR = 0.03
#: MPa: the usual shear for a first sizing of a steel shaft that is also bent.
_STEEL_SHEAR = 30.0


@input_group
class TwoWheelInputs(DrivenMemberInputs, DriverMemberInputs, ServiceInputs, DutyInputs):
    ratio: Number = Ratio(PLAIN, 0.05, 20, "Size", "Driver's speed over the driven's")
    center_distance: Length = Length("Size", "Roughly: the nearest belt or chain then fixes it")


def size_wheels(
    sizing: Sizing,
    name: str,
    stock: Sequence[float],
    usual: Callable[[float], Iterable[float]],
    duty: Duty | None,
) -> list[Figure]:
    """The two counts or diameters that `name` stands for, from the `stock`.

    `usual` gives those that the smaller wheel may have, from its bore.
    """
    sizes, ratio = [sizing.of(each).given(name) for each in NAMES], sizing.given("ratio")
    if sizes[0] and sizes[1]:
        if ratio is not None and abs(ratio * sizes[0] / sizes[1] - 1) > 0.005:
            sizing.refuse("ratio", cause="contradicts the two wheels", hint=sizes[1] / sizes[0])
        sizing.record("ratio", sizing.record("actual_ratio", sizes[1] / sizes[0]))
        return [sizes[0], sizes[1]]
    wanted = float(sizing.choose("ratio", default(1)))
    known = int(bool(sizes[1])) if any(sizes) else int(wanted < 1)
    step = 1 / wanted if known else wanted
    firsts = (
        [float(given)] if (given := sizes[known]) else usual(_bores(sizing, duty, wanted)[known])
    )
    pairs = [(first, min(stock, key=lambda each: abs(each - first * step))) for first in firsts]
    best = min(pairs, key=lambda pair: round(abs(pair[1] / pair[0] / step - 1), 9))
    found = [
        own or sizing.of(member).record(name, solved(size, "the nearest to the ratio"))
        for member, own, size in zip(NAMES, sizes, best[:: -1 if known else 1], strict=True)
    ]
    if (
        abs((actual := sizing.record("actual_ratio", found[1] / found[0])) / wanted - 1)
        > _RATIO_ERROR
    ):
        sizing.warn(f"the nearest wheels make the ratio {actual:.4g}, not {wanted:.4g}")
    return found


def _bores(sizing: Sizing, duty: Duty | None, ratio: float) -> list[float]:
    needs = [duty.shaft * each ** (1 / 3) if duty else 0.0 for each in (1, ratio)]
    return [
        float(given_bore(own) or own.peek("shaft_diameter") or need + min(need / 4, 5))
        for own, need in zip(map(sizing.unseen, NAMES), needs, strict=True)
    ]


def size_shafts(sizing: Sizing, duty: Duty | None) -> list[Shaft | None]:
    duties = duty, duty and duty.geared(sizing.value("actual_ratio"))
    return [size_shaft(sizing.of(name), own) for name, own in zip(NAMES, duties, strict=True)]


def steel_shafts(probe: Sizing, suspects: Sequence[str]) -> Iterator[list[Concession]]:
    """For a wheel that is too small for the book's wrought iron."""
    if (
        probe.has("power", "torque")
        and not probe.has("allowable_stress")
        and any(each.endswith("bore") for each in suspects)
    ):
        reason = "as the book's shaft leaves the wheel no room"
        notice = f"the shafts are sized for steel at {_STEEL_SHEAR:g} MPa, {reason}"
        yield [Concession({"allowable_stress": _STEEL_SHEAR}, reason, notice)]


def record_pull(sizing: Sizing, duty: Duty | None, diameter: Figure) -> Figure | None:
    return sizing.record("pull", 2 * MM_PER_M * duty.torque / diameter) if duty else None


def track_of(member: Member) -> Track:
    assert isinstance(member.makeup, WheelMakeup) and member.makeup.track
    return member.makeup.track


def reach_of(member: Member) -> float:
    """The radius that the wheel sweeps."""
    assert isinstance(member.makeup, WheelMakeup) and member.makeup.blank
    return max(member.makeup.blank.hub.radius, *(each.end.real for each in member.makeup.tread))


@dataclass(frozen=True)
class Spacing:
    """`closest` has the two wheels as near as they may stand."""

    closest: OpenLoop

    @classmethod
    def of(
        cls, wheels: Sequence[Member], rolling: Sequence[float] = (), room: float = 0.0
    ) -> "Spacing":
        """What runs on a wheel stands `room` over its pitch circle."""
        first, second = (track_of(each).pitch_radius for each in wheels)
        reach = sum(max(reach_of(each), track_of(each).pitch_radius + room) for each in wheels)
        paid = tuple(map(float, rolling)) or (first, second)
        return cls(OpenLoop((first, second), (paid[0], paid[1]), 1.01 * reach))

    def wanted(self, sizing: Sizing, usual: float) -> float:
        """The length that the rough center distance calls for."""
        given, least = sizing.given("center_distance"), self.closest.distance
        if given is not None and given < least:
            cause = f"the wheels would touch: they need {least:.4g} mm"
            sizing.refuse("center_distance", cause=cause, hint=float(math.ceil(least)))
        return replace(self.closest, distance=float(given or max(usual, 1.2 * least))).length

    def stock_length(self, sizing: Sizing, lengths: Iterable[float]) -> tuple[float, bool]:
        """The nearest of them; or, with a warning and False, the length that is wanted."""
        wanted = self.wanted(sizing, 2 * sum(self.closest.radii))
        longest = 1.1 * wanted if sizing.has("center_distance") else math.inf
        usable = [
            each
            for each in lengths
            if each >= self.closest.length and 0.9 * wanted < each < longest
        ]
        if not usable:
            sizing.warn("no stock belt is near this length: have one joined, or change the centers")
        return min(usable, key=lambda each: abs(each - wanted), default=wanted), bool(usable)

    def loop(self, sizing: Sizing, name: str, length: float, hint: float) -> OpenLoop:
        """`name` is the input that gives the length, and `hint` its least value that works."""
        if length < self.closest.length:
            cause = (
                f"the wheels would touch, as it takes {self.closest.length:.5g} mm to go round them"
            )
            sizing.refuse(name, cause=cause, hint=hint)
        loop = self.closest.of_length(float(length))
        exact = sizing.amend(
            "center_distance", solved(loop.distance, "at which that length is taut")
        )
        # In FreeCAD, an input's own property keeps what was typed.
        sizing.record("exact_center_distance", derived(exact))
        return loop


def record_wrap(sizing: Sizing, diameters: Sequence[Figure]) -> Figure:
    """Returns the smaller wheel's."""
    distance = sizing.value("center_distance")
    lean = sizing.step("run_lean_angle", drives.lean(diameters[0], diameters[1], distance))
    sizing.record("span_length", drives.span(distance, lean))
    wraps = [
        sizing.of(name).record("wrap_angle", wrap)
        for name, wrap in zip(NAMES, (HALF_TURN - 2 * lean, HALF_TURN + 2 * lean), strict=True)
    ]
    return min(wraps)


def record_teeth_in_mesh(sizing: Sizing, counts: Sequence[Figure], wrap: Figure) -> Figure:
    return sizing.record(
        "teeth_in_mesh", derived(min(counts) * wrap / (2 * HALF_TURN), "on the smaller wheel")
    )


def warn_of_little_wrap(sizing: Sizing, wrap: float) -> None:
    if wrap < drives.LEAST_WRAP:
        sizing.warn(f"a wrap of {wrap:.3g}° grips poorly: take longer centers")


def record_speeds(
    sizing: Sizing, name: str, diameters: Sequence[Figure], rolling: Figure
) -> Figure | None:
    """Returns that of the belt or chain, which the driver pays out from the diameter `rolling`."""
    if record_rim_speed(sizing, diameters[0]) is None:
        return None
    record_rim_speed(sizing.of("driven"), diameters[1], turns=1 / sizing.value("actual_ratio"))
    return sizing.record(f"{name}_speed", speeds.rim_speed(rolling, sizing.value("speed")))


def record_tensions(sizing: Sizing, pull: Figure, ratio: Figure) -> None:
    slack = sizing.record(
        "slack_tension", belts.slack_tension(pull, sizing.record("tension_ratio", ratio))
    )
    tight = sizing.record("tight_tension", slack + pull)
    sizing.record("initial_tension", derived((slack + tight) / 2, "in each run at rest"))
    sizing.record("shaft_load", belts.shaft_load(slack, tight, 2 * sizing.value("run_lean_angle")))


def judge_shafts(sizing: Sizing, duty: Duty | None) -> None:
    if duty is not None and is_rated(sizing):
        driven = duty.geared(sizing.value("actual_ratio"))
        judge_fittings(sizing, {"driver": duty.torque, "driven": driven.torque})


def first_seat(loop: OpenLoop, driver: Member) -> float:
    """The travel at which a gap lies, with the driver unturned and so a tooth on +X."""
    count = track_of(driver).count
    return (count + 1) % 2 * math.pi * loop.rolling[0] / count


def in_place(loop: OpenLoop, wheels: Sequence[Member]) -> Mapping[str, Member]:
    """With the middle of their tracks at z = 0, and their gaps in phase."""
    angle = 0.0
    if count := track_of(wheels[1]).count:
        gap = loop.seat_angle(1, first_seat(loop, wheels[0]))
        angle = math.remainder(gap - math.pi / count, math.tau / count)
    poses = Pose(), Pose.upright(complex(loop.distance), angle)
    placed = {}
    for name, wheel, pose, rolling in zip(NAMES, wheels, poses, loop.rolling, strict=True):
        rows = track_of(wheel).rows
        pose = pose.raised(-(rows[0][0] + rows[-1][1]) / 2)
        build = wheel.build.standing(pose) if isinstance(wheel.build, Wheel) else wheel.build
        placed[name] = replace(wheel, build=build, pose=pose, turns=loop.rolling[0] / rolling)
    return placed
