"""Gives a train's gears their bores, joins those that are one piece, and stands them in phase."""

import cmath
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from redtenbacher_wb.gears.gear import standing
from redtenbacher_wb.gears.kinds.clock_pair import FEWEST_CROSSED_OUT
from redtenbacher_wb.gears.kinds.compound_gear import CompoundGear
from redtenbacher_wb.gears.mesh import mate_pose
from redtenbacher_wb.gears.stages import member_from, sized_stage
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules.standards import SMALLEST_KEYED_SHAFT
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.sizing.materials import by_strength
from redtenbacher_wb.trains.arrangement import Arrangement
from redtenbacher_wb.trains.options import TrainFrame
from redtenbacher_wb.trains.plan import Plan
from redtenbacher_wb.trains.stages import Stage, has_module

_TEETH = "teeth profile_shift tip_diameter root_diameter"
#: In teeth: the least wheel that gets a web or arms when they are asked for.
_LEAST_SPOKED = 30


@dataclass(frozen=True)
class Axis:
    """A shaft's place, its turn at rest, and its turns for each of the input's."""

    center: complex
    angle: float
    turns: float

    def stand(self, member: Member, height: float = 0.0) -> Member:
        return standing(member, Pose.upright(self.center, self.angle).raised(height), self.turns)


def axes_of(stages: Sequence[Stage], plan: Plan) -> list[Axis]:
    """Both gears of a shaft have a tooth in line with its key."""
    axes = [Axis(0j, 0.0, 1.0)]
    for stage, center in zip(stages, plan.centers[1:], strict=True):
        (driver, driven), before = stage.teeth, axes[-1]
        pose = mate_pose(Pose.upright(before.center, before.angle), driver, center, driven)
        axes.append(
            Axis(center, cmath.phase(complex(*pose.x_axis[:2])), -before.turns * driver / driven)
        )
    return axes


def flat_of(found: Arrangement, diameter: float) -> float | None:
    """Across the flat that drives a shaft too thin for a key, or a printed gear."""
    if found.wishes.is_clock or (diameter >= SMALLEST_KEYED_SHAFT and not found.wishes.is_printed):
        return None
    return round(0.9 * diameter, 1 if diameter > 1 else 2)


def bored(found: Arrangement) -> list[Stage]:
    return [
        stage.fitted([_body(found, index, side) for side in (0, 1)])
        for index, stage in enumerate(found.stages)
    ]


def _body(found: Arrangement, index: int, side: int) -> dict[str, Any]:
    stage, shaft, sizing = found.stages[index], index + side, found.sizing
    seat = found.journals[shaft].seat
    inputs: dict[str, Any] = {"hub_length": stage.size("face_width"), "body": "solid"}
    if found.is_compound(shaft) or found.integral(shaft) == (index, side):
        return inputs | {"bore": 0, "shaft_diameter": seat if found.wishes.stress else None}
    if found.is_motor(shaft):
        return inputs | {"bore": None, "motor_shaft": sizing.peek("motor_shaft")}
    if stage.teeth[side] >= _LEAST_SPOKED:
        is_by_book = not has_module(sizing) and not by_strength(sizing)
        is_open = stage.teeth[side] >= FEWEST_CROSSED_OUT if found.wishes.is_clock else is_by_book
        inputs["body"] = sizing.given_as("body") or (None if is_open else "solid")
    flat = flat_of(found, seat)
    return inputs | {
        "bore": seat,
        "across_flats": flat,
        "keyway": None if flat else not found.wishes.is_clock,
    }


def name_of(found: Arrangement, index: int, side: int) -> str:
    """Of the member that has these teeth."""
    shaft = index + side
    if found.is_compound(shaft):
        return f"compound{shaft + 1}"
    if found.integral(shaft) == (index, side) and found.wishes.frame is not TrainFrame.NONE:
        return f"shaft{shaft + 1}"
    return f"{found.stages[index].roles[side]}{index + 1}"


def gear_members(
    found: Arrangement, stages: Sequence[Stage], axes: Sequence[Axis]
) -> dict[str, Member]:
    """But for pinions that are cut on their shafts."""
    members, levels = {}, found.levels()
    for shaft, axis in enumerate(axes):
        if found.is_compound(shaft):
            members[f"compound{shaft + 1}"] = _compound(found, stages, shaft, axis)
            continue
        for index, side in found.gears(shaft):
            name, stage = name_of(found, index, side), stages[index]
            if not name.startswith("shaft"):
                members[name] = axis.stand(
                    member_from(stage.part, stage.roles[side]), levels[index][0]
                )
            needs_warning = found.wishes.frame is TrainFrame.NONE or found.wishes.is_flat
            if found.integral(shaft) == (index, side) and needs_warning:
                stage.sizing.warn(
                    "the pinion has no room for a bore: make it in one piece with its shaft"
                )
    return members


def _compound(found: Arrangement, stages: Sequence[Stage], shaft: int, axis: Axis) -> Member:
    sizing = found.sizing.of(f"shaft{shaft + 1}")
    tiers = [(stages[index], side) for index, side in found.gears(shaft)]
    is_upright = tiers[0][0].of(1, "tip_diameter") >= tiers[1][0].of(0, "tip_diameter")
    shared = (
        "process",
        "practice",
        "pressure_angle",
        "bore_allowance",
        "least_wall",
        "accuracy_grade",
    )
    inputs = {name: sizing.peek(name) for name in shared} | {"bore": found.journals[shaft].seat}
    larger, smaller = tiers[:: 1 if is_upright else -1]
    inputs |= _tiers(larger, smaller, found.gap)
    part = sized_stage(
        sizing, CompoundGear, inputs, "bore", "least_teeth", "module", "intermediate"
    )
    for warning in part.warnings:
        sizing.warn(warning)
    member, levels = member_from(part, "gear"), found.levels()
    if is_upright:
        return axis.stand(member, levels[shaft - 1][0])
    pose = Pose.upright(axis.center, axis.angle).raised(levels[shaft][1])
    return standing(member, replace(pose, axis=(0.0, 0.0, -1.0)), -axis.turns)


def _tiers(larger: tuple[Stage, int], smaller: tuple[Stage, int], gap: float) -> dict[str, Any]:
    """The pinion spans the gap between the stages, or half of it if it would rub the wheel's mate."""
    (wheel, wheel_side), (pinion, pinion_side) = larger, smaller
    would_rub = pinion.of(pinion_side, "tip_diameter") > wheel.of(wheel_side, "root_diameter")
    shared = gap / 2 if would_rub else 0.0
    return {**_tier(*larger, "wheel", shared), **_tier(*smaller, "pinion", gap - shared)}


def _tier(stage: Stage, side: int, tier: str, longer: float) -> Mapping[str, Any]:
    own = {name: stage.of(side, name) for name in _TEETH.split()}
    own |= {name: stage.size(name) for name in ("module", "backlash", "face_width")}
    own["face_width"] += longer
    return {f"{tier}_{name}": value for name, value in own.items()}
