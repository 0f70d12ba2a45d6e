"""Finds a worm drive's counts, module and diameters from whichever of size, distance and duty is given."""

import math
from typing import NamedTuple

from redtenbacher_wb.crossed_gears import sliding
from redtenbacher_wb.crossed_gears.inputs import STARTS, WORM_WHEEL_TEETH
from redtenbacher_wb.gears import pitch
from redtenbacher_wb.gears.measured import measured_module
from redtenbacher_wb.gears.pair_layout import record_ratio
from redtenbacher_wb.gears.pair_search import USUAL_TOLERANCE
from redtenbacher_wb.gears.teeth import Helix
from redtenbacher_wb.rules import Figure, default, gears, skew, solved, standards
from redtenbacher_wb.rules.functions import ceil, cos, maximum, rounded
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import Shaft, is_historic
from redtenbacher_wb.sizing.materials import by_strength

_FEWEST_BY_RULE = 28


class WormLayout(NamedTuple):
    """`rating` is the wheel's."""

    module: Figure
    diameter: Figure
    rating: pitch.Rating

    def usual_face_width(self, sizing: Sizing) -> Figure:
        if self.rating.shaft and self.rating.diameter:
            return gears.face_width(
                self.rating.shaft, self.rating.diameter / 2, sizing.value("width_ratio")
            )
        return skew.worm_wheel_face(self.module, self.diameter)


def size_counts(sizing: Sizing) -> tuple[Figure, Figure]:
    """The worm's starts and the wheel's teeth."""
    teeth, ratio = sizing.given("wheel_teeth"), sizing.given("ratio")
    if ratio is None:
        starts = sizing.choose("starts", default(1))
        count = sizing.need("wheel_teeth", "is needed, or else ratio")
    else:
        enough = default(ceil(_FEWEST_BY_RULE / ratio), "gives the wheel enough teeth")
        usual = rounded(teeth / ratio) if teeth else enough
        starts = sizing.choose(
            "starts", min(max(usual, default(1)), default(STARTS.high, "the most"))
        )
        count = teeth or rounded(ratio * starts)
        if teeth and abs(count / starts / ratio - 1) > USUAL_TOLERANCE:
            cause = f"contradicts {count:g} teeth and {starts:g} starts"
            sizing.refuse("ratio", cause=cause, hint=count / starts)
    if not WORM_WHEEL_TEETH.low <= count <= WORM_WHEEL_TEETH.high:
        sizing.refuse("ratio", "starts", cause=f"the wheel would have {count:g} teeth")
    count = sizing.record("wheel_teeth", count)
    record_ratio(sizing, count / starts)
    return starts, count


def worm_module(sizing: Sizing) -> Figure | None:
    return pitch.given_module(sizing) or measured_module(sizing.of("wheel"), Helix())


def size_worm_layout(
    sizing: Sizing, starts: Figure, count: Figure, shaft: Shaft | None
) -> WormLayout:
    module, distance = worm_module(sizing), sizing.given("center_distance")
    quotient = sizing.step("diameter_quotient", skew.diameter_quotient(starts))
    if module is None and distance is not None:
        module = pitch.record_module(sizing, _module_for(sizing, 2 * distance / (count + quotient)))
    expected = default(0.5)
    # The efficiency sizes the wheel, whose module sets the lead angle: go round until they agree.
    for _ in range(4):
        rating = _rate_wheel(sizing, shaft, expected, count, starts, by_rule=module is None)
        own = pitch.size_module(sizing, rating.diameter / count) if rating.diameter else module
        if own is None:
            sizing.lack("module", "is needed, or else power and speed")
        if distance is not None:
            diameter = sizing.record("worm_diameter", 2 * distance - own * count)
        elif tips := sizing.given("worm_tip_diameter"):
            addendum = pitch.size_addendum_factor(sizing, standards.ADDENDUM) * own
            diameter = sizing.record("worm_diameter", tips - 2 * addendum)
        else:
            usual = _usual_diameter(sizing, quotient, own, shaft, by_rule=module is None)
            diameter = sizing.choose("worm_diameter", usual)
        lead = skew.lead_angle(starts, own, max(diameter, own))
        # The book's drive keeps its size, whatever material is named.
        turns = sizing.peek("speed") if by_strength(sizing) else None
        speed = turns and math.pi * diameter * turns / 60_000 / cos(lead)
        friction = sliding.size_friction(sizing, speed)
        forward = skew.efficiency(90 - lead, lead, sliding.pressure_angle(sizing), friction)
        expected = solved(forward, "brought near the forward_efficiency that it leads to")
        expected = max(expected, default(0.05, "the least that is assumed"))
        layout = WormLayout(own, diameter, rating)
    return layout


def _module_for(sizing: Sizing, exact: Figure) -> Figure:
    stock = [each for each in standards.PREFERRED_MODULES if each <= 1.03 * exact]
    if is_historic(sizing) or not stock:
        return exact
    sizing.record("rule_module", exact)
    return solved(max(stock), "the largest preferred module up to 3 % over rule_module")


def _rate_wheel(
    sizing: Sizing,
    shaft: Shaft | None,
    efficiency: Figure,
    count: Figure,
    starts: Figure,
    *,
    by_rule: bool,
) -> pitch.Rating:
    if shaft is None:
        return pitch.Rating()
    required = skew.worm_wheel_shaft(
        shaft.rated, sizing.choose("efficiency", efficiency), count / starts
    )
    required = sizing.record("wheel_required_shaft_diameter", required)
    if not by_rule:
        return pitch.Rating(required)
    radius_ratio = gears.radius_ratio(count, sizing.choose("width_ratio", skew.WORM_WIDTH_RATIO))
    diameter = pitch.rule_diameter(sizing, required, sizing.step("rule_radius_ratio", radius_ratio))
    return pitch.Rating(required, sizing.record("rule_diameter", diameter))


def _usual_diameter(
    sizing: Sizing, quotient: Figure, module: Figure, shaft: Shaft | None, *, by_rule: bool
) -> Figure:
    stout = (0.8 if by_rule else 1) * quotient * module
    if by_rule and shaft and (is_historic(sizing) or skew.worm_diameter(shaft.rated) > stout):
        return skew.worm_diameter(shaft.rated)
    return default(maximum(stout, shaft.diameter + 3 * module) if shaft else stout)
