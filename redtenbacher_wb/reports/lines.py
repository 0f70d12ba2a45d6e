"""The calculation sheet's lines, in metric or inch units, whatever it is printed on."""

from dataclasses import dataclass
from typing import NamedTuple

from redtenbacher_wb import units
from redtenbacher_wb.errors import InputError
from redtenbacher_wb.kernel import current_kernel
from redtenbacher_wb.rating.materials import MATERIALS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.reports.members import role_of
from redtenbacher_wb.rules.figure import Origin
from redtenbacher_wb.sizing import MachinePart
from redtenbacher_wb.sizing.sheet import Entry
from redtenbacher_wb.wheels.plate import Plate


@dataclass(frozen=True)
class SheetStyle:
    """`masses` weighs each member, which needs a kernel. So does a `material`, for those with none."""

    inch: bool = False
    material: str | None = None
    masses: bool = False
    language: str = "en"

    def __post_init__(self) -> None:
        if self.material is not None and self.material not in MATERIALS:
            raise InputError(f"material: {self.material!r} is not one of {', '.join(MATERIALS)}.")


def entries(part: MachinePart, style: SheetStyle) -> dict[str, Entry]:
    found = dict(part.sheet.entries)
    is_weighed = (style.material or style.masses) and part.is_solid
    if is_weighed and any(
        each.source or isinstance(each.makeup, Plate) for each in part.members.values()
    ):
        volumes = {name: current_kernel().volume(part.solid(name)) for name in part.members}
        total = sum(volume * made_of(part, name, style).density for name, volume in volumes.items())
        return found | {"mass": Entry(total / 1e6, units.MASS, Origin.MEASURED, "of all its parts")}
    for name in part.members if is_weighed else ():
        material, density, _ = made_of(part, name, style)
        volume = current_kernel().volume(part.solid(name)) / 1000
        remark = (
            f"the solid's volume in {material}, at {units.DENSITY.format(density, inch=style.inch)}"
        )
        found["mass" if len(part.members) == 1 else f"{name}_mass"] = Entry(
            volume * density / 1000, units.MASS, Origin.MEASURED, remark
        )
    return found


class Stuff(NamedTuple):
    material: str
    density: float
    is_assumed: bool = False


def made_of(part: MachinePart, member: str, style: SheetStyle) -> Stuff:
    """A member's own material and density come before the set's, and those before the style's."""
    if stuff := part.members[member].own_material:
        return Stuff(*stuff)
    values, role = part.values, role_of(member)
    named = values.get(f"{role}_material"), values.get("material"), style.material
    stated = next((str(each) for each in named if each in MATERIALS), None)
    is_the_sets = named[1] == stated or named[1] not in MATERIALS
    density = values.get(f"{role}_density") or (values.get("density") if is_the_sets else None)
    material = stated or (Material.PLA if values.get("process") == "printed" else Material.STEEL)
    return Stuff(material, density or MATERIALS[material].density, stated is None)
