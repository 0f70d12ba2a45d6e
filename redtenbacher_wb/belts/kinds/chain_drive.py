"""Two sprockets and their chain."""

import math
from dataclasses import dataclass
from functools import partial

from redtenbacher_wb.belts import two_wheels
from redtenbacher_wb.belts.chain import sprocket
from redtenbacher_wb.belts.chain.chains import Chain
from redtenbacher_wb.belts.chain.links import RollerChain
from redtenbacher_wb.belts.endless import Endless
from redtenbacher_wb.belts.seating import seating
from redtenbacher_wb.belts.two_wheels import NAMES, Spacing, TwoWheelInputs
from redtenbacher_wb.geometry.open_loop import OpenLoop
from redtenbacher_wb.rating.materials import MATERIALS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import PI, default, derived, solved
from redtenbacher_wb.rules.speeds import ROLLER_CHAIN
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import size_duty
from redtenbacher_wb.sizing.parameters import Count
from redtenbacher_wb.sizing.speed import warn_past

_MOST_LINKS = 600
#: With fewer teeth, a chain's speed varies by over 2 % within each pitch.
_SMOOTH_TEETH = 17
#: In pitches.
_USUAL_CENTERS = 30


@dataclass(frozen=True, kw_only=True, repr=False)
class ChainDrive(MachinePart, TwoWheelInputs, sprocket.ChainInputs):
    """Two sprockets and their chain, in place and in phase, with the exact centers.

    The driving shaft is Z, and the driven one stands on +X. The chain's middle is at z = 0.
    """

    kind = "chain-drive"
    example = {"ratio": 2, "chain": "08b", "center_distance": 250}
    example_extras = {
        "driver_shaft_diameter": 20,
        "driven_shaft_diameter": 25,
        "process": "machined",
    }
    duty_example = {"power": 0.75, "speed": 300, "ratio": 2, "chain": "08b"}
    leading = ("link_count", "driver_teeth", "driven_teeth")
    headline = (
        "driver_teeth",
        "driven_teeth",
        "link_count",
        "actual_ratio",
        "exact_center_distance",
    )
    place = Family.BELTS, 7

    link_count: Count = Count(
        10, _MOST_LINKS, "Size", "Pitches of the chain that you have", instead_of="center_distance"
    )
    driver_teeth: Count = sprocket.TEETH.of("driver")
    driven_teeth: Count = sprocket.TEETH.of("driven")

    _lighter_shafts = staticmethod(two_wheels.steel_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        chain, duty = sprocket.size_chain(sizing), size_duty(sizing)
        owners, pitch = [sizing.of(each) for each in NAMES], sizing.value("pitch")
        stock = range(sprocket.LEAST_TEETH, sprocket.MOST_TEETH + 1)
        counts = two_wheels.size_wheels(sizing, "teeth", stock, partial(_usual_counts, chain), duty)
        diameters = list(map(sprocket.record_pitch_diameter, owners, counts))
        shafts = two_wheels.size_shafts(sizing, duty)
        wheels = [sprocket.size_sprocket(owners[each], chain, shafts[each]) for each in (0, 1)]
        rolling = [count * pitch / math.tau for count in counts]
        loop = _size_links(sizing, Spacing.of(wheels, rolling, chain.plate_height / 2))
        two_wheels.warn_of_little_wrap(sizing, wrap := two_wheels.record_wrap(sizing, diameters))
        two_wheels.record_teeth_in_mesh(sizing, counts, wrap)
        if speed := two_wheels.record_speeds(sizing, "chain", diameters, counts[0] * pitch / PI):
            warn_past(sizing, "the chain runs", speed, ROLLER_CHAIN)
        if (pull := two_wheels.record_pull(sizing, duty, diameters[0])) is not None:
            sizing.record("shaft_load", derived(pull, "as the slack run carries next to nothing"))
        sprocket.warn_of_strained_chain(sizing, chain, pull)
        sizing.record("sag", default(sizing.value("span_length") / 50, "to leave in the slack run"))
        sizing.record("take_up", default(2 * pitch, "outwards, as the chain wears"))
        two_wheels.judge_shafts(sizing, duty)
        links = RollerChain(
            chain, loop, int(sizing.value("row_count")), two_wheels.first_seat(loop, wheels[0])
        )
        member = Member(
            links.build,
            turns=0.0,
            inspect=partial(seating, "chain", loop),
            outline_height=0.0,
            own_material=(Material.STEEL, MATERIALS[Material.STEEL].density),
            flow=links.flow,
            makeup=Endless(loop, links.section),
        )
        return {**two_wheels.in_place(loop, wheels), "chain": member}


def _usual_counts(chain: Chain, bore: float) -> range:
    room = 1.8 * bore + 1.1 * chain.plate_height + 1
    least = min(
        max(_SMOOTH_TEETH, math.ceil(math.pi * room / chain.pitch)), sprocket.MOST_TEETH - 6
    )
    return range(least, least + 7)


def _size_links(sizing: Sizing, spacing: Spacing) -> OpenLoop:
    pitch = sizing.value("pitch")
    fewest = 2 * math.ceil(spacing.closest.length / pitch / 2)
    if (count := sizing.given("link_count")) is None:
        wanted = spacing.wanted(sizing, _USUAL_CENTERS * pitch)
        even = max(2 * round(wanted / pitch / 2), fewest)
        count = sizing.record("link_count", solved(even, "the even number nearest to the centers"))
    if count > _MOST_LINKS:
        cause = f"the chain would have over {_MOST_LINKS} links"
        sizing.refuse("center_distance", "chain", "ratio", cause=cause)
    if count % 2:
        sizing.warn("an odd number of links takes a cranked one, which is weaker")
    return spacing.loop(sizing, "link_count", sizing.record("chain_length", count * pitch), fewest)
