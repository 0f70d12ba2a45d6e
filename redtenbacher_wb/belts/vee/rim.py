"""Sizes the grooves of a V pulley."""

import math
from dataclasses import replace

from redtenbacher_wb.belts.options import VSection
from redtenbacher_wb.belts.rims import Tread
from redtenbacher_wb.belts.vee.sections import SECTIONS, SOURCE, Section
from redtenbacher_wb.geometry.plane import rounded_path
from redtenbacher_wb.rules import Figure, default
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.functions import tan
from redtenbacher_wb.rules.wheels import usual_hub_length
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.sizing.making import process_of
from redtenbacher_wb.sizing.parameters import Count
from redtenbacher_wb.wheels.blank import Rim, Track, WheelMakeup
from redtenbacher_wb.wheels.size import size_blank

_CITE = standard(SOURCE)
GROOVE_COUNT = Count(1, 12, "Rim", "Number of belts side by side", applies="V-belts")
_SIZED_BY = "diameter", "outside_diameter", "radius", "radius_ratio", "ratio"


def section_of(sizing: Sizing) -> Section:
    return SECTIONS[sizing.option("section", VSection.SPZ, "assumed: read it off the belt")]


def height_over_datum(sizing: Sizing, section: Section) -> Figure:
    return sizing.of("").step("height_over_datum", _CITE(section.groove.over_datum))


def size_v_pulley(sizing: Sizing, section: Section, datum: Figure, shaft: Shaft | None) -> Member:
    groove, whole = section.groove, sizing.of("")
    process_of(sizing)  # it sets the drawing's tolerances even of a plain disc
    count = sizing.choose("groove_count", default(1))
    over = height_over_datum(sizing, section)
    outside = sizing.record("outside_diameter", datum + 2 * over)
    depth = whole.record("groove_depth", _CITE(groove.depth))
    root = sizing.record("root_diameter", outside - 2 * depth)
    if root < depth / 2:
        cause = f"grooves {depth:g} mm deep leave nothing of this pulley"
        sizing.refuse(*_SIZED_BY, "section", cause=cause, hint=section.least_diameter)
    if datum < section.least_diameter:
        sizing.warn(f"this belt should not bend round less than {section.least_diameter:g} mm")
    angle = _CITE(34 if datum <= groove.last_narrow else 38, "as it goes with the diameter")
    slope = tan(sizing.record("groove_angle", angle) / 2)
    mouth = sizing.record(
        "groove_width", whole.record("datum_width", _CITE(groove.datum_width)) + 2 * over * slope
    )
    face = _size_face(sizing, section, count, mouth)
    first = (float(face) - (int(count) - 1) * groove.spacing) / 2
    middles = [first + index * groove.spacing for index in range(int(count))]
    lip, foot = complex(outside / 2, -mouth / 2), complex(root / 2, depth * slope - mouth / 2)
    grooves = (
        1j * middle + corner
        for middle in middles
        for corner in (lip, foot, foot.conjugate(), lip.conjugate())
    )
    tread = Tread(
        rounded_path([complex(outside / 2), *grooves, complex(outside / 2, face)]),
        datum / 2,
        root / 2,
        face,
    )
    hub_length = usual_hub_length(face, shaft.diameter if shaft else None)
    rim = Rim(
        datum / 2,
        root / 2,
        face,
        default(0.4 * depth),
        depth / 5,
        hub_length,
        sized_by=_SIZED_BY,
        hub_may_overhang=True,
        back_radius=outside / 2,
    )
    blank = size_blank(sizing, rim, shaft)
    rows = [(middle + lip.imag, middle - lip.imag) for middle in middles]
    makeup = WheelMakeup(blank, tread.profile, track=Track(float(datum) / 2, rows, tread.profile))
    return replace(tread.member(blank), outline_height=middles[0], makeup=makeup)


def _size_face(sizing: Sizing, section: Section, count: Figure, mouth: Figure) -> Figure:
    whole, groove = sizing.of(""), section.groove
    rule = 2 * whole.step("rule_edge_distance", _CITE(groove.edge, "to the first groove's middle"))
    if count > 1:
        rule += (count - 1) * whole.record("groove_spacing", _CITE(groove.spacing))
    face = sizing.choose("face_width", rule)
    if face < (int(count) - 1) * groove.spacing + 1.05 * mouth:
        sizing.refuse(
            "face_width", cause="the grooves would break through the rim's edges", hint=float(rule)
        )
    return face


def belt_section(section: Section, angles: tuple[float, float]) -> list[complex]:
    """As it is wedged in: it fills a groove of either angle as far as the other lets it."""
    groove = section.groove
    narrow, wide = (math.tan(math.radians(each / 2)) for each in sorted(angles))
    below = section.height - groove.over_datum
    top = complex(groove.over_datum, groove.datum_width / 2 + groove.over_datum * narrow)
    bottom = complex(-below, groove.datum_width / 2 - below * wide)
    return [bottom.conjugate(), top.conjugate(), top, bottom]
