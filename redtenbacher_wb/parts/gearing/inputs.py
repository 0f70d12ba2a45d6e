"""The inputs that describe teeth."""

from dataclasses import dataclass

from redtenbacher_wb.parts.options import ToothForm
from redtenbacher_wb.parts.parameters import Choice, Count, Length, Number
from redtenbacher_wb.units import ANGLE, INCH, LENGTH, PER_INCH, PLAIN

FEWEST_TEETH, MOST_TEETH = 3, 5000
SMALLEST_MODULE, LARGEST_MODULE = 0.05, 200.0
_INVOLUTE = "involute teeth"
_SIZED_BY_RULE = "teeth that are sized from a shaft or a duty"

TEETH = Count(FEWEST_TEETH, MOST_TEETH, "Size", "Number of teeth")
PROFILE_SHIFT = Number(
    PLAIN, -2, 3, "Tooth", "Outward shift of the cutter, in modules", applies=_INVOLUTE
)
ROLLING_RADIUS = Length(
    "Tooth",
    "The circle that rolls this wheel's flanks and its mate's faces",
    applies='tooth_form = "epicycloid"',
)


@dataclass(frozen=True, kw_only=True, repr=False)
class ToothInputs:
    module: Number = Number(
        LENGTH, SMALLEST_MODULE, LARGEST_MODULE, "Size", "Pitch diameter per tooth"
    )
    diametral_pitch: Number = Number(
        PER_INCH,
        INCH / LARGEST_MODULE,
        INCH / SMALLEST_MODULE,
        "Size",
        "Teeth per inch of pitch diameter",
        instead_of="module",
    )
    circular_pitch: Number = Number(
        LENGTH, 0.16, 628, "Size", "From tooth to tooth on the pitch circle", instead_of="module"
    )
    face_width: Length = Length("Size", "Length of the teeth along the shaft")
    radius_ratio: Number = Number(
        PLAIN,
        1,
        50,
        "Duty",
        "Pitch radius of the larger wheel over its shaft",
        applies=_SIZED_BY_RULE,
    )
    width_ratio: Number = Number(
        PLAIN,
        1,
        20,
        "Duty",
        "Face width over tooth thickness",
        applies=f"a face width left to the rule, or {_SIZED_BY_RULE}",
    )
    tooth_form: Choice[ToothForm] = Choice(ToothForm, "Tooth", "The curve of the flanks")
    pressure_angle: Number = Number(
        ANGLE, 5, 40, "Tooth", "Slope of the cutter's sides", applies=_INVOLUTE
    )
    backlash: Length = Length(
        "Tooth", "The pair's play along the pitch circle; each wheel gives half", or_zero=True
    )
    addendum_factor: Number = Number(
        PLAIN, 0.1, 2, "Tooth", "Height above the pitch circle before any shift, in modules"
    )
    clearance_factor: Number = Number(
        PLAIN, 0.02, 1, "Tooth", "Gap between a tip and the mate's root, in modules"
    )
    root_radius_factor: Number = Number(
        PLAIN, 0, 1, "Tooth", "Radius at the cutter's tip, or of the root fillet, in modules"
    )
    tip_radius_factor: Number = Number(
        PLAIN, 0, 1, "Tooth", "Rounding of the tooth's tip corners, in modules"
    )
