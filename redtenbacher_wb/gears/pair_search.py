"""Searches for the tooth counts, and the module, that a pair leaves to the rules."""

import math
from dataclasses import dataclass

from redtenbacher_wb.gears import pitch
from redtenbacher_wb.gears.inputs import MOST_TEETH
from redtenbacher_wb.rules import ONE, Figure, default, gears, pulleys, solved
from redtenbacher_wb.rules.functions import floor, maximum, minimum, rounded
from redtenbacher_wb.rules.standards import PREFERRED_MODULES
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import is_historic

Counts = tuple[Figure, Figure]

#: The fewest teeth that the rules give a pinion, and the count where nothing else decides.
_FEWEST_BY_RULE, USUAL_PINION = 12, default(20)
#: A standard pinion with fewer is undercut.
_FEWEST_UNCUT = 18
USUAL_TOLERANCE = 0.005
RING_TOO_SMALL = "a ring needs more teeth than the pinion inside it"


@dataclass(frozen=True)
class Shafts:
    """Each helix's `stretch`; −1 for a pinion inside a ring; whether a shift can take up a misfit."""

    pinion: Figure = ONE
    wheel: Figure = ONE
    sense: int = 1
    can_shift: bool = False

    def span(self, pinion: float, wheel: float) -> Figure:
        """Twice the center distance, in modules."""
        return self.sense * (pinion * self.pinion) + wheel * self.wheel


def with_wheel(sizing: Sizing, pinion: Figure, step: Figure) -> Counts:
    pinion = sizing.step("pinion_teeth", pinion)
    return pinion, sizing.step("wheel_teeth", rounded(pinion * step))


@dataclass(frozen=True)
class PairSearch:
    """`step` is wheel over pinion, and `shaft` the one that rates the wheel."""

    sizing: Sizing
    shafts: Shafts
    step: Figure
    shaft: Figure | None

    def radius_ratio(self, counts: Counts | None) -> Figure:
        if counts is not None:
            return pitch.size_radius_ratio(self.sizing, counts[1] * self.shafts.wheel)
        fewest = _FEWEST_BY_RULE * self.step * self.shafts.wheel
        least = gears.radius_ratio(fewest, pitch.size_width_ratio(self.sizing))
        return pitch.size_radius_ratio(self.sizing, None, least)

    def counts_for_module(self, module: Figure, distance: Figure | None) -> Counts:
        sizing, shafts = self.sizing, self.shafts
        if distance is not None:
            room = 2 * distance / module
            pinion = sizing.step("pinion_teeth", rounded(room / shafts.span(1, self.step)))
            return pinion, floor((room - shafts.span(pinion, 0)) / shafts.wheel + 0.25)
        if self.shaft is None or not sizing.has("power", "torque", "radius_ratio"):
            return self._counts_from(USUAL_PINION)
        diameter = pitch.rule_diameter(sizing, self.shaft, self.radius_ratio(None))
        least = diameter / (self.step * module * shafts.wheel)
        return self._counts_from(maximum(least, _FEWEST_BY_RULE))

    def fit_duty(self, diameter: Figure, counts: Counts | None) -> tuple[Figure, Counts]:
        room = diameter / self.shafts.wheel
        by_rule = counts or self._rule_counts(
            self._rule_teeth(self.sizing.value("radius_ratio")) / self.step
        )
        module = pitch.size_module(self.sizing, room / by_rule[1])
        if counts is not None or is_historic(self.sizing):
            return module, by_rule
        # The stock module is coarser, so fewer teeth keep the wheel near its size.
        least = maximum(room / self.step / module, minimum(by_rule[0], _FEWEST_UNCUT))
        return module, self._counts_from(least)

    def fit_distance(
        self, distance: Figure, counts: Counts | None, diameter: Figure | None
    ) -> tuple[Figure, Counts]:
        """`diameter` is the wheel's, where a shaft rates it."""
        sizing, step = self.sizing, self.step
        if counts is None:
            if self.shaft is None or diameter is None:
                wheel = maximum(gears.tooth_count(pulleys.RADIUS_RATIO), _FEWEST_UNCUT * step)
            else:
                wheel = self._rule_teeth(diameter / 2 / self.shaft)
            most = min(maximum(wheel / step, _FEWEST_BY_RULE), MOST_TEETH / step)
            counts = self._rule_counts(most)
            if not is_historic(sizing) and (stock := self._stock_fit(distance, counts)):
                return stock
        elif sizing.has("pinion_profile_shift", "wheel_profile_shift") and self.shafts.can_shift:
            shift = sizing.given("pinion_profile_shift"), sizing.given("wheel_profile_shift")
            if None not in shift and sum(each or 0 for each in shift) != 0:
                sizing.lack("module", "is needed to fit two given shifts to a center distance")
        if self.shafts.span(*counts) <= 0:
            sizing.refuse("ratio", cause=RING_TOO_SMALL)
        return pitch.record_module(sizing, 2 * distance / self.shafts.span(*counts)), counts

    def _rule_teeth(self, radius_ratio: Figure) -> Figure:
        teeth = gears.tooth_count(radius_ratio, pitch.size_width_ratio(self.sizing))
        return self.sizing.step("rule_teeth", teeth) / self.shafts.wheel

    def _rule_counts(self, most: Figure) -> Counts:
        start = max(math.floor(self.sizing.record("most_pinion_teeth", most) + 1e-6), 1)
        fewest = max(start - start // 10, min(start, _FEWEST_UNCUT))
        pinion = self._best(range(start, fewest - 1, -1), "at or just below most_pinion_teeth")
        return with_wheel(self.sizing.of("rule"), pinion, self.step)

    def _counts_from(self, least: Figure) -> Counts:
        start = math.ceil(self.sizing.record("least_pinion_teeth", least) - 1e-6)
        nearby = range(start, start + start // 10 + 1)
        pinion = self._best(nearby, "at or just above least_pinion_teeth")
        return with_wheel(self.sizing, pinion, self.step)

    def _best(self, counts: range, where: str) -> Figure:
        step = float(self.step)
        best = min(counts, key=lambda count: round(abs(round(count * step) / count / step - 1), 4))
        return solved(best, f"the count {where} that best keeps the ratio")

    def _stock_fit(self, distance: float, by_rule: Counts) -> tuple[Figure, Counts] | None:
        shafts, step, fits = self.shafts, self.step, []
        least = 2 * distance / max(shafts.span(*by_rule), 1)
        for module in (each for each in PREFERRED_MODULES if 0.98 * least <= each <= 2.1 * least):
            room = 2 * distance / module
            pinion = math.floor((room + 0.5) / shafts.span(1, step))
            wheel = round(pinion * step)
            misfit = room - shafts.span(pinion, wheel)
            is_exact = abs(misfit) < 1e-9
            is_near = is_exact or (shafts.can_shift and -0.5 <= misfit <= 2)
            if is_near and pinion >= min(by_rule[0], _FEWEST_BY_RULE):
                few = pinion < min(by_rule[0], _FEWEST_UNCUT)
                is_off = abs(wheel / pinion / step - 1) > USUAL_TOLERANCE
                fits.append((few, is_off, not is_exact, module, pinion))
        if not fits:
            return None
        *_, module, pinion = min(fits)
        stock = solved(module, "the preferred one that best meets ratio and distance", "ISO 54")
        count = solved(pinion, "as many as that module and the distance have room for")
        return pitch.record_module(self.sizing, stock), with_wheel(self.sizing, count, step)
