"""Sizes a sprocket, and reads the chain that it is for."""

import math

from redtenbacher_wb.belts.chain.band import SprocketRim
from redtenbacher_wb.belts.chain.chains import ANSI, CHAINS, ISO, Chain
from redtenbacher_wb.belts.chain.gap import size_gap
from redtenbacher_wb.belts.options import ChainSize, GapForm
from redtenbacher_wb.rules import ZERO, Figure, chains, default, derived, drives, making, solved
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.wheels import usual_hub_length
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.sizing.making import process_of
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.sizing.parameters import Choice, Count, Length, input_group
from redtenbacher_wb.wheels.blank import Blank, Rim, Track, WheelMakeup
from redtenbacher_wb.wheels.size import size_blank
from redtenbacher_wb.wheels.solid import Wheel

LEAST_TEETH, MOST_TEETH = 8, 300
TEETH = Count(1, MOST_TEETH, "Size", "Number of teeth")
_OWN = 'chain = "custom"'


@input_group
class ChainInputs:
    chain: Choice[ChainSize] = Choice(
        ChainSize, "Size", "Bicycle is 1/2 × 1/8 in, and derailleur 1/2 × 3/32 in"
    )
    row_count: Count = Count(1, 3, "Size", "Rows of the chain")
    pitch: Length = Length("Chain", "From pin to pin", applies=_OWN)
    roller_diameter: Length = Length("Chain", "Of the rollers, or of the bushes", applies=_OWN)
    inner_width: Length = Length("Chain", "Between the inner plates", applies=_OWN)
    plate_height: Length = Length("Chain", "Across an inner plate", applies=_OWN)
    row_spacing: Length = Length(
        "Chain", "From row to row", applies="a custom chain of several rows"
    )
    gap_form: Choice[GapForm] = Choice(
        GapForm, "Tooth", "ISO 606's two arcs, or the form of ASME B29.1"
    )
    tooth_width: Length = Length("Tooth", "Of one row, along the shaft")
    groove_play: Length = Length(
        "Tooth", "What each flank is cut back by from the standard's", or_zero=True
    )


def size_chain(sizing: Sizing) -> Chain:
    """Puts the chain's sizes and the teeth's width on the sheet."""
    if not sizing.has("chain", "pitch"):
        sizing.lack("chain", "is needed, or else its pitch, roller_diameter and inner_width")
    name, rows = sizing.option("chain", ChainSize.CUSTOM), sizing.choose("row_count", default(1))
    chain = (
        _custom(sizing, rows) if name is ChainSize.CUSTOM else _stock(sizing, CHAINS[name], rows)
    )
    inner = sizing.value("inner_width")
    if rows > 1:
        rule = standard(ISO)((0.91 if chain.pitch <= 12.7 else 0.93) * inner)
    elif chain.tooth_width:
        rule = standard(chain.source)(chain.tooth_width)
    else:
        rule = standard(ISO)((0.93 if chain.pitch <= 12.7 else 0.95) * inner)
    if (width := sizing.choose("tooth_width", rule)) >= inner:
        cause = f"the teeth do not fit between plates that are {inner:.4g} mm apart"
        sizing.refuse("tooth_width", cause=cause, hint=float(rule))
    sizing.record(
        "face_width",
        width + (rows - 1) * sizing.value("row_spacing") if rows > 1 else derived(width),
    )
    return chain


def _stock(sizing: Sizing, chain: Chain, rows: Figure) -> Chain:
    if rows > 1 and not chain.row_spacing:
        sizing.refuse("row_count", "chain", cause="this chain comes in one row only", hint=1)
    names = "pitch", "roller_diameter", "inner_width", "plate_height", *["row_spacing"] * (rows > 1)
    sizes = chain.pitch, chain.roller, chain.inner_width, chain.plate_height, chain.row_spacing
    for name, size in zip(names, sizes, strict=False):
        sizing.record(name, standard(chain.source)(size))
    return chain


def _custom(sizing: Sizing, rows: Figure) -> Chain:
    if pitch := sizing.given("pitch"):
        # A panel then offers both, with a size to start from.
        for name, share in (("roller_diameter", 0.62), ("inner_width", 0.6)):
            if sizing.given(name) is None:
                sizing.refuse(
                    name, cause="is needed for a custom chain", hint=round(share * pitch, 1)
                )
    pitch, roller, inner = (
        sizing.need(name, "is needed for a custom chain")
        for name in ("pitch", "roller_diameter", "inner_width")
    )
    if not 0.2 * pitch <= roller <= 0.75 * pitch:
        cause = "a roller must measure between a fifth and three quarters of the pitch"
        sizing.refuse("roller_diameter", "pitch", cause=cause, hint=0.6 * float(pitch))
    height = sizing.choose("plate_height", default(0.9 * pitch))
    if not 1.05 * roller <= height <= 0.98 * pitch:
        cause = "the plates must be higher than the rollers, and lower than the pitch"
        sizing.refuse("plate_height", cause=cause, hint=0.9 * float(pitch))
    spacing = sizing.need("row_spacing", "is needed for several rows") if rows > 1 else ZERO
    if rows > 1 and spacing < inner + pitch / 10:
        cause = "the rows leave no room for the plates between them"
        sizing.refuse("row_spacing", cause=cause, hint=float(inner + pitch / 2))
    return Chain(
        ISO, float(pitch), float(roller), float(inner), float(height), float(spacing), 0.0, 0.0
    )


