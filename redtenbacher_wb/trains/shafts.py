"""Sizes a train's shafts and picks their bearings, for bending, torsion, keys and life."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from redtenbacher_wb.rules import PI, Figure, solved
from redtenbacher_wb.rules.bearings import BALL_BEARINGS, BallBearing
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.figure import MM_PER_M, conversion
from redtenbacher_wb.rules.functions import sqrt
from redtenbacher_wb.rules.standards import parallel_key
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.strength.verdict import Margin, heed
from redtenbacher_wb.trains.options import TrainFrame

#: Against yielding. It is high, as it also stands for notches and fatigue.
LEAST_SAFETY = 3.0
#: MPa on a plain pivot's projected area.
MOST_PRESSURE = 5.0
_PLAIN = (
    0.3,
    0.4,
    0.5,
    0.6,
    0.8,
    1,
    1.2,
    1.5,
    2,
    2.5,
    3,
    4,
    5,
    6,
    8,
    10,
    12,
    15,
    17,
    *range(20, 505, 5),
)


class Journal(NamedTuple):
    """A shaft's three diameters: in its bearings, under its gears, and beside them."""

    diameter: float
    seat: float
    collar: float
    bearing: str = ""

    @classmethod
    def plain(cls, diameter: float) -> "Journal":
        return cls(diameter, diameter, diameter)

    @property
    def ball(self) -> BallBearing | None:
        return BALL_BEARINGS.get(self.bearing)


class Push(NamedTuple):
    """A mesh's force on a shaft in N, at a height; and its thrust, which acts `arm` off the axis."""

    height: float
    force: complex
    thrust: float
    arm: complex


@dataclass(frozen=True)
class Beam:
    """A shaft between its two bearings, under its peak load in N and N·m."""

    ends: tuple[float, float]
    pushes: Sequence[Push]
    torque: float

    @property
    def reactions(self) -> tuple[complex, complex]:
        low, high = self.ends
        moment = sum(
            each.force * (each.height - low) - each.thrust * each.arm for each in self.pushes
        )
        upper = -moment / (high - low)
        return -sum(each.force for each in self.pushes) - upper, upper

    @property
    def bending(self) -> float:
        """The greatest, which is just beside a gear."""
        (lower, upper), (low, high) = self.reactions, self.ends
        pushes = sorted(self.pushes, key=lambda each: each.height)
        outer = lower * (pushes[0].height - low), upper * (high - pushes[-1].height)
        couples = pushes[0].thrust * pushes[0].arm, -pushes[-1].thrust * pushes[-1].arm
        return (
            max(
                abs(each + share * couple)
                for each, couple in zip(outer, couples, strict=True)
                for share in (0, 1)
            )
            / 1000
        )

    @property
    def bearing_load(self) -> float:
        """ISO 281's equivalent load, with mean factors for thrust."""
        radial, thrust = (
            max(map(abs, self.reactions)),
            abs(sum(each.thrust for each in self.pushes)),
        )
        return max(radial, 0.56 * radial + 1.6 * thrust)


def journals(frame: TrainFrame, *, is_rod: bool, bore: float | None) -> Iterator[Journal]:
    """From the smallest up. A rod has no steps. With a `bore`, those that suit it."""
    if frame is TrainFrame.BALL_BEARINGS:
        rated = sorted(
            (each.bore, each.outside, name) for name, each in BALL_BEARINGS.items() if each.rating
        )
    else:
        rated = [(each, 2 * each, "") for each in _PLAIN]
    if bore:
        # A pivot needs a shoulder to bear on the plate.
        fitting = [each[0] for each in rated if each[0] <= bore * (1 if is_rod or each[2] else 0.9)]
        rated = [each for each in rated if each[0] == max(fitting, default=0)]
    for size, outside, name in rated:
        step = (
            0
            if is_rod or frame is TrainFrame.NONE
            else round(min(0.6 * size, 1), 1)
            if size < 10
            else 2
            if size < 20
            else 3
        )
        seat = bore or size + step
        collar = math.ceil(2 * max(size + 0.28 * (outside - size), min(seat + 2, 1.3 * seat))) / 2
        yield Journal(size, seat, seat if frame is TrainFrame.NONE else collar, name)


