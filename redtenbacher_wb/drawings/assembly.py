"""The views of a set in place: plain wheels and their pitch circles, their distances, and items."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from redtenbacher_wb.belts.endless import Endless
from redtenbacher_wb.belts.hooke import HookeJoint
from redtenbacher_wb.drawings.levels import distinct
from redtenbacher_wb.drawings.marks import Pen, Piece, Stroke, points_along
from redtenbacher_wb.drawings.projection import ELEVATION, PLAN, Sight, outside, pieces_of
from redtenbacher_wb.drawings.rims import Rim, rim_of
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import Figures, Leader, Linear, Side, View
from redtenbacher_wb.drawings.wheels import arm_solids, plain_solids, wheel_section
from redtenbacher_wb.geometry.arrays import Reals, lift
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Shape, current_kernel
from redtenbacher_wb.kernel.primitives import prism, rectangle
from redtenbacher_wb.levers.solid import LeverMakeup
from redtenbacher_wb.wheels.blank import WheelMakeup
from redtenbacher_wb.wheels.plate import Plate
from redtenbacher_wb.wheels.spindle import Spindle

_NOISE = 1e-6
_FILL = 0.5


def assembly_figures(subjects: Sequence[Subject], items: Mapping[str, int]) -> Figures:
    """`items` has a number for one member of each kind."""
    kernel, rims = current_kernel(), {each.role: _rim(each) for each in subjects}
    solids = {
        each.role: [
            kernel.transformed(solid, each.member.pose)
            for solid in _simplified(each, rims[each.role])
        ]
        for each in subjects
    }
    whole = [solid for own in solids.values() for solid in own]
    covers = _covers(subjects)
    below = [solid for role, own in solids.items() if role not in covers for solid in own]
    plan = outside("Plan", below, PLAN, "Without the upper parts" if covers else "")
    is_cut = all(rims.values()) and all(abs(each.member.pose.axis[1]) < _NOISE for each in subjects)
    elevation = _section(subjects, rims) if is_cut else outside("Elevation", whole, ELEVATION)
    for subject in subjects:
        _add_center_lines(plan, PLAN, subject, rims[subject.role])
        if not is_cut:
            _add_center_lines(elevation, ELEVATION, subject, rims[subject.role])
    if is_cut:
        plan.cuts["A"] = Line(*(complex(each.real) for each in plan.bounds))
    _add_distances(plan, elevation, subjects)
    _add_balloons({PLAN: plan, ELEVATION: elevation}, solids, items)
    extent, height = (
        plan.bounds[1] - plan.bounds[0],
        (elevation.bounds[1] - elevation.bounds[0]).imag,
    )
    if extent.real > extent.imag + height:
        return Figures([plan, elevation], Side.ABOVE, fill=_FILL)
    return Figures([_upright(plan), _upright(elevation)], Side.LEFT, fill=_FILL)


def _covers(subjects: Sequence[Subject]) -> set[str]:
    """What would hide the works from above."""
    return {
        each.role
        for each in subjects
        if isinstance(each.member.makeup, Plate)
        and each.role.startswith(("plate", "output"))
        and each.member.pose.origin[2] > 0
    }


def _upright(view: View) -> View:
    """A quarter turn on, so that the two views stand side by side."""
    sizes = (each for each in view.sizes if isinstance(each, Linear))
    return replace(
        view,
        outline=[each.moved(1j, 0j) for each in view.outline],
        strokes=[Stroke(each.piece.moved(1j, 0j), each.pen) for each in view.strokes],
        axes=[each.moved(1j, 0j) for each in view.axes],
        hatched=[[1j * edge for edge in each] for each in view.hatched],
        cuts={letter: each.moved(1j, 0j) for letter, each in view.cuts.items()},
        sizes=[
            replace(each, start=1j * each.start, end=1j * each.end, side=Side(1j * each.side.value))
            for each in sizes
        ],
        leaders=[replace(each, places=[1j * at for at in each.places]) for each in view.leaders],
    )


def _rim(subject: Subject) -> Rim | None:
    makeup = subject.member.makeup
    is_turned = (
        isinstance(makeup, WheelMakeup)
        and not {"linear_pitch", "shroud_diameter"} & subject.values.keys()
    )
    return (
        rim_of(subject.member, makeup, subject.values)
        if is_turned and isinstance(makeup, WheelMakeup)
        else None
    )


def _simplified(subject: Subject, rim: Rim | None) -> list[Shape]:
    makeup, values = subject.member.makeup, subject.values
    if rim and isinstance(makeup, WheelMakeup):
        return [
            *plain_solids(subject, replace(makeup, sockets=None), rim.tips),
            *arm_solids(makeup.blank),
        ]
    if "linear_pitch" in values:
        outline = rectangle(
            -1j * values["pitch_line_height"], complex(values["length"], values["addendum"])
        )
        return [prism(current_kernel(), outline, 0.0, values["face_width"])]
    if isinstance(makeup, Spindle):
        return [replace(makeup, cuts=()).plain(current_kernel())]
    if isinstance(makeup, HookeJoint):
        return makeup.bare(subject.role, current_kernel())
    return [makeup.build(current_kernel()) if isinstance(makeup, Endless) else subject.solid]


def _section(subjects: Sequence[Subject], rims: Mapping[str, Rim | None]) -> View:
    """Each wheel's own section, moved to its place. Those off the plane are left out."""
    view = View("Section", [], "A–A")
    for subject in (each for each in subjects if abs(each.member.pose.origin[1]) < _NOISE):
        pose, makeup, rim = subject.member.pose, subject.member.makeup, rims[subject.role]
        assert rim and isinstance(makeup, WheelMakeup)
        own = wheel_section(subject, makeup, rim)
        turn, shift = -complex(pose.axis[0], pose.axis[2]), complex(pose.origin[0], pose.origin[2])
        view.outline += [each.moved(turn, shift) for each in own.outline]
        view.strokes += [Stroke(each.piece.moved(turn, shift), each.pen) for each in own.strokes]
        view.axes += [each.moved(turn, shift) for each in own.axes[:1]]
        view.hatched += [[edge * turn + shift for edge in each] for each in own.hatched]
    return view


