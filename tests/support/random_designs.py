"""Seeded random designs: everyday ones, which must build, and ones from anywhere in the stated ranges."""

import math

from redtenbacher_wb.belts.chain.chains import CHAINS
from redtenbacher_wb.belts.timing.profiles import PROFILES
from redtenbacher_wb.errors import DesignError
from redtenbacher_wb.files.design import part_from_table
from redtenbacher_wb.kinds import kind_class
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Number


def everyday(kind, random):
    table = _EVERYDAY[kind](random)
    return {"kind": kind} | {
        key: float(f"{value:.3g}") if isinstance(value, float) else value
        for key, value in table.items()
    }


def anywhere(kind, random):
    """An everyday design with up to three inputs drawn anew: from their whole range, or within
    a factor of four of what the rules gave, where a design is likeliest to be just possible."""
    table = everyday(kind, random)
    try:
        ruled = part_from_table(table).values
    except DesignError:
        return table
    drawable = {
        name: each
        for name, each in kind_class(kind).parameters().items()
        if isinstance(each, Choice | Count | Flag | Number)
    }
    in_use, own = ([name for name in drawable if name in names] for names in (ruled, table))
    for _ in range(random.randint(1, 3)):
        name = random.choice(random.choice([own, in_use, in_use, in_use, list(drawable)]))
        parameter = drawable[name]
        if isinstance(parameter, Count | Number) and ruled.get(name) and random.random() < 0.7:
            value = ruled[name] * spread(random, 0.25, 4)
            table[name] = rounded(parameter, min(max(value, parameter.low), parameter.high))
        else:
            table[name] = any_value(parameter, random)
    return table


def any_value(parameter, random):
    if isinstance(parameter, Choice):
        return str(random.choice(parameter.options))
    if isinstance(parameter, Flag):
        return random.random() < 0.5
    low, high = parameter.low, parameter.high
    if low >= 0 and high > 100:
        return rounded(parameter, spread(random, max(low, 0.01), high))
    return rounded(parameter, random.uniform(low, high))


def rounded(parameter, value):
    return round(value) if isinstance(parameter, Count) else float(f"{value:.3g}")


def spread(random, low, high):
    return math.exp(random.uniform(math.log(low), math.log(high)))


def _module(random):
    return random.choice([0.5, 0.8, 1, 1.25, 1.5, 2, 2.5, 3, 4, 6, 10])


def _perhaps(random, **inputs):
    return inputs if random.random() < 0.35 else {}


def _duty(random):
    return {
        "power": spread(random, 0.1, 20),
        "speed": spread(random, 60, 1500),
        "practice": random.choice(["modern", "historic"]),
    }


def _teeth(random):
    module = _module(random)
    return {"module": module} | _perhaps(random, backlash=0.04 * module)


def _helix(random):
    angle, hand = random.uniform(8, 30), random.choice(["left", "right"])
    return _perhaps(random, helix_angle=angle, hand=hand, herringbone=random.random() < 0.3)


def _shaft(random, diameter, member=""):
    key = random.choice(["bore", "shaft_diameter"])
    return {member + key: max(1.0, diameter * random.uniform(0.12, 0.25))}


def _gear(random, fewest=12):
    table, count = _teeth(random), random.randint(fewest, 70)
    return table | {"teeth": count} | _shaft(random, table["module"] * count)


def _pair(random, fewest=12, ratios=(1, 3)):
    if random.random() < 0.25:
        return _duty(random) | {"ratio": random.uniform(*ratios)}
    table, pinion = _teeth(random), random.randint(fewest, 26)
    wheel = round(pinion * random.uniform(*ratios))
    table |= {"pinion_teeth": pinion, "wheel_teeth": wheel}
    return table | _perhaps(random, **_shaft(random, table["module"] * wheel, "wheel_"))


def _tooth_form(random):
    forms = ["epicycloid", "epicycloid-radial", "lantern", "circular-arc"]
    return _perhaps(random, tooth_form=random.choice(forms)) or _helix(random)


def _bevel(random):
    line = random.choice(["straight", "straight", "zerol", "spiral"])
    return {"tooth_line": line} | _perhaps(random, shaft_angle=random.uniform(45, 100))


def _planetary(random):
    sun = 3 * random.randint(6, 10)
    return _teeth(random) | {"sun_teeth": sun, "planet_teeth": 3 * random.randint(6, 10)}


