"""The play that teeth are given."""

from redtenbacher_wb.gears.pitch import Rating
from redtenbacher_wb.rules import Figure, default, gears, making, standards
from redtenbacher_wb.rules.figure import quantity
from redtenbacher_wb.rules.functions import ceil, cos
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.duty import is_historic
from redtenbacher_wb.sizing.making import process_of
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.units import LENGTH

_HUNDREDTH = quantity("0.01 mm", LENGTH)


def size_backlash(sizing: Sizing, rating: Rating, module: Figure, radii: Figure) -> Figure:
    """`radii` is the two pitch radii together, which a process's backlash grows with."""
    if is_historic(sizing):
        rule = gears.cast_backlash(module)
    elif rating.diameter is not None:
        rule = default(0.04 * module)
    else:
        rule = default(0, "teeth of nominal thickness")
    if (process := process_of(sizing)) is None:
        return sizing.choose("backlash", rule)
    least = needed = sizing.record("least_backlash", _least(process, module, radii))
    if process is Process.MACHINED:
        is_involute = sizing.peek("tooth_form") in (None, "involute")
        is_involute &= sizing.peek("thread") != "cycloid"
        given = sizing.given("pressure_angle") if is_involute else None
        needed = least / cos(given or standards.PRESSURE_ANGLE)
    backlash = sizing.choose("backlash", default(ceil(needed / _HUNDREDTH, 1e-9) * _HUNDREDTH))
    if backlash < 0.999 * least:
        sizing.warn(
            f"the backlash of {backlash:.3g} mm is below the {least:.3g} mm that this process needs"
        )
    return backlash


def _least(process: Process, module: Figure, radii: Figure) -> Figure:
    if process is Process.MACHINED:
        return making.machined_backlash(module, radii)
    if process is Process.CAST:
        return gears.cast_backlash(module)
    return making.rough_backlash(process, module)
