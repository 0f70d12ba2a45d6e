"""Sizes the two epicycloidal tooth forms (Redtenbacher 1869, §21 and §22)."""

import math
from dataclasses import dataclass

from redtenbacher_wb.geometry.cycloid import Cycloid
from redtenbacher_wb.geometry.tooth import Fault, Tooth, ToothError, round_root, round_tip
from redtenbacher_wb.parts.duty import is_historic
from redtenbacher_wb.parts.gearing.faults import refusing_faults, size_rounding
from redtenbacher_wb.parts.gearing.mesh import Mesh, Teeth
from redtenbacher_wb.parts.gearing.pitch import size_clearance
from redtenbacher_wb.parts.options import ToothForm
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import standards
from redtenbacher_wb.rules.citation import Origin, Worked, default, derived

#: In modules. A face that would leave a narrower tip is cut back to this.
TIP_LAND = 0.25
_ROLLING_SHARE = 0.4


@dataclass(frozen=True)
class _Wheel:
    sizing: Sizing
    count: int
    face: Cycloid
    flank: Cycloid
    addendum: Worked


class CycloidPair:
    """Each wheel's teeth depend on its mate's, so even a single gear is sized as one of two."""

    def __init__(
        self,
        sizing: Sizing,
        form: ToothForm,
        module: float,
        members: tuple[tuple[Sizing, int], tuple[Sizing, int]],
        backlash: float,
    ) -> None:
        self._module = module
        self._clearance = size_clearance(sizing)
        self._tip_rounding = size_rounding(sizing, "tip_radius_factor", default(0.0))
        usual = default(0.8 * min(self._clearance, standards.CLEARANCE), "0.8 of the clearance")
        self._root_rounding = size_rounding(sizing, "root_radius_factor", usual)
        thickness = (math.pi * module - backlash) / 2
        if thickness < 2 * TIP_LAND * module:
            sizing.refuse("backlash", cause="so much play leaves hardly any tooth")
        circles = [_size_circle(member, form, module * count / 2) for member, count in members]
        self._wheels = []
        for (member, count), own, mates in zip(members, circles, circles[::-1], strict=True):
            face = Cycloid(module * count / 2, mates, thickness)
            flank = Cycloid(module * count / 2, -own, thickness)
            addendum = _size_addendum(sizing, face, module)
            self._wheels.append(_Wheel(member, count, face, flank, addendum))

    def size_teeth(self, index: int) -> tuple[Teeth, float]:
        """One wheel's teeth, and the length of pitch circle over which its faces act."""
        wheel, mate = self._wheels[index], self._wheels[1 - index]
        sizing, module, radius = wheel.sizing, self._module, wheel.face.pitch_radius
        dedendum = mate.addendum.value + self._clearance * module
        with refusing_faults(sizing):
            if dedendum > 0.95 * radius:
                raise ToothError(Fault.SEVERED, "the tooth spaces reach the wheel's center")
            face = wheel.face.segment_to(radius + wheel.addendum.value)
            flank = wheel.flank.segment_to(radius - dedendum).between(1.0, 0.0)
            Tooth(wheel.count, (flank, face))  # a pointed tooth is not a rounding's fault
            root = round_root(flank, self._root_rounding * module)
            tip = round_tip(face, self._tip_rounding * module)
            teeth = Teeth(Tooth(wheel.count, (*root, *tip)), module, radius, wheel.face.thickness)
            action = wheel.face.rolled_to(abs(tip[0].end))
        if abs(root[-1].start) > radius - mate.addendum.value:
            cause = "the root fillet rises into the path of the mate's tips"
            sizing.refuse("root_radius_factor", "clearance_factor", cause=cause)
        teeth.record(sizing, wheel.addendum)
        return teeth, action

    def size_mesh(self) -> Mesh:
        (pinion, recess), (wheel, approach) = self.size_teeth(0), self.size_teeth(1)
        distance = pinion.pitch_radius + wheel.pitch_radius
        return Mesh(pinion, wheel, distance, (approach + recess) / (math.pi * self._module))


def _size_circle(sizing: Sizing, form: ToothForm, pitch_radius: float) -> float:
    """The circle that rolls inside this wheel. At half its radius the flank is radial."""
    if form is ToothForm.EPICYCLOID_RADIAL:
        rule = Worked(
            pitch_radius / 2, Origin.PRINTED, "pitch radius / 2", "Redtenbacher 1869, §21"
        )
        return sizing.record("rolling_radius", rule)
    usual = default(_ROLLING_SHARE * pitch_radius, "0.4 of the pitch radius")
    circle = sizing.choose("rolling_radius", usual)
    if circle > pitch_radius / 2 * (1 + 1e-9):
        cause = f"a circle over half the pitch radius of {pitch_radius:.5g} mm undercuts the flank"
        sizing.refuse("rolling_radius", cause=cause, hint=pitch_radius / 2)
    return circle


def _size_addendum(sizing: Sizing, face: Cycloid, module: float) -> Worked:
    if (factor := sizing.given("addendum_factor")) is not None:
        return derived(factor * module, f"{factor:g} × {module:.5g}")
    if is_historic(sizing):
        height = face.height_after(math.pi * module)
        rule = Worked(height, Origin.PRINTED, "rolled over one pitch", "Redtenbacher 1869, §21-22")
    else:
        rule = default(standards.ADDENDUM * module, "one module")
    highest = face.height_at_land(TIP_LAND * module)
    if highest < rule.value:
        return default(highest, f"cut back to a land of {TIP_LAND} module")
    return rule
