"""Seeded random designs with fittings, ratings and other inputs that everyday ones leave out."""

from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.files.design import part_from_table
from redtenbacher_wb.kinds import kind_class
from redtenbacher_wb.rating.materials import MATERIALS
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Number
from redtenbacher_wb.units import LENGTH
from support.designs import DESIGNS
from support.random_designs import any_value, everyday, rounded, spread

_MOST_EXTRAS, _MOST_TRIES = 8, 24


def equipped(kind, random):
    """An everyday or a tested design with up to eight more inputs, each kept only if it is accepted.

    One input opens others, as a bore's form opens its flats, so these reach what `anywhere` seldom does.
    """
    own = [each for each in DESIGNS.values() if each["kind"] == kind]
    table = random.choice(own) if own and random.random() < 0.25 else everyday(kind, random)
    declared = kind_class(kind).parameters()
    for group in _groups(table, random):
        if random.random() < 0.3 and group.keys() <= declared.keys() and _accepted(table | group):
            table = table | group
    if (part := _accepted(table)) is None:
        return table
    plain, seen = len(table), set()
    for _ in range(_MOST_TRIES):
        names = [
            name
            for name, each in declared.items()
            if name in part.sheet.consulted - table.keys()
            and isinstance(each, Choice | Count | Flag | Number)
        ]
        if not names or len(table) >= plain + _MOST_EXTRAS:
            break
        opened = [name for name in names if name not in seen]
        seen |= set(names)
        name = random.choice(random.choice([names, opened or names]))
        trial = table | {name: _likely_value(declared[name], part.values, random)}
        if sized := _accepted(trial):
            table, part = trial, sized
    return table


def _groups(table, random):
    """Inputs that go only together, or that no rule gives a size for."""
    module, load = table.get("module", 2), random.choice([0.2, 2, 20])
    material = {"material": random.choice(list(MATERIALS))}
    duty = {"torque": load, "speed": 500}
    fine, wide = (round(module * each * random.uniform(0.5, 2), 4) for each in (0.01, 0.2))
    yield from (material | duty, material | {"load": 100 * load})
    yield duty | {"worm_material": "case-hardened-steel", "wheel_material": "bronze"}
    yield duty | {"pinion_material": "case-hardened-steel", "wheel_material": "steel"}
    yield from ({"tip_relief": fine}, {"lead_crowning": fine}, {"tooth_chamfer": wide})
    yield {"sector_teeth": random.randint(2, 9)}
    yield {"recess_diameter": 1.3 * table.get("bore", 12), "recess_depth": 5 * wide}
    yield {"set_screw": True, "set_screw_diameter": "#6-32"}
    yield {"available_teeth": list(range(20, 85, 5))}
    yield {"belt_inside_length": 25.4 * random.randint(40, 120)}
    yield {"worm_diameter": round(module * random.uniform(5, 7), 2), "starts": random.randint(3, 6)}


def _accepted(table):
    try:
        part = part_from_table(table)
        part.require_running()
    except DesignError:
        return None
    return part


def _likely_value(parameter, values, random):
    """Near the rule's; and where no rule gives a length, in proportion to the part."""
    if not isinstance(parameter, Count | Number):
        return any_value(parameter, random)
    if isinstance(ruled := values.get(parameter.name), int | float) and ruled:
        return rounded(parameter, ruled * spread(random, 0.6, 1.6))
    if parameter.unit is LENGTH:
        sizes = [
            each for name, each in values.items() if name.endswith(("diameter", "length", "width"))
        ]
        return rounded(parameter, max(sizes, default=100) * spread(random, 3e-4, 0.3))
    return any_value(parameter, random)
