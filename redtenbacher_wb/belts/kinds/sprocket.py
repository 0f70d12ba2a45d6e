"""A sprocket for a roller chain."""

from dataclasses import dataclass

from redtenbacher_wb.belts.chain import sprocket
from redtenbacher_wb.belts.two_wheels import record_pull, steel_shafts
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import DutyInputs, size_duty, size_shaft
from redtenbacher_wb.sizing.parameters import Count, Length
from redtenbacher_wb.sizing.speed import record_rim_speed
from redtenbacher_wb.strength.fittings import judge_shaft
from redtenbacher_wb.strength.inputs import ServiceInputs
from redtenbacher_wb.wheels.inputs import WheelInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class Sprocket(MachinePart, WheelInputs, sprocket.ChainInputs, ServiceInputs, DutyInputs):
    """A sprocket of one to three rows for a roller chain, from a plate to a wheel with arms."""

    kind = "sprocket"
    example = {"teeth": 18, "chain": "08b"}
    example_extras = {"shaft_diameter": 20, "process": "machined"}
    leading = ("row_count",)
    headline = (
        "pitch_diameter",
        "tip_diameter",
        "root_diameter",
        "size_over_rollers",
        "tooth_width",
    )
    place = Family.BELTS, 6

    teeth: Count = sprocket.TEETH.again()
    tip_diameter: Length = Length("Tooth", "Over the tips")
    side_relief: Length = Length(
        "Tooth", "What each side is taken back by at the tips", or_zero=True
    )

    _lighter_shafts = staticmethod(steel_shafts)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        chain, duty = sprocket.size_chain(sizing), size_duty(sizing)
        diameter = sprocket.record_pitch_diameter(sizing, sizing.need("teeth"))
        sprocket.warn_of_strained_chain(sizing, chain, record_pull(sizing, duty, diameter))
        member = sprocket.size_sprocket(sizing, chain, size_shaft(sizing, duty))
        record_rim_speed(sizing, diameter)
        judge_shaft(sizing, duty)
        return {"sprocket": member}
