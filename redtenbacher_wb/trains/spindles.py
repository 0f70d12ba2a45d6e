"""Draws a train's shafts, and the spacers that hold its gears in place."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from itertools import pairwise

from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.rules.standards import KEY_LENGTHS, parallel_key
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.sizing.making import bore_allowance
from redtenbacher_wb.trains.arrangement import Arrangement
from redtenbacher_wb.trains.stages import Stage
from redtenbacher_wb.trains.wheels import flat_of
from redtenbacher_wb.wheels.spindle import Cut, Spindle, Step

#: mm between a shoulder and its bearing, at each end.
END_PLAY = 0.1
Span = tuple[float, float]


def shaft_member(found: Arrangement, stages: Sequence[Stage], shaft: int) -> Member:
    """In the train's own heights. The loose gears slide on from one end, up to a collar."""
    journal, (low, high) = found.journals[shaft], found.span(shaft)
    out = math.ceil(2 * journal.diameter + 6)
    ends = (
        low - _bearing_length(found, shaft, 0) - out * (shaft == 0),
        high + _bearing_length(found, shaft, found.last) + out * (shaft == found.last),
    )
    fit = "k6" if journal.bearing else "f7"
    steps = [
        Step(journal.diameter, ends[0], low + END_PLAY, fit),
        *_inner_steps(found, shaft),
        Step(journal.diameter, high - END_PLAY, ends[1], fit),
    ]
    spindle = Spindle(_merged(steps), cuts=tuple(_cuts(found, shaft, ends, out)))
    if (integral := found.integral(shaft)) is None:
        return Member(spindle := _with_shoulders(spindle), makeup=spindle)
    (index, side), level = integral, found.levels()[integral[0]]
    stage = stages[index]
    pinion = stage.part.members[stage.roles[side]]
    assert isinstance(pinion.toothing, Toothing)
    steps = _split(spindle.steps, Step(stage.of(side, "tip_diameter"), *level, "h9"))
    place = [each.low for each in steps].index(level[0])
    spindle = replace(
        spindle, steps=tuple(steps), pinion=place, teeth=partial(pinion.toothing.band, level[0])
    )
    return replace(
        pinion,
        build=(spindle := _with_shoulders(spindle)),
        makeup=spindle,
        outline_height=sum(level) / 2,
        source=(stage.part, stage.roles[side]),
    )


def _with_shoulders(spindle: Spindle) -> Spindle:
    """Their distance is held close, or the general tolerance could take up the end play."""
    count = len(spindle.steps)
    return replace(spindle, shoulders=(1, count - 2, "h9")) if count > 2 else spindle


def _bearing_length(found: Arrangement, shaft: int, through: int) -> float:
    ball = found.journals[shaft].ball
    return ball.width if ball and shaft != through else found.thickness


def _loose(found: Arrangement, shaft: int) -> list[Span]:
    """The heights of the gears that slide on."""
    levels = [
        found.levels()[each[0]] for each in found.gears(shaft) if each != found.integral(shaft)
    ]
    return [(levels[0][0], levels[1][1])] if found.is_compound(shaft) else levels


def _seat(found: Arrangement, shaft: int) -> Span | None:
    """What is not collar, between the shoulders."""
    (low, high), loose, integral = found.span(shaft), _loose(found, shaft), found.integral(shaft)
    low, high = low + END_PLAY, high - END_PLAY
    if not loose:
        return None
    if integral is None and found.journals[shaft].seat == found.journals[shaft].diameter:
        return low, high
    return (low, loose[-1][1]) if integral and integral[0] == shaft else (loose[0][0], high)


def _inner_steps(found: Arrangement, shaft: int) -> list[Step]:
    journal, (low, high) = found.journals[shaft], found.span(shaft)
    collar = Step(journal.collar, low + END_PLAY, high - END_PLAY)
    is_pressed = found.wishes.is_clock and journal.diameter < journal.seat <= 50
    if (seat := _seat(found, shaft)) is None:
        return [collar]
    return _split([collar], Step(journal.seat, *seat, "s6" if is_pressed else "h6"))


def _split(steps: Sequence[Step], inner: Step) -> list[Step]:
    below = (
        each._replace(high=min(each.high, inner.low)) for each in steps if each.low < inner.low
    )
    above = (
        each._replace(low=max(each.low, inner.high)) for each in steps if each.high > inner.high
    )
    return [*below, inner, *above]


def _merged(steps: Sequence[Step]) -> tuple[Step, ...]:
    merged = [steps[0]]
    for step in steps[1:]:
        if step.diameter == merged[-1].diameter:
            step = merged.pop()._replace(high=step.high, fit="h6")
        merged.append(step)
    return tuple(merged)


def _cuts(found: Arrangement, shaft: int, ends: Span, out: float) -> Iterator[Cut]:
    journal, seat, loose = found.journals[shaft], _seat(found, shaft), _loose(found, shaft)
    if found.wishes.is_clock or found.is_compound(shaft):
        return
    flat = flat_of(found, journal.seat)
    if seat and flat and journal.seat == journal.diameter:
        yield Cut(ends[0] - 1, ends[1] + 1, flat - journal.seat / 2)
        return
    if seat and flat:
        yield Cut(*seat, flat - journal.seat / 2)
    elif seat:
        yield from (cut for each in loose if (cut := _keyway(journal.seat, *each)))
    if shaft in (0, found.last):
        low, high = (ends[0], ends[0] + out - 2) if shaft == 0 else (ends[1] - out + 2, ends[1])
        if flat := flat_of(found, journal.diameter):
            yield Cut(low - (shaft == 0), high + (shaft > 0), flat - journal.diameter / 2)
        elif cut := _keyway(journal.diameter, low + 1, high - 1):
            yield cut


def _keyway(diameter: float, low: float, high: float) -> Cut | None:
    """In the middle of this length, and short of its ends."""
    if (key := parallel_key(diameter)) is None:
        return None
    fitting = [each for each in KEY_LENGTHS if key.width < each <= high - low - 1]
    length = max(fitting, default=key.width + 1)
    return Cut(
        (low + high - length) / 2,
        (low + high + length) / 2,
        diameter / 2 - key.shaft_depth,
        key.width,
    )


def spacers(found: Arrangement, shaft: int) -> Iterator[tuple[Spindle, float]]:
    """Each with its height. They fill what the gears leave of the seat."""
    if (seat := _seat(found, shaft)) is None:
        return
    journal, heights = (
        found.journals[shaft],
        [seat[0], *(end for each in _loose(found, shaft) for end in each), seat[1]],
    )
    bore = journal.seat + float(bore_allowance(found.sizing))
    walls = 1.6 if found.wishes.is_printed else (journal.collar - journal.seat) / 2
    outside = max(journal.collar, bore + walls)
    for low, high in list(pairwise(heights))[::2]:
        if high > low:
            yield Spindle.ring(bore, outside, round(high - low, 9)), low
