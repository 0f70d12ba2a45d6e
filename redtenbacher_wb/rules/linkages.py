"""Straight-line linkages: Redtenbacher, Resultate (1869), §32-36."""

import math

from redtenbacher_wb.rules.citation import Origin, cites

#: Degrees of half swing, past which §36 says that the error matters.
LARGEST_GOOD_SWING = 30.0


@cites(
    Origin.PRINTED,
    "Redtenbacher 1869, §32-35",
    "{arm} / 2 × ({share} × (1 + cos {half_swing}°) + (1 − cos {half_swing}°) / {share})",
)
def counter_link_length(arm: float, share: float, half_swing: float) -> float:
    """The one formula behind all four linkages.

    `arm` is the beam's length to the joint that the counter link steers, and `share` that
    linkage's ratio: b/c in §32, b/(a − b) in §33 and §35, and b/(a c/d − b) in §34.

    >>> round(counter_link_length(600, 600 / 400, 18), 2)
    887.76
    """
    cosine = math.cos(math.radians(half_swing))
    return arm / 2 * (share * (1 + cosine) + (1 - cosine) / share)
