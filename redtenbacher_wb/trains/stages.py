"""A train's stages, each a gear pair or a clock pair, and what each shaft carries."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from redtenbacher_wb.gears.kinds.clock_pair import ClockPair
from redtenbacher_wb.gears.kinds.gear_pair import GearPair
from redtenbacher_wb.gears.stages import sized_stage
from redtenbacher_wb.rules import PI, Figure, default, derived
from redtenbacher_wb.rules.standards import PREFERRED_MODULES
from redtenbacher_wb.sizing import MachinePart, Sizing
from redtenbacher_wb.sizing.duty import Duty
from redtenbacher_wb.sizing.making import process_of
from redtenbacher_wb.sizing.materials import by_strength
from redtenbacher_wb.sizing.options import Process
from redtenbacher_wb.trains.options import TrainFrame
from redtenbacher_wb.trains.search import Counts

#: What every stage takes over from the train.
_SHARED = (
    "face_width backlash pressure_angle helix_angle proportions practice process bore_allowance "
    "least_wall size_by material pinion_material wheel_material density yield_strength "
    "shaft_material service_factor life accuracy_grade"
)
#: What sizing has chosen, and a stage keeps when it gets its bores.
_CHOSEN = "module face_width backlash pinion_profile_shift wheel_profile_shift"
_SUSPECTS = "module", "least_teeth", "stage_teeth", "ratio"


class Load(NamedTuple):
    """Of one shaft, in rpm and N·m; None for what is not given."""

    speed: float | None
    torque: float | None


@dataclass(frozen=True)
class Stage:
    """Side 0 drives side 1. `inputs` made the `part`."""

    sizing: Sizing
    teeth: tuple[int, int]
    inputs: Mapping[str, Any]
    part: MachinePart

    @property
    def roles(self) -> tuple[str, str]:
        return ("pinion", "wheel") if self.teeth[0] <= self.teeth[1] else ("wheel", "pinion")

    def size(self, name: str) -> float:
        return float(self.part.sheet.entries[name].value)

    def of(self, side: int, name: str) -> float:
        return self.size(f"{self.roles[side]}_{name}")

    def again(self, **changes: Any) -> "Stage":
        inputs = {**self.inputs, **changes}
        return Stage(
            self.sizing,
            self.teeth,
            inputs,
            sized_stage(self.sizing, type(self.part), inputs, *_SUSPECTS),
        )

    def fitted(self, bodies: Sequence[Mapping[str, Any]]) -> "Stage":
        """The same teeth, with these inputs for the driver and the driven gear."""
        chosen = {name: self.part.values.get(name) for name in _CHOSEN.split()}
        if isinstance(self.part, ClockPair):
            chosen = {"face_width": chosen["face_width"]}
        own = {
            f"{role}_{name}": value
            for role, body in zip(self.roles, bodies, strict=True)
            for name, value in body.items()
        }
        return self.again(
            **chosen | {"size_by": None, "center_distance": None, "diametral_pitch": None} | own
        )

    def coarser(self) -> "Stage | None":
        """With the next module, if that is the train's to choose."""
        larger = [each for each in PREFERRED_MODULES if each > 1.001 * self.size("module")]
        return self.again(module=larger[0]) if larger and not has_module(self.sizing) else None


def has_module(sizing: Sizing) -> bool:
    return sizing.of("").has("module", "diametral_pitch", "stage_modules")


def size_loads(sizing: Sizing, counts: Counts, duty: Duty | None, frame: TrainFrame) -> list[Load]:
    """Puts each shaft's speed, torque and direction on the sheet, and the efficiency."""
    is_rough = process_of(sizing) not in (None, Process.MACHINED)
    friction = sizing.choose(
        "friction",
        default(0.2, "dry or rough teeth") if is_rough else default(0.08, "cut teeth, oiled"),
    )
    kept = (
        default(0.97, "in plain holes")
        if frame is TrainFrame.PIVOTS
        else default(0.995, "in ball bearings")
    )
    kept = sizing.step("bearing_efficiency", kept)
    speed, torque = sizing.given("speed"), duty.torque if duty else None
    loads, total = [_record_shaft(sizing, 0, speed, torque)], Figure(1)
    for index in range(len(counts)):
        stage = sizing.of(f"stage{index + 1}")
        sliding = (
            PI * friction * (1 / stage.value("driver_teeth") + 1 / stage.value("driven_teeth"))
        )
        own = stage.result("efficiency", derived(kept / (1 + sliding), "after Poncelet"))
        ratio, total = stage.result_of("ratio"), total * own
        speed, torque = speed and speed / ratio, torque and torque * ratio * own
        loads.append(_record_shaft(sizing, index + 1, speed, torque))
        speed, torque = (sizing.find(f"shaft{index + 2}_{name}") for name in ("speed", "torque"))
    sizing.record("efficiency", total)
    for name, figure in (("output_speed", speed), ("output_torque", torque)):
        if figure:
            sizing.record(name, derived(figure))
    return loads