def _carried(random):
    return random.choice(
        [{}, {}, {"stage_count": 2}, {"held": random.choice(["ring", "sun", "carrier"])}]
    )


def _train(random):
    ratio = random.choice([round(spread(random, 3, 60)), spread(random, 2, 40)])
    table = {"ratio": ratio, "ratio_tolerance": random.choice([0.005, 0.02])}
    table["layout"] = random.choice(["row", "folded", "coaxial"])
    table["frame"] = random.choice(["none", "ball-bearings", "pivots"])
    duty = {
        "power": spread(random, 0.05, 1),
        "speed": random.uniform(700, 2800),
        "ratio": min(ratio, 25),
    }
    return table | random.choice(
        [
            {"module": _module(random)} | _process(random),
            {"module": random.choice([0.8, 1, 1.5]), "process": "printed"},
            {
                "module": random.uniform(0.4, 1),
                "tooth_form": "clock",
                "ratio": 1 / ratio,
                "frame": "pivots",
            },
            duty
            | {
                "size_by": "strength",
                "material": random.choice(["alloy-steel", "case-hardened-steel"]),
            },
            duty | _perhaps(random, helix_angle=15),
        ]
    )


def _cycloid(random):
    ratio = random.randint(8, 40)
    table = {"ratio": ratio, "pin_circle_diameter": max(60, 3 * ratio) * random.uniform(1, 2.5)}
    return table | {"disc_count": random.choice([1, 2])} | _process(random)


def _worm(random):
    starts = random.choice([1, 1, 2, 3, 4])
    table = {"starts": starts, "wheel_teeth": random.randint(24, 60)}
    return _teeth(random) | table | {"thread": random.choice(["ZA", "ZI"])}


def _clock(random):
    leaves = random.choice([6, 7, 8, 10, 12])
    table = {"pinion_teeth": leaves, "wheel_teeth": random.randint(5 * leaves, 9 * leaves)}
    style = random.choice([{"lantern": True}, {"proportions": "bs978"}, {}, {}])
    return {"module": random.uniform(0.2, 1.2)} | table | style


def _compound(random):
    module, pinion = _module(random), random.randint(10, 20)
    table = {"wheel_module": module, "wheel_teeth": random.randint(25, 60)}
    table |= {"pinion_module": module * random.choice([1, 1.25]), "pinion_teeth": pinion}
    return table | {"bore": module * pinion * random.uniform(0.2, 0.4)}


def _pulley(random):
    size = _duty(random) if random.random() < 0.4 else {"shaft_diameter": spread(random, 5, 120)}
    rim = random.choice(["crowned", "crowned", "flat", "flanged", "grooved", "stepped"])
    if random.random() < 0.25:
        section, diameter = _v_section(random)
        table = {"section": section, "diameter": diameter, "groove_count": random.randint(1, 4)}
        return table | _shaft(random, diameter)
    return size | {"rim": rim}


def _v_section(random):
    least = {"spz": 63, "spa": 90, "spb": 140, "spc": 224, "z": 50, "a": 71, "b": 112, "c": 180}
    section = random.choice(list(least))
    return section, round(least[section] * random.uniform(1, 4))


def _process(random):
    return _perhaps(random, process=random.choice(["machined", "cast", "printed", "resin"]))


def _timing_pulley(random):
    name = random.choice(list(PROFILES))
    count = random.randint(max(PROFILES[name].least_teeth, 18), 72)
    table = {"profile": str(name), "teeth": count, "flange_count": random.choice([0, 1, 2, 2])}
    idler = _perhaps(random, idler=random.choice(["toothed", "smooth"]))
    return (
        table | _process(random) | (idler or _shaft(random, count * PROFILES[name].pitch / math.pi))
    )


def _sprocket(random):
    name, count = random.choice(list(CHAINS)), random.randint(9, 60)
    rows = random.choice([1, 1, 2, 3]) if CHAINS[name].row_spacing else 1
    table = {"chain": str(name), "teeth": count, "row_count": rows}
    return table | _process(random) | _shaft(random, count * CHAINS[name].pitch / math.pi)


