"""The views of a gear or a pulley, by the convention of ISO 2203: tips and pitch circle, no teeth."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from redtenbacher_wb.drawings import details
from redtenbacher_wb.drawings.marks import Pen, Piece, Stroke, circle, path
from redtenbacher_wb.drawings.projection import Sight, outside, pieces_of, section
from redtenbacher_wb.drawings.rims import Rim, rim_of
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.tracks import track_detail, track_notes
from redtenbacher_wb.drawings.views import Angular, Figures, Linear, Side, View
from redtenbacher_wb.drawings.wheel_sizes import in_section, section_sizes
from redtenbacher_wb.geometry.contours import arcs_along
from redtenbacher_wb.geometry.plane import Arc, Line, backwards, rounded_path
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.geometry.spline import bezier
from redtenbacher_wb.kernel import Shape, current_kernel
from redtenbacher_wb.kernel.primitives import prism, rod, turned
from redtenbacher_wb.wheels.blank import Arms, Blank, Crossings, Web, WheelMakeup
from redtenbacher_wb.wheels.solid import collar_fillet, rim_and_hub

_X = (1.0, 0.0, 0.0)
#: A tooth, the keyway and the first arm are at the top in all three.
FRONT, _BACK, ACROSS = (Sight(right, _X) for right in ((0, -1, 0), (0, 1, 0), (0, 0, -1)))


def wheel_figures(subject: Subject, makeup: WheelMakeup) -> Figures:
    rim, blank = rim_of(subject.member, makeup, subject.values), makeup.blank
    cut = wheel_section(subject, makeup, rim)
    cut.sizes, datum = section_sizes(subject, rim, blank)
    cut.datums.append(datum)
    others = [*details.teeth(subject), *(details.body(subject, blank) if blank else ())]
    notes = list(_notes(subject, makeup))
    if makeup.track:
        others = [track_detail(makeup.track)] * ("root_diameter" in subject.values) + others
        notes += track_notes(subject)
    if _is_solid_worm(subject, makeup):
        return Figures([cut], others=others, notes=notes)
    # A collar that is larger than the teeth would hide them.
    is_hidden = blank and blank.hub.top > blank.face_width and blank.hub.radius > blank.outer_radius
    front = _front(subject, makeup, rim, _BACK if is_hidden else FRONT)
    return Figures([cut, front], Side.LEFT if is_hidden else Side.RIGHT, others, notes)


def _is_solid_worm(subject: Subject, makeup: WheelMakeup) -> bool:
    return "starts" in subject.values and not (makeup.blank and makeup.blank.bore.diameter)


def plain_solids(subject: Subject, makeup: WheelMakeup, profile: Sequence[Piece]) -> list[Shape]:
    """The wheel with this turned outside in place of its teeth, and without its arms."""
    kernel, width = current_kernel(), profile[-1].end.imag
    if makeup.blank is None:
        outer, inner = subject.values["outside_diameter"] / 2, profile[0].start.real
        corners = [complex(inner), complex(outer), complex(outer, width), complex(inner, width)]
        solids = [turned(corners, kernel)]
    else:
        solids = rim_and_hub(kernel, profile, makeup.blank)
    if makeup.waste:
        solids = [
            kernel.cut(each, prism(kernel, makeup.waste, -width, 2 * width)) for each in solids
        ]
    if makeup.sockets:
        diameter, reach = makeup.sockets
        drill = rod(kernel, diameter, -reach, reach, Pose((0, 0, width / 2), (0, 1, 0)))
        solids[-1] = kernel.cut(solids[-1], drill)
    return solids


def arm_solids(blank: Blank | None) -> list[Shape]:
    """Flat bars with the arms' outline, which is all that a view of them shows."""
    if not (blank and isinstance(blank.spokes, Arms)):
        return []
    star, kernel = blank.spokes.star, current_kernel()
    left, right = (
        [piece for edge in side for piece in arcs_along(edge, 1e-4 * star.rim_radius)]
        for side in star.edges(33)
    )
    ends = (
        Arc.joining(*each, 0j)
        for each in ((right[-1].end, left[-1].end), (left[0].start, right[0].start))
    )
    outline = [*right, next(ends), *backwards(left), next(ends)]
    half = 0.4 * star.arm.thickness
    arm = prism(kernel, outline, star.arm.height - half, star.arm.height + half)
    turns = (Pose().spun(math.tau * each / star.count) for each in range(star.count))
    return [kernel.transformed(arm, each) for each in turns]


