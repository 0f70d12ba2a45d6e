"""Whether a set runs: each pair of members is turned through its mesh."""

import math
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.geometry.meshing import Meeting, Turning, measure
from redtenbacher_wb.parts.member import Finding, Member
from redtenbacher_wb.units import LENGTH, PLAIN

#: Of a pitch: the unevenness at which teeth that should be conjugate are wrong.
TRANSMISSION_ERROR = 0.02
#: Under 1, as the sampling reads low at the edge of an undercut.
_LEAST_CONTACT_RATIO = 0.95
#: In units of the measurement's resolution.
_NOISE = 5


@dataclass(frozen=True)
class Check:
    findings: list[Finding]

    @property
    def runs(self) -> bool:
        return not any(finding.faults for finding in self.findings)


def check_members(members: Mapping[str, Member]) -> Check:
    meshes = [
        check_mesh(f"{mate}/{name}", members[mate], member)
        for name, member in members.items()
        for mate in member.mates
    ]
    return Check(
        [*meshes, *(member.inspect(members) for member in members.values() if member.inspect)]
    )


def check_mesh(name: str, first: Member, second: Member) -> Finding:
    turning = _turning(first, second), _turning(second, first)
    meeting = measure(*turning)
    figures = {
        "least_gap": (meeting.least_gap, LENGTH),
        "backlash": (meeting.backlash, LENGTH),
        "tip_clearance": (meeting.tip_clearance, LENGTH),
        "contact_ratio": (meeting.contact_ratio, PLAIN),
        "transmission_error": (meeting.transmission_error, LENGTH),
        "resolution": (meeting.resolution, LENGTH),
    }
    finite = {key: figure for key, figure in figures.items() if math.isfinite(figure[0])}
    wheel = max(turning, key=lambda each: each.flanks.count).flanks
    return Finding(name, finite, _faults(meeting, wheel, second.transmission_error))


def _turning(member: Member, mate: Member) -> Turning:
    assert member.toothing is not None
    flanks = member.toothing.flanks()
    if not member.travel:
        return Turning(flanks, member.pose.matrix, member.turns)
    # A rack counts as a vast ring, which is straight enough only near its tangent: put that at the mate.
    radius, placement = abs(float(flanks.frame[1, 3])), member.pose.matrix.copy()
    spacing = radius * flanks.pitch_angle
    along = (np.array(mate.pose.origin) - placement[:3, 3]) @ placement[:3, 0]
    placement[:3, 3] += placement[:3, 0] * round(along / spacing) * spacing
    return Turning(flanks, placement, member.travel / (math.tau * radius))


def _faults(meeting: Meeting, wheel: Flanks, allowed_error: float | None) -> list[str]:
    if meeting.least_gap < -_NOISE * meeting.resolution:
        return [f"the teeth interfere by {-meeting.least_gap:.3g} mm"]
    if math.isinf(meeting.transmission_error):
        return ["the teeth lose each other"]
    faults = []
    pitch = wheel.pitch_angle * wheel.play_radius
    if meeting.transmission_error > (allowed_error or TRANSMISSION_ERROR) * pitch:
        faults.append(
            f"the motion is uneven by {meeting.transmission_error / pitch:.1%} of a pitch"
        )
    if allowed_error is None and meeting.contact_ratio < _LEAST_CONTACT_RATIO:
        faults.append(
            f"a pair of teeth parts before the next meets: contact ratio {meeting.contact_ratio:.2f}"
        )
    return faults
