"""The throated worm wheel: the envelope of its worm."""

import math
from dataclasses import dataclass, replace
from functools import partial
from itertools import product

import numpy as np

from redtenbacher_wb.crossed_gears.generated import (
    SWEEP_TOLERANCE,
    doubt_odd_proportions,
    generated_loft,
    shortfall,
    swept,
)
from redtenbacher_wb.crossed_gears.lofted_gear import size_lofted_gear
from redtenbacher_wb.crossed_gears.skew import skew_pose
from redtenbacher_wb.crossed_gears.worm import Thread
from redtenbacher_wb.gears.toothing import gear_rim
from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.generation import Generation, Tool
from redtenbacher_wb.geometry.loft import Loft, Zone
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import Figure, derived, measured, solved
from redtenbacher_wb.sizing import Member, Sizing
from redtenbacher_wb.sizing.duty import Shaft
from redtenbacher_wb.sizing.making import stock

_SUSPECTS = (
    "face_width",
    "wheel_outside_diameter",
    "worm_diameter",
    "wheel_teeth",
    "pressure_angle",
    "starts",
)
#: Degrees of lead from which the envelope may have several sheets.
_STEEP = 25
#: In modules: the bend between a fillet's neighboring sections that counts as a leap.
_LEAP = 0.008


@dataclass(frozen=True)
class Throat:
    """The wheel's tips follow a circle of `throat` about the worm's axis, out to `outside`."""

    thread: Thread
    hob: Tool
    count: int
    distance: float
    face_width: float
    outside: float
    #: Whether the flanks are all that the hob leaves, with creases, and not one sheet of its envelope.
    is_swept: bool

    @property
    def throat(self) -> float:
        return self.thread.radius - float(self.thread.addendum)

    @property
    def root(self) -> float:
        """The circle about the worm's axis that the hob's tips leave."""
        return abs(self.hob.corner.end)

    @property
    def pose(self) -> Pose:
        return skew_pose(self.distance, self.thread.sense * 90).raised(-self.face_width / 2)

    def generation(self) -> Generation:
        width = self.face_width

        def tip(across: Reals) -> Reals:
            inside = np.sqrt(np.maximum(self.throat**2 - ((across - 0.5) * width) ** 2, 0.0))
            return np.minimum(self.distance - inside, self.outside)

        generation = Generation(
            self.hob,
            self.pose.matrix,
            -int(self.thread.starts) / self.count,
            self.count,
            lambda radii, heights: (heights / width, radii),
            tip,
            lambda across: self.thread.sense * (across - 0.5) * width,
        )
        return swept(generation, width) if self.is_swept else generation

    def has_one_sheet(self) -> bool:
        """Under a steep thread, the contact may leap to another part of it, which cuts too."""
        if self.thread.lead_angle < _STEEP:
            return True
        generation, module = self.generation(), float(self.thread.axial.module)
        across = np.linspace(0, 1, 161)
        walls = generation.sample(np.linspace(0, 1, 25), across)
        bends = np.diff(walls[:, 0, ..., :2], 2, axis=2) * (1, self.distance)
        if not np.abs(bends).max() < _LEAP * module:
            return False
        # At the foot of the fillet an angle says nothing.
        flanks = np.concatenate([walls[:, 0, 12::4, ::8], walls[:, 1, ::4, ::8]], axis=1)
        departure = swept(generation, self.face_width).departure(flanks, across[::8])
        return departure < SWEEP_TOLERANCE * module

    def loft(self) -> tuple[Loft, Pose]:
        width, module = self.face_width, float(self.thread.axial.module)
        center = complex(self.distance, width / 2)

        def hollow(radius: float, half: float) -> Arc:
            angle = math.asin(half / radius)
            return Arc(center, radius, math.pi + angle, -2 * angle)

        root = hollow(self.root, width / 2)
        cylinder = Line(complex(self.outside), complex(self.outside, width))
        half = min(math.sqrt(self.throat**2 - (self.distance - self.outside) ** 2), width / 2)
        edge = 0.5 - half / width
        zones = [Zone(edge, 1 - edge, hollow(self.throat, half), root)]
        if edge > 0:
            zones = [Zone(0.0, edge, cylinder, root), *zones, Zone(1 - edge, 1.0, cylinder, root)]
        radius = module * self.count / 2
        loft, pose = generated_loft(self.generation(), self.pose, module, radius, zones)
        if self.thread.lead_angle >= _STEEP and not self.is_swept:
            # A fold of a µm passes for one sheet, and yet leaves a step in the flank.
            steps = loft.tolerance, 5 * loft.tolerance, SWEEP_TOLERANCE * module
            loft = replace(loft, flank_tolerances=steps)
        return loft, pose


