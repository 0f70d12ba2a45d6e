"""The views of shafts, rings and plates. A plate's holes and pins stand in a table."""

import cmath
import math
from collections.abc import Iterator, Sequence
from itertools import groupby

from redtenbacher_wb.drawings import details
from redtenbacher_wb.drawings.marks import Pen, Stroke, circle
from redtenbacher_wb.drawings.notation import Notation
from redtenbacher_wb.drawings.projection import ELEVATION, PLAN, Sight, outside, section
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.tables import Row, Table, rows_of
from redtenbacher_wb.drawings.views import Figures, Linear, Side, View
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.kernel import current_kernel
from redtenbacher_wb.wheels.plate import Hole, Plate, Post
from redtenbacher_wb.wheels.spindle import Spindle

#: A shaft lies with its keyways to the viewer.
_ALONG = Sight((0, 0, 1), (0, -1, 0))
_CYCLOID = "pin_count pin_circle_diameter pin_diameter"


def spindle_figures(subject: Subject, spindle: Spindle) -> Figures:
    solid = subject.solid if subject.is_reworked else spindle.plain(current_kernel())
    view = (section if spindle.bore else outside)("Side", [solid], _ALONG, "")
    first, last = spindle.steps[0], spindle.steps[-1]
    view.axes.append(Line(complex(first.low), complex(last.high)))
    start, widest = (
        complex(first.low, -first.diameter / 2),
        max(spindle.steps, key=lambda each: each.diameter),
    )
    for step in spindle.steps:
        side = Side.LEFT if step.low < widest.low else Side.RIGHT
        edge = complex(step.low if side is Side.LEFT else step.high, step.diameter / 2)
        view.sizes.append(
            Linear("diameter", edge.conjugate(), edge, side, "⌀", step.fit, on_metal=False)
        )
        end = complex(step.high, -step.diameter / 2)
        if spindle.shoulders and step is spindle.steps[spindle.shoulders[1]]:
            inner = spindle.steps[spindle.shoulders[0]]
            shoulder = complex(inner.low, -inner.diameter / 2)
            view.sizes.append(
                Linear("shoulders", shoulder, end, Side.BELOW, fit=spindle.shoulders[2])
            )
        else:
            view.sizes.append(Linear("length", start, end, Side.BELOW))
    if spindle.bore:
        edge = complex(first.low, spindle.bore / 2)
        fit = "" if spindle.bought_as or spindle.shoulders else "H8"
        view.sizes.append(Linear("bore", edge.conjugate(), edge, Side.LEFT, "⌀", fit))
    if subject.member.toothing and spindle.pinion is not None:
        teeth, pitch = spindle.steps[spindle.pinion], 0.5j * subject.values["pitch_diameter"]
        view.strokes += [
            Stroke(Line(teeth.low + at, teeth.high + at), Pen.CHAIN) for at in (pitch, -pitch)
        ]
    notes = [*_cut_notes(spindle, subject.notation)]
    if spindle.bought_as:
        notes.append(f"Bought: ball bearing {spindle.bought_as.upper()}.")
    return Figures(
        [view], others=list(details.teeth(subject)), notes=notes, fill=0.3 if spindle.bore else 0.38
    )


def _cut_notes(spindle: Spindle, notation: Notation) -> Iterator[str]:
    start, end, length = spindle.steps[0].low, spindle.steps[-1].high, notation.length
    for cut in spindle.cuts:
        low, high = max(cut.low, start), min(cut.high, end)
        radius = next(each.diameter / 2 for each in spindle.steps if each.high > (low + high) / 2)
        deep, first, last = length(radius - cut.floor), length(low - start), length(high - start)
        if cut.width:
            yield f"Keyway {length(cut.width)} N9, {deep} deep, from {first} to {last} off the left end."
        else:
            yield f"Flat {deep} deep, from {first} to {last} off the left end."