def _record_shaft(sizing: Sizing, index: int, speed: Figure | None, torque: Figure | None) -> Load:
    shaft = sizing.of(f"shaft{index + 1}")
    shaft.note("direction", "reversed" if index % 2 else "forward", "against the input")
    speed, torque = (
        speed and shaft.result("speed", speed),
        torque and shaft.result("torque", torque),
    )
    return Load(speed and float(speed), torque and float(torque))


def size_stages(
    sizing: Sizing, counts: Counts, loads: Sequence[Load], stress: float | None, *, is_clock: bool
) -> list[Stage]:
    """As yet without bores. `stress` is that which the shafts are sized for."""
    shared = {name: sizing.peek(name) for name in _SHARED.split()} | {"allowable_stress": stress}
    shared |= {"pinion_bore": 0, "wheel_bore": 0}
    stages = []
    for index, (teeth, pitch) in enumerate(zip(counts, _pitches(sizing, len(counts)), strict=True)):
        own, (speed, torque) = sizing.of(f"stage{index + 1}"), loads[index]
        inputs = {**shared, **pitch, "pinion_teeth": min(teeth), "wheel_teeth": max(teeth)}
        if is_clock:
            inputs["driver"] = "wheel" if teeth[0] > teeth[1] else "pinion"
        else:
            inputs |= {"ratio": teeth[1] / teeth[0], "speed": speed, "torque": torque}
            inputs |= _involute_inputs(sizing, teeth, index)
        part = sized_stage(own, ClockPair if is_clock else GearPair, inputs, *_SUSPECTS)
        stages.append(Stage(own, teeth, inputs, part))
    return stages


def _pitches(sizing: Sizing, count: int) -> list[dict[str, Any]]:
    if (modules := sizing.given_as("stage_modules")) is not None:
        if len(modules) != count:
            sizing.refuse("stage_modules", cause=f"needs one for each of the {count} stages")
        return [{"module": each} for each in modules]
    if not has_module(sizing) and not sizing.has("power", "torque"):
        sizing.lack("module", "is needed, or else power and speed")
    return [{name: sizing.given_as(name) for name in ("module", "diametral_pitch")}] * count


def _involute_inputs(sizing: Sizing, teeth: tuple[int, int], index: int) -> dict[str, Any]:
    """Both gears of a shaft have one hand, so that their thrusts oppose."""
    inputs: dict[str, Any] = {}
    if sizing.asks("helix_angle"):
        inputs["hand"] = "left" if (index + (teeth[0] > teeth[1])) % 2 else "right"
    if by_strength(sizing):
        return inputs | {"pinion_body": "solid", "wheel_body": "solid"}
    slope = math.sin(math.radians(sizing.peek("pressure_angle") or 20)) ** 2 / 2
    shift = math.ceil(100 * (1 - min(teeth) * slope)) / 100
    # Change gears exist as they are; and a shift must leave the wheel free of undercut too.
    if 0 < shift <= max(teeth) * slope - 1 and not sizing.has("available_teeth"):
        inputs |= {"pinion_profile_shift": shift, "wheel_profile_shift": -shift}
    return inputs


def on_one_axis(stages: Sequence[Stage]) -> list[Stage]:
    """Two stages with equal centers."""
    module = max(each.size("module") for each in stages)
    if not has_module(stages[0].sizing):
        stages = [each.again(module=module) for each in stages]
    distance = max(each.size("center_distance") for each in stages)
    unshifted = {"wheel_profile_shift": None, "pinion_profile_shift": None}
    return [
        each
        if math.isclose(each.size("center_distance"), distance)
        else each.again(center_distance=distance, **unshifted)
        for each in stages
    ]
