"""Whether a tooth's tip swings clear of its mate's flank, root and tip."""

import math

import numpy as np

from redtenbacher_wb.geometry.tooth import Tooth


def tip_intrusion(tooth: Tooth, mate: Tooth, offset: float, play: float) -> float:
    """How deep the mate's tip corner dips into `tooth` while their flanks touch; 0 if clear.

    The pitch lines stand `offset` apart, and `play` is measured along them.
    """
    overlap = tooth.tip + mate.tip - offset
    if overlap <= 0:
        return 0.0
    bend = abs(tooth.pitch.curvature + mate.pitch.curvature)
    reach = min(2 * math.sqrt(2 * overlap / bend) + tooth.spacing, math.pi * abs(mate.pitch.radius))
    travel = np.linspace(-reach, reach, 8001)
    in_place = offset - mate.pitch.advance(mate.flank[-1].end, travel)
    # At rest the mate's tooth stands in a gap, half a pitch below the tooth that it will touch.
    path = tooth.pitch.unroll(tooth.pitch.advance(in_place, travel + (play - tooth.spacing) / 2))
    from_middle = np.abs((path.imag + tooth.spacing / 2) % tooth.spacing - tooth.spacing / 2)
    depths = np.minimum(
        np.interp(path.real, *tooth.profile(400)) - from_middle, tooth.tip - path.real
    )
    return float(np.max(depths, initial=0.0))
