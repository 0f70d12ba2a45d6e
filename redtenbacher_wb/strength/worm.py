"""Rates a worm's wheel by AGMA 6034."""

from redtenbacher_wb.rating import worms
from redtenbacher_wb.rating.materials import HARD_STEELS, SOFT_STEELS
from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.rules import ONE, PI, Figure, default
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.functions import cos, minimum
from redtenbacher_wb.rules.speeds import barths_factor
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.materials import (
    figure_of,
    is_rated,
    material_of,
    own_figure,
    properties_of,
)
from redtenbacher_wb.strength.limits import LEAST_BENDING
from redtenbacher_wb.strength.options import Casting
from redtenbacher_wb.strength.plastic import LEAST_PLASTIC_BENDING
from redtenbacher_wb.strength.service import is_plastic, least_safety, service_factor, warn_of_guess
from redtenbacher_wb.strength.verdict import Margin, unrated

_AGMA = standard("AGMA 6034")
#: Of the worm's diameter: the most of a wheel's face that bears.
BEARING_SHARE = 0.67


def is_steel_on_bronze(sizing: Sizing) -> bool:
    if not is_rated(sizing):
        return False
    is_steel = properties_of(sizing.of("worm")).group in (*HARD_STEELS, *SOFT_STEELS)
    return is_steel and material_of(sizing.of("wheel")) is Material.BRONZE


def running_friction(sliding_speed: float) -> Figure:
    return _AGMA(worms.friction(sliding_speed), "in oil, at this sliding speed")


def worm_margins(sizing: Sizing, force: Figure) -> list[Margin]:
    """`force` is the wheel's tangential one."""
    wheel = sizing.of("wheel")
    width = minimum(sizing.value("face_width"), BEARING_SHARE * sizing.value("worm_diameter"))
    width = sizing.record("effective_face_width", _AGMA(width))
    warn_of_guess(wheel)
    return [
        _bending(wheel, force, width),
        *_durability(sizing, service_factor(sizing) * force, float(width)),
    ]


def _bending(wheel: Sizing, force: Figure, width: Figure) -> Margin:
    angle = wheel.find("pressure_angle") or wheel.value("mean_pressure_angle")
    form = wheel.step("form_factor", _AGMA(worms.form_factor(angle), "Lewis's y"))
    pitch = PI * wheel.value("module") * cos(wheel.value("lead_angle"))
    nominal = wheel.record("nominal_bending_stress", force / (form * width * pitch))
    speed = wheel.find("rim_speed")
    dynamic = wheel.record("speed_factor", barths_factor(speed)) if speed else ONE
    stress = wheel.record("bending_stress", service_factor(wheel) * dynamic * nominal)
    if material_of(wheel) is Material.BRONZE and not own_figure(wheel, "bending_limit"):
        strength = standard("Mott")(worms.BRONZE_ROOT_LIMIT, "gear bronze, for Lewis's formula")
    else:
        strength = 2 * figure_of(wheel, "bending_limit")
    safety = wheel.record("bending_safety", wheel.record("bending_strength", strength) / stress)
    return Margin(
        safety,
        least_safety(
            wheel, "bending", LEAST_PLASTIC_BENDING if is_plastic(wheel) else LEAST_BENDING
        ),
    )


def _durability(sizing: Sizing, force: Figure, width: float) -> list[Margin]:
    wheel, what = sizing.of("wheel"), "the wheel's wear"
    if not is_steel_on_bronze(sizing) or sizing.peek("wheel_form") == "helical":
        return unrated(
            sizing,
            what,
            "AGMA 6034 is for a steel worm and a throated bronze wheel",
            at_any_size=True,
        )
    if (by_ratio := worms.ratio_factor(float(sizing.value("actual_ratio")))) is None:
        return unrated(sizing, what, "AGMA 6034 is for ratios over 3, up to 100", at_any_size=True)
    diameter, distance = (
        float(wheel.value("pitch_diameter")),
        float(sizing.value("center_distance")),
    )
    by_casting = worms.material_factor(sizing.option("casting", Casting.SAND), diameter, distance)
    by_speed = worms.speed_factor(float(sizing.find("sliding_speed") or 0))
    rated = sizing.record("casting_factor", _AGMA(by_casting, "C_s"))
    rated *= sizing.record("ratio_factor", _AGMA(by_ratio, "C_m"))
    rated *= sizing.record("sliding_factor", _AGMA(by_speed, "C_v"))
    if properties_of(sizing.of("worm")).group not in HARD_STEELS:
        soft = default(0.56, "a rule of thumb for a worm that is not hardened")
        rated *= sizing.record("soft_worm_factor", soft)
    unit = _AGMA(worms.unit_force(diameter, width), "from the wheel's diameter and effective face")
    rated = wheel.record("rated_force", rated * sizing.step("unit_force", unit))
    safety = wheel.record("pitting_safety", rated / force, "in load, not in stress")
    return [Margin(safety, least_safety(sizing, "pitting", 1.0))]
