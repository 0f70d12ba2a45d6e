"""The sheet's diagrams, as SVG."""

import math
from collections.abc import Iterable
from xml.sax.saxutils import escape

import numpy as np

from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.arrays import Points, Reals, bounds
from redtenbacher_wb.geometry.envelope import contact_travel
from redtenbacher_wb.geometry.pitch_line import PitchLine
from redtenbacher_wb.geometry.plane import sample, tangents
from redtenbacher_wb.language import translator
from redtenbacher_wb.reports.lines import SheetStyle
from redtenbacher_wb.sizing import MachinePart, Member
from redtenbacher_wb.units import LENGTH

_WIDTH, _HEIGHT = 480, 320
_FIRST, _SECOND, _MARK, _GUIDE = "#a8741a", "#44607c", "#c8281e", "#888888"


def plots(part: MachinePart, style: SheetStyle) -> dict[str, str]:
    """By caption."""
    found: dict[str, str] = {}
    for name, member in part.members.items():
        mate = part.members[member.mates[0]] if member.mates else None
        if mate and member.pose.axis == mate.pose.axis and len(found) < 1:
            assert isinstance(mate.toothing, Toothing) and isinstance(member.toothing, Toothing)
            found["The teeth in mesh, and the path of contact"] = _mesh(
                mate, mate.toothing, member, member.toothing
            )
        if member.course and name == "belt":
            found["The belt's path, along the driving shaft and from the side"] = _belt(
                member.course(), part
            )
        elif member.course:
            found["The guided point's departure from its line, through the stroke"] = _departure(
                member.course(), style
            )
    return found


def _mesh(first: Member, own: Toothing, second: Member, mates: Toothing) -> str:
    """Seen with the first member below and the pitch point in the middle."""
    rolling, spacing = own.teeth.radius * own.rolling_scale, own.teeth.size.spacing
    side = -1 if mates.teeth.tooth.pitch.radius < 0 else 1

    def viewed(points: Points) -> Points:
        return np.asarray(1j * (side * points - rolling))

    lines = [
        (viewed(_teeth(member, toothing, side * rolling)), color)
        for member, toothing, color in ((first, own, _FIRST), (second, mates, _SECOND))
    ]
    along = np.linspace(-3, 3, 80) * spacing
    for radius, way in ((own.teeth.radius, 1), (mates.teeth.tooth.pitch.radius, -1)):
        lines.append((1j * way * PitchLine(radius * own.rolling_scale).advance(0j, along), _GUIDE))
    # A flank point touches when its normal passes through the pitch point.
    toothed, other, way = (mates, own, -1) if own.teeth.pins else (own, mates, 1)
    pitch, t = toothed.teeth.tooth.pitch, np.linspace(0.001, 0.999, 120)
    rolls = PitchLine(pitch.radius * own.rolling_scale)
    lift = 0.0 if pitch.is_straight else pitch.radius - rolls.radius
    working = [
        each
        for each in toothed.teeth.tooth.flank
        if pitch.height(each.end) > -other.teeth.tooth.tip
    ]
    points = np.concatenate([each.at(t) for each in working]) + lift
    contact = rolls.advance(
        points,
        -contact_travel(
            points, np.concatenate([-1j * tangents(each, t) for each in working]), rolls
        ),
    )
    mate_pitch = other.teeth.tooth.pitch
    mate_lift = 0.0 if mate_pitch.is_straight else mate_pitch.radius * (own.rolling_scale - 1)
    reached = (
        mate_pitch.unroll(np.asarray(mate_lift - contact, dtype=complex)).real
        <= other.teeth.tooth.tip
    )
    reached &= pitch.unroll(
        np.asarray(points - lift, dtype=complex)
    ).real > -0.9 * other.teeth.tooth.tip - abs(lift)
    if reached.any():
        lines.append((1j * way * contact[reached], _MARK))
    return _picture(lines, complex(-2.1, -1.4) * spacing, complex(2.1, 1.4) * spacing)


