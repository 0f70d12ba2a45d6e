"""Whether a tooth's tip swings clear of its mate's flank and root."""

import math

import numpy as np

from redtenbacher_wb.geometry.tooth import Tooth


def tip_intrusion(tooth: Tooth, mate: Tooth, center_distance: float, backlash: float) -> float:
    """How deep the mate's tip corner dips into `tooth` while their flanks touch; 0 if clear."""
    ratio = mate.count / tooth.count
    reach = (center_distance**2 + mate.tip_radius**2 - tooth.tip_radius**2) / (
        2 * center_distance * mate.tip_radius
    )
    if reach >= 1:
        return 0.0
    corner = mate.flank[-1].end
    mate_turn = np.linspace(-1, 1, 4001) * math.acos(max(reach, -1.0)) - np.angle(corner)
    in_place = center_distance - corner * np.exp(1j * mate_turn)
    # At rest the mate's tooth stands in a gap, half a pitch below the tooth that it will touch.
    play = backlash / 2 * (1 + ratio) / center_distance
    path = in_place * np.exp(1j * (mate_turn * ratio - tooth.pitch_angle / 2 + play))
    radii = np.abs(path)
    depths = (np.angle(path) + tooth.half_angle(radii)) * radii
    return float(np.max(depths[radii < tooth.tip_radius], initial=0.0))
