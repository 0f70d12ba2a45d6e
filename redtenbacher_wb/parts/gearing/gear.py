"""Whole toothed members: wheels, rings, racks and lanterns."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from redtenbacher_wb.brep.lathe import Lathe
from redtenbacher_wb.brep.topology import Band, flat_face, opposite
from redtenbacher_wb.brep.wall import Station, fitted, swept
from redtenbacher_wb.brep.writer import solid_text
from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.parts.duty import Shaft
from redtenbacher_wb.parts.gearing.pitch import MODULE_INPUTS
from redtenbacher_wb.parts.gearing.shop import record_teeth
from redtenbacher_wb.parts.gearing.teeth import Helix, Teeth
from redtenbacher_wb.parts.options import Body
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.parts.wheel.blank import Blank, Rim
from redtenbacher_wb.parts.wheel.size import size_blank, size_plain_bore
from redtenbacher_wb.parts.wheel.solid import bore_band, wheel_solid
from redtenbacher_wb.rules.citation import default, derived

#: In modules: 0.02 µm at module 2.
FLANK_TOLERANCE = 1e-5
#: Radians. A longer helix is built in lengths, so that no face wraps round its cylinder.
_MOST_TWIST = 3.0
MOST_TURNS = 400


@dataclass(frozen=True)
class Toothing:
    """Teeth across a face. `rolling_scale` is the circle that rolls over the pitch circle."""

    teeth: Teeth
    helix: Helix
    face_width: float
    rolling_scale: float = 1.0

    def flanks(self) -> Flanks:
        flanks = self.teeth.flanks(self.helix, self.face_width, self.rolling_scale)
        return replace(flanks, floor=-self.teeth.radius) if self.teeth.pins else flanks

    def band(self) -> Band:
        """The teeth of a wheel, upwards, or of a ring, downwards."""
        tooth, tolerance = self.teeth.tooth, FLANK_TOLERANCE * self.teeth.size.module
        angles = np.array(self.helix.leads(self.face_width)) / self.teeth.radius
        corners = list(zip(np.linspace(0, self.face_width, len(angles)), angles, strict=True))
        stations = [Station(0.0)]
        for low, high in pairwise(corners):
            lengths = max(math.ceil(abs(high[1] - low[1]) / _MOST_TWIST), 1)
            stations += [Station(*row) for row in np.linspace(low, high, lengths + 1)[1:].tolist()]
        stations = stations if tooth.pitch.radius > 0 else stations[::-1]
        outline = fitted(tooth.wheel_outline(), tolerance)
        return swept(outline, stations, copies=tooth.count, tolerance=tolerance)

    def member(self, build: Callable[[Kernel], Shape]) -> Member:
        return Member(build, toothing=self, outline_height=self.face_width / 2)


def size_gear(
    sizing: Sizing, toothing: Toothing, shaft: Shaft | None, usual_body: Body | None = None
) -> Member:
    """A wheel, a ring or a lantern, as its teeth have it, standing at the origin."""
    teeth, face_width = toothing.teeth, toothing.face_width
    record_teeth(sizing, teeth, face_width)
    if toothing.rolling_scale != 1:
        rolling = 2 * teeth.radius * toothing.rolling_scale
        sizing.record(
            "working_pitch_diameter",
            derived(
                rolling,
                f"{2 * teeth.radius:.5g} × {toothing.rolling_scale:.5g}, the circle that rolls",
            ),
        )
    if angle := toothing.helix.angle:
        lead = math.tau * teeth.radius / abs(math.tan(angle))
        sizing.record("lead", derived(lead, f"{'right' if angle > 0 else 'left'} hand"))
        if face_width > MOST_TURNS * lead:
            sizing.refuse("face_width", cause=f"the teeth would wind over {MOST_TURNS} turns")
    if teeth.pins:
        return _size_lantern(sizing, toothing, shaft)
    if teeth.tooth.pitch.radius < 0:
        return _size_ring(sizing, toothing)
    rim = gear_rim(
        teeth.radius,
        teeth.radius_at(teeth.tooth.root),
        teeth.tooth.tip - teeth.tooth.root,
        face_width,
        shaft,
    )
    blank = size_blank(sizing, rim, shaft, usual_body)
    return toothing.member(lambda kernel: wheel_solid(kernel, toothing.band(), blank))


def gear_rim(
    pitch_radius: float, root_radius: float, depth: float, face_width: float, shaft: Shaft | None
) -> Rim:
    hub_length = max(face_width, 1.2 * shaft.diameter if shaft else 0.0)
    return Rim(
        pitch_radius=pitch_radius,
        outer_radius=root_radius,
        face_width=face_width,
        thickness=default(1.2 * depth, "1.2 × the tooth's depth"),
        least_thickness=0.7 * depth,
        hub_length=default(hub_length, "the face width, and at least 1.2 × the shaft"),
        sized_by=("teeth", "radius_ratio", "center_distance", *MODULE_INPUTS),
    )


def standing(member: Member, pose: Pose, turns: float, *mates: str) -> Member:
    return replace(member, pose=pose, turns=turns, mates=mates)


def _size_ring(sizing: Sizing, toothing: Toothing) -> Member:
    tooth = toothing.teeth.tooth
    root, depth = toothing.teeth.radius_at(tooth.root), tooth.tip - tooth.root
    if (outside := sizing.given("outside_diameter")) is not None:
        thickness = sizing.record(
            "rim_thickness", derived(outside / 2 - root, f"{outside:.5g} / 2 − {root:.5g}")
        )
    else:
        thickness = sizing.choose(
            "rim_thickness", default(1.75 * depth, "1.75 × the tooth's depth")
        )
        sizing.record(
            "outside_diameter",
            derived(2 * (root + thickness), f"2 × ({root:.5g} + {thickness:.5g})"),
        )
    if thickness < 0.01 * depth:
        sizing.refuse(
            "outside_diameter", "rim_thickness", cause=f"the roots reach {2 * root:.5g} mm"
        )
    if thickness < 0.7 * depth:
        sizing.warn(f"the rim is thin: {thickness:.3g} mm, below {0.7 * depth:.3g} mm")
    return toothing.member(partial(_build_ring, toothing, root + thickness))


def _build_ring(toothing: Toothing, radius: float, kernel: Kernel) -> Shape:
    inside, top = toothing.band(), toothing.face_width
    outside = Lathe().turn([Line(complex(radius, 0), complex(radius, top))])
    ends = [
        flat_face(0.0, [opposite(outside.first), inside.last], facing_up=False),
        flat_face(top, [outside.last, opposite(inside.first)], facing_up=True),
    ]
    return kernel.read_solid(solid_text([*ends, *outside.faces, *inside.faces]))


def _size_lantern(sizing: Sizing, toothing: Toothing, shaft: Shaft | None) -> Member:
    teeth = toothing.teeth
    pin = 2 * teeth.tooth.tip
    radius = (
        sizing.record(
            "shroud_diameter", default(2 * (teeth.radius + pin), "a pin beyond the pins' circle")
        )
        / 2
    )
    shroud = sizing.record("shroud_thickness", default(2 * pin, "two pin diameters"))
    end_play = max(0.1 * toothing.face_width, pin / 2)
    sizing.record("pin_length", default(toothing.face_width + 2 * end_play, "between the shrouds"))
    inner = teeth.radius - pin / 2
    blank = size_plain_bore(sizing, gear_rim(teeth.radius, inner, pin / 2, shroud, shaft), shaft)
    return toothing.member(partial(_build_lantern, toothing, blank, radius, end_play))


def _build_lantern(
    toothing: Toothing, shroud: Blank, radius: float, end_play: float, kernel: Kernel
) -> Shape:
    teeth, low, high = toothing.teeth, -end_play, toothing.face_width + end_play
    side = [Line(complex(teeth.tooth.tip, low), complex(teeth.tooth.tip, high))]
    count = teeth.tooth.count
    pins = [
        Lathe(cmath.rect(teeth.radius, math.tau * pin / count)).turn(side) for pin in range(count)
    ]
    faces = []
    for bottom, below, above in (
        (low - shroud.face_width, [], [opposite(pin.first) for pin in pins]),
        (high, [pin.last for pin in pins], []),
    ):
        top = bottom + shroud.face_width
        edge = Lathe().turn([Line(complex(radius, bottom), complex(radius, top))])
        bore = bore_band(shroud.bore, bottom, top)
        faces += [
            flat_face(bottom, [opposite(edge.first), bore.last, *below], facing_up=False),
            flat_face(top, [edge.last, opposite(bore.first), *above], facing_up=True),
            *edge.faces,
            *bore.faces,
        ]
    return kernel.read_solid(solid_text([*faces, *(face for pin in pins for face in pin.faces)]))
