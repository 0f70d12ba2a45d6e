"""A whole gear: teeth on a blank."""

from dataclasses import dataclass

from redtenbacher_wb.brep.wall import wall
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.parts.duty import Shaft
from redtenbacher_wb.parts.gearing.mesh import Teeth
from redtenbacher_wb.parts.gearing.pitch import MODULE_INPUTS
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.parts.wheel.blank import Blank, Rim
from redtenbacher_wb.parts.wheel.size import size_blank
from redtenbacher_wb.parts.wheel.solid import wheel_solid
from redtenbacher_wb.rules.citation import default

#: In modules: 0.02 µm at module 2.
FLANK_TOLERANCE = 1e-5


@dataclass(frozen=True)
class Gear:
    teeth: Teeth
    blank: Blank

    def build(self, kernel: Kernel) -> Shape:
        tooth, tolerance = self.teeth.tooth, FLANK_TOLERANCE * self.teeth.module
        outside = wall(
            tooth.outline(), 0.0, self.blank.face_width, copies=tooth.count, tolerance=tolerance
        )
        return wheel_solid(kernel, outside, self.blank)


def size_gear(sizing: Sizing, teeth: Teeth, face_width: float, shaft: Shaft | None) -> Gear:
    depth = teeth.tooth.tip_radius - teeth.tooth.root_radius
    hub_length = max(face_width, 1.2 * shaft.diameter if shaft else 0.0)
    rim = Rim(
        pitch_radius=teeth.pitch_radius,
        outer_radius=teeth.tooth.root_radius,
        face_width=face_width,
        thickness=default(1.2 * depth, "1.2 × the tooth's depth"),
        least_thickness=0.7 * depth,
        hub_length=default(hub_length, "the face width, and at least 1.2 × the shaft"),
        sized_by=("teeth", "radius_ratio", "center_distance", *MODULE_INPUTS),
    )
    return Gear(teeth, size_blank(sizing, rim, shaft))
