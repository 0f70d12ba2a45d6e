"""Triangles on four-sided patches, as grids whose lines run on from patch to patch.

OCCT places points as if a surface were equally curved every way, and so takes ten to a hundred times
as many triangles on an arm, a thread or a helical flank.
"""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.geometry.arrays import Reals

#: Shares of the tolerance: for a grid line, and for a triangle, whose height is only estimated.
_LINE_SHARE, _TRIANGLE_SHARE = 0.88, 0.95
_FEWEST_PROBES, _EVENING_ROUNDS, _STRETCHING_ROUNDS, _MOST_ROUNDS = 6, 2, 3, 12
_SIXTHS = np.array([(i, j, 6 - i - j) for i in range(7) for j in range(7 - i)]) / 6
#: From a parabolic surface's heights over the middles of a triangle's sides, to those all over it.
_HEIGHTS = 4 * (_SIXTHS * np.roll(_SIXTHS, 1, axis=1)).T
_ALONG = np.linspace(0, 1, 17)
#: From a curve's distances off its chord at each quarter of a span, to those all along it.
_OFFSETS = np.vander(_ALONG, 5) @ np.linalg.inv(np.vander(_ALONG[::4]))[:, 1:4]


class Side(NamedTuple):
    """`forward` says that the edge runs the way of the patch's own parameter."""

    edge: Hashable
    forward: bool


@dataclass(frozen=True, eq=False)
class Patch:
    """`at` gives (u, v, 3) points for shares of its two parameters.

    `sides` are the two that run along u, low v first, and the two along v. `pieces` counts the
    polynomials along each. `fine` marks the sides that must keep within half the tolerance.
    """

    at: Callable[[Reals, Reals], Reals]
    sides: tuple[tuple[Side, Side], tuple[Side, Side]]
    pieces: tuple[int, int]
    fine: tuple[Sequence[bool], Sequence[bool]]


class Grid(NamedTuple):
    """Points as (u, v, 3). The triangles count through them, and run counterclockwise in u and v."""

    shares: tuple[Reals, Reals]
    points: Reals
    triangles: NDArray[np.int64]


def grids(patches: Sequence[Patch], tolerance: float, angle: float) -> list[Grid]:
    """`angle` is the most between two chords of a side. Raises ArithmeticError if no grids hold."""
    lines = _Lines(patches)
    for _ in range(_EVENING_ROUNDS):
        lines.spread({each: lines.cells(each, tolerance).bends(angle) for each in patches})
    cells: dict[Patch, _Cells] = {}
    for attempt in range(_MOST_ROUNDS):
        for each in patches:
            if each not in cells or cells[each].counts != lines.counts(each):
                cells[each] = lines.cells(each, tolerance)
        straying = {patch: own.needs for patch, own in cells.items() if own.strays}
        if not straying:
            return [cells[each].grid() for each in patches]
        lines.refine(straying, keeping=attempt >= _STRETCHING_ROUNDS)
    raise ArithmeticError("no grid holds these patches")


#: For u and for v, into how many spans each span should go. It need not be a whole number.
_Needs = tuple[Reals, Reals]