def _seen(sight: Sight, pose: Pose, points: Reals) -> list[Piece]:
    return pieces_of([sight.of(pose.applied(points))])


def _cross(sight: Sight, pose: Pose, center: Reals, radius: float) -> Iterator[Line]:
    at = complex(sight.of(pose.applied(center)))
    yield from (Line(at - way * radius, at + way * radius) for way in (1, 1j))


def _is_end_on(sight: Sight, pose: Pose) -> bool:
    return bool(abs(sight.turn[2] @ pose.axis) > 1 - _NOISE)


def _add_center_lines(view: View, sight: Sight, subject: Subject, rim: Rim | None) -> None:
    pose, makeup, values = subject.member.pose, subject.member.makeup, subject.values
    if isinstance(makeup, LeverMakeup) and _is_end_on(sight, pose):
        view.axes += [
            line
            for boss in makeup.lever.bosses
            for line in _cross(sight, pose, lift(boss.center, 0.0), boss.hole / 2)
        ]
    if "linear_pitch" in values:
        view.strokes += [
            Stroke(each, Pen.CHAIN)
            for each in _seen(
                sight, pose, lift(np.linspace(0, values["length"], 3).astype(complex), 0.0)
            )
        ]
    if isinstance(makeup, Spindle) and not _is_end_on(sight, pose):
        ends = np.array([makeup.steps[0].low, makeup.steps[-1].high])
        view.axes += [
            each
            for each in _seen(sight, pose, lift(np.zeros(2, complex), ends))
            if isinstance(each, Line)
        ]
    if rim or "shroud_diameter" in values:
        _add_axis_and_pitch(view, sight, subject, rim)


def _add_axis_and_pitch(view: View, sight: Sight, subject: Subject, rim: Rim | None) -> None:
    """Of a wheel, or without a rim of a lantern."""
    pose, makeup, values = subject.member.pose, subject.member.makeup, subject.values
    seen = partial(_seen, sight, pose)
    circles = [(each[1].real, each[0]) for each in rim.pitches] if rim else []
    if "shroud_diameter" in values:
        circles = [(values["pitch_diameter"] / 2, Line(0j, 0j))]
    stations = (
        [*rim.stations, *(each.end for _, each in circles)]
        if rim
        else [complex(values["shroud_diameter"] / 2), 1j * values["pin_length"]]
    )
    hub = makeup.blank.hub if isinstance(makeup, WheelMakeup) and makeup.blank else None
    heights = [*(each.imag for each in stations), *((hub.bottom, hub.top) if hub and rim else ())]
    if _is_end_on(sight, pose):
        view.axes += _cross(sight, pose, np.zeros(3), max(each.real for each in stations))
        for radius, _ in circles:
            around = radius * np.exp(1j * np.linspace(0, math.tau, 65))
            view.strokes += [Stroke(each, Pen.CHAIN) for each in seen(lift(around, 0.0))]
        return
    view.axes += [
        each
        for each in seen(lift(np.zeros(2, complex), np.array([min(heights), max(heights)])))
        if isinstance(each, Line)
    ]
    across = np.cross(sight.turn[2], pose.axis) @ pose.matrix[:3, :3]
    for _, surface in circles if rim else ():
        points = surface.at(np.linspace(0, 1, 33))
        for way in (1, -1):
            flat = way * points.real * complex(*across[:2]) / np.hypot(*across[:2])
            view.strokes += [Stroke(each, Pen.CHAIN) for each in seen(lift(flat, points.imag))]