def core(diameter: float) -> float:
    """What a keyway or a flat leaves."""
    key = parallel_key(diameter)
    return diameter - key.shaft_depth if key else 0.9 * diameter


def equivalent_stress(bending: Figure, torque: Figure, diameter: Figure) -> Figure:
    """
    >>> round(equivalent_stress(Figure(100), Figure(0), Figure(20)), 1)
    127.3
    """
    return 32 * MM_PER_M * sqrt(bending**2 + 0.75 * torque**2) / (PI * diameter**3)


def bearing_life(rating: Figure, load: Figure, speed: Figure) -> Figure:
    """
    >>> round(bearing_life(Figure(10_000), Figure(1000), Figure(1000)))
    16667
    """
    return standard("ISO 281")(
        (rating / load) ** 3 * 1e6 / (conversion(60) * speed), "which nine in ten reach"
    )


@dataclass(frozen=True)
class Demand:
    """What a shaft must stand. `width` is that of a plain bearing."""

    beam: Beam
    strength: float
    speed: float | None
    life: float
    width: float
    sticks_out: bool

    def stress(self, journal: Journal) -> float:
        bending, torque = Figure(self.beam.bending), Figure(self.beam.torque)
        outside = (
            equivalent_stress(Figure(0), torque, Figure(core(journal.diameter))) * self.sticks_out
        )
        return max(equivalent_stress(bending, torque, Figure(core(journal.seat))), outside)

    def is_met_by(self, journal: Journal) -> bool:
        load = self.beam.bearing_load
        if (ball := journal.ball) is None:
            lasts = load / (journal.diameter * self.width) <= MOST_PRESSURE
        else:
            life = (
                bearing_life(*map(Figure, (ball.rating, load, self.speed)))
                if self.speed
                else math.inf
            )
            lasts = life >= self.life and 2 * load <= ball.rating
        return lasts and self.strength >= LEAST_SAFETY * self.stress(journal)

    def record(self, shaft: Sizing, journal: Journal) -> None:
        reason = "from the teeth's forces, with the service factor"
        shaft.result("bending_torque", solved(self.beam.bending, reason))
        load = shaft.result("bearing_load", solved(self.beam.bearing_load, reason))
        stress = shaft.result(
            "equivalent_stress",
            solved(self.stress(journal), "bending and torsion, under the keyway"),
        )
        strength = shaft.result("yield_strength", standard("handbooks")(self.strength))
        heed(shaft.of(""), [Margin(shaft.result("safety", strength / stress), LEAST_SAFETY)])
        if (ball := journal.ball) is None:
            pressure = solved(
                load / (journal.diameter * self.width), "on the pivot's projected area"
            )
            if shaft.result("pivot_pressure", pressure) > MOST_PRESSURE:
                shaft.warn(f"the pivots bear {pressure:.3g} MPa, and wear fast over 5 MPa")
        elif self.speed:
            rating = shaft.result("rated_load", standard("SKF")(ball.rating))
            life = shaft.result(
                "bearing_life", bearing_life(rating, load, shaft.result_of("speed"))
            )
            if life < self.life:
                shaft.warn(f"the bearings last only {life:.3g} hours")
        if ball and 2 * load > ball.rating:
            shaft.warn(f"a load of {load:.3g} N may dent these bearings")


def record_journal(shaft: Sizing, journal: Journal, frame: TrainFrame) -> None:
    shaft.result("seat_diameter", solved(journal.seat, "where its gears sit"))
    if frame is not TrainFrame.NONE:
        shaft.result("journal_diameter", solved(journal.diameter, "in its bearings"))
    if journal.bearing:
        shaft.note("bearing", journal.bearing, "a deep-groove ball bearing at each end")