def plate_figures(subject: Subject, plate: Plate) -> Figures:
    plan, side = (
        outside("Plan", [subject.solid], PLAN),
        outside("Side", [subject.solid], ELEVATION),
    )
    low, high = plan.bounds
    plan.axes += plan.center_cross()
    features: list[Hole | Post] = [*plate.holes, *plate.posts]
    for each in features:
        if each.center:
            plan.axes += [
                Line(each.center - way * each.diameter / 2, each.center + way * each.diameter / 2)
                for way in (1, 1j)
            ]
    if len(plate.outline) == 1:
        plan.sizes.append(
            Linear("outside_diameter", complex(low.real), complex(high.real), Side.BELOW, "⌀")
        )
    elif plate.copies == 1:
        _size_rectangle(plan, low, high)
    if plate.opening:
        plan.strokes.append(
            Stroke(circle(0j, subject.part.values["pin_circle_diameter"] / 2), Pen.CHAIN)
        )
    edge = complex(side.bounds[1].real)
    side.sizes.append(
        Linear("thickness", edge, edge + 1j * plate.thickness, Side.RIGHT, on_metal=False)
    )
    notes = ["X and Y count from where the center lines cross."]
    if subject.notation.has_fits and any(each.fit and each.center for each in features):
        notes.append(
            f"What has a fit stands within {subject.notation.length(0.02, fine=True)} of its place."
        )
    if len(plate.outline) > 1 and isinstance(corner := plate.outline[1], Arc):
        notes.append(f"Corners R{subject.notation.length(corner.radius)}.")
    if plate.copies > 1 and not plate.opening:
        notes.append("The lobes are no arcs: cut them from the DXF or STEP file.")
    others = [details.bore_view(plate.bore)] if plate.bore else []
    return Figures([plan, side], Side.ABOVE, others, notes)


def _size_rectangle(plan: View, low: complex, high: complex) -> None:
    for side, start, end in (
        (Side.BELOW, complex(low.real), complex(high.real)),
        (Side.LEFT, 1j * low.imag, 1j * high.imag),
    ):
        plan.sizes += [
            Linear("overall", start, end, side),
            Linear("to_axis", start, 0j, side, on_metal=False),
        ]


def plate_tables(subject: Subject, plate: Plate) -> list[Table]:
    notation, values, tables = subject.notation, subject.part.values, []
    if plate.copies > 1:
        own = "" if plate.opening else " eccentricity play disc_tip_diameter disc_root_diameter"
        rows = list(rows_of(values, _CYCLOID + own, notation))
        if plate.opening:
            rows.append(
                (
                    notation.say("Between the pins"),
                    f"⌀{notation.length(2 * abs(plate.opening[-1].end))}",
                )
            )
        tables.append(Table("Cycloid drive", rows))
    listed: dict[str, Sequence[Hole | Post]] = {
        "Holes": plate.holes,
        "Pins and bosses": plate.posts,
    }
    for title, features in listed.items():
        alike = groupby(features, key=lambda each: _size_of(each, notation))
        rows = [
            row
            for size, own in alike
            for row in _rows(size, [each.center for each in own], notation)
        ]
        tables += [Table(title, rows)] * bool(rows)
    return tables


def _size_of(feature: Hole | Post, notation: Notation) -> Sequence[str]:
    """In one line or two."""
    say, fit = notation.say, f" {feature.fit}" * bool(notation.has_fits and feature.fit)

    def fine(size: float) -> str:
        return notation.length(abs(size), fine=True)

    if isinstance(feature, Hole):
        if not feature.seat:
            return (f"⌀{fine(feature.diameter)}{fit}",)
        seat = f"⌀{fine(feature.seat)}{fit} × {fine(feature.depth)}"
        return f"⌀{fine(feature.diameter)}", say(
            "{} on top" if feature.depth > 0 else "{} below"
        ).format(seat)
    form = (
        say("Hexagon {}").format(fine(feature.diameter))
        if feature.is_hexagon
        else f"⌀{fine(feature.diameter)}"
    )
    size = say("{} on top" if feature.length > 0 else "{} below").format(
        f"{form}{fit} × {fine(feature.length)}"
    )
    if feature.foot is None:
        return (size,)
    return size, say("{} on top").format(f"⌀{fine(feature.foot[0])} × {fine(feature.foot[1])}")


def _rows(size: Sequence[str], centers: Sequence[complex], notation: Notation) -> Iterator[Row]:
    step = cmath.rect(1, math.tau / len(centers))
    places = [f"X {_signed(at.real, notation)}, Y {_signed(at.imag, notation)}" for at in centers]
    is_even = all(abs(at - centers[0] * step**turn) < 1e-6 for turn, at in enumerate(centers))
    is_square = len(centers) == 4 and math.isclose(abs(centers[0].real), abs(centers[0].imag))
    if len(centers) > 2 and is_even and not is_square:
        around, first = (
            notation.length(2 * abs(centers[0]), fine=True),
            notation.angle(math.degrees(cmath.phase(centers[0]) % math.tau)),
        )
        places = [notation.say("{} on ⌀{}, from {}").format(len(centers), around, first)]
    for place in places:
        yield from zip((place, ""), size, strict=False)


def _signed(size: float, notation: Notation) -> str:
    return "−" * (size < -5e-4) + notation.length(abs(size), fine=True)