def _two_wheels(random, smaller, **table):
    ratio = random.uniform(1, 3)
    table |= {"ratio": random.choice([ratio, ratio, 1 / ratio])} | _process(random)
    apart = _perhaps(random, center_distance=smaller * (1 + ratio) * random.uniform(0.9, 1.6))
    return table | (
        apart or _perhaps(random, torque=(smaller / 40) ** 3, speed=random.uniform(50, 900))
    )


def _timing_drive(random):
    name = random.choice(list(PROFILES))
    return _two_wheels(random, 10 * PROFILES[name].pitch, profile=str(name))


def _v_drive(random):
    section, diameter = _v_section(random)
    return _two_wheels(random, 1.3 * diameter, section=section, groove_count=random.randint(1, 3))


def _chain_drive(random):
    name = random.choice(list(CHAINS))
    return _two_wheels(random, 7 * CHAINS[name].pitch, chain=str(name))


def _belt(random):
    layout = random.choice([{}, {"layout": "crossed"}, {"shaft_angle": 90}])
    return _duty(random) | {"ratio": random.uniform(1, 3)} | layout


def _lever(random):
    load = spread(random, 20, 20_000)
    return load, math.sqrt(load) * random.uniform(4, 12)


def _bell_crank(random):
    load, arm = _lever(random)
    return {
        "load": load,
        "load_arm": arm,
        "other_arm": arm * random.uniform(0.6, 1.4),
        "angle": random.uniform(60, 180),
        "pins": random.choice(["single", "double", "holes", "forks"]),
        "pivot": random.choice(["fixed", "axle", "keyed"]),
    }


def _crank(random):
    load, arm = _lever(random)
    return {"load": load, "throw": arm / 1.5, "style": random.choice(["single", "disc", "double"])}


def _curve(random):
    size = spread(random, 10, 500)
    small = size * random.uniform(0.2, 0.45)
    return random.choice(
        [
            {"curve": "ellipse", "major_radius": size, "minor_radius": small},
            {"curve": "parabola", "length": size, "half_width": small},
            {"curve": "cycloid", "rolling_radius": size},
            {"curve": "epicycloid", "base_radius": size, "rolling_radius": small},
            {"curve": "hypocycloid", "base_radius": size, "rolling_radius": small},
            {"curve": "involute", "base_radius": size},
        ]
    ) | {"construction": random.choice(["exact", "compass"])}


_EVERYDAY = {
    "beam-linkage": lambda r: {
        "beam_length": spread(r, 60, 3000),
        "linkage": r.choice(["watt", "counter-link", "watt-marine", "grasshopper"]),
    },
    "bell-crank": _bell_crank,
    "belt-drive": _belt,
    "bevel-gear": lambda r: _gear(r, 20) | {"mate_teeth": r.randint(20, 40)} | _bevel(r),
    "bevel-pair": lambda r: _pair(r, 14) | _bevel(r),
    "chain-drive": _chain_drive,
    "clock-pair": _clock,
    "compound-gear": _compound,
    "crank": _crank,
    "crossed-helical-pair": lambda r: _pair(r) | _perhaps(r, shaft_angle=r.uniform(30, 90)),
    "crown-pair": lambda r: _pair(r, 17, (2.5, 4)),
    "curve": _curve,
    "cycloid-drive": _cycloid,
    "gear-pair": lambda r: _pair(r) | _tooth_form(r),
    "gear-train": _train,
    "hyperboloid-pair": lambda r: _pair(r, 18, (1, 2)) | {"shaft_angle": r.uniform(20, 50)},
    "planetary-set": lambda r: _planetary(r) | (_helix(r) or _carried(r)),
    "pulley": _pulley,
    "rack": lambda r: _teeth(r) | {"teeth": r.randint(5, 60)} | _helix(r),
    "rack-and-pinion": lambda r: _teeth(r) | {"pinion_teeth": r.randint(14, 40)} | _tooth_form(r),
    "ring-gear": lambda r: (
        _teeth(r) | {"teeth": r.randint(40, 90), "mate_teeth": r.randint(18, 28)} | _helix(r)
    ),
    "spur-gear": lambda r: (_duty(r) if r.random() < 0.25 else _gear(r, 10)) | _helix(r),
    "sprocket": _sprocket,
    "timing-belt-drive": _timing_drive,
    "timing-pulley": _timing_pulley,
    "v-belt-drive": _v_drive,
    "worm-drive": _worm,
}
