"""B-splines with as few poles as hold an exact curve to a tolerance."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from redtenbacher_wb.geometry.arrays import Reals

DEGREE = 5
_PROBES, _SURFACE_PROBES = (0.04, 0.15, 0.3, 0.5, 0.7, 0.85, 0.96), (0.08, 0.5, 0.92)
_MOST_SPANS, _MOST_SURFACE_SPANS = 600, 100
_STRAIGHT = np.array([0.0, 1.0]), np.eye(2), np.zeros((0, 2))


@dataclass(frozen=True, eq=False)
class Spline:
    """A clamped B-spline with simple inner knots. A pole may be an array of any shape."""

    poles: NDArray[Any]
    breaks: tuple[float, ...]
    degree: int = DEGREE

    def at(self, parameters: Reals) -> NDArray[Any]:
        return np.tensordot(basis(self.breaks, self.degree, parameters), self.poles, axes=1)

    def derivative(self) -> "Spline":
        knots = _knots(self.breaks, self.degree)
        widths = (knots[self.degree + 1 : -1] - knots[1 : -self.degree - 1]) / self.degree
        return Spline((np.diff(self.poles, axis=0).T / widths).T, self.breaks, self.degree - 1)

    def with_poles(self, poles: NDArray[Any]) -> "Spline":
        return Spline(poles, self.breaks, self.degree)


def bezier(poles: NDArray[Any]) -> Spline:
    return Spline(poles, (0.0, 1.0), len(poles) - 1)


def basis(breaks: tuple[float, ...], degree: int, parameters: Reals) -> Reals:
    """Every basis function at every parameter, by the Cox-de Boor recurrence."""
    knots = _knots(breaks, degree)
    span = np.clip(np.searchsorted(breaks, parameters, side="right") - 1, 0, len(breaks) - 2)
    values = np.zeros((len(parameters), len(knots) - 1))
    values[np.arange(len(parameters)), span + degree] = 1.0
    for order in range(1, degree + 1):
        widths = knots[order:] - knots[:-order]
        rising = (parameters[:, None] - knots[:-order]) / np.where(widths > 0, widths, 1.0)
        values = (values * rising)[:, :-1] + (values * (1 - rising))[:, 1:]
    return values


def fit(
    curve: Callable[[Reals], NDArray[Any]], tolerance: float, breaks: tuple[float, ...] = (0.0, 1.0)
) -> Spline:
    """Interpolates `curve` on [0, 1], halving each span that strays past `tolerance`.

    >>> len(fit(lambda t: np.exp(0.5j * t), 1e-6).poles)
    6
    """
    while len(breaks) <= _MOST_SPANS:
        sites, to_poles, to_probes = _interpolation(breaks)
        exact = curve(sites)
        poles = np.tensordot(to_poles, exact[: len(to_poles)], axes=1)
        errors = np.abs(np.tensordot(to_probes, poles, axes=1) - exact[len(to_poles) :])
        worst = errors.reshape(len(breaks) - 1, -1).max(axis=1)
        if not np.isfinite(worst).all():
            break
        if worst.max() <= tolerance:
            poles[0], poles[-1] = exact[0], exact[len(to_poles) - 1]
            return Spline(poles, breaks)
        breaks = _refined(breaks, worst, tolerance)
    raise ArithmeticError(f"no spline holds this curve to {tolerance:g}")


def fit_surface(
    surface: Callable[[Reals, Reals], Reals], tolerance: float, *, ruled: bool = False
) -> tuple[Reals, Spline, Spline]:
    """As `fit`, in two parameters. Returns the poles, and two splines that lend their knots.

    A `ruled` surface is straight in the second parameter.
    """
    breaks: list[tuple[float, ...]] = [(0.0, 0.5, 1.0), (0.0, 1.0)]
    while max(map(len, breaks)) <= _MOST_SURFACE_SPANS:
        first = _interpolation(breaks[0], _SURFACE_PROBES)
        second = _STRAIGHT if ruled else _interpolation(breaks[1], _SURFACE_PROBES)
        exact = surface(first[0], second[0])
        if not np.isfinite(exact).all():
            break
        counts = len(first[1]), len(second[1])
        # Each direction answers for its own error: along the other's probes, from exact samples.
        worst = []
        for axis, (_, to_poles, to_probes) in enumerate((first, second)):
            rows = np.moveaxis(exact, axis, 0)
            misses = (
                np.tensordot(to_probes @ to_poles, rows[: counts[axis]], axes=1)
                - rows[counts[axis] :]
            )
            worst.append(np.abs(misses).reshape(len(breaks[axis]) - 1, -1).max(axis=1, initial=0.0))
        if max(each.max() for each in worst) <= tolerance / 2:
            poles = np.tensordot(first[1], exact[: counts[0], : counts[1]], axes=1)
            poles = np.moveaxis(np.tensordot(second[1], poles, axes=(1, 1)), 0, 1)
            return (
                poles,
                Spline(poles[:, 0], breaks[0]),
                Spline(poles[0], breaks[1], 1 if ruled else DEGREE),
            )
        breaks = [
            _refined(own, errors, tolerance / 2) for own, errors in zip(breaks, worst, strict=True)
        ]
    raise ArithmeticError(f"no spline holds this surface to {tolerance:g}")


def _refined(breaks: tuple[float, ...], worst: Reals, tolerance: float) -> tuple[float, ...]:
    # A bad span spoils its neighbors, which often recover once it is halved.
    straying = np.flatnonzero(worst > max(tolerance, worst.max() / 8))
    return tuple(sorted([*breaks, *((breaks[i] + breaks[i + 1]) / 2 for i in straying)]))


def smooth(points: NDArray[Any], tolerance: float) -> Spline:
    """The simplest spline that passes within `tolerance` of plane points, in their order."""
    degree = min(DEGREE, len(points) - 1)
    lengths = np.append(0.0, np.cumsum(np.abs(np.diff(points))))
    for spans in range(1, len(points) - degree + 1):
        # A curve that starts near a cusp, as an involute does, is simplest by a root of its length.
        paces = [
            np.sqrt(lengths / lengths[-1] + lead) - np.sqrt(lead)
            for lead in (0.003, 0.03, 0.2, 100)
        ]
        trials = [_least_squares(points, pace / pace[-1], spans, degree) for pace in paces]
        miss, spline = min(trials, key=lambda trial: trial[0])
        if miss <= tolerance:
            break
    return spline


def _least_squares(
    points: NDArray[Any], sites: Reals, spans: int, degree: int
) -> tuple[float, Spline]:
    breaks = tuple(np.quantile(sites, np.linspace(0, 1, spans + 1)).tolist())
    for _ in range(6):
        poles = np.linalg.lstsq(basis(breaks, degree, sites), points, rcond=None)[0]
        spline = Spline(poles, breaks, degree)
        misses = points - spline.at(sites)
        # Slide each inner site to the foot of its point.
        sites[1:-1] = np.clip(sites + (misses / spline.derivative().at(sites)).real, 0.0, 1.0)[1:-1]
    return float(np.abs(misses).max()), spline


def _knots(breaks: tuple[float, ...], degree: int) -> Reals:
    return np.array(breaks[:1] * degree + breaks + breaks[-1:] * degree)


@lru_cache(maxsize=128)
def _interpolation(
    breaks: tuple[float, ...], shares: tuple[float, ...] = _PROBES
) -> tuple[Reals, Reals, Reals]:
    """Sites to sample (Greville's, then probes), samples to poles, and poles to probes."""
    greville = np.convolve(_knots(breaks, DEGREE)[1:-1], np.ones(DEGREE), "valid") / DEGREE
    probes = (np.array(breaks[:-1])[:, None] + np.diff(breaks)[:, None] * shares).ravel()
    to_poles = _inverse(basis(breaks, DEGREE, greville))
    return np.concatenate([greville, probes]), to_poles, basis(breaks, DEGREE, probes)


def _inverse(collocation: Reals) -> Reals:
    """By elimination, with no pivoting: the matrix is banded and totally positive.

    OpenBLAS would wake its threads for even the smallest, which can take longer than the whole fit.
    """
    size = len(collocation)
    rows = np.hstack([collocation, np.eye(size)])
    for index in range(size):
        rows[index] /= rows[index, index]
        below = rows[index + 1 : index + 1 + DEGREE]
        below -= below[:, index, None] * rows[index]
    for index in reversed(range(size)):
        above = rows[max(index - DEGREE, 0) : index]
        above -= above[:, index, None] * rows[index]
    return rows[:, size:].copy()
