"""Whether a projecting hub stays clear of its mate's teeth and hub."""

from collections.abc import Iterator, Mapping

import numpy as np

from redtenbacher_wb.geometry.arrays import Points, lift
from redtenbacher_wb.sizing.member import Finding, Member

_AROUND = np.exp(1j * np.linspace(-np.pi, np.pi, 721))[:, None]
#: mm
_TOUCH = 1e-4


def hub_findings(members: Mapping[str, Member]) -> Iterator[Finding]:
    """Only where there is something to say."""
    pairs = [(name, mate) for name, member in members.items() for mate in member.mates]
    depths = {
        (name, mate): _intrusion(members[name], members[mate])
        for name, mate in [*pairs, *(pair[::-1] for pair in pairs)]
    }
    for (name, mate), depth in depths.items():
        if depth > _TOUCH and abs(depth - depths[mate, name]) < _TOUCH:
            if (name, mate) in pairs:
                fault = f"the hubs of the {mate} and the {name} overlap by {depth:.2g} mm"
                yield Finding(f"{name} hub", {}, [fault])
        elif depth > _TOUCH:
            yield Finding(
                f"{name} hub", {}, [f"the {name}'s hub runs {depth:.2g} mm into the {mate}"]
            )
        elif depth > -_TOUCH:
            note = f"the {name}'s hub lies against the {mate}'s side: leave end play between them"
            yield Finding(f"{name} hub", {}, notes=[note])


def _intrusion(own: Member, mate: Member) -> float:
    if own.hub is None or mate.toothing is None:
        return -np.inf
    rims = _rims(mate)
    points = lift(rims.real * _AROUND, rims.imag).reshape(-1, 3)
    if mate.travel:
        # A rack's tips pass the hub at their nearest.
        tips = mate.toothing.flanks()
        along = np.linalg.solve(mate.pose.matrix, own.pose.matrix)[0, 3]
        height = tips.frame[1, 3] - tips.radii.min()
        points = lift(np.full(len(rims), complex(along, height)), rims.imag)
    between = np.linalg.solve(own.pose.matrix, mate.pose.matrix)
    x, y, z = (points @ between[:3, :3].T + between[:3, 3]).T
    radius, low, high = own.hub
    return float(np.minimum.reduce([radius - np.hypot(x, y), z - low, high - z]).max())


def _rims(member: Member) -> Points:
    """Radius + i height of its tips, across the face, and of its hub."""
    assert member.toothing is not None
    radii, _, heights = member.toothing.flanks().probes(0, 33, 1)
    hub: Points | list[complex] = (
        member.hub.radius + 1j * np.linspace(*member.hub[1:], 17) if member.hub else []
    )
    return np.append(radii + 1j * heights, hub)
