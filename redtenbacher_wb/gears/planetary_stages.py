"""Planetary sets in series: each carrier drives the next sun, and every ring is held."""

import math
from dataclasses import replace
from typing import Any

from redtenbacher_wb.gears.carrier import with_held
from redtenbacher_wb.gears.options import HeldMember
from redtenbacher_wb.gears.stages import adopt, member_from, sized_stage
from redtenbacher_wb.rules import Figure, derived
from redtenbacher_wb.rules.making import shop_size
from redtenbacher_wb.sizing import MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import size_duty
from redtenbacher_wb.wheels.inputs import WheelInputs
from redtenbacher_wb.wheels.plate import Plate, Post

_LINES = "module sun_teeth planet_teeth ring_teeth face_width center_distance actual_ratio"
#: What a stage keeps when its sun gets a hexagon.
_KEPT = (
    "module sun_teeth planet_teeth ring_teeth face_width sun_profile_shift planet_profile_shift "
    "process material allowable_stress"
)
_SUSPECTS = "ratio", "stage_count", "module"
#: Those of the first sun alone.
_SUN_BODY = tuple(f"sun_{name}" for name in WheelInputs.__dataclass_fields__)


def size_series(sizing: Sizing, kind: type[MachinePart], count: int) -> dict[str, Member]:
    """Each stage lies below the last."""
    if sizing.option("held", HeldMember.RING) is not HeldMember.RING or not sizing.flag(
        "carrier", True
    ):
        sizing.refuse(
            "held",
            "carrier",
            "stage_count",
            cause="stages in series have carriers, and their rings held",
        )
    duty, wanted, speed = size_duty(sizing), sizing.given("ratio"), sizing.given("speed")
    cycles, tolerance = sizing.peek("load_cycles"), sizing.peek("ratio_tolerance")
    members: dict[str, Member] = {}
    ratio, height = Figure(1), 0.0
    for number in range(1, count + 1):
        stage = sizing.of(f"stage{number}")
        inputs = {
            **sizing.inputs,
            "stage_count": None,
            "power": None,
            "held": "ring",
            "carrier": True,
        }
        inputs |= {
            "torque": duty and float(duty.torque * ratio),
            "speed": speed and float(speed / ratio),
            "load_cycles": cycles and max(cycles / float(ratio), 1.0),
        }
        inputs["ratio"] = wanted and float(wanted / ratio) ** (1 / (count - number + 1))
        inputs["carrier_bore"] = inputs.get("carrier_bore") if number == count else None
        part = (
            sized_stage(stage, kind, inputs, *_SUSPECTS)
            if number == 1
            else _on_hexagon(stage, kind, inputs)
        )
        if number > 1:
            height = _join(members, f"carrier{number - 1}", part)
        adopt(stage, part, _LINES.split())
        members |= _placed(part, number, height, 1 / float(ratio))
        ratio = ratio * stage.result_of("actual_ratio")
    ratio = sizing.record("actual_ratio", ratio)
    if wanted and abs(ratio / wanted - 1) > (0.01 if tolerance is None else tolerance + 1e-9):
        sizing.warn(f"whole teeth give a ratio of {ratio:.4g}, not the one asked for")
    if speed:
        sizing.record("output_speed", speed / ratio)
    if duty:
        sizing.record("output_torque", derived(duty.torque * ratio, "without losses"))
    return members


def _on_hexagon(stage: Sizing, kind: type[MachinePart], inputs: dict[str, Any]) -> MachinePart:
    inputs |= dict.fromkeys(_SUN_BODY) | {"sun_body": "solid"}
    values = sized_stage(stage, kind, inputs | {"sun_bore": 0}, *_SUSPECTS).values
    flats = float(shop_size(Figure(0.5 * values["sun_root_diameter"]), down=True))
    inputs |= {
        "sun_bore_form": "hex",
        "sun_across_flats": flats,
        "sun_hub_length": values["face_width"],
    }
    inputs |= {name: values.get(name) for name in _KEPT.split()} | {"size_by": None, "ratio": None}
    return sized_stage(
        stage, kind, inputs | {"diametral_pitch": None, "circular_pitch": None}, *_SUSPECTS
    )


def _join(members: dict[str, Member], name: str, following: MachinePart) -> float:
    """Gives a carrier the hexagon for the next sun in place of its hub. Returns that stage's height."""
    carrier, values = members[name], following.values
    plate = carrier.makeup
    assert isinstance(plate, Plate)
    length = values["face_width"] + math.ceil(values["module"] / 2)
    stub = Post(0j, following.inputs["sun_across_flats"], -length, "h9", is_hexagon=True)
    plate = replace(plate, posts=[*plate.posts[:-1], stub], bore=None)
    members[name] = replace(carrier, build=plate, makeup=plate, source=None)
    return float(carrier.pose.origin[2] - length)


def _placed(part: MachinePart, number: int, height: float, rate: float) -> dict[str, Member]:
    """Planets are counted on through the stages."""
    planets = part.values["planet_count"]

    def renamed(name: str) -> str:
        return (
            f"planet{int(name[6:]) + planets * (number - 1)}"
            if name.startswith("planet")
            else f"{name}{number}"
        )

    own = {name: member_from(part, name) for name in part.members}
    unit = own["sun"].turns - own["sun"].carried
    own = {
        name: replace(
            each,
            pose=each.pose.raised(height),
            turns=(each.turns - each.carried) / unit,
            mates=tuple(map(renamed, each.mates)),
        )
        for name, each in own.items()
    }
    return {renamed(name): each for name, each in with_held(own, HeldMember.RING, rate).items()}
