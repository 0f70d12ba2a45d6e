"""The book's plane curves, as wires (Redtenbacher 1869, §1-6)."""

import cmath
import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from redtenbacher_wb.brep.wall import Piece, fitted
from redtenbacher_wb.brep.wires import chains_text
from redtenbacher_wb.geometry import plane
from redtenbacher_wb.geometry.arrays import Points, Reals
from redtenbacher_wb.geometry.compass import compass_arcs, departure
from redtenbacher_wb.geometry.plane import Arc, Line, Segment, backwards
from redtenbacher_wb.geometry.spline import bezier
from redtenbacher_wb.parts.options import CurveForm, Drawing
from redtenbacher_wb.parts.parameters import Choice, Count, Flag, Length, Number
from redtenbacher_wb.parts.part import Family, MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.parts.sizing import Sizing
from redtenbacher_wb.rules import mensuration
from redtenbacher_wb.rules.citation import Origin, Worked, default, derived
from redtenbacher_wb.units import ANGLE, AREA

_OVAL, _ROLLED = "the ellipse and the oval", "the three cycloids"


@dataclass(frozen=True, kw_only=True, repr=False)
class Curve(MachinePart):
    """A parabola, ellipse, oval, cycloid or involute, as a wire to sketch or extrude from.

    It lies in the XY plane, exact or as the book's compass arcs.
    """

    kind = "curve"
    example = {"curve": "ellipse"}
    leading = (
        "major_radius",
        "minor_radius",
        "length",
        "half_width",
        "base_radius",
        "rolling_radius",
        "construction",
    )
    headline = ("arc_length", "area", "error")
    place = Family.LEVERS, 4
    is_solid = False

    curve: Choice[CurveForm] = Choice(CurveForm, "Size", "Which curve")
    major_radius: Length = Length("Size", "Half the axis along X", applies=_OVAL)
    minor_radius: Length = Length("Size", "Half the axis along Y", applies=_OVAL)
    length: Length = Length("Size", "From the vertex along X to the ends", applies="the parabola")
    half_width: Length = Length("Size", "From the axis to each end", applies="the parabola")
    base_radius: Length = Length(
        "Size", "The circle that is rolled on", applies="epicycloid, hypocycloid and involute"
    )
    rolling_radius: Length = Length("Size", "The circle that rolls", applies=_ROLLED)
    arches: Count = Count(1, 200, "Size", "From cusp to cusp, this many times", applies=_ROLLED)
    roll_angle: Number = Number(
        ANGLE, 1, 3600, "Size", "How far the thread is unwound", applies="the involute"
    )
    construction: Choice[Drawing] = Choice(
        Drawing, "Drawing", "The true curve, or compass arcs", applies="all but the oval"
    )
    divisions: Count = Count(
        2,
        200,
        "Drawing",
        "Steps in a quarter, half arch or branch",
        applies="compass arcs or normals",
    )
    normals: Flag = Flag("Drawing", "Whether to draw the normal at each division")
    normal_length: Length = Length("Drawing", "Length of each normal", applies="normals")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        form = sizing.option("curve", CurveForm.ELLIPSE)
        figure = _FIGURES.get(form, _rolled)(sizing, form)
        exact = plane.Curve(figure.points)
        size = abs(exact.end - exact.start) + abs(exact.end)
        drawn: Sequence[Segment] | None = figure.arcs
        if drawn is None and sizing.option("construction", Drawing.EXACT) is Drawing.COMPASS:
            steps = _steps(sizing, figure)
            drawn = compass_arcs(figure.points(steps), figure.normals(steps))
        if drawn is not None:
            sizing.record(
                "error", derived(departure(drawn, [exact]), "the furthest from the true curve")
            )
        stem = drawn or [plane.Curve(lambda t: figure.points(t**figure.pace))]
        whole = [each for copy in figure.copies(stem) for each in copy]
        total = np.abs(np.diff(plane.sample(stem, 2001))).sum() * len(whole) / len(stem)
        sizing.record("arc_length", derived(float(total), "along the whole curve"))
        normals: list[list[Piece]] = []
        if sizing.flag("normals", sizing.has("normal_length")):
            length, steps = (
                sizing.choose("normal_length", default(size / 10)),
                _steps(sizing, figure),
            )
            ticks = [
                Line(complex(p), complex(p + length * n))
                for p, n in zip(figure.points(steps), figure.normals(steps), strict=True)
            ]
            normals = [[tick] for copy in figure.copies(ticks) for tick in fitted(copy, 1.0)]
        ellipse = figure.ellipse if drawn is None else None

        def pieces() -> list[list[Piece]]:
            if ellipse:
                return []
            return [figure.exact if figure.exact and drawn is None else fitted(whole, 1e-7 * size)]

        return {
            "curve": Member(
                lambda kernel: kernel.read_wires(chains_text([*pieces(), *normals], ellipse))
            )
        }


@dataclass(frozen=True)
class _Figure:
    """One stem of a symmetric curve, evenly divided by its parameter, and how copies complete it."""

    points: Callable[[Reals], Points]
    normals: Callable[[Reals], Points]
    copies: Callable[[Sequence[Segment]], list[Sequence[Segment]]]
    #: The power of the parameter that keeps a stem moving at its cusp.
    pace: float = 1.0
    #: How far the normal turns, in right angles.
    turn: float = 1.0
    exact: list[Piece] | None = None
    ellipse: tuple[float, float] | None = None
    arcs: Sequence[Arc] | None = None