def _teeth(member: Member, toothing: Toothing, near: float) -> Points:
    """The outline of the teeth around a place on the X axis."""
    tooth, origin = toothing.teeth.tooth, complex(*member.pose.origin[:2])
    pitch, turn = tooth.pitch, complex(*member.pose.x_axis[:2])
    if pitch.is_straight:
        turn, origin = 1j * turn, origin + turn * tooth.spacing / 2
    else:
        origin, turn = origin + turn * abs(pitch.radius), turn * math.copysign(1, pitch.radius)
    middle = round(pitch.place((near - origin) / turn) / tooth.spacing)
    outline = sample(tooth.outline()[: -1 if toothing.teeth.pins else None], 16)
    gap = [complex(math.nan)] * toothing.teeth.pins
    steps = (middle + np.arange(-4, 5)) * tooth.spacing
    return np.asarray(
        np.concatenate([[*pitch.advance(outline, step), *gap] for step in steps]) * turn + origin
    )


def _belt(course: Reals, part: MachinePart) -> str:
    curves = [(course, _MARK)]
    for name, member in part.members.items():
        if name.startswith(("driver", "driven", "guide", "roller")):
            own = (course - member.pose.origin) @ member.pose.matrix[:3, :3] - (
                0,
                0,
                part.values["face_width"] / 2,
            )
            radius = np.linalg.norm(own, axis=1).min() * np.exp(1j * np.linspace(0, math.tau, 60))
            circle = np.column_stack(
                [radius.real, radius.imag, np.full(60, part.values["face_width"] / 2)]
            )
            curves.insert(0, (member.pose.applied(circle), _SECOND))
    every = np.vstack([points for points, _ in curves])
    drop = every[:, 2].max() - every[:, 1].min() + 0.1 * np.ptp(every[:, 0])
    lines = [
        (points[:, 0] + 1j * (points[:, axis] - drop * (axis - 1)), color)
        for points, color in curves
        for axis in (1, 2)
    ]
    flat = np.concatenate([points for points, _ in lines])
    return _picture(lines, *bounds(flat))


def _departure(course: Reals, style: SheetStyle) -> str:
    widest, stroke = max(np.abs(course[:, 0]).max(), 1e-9), np.ptp(course[:, 1])
    points = 3 * (course[:, 1] - course[:, 1].mean()) / stroke + 0.8j * course[:, 0] / widest
    unit = LENGTH.shown(inch=style.inch)[1]
    across, aside = (
        LENGTH.format(float(f"{length / unit:.{digits}g}") * unit, inch=style.inch)
        for length, digits in ((stroke, 5), (widest, 3))
    )
    say = translator(style.language)
    labels = say(f"stroke {across} across; departure up to ±{aside}, enlarged")
    return _picture(
        [(np.array([-1.5, 1.5]) + 0j, _GUIDE), (points, _MARK)], -1.5 - 1j, 1.5 + 1j, labels
    )


def _picture(
    lines: Iterable[tuple[Points, str]], low: complex, high: complex, note: str = ""
) -> str:
    scale = 0.94 * min(_WIDTH / (high - low).real, _HEIGHT / (high - low).imag)
    paths = []
    for points, color in lines:
        pixels = np.conj(points - (low + high) / 2) * scale + complex(_WIDTH, _HEIGHT) / 2
        pens = np.where(np.isnan(np.append(math.nan, pixels[:-1])), "M", "L")
        steps = "".join(
            f"{pen}{p.real:.1f} {p.imag:.1f}"
            for pen, p in zip(pens, pixels, strict=True)
            if not np.isnan(p)
        )
        style = (
            'stroke-width="0.8" stroke-dasharray="8 3 2 3"'
            if color == _GUIDE
            else 'stroke-width="1.6"'
        )
        paths.append(f'<path d="{steps}" fill="none" stroke="{color}" {style}/>')
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{_WIDTH}" height="{_HEIGHT}" '
        f'viewBox="0 0 {_WIDTH} {_HEIGHT}">'
        f'{"".join(paths)}<text x="8" y="{_HEIGHT - 6}" font-family="sans-serif" '
        f'font-size="12">{escape(note)}</text></svg>'
    )
