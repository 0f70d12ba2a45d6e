"""Two sets of teeth as one solid."""

from dataclasses import dataclass, replace
from functools import partial

from redtenbacher_wb.brep.topology import Band, flat_face, opposite
from redtenbacher_wb.gears import inputs, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import size_basic_rack
from redtenbacher_wb.gears.chamfer import size_chamfer
from redtenbacher_wb.gears.dimensions import whole_depth
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import record_toothing
from redtenbacher_wb.gears.measured import measured_module
from redtenbacher_wb.gears.options import Hand
from redtenbacher_wb.gears.teeth import Helix, Side, ToothSize, size_helix
from redtenbacher_wb.gears.toothing import Toothing, gear_rim
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.rules import Figure, Subject, derived
from redtenbacher_wb.rules.teeth import per_inch
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput, size_shaft
from redtenbacher_wb.sizing.member import Tier
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Length, Number
from redtenbacher_wb.strength.inputs import GradeInput
from redtenbacher_wb.wheels.blank import Blank, Hub
from redtenbacher_wb.wheels.inputs import HubInputs
from redtenbacher_wb.wheels.options import BodyForm
from redtenbacher_wb.wheels.size import size_blank
from redtenbacher_wb.wheels.solid import Wheel, wheel_solid

_TIERS = ("wheel", "pinion")
_PITCH, _PROFILE, _HELIX = inputs.PitchInputs, inputs.ProfileInputs, inputs.HelixInputs
_OWN_PITCH = _PITCH.diametral_pitch.again("Teeth per inch of pitch diameter")


@dataclass(frozen=True, kw_only=True, repr=False)
class CompoundGear(
    MachinePart,
    HubInputs,
    inputs.PinionToothInputs,
    inputs.WheelToothInputs,
    inputs.CornerInputs,
    GradeInput,
    PracticeInput,
):
    """A wheel and a pinion in one piece, each with its own module.

    The wheel's face runs up from z = 0, the pinion stands on it, and a hub projects below.
    """

    kind = "compound-gear"
    example = {"wheel_module": 1, "wheel_teeth": 48, "pinion_module": 1, "pinion_teeth": 18}
    example_extras = {"bore": 5, "process": "machined"}
    leading = ("wheel_face_width", "pinion_face_width")
    headline = ("wheel_tip_diameter", "pinion_tip_diameter", "overall_width")
    place = Family.PARALLEL, 8
    subjects = (Subject.TEETH,)

    module: Number = _PITCH.module.again("Of the teeth that have none of their own")
    diametral_pitch: Number = _PITCH.diametral_pitch.again(
        "Of the teeth that have none of their own"
    )
    wheel_teeth: Count = inputs.TEETH.again("Teeth of the wheel")
    wheel_module: Number = _PITCH.module.of("wheel")
    wheel_diametral_pitch: Number = _OWN_PITCH.of("wheel")
    wheel_face_width: Length = _PITCH.face_width.of("wheel")
    wheel_backlash: Length = _PITCH.backlash.of("wheel")
    wheel_helix_angle: Number = _HELIX.helix_angle.of("wheel")
    wheel_hand: Choice[Hand] = _HELIX.hand.again("Of these teeth").of("wheel")
    wheel_herringbone: Flag = _HELIX.herringbone.of("wheel")
    pinion_module: Number = _PITCH.module.of("pinion")
    pinion_diametral_pitch: Number = _OWN_PITCH.of("pinion")
    pinion_face_width: Length = _PITCH.face_width.of("pinion")
    pinion_backlash: Length = _PITCH.backlash.of("pinion")
    pinion_helix_angle: Number = _HELIX.helix_angle.of("pinion")
    pinion_hand: Choice[Hand] = _HELIX.hand.again("Of these teeth").of("pinion")
    pinion_herringbone: Flag = _HELIX.herringbone.of("pinion")
    pressure_angle: Number = _PROFILE.pressure_angle.again()
    addendum_factor: Number = _PROFILE.addendum_factor.again()
    clearance_factor: Number = _PROFILE.clearance_factor.again()
    stub: Flag = _PROFILE.stub.again()
    tooth_chamfer: Length = inputs.TOOTH_CHAMFER.again()

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        wheel, pinion = (_size_tier(sizing.of(name)) for name in _TIERS)
        width = sizing.record("overall_width", wheel.face_width + pinion.face_width, "of the teeth")
        own = min(map(sizing.of, _TIERS), key=lambda tier: tier.value("root_diameter"))
        shaft, sizes = size_shaft(sizing, None), map(own.value, ("pitch_diameter", "root_diameter"))
        rim = gear_rim(next(sizes), next(sizes), whole_depth(own), width, None)
        back = sizing.value("wheel_root_diameter") / 2
        rim = replace(
            rim,
            hub_below=True,
            hub_may_overhang=True,
            back_radius=back,
            back_width=float(wheel.face_width),
            sized_by=(f"{own.member}_teeth",),
        )
        blank = size_blank(sizing, rim, shaft, BodyForm.SOLID)
        step = float(wheel.face_width)
        tiers = {
            "wheel": Tier(wheel, 0.0, step),
            "pinion": Tier(pinion, step, float(pinion.face_width)),
        }
        tips, roots = (
            [sizing.value(f"{name}_{end}_diameter") for name in _TIERS] for end in ("tip", "root")
        )
        if tips[1] < 0.999 * roots[0] or tips[0] < 0.999 * roots[1]:
            build = Wheel(partial(_stacked, wheel, pinion), blank)
            return {"gear": replace(wheel.member(build, blank), tiers=tiers)}
        return {
            "gear": replace(wheel.member(partial(_fused, wheel, pinion, blank), blank), tiers=tiers)
        }


