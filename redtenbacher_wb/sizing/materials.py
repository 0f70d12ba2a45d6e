"""What a member is made of. Its own inputs come first, then the set's, and then the table."""

from redtenbacher_wb.rating.materials import MATERIALS, Properties
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import Figure
from redtenbacher_wb.rules.citation import derived, standard
from redtenbacher_wb.sizing.options import SizeBy
from redtenbacher_wb.sizing.parameters import Choice, Number, input_group
from redtenbacher_wb.sizing.sizing import Sizing
from redtenbacher_wb.units import DENSITY, PLAIN, ROUGHNESS, STRESS

RATED = "a material and a duty"
_FIGURES = ("elastic_modulus", "yield_strength", "hardness", "bending_limit", "pitting_limit")


@input_group
class MaterialInputs:
    material: Choice[Material] = Choice(
        Material, "Material", "What it is made of; with a duty, the sheet rates it"
    )
    density: Number = Number(DENSITY, 0.01, 25, "Material", "In place of the table's")


@input_group
class YieldInput:
    yield_strength: Number = Number(
        STRESS, 1, 3000, "Material", "In place of the table's", applies=RATED
    )


@input_group
class LimitInputs(YieldInput):
    bending_limit: Number = Number(
        STRESS, 0.1, 1000, "Material", "ISO's σ_Flim: half of what a root endures", applies=RATED
    )
    pitting_limit: Number = Number(
        STRESS, 1, 2500, "Material", "ISO's σ_Hlim: what a flank endures", applies=RATED
    )
    elastic_modulus: Number = Number(
        STRESS, 100, 1e6, "Material", "Young's modulus", applies="a mate and a duty"
    )
    hardness: Number = Number(
        PLAIN, 50, 800, "Material", "Brinell, of the flanks", applies="soft steel against hard"
    )
    flank_roughness: Number = Number(
        ROUGHNESS, 0.1, 100, "Material", "Rz of the flanks", applies=RATED
    )


@input_group
class SizeByInput:
    size_by: Choice[SizeBy] = Choice(
        SizeBy, "Duty", "Redtenbacher's proportions, or the least that the material allows"
    )


#: These are read where they apply, and ask for no rating.
_BESIDE_THE_MEMBERS = {"shaft_material", "rim_material", "plate_material"}


def by_strength(sizing: Sizing) -> bool:
    return sizing.peek("size_by") is SizeBy.STRENGTH


def is_rated(sizing: Sizing) -> bool:
    """Whether there is a duty, and any member has a material."""
    names = (name for name in sizing.inputs if name.endswith("material"))
    whole = sizing.of("")
    return whole.has("power", "torque", "load") and whole.asks(*set(names) - _BESIDE_THE_MEMBERS)


def read_materials(sizing: Sizing) -> None:
    """They count even without a duty, as they give the mass; and a drawing states the grade."""
    sizing.given_as("size_by")
    for name in sizing.declared:
        is_kept = name.endswith(("material", "density", "accuracy_grade"))
        if is_kept and name not in _BESIDE_THE_MEMBERS:
            sizing.given_as(name)


def material_of(member: Sizing) -> Material:
    named = (each.peek("material") for each in (member, member.of("")))
    material = next((each for each in named if each not in (None, Material.NONE)), None)
    if material is None and not member.has("material"):
        member.option("material", Material.STEEL, "assumed, as its mate has one")
    return material or Material.STEEL


def _shares_figures(member: Sizing) -> bool:
    """The set's figures are those of the set's material, and not of a member's other one."""
    named = {each.peek("material") for each in (member, member.of(""))}
    return len(named - {None, Material.NONE}) < 2


def own_figure(member: Sizing, name: str) -> Figure | None:
    """The user's, for this member or for the whole set."""
    if member.has(name):
        return member.given(name)
    member.given(name)  # so that a panel offers it
    shared = member.of("").given(name) if _shares_figures(member) else None
    return shared and member.record(name, derived(shared))


def figure_of(member: Sizing, name: str) -> Figure:
    """One of the table's, with a line of its own."""
    table = MATERIALS[material_of(member)]
    remark = f"{table.grade}; {table.trust}" if name.endswith("limit") else table.grade
    cite = standard(table.source if name.endswith("limit") else "handbooks")
    return own_figure(member, name) or member.record(name, cite(getattr(table, name), remark))


def properties_of(member: Sizing) -> Properties:
    """With whatever the user gave. This does not count as reading that."""
    whole = member.of("") if _shares_figures(member) else member
    own = {name: member.peek(name) or whole.peek(name) for name in (*_FIGURES, "density")}
    return MATERIALS[material_of(member)]._replace(**{k: v for k, v in own.items() if v})
