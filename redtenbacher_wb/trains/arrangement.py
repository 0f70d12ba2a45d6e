"""Settles shafts, bearings, heights and places together, as each depends on the others."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import NoReturn

from redtenbacher_wb.rating.materials import MATERIALS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import Figure, default, shafts
from redtenbacher_wb.rules.fittings import MOTOR_FACES, MotorFace, ShaftEnd
from redtenbacher_wb.rules.standards import parallel_key
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.materials import is_rated, material_of, properties_of
from redtenbacher_wb.strength.fittings import LEAST_KEY_SAFETY
from redtenbacher_wb.strength.service import service_factor, shaft_yield
from redtenbacher_wb.trains.options import TrainFrame, TrainLayout
from redtenbacher_wb.trains.plan import Plan, closest
from redtenbacher_wb.trains.shafts import Beam, Demand, Journal, Push, journals
from redtenbacher_wb.trains.stages import Load, Stage, on_one_axis

#: mm: room for the heads of a motor's screws.
_SCREW_HEADS = 4.0


@dataclass(frozen=True)
class Wishes:
    """What the inputs ask of the whole. `stress` is the shear that the shafts are sized for."""

    layout: TrainLayout
    frame: TrainFrame
    is_clock: bool
    is_printed: bool
    #: Whether the gears are cut from sheet.
    is_flat: bool
    is_compound: bool
    motor: ShaftEnd | None
    loads: Sequence[Load]
    stress: float | None

    @property
    def has_rods(self) -> bool:
        """Who prints or laser-cuts the gears seldom has a lathe."""
        return self.is_printed or self.is_flat


def refuse_coaxial(sizing: Sizing) -> NoReturn:
    cause = "these stages cannot bring the output back to the input's axis"
    sizing.refuse("stage_count", "stage_teeth", "stage_modules", "layout", cause=cause)


@dataclass(frozen=True)
class Arrangement:
    sizing: Sizing
    wishes: Wishes
    stages: Sequence[Stage]
    journals: Sequence[Journal]

    @property
    def last(self) -> int:
        return len(self.stages)

    @property
    def is_split(self) -> bool:
        """Whether two more plates stand above the first stage, for input and output on one axis."""
        wishes = self.wishes
        return wishes.layout is TrainLayout.COAXIAL and wishes.frame is not TrainFrame.NONE

    @property
    def motor_face(self) -> MotorFace | None:
        return MOTOR_FACES.get(self.sizing.peek("motor_shaft"))

    @property
    def gap(self) -> float:
        """Between one stage and the next."""
        return max(
            0.5 if self.wishes.is_clock else 1.0,
            math.ceil(max(each.size("module") for each in self.stages) / 2),
        )

    @property
    def thickness(self) -> float:
        """Of the plates."""
        if given := self.sizing.peek("plate_thickness"):
            return float(given)
        if widths := [each.ball.width for each in self.journals if each.ball]:
            return math.ceil(max(widths) * 1.15 + 1)
        return max(
            math.ceil(2 * max(each.diameter for each in self.journals)) / 2,
            3 if self.wishes.has_rods else 2,
        )

    def gears(self, shaft: int) -> list[tuple[int, int]]:
        """Stage and side of each gear on it, from below."""
        return [
            (stage, side) for stage, side in ((shaft - 1, 1), (shaft, 0)) if 0 <= stage < self.last
        ]

    def is_compound(self, shaft: int) -> bool:
        return (
            self.wishes.is_compound and 0 < shaft < self.last and not (self.is_split and shaft == 1)
        )

    def is_motor(self, shaft: int) -> bool:
        return shaft == 0 and self.wishes.motor is not None

    def integral(self, shaft: int) -> tuple[int, int] | None:
        """The pinion that is cut on it, as it has no room for a bore."""
        if self.is_compound(shaft) or self.is_motor(shaft) or self.sizing.has("available_teeth"):
            return None
        stage, side = min(
            self.gears(shaft), key=lambda each: self.stages[each[0]].of(each[1], "root_diameter")
        )
        own, seat = self.stages[stage], self.journals[shaft].seat
        key = None if self.wishes.is_printed or self.wishes.is_clock else parallel_key(seat)
        rim = (own.of(side, "root_diameter") - seat) / 2 - (key.hub_depth if key else 0)
        is_turned = self.wishes.frame is not TrainFrame.NONE and not self.wishes.has_rods
        is_arbor = self.wishes.is_clock and is_turned and own.teeth[side] < 20
        least = 0.5 if self.wishes.is_clock else 1.6 if self.wishes.is_printed else 2.7
        return (stage, side) if is_arbor or rim < least * own.size("module") else None

    def material(self, shaft: int) -> Material:
        """A pinion's, if that is cut on it and has one. A clock's `material` is that of its wheels."""
        if integral := self.integral(shaft):
            gear = self.sizing.of(self.stages[integral[0]].roles[integral[1]])
            if gear.asks("material") or (self.sizing.asks("material") and not self.wishes.is_clock):
                return material_of(gear)
        return shaft_yield(self.sizing)[0]

    def levels(self) -> list[tuple[float, float]]:
        gaps = [0.0, *[self.gap] * (self.last - 1)]
        if self.is_split:
            gaps[1] = 4 * self.gap + 2 * self.thickness
        steps = (
            each
            for gap, stage in zip(gaps, self.stages, strict=True)
            for each in (gap, stage.size("face_width"))
        )
        heights = list(accumulate(steps))
        return list(zip(heights[::2], heights[1::2], strict=True))

    def span(self, shaft: int) -> tuple[float, float]:
        """Between the plates that bear it."""
        levels, room = self.levels(), 2 * self.gap
        low, high = -max(room, _SCREW_HEADS if self.wishes.motor else 0), levels[-1][1] + room
        is_coaxial = self.wishes.layout is TrainLayout.COAXIAL
        if shaft == 0 and (is_coaxial or self.is_motor(0)):
            return low, levels[0][1] + room * self.is_split
        if shaft == self.last and is_coaxial:
            low = levels[1][0] - room * self.is_split
        return low, high

    def plan(self) -> tuple[Plan, float | None]:
        """And the angle of its folds."""
        tips = [
            (each.of(0, "tip_diameter") / 2, each.of(1, "tip_diameter") / 2) for each in self.stages
        ]
        spans = [self.span(each) for each in range(self.last + 1)]
        holes = [(each.ball.outside if each.ball else each.diameter) / 2 for each in self.journals]
        if (face := self.motor_face) and self.wishes.frame is not TrainFrame.NONE:
            holes[0] = (math.sqrt(2) * face.screw_spacing + face.screw_hole) / 2
        elif self.is_motor(0) and self.wishes.frame is not TrainFrame.NONE:
            holes[0] = self.journals[0].seat
        plan = Plan(tips, self.levels(), [each.collar / 2 for each in self.journals], spans, holes)
        distances = [each.size("center_distance") for each in self.stages]
        if self.wishes.layout is TrainLayout.FOLDED and self.last > 1:
            return plan.folded(distances, self.gap, self.sizing.peek("fold_angle"))
        if self.wishes.layout is not TrainLayout.COAXIAL:
            return plan.bent(distances, [0.0] * (self.last - 1)), None
        return plan.closed(distances) or refuse_coaxial(self.sizing), None

    def demand(self, shaft: int, plan: Plan) -> Demand | None:
        """None without a duty or a frame."""
        speed, torque = self.wishes.loads[shaft]
        if not torque or self.wishes.frame is TrainFrame.NONE or self.is_motor(shaft):
            return None
        factor, (low, high) = float(service_factor(self.sizing)), self.span(shaft)
        pushes = [self._push(stage, side, plan, factor) for stage, side in self.gears(shaft)]
        beam = Beam((low - self.thickness / 2, high + self.thickness / 2), pushes, factor * torque)
        has_life = speed and self.wishes.frame is TrainFrame.BALL_BEARINGS
        life = (
            self.sizing.choose("life", default(20_000, "ten years of one shift"))
            if has_life
            else 0.0
        )
        return Demand(
            beam,
            MATERIALS[self.material(shaft)].yield_strength,
            speed,
            float(life),
            self.thickness,
            shaft in (0, self.last),
        )

    def _push(self, index: int, side: int, plan: Plan, factor: float) -> Push:
        stage, sense = self.stages[index], (-1) ** index
        distance, values = stage.size("center_distance"), stage.part.values
        onward = (plan.centers[index + 1] - plan.centers[index]) / distance
        radii = [distance * each / sum(stage.teeth) for each in stage.teeth]
        force = 1000 * factor * (self.wishes.loads[index].torque or 0.0) / radii[0]
        slope = (
            values["radial_force"] / values["tangential_force"]
            if "radial_force" in values
            else math.tan(math.radians(20))
        )
        way = 1 if side else -1
        thrust = way * force * math.tan(math.radians(values.get("helix_angle", 0)))
        return Push(
            sum(plan.levels[index]) / 2,
            way * force * onward * complex(slope, sense),
            thrust,
            -way * radii[side] * onward,
        )

    def least_seat(self, shaft: int) -> float:
        """For its torque alone; or without a duty, in proportion to its gears."""
        torque, stress = self.wishes.loads[shaft].torque, self.wishes.stress
        if torque and stress and not self.wishes.is_clock:
            return float(shafts.shaft_diameter(Figure(torque), Figure(stress)))
        roots = [self.stages[stage].of(side, "root_diameter") for stage, side in self.gears(shaft)]
        usual = max(max(roots) / 9, min(min(roots) / 4, 5))
        if self.wishes.is_clock:
            usual = max(max(roots) / 16, 2 * self.stages[shaft - bool(shaft)].size("module"))
        return min(usual, 0.4 * min(roots), 60)

    def key_holds(self, shaft: int, seat: float) -> bool:
        torque, key = self.wishes.loads[shaft].torque, parallel_key(seat)
        if (
            not (torque and key and is_rated(self.sizing))
            or self.wishes.is_printed
            or self.is_compound(shaft)
        ):
            return True
        flank, peak = (
            min(key.height - key.shaft_depth, key.hub_depth),
            1000 * torque * service_factor(self.sizing),
        )
        return all(
            2 * peak / (seat * flank * min(own.size("face_width"), 1.5 * seat)) * LEAST_KEY_SAFETY
            <= min(
                properties_of(self.sizing.of(own.roles[side])).yield_strength,
                shaft_yield(self.sizing)[1],
            )
            for stage, side in self.gears(shaft)
            if (own := self.stages[stage]) and (stage, side) != self.integral(shaft)
        )


def arrange(sizing: Sizing, wishes: Wishes, stages: Sequence[Stage]) -> Arrangement:
    if wishes.layout is TrainLayout.COAXIAL and len(stages) == 2:
        stages = on_one_axis(stages)
    found = Arrangement(sizing, wishes, stages, [Journal(0, 0, 0)] * (len(stages) + 1))
    for _ in range(8):
        plan = found.plan()[0]
        own = [_journal(found, shaft, plan) for shaft in range(found.last + 1)]
        if own == found.journals:
            break
        found = replace(found, journals=own)
    for shaft in range(found.last + 1):
        if (crowded := _crowded(found, shaft)) is not None:
            if (coarser := stages[crowded].coarser()) is None:
                seat = found.journals[shaft].seat
                cause = f"a gear of stage {crowded + 1} is too small for its shaft of {seat:g} mm"
                sizing.refuse(
                    _bore_name(found, shaft), "least_teeth", "module", "stage_teeth", cause=cause
                )
            return arrange(
                sizing, wishes, [coarser if each is stages[crowded] else each for each in stages]
            )
    return found


def _bore_name(found: Arrangement, shaft: int) -> str:
    if found.sizing.has("available_teeth"):
        return "bore"
    return "input_bore" if shaft == 0 else "output_bore" if shaft == found.last else "bore"


def _journal(found: Arrangement, shaft: int, plan: Plan) -> Journal:
    wishes, sizing = found.wishes, found.sizing
    if found.is_motor(shaft) and wishes.motor:
        return Journal.plain(wishes.motor.diameter)
    bore = sizing.given(name := _bore_name(found, shaft))
    if sizing.has("available_teeth"):  # all change gears have one bore
        least = max(map(found.least_seat, range(found.last + 1)))
    else:
        least = found.least_seat(shaft)
    choices = list(journals(wishes.frame, is_rod=wishes.has_rods, bore=bore and float(bore)))
    if bore and wishes.frame is TrainFrame.NONE:
        return Journal.plain(float(bore))
    demand, earlier = found.demand(shaft, plan), found.journals[shaft]
    # Never smaller than in the last round, so that the rounds end.
    for each in choices[choices.index(earlier) if earlier in choices else 0 :]:
        is_stout = bore or (each.seat >= least and found.key_holds(shaft, each.seat))
        if is_stout and (demand is None or demand.is_met_by(each)):
            return each
    if not (bore and choices):
        sizing.refuse(
            name, "frame", "power", "torque", cause=f"no stock bearing suits shaft {shaft + 1}"
        )
    return choices[-1]


def _crowded(found: Arrangement, shaft: int) -> int | None:
    """The stage whose gear is too small for this shaft, if any."""
    journal, integral = found.journals[shaft], found.integral(shaft)
    for stage, side in found.gears(shaft):
        own = found.stages[stage]
        least = journal.seat + own.size("module") * (1 if found.wishes.is_clock else 2.5)
        if (stage, side) == integral:
            least = 1.02 * journal.collar
        if own.of(side, "root_diameter") < least:
            return stage
    return None


def require_clear(sizing: Sizing, plan: Plan) -> None:
    gap, stage, shaft = closest(plan.drums())
    if gap <= 0:
        cause = f"a wheel of stage {stage} runs {-gap:.3g} mm into shaft {shaft}"
        suspects = "fold_angle", "stage_teeth", "least_teeth", "layout", "stage_count", "bore"
        sizing.refuse(*suspects, cause=cause)