def wheel_section(subject: Subject, makeup: WheelMakeup, rim: Rim) -> View:
    """Teeth and arms are not cut, wherever they stand."""
    blank, halves = makeup.blank, (1,) if makeup.waste else (1, -1)

    def both(pieces: Sequence[Piece]) -> list[Piece]:
        upper = [each.moved(1j, 0j) for each in pieces]
        return [each if half > 0 else each.mirrored() for half in halves for each in upper]

    if subject.is_reworked:
        view = section("Section", [subject.solid], ACROSS, "A–A")
    elif _is_solid_worm(subject, makeup):
        view = outside("Side", plain_solids(subject, makeup, rim.tips), ACROSS)
        view.strokes += map(Stroke, both(rim.roots))
    else:
        view = section(
            "Section", plain_solids(subject, _unpierced(makeup), rim.roots), ACROSS, "A–A"
        )
        view.outline += both(
            [*(each for tooth in rim.teeth for each in tooth), *_spoke_edges(blank)]
        )
        if blank and isinstance(blank.spokes, Crossings):
            view.hatched[0] += [
                each.at(np.linspace(0, 1, 2)) for each in both(_crossing(blank, blank.spokes))
            ]
    view.strokes += [Stroke(each, Pen.CHAIN) for each in both([pitch for pitch, _ in rim.pitches])]
    low, high = view.bounds
    view.axes.append(Line(complex(low.real), complex(high.real)))
    if blank and (blank.hub.set_screw or blank.hub.cross_pin):
        view.axes.append(
            Line(
                *(
                    in_section(complex(way * blank.hub.radius, blank.hub.hole_height))
                    for way in (-1, 1)
                )
            )
        )
    if "throat_diameter" in subject.values:
        center = in_section(next(each.center for each in rim.tips if isinstance(each, Arc)))
        view.axes += [
            Line(center - 1j * subject.values["throat_radius"], center),
            Line(center - 1e-3, center + 1e-3),
        ]
    return view


def _unpierced(makeup: WheelMakeup) -> WheelMakeup:
    if makeup.blank and isinstance(makeup.blank.spokes, Crossings):
        return replace(makeup, blank=replace(makeup.blank, spokes=None))
    return makeup


def _crossing(blank: Blank, spokes: Crossings) -> list[Line | Arc]:
    inner, outer = sorted(each.radius for each in spokes.openings[0] if isinstance(each, Arc))
    top = 1j * blank.face_width
    return rounded_path([complex(inner), complex(outer), outer + top, inner + top, complex(inner)])


def _spoke_edges(blank: Blank | None) -> list[Piece]:
    if blank and isinstance(blank.spokes, Crossings):
        return _crossing(blank, blank.spokes)[1::2]
    if not (blank and isinstance(blank.spokes, Arms)):
        return []
    star, edges = blank.spokes.star, []
    for around in (0.5 * math.pi, 1.5 * math.pi):
        at_hub, at_rim = (
            bezier(star.arm.blend(np.array([around]), radius, inside=inside)[0]).at(
                np.linspace(0, 1, 17)
            )
            @ (1, 0, 1j)
            for radius, inside in ((star.hub_radius, False), (star.rim_radius, True))
        )
        edges += [at_hub, np.linspace(at_hub[0], at_rim[0], 3), at_rim]
    return pieces_of(edges)


