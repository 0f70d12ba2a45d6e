"""The outline of a flat lever: straight tangents from eye to eye."""

import cmath
import math
from collections.abc import Sequence
from itertools import groupby

import numpy as np

from redtenbacher_wb.geometry.intersections import intersections
from redtenbacher_wb.geometry.plane import Arc, Line, rounded_path
from redtenbacher_wb.geometry.plate import Eye

_DIRECTIONS = np.exp(1j * (np.arange(3600) + 0.37) * math.tau / 3600)[:, None]


def hull_outline(eyes: Sequence[Eye], fillet: float) -> list[Line | Arc]:
    """Counterclockwise. Between two ends it is notched towards the first eye, the pivot, if it can be."""
    centers, radii = np.array([each.center for each in eyes]), [each.radius for each in eyes]
    outermost = ((centers / _DIRECTIONS).real + radii).argmax(axis=1).tolist()
    order = [eyes[index] for index, _ in groupby(outermost)]
    order = order[:-1] if order[0] is order[-1] else order
    following = [*order[1:], order[0]]
    legs = [_leg(*pair, eyes[0], fillet) for pair in zip(order, following, strict=True)]
    outline: list[Line | Arc] = []
    for eye, leg, onward in zip(following, legs, [*legs[1:], legs[0]], strict=True):
        start, end = leg[-1].end - eye.center, onward[0].start - eye.center
        sweep = cmath.phase(end / start) % math.tau
        outline += [*leg, Arc(eye.center, eye.radius, cmath.phase(start), sweep)]
    return outline


def _leg(start: Eye, end: Eye, pivot: Eye, fillet: float) -> list[Line | Arc]:
    if pivot is not start and pivot is not end:
        back, out = _tangent(start, pivot), _tangent(pivot, end)
        inwards, outwards = back.end - back.start, out.end - out.start
        if (turn := cmath.phase(outwards / inwards)) < -0.02 and turn > -2.6:
            (corner,) = intersections(back, out)
            room = min(
                ((corner - back.start) / inwards).real * abs(inwards),
                ((out.end - corner) / outwards).real * abs(outwards),
            )
            if room > 1.2 * fillet * math.tan(-turn / 2):
                return rounded_path([back.start, (corner, fillet), out.end])
    return [_tangent(start, end)]


def _tangent(start: Eye, end: Eye) -> Line:
    run = end.center - start.center
    outwards = cmath.rect(1, cmath.phase(run) - math.acos((start.radius - end.radius) / abs(run)))
    return Line(start.center + start.radius * outwards, end.center + end.radius * outwards)
