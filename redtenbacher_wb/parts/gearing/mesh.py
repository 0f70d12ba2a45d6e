"""Sized teeth, alone and in mesh, whatever their form."""

from dataclasses import dataclass

from redtenbacher_wb.geometry.tip_path import tip_intrusion
from redtenbacher_wb.geometry.tooth import Tooth
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules.citation import Worked, derived
from redtenbacher_wb.units import PLAIN

LEAST_CONTACT_RATIO = 1.1
#: In modules
_NARROW_TIP, _TOUCH = 0.2, 2e-4


@dataclass(frozen=True)
class Teeth:
    tooth: Tooth
    module: float
    pitch_radius: float
    thickness: float

    def record(self, sizing: Sizing, addendum: Worked | None = None) -> None:
        tooth, radius = self.tooth, self.pitch_radius
        sizing.record("pitch_diameter", derived(2 * radius, f"{self.module:.5g} × {tooth.count}"))
        sizing.record("addendum", addendum or derived(tooth.tip_radius - radius))
        sizing.record("dedendum", derived(radius - tooth.root_radius))
        sizing.record(
            "tip_diameter", derived(2 * tooth.tip_radius, "pitch diameter + 2 × addendum")
        )
        sizing.record(
            "root_diameter", derived(2 * tooth.root_radius, "pitch diameter − 2 × dedendum")
        )
        sizing.record("tooth_thickness", derived(self.thickness, "along the pitch circle"))
        sizing.record("tip_land", derived(tooth.tip_land, "along the tip circle"))
        if tooth.tip_land < _NARROW_TIP * self.module and not sizing.given("tip_radius_factor"):
            sizing.warn(f"the tips are nearly pointed: {tooth.tip_land:.2g} mm wide")


@dataclass(frozen=True)
class Mesh:
    pinion: Teeth
    wheel: Teeth
    center_distance: float
    contact_ratio: float

    def require_running(self, sizing: Sizing, backlash: float) -> None:
        """Refuses a pair that would jam, and warns of one that would knock."""
        suspects = ["root_radius_factor", "addendum_factor", "pinion_profile_shift"]
        suspects += ["wheel_profile_shift", "center_distance", "pressure_angle", "pinion_teeth"]
        for name, own, mate in (
            ("pinion", self.pinion, self.wheel),
            ("wheel", self.wheel, self.pinion),
        ):
            depth = tip_intrusion(own.tooth, mate.tooth, self.center_distance, backlash)
            if depth > _TOUCH * own.module:
                cause = f"the mate's tips would cut {depth:.2g} mm into the {name}'s root"
                sizing.refuse(*suspects, cause=cause)
        ratio = sizing.record("contact_ratio", derived(self.contact_ratio, "action / pitch"), PLAIN)
        if ratio < 0.05:
            sizing.refuse(*suspects[1:], cause="the flanks never meet")
        if ratio < LEAST_CONTACT_RATIO:
            effect = "the drive will knock" if ratio < 1 else "there is little to spare"
            sizing.warn(f"the contact ratio is {ratio:.3f}, under {LEAST_CONTACT_RATIO}: {effect}")
