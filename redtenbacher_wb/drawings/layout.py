"""Chooses paper and scale, and gives each view its place."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

import numpy as np

from redtenbacher_wb.drawings.frame import Paper
from redtenbacher_wb.drawings.notation import Notation
from redtenbacher_wb.drawings.placing import Drawn, draw
from redtenbacher_wb.drawings.views import Figures, Side, View
from redtenbacher_wb.geometry.arrays import bounds

Box = tuple[complex, complex]
#: mm on paper, between views and from the frame.
_GAP = 5.0
#: Details are tried large, and then smaller.
_DETAIL_ROOMS = 1.35, 0.9, 0.6
#: mm on paper: a reduced view that is narrower than this is hard to read.
_NARROWEST = 11.0
#: A part is not enlarged onto paper larger than these.
_HANDY_PAPERS = 2
#: By paper: how much better a part must fill it.
_DISLIKE = 0.0, 0.05, 0.2, 0.4


@dataclass(frozen=True)
class Layout:
    """Each view with the place of its origin."""

    paper: Paper
    scale: float
    views: Sequence[tuple[Drawn, complex]]


def lay_out(
    figures: Figures, notation: Notation, papers: Sequence[Paper], corners: Box, scale: float = 0.0
) -> Layout | None:
    """On the smallest paper that the part fills.

    `corners` are the sizes of what stands at the right, below and above.
    """
    views = figures.views
    parted = Figures(views[:1], others=views[1:])
    drawn = cache(
        lambda rank, own: draw(views[rank], own, notation, own_scale=bool(views[rank].largest))
    )

    def attempt(paper: Paper, main: float) -> Layout | None:
        for row, room in product([figures, parted][: 1 + figures.may_part], _DETAIL_ROOMS):
            own = [
                drawn(rank, _scale_of(view, main, room, notation))
                for rank, view in enumerate(views)
            ]
            if places := _places(own, row, paper, corners, third_angle=notation.inch):
                return Layout(paper, main, list(zip(own, places, strict=True)))
        return None

    found: list[tuple[float, Layout]] = []
    for rank, paper in enumerate(papers):
        share, narrowest = _extents(figures, paper)
        scales = [scale] if scale else [each for each in notation.scales if each * share < 1.15][:4]
        if found and rank >= _HANDY_PAPERS:
            scales = [each for each in scales if each <= 1 and rank == _HANDY_PAPERS]
        if layout := next(filter(None, (attempt(paper, each) for each in scales)), None):
            legible = min(max(layout.scale, layout.scale * narrowest / _NARROWEST), 1.0)
            filled = min(layout.scale * share / figures.fill, 1.0)
            if scale or (filled == legible == 1 and rank < _HANDY_PAPERS):
                return layout
            found.append((filled + 0.3 * legible - _DISLIKE[rank], layout))
    return max(found, key=lambda each: each[0])[1] if found else None


def _extents(figures: Figures, paper: Paper) -> tuple[float, float]:
    """At full size: the share of the paper's width or height that the row takes, and its least extent."""
    extents = np.array([each.bounds[1] - each.bounds[0] for each in figures.aligned])
    widths, heights = extents.real, extents.imag
    width, height = (
        (widths.sum(), heights.max())
        if figures.onward.value.real
        else (widths.max(), heights.sum())
    )
    return max(width / paper.size.real, height / paper.size.imag), min(widths.min(), heights.min())


def _scale_of(view: View, main: float, room: float, notation: Notation) -> float:
    """A detail is not drawn smaller than the main views, if that can be helped."""
    extent = view.bounds[1] - view.bounds[0]
    largest = room * view.largest / max(extent.real, extent.imag)
    own = next((each for each in notation.scales if each <= largest), main)
    return main if own < main < 2 * largest else own


def _places(
    views: Sequence[Drawn], figures: Figures, paper: Paper, corners: Box, *, third_angle: bool
) -> list[complex]:
    """Empty if they do not fit."""
    low, high = paper.frame
    below, above = corners
    taken = [
        (complex(high.real - below.real, low.imag), complex(high.real, low.imag + below.imag)),
        (high - above, high),
    ]
    if below.imag + above.imag > (high - low).imag:
        return []
    count = len(figures.aligned)
    row = _in_row(views[:count], Side(-figures.onward.value) if third_angle else figures.onward)
    groups = [[_shifted(bounds(each.ink), at) for each, at in zip(views, row, strict=False)]]
    groups += [[bounds(each.ink)] for each in views[count:]]
    middle = (low + high) / 2 + complex(-above.real, below.imag) / 2
    # The main views stand in the middle if the others then find room, and else make way.
    for aim in (
        middle,
        complex(low.real, middle.imag),
        complex(middle.real, high.imag),
        complex(low.real, high.imag),
    ):
        shifts = list(
            _packed(
                groups,
                taken,
                paper.frame,
                [
                    aim,
                    *[complex(high.real - above.real / 2, low.imag + below.imag + 30)]
                    * len(groups),
                ],
            )
        )
        if len(shifts) == len(groups):
            return [*(shifts[0] + each for each in row), *shifts[1:]]
    return []


def _in_row(views: Sequence[Drawn], onward: Side) -> list[complex]:
    places, reached = [], 0.0
    for view in views:
        along = (view.ink / onward.value).real
        places.append(onward.value * (reached - along.min()))
        reached += np.ptp(along) + 2 * _GAP
    return places


def _shifted(box: Box, shift: complex) -> Box:
    return box[0] + shift, box[1] + shift


def _packed(
    groups: Sequence[Sequence[Box]], taken: Sequence[Box], frame: Box, aims: Sequence[complex]
) -> Iterator[complex]:
    """The shift that brings each group nearest to its aim. It ends at the first that finds no room."""
    taken = list(taken)
    for group, aim in zip(groups, aims, strict=False):
        low, high = bounds(np.array(group).ravel())
        first, last = frame[0] - low + _GAP * (1 + 1j), frame[1] - high - _GAP * (1 + 1j)
        shifts = np.add.outer(
            np.arange(first.real, last.real, 1.5), 1j * np.arange(last.imag, first.imag, -1.5)
        ).ravel()
        for own in group:
            for other in taken:
                near, far = other[0] - own[1] - _GAP * (1 + 1j), other[1] - own[0] + _GAP * (1 + 1j)
                is_clear = (shifts.real < near.real) | (shifts.real > far.real)
                shifts = shifts[is_clear | (shifts.imag < near.imag) | (shifts.imag > far.imag)]
        if not shifts.size:
            return
        shift = complex(shifts[np.abs(shifts + (low + high) / 2 - aim).argmin()])
        taken += [_shifted(own, shift) for own in group]
        yield shift