def _size_tier(sizing: Sizing) -> Toothing:
    helix, count = size_helix(sizing), sizing.need("teeth")
    module = _size_module(sizing, helix)
    width = pitch.size_face_width(sizing, pitch.Rating(), module, module * count / 2)
    size = ToothSize(module, helix, size_backlash(sizing, pitch.Rating(), module, module * count))
    side = Side(sizing, count)
    rack = size_basic_rack(sizing, size, sizing.member)
    teeth = involute.size_teeth(side, rack, involute.size_shift(side))
    toothing = Toothing(teeth, helix, width, chamfer=size_chamfer(sizing, teeth, width))
    record_toothing(sizing, toothing)
    return toothing


def _size_module(sizing: Sizing, helix: Helix) -> Figure:
    if own := pitch.given_module(sizing):
        return own
    if pitch_given := sizing.of("").given("diametral_pitch"):
        return pitch.record_module(sizing, per_inch(pitch_given))
    if shared := sizing.of("").given("module"):
        return pitch.record_module(sizing, derived(shared))
    return measured_module(sizing, helix) or sizing.need(
        "module", "is needed, or else a tip_diameter"
    )


def _stacked(wheel: Toothing, pinion: Toothing) -> Band:
    """Where one's teeth lie wholly within the other's roots. Only the larger is chamfered at the step."""
    step, is_larger = float(wheel.face_width), wheel.teeth.radius > pinion.teeth.radius
    lower = wheel.band(chamfered_ends=(True, is_larger))
    upper = pinion.band(step, chamfered_ends=(not is_larger, True))
    loops = [lower.last, opposite(upper.first)]
    shoulder = flat_face(step, loops if is_larger else loops[::-1], facing_up=is_larger)
    return Band([*lower.faces, shoulder, *upper.faces], lower.first, upper.last)


def _fused(wheel: Toothing, pinion: Toothing, blank: Blank, kernel: Kernel) -> Shape:
    step, rest = float(wheel.face_width), float(pinion.face_width)
    below = replace(blank, face_width=step, hub=replace(blank.hub, top=step))
    hub = Hub(blank.hub.diameter, 0.0, rest)
    if (recess := blank.hub.recess) and recess.floor > step:
        hub = replace(hub, recess=replace(recess, floor=recess.floor - step))
    above = replace(blank, face_width=rest, hub=hub)
    upper = kernel.placed(wheel_solid(kernel, pinion.band(), above), Pose().raised(step))
    return kernel.fuse(wheel_solid(kernel, wheel.band(), below), upper)