def _steps(sizing: Sizing, figure: _Figure) -> Reals:
    divisions = sizing.count("divisions", default(max(6, math.ceil(4 * figure.turn))))
    if divisions < figure.turn:
        sizing.refuse("divisions", cause="each arc would turn more than a right angle")
    return np.linspace(0.0, 1.0, divisions + 1)


def _reflected(stem: Sequence[Segment], point: complex, along: complex) -> list[Segment]:
    """The stem's mirror image in a line, running on from its end."""
    turn = (along / abs(along)) ** 2
    return backwards(
        [each.mirrored().moved(turn, point - turn * point.conjugate()) for each in stem]
    )


def _parabola(sizing: Sizing, form: CurveForm) -> _Figure:
    length = sizing.choose("length", default(50.0))
    half = sizing.choose("half_width", default(0.8 * length))
    sizing.record(
        "focal_length", derived(half**2 / (4 * length), f"{half:.5g}² / (4 × {length:.5g})")
    )
    sizing.record(
        "area",
        Worked(
            2 * mensuration.parabola_area(length, half), Origin.PRINTED, "", "Redtenbacher 1869, §7"
        ),
        AREA,
    )
    return _Figure(
        lambda t: length * t**2 + 1j * half * t,
        lambda t: np.exp(1j * np.arctan2(2 * length * t, -half)),
        lambda stem: [_reflected(stem, 0j, 1), stem],
        exact=[bezier(np.array([complex(length, -half), -length, complex(length, half)]))],
    )


def _ellipse(sizing: Sizing, form: CurveForm) -> _Figure:
    major = sizing.choose("major_radius", default(50.0))
    minor = sizing.choose("minor_radius", default(0.6 * major))
    if minor > major or (form is CurveForm.OVAL and not 1.001 < major / minor <= 2):
        cause = "the major radius must be the longer" + (
            ", and at most twice the minor" if form is CurveForm.OVAL else ""
        )
        sizing.refuse("minor_radius", "major_radius", cause=cause)
    arcs = None
    if form is CurveForm.OVAL:
        near, far = complex(1.5 * (major - minor)), -2j * (major - minor)
        joint = near + (major - near.real) * (near - far) / abs(near - far)
        arcs = [Arc.joining(complex(major), joint, near), Arc.joining(joint, 1j * minor, far)]
    else:
        sizing.record(
            "area",
            Worked(
                mensuration.ellipse_area(major, minor), Origin.PRINTED, "", "Redtenbacher 1869, §8"
            ),
            AREA,
        )

    def copies(stem: Sequence[Segment]) -> list[Sequence[Segment]]:
        upper = [*stem, *_reflected(stem, 0j, 1j)]
        return [upper, _reflected(upper, 0j, 1)]

    return _Figure(
        lambda t: major * np.cos(t * math.pi / 2) + 1j * minor * np.sin(t * math.pi / 2),
        lambda t: np.exp(
            1j * np.arctan2(major * np.sin(t * math.pi / 2), minor * np.cos(t * math.pi / 2))
        ),
        copies,
        ellipse=(major, minor),
        arcs=arcs,
    )


def _involute(sizing: Sizing, form: CurveForm) -> _Figure:
    base, roll = (
        sizing.choose("base_radius", default(30.0)),
        math.radians(sizing.choose("roll_angle", default(180.0))),
    )
    return _Figure(
        lambda t: base * (1 - 1j * roll * t) * np.exp(1j * roll * t),
        lambda t: -1j * np.exp(1j * roll * t),
        lambda stem: [stem],
        pace=0.5,
        turn=roll / (math.pi / 2),
    )


def _rolled(sizing: Sizing, form: CurveForm) -> _Figure:
    """A cycloid starts at the origin and rolls along +X; the others start on +X and go round."""
    base = None if form is CurveForm.CYCLOID else sizing.choose("base_radius", default(40.0))
    rolling = sizing.choose("rolling_radius", default(base / 4 if base else 10.0))
    if form is CurveForm.HYPOCYCLOID and base and rolling > 0.499 * base:
        sizing.refuse(
            "rolling_radius", cause="a hypocycloid's circle must be under half the base circle"
        )
    arches = sizing.count(
        "arches", default(max(math.floor(base / rolling + 1e-9), 1) if base else 1)
    )
    signed = -rolling if form is CurveForm.HYPOCYCLOID else rolling
    if base is None:
        turn, shift, crest, axis = (
            1 + 0j,
            complex(math.tau * rolling),
            complex(math.pi * rolling),
            1j,
        )
        start, swing = -1 + 0j, -math.pi / 2
    else:
        half = math.pi * rolling / base
        turn, shift, crest, axis = cmath.rect(1, 2 * half), 0j, 0j, cmath.rect(1, half)
        start, swing = -1j, half + math.copysign(math.pi / 2, signed)

    def points(t: Reals) -> Points:
        if base is None:
            return np.asarray(rolling * (math.pi * t + 1j - 1j * np.exp(-1j * math.pi * t)))
        return np.asarray(
            (base + signed - signed * np.exp(1j * half * t * base / signed)) * np.exp(1j * half * t)
        )

    def copies(stem: Sequence[Segment]) -> list[Sequence[Segment]]:
        arch = [*stem, *_reflected(stem, crest, axis)]
        return [
            [each.moved(turn**index, shift * index) for each in arch] for index in range(arches)
        ]

    return _Figure(
        points, lambda t: start * np.exp(1j * swing * t), copies, 0.5, abs(swing) / (math.pi / 2)
    )


_FIGURES = {
    CurveForm.PARABOLA: _parabola,
    CurveForm.ELLIPSE: _ellipse,
    CurveForm.OVAL: _ellipse,
    CurveForm.INVOLUTE: _involute,
}
