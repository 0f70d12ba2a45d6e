"""The data table of a drawing."""

import string

from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Entry
from redtenbacher_wb.reports.labels import label
from redtenbacher_wb.reports.lines import shown_value

_TOOTH_DATA = (
    "tooth_form module teeth starts thread pressure_angle helix_angle lead_angle "
    "spiral_angle hand profile_shift "
    "cone_angle face_angle root_angle mounting_distance pitch_diameter root_diameter "
    "linear_pitch pitch_line_height height tooth_thickness "
    "span_teeth span measuring_pin_diameter size_over_pins size_between_pins backlash center_distance"
)
_BODY_DATA = (
    "shaft_diameter key_width keyway_depth set_screw_diameter arm_count arm_width arm_thickness "
    "web_thickness crown"
)


_LEVER_DATA = (
    "load_arm other_arm angle other_pin_diameter pivot_boss_diameter load_boss_diameter other_boss_diameter "
    "throw pin_length pin_boss_diameter beam_length inner_length link_length guided_distance bar_distance "
    "extra_link_distance tail_length pin_diameter pivot_diameter"
)


def member_entries(part: MachinePart, member: str) -> dict[str, Entry]:
    """The sheet as one member sees it: its own lines lose their prefix, and hide the set's."""
    entries = dict(part.sheet.entries)
    for prefix in (member.rstrip(string.digits) + "_", member + "_"):
        entries |= {
            name.removeprefix(prefix): entry
            for name, entry in part.sheet.entries.items()
            if name.startswith(prefix)
        }
    return entries


def data_rows(part: MachinePart, member: str) -> list[tuple[str, str]]:
    """A gear's cutting data, or another part's main results; then its key and arms."""
    entries = member_entries(part, member)
    main = _TOOTH_DATA.split() if "module" in entries else part.headline
    names = dict.fromkeys([*main, *_LEVER_DATA.split(), *_BODY_DATA.split()])
    return [
        (label(name), shown_value(entries[name]))
        for name in names
        if name in entries and (entries[name].value or name == "backlash")
    ]
