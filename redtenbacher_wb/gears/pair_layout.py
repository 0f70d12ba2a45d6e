"""Finds a pair's module and tooth counts from whichever of size, distance and duty is given."""

from dataclasses import dataclass

from redtenbacher_wb.gears.inputs import FEWEST_TEETH, MOST_TEETH
from redtenbacher_wb.gears.pair_search import (
    RING_TOO_SMALL,
    USUAL_TOLERANCE,
    Counts,
    PairSearch,
    Shafts,
    with_wheel,
)
from redtenbacher_wb.gears.pitch import Rating, given_module, rule_diameter
from redtenbacher_wb.gears.teeth import Side
from redtenbacher_wb.rules import ONE, Figure
from redtenbacher_wb.rules.functions import cbrt, rounded
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import Duty

PAIR = ("pinion", "wheel")


@dataclass(frozen=True)
class PairLayout:
    module: Figure
    teeth: Counts
    center_distance: Figure | None
    wheel_drives: bool
    rating: Rating

    @property
    def counts(self) -> tuple[int, int]:
        return int(self.teeth[0]), int(self.teeth[1])

    def turns(self, index: int) -> Figure:
        """Of one member, for each of the driver's."""
        driver = self.teeth[self.wheel_drives]
        return ONE if index == self.wheel_drives else driver / self.teeth[index]

    def duties(self, duty: Duty | None) -> list[Duty | None]:
        return [duty and duty.geared(own / self.teeth[self.wheel_drives]) for own in self.teeth]

    def torques(self, sizing: Sizing, duty: Duty) -> dict[str, Figure]:
        """By member."""
        duties = zip(PAIR, self.duties(duty), strict=True)
        return {name: own.on(sizing.of(name)).torque for name, own in duties if own}

    def sides(self, sizing: Sizing, sense: int = 1) -> tuple[Side, Side]:
        wheel = self.teeth[1] if sense > 0 else -self.teeth[1]
        return Side(sizing.of("pinion"), self.teeth[0]), Side(sizing.of("wheel"), wheel)


def size_layout(
    sizing: Sizing, duty: Duty | None, shafts: Shafts, module: Figure | None = None
) -> PairLayout:
    counts, step, wheel_drives = given_counts(sizing)
    if shafts.span(1, step) < 1e-3:
        sizing.refuse("ratio", "wheel_teeth", cause=RING_TOO_SMALL)
    module, distance = module or given_module(sizing), sizing.given("center_distance")
    shaft = _wheel_shaft(sizing, duty, step, wheel_drives, has_wheel_shaft=shafts.sense > 0)
    search, diameter = PairSearch(sizing, shafts, step, shaft), None
    if module is not None:
        counts = counts or search.counts_for_module(module, distance)
    elif distance is not None:
        if shaft is not None and counts is None:
            diameter = sizing.step(
                "rule_diameter", 2 * distance * shafts.wheel * step / shafts.span(1, step)
            )
        module, counts = search.fit_distance(distance, counts, diameter)
    elif shaft is not None:
        diameter = rule_diameter(sizing, shaft, search.radius_ratio(counts))
        module, counts = search.fit_duty(diameter, counts)
    else:
        sizing.lack("module", "is needed, or else power and speed")
    counts = _record_counts(sizing, counts)
    record_ratio(sizing, counts[not wheel_drives] / counts[wheel_drives])
    return PairLayout(module, counts, distance, wheel_drives, Rating(shaft, diameter))


def given_counts(sizing: Sizing) -> tuple[Counts | None, Figure, bool]:
    """The counts if they are fixed; wheel over pinion; and whether the wheel drives."""
    pinion, wheel = sizing.given("pinion_teeth"), sizing.given("wheel_teeth")
    ratio = sizing.given("ratio")
    if pinion is not None and wheel is not None:
        step = wheel / pinion
        wheel_drives = ratio is not None and (ratio - 1) * (step - 1) < 0
        actual = 1 / step if wheel_drives else step
        if ratio is not None and is_off(sizing, ratio, actual):
            cause = f"contradicts {pinion:g} and {wheel:g} teeth, which give {actual:.5g}"
            sizing.refuse("ratio", cause=cause, hint=actual)
        return (pinion, wheel), step, wheel_drives
    if ratio is None:
        if pinion is None and wheel is None and sizing.has("center_distance", "power", "torque"):
            sizing.lack("ratio", "is needed, or else both tooth counts")
        sizing.lack("pinion_teeth" if pinion is None else "wheel_teeth", "is needed, or else ratio")
    step, counts = max(ratio, 1 / ratio), None
    if pinion is not None:
        counts = with_wheel(sizing, pinion, step)
    elif wheel is not None:
        counts = sizing.step("pinion_teeth", rounded(wheel / step)), wheel
    return counts, step, ratio < 1


def ratio_tolerance(sizing: Sizing) -> float:
    given = sizing.given("ratio_tolerance") if sizing.has("ratio") else None
    return USUAL_TOLERANCE if given is None else float(given)


def is_off(sizing: Sizing, ratio: float, actual: float) -> bool:
    """Whether counts contradict the ratio. A search has taken the nearest that it could."""
    most = max(ratio_tolerance(sizing), USUAL_TOLERANCE)
    is_found = any(name.endswith("teeth") for name in sizing.found)
    return abs(ratio / actual - 1) > most and not is_found


def record_ratio(sizing: Sizing, actual: Figure) -> None:
    """What whole teeth give, with a warning if that is not the ratio asked for."""
    if abs(actual / sizing.choose("ratio", actual) - 1) > ratio_tolerance(sizing) + 1e-9:
        sizing.warn(f"whole teeth give a ratio of {actual:.4g}, not the one asked for")
    sizing.record("actual_ratio", actual)


def _wheel_shaft(
    sizing: Sizing, duty: Duty | None, step: Figure, wheel_drives: bool, *, has_wheel_shaft: bool
) -> Figure | None:
    """The shaft that rates the wheel's teeth. Without a duty, a given shaft stands for one."""
    if duty is not None:
        shafts = [(duty if wheel_drives else duty.geared(step)).shaft]
    else:
        pinion = sizing.given("pinion_shaft_diameter")
        wheel = sizing.given("wheel_shaft_diameter") if has_wheel_shaft else None
        shafts = [shaft for shaft in (wheel, pinion and pinion * cbrt(step)) if shaft]
    return sizing.step("rule_shaft_diameter", min(shafts)) if shafts else None


def _record_counts(sizing: Sizing, counts: Counts) -> Counts:
    for name, count in zip(PAIR, counts, strict=True):
        if not FEWEST_TEETH <= count <= MOST_TEETH:
            cause = (
                f"the {name} would have {count:.0f} teeth, outside {FEWEST_TEETH} to {MOST_TEETH}"
            )
            sizing.refuse("center_distance", "radius_ratio", "ratio", "module", cause=cause)
    return sizing.record("pinion_teeth", counts[0]), sizing.record("wheel_teeth", counts[1])
