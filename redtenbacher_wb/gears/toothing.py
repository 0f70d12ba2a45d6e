"""Teeth across a face, and the rim that carries them."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial
from itertools import pairwise

import numpy as np

from redtenbacher_wb.brep.lofted import lofted
from redtenbacher_wb.brep.topology import Band
from redtenbacher_wb.brep.wall import Station, fitted, swept
from redtenbacher_wb.gears.chamfer import chamfered
from redtenbacher_wb.gears.pitch import MODULE_INPUTS
from redtenbacher_wb.gears.relief import Relief
from redtenbacher_wb.gears.teeth import Helix, Teeth
from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.rules import ONE, Figure, default
from redtenbacher_wb.rules.wheels import usual_hub_length
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.sizing.check import TRANSMISSION_ERROR
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.wheels.blank import Blank, Rim, WheelMakeup
from redtenbacher_wb.wheels.solid import Wheel

#: In modules: 0.02 µm at module 2.
FLANK_TOLERANCE = 1e-5
#: Radians. A longer helix is built in lengths, so that no face wraps round its cylinder.
_MOST_TWIST = 3.0
MOST_TURNS = 400
_CROWNED_SECTIONS = 17


@dataclass(frozen=True)
class Toothing:
    """Teeth across a face. `rolling_scale` is the circle that rolls over the pitch circle."""

    teeth: Teeth
    helix: Helix
    face_width: Figure
    rolling_scale: Figure = ONE
    chamfer: float = 0.0
    relief: Relief = Relief()

    @property
    def made(self) -> Teeth:
        """With relieved tips."""
        return replace(self.teeth, tooth=self.relief.tooth(self.teeth))

    def flanks(self) -> Flanks:
        flanks = self.made.flanks(self.helix, self.face_width, self.rolling_scale)
        if not self.relief.ends:
            return flanks
        across = np.linspace(0, 1, _CROWNED_SECTIONS)
        return flanks.thinned(self.relief.thinning(self.teeth, across) / self.teeth.radius)

    def band(self, bottom: float = 0.0, chamfered_ends: tuple[bool, bool] = (True, True)) -> Band:
        """The teeth of a wheel, upwards, or of a ring, downwards."""
        tooth, tolerance = self.made.tooth, FLANK_TOLERANCE * float(self.teeth.size.module)
        angles = np.array(self.helix.leads(self.face_width)) / self.teeth.radius
        corners = list(
            zip(bottom + np.linspace(0, self.face_width, len(angles)), angles, strict=True)
        )
        stations = [Station(bottom)]
        for low, high in pairwise(corners):
            lengths = max(math.ceil(abs(high[1] - low[1]) / _MOST_TWIST), 1)
            stations += [Station(*row) for row in np.linspace(low, high, lengths + 1)[1:].tolist()]
        if self.chamfer or self.relief.ends:
            levels, ends = (
                [each.height for each in stations],
                self.chamfer * np.array(chamfered_ends),
            )
            crowning = partial(self.relief.thinning, self.teeth) if self.relief.ends else None
            return lofted(
                chamfered(self.made, self.helix, levels, tuple(ends), tolerance, crowning)
            )
        stations = stations if tooth.pitch.radius > 0 else stations[::-1]
        outline = fitted(tooth.wheel_outline(), tolerance)
        return swept(outline, stations, copies=tooth.count, tolerance=tolerance)

    def member(self, build: Callable[[Kernel], Shape], blank: Blank | None = None) -> Member:
        # Unloaded, relieved teeth part early on purpose: they are held only to an even motion.
        error = TRANSMISSION_ERROR if self.relief else None
        middle = float(self.face_width) / 2
        return Member(
            build,
            toothing=self,
            transmission_error=error,
            outline_height=middle,
            makeup=WheelMakeup(blank),
        )

    def wheel(self, blank: Blank) -> Member:
        return replace(self.member(Wheel(self.band, blank), blank), hub=blank.projection)


def gear_rim(
    pitch_diameter: Figure,
    root_diameter: Figure,
    depth: Figure,
    face_width: Figure,
    shaft: Shaft | None,
) -> Rim:
    return Rim(
        pitch_radius=pitch_diameter / 2,
        outer_radius=root_diameter / 2,
        face_width=face_width,
        thickness=default(1.2 * depth),
        least_thickness=0.7 * depth,
        hub_length=usual_hub_length(face_width, shaft.diameter if shaft else None),
        sized_by=("teeth", "radius_ratio", "center_distance", *MODULE_INPUTS),
    )
