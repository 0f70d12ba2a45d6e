"""The sizes in a wheel's section: all that is needed to turn and bore its blank.

The section has the part's +X up and its +Z to the left.
"""

import cmath
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.drawings.levels import Levels, distinct
from redtenbacher_wb.drawings.rims import Rim
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import Angular, DatumFace, Linear, Radial, Side, Size
from redtenbacher_wb.geometry.plane import Arc, Line, sample
from redtenbacher_wb.wheels.blank import Arms, Blank, Crossings, Web


class _Seat(NamedTuple):
    """A turned surface between two heights."""

    name: str
    radius: float
    low: float
    high: float
    fit: str = ""
    side: Side | None = None


def in_section(point: complex) -> complex:
    return 1j * point


def section_sizes(subject: Subject, rim: Rim, blank: Blank | None) -> tuple[list[Size], DatumFace]:
    noise = 1e-6 * max(each.real for each in rim.stations)
    seats = _seats(subject, rim, blank, noise)
    datum = _datum_height(rim, blank)
    foot = max((each for each in _corners(rim, seats) if abs(each.imag - datum) < noise), key=abs)
    sizes = [*_diameters(subject, rim, seats), *_lengths(subject, rim, blank, seats, noise)]
    side = Side.ABOVE if subject.is_sector else Side.BELOW
    return [*sizes, *_contour(subject, rim)], DatumFace("B", _towards(foot, side), side)


def _datum_height(rim: Rim, blank: Blank | None) -> float:
    """The back face; on a worm with journals, the thread's end."""
    is_bored = blank and (blank.bore.diameter or blank.hub.top <= blank.face_width)
    return min(blank.hub.bottom, 0.0) if blank and is_bored else rim.stations[0].imag


def _seats(subject: Subject, rim: Rim, blank: Blank | None, noise: float) -> list[_Seat]:
    seats, values = [], subject.values
    outside, stations = sample(rim.tips, 3), np.array(rim.stations)
    radii = distinct((each.real for each in rim.stations), noise)
    for radius in radii:
        # A crown or a chamfer keeps the diameter from the face.
        touching = (each[np.abs(each.real - radius) <= noise] for each in (outside, stations))
        heights = next(each for each in touching if each.size).imag.tolist()
        names = (name for name in values if name.endswith("diameter") and "pitch" not in name)
        name = next(
            (each for each in names if abs(values[each] - 2 * radius) < 4 * noise), "diameter"
        )
        is_tip = name.endswith(("tip_diameter", "throat_diameter")) and "toe" not in name
        fit = ("h9" if blank else "H9") * is_tip
        fit = "js9" if name == "outside_diameter" and "groove_radius" in values else fit
        side = Side.LEFT if name.startswith(("toe", "front", "inner")) else None
        side = side or (Side.RIGHT if "cone_angle" in values else None)
        seats.append(_Seat(name, radius, min(heights), max(heights), fit, side))
    if blank is None:
        width = rim.stations[-1].imag
        return [*seats, _Seat("outside_diameter", values["outside_diameter"] / 2, 0, width, "h7")]
    seats += _body_seats(blank, subject.is_sector)
    if "bearing_count" in values and blank.hub.recess:  # its bore only clears the pin
        return [
            each._replace(name="hole", fit="") if each.name == "bore" else each for each in seats
        ]
    return seats


