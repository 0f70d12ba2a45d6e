"""The inputs of a rating, in the groups that kinds combine."""

from redtenbacher_wb.rating.options import Material
from redtenbacher_wb.sizing.materials import RATED, LimitInputs, YieldInput
from redtenbacher_wb.sizing.parameters import Choice, Count, Number, input_group
from redtenbacher_wb.strength.options import Lubrication, RatingEdition
from redtenbacher_wb.units import HOURS, PLAIN, ROUGHNESS, SHARE, TEMPERATURE, VISCOSITY

_ISO, _PLASTIC = "metal involute teeth with a duty", "plastic teeth with a duty"
_INVOLUTE = "involute teeth with a material and a duty"

RATIO_TOLERANCE = Number(
    SHARE,
    0,
    0.2,
    "Duty",
    "How far the ratio may be missed, as 0.02 or 2 %, for counts with no common factor",
    applies="a given ratio",
)


def _factor(help: str, applies: str = _ISO) -> Number:
    return Number(PLAIN, 1, 10, "Load factors", help, applies=applies)


@input_group
class ServiceInputs(YieldInput):
    service_factor: Number = Number(
        PLAIN,
        1,
        5,
        "Rating",
        "K_A: 1 for a smooth load, up to 2.25 for heavy shocks",
        applies=RATED,
    )
    shaft_material: Choice[Material] = Choice(
        Material, "Material", "What the shafts are made of", applies=RATED
    )


@input_group
class SafetyInputs(ServiceInputs, LimitInputs):
    least_bending_safety: Number = Number(
        PLAIN, 0.5, 20, "Rating", "Against a tooth's breaking", applies=RATED
    )
    least_pitting_safety: Number = Number(
        PLAIN, 0.5, 20, "Rating", "Against the flanks' pitting", applies=RATED
    )


@input_group
class GradeInput:
    accuracy_grade: Count = Count(
        1, 11, "Making", "ISO 1328: 5 or 6 ground, 7 or 8 hobbed, 10 milled"
    )


@input_group
class RatingInputs(SafetyInputs, GradeInput):
    life: Number = Number(HOURS, 0.01, 1e6, "Rating", "Hours under load", applies=_INVOLUTE)
    load_cycles: Number = Number(
        PLAIN, 1, 1e12, "Rating", "Turns of the driver", applies=_INVOLUTE, instead_of="life"
    )
    oil_viscosity: Number = Number(VISCOSITY, 10, 500, "Rating", "At 40 °C", applies=_ISO)
    root_roughness: Number = Number(ROUGHNESS, 1, 40, "Rating", "Rz of the fillets", applies=_ISO)
    life_factor: Number = Number(
        PLAIN, 0.5, 2.5, "Load factors", "Z_NT and Y_NT, in place of the curves", applies=_ISO
    )
    dynamic_factor: Number = _factor("K_v: for the teeth's errors at speed")
    face_load_factor: Number = _factor("K_Hβ: for uneven load across the face")
    root_face_load_factor: Number = _factor("K_Fβ: the same, at the root")
    transverse_load_factor: Number = _factor("K_Hα and K_Fα: for uneven load among the teeth")


@input_group
class CylindricalInputs(RatingInputs):
    rating_edition: Choice[RatingEdition] = Choice(
        RatingEdition, "Rating", "Of ISO 6336", applies=_ISO
    )
    modification_factor: Number = Number(
        PLAIN,
        1,
        1.2,
        "Load factors",
        "f_ZCa: 1.2 for plain flanks, 1.07 if relieved, 1 if that was analyzed",
        applies="helical metal teeth with a duty",
    )
    lubrication: Choice[Lubrication] = Choice(
        Lubrication, "Rating", "Metal teeth are rated in oil", applies=_PLASTIC
    )
    air_temperature: Number = Number(
        TEMPERATURE, -40, 120, "Rating", "Round the open gears", applies=_PLASTIC
    )
    duty_ratio: Number = Number(
        SHARE, 0.01, 1, "Rating", "The share of any ten minutes that it runs", applies=_PLASTIC
    )


@input_group
class RingMeshInputs:
    load_sharing_factor: Number = _factor("K_γ: for the planet that carries most", _INVOLUTE)
    ring_dynamic_factor: Number = RatingInputs.dynamic_factor.of("ring")
    ring_face_load_factor: Number = RatingInputs.face_load_factor.of("ring")
    ring_root_face_load_factor: Number = RatingInputs.root_face_load_factor.of("ring")
    ring_transverse_load_factor: Number = RatingInputs.transverse_load_factor.of("ring")
