"""Other ways to write an input: notations that hold more than one, and the trade's own words."""

import difflib
from collections.abc import Collection, Mapping
from typing import Any

from redtenbacher_wb.sizing.parameters import Parameter
from redtenbacher_wb.sizing.sizing import RefusalError

_WIDTHS = "face_width arm_thickness wheel_face_width length"
_OUTSIDES = "outside_diameter tip_diameter diameter"
#: What people write, and the inputs that it may stand for: the first that the kind has.
_SYNONYMS = {
    word: meanings.split()
    for words, meanings in {
        "od outside_diameter outer_diameter outside_dia overall_diameter": _OUTSIDES,
        "dp diametrical_pitch": "diametral_pitch",
        "cp": "circular_pitch",
        "pitch": "diametral_pitch",
        "m mod modulus": "module",
        "thickness width height depth face gear_thickness tooth_width": _WIDTHS,
        "pa alpha": "pressure_angle",
        "beta helix twist": "helix_angle spiral_angle",
        "z n tooth_count number_of_teeth num_teeth": "teeth",
        "id hole hole_diameter bore_diameter inner_diameter inside_diameter": "bore pivot_diameter",
        "shaft axle": "shaft_diameter",
        "motor": "motor_shaft",
        "d_shaft flat af": "across_flats",
        "grub_screw": "set_screw",
        "boss boss_diameter hub_od": "hub_diameter",
        "x shift correction": "profile_shift",
        "play lash": "backlash",
        "cd centers centres centre_distance": "center_distance",
        "rpm": "speed",
        "chamfer": "tooth_chamfer",
    }.items()
    for word in words.split()
}


def nearest_name(name: str, declared: Collection[str]) -> str:
    """The input that was probably meant; or ""."""
    member, _, rest = name.partition("_")
    wanted = _SYNONYMS.get(name, [])
    wanted = wanted or [
        f"{own}{each}" for each in _SYNONYMS.get(rest, ()) for own in (f"{member}_", "")
    ]
    # Of a member, only a ring has an outside beyond its tips; of pulleys, only a grooved one.
    first = "diameter" if "diameter" in declared else f"{member}_tip_diameter"
    wanted = sorted(wanted, key=lambda each: each != first)
    members = [each.removesuffix("bore") for each in declared if each.endswith("_bore")]
    for meant in wanted or [name]:
        for each in (meant, *(f"{own}{meant}" for own in (*members, "wheel_"))):
            if each in declared:
                return each
    return next(iter(difflib.get_close_matches(name, declared, n=1, cutoff=0.5)), "")


def spelled_out(
    declared: Mapping[str, Parameter[Any, Any]], raw: Mapping[str, Any]
) -> dict[str, Any]:
    inputs = dict(raw)
    for name in raw.keys() & declared.keys():
        meanings = declared[name].spelled_out(raw[name])
        for meant, value in meanings.items():
            if meant not in declared:
                cause = f"{raw[name]!r} gives a {meant}, which this kind lacks"
                raise RefusalError([name], cause, hint=meanings.get(name))
            if meant != name and raw.get(meant) is not None:
                raise RefusalError([meant], f"is already given by {name}", surplus=True)
            inputs[meant] = value
    return inputs
