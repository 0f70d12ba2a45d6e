"""One module per tooth form. Each sizes two mating members at once."""

from redtenbacher_wb.gears.forms import arcs, custom, cycloid, involute, involute_1869, lantern
from redtenbacher_wb.gears.mesh import Mesh
from redtenbacher_wb.gears.options import ToothForm
from redtenbacher_wb.gears.pair_search import RING_TOO_SMALL
from redtenbacher_wb.gears.teeth import Side, ToothSize
from redtenbacher_wb.rules import Figure
from redtenbacher_wb.sizing import Sizing


def size_mesh(
    sizing: Sizing, size: ToothSize, first: Side, second: Side, distance: Figure | None = None
) -> Mesh:
    """`first` is an external wheel: the pinion, unless a single gear is sized for a smaller mate."""
    form = sizing.option("tooth_form", ToothForm.INVOLUTE)
    if -first.count <= second.count < 0:
        sizing.refuse("wheel_teeth", "mate_teeth", "ratio", cause=RING_TOO_SMALL)
    if form is ToothForm.INVOLUTE:
        return involute.size_mesh(sizing, size, first, second, distance)
    exact = abs(size.pitch_line(first.count + second.count).radius)
    if distance is not None and abs(distance - exact) > 1e-4 * size.module:
        cause = f"these teeth run only at {exact:.6g} mm"
        sizing.refuse("center_distance", cause=cause, hint=exact)
    if form in (ToothForm.EPICYCLOID, ToothForm.EPICYCLOID_RADIAL):
        return cycloid.size_mesh(
            sizing, size, first, second, radial=form is not ToothForm.EPICYCLOID
        )
    module = {
        ToothForm.CIRCULAR_ARC: arcs,
        ToothForm.INVOLUTE_1869: involute_1869,
        ToothForm.LANTERN: lantern,
        ToothForm.CUSTOM: custom,
    }[form]
    mesh: Mesh = module.size_mesh(sizing, size, first, second)
    return mesh