def _add_distances(plan: View, elevation: View, subjects: Sequence[Subject]) -> None:
    values, by_role = subjects[0].part.values, {each.role: each for each in subjects}
    places = {role: complex(*each.member.pose.origin[:2]) for role, each in by_role.items()}
    first, second = list(by_role)[:2]
    if (distance := values.get("center_distance")) and abs(
        (places[second] - places[first]).real - distance
    ) < _NOISE * distance:
        ends = complex(places[first].real), complex(places[second].real)
        plan.sizes.append(
            Linear(
                "center_distance",
                *ends,
                Side.BELOW,
                fit="js7" * ("module" in values),
                on_metal=False,
            )
        )
    if "rack" in by_role:
        back = complex(values["mounting_distance"], places["rack"].imag)
        plan.sizes.append(Linear("mounting_distance", 0j, back, Side.BELOW, on_metal=False))
    for subject in (
        each for each in subjects if "mounting_distance" in each.values and "rack" not in by_role
    ):
        pose, makeup = subject.member.pose, subject.member.makeup
        assert isinstance(makeup, WheelMakeup) and makeup.blank
        back = complex(
            ELEVATION.of(np.array(pose.raised(min(makeup.blank.hub.bottom, 0.0)).origin))
        )
        run = subject.values["mounting_distance"] * complex(pose.axis[0], pose.axis[2])
        if min(abs(run.real), abs(run.imag)) < _NOISE * abs(run):
            side = Side.ABOVE if abs(run.real) > abs(run.imag) else Side.LEFT
            elevation.sizes.append(
                Linear("mounting_distance", back, back + run, side, on_metal=False)
            )
    fixed = [
        complex(values[f"{name}_x"], values[f"{name}_y"])
        for name in ("anchor", "foot")
        if f"{name}_x" in values
    ]
    fixed = [0j, *fixed] if len(fixed) == 1 else fixed
    for side in (Side.BELOW, Side.LEFT) if fixed else ():
        if len(distinct(((each / side.along).real for each in fixed), _NOISE)) > 1:
            plan.sizes.append(Linear("fixed_pivots", fixed[0], fixed[1], side, on_metal=False))


def _add_balloons(
    views: Mapping[Sight, View], solids: Mapping[str, Sequence[Shape]], items: Mapping[str, int]
) -> None:
    """Each points where its member is seen, and as far from the others as it can."""
    places: dict[str, list[tuple[float, complex, Sight]]] = {role: [] for role in items}
    for sight, view in views.items():
        low, high = view.bounds
        step = abs(high - low) / 300
        seen = points_along(view.outline, step)
        alone = {
            role: points_along(outside("", own[:1], sight).outline, step)
            for role, own in solids.items()
        }
        for role in items:
            points = alone[role][np.linspace(0, len(alone[role]) - 1, 80).astype(int)]
            others = np.concatenate([each for name, each in alone.items() if name != role])
            hidden, apart = (
                np.abs(points[:, None] - each).min(axis=1) / step for each in (seen, others)
            )
            merits = (
                np.minimum(apart, 8)
                + np.abs(points - (low + high) / 2) / step / 100
                - 20 * (hidden > 0.55)
            )
            places[role] += [
                (merit, at, sight)
                for merit, at in zip(merits.tolist(), points.tolist(), strict=True)
            ]
    for role, number in items.items():
        best = sorted(places[role], key=lambda each: -each[0])[:10]
        own = [at for merit, at, sight in best if sight == best[0][2] and merit > best[0][0] - 1]
        views[best[0][2]].leaders.append(Leader(str(number), own, balloon=True))
