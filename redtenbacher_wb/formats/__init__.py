"""The files that go to the shop. Each writer turns named solids into a file's bytes."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import NamedTuple

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.files.writing import write_bytes
from redtenbacher_wb.formats import outlines, triangles
from redtenbacher_wb.formats.dxf import dxf
from redtenbacher_wb.kernel import Assembly, Component, colors_of, current_kernel
from redtenbacher_wb.kernel.step import export_step, leaves
from redtenbacher_wb.reports.preview import png_bytes, render
from redtenbacher_wb.units import LENGTH, PERCENT, Unit

#: By suffix
SHAPE_FORMATS = {
    "step": "STEP",
    "stl": "STL",
    "3mf": "3MF",
    "dxf": "DXF",
    "svg": "SVG",
    "png": "PNG",
}
#: These show one solid in its own frame, never a set.
FLAT_FORMATS = ("dxf", "svg")


class AllowanceRange(NamedTuple):
    low: float
    high: float
    unit: Unit
    formats: Collection[str]


ALLOWANCE_RANGES = {
    "tolerance": AllowanceRange(0.001, 10, LENGTH, ("stl", "3mf")),
    "kerf": AllowanceRange(0, 10, LENGTH, FLAT_FORMATS),
    "shrinkage": AllowanceRange(-10, 30, PERCENT, SHAPE_FORMATS),
}


@dataclass(frozen=True)
class Allowances:
    """`tolerance` is the triangles' and `kerf` a cut's whole width, in mm. `shrinkage` is in percent."""

    tolerance: float = 0.01
    kerf: float = 0.0
    shrinkage: float = 0.0

    def __post_init__(self) -> None:
        for name, (low, high, _, _) in ALLOWANCE_RANGES.items():
            if not low <= getattr(self, name) <= high:
                usual = getattr(Allowances, name)
                raise InputError(
                    f"{name}: {getattr(self, name):g} is outside {low} to {high}. {usual:g} would work."
                )


#: The triangles of each component so far, by its name.
Skins = dict[str, triangles.Polyhedron]


def write(
    product: Component | Assembly,
    path: Path,
    allowances: Allowances,
    skins: Skins | None = None,
    *,
    facing: bool = False,
) -> None:
    """In the format that the path's suffix names, whole or not at all.

    Files of the same components and allowances may share `skins`, so that each is tessellated once.
    `facing` is as for `render`.
    """
    suffix = path.suffix[1:].casefold().replace("stp", "step")
    if suffix not in SHAPE_FORMATS:
        raise InputError(f"{path.name}: the suffix is not one of {', '.join(SHAPE_FORMATS)}")
    if allowances.shrinkage:
        product = _enlarged(product, 100 / (100 - allowances.shrinkage))
    if suffix == "step":
        export_step(product, path)
    elif suffix == "png":
        write_bytes(path, png_bytes(render(leaves(product), facing=facing)))
    else:
        write_bytes(path, _content(suffix, product.name, leaves(product), allowances, skins))


def _content(
    suffix: str,
    name: str,
    components: Sequence[Component],
    allowances: Allowances,
    skins: Skins | None,
) -> bytes:
    if suffix in FLAT_FORMATS:
        if len(components) > 1:
            raise InputError(f"an outline shows one solid: pick one member of {name}")
        chains = outlines.section_outline(components[0], allowances.kerf)
        return (dxf if suffix == "dxf" else outlines.svg)(name, chains).encode()
    welded = [_skin(each, allowances.tolerance, skins).placed(each.pose) for each in components]
    return (
        triangles.stl(welded, allowances.tolerance)
        if suffix == "stl"
        else triangles.three_mf(name, welded, colors_of(components), allowances.tolerance)
    )


def _skin(component: Component, tolerance: float, skins: Skins | None) -> triangles.Polyhedron:
    if skins is None:
        return triangles.welded(component, tolerance)
    if component.name not in skins:
        skins[component.name] = triangles.welded(component, tolerance)
    return skins[component.name]


def _enlarged(product: Component | Assembly, factor: float) -> Component | Assembly:
    if isinstance(product, Assembly):
        return Assembly(product.name, [_enlarged(child, factor) for child in product.children])
    x, y, z = (factor * along for along in product.pose.origin)
    height = product.outline_height and product.outline_height * factor
    shape = current_kernel().scaled(product.shape, factor)
    return replace(
        product,
        shape=shape,
        pose=replace(product.pose, origin=(x, y, z)),
        outline_height=height,
        tier_heights=tuple(factor * each for each in product.tier_heights),
    )