def warn_of_strained_chain(sizing: Sizing, chain: Chain, pull: Figure | None) -> None:
    if not (pull and chain.breaking_load):
        return
    load = 1000 * chain.breaking_load * drives.ROW_STRENGTH[int(sizing.value("row_count"))]
    load = sizing.record("breaking_load", standard(chain.source)(load, "no power rating"))
    if load < drives.LEAST_CHAIN_SAFETY * pull:
        sizing.warn(
            f"the pull of {pull:.4g} N is over a seventh of the chain's breaking load: "
            "take a heavier chain, more rows or more teeth"
        )


def record_pitch_diameter(sizing: Sizing, count: Figure) -> Figure:
    if count < LEAST_TEETH:
        cause = f"a chain does not run on fewer than {LEAST_TEETH} teeth"
        sizing.refuse("teeth", "ratio", cause=cause, hint=LEAST_TEETH)
    return sizing.record("pitch_diameter", chains.pitch_diameter(sizing.value("pitch"), count))


def size_sprocket(sizing: Sizing, chain: Chain, shaft: Shaft | None) -> Member:
    """The sheet has its teeth and its pitch diameter."""
    teeth, pitch, roller, face = map(
        sizing.value, ("teeth", "pitch", "roller_diameter", "face_width")
    )
    form = sizing.option("gap_form", GapForm.ANSI if chain.source == ANSI else GapForm.ISO)
    play = sizing.choose(
        "groove_play", making.flank_allowance(process_of(sizing), pitch) or default(0)
    )
    if play > roller / 8:
        sizing.refuse(
            "groove_play", cause="the chain would ride up the teeth", hint=float(roller / 20)
        )
    half, root = size_gap(sizing, form, play), sizing.value("root_diameter")
    sizing.record("size_over_rollers", chains.size_over_rollers(root, roller, teeth))
    shroud = sizing.record(
        "largest_hub_diameter", chains.largest_hub(pitch, teeth, sizing.value("plate_height"))
    )
    width, count = float(sizing.value("tooth_width")), int(sizing.value("row_count"))
    if shroud < pitch / 4:
        sizing.refuse("teeth", "pitch", cause="the chain's plates leave no room for a hub")
    inside = (
        sizing.record("neck_diameter", derived(shroud, "between the rows")) if count > 1 else root
    )
    rows = [
        (index * chain.row_spacing, index * chain.row_spacing + width) for index in range(count)
    ]
    band = SprocketRim(half, int(teeth), rows, *_size_relief(sizing, form), float(shroud) / 2)
    rim = Rim(
        sizing.value("pitch_diameter") / 2,
        inside / 2,
        face,
        default(0.6 * pitch),
        float(pitch) / 4,
        usual_hub_length(face, shaft.diameter if shaft else None),
        sized_by=("teeth", "ratio", "chain"),
        back_radius=root / 2,
        largest_hub=shroud,
        is_plate=count == 1,
    )
    blank = size_blank(sizing, rim, shaft)
    _require_clear_hub(sizing, blank, chain, shroud)
    track = Track(float(rim.pitch_radius), rows, band.profile(with_teeth=False), half, int(teeth))
    makeup = WheelMakeup(blank, band.profile(with_teeth=True), track=track)
    return Member(
        Wheel(band.band, blank, is_drilled_first=True), outline_height=width / 2, makeup=makeup
    )


def _size_relief(sizing: Sizing, form: GapForm) -> tuple[float, float]:
    """What each side is taken back by at the tips, and the radius of that."""
    pitch, width = sizing.value("pitch"), sizing.value("tooth_width")
    rule, radius = standard(ISO)(pitch / 10), standard(ISO)(pitch)
    if form is GapForm.ANSI:
        rule, radius = standard(ANSI)(pitch / 8), standard(ANSI)(1.063 * pitch)
    depth = 0.45 * (sizing.value("tip_diameter") - sizing.value("root_diameter"))
    most = min(float(radius) - math.sqrt(max(radius**2 - depth**2, 0)), 0.45 * float(width))
    if rule > min(most, width / 3):
        rule = solved(
            math.floor(100 * min(most, width / 3)) / 100, "what these teeth have room for"
        )
    if process_of(sizing) is Process.LASER:
        rule = default(0, "as it is cut from one sheet")
    relief = sizing.choose("side_relief", rule)
    if relief > most:
        cause = f"these teeth have room for a side relief of {most:.3g} mm"
        sizing.refuse("side_relief", cause=cause, hint=math.floor(100 * most) / 100)
    return float(relief), float(sizing.record("side_radius", radius) if relief else radius)


def _require_clear_hub(sizing: Sizing, blank: Blank, chain: Chain, largest: float) -> None:
    if not blank.projection or blank.hub.diameter <= 1.000001 * largest:
        return
    if (
        blank.hub.diameter
        >= chain.pitch / math.tan(math.pi / sizing.value("teeth")) - chain.plate_height
    ):
        cause = f"the chain's plates would ride on a hub of more than {largest:.4g} mm"
        sizing.refuse(
            "hub_diameter", "hub_wall", "teeth", cause=cause, hint=float(math.floor(largest))
        )
    sizing.warn(f"the chain's plates barely clear a hub of more than {largest:.4g} mm")