class _SideSags(NamedTuple):
    """For each span of two opposite sides: how far they stand off their chords, and how far they turn."""

    sags: Reals
    turns: Reals
    #: What a probe in the middle misses of that, as where a curve bends both ways.
    off_middle: Reals

    @classmethod
    def of(cls, points: Reals, fine: Sequence[bool], tolerance: float) -> "_SideSags":
        """`points` are (quarter of a span, side, 3)."""
        starts = points[:-1:4]
        chords = points[4::4] - starts
        lengths = np.maximum(np.linalg.norm(chords, axis=-1), 1e-300)
        aside = [np.cross(points[quarter::4] - starts, chords) for quarter in (1, 2, 3)]
        sags = np.linalg.norm(np.tensordot(_OFFSETS, aside, 1), axis=-1) / lengths
        middle, most = sags[len(sags) // 2], sags.max(axis=0)
        turns = 8 * middle / np.maximum(lengths, tolerance)
        return cls((most * np.where(fine, 2, 1)).max(1), turns.max(1), (most - middle).max(1))


def _divided(shares: Reals, parts: int) -> Reals:
    steps = np.arange(len(shares))
    return np.asarray(np.interp(np.arange(parts * steps[-1] + 1) / parts, steps, shares))


class _Cells:
    """A patch, probed at the corners and middles of its cells."""

    def __init__(self, patch: Patch, shares: tuple[Reals, Reals], tolerance: float) -> None:
        self._shares, self._tolerance = shares, tolerance
        self.counts = len(shares[0]), len(shares[1])
        self._probes = probes = patch.at(*(_divided(each, 2) for each in shares))
        ends = np.array([0.0, 1.0])
        self._sides = (
            _SideSags.of(patch.at(_divided(shares[0], 4), ends), patch.fine[0], tolerance),
            _SideSags.of(
                patch.at(ends, _divided(shares[1], 4)).swapaxes(0, 1), patch.fine[1], tolerance
            ),
        )
        normals = np.cross(
            probes[2::2, 1::2] - probes[:-2:2, 1::2], probes[1::2, 2::2] - probes[1::2, :-2:2]
        )
        normals /= np.maximum(np.linalg.norm(normals, axis=-1, keepdims=True), 1e-300)

        def height(middle: Reals, start: Reals, end: Reals) -> Reals:
            return np.asarray(((middle - (start + end) / 2) * normals).sum(axis=-1))

        a, b, c, d = (
            probes[:-2:2, :-2:2],
            probes[2::2, :-2:2],
            probes[2::2, 2::2],
            probes[:-2:2, 2::2],
        )
        ab, cd = height(probes[1::2, :-2:2], a, b), height(probes[1::2, 2::2], c, d)
        bc, da = height(probes[2::2, 1::2], b, c), height(probes[:-2:2, 1::2], d, a)
        ac, bd = height(probes[1::2, 1::2], a, c), height(probes[1::2, 1::2], b, d)
        self._sags = np.maximum(abs(ab), abs(cd)).max(1), np.maximum(abs(bc), abs(da)).max(0)
        rising = np.maximum(_highest(ab, bc, ac), _highest(ac, cd, da))
        falling = np.maximum(_highest(ab, bd, da), _highest(bc, cd, bd))
        # In a skew cell the long diagonal would give slivers, so it is taken only if it has to be.
        enough = _TRIANGLE_SHARE * tolerance
        is_shorter = np.linalg.norm(c - a, axis=-1) <= np.linalg.norm(d - b, axis=-1)
        self._rises = np.where(np.maximum(rising, falling) <= enough, is_shorter, rising <= falling)
        hidden = self._sides[0].off_middle[:, None] + self._sides[1].off_middle
        excess = (np.where(self._rises, rising, falling) + hidden) / enough
        self.needs = (
            np.sqrt(np.maximum(excess.max(1), self._sides[0].sags / enough)),
            np.sqrt(np.maximum(excess.max(0), self._sides[1].sags / enough)),
        )
        self.strays = not max(each.max() for each in self.needs) <= 1

    def bends(self, angle: float) -> _Needs:
        """What each direction needs for its own curvature, whatever the twist."""

        def along(axis: int) -> Reals:
            sags, turns, _ = self._sides[axis]
            worst = np.maximum(sags, self._sags[axis])
            needed = np.sqrt(worst / (_LINE_SHARE * self._tolerance))
            return np.asarray(np.maximum(needed, turns / angle))

        return along(0), along(1)

    def grid(self) -> Grid:
        index = np.arange(self.counts[0] * self.counts[1]).reshape(self.counts)
        a, b, c, d = index[:-1, :-1], index[1:, :-1], index[1:, 1:], index[:-1, 1:]
        first, second = (a, b, np.where(self._rises, c, d)), (np.where(self._rises, a, b), c, d)
        triangles = np.stack([*first, *second], axis=-1).reshape(-1, 3)
        return Grid(self._shares, self._probes[::2, ::2], triangles)


def _highest(*middles: Reals) -> Reals:
    return np.asarray(np.abs(np.einsum("k...,kl->...l", np.array(middles), _HEIGHTS)).max(axis=-1))


class _Lines:
    """Opposite sides of a patch are divided alike, so each chain of them has one list of shares."""

    def __init__(self, patches: Sequence[Patch]) -> None:
        self._leaders: dict[Hashable, Side] = {}
        for patch in patches:
            for pair in patch.sides:
                first, second = map(self._leader, pair)
                if first.edge != second.edge:
                    self._leaders[second.edge] = Side(first.edge, first.forward == second.forward)
        self._chains = {patch: [self._leader(pair[0]) for pair in patch.sides] for patch in patches}
        counts: dict[Hashable, int] = {}
        for patch, chains in self._chains.items():
            for (chain, _), pieces in zip(chains, patch.pieces, strict=True):
                counts[chain] = max(counts.get(chain, _FEWEST_PROBES), pieces)
        self._shares = {chain: np.linspace(0, 1, count + 1) for chain, count in counts.items()}

    def cells(self, patch: Patch, tolerance: float) -> _Cells:
        u, v = (
            self._shares[chain] if forward else 1 - self._shares[chain][::-1]
            for chain, forward in self._chains[patch]
        )
        return _Cells(patch, (u, v), tolerance)

    def counts(self, patch: Patch) -> tuple[int, ...]:
        return tuple(len(self._shares[chain]) for chain, _ in self._chains[patch])

    def spread(self, needs: dict[Patch, _Needs]) -> None:
        """Divides each chain anew, more finely or more coarsely."""
        for chain, own in self._by_chain(needs).items():
            self._divide(chain, own + 0.01 / len(own))

    def refine(self, needs: dict[Patch, _Needs], *, keeping: bool) -> None:
        """`keeping` splits spans but moves no line, which is wasteful but sure."""
        for chain, own in self._by_chain(needs).items():
            self._divide(chain, np.maximum(np.ceil(own) if keeping else 1.02 * own, 1))

    def _divide(self, chain: Hashable, needs: Reals) -> None:
        reached = np.append(0, np.cumsum(needs))
        if not np.isfinite(reached[-1]):
            raise ArithmeticError("a patch has no points")
        steps = np.linspace(0, reached[-1], int(np.ceil(reached[-1])) + 1)
        self._shares[chain] = np.interp(steps, reached, self._shares[chain])

    def _by_chain(self, needs: dict[Patch, _Needs]) -> dict[Hashable, Reals]:
        most: dict[Hashable, Reals] = {}
        for patch, pair in needs.items():
            for (chain, forward), own in zip(self._chains[patch], pair, strict=True):
                most[chain] = np.maximum(most.get(chain, 0), own if forward else own[::-1])
        return most

    def _leader(self, side: Side) -> Side:
        while side.edge in self._leaders:
            edge, forward = self._leaders[side.edge]
            side = Side(edge, forward == side.forward)
        return side
