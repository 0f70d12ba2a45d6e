"""A line's value with the digits that mean something."""

import math
import re

from redtenbacher_wb.rules.figure import Origin
from redtenbacher_wb.sizing.sheet import Entry
from redtenbacher_wb.units import ANGLE, LENGTH

#: What a gear shop sets or measures to the micron, or to the second of arc.
_FINE = re.compile(
    r"module|pitch|(tip|root|base|form)_diameter|distance|span|pins|measuring|backlash|dendum"
    r"|(tooth|chordal)_thickness|lead|helix|(cone|face|root|lean)_angle|departure|error"
)
#: Plain numbers that are exact, and no estimates.
_EXACT = re.compile(r"ratio|shift|quotient|diametral")


def rounded_value(name: str, entry: Entry, *, inch: bool = False) -> str:
    """What the user gave, and a count, stay as they are.

    >>> rounded_value("hub_diameter", Entry(43.33333, LENGTH, Origin.DERIVED))
    '43.33 mm'
    >>> rounded_value("span", Entry(38.41829, LENGTH, Origin.DERIVED), inch=True)
    '1.5125 in'
    """
    if isinstance(entry.value, bool | str):
        return str(entry.value).lower() if isinstance(entry.value, bool) else entry.value
    symbol, size = entry.unit.shown(inch=inch)
    value, is_fine = entry.value / size, bool(_FINE.search(name))
    if abs(value) < 1e-9:
        text = "0"
    elif entry.origin is Origin.GIVEN or isinstance(entry.value, int):
        text = _digits(value, 6, 0)
    elif name.endswith("safety") and value < 100:
        # Down, so that one just short of its least does not seem to reach it.
        text = f"{math.floor(100 * value + 1e-6) / 100:.2f}"
    elif entry.unit == LENGTH:
        text = _digits(value, 3, 2 + is_fine + inch)
    elif entry.unit == ANGLE:
        text = _digits(value, 1, 4 if is_fine else 2)
    else:
        text = _digits(value, 5 if _EXACT.search(name) and "contact" not in name else 3, 0)
    return text + ("" if symbol in ("", "°") else " ") + symbol


def _digits(value: float, significant: int, decimals: int) -> str:
    """With at least so many of each."""
    if not 1e-5 < abs(value) < 1e7:
        return f"{value:.{significant}g}"
    text = f"{value:.{max(significant - 1 - math.floor(math.log10(abs(value))), decimals)}f}"
    return text.rstrip("0").rstrip(".") if "." in text else text
