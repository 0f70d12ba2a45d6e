"""The data table of a drawing."""

from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.reports.lines import shown_value
from redtenbacher_wb.reports.text import label

_TOOTH_DATA = (
    "tooth_form module teeth starts thread pressure_angle helix_angle lead_angle spiral_angle profile_shift "
    "cone_angle face_angle root_angle mounting_distance pitch_diameter root_diameter "
    "linear_pitch tooth_thickness "
    "span_teeth span measuring_pin_diameter size_over_pins size_between_pins backlash center_distance"
)
_BODY_DATA = "key_width keyway_depth set_screw_diameter arm_count arm_width arm_thickness web_thickness crown"


def data_rows(part: MachinePart, member: str) -> list[tuple[str, str]]:
    """A gear's cutting data, or another part's main results; then its key and arms."""
    entries = part.sheet.entries
    names = [*(_TOOTH_DATA.split() if "module" in entries else part.headline), *_BODY_DATA.split()]
    rows = {}
    for name in names:
        entry = entries.get(f"{member}_{name}") or entries.get(name)
        if entry is not None and (entry.value or name == "backlash"):
            rows[label(name)] = shown_value(entry)
    if lead := entries.get(f"{member}_lead") or entries.get("lead"):
        rows["Hand"] = str(entries["hand"].value) if "starts" in entries else lead.formula
    elif "hand" in entries:
        is_first = member == next(iter(part.members)) or "cone_distance" not in entries
        rows["Hand"] = "right" if (entries["hand"].value == "right") == is_first else "left"
    return list(rows.items())