def _front(subject: Subject, makeup: WheelMakeup, rim: Rim, sight: Sight) -> View:
    blank = makeup.blank
    plain = (
        []
        if subject.is_reworked
        else [*plain_solids(subject, makeup, rim.tips), *arm_solids(blank)]
    )
    view = outside("Front", plain or [subject.solid], sight)
    low, high = view.bounds
    view.axes += view.center_cross()
    ends = 1j * low.imag, 1j * high.imag
    view.cuts["A"] = Line(*ends) if sight is FRONT else Line(*ends[::-1])
    circles = [circle(0j, at.real) for _, at in rim.pitches]
    if makeup.waste:
        first, last = (
            complex(sight.of(np.array([each.real, each.imag, 0.0])))
            for each in (makeup.waste[0].end, makeup.waste[0].start)
        )
        first, last = (first, last) if sight is FRONT else (last, first)
        sweep = cmath.phase(last / first) % math.tau
        circles = [replace(each, start_angle=cmath.phase(first), sweep=sweep) for each in circles]
        view.sizes += _sector_angles(first, last, rim.stations[0].real)
    view.strokes += [Stroke(each, Pen.CHAIN) for each in circles]
    if blank and isinstance(blank.spokes, Crossings) and sight is FRONT:
        _size_crossings(view, blank.spokes, subject.values["arm_width"])
    return view


def _sector_angles(first: complex, last: complex, radius: float) -> Iterator[Angular]:
    """From the middle of the tooth that is in line with the keyway."""
    for end in (first, last):
        if abs(cmath.phase(end / 1j)) < 3.14:
            yield Angular("sector_angle", 0j, 1j * radius, end * radius / abs(end)).upright()


def _size_crossings(view: View, spokes: Crossings, width: float) -> None:
    """A spoke's edges are produced to the axis, where it has its `width`."""
    edge = spokes.openings[0][0]
    for way in (1, -1):
        start = 1j * edge.start
        view.strokes += path([-way * width / 2, complex(way * start.real, start.imag)])
    end = 1j * edge.end
    view.sizes.append(Linear("arm_end_width", end, -end.conjugate(), Side.ABOVE))
    view.sizes.append(
        Linear("arm_width", complex(-width / 2), complex(width / 2), Side.BELOW, on_metal=False)
    )


def _notes(subject: Subject, makeup: WheelMakeup) -> Iterator[str]:
    length, blank, values = subject.notation.length, makeup.blank, subject.values
    if blank is None:
        yield "Datum A is the outside; datum B is the face that is laid down."
    elif "bearing_count" in values:
        yield "Datum A is the bearing's seat; datum B is the face that it goes in from."
    elif blank.bore.diameter:
        yield "Datum A is the bore; datum B is the mounting face."
    elif blank.hub.bottom < 0 < blank.hub.top - blank.face_width:
        yield "Datum A is the two journals; datum B is the thread's end."
    if chamfer := values.get("tooth_chamfer"):
        yield f"Chamfer the tips {length(chamfer)} × 45°."
    for arc in [each for each in makeup.tread if isinstance(each, Arc) and not makeup.track][:1]:
        if arc.sweep > 0:
            yield f"Crown {length(values['crown'])} high, to R{length(arc.radius)}."
        else:
            yield f"Bottom of the groove R{length(arc.radius)}."
    if blank and isinstance(spokes := blank.spokes, Web):
        yield f"Fillets of the web R{length(spokes.fillet)}."
    if blank and isinstance(spokes := blank.spokes, Crossings):
        yield f"{len(spokes.openings)} crossings, evenly spaced."
    if blank and isinstance(spokes := blank.spokes, Arms):
        yield from _arm_notes(subject, blank, spokes)
    if blank and blank.hub.nut_trap:
        yield "The nut's trap is open to the hub's end. Its floor is half a hexagon about the screw."
    if makeup.sockets:
        diameter, reach = makeup.sockets
        across, deep = length(diameter), length(2 * reach)
        yield f"Two sockets ⌀{across} in the bore, midway along it, {deep} from end to end."


def _arm_notes(subject: Subject, blank: Blank, arms: Arms) -> Iterator[str]:
    length, star, hub = subject.notation.length, arms.star, blank.hub
    yield f"{star.count} elliptical arms, evenly spaced, midway across the rim."
    yield f"The arms taper evenly, with fillets R{length(star.arm.fillet)}."
    if star.lag:
        yield f"Each arm ends {subject.notation.angle(math.degrees(star.lag))} on from its foot, in an S."
    necks = (abs(end - star.arm.height) - arms.collar_width / 2 for end in (hub.bottom, hub.top))
    radii = {length(collar_fillet(hub, arms, neck)) for neck in necks if neck > 1e-6 * hub.radius}
    if arms.collar_width and radii:
        yield f"Fillets beside the collar R{' / R'.join(sorted(radii))}."
