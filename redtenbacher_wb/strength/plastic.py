"""Rates a mesh in which a gear is of plastic, by VDI 2736-2."""

import math

from redtenbacher_wb.rating import plastics, root
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import Figure, default
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.functions import maximum, sqrt
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.materials import figure_of, material_of, own_figure
from redtenbacher_wb.strength.meshes import LoadedMesh, nominal_contact_stress
from redtenbacher_wb.strength.options import Lubrication
from redtenbacher_wb.strength.service import driver_turns, is_plastic, least_safety, warn_of_guess
from redtenbacher_wb.strength.verdict import Margin, unrated

_VDI = standard("VDI 2736-2")
LEAST_PLASTIC_BENDING, _LEAST_PITTING = 2.0, 1.4
#: In modules.
_MOST_WEAR, _MOST_DEFLECTION = 0.1, 0.07
#: m/s. VDI's cooling vanishes with the speed, but still air cools about as well as this.
_STILL_AIR = 0.25
#: VDI's k for root and flank: against metal, and against plastic.
_CONDUCTION = (900, 6300), (2100, 9000)


def rate_mesh(mesh: LoadedMesh, sizing: Sizing, force: Figure, applied: Figure) -> list[Margin]:
    pair, at = mesh.pair, sizing.of(mesh.name)
    helix = _VDI(math.sqrt(math.cos(pair.helix)), "Z_β")
    pressure = nominal_contact_stress(mesh, sizing, force, helix) * sqrt(applied)
    give = sum(1 / each.material.elastic_modulus for each in pair.gears)
    bent = _VDI(7.5 * float(force) * give / (pair.face_width * math.cos(pair.helix)), "at the tips")
    safety = _MOST_DEFLECTION * mesh.module / at.record("tooth_deflection", bent)
    margins = [Margin(at.record("deflection_safety", safety), 1.0)]
    for index, member, lines in mesh.shown(sizing):
        stress = lines.record("bending_stress", applied * _root_stress(lines, mesh, index, force))
        if is_plastic(member):
            margins += _plastic(sizing, mesh, index, force, (stress, pressure))
        else:
            margins.append(_bending(lines, 2 * figure_of(member, "bending_limit"), stress))
        warn_of_guess(member)
    return margins


def _root_stress(lines: Sizing, mesh: LoadedMesh, index: int, force: Figure) -> Figure:
    pair = mesh.pair
    shape = root.root_shape(pair, pair.gears[index], 1.0)
    notch = root.notch_within_range(shape)
    shared = (0.25 + 0.75 / pair.virtual_ratio) * root.helix_factor(pair, of_2006=True)
    stress = force / (mesh.face_width * mesh.module)
    stress *= lines.record("form_factor", _VDI(shape.form_factor * shared, "Y_Fa Y_ε Y_β"))
    stress *= lines.record("notch_factor", _VDI(notch, "Y_Sa"))
    return lines.record("nominal_bending_stress", stress)


def _bending(lines: Sizing, strength: Figure, stress: Figure) -> Margin:
    safety = lines.record("bending_safety", lines.record("bending_strength", strength) / stress)
    return Margin(safety, least_safety(lines, "bending", LEAST_PLASTIC_BENDING))


def _plastic(
    sizing: Sizing, mesh: LoadedMesh, index: int, force: Figure, stresses: tuple[Figure, Figure]
) -> list[Margin]:
    own = mesh.members[index]
    member, lines = mesh.places(sizing, index)
    material, lubrication = material_of(member), sizing.option("lubrication", Lubrication.DRY)
    (at_root, on_flank), margins = _temperatures(sizing, mesh, index, force)
    has_curves = material not in plastics.PRINTED
    most = plastics.MOST_CYCLES / mesh.most_meetings if has_curves else None
    cycles = float(mesh.cycles(sizing, index, driver_turns(sizing, most)))
    what = f"the {own.member or 'gear'}'s life"
    if at_root > plastics.HOTTEST[material]:
        reason = f"its roots would reach {at_root:.0f} °C, which {material} does not stand"
        return margins + unrated(sizing, what, reason)
    if has_curves and cycles > 1.001 * plastics.MOST_CYCLES:
        return margins + unrated(sizing, what, "VDI 2736 ends at 10⁸ cycles; give a shorter life")
    cite = _VDI if has_curves else standard("Martins and others 2024, on coupons")
    strength = cite(plastics.root_limit(material, at_root, cycles), "for its warmth and cycles")
    limit = own_figure(member, "bending_limit")
    margins.append(_bending(lines, 2 * limit if limit else strength, stresses[0]))
    endured = own_figure(member, "pitting_limit")
    if not endured and material is Material.NYLON and lubrication is not Lubrication.DRY:
        endured = _VDI(plastics.nylons_flank_limit(lubrication, min(on_flank, 120), cycles))
    if endured:
        stress = lines.record("contact_stress", stresses[1])
        safety = lines.record("pitting_safety", lines.record("pitting_strength", endured) / stress)
        margins.append(Margin(safety, least_safety(sizing, "pitting", _LEAST_PITTING), 0.5))
    if material is Material.POM and lubrication is Lubrication.DRY:
        torque = float(force) * abs(mesh.pair.diameter(mesh.pair.gears[index])) / 2000
        worn = _VDI(plastics.wear(torque, cycles, mesh.pair, index), "as on steel of Rz 1.5 µm")
        safety = _MOST_WEAR * mesh.module / lines.record("flank_wear", worn)
        margins.append(Margin(lines.record("wear_safety", safety), 1.0))
    return margins


def _temperatures(
    sizing: Sizing, mesh: LoadedMesh, index: int, force: Figure
) -> tuple[tuple[float, float], list[Margin]]:
    """Of the root and the flank."""
    air = sizing.choose("air_temperature", default(20))
    if not mesh.speed:
        return (float(air), float(air)), []
    pair = mesh.pair
    made = [material_of(sizing.of(each.member)) for each in mesh.members]
    friction = plastics.friction(sizing.option("lubrication", Lubrication.DRY), (made[0], made[1]))
    spells = float(sizing.choose("duty_ratio", default(1, "without a pause"))) ** 0.64
    watts = float(force) * mesh.speed * friction * plastics.loss_factor(pair) * spells
    count = pair.gears[0 if pair.gears[index].is_rack else index].count
    at_root, on_flank = (
        float(air) + plastics.warming(watts, each, pair, count, max(mesh.speed, _STILL_AIR))
        for each in _CONDUCTION[set(made) <= plastics.HOTTEST.keys()]
    )
    lines = mesh.places(sizing, index)[1]
    lines.record("root_temperature", _VDI(at_root, "in the open"))
    warm = lines.record("flank_temperature", _VDI(on_flank, "in the open"))
    hottest = lines.step("highest_temperature", default(plastics.HOTTEST[made[index]], made[index]))
    safety = lines.record("heat_safety", maximum(hottest - air, 0) / (warm - air))
    return (at_root, on_flank), [Margin(safety, 1.0)]