def size_throated_wheel(
    sizing: Sizing, thread: Thread, distance: Figure, usual_width: Figure, shaft: Shaft | None
) -> tuple[Member, Pose]:
    wheel = sizing.of("wheel")
    hollow = derived(thread.diameter / 2 - thread.addendum, "the hollow of the tips")
    hollow = wheel.record("throat_radius", hollow)
    tips = wheel.record(
        "throat_diameter", 2 * (distance - hollow), "the tips in the middle of the face"
    )
    if (given := wheel.given("tip_diameter")) and not math.isclose(given, tips, rel_tol=1e-6):
        if abs(given - tips) > thread.axial.module / 2:
            cause = f"this worm cuts a throat of {tips:.5g} mm"
            wheel.refuse("tip_diameter", cause=cause)
        wheel.overrule("tip_diameter", tips, "the worm cuts the throat")
    usual_width = stock(sizing, usual_width, down=True)
    throat, share = _true_throat(sizing, thread, float(distance), usual_width)
    narrowed = solved(
        throat.face_width, f"{share:g} of the usual, so that the teeth are usable across it"
    )
    width = sizing.choose("face_width", usual_width if share == 1 else narrowed)
    edge = float(throat.generation().tip(np.zeros(1))[0])
    outside = solved(2 * edge, "up to one module over the throat, where the teeth are usable")
    wheel.record("outside_diameter", outside)
    if (given := wheel.given("outside_diameter")) and given > 1.00001 * outside:
        wheel.overrule("outside_diameter", outside, "the throat runs out at the face's ends")
    root = wheel.record(
        "root_diameter", measured(2 * (distance - throat.root), "in the middle of the face")
    )
    if not throat.generation().is_clear_of_undercut(np.array([0.5]))[0]:
        sizing.warn(
            "the wheel's teeth are undercut; more teeth or a larger pressure angle avoids that"
        )
    loft, pose = throat.loft()
    rim = gear_rim(wheel.value("pitch_diameter"), root, (tips - root) / 2, width, shaft)
    return size_lofted_gear(wheel, loft, rim, shaft)[0], pose


def _true_throat(
    sizing: Sizing, thread: Thread, distance: float, usual_width: Figure
) -> tuple[Throat, float]:
    usable = partial(_usable_throat, sizing, thread, distance, usual_width)
    if not thread.rolling_radius and (found := usable(is_swept=False))[0].has_one_sheet():
        return found
    doubt_odd_proportions(sizing, always=True)
    return usable(is_swept=True)


def _usable_throat(
    sizing: Sizing, thread: Thread, distance: float, usual_width: Figure, *, is_swept: bool
) -> tuple[Throat, float]:
    """Where the face or the outside is left to us, it shrinks until the teeth are usable."""
    hob, count = thread.hob(sizing, is_swept=is_swept), int(sizing.value("wheel_teeth"))
    module = float(thread.axial.module)
    hollow = thread.radius - float(thread.addendum)
    given_width, given_outside = sizing.given("face_width"), sizing.given("wheel_outside_diameter")
    lowest = distance - hollow
    if given_outside and not lowest + 0.01 * module < given_outside / 2 < lowest + 0.9 * hollow:
        cause = f"it must be somewhat over the throat's diameter of {2 * lowest:.5g} mm"
        sizing.refuse("wheel_outside_diameter", cause=cause, hint=2 * lowest + module)
    usual_outsides = [lowest + min(module, hollow) * rise for rise in (0.5, 0.25, 0.05)]
    shares = (1,) if given_width else (1, 0.85, 0.7, 0.55, 0.4)
    for share, outside in product(
        shares, [float(given_outside) / 2] if given_outside else usual_outsides
    ):
        width = float(given_width or stock(sizing, usual_width * share, down=True))
        # A sliver of cylinder beside the throat would be no use: let the throat run out instead.
        half = math.sqrt(hollow**2 - (distance - outside) ** 2)
        if 0 < width / 2 - half < 0.02 * module and width / 2 < hollow:
            outside = distance - math.sqrt(hollow**2 - (width / 2) ** 2) + 1e-6
        throat = Throat(thread, hob, count, distance, width, outside, is_swept)
        is_too_wide = width > 1.9 * thread.radius
        if not (
            cause := "the face is wider than the worm"
            if is_too_wide
            else shortfall(throat.generation(), module)
        ):
            break
    else:
        sizing.refuse(*_SUSPECTS, cause=cause)
    return throat, share
