"""Two sets of teeth in mesh, whatever their form."""

import math
from dataclasses import dataclass, replace

import numpy as np

from redtenbacher_wb.gears.teeth import Helix, Teeth
from redtenbacher_wb.geometry.meshing import Meeting, Turning, measure
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.tip_path import tip_intrusion
from redtenbacher_wb.rules import ONE, ZERO, Figure, measured
from redtenbacher_wb.rules.teeth import overlap_ratio
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.check import warn_if_little_contact

#: In modules: an intrusion below this is within the flanks' own tolerance.
TOUCH = 2e-4
_SUSPECTS = (
    *("root_radius_factor", "addendum_factor", "pinion_profile_shift", "wheel_profile_shift"),
    *("profile_shift", "center_distance", "pressure_angle", "pinion_teeth"),
    "mate_teeth",
)


@dataclass(frozen=True)
class Mesh:
    """The first member is an external wheel. Profile shift puts their pitch lines `offset` apart.

    `contact_ratio` is in the plane of turning, and None for teeth that are not conjugate.
    `rolling_scale` is the circles that roll over the pitch circles.
    """

    first: Teeth
    second: Teeth
    contact_ratio: float | None
    offset: Figure = ZERO
    rolling_scale: Figure = ONE
    #: Play that slack centers add to the backlash.
    slack: float = 0.0

    @property
    def is_internal(self) -> bool:
        return self.second.tooth.pitch.radius < 0

    @property
    def center_distance(self) -> Figure:
        """To the second's axis, or to a rack's pitch line."""
        first, second = self.first.diameter, self.second.diameter
        if self.second.tooth.pitch.is_straight:
            return first / 2 + self.offset
        sense = self.second.sense
        return (second + sense * first) / 2 + sense * self.offset

    def intrusions(self) -> tuple[float, float]:
        """How deep the mate's tips dip into the first's teeth, and into the second's."""
        first, second, offset = self.first.tooth, self.second.tooth, float(self.offset)
        play = (self.first.size.play + self.slack) / float(self.rolling_scale)
        play = 0.0 if self.contact_ratio is None else play
        return tip_intrusion(first, second, offset, play), tip_intrusion(
            second, first, offset, play
        )

    def require_running(self, sizing: Sizing, names: tuple[str, str], face_width: Figure) -> None:
        """Refuses a pair that would jam, and warns of one that would knock."""
        for name, depth in zip(names, self.intrusions(), strict=True):
            if depth > TOUCH * self.first.size.module:
                where = "teeth as they part" if self.is_internal else "roots"
                cause = f"the mate's tips would cut {depth:.2g} mm into the {name}'s {where}"
                sizing.refuse(*given_circles(sizing, *names), *_SUSPECTS, cause=cause)
        if self.contact_ratio is None:
            return
        ratio = record_contact_ratio(sizing, self.contact_ratio, "in the plane of turning")
        if ratio < 0.05:
            sizing.refuse(*_SUSPECTS[1:], cause="the flanks never meet")
        if (helix := self.first.size.helix).degrees:
            across = face_width / 2 if helix.herringbone else face_width
            overlap = overlap_ratio(across, self.first.size.module, helix.degrees)
            overlap = sizing.record("overlap_ratio", overlap)
            ratio = sizing.record("total_contact_ratio", ratio + overlap)
        warn_of_low_contact(sizing, ratio)

    def meeting(self) -> Meeting:
        """One plane section, turned through its cycle."""
        first, second = (each.flanks(Helix(), 1.0) for each in (self.first, self.second))
        if self.second.tooth.pitch.is_straight:
            pose = rack_pose(float(self.center_distance), 0.0)
        else:
            center = -self.center_distance if self.is_internal else self.center_distance
            pose = mate_pose(
                Pose(), first.count, complex(center), self.second.tooth.count, self.is_internal
            )
        rate = first.count / second.count * (-1 if self.second.tooth.pitch.curvature > 0 else 1)
        return measure(Turning(first, np.eye(4), 1), Turning(second, pose.matrix, rate))

    def with_least_play(self, sizing: Sizing) -> "Mesh":
        """For teeth that are not conjugate: thinned until each side always has half the backlash."""
        size, meeting = self.first.size, self.meeting()
        if math.isinf(meeting.backlash):
            sizing.refuse(*_SUSPECTS[1:], cause="the flanks never meet")
        if math.isinf(meeting.transmission_error):
            sizing.refuse(*_SUSPECTS[1:], cause="the teeth lose each other")
        # The tightest position may lie between two that were measured.
        tightest = 2 * meeting.least_slack - 0.05 * meeting.transmission_error
        thinning = max(float(size.backlash) - tightest, 0.0) * size.stretch / 2
        first, second = (
            replace(t, tooth=t.tooth.thinned(thinning)) for t in (self.first, self.second)
        )
        return replace(self, first=first, second=second)


def given_circles(sizing: Sizing, *members: str) -> list[str]:
    """The tip and root diameters that the user gave, to be suspected first."""
    names = [f"{member}_{end}_diameter" for member in members for end in ("tip", "root")]
    return [name for name in ("tip_diameter", "root_diameter", *names) if name in sizing.inputs]


def record_contact_ratio(sizing: Sizing, ratio: float, where: str) -> Figure:
    return sizing.record("contact_ratio", measured(ratio, f"how long the flanks touch, {where}"))


def warn_of_low_contact(sizing: Sizing, ratio: float) -> None:
    if warn_if_little_contact(sizing, ratio):
        sizing.doubt(*_SUSPECTS[1:], "face_width")


def mate_pose(
    pose: Pose, count: int, center: complex, mate_count: int, internal: bool = False
) -> Pose:
    """An upright mate at `center`, turned so that its gaps take this wheel's teeth.

    If `internal`, the one with more teeth is a ring.
    """
    outwards = center - complex(*pose.origin[:2])
    contact = math.atan2(outwards.imag, outwards.real)
    if internal and mate_count > count:
        contact += math.pi
    past_tooth = (contact - math.atan2(pose.x_axis[1], pose.x_axis[0])) * count
    to_tooth = (past_tooth + math.pi) / mate_count
    angle = contact - to_tooth if internal else contact + math.pi + to_tooth
    pitch_angle = math.tau / mate_count
    return Pose.upright(center, angle - pitch_angle * math.floor(angle / pitch_angle + 1e-9))


def rack_pose(distance: float, gap: float) -> Pose:
    """A rack that faces a wheel at the origin from +X, with the gap at `gap` on the wheel's tooth."""
    return Pose.upright(complex(distance, -gap), math.pi / 2)
