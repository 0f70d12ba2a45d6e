"""A whole ring gear."""

from functools import partial

from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.gears.dimensions import whole_depth
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.kernel.primitives import capped
from redtenbacher_wb.rules import default
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.making import stock_wall


def size_ring(sizing: Sizing, toothing: Toothing) -> Member:
    root, depth = sizing.value("root_diameter"), whole_depth(sizing)
    if (outside := sizing.given("outside_diameter")) is not None:
        thickness = sizing.record("rim_thickness", (outside - root) / 2)
    else:
        thickness = sizing.choose("rim_thickness", stock_wall(sizing, default(1.75 * depth)))
        outside = sizing.record("outside_diameter", root + 2 * thickness)
    if thickness < 0.01 * depth:
        sizing.refuse("outside_diameter", "rim_thickness", cause=f"the roots reach {root:.5g} mm")
    if thickness < 0.7 * depth:
        sizing.warn(f"the rim is thin: {thickness:.3g} mm, below {0.7 * depth:.3g} mm")
    return toothing.member(partial(_build_ring, toothing, float(outside / 2)))


def _build_ring(toothing: Toothing, radius: float, kernel: Kernel) -> Shape:
    inside, top = toothing.band(), float(toothing.face_width)
    outside = Lathe().turn([Line(complex(radius, 0), complex(radius, top))])
    return capped(kernel, outside, 0.0, top, [inside])