def _body_seats(blank: Blank, shows_hub: bool) -> Iterator[_Seat]:
    hub, spokes, width = blank.hub, blank.spokes, blank.face_width
    low, high = (hub.recess.floor if hub.recess else hub.bottom), hub.top
    if blank.bore.diameter and blank.bore.is_round:
        yield _Seat("bore", blank.bore.diameter / 2, low, high, "H7")
    if hub.recess:
        yield _Seat("recess_diameter", hub.recess.diameter / 2, hub.bottom, low, "H7", Side.RIGHT)
    is_covered = False
    if isinstance(spokes, Web):
        yield _Seat("rim_inner_diameter", spokes.rim_radius, 0.0, width)
    elif isinstance(spokes, Arms):
        yield _Seat("rim_inner_diameter", spokes.star.rim_radius, 0.0, width)
        if half := spokes.collar_width / 2:
            ends = width / 2 - half, width / 2 + half
            yield _Seat("collar_diameter", spokes.star.hub_radius, *ends)
            is_covered = hub.top - hub.bottom < 2.000001 * half
    elif isinstance(spokes, Crossings):
        arcs = sorted(each.radius for each in spokes.openings[0] if isinstance(each, Arc))
        yield _Seat("collar_diameter", arcs[0], 0.0, width)
        yield _Seat("rim_inner_diameter", arcs[-1], 0.0, width)
    below, above = hub.bottom < 0, hub.top > width * (1 + 1e-9)
    if (below or above or shows_hub or isinstance(spokes, Web | Arms)) and not is_covered:
        side = None if below == above else Side.RIGHT if below else Side.LEFT
        is_journal = below and above and not blank.bore.diameter
        name, fit = ("shaft_diameter", "h7") if is_journal else ("hub_diameter", "")
        yield _Seat(name, hub.radius, hub.bottom, hub.top, fit, side)


def _diameters(subject: Subject, rim: Rim, seats: Sequence[_Seat]) -> Iterator[Linear]:
    """On the side with the fewest, unless only one side is open to it."""
    pitches = [
        _Seat(
            "pitch_diameter",
            at.real,
            at.imag,
            at.imag
            if "cone_angle" in subject.values or isinstance(surface, Arc)
            else surface.end.imag,
        )
        for surface, at in rim.pitches
    ]
    if "cone_angle" in subject.values:
        pitches = [each._replace(side=Side.RIGHT) for each in pitches]
    crowd = {side: sum(each.side is side for each in seats) for side in (Side.RIGHT, Side.LEFT)}
    middle = (rim.stations[0].imag + rim.stations[-1].imag) / 2
    for seat in (*seats, *pitches):
        nearer = (
            Side.LEFT if seat.low >= middle > 0 else Side.RIGHT if seat.high <= middle else None
        )
        side = (
            seat.side
            or (nearer if seat.low != seat.high else None)
            or min(crowd, key=crowd.__getitem__)
        )
        crowd[side] += seat.side is None
        end = complex(seat.radius, seat.high if side is Side.LEFT else seat.low)
        is_datum = seat.name in ("bore", "shaft_diameter") or seat.fit == "h7"
        is_datum |= seat.name == "recess_diameter" and "bearing_count" in subject.values
        size = Linear(
            seat.name,
            in_section(-end.conjugate()),
            in_section(end),
            side,
            "⌀",
            seat.fit,
            datum="A" * is_datum,
            on_metal=seat not in pitches,
            is_auxiliary=seat in pitches,
        )
        if subject.is_sector and not seat.name.startswith(("bore", "hub", "recess")):
            size = replace(size, start=complex(size.end.real), sign="R", fit="", datum="")
        yield size


def _corners(rim: Rim, seats: Sequence[_Seat]) -> list[complex]:
    ends = (complex(each.radius, height) for each in seats for height in (each.low, each.high))
    return [*rim.stations, *ends]


def _towards(point: complex, side: Side) -> complex:
    return in_section(point if side is Side.ABOVE else -point.conjugate())


def _lengths(
    subject: Subject, rim: Rim, blank: Blank | None, seats: Sequence[_Seat], noise: float
) -> Iterator[Linear]:
    corners, levels, datum = _corners(rim, seats), Levels(noise), _datum_height(rim, blank)
    edges = [end for piece in rim.tips for end in (piece.start, piece.end)]
    inner = list(_inner_lengths(blank)) if blank else []
    outer = Side.ABOVE if subject.is_sector else Side.BELOW
    # A bevel gear has its angles above.
    beside = outer if "cone_angle" in subject.values else Side.ABOVE

    def between(
        name: str, low: complex, high: complex, side: Side, on_metal: bool = True
    ) -> Iterator[Linear]:
        if levels.join(low.imag, high.imag):
            # The throat must stand on the worm's axis.
            is_throat = "throat_diameter" in subject.values and abs(high - rim.stations[1]) < noise
            ends = _towards(low, side), _towards(high, side)
            yield Linear(name, *ends, side, fit="js9" * is_throat, on_metal=on_metal)

    def at(height: float) -> complex:
        """The outermost corner there."""
        found = (
            [each for each in own if abs(each.imag - height) < noise] for own in (edges, corners)
        )
        return max(next(filter(None, found)), key=lambda each: each.real)

    heights = sorted(distinct((each.imag for each in rim.stations), noise))
    ends = [heights[0], heights[-1], *((blank.hub.bottom, blank.hub.top) if blank else ())]
    for name, low, high in rim.widths:
        yield from between(name, low, high, outer)
    for tier in subject.member.tiers.values():
        yield from between("face_width", at(tier.height), at(tier.height + tier.width), outer)
    if len(heights) <= 3 and "cone_angle" not in subject.values:
        yield from between("face_width", at(heights[0]), at(heights[-1]), outer)
    yield from between("overall_length", at(min(ends)), at(max(ends)), outer)
    for name, low, high in inner:
        yield from between(name, low, high, beside, on_metal=not name.startswith("hole"))
    for height in (*heights, *ends):
        yield from between("length_from_back", at(datum), at(height), outer)
    for _, low, high in inner:
        nearer = min(low, high, key=lambda each: each.imag)
        yield from between("length_from_back", at(datum), nearer, beside)
    if "cone_angle" in subject.values:
        back, apex = _towards(at(datum), outer), in_section(rim.pitches[0][0].end)
        yield Linear("mounting_distance", back, apex, outer, fit="js9", on_metal=False)


def _inner_lengths(blank: Blank) -> Iterator[tuple[str, complex, complex]]:
    hub, spokes, middle = blank.hub, blank.spokes, 0.5j * blank.face_width
    if isinstance(spokes, Web):
        half, radius = 0.5j * spokes.thickness, spokes.rim_radius - spokes.fillet
        yield "web_thickness", radius + middle - half, radius + middle + half
    if isinstance(spokes, Arms) and (half := 0.5j * spokes.collar_width):
        radius = spokes.star.hub_radius
        yield "collar_width", radius + middle - half, radius + middle + half
    if hub.recess:
        radius = hub.recess.diameter / 2
        yield "recess_depth", complex(radius, hub.bottom), complex(radius, hub.recess.floor)
    if hub.set_screw or hub.cross_pin:
        end = hub.bottom if hub.bottom < 0 else hub.top
        yield "hole_position", complex(hub.radius, end), complex(hub.radius, hub.hole_height)


def _contour(subject: Subject, rim: Rim) -> Iterator[Size]:
    """The angles and radii that a slide or a form tool is set to."""
    values = subject.values
    if "cone_angle" in values:
        yield from _cone_angles(rim, 0.8 * values["module"])
    elif "throat_diameter" in values:
        hollow = next(each for each in rim.tips if isinstance(each, Arc))
        center = in_section(hollow.center)
        yield Radial("throat_radius", hollow.moved(1j, 0j))
        yield Linear(
            "center_distance", complex(center.real), center, Side.LEFT, fit="js7", on_metal=False
        )
    elif "cord_diameter" in values:
        first, _, last = rim.tips[1:4]
        run, other = first.end - first.start, last.start - last.end
        apex = first.start + run * ((last.end - first.start) / other).imag / (run / other).imag
        yield Angular("groove_angle", *map(in_section, (apex, first.start, last.end))).upright()


def _cone_angles(rim: Rim, leg: float) -> Iterator[Angular]:
    """At the crown, from the axis's direction: the face cone and the back cone, each produced."""
    back, face = next(
        (before, own)
        for before, own in zip(rim.tips, rim.tips[1:], strict=False)
        if isinstance(own, Line) and own.end.real < own.start.real
    )
    crown = in_section(face.start)
    for name, way, along in (
        ("face_angle", face.start - face.end, leg),
        ("back_cone_angle", back.end - back.start, -leg),
    ):
        out = in_section(way) / abs(way) * leg
        if abs(cmath.phase(out / along)) > 1e-3:
            yield Angular(name, crown, crown + along, crown + out).upright()
