"""The views of a lever, a crank or a link: its plan, and a section along each arm."""

import cmath
from collections.abc import Iterator, Sequence

from redtenbacher_wb.drawings.details import bore_view
from redtenbacher_wb.drawings.levels import Levels, distinct
from redtenbacher_wb.drawings.marks import circle, path
from redtenbacher_wb.drawings.projection import PLAN, Sight, outside, section
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import (
    Angular,
    DatumFace,
    Figures,
    Linear,
    Radial,
    Side,
    Size,
    View,
)
from redtenbacher_wb.geometry.plane import Arc, Line
from redtenbacher_wb.levers.fork import Fork
from redtenbacher_wb.levers.solid import Boss, LeverMakeup

_NOISE = 1e-6


def lever_figures(subject: Subject, makeup: LeverMakeup) -> Figures:
    bosses = makeup.lever.bosses
    in_line = [each for each in bosses if abs(each.center.imag) < _NOISE]
    plan = _plan(subject, makeup, in_line)
    cut = _arm_section(subject, makeup, in_line, 1 + 0j, "A")
    figures = Figures([plan, cut], Side.BELOW, notes=list(_notes(subject, makeup)), may_part=True)
    for boss in (each for each in bosses if each not in in_line):
        way = -boss.center / abs(boss.center)
        figures.others.append(_arm_section(subject, makeup, [boss], way, "B"))
        plan.cuts["B"] = Line(
            boss.center - way * _radius(makeup, boss), way * _radius(makeup, bosses[0])
        ).between(1, 0)
    if (bore := bosses[0].keyed) and not bore.is_round:
        figures.others.append(bore_view(bore, "A"))
    return figures


def _radius(makeup: LeverMakeup, boss: Boss) -> float:
    forks = (each.radius for each in makeup.forks if each.center == boss.center)
    return next(forks, makeup.lever.eye(boss).radius)


def _plan(subject: Subject, makeup: LeverMakeup, in_line: Sequence[Boss]) -> View:
    lever, view = makeup.lever, outside("Plan", [subject.solid], PLAN)
    low, high = view.bounds
    left = min(in_line, key=lambda each: each.center.real)
    along = Line(left.center - max(_radius(makeup, left), lever.disc), complex(high.real))
    view.axes.append(along)
    view.cuts["A"] = along.between(1, 0)
    for boss in lever.bosses:
        way, radius = (boss.center / abs(boss.center) if boss.center else 1), _radius(makeup, boss)
        view.axes.append(Line(boss.center - 1j * way * radius, boss.center + 1j * way * radius))
        if boss not in in_line:
            view.axes.append(Line(0j, boss.center + way * radius))
            view.sizes.append(
                Angular(
                    "angle",
                    0j,
                    complex(lever.eye(lever.bosses[0]).radius),
                    way * lever.eye(lever.bosses[0]).radius,
                )
            )
        elif boss.center:
            view.sizes.append(Linear("arm_length", 0j, boss.center, Side.BELOW, on_metal=False))
    if lever.disc:
        view.sizes.append(Radial("disc_diameter", circle(0j, lever.disc), is_diameter=True))
        return view
    for boss in lever.bosses:
        arcs = [
            each
            for each in view.outline
            if isinstance(each, Arc)
            and abs(each.center - boss.center) + abs(each.radius - _radius(makeup, boss))
            < 1e-4 * each.radius
        ]
        if arcs:
            arc = max(arcs, key=lambda each: abs(each.sweep))
            view.sizes.append(
                Radial(
                    "eye_radius",
                    Arc(boss.center, _radius(makeup, boss), arc.start_angle, arc.sweep),
                )
            )
    view.sizes += _depths(view, makeup, (low.real + high.real) / 2)
    return view


def _depths(view: View, makeup: LeverMakeup, middle: float) -> Iterator[Size]:
    """An arm's edges are produced to the centers of its bosses."""
    depths: dict[float, float] = {}
    bars = [each for each in makeup.lever.bars if abs(each.end.imag) < _NOISE]
    for bar in bars:
        view.strokes += [
            stroke for side in bar.sides(0.0) for stroke in path([side.start, side.end])
        ]
        depths = {bar.start.real: bar.start_depth, bar.end.real: bar.end_depth} | depths
    places = sorted(depths)
    for before, place, after in zip([None, *places], places, [*places[1:], None], strict=False):
        if before is not None and after is not None:
            even = depths[before] + (depths[after] - depths[before]) * (place - before) / (
                after - before
            )
            if abs(even - depths[place]) < _NOISE:
                continue
        half, side = 0.5j * depths[place], Side.LEFT if place < middle else Side.RIGHT
        yield Linear("arm_depth", place - half, place + half, side, on_metal=False)


def _fork_sizes(fork: Fork, way: complex) -> Iterator[Linear]:
    place, inwards = (fork.center / way).real, -fork.center / abs(fork.center) / way
    foot = complex(place, fork.gap / 2 - fork.middle)
    yield Linear("fork_throat", foot, foot + inwards * fork.throat, Side.ABOVE, on_metal=False)
    foot = complex(place, -fork.length / 2 - fork.middle)
    back = abs(fork.center - fork.root.center) + fork.radius
    yield Linear("fork_back", foot, foot + inwards * back, Side.BELOW, on_metal=False)


def _arm_section(
    subject: Subject, makeup: LeverMakeup, bosses: Sequence[Boss], way: complex, letter: str
) -> View:
    """Seen from the side away from the other arm, so that the pins point down."""
    lever = makeup.lever
    view = section(
        f"Section{letter}",
        [subject.solid],
        Sight((way.real, way.imag, 0), (0, 0, -1)),
        "A–A" if letter == "A" else "B–B, turned",
    )
    low, high = view.bounds
    middle, levels = -0.5j * lever.thickness, Levels(_NOISE)
    view.axes.append(Line(low.real + middle, high.real + middle))
    for boss in bosses:
        place = (boss.center / way).real
        side = Side.LEFT if place < (low.real + high.real) / 2 else Side.RIGHT
        steps = list(_steps(makeup, boss))
        heights = [height for step in steps for height in step[2:4]]
        view.axes.append(Line(complex(place, -max(heights)), complex(place, -min(heights))))
        view.sizes += _boss_sizes(steps, place, side, levels, boss is lever.bosses[0])
    if letter == "B":
        view.axes.append(Line(*(middle + side * 0.5j * lever.bosses[0].length for side in (-1, 1))))
        view.sizes.append(
            Linear(
                "arm_length",
                complex(place, -min(heights)),
                -1j * min(heights),
                Side.ABOVE,
                on_metal=False,
            )
        )
    else:
        view.sizes += _web_sizes(makeup, levels)
        face = min(
            height
            for step in _steps(makeup, bosses[0])
            if step[0].startswith(("boss", "plate"))
            for height in step[2:4]
        )
        view.datums.append(DatumFace("B", complex(-bosses[0].diameter / 2, -face), Side.LEFT))
    for fork in makeup.forks:
        if any(fork.center == boss.center for boss in bosses):
            view.sizes += _fork_sizes(fork, way)
    return view


#: A name, a diameter, its lower and upper end, and its fit.
_Step = tuple[str, float, float, float, str]


def _steps(makeup: LeverMakeup, boss: Boss) -> Iterator[_Step]:
    middle = makeup.lever.thickness / 2 - boss.sunk
    for fork in (each for each in makeup.forks if each.center == boss.center):
        yield "fork", 2 * fork.radius, middle - fork.length / 2, middle + fork.length / 2, ""
        yield "fork_gap", 2 * fork.radius, middle - fork.gap / 2, middle + fork.gap / 2, ""
        yield "hole", fork.pin, middle - fork.length / 2, middle + fork.length / 2, "H7"
        return
    low, high = middle - boss.length / 2, middle + boss.length / 2
    yield "boss" if makeup.lever.fillet else "plate", boss.diameter, low, high, ""
    if boss.hole and (not boss.keyed or boss.keyed.is_round):
        yield "hole", boss.hole, low, high, "H7"
    pin = [makeup.crank_pin] if makeup.crank_pin and boss.center else []
    for steps, height, way in (([*boss.above, *pin], high, 1), (boss.below, low, -1)):
        for rank, (diameter, length) in enumerate(steps, 1):
            name, fit = ("pin", "f7") if rank == len(steps) else ("axle", "")
            yield name, diameter, *sorted((height, height + way * length)), fit  # type: ignore[misc]
            height += way * length


def _boss_sizes(
    steps: Sequence[_Step],
    place: float,
    side: Side,
    levels: Levels,
    is_pivot: bool,
) -> Iterator[Linear]:
    """A length that another boss shares is given once."""
    middle, said = (steps[0][2] + steps[0][3]) / 2, set()
    for name, diameter, low, high, fit in steps:
        if name in ("boss", "hole", "pin", "axle") and (name, diameter) not in said:
            said.add((name, diameter))
            is_above = name == "boss" or high < middle
            end, beside = (-1j * low, Side.ABOVE) if is_above else (-1j * high, Side.BELOW)
            ends = place - diameter / 2 + end, place + diameter / 2 + end
            yield Linear(
                f"{name}_diameter", *ends, beside, "⌀", fit, datum="A" * (is_pivot and bool(fit))
            )
        if name != "hole" and levels.join(low, high):
            edge = place + side.value * diameter / 2
            yield Linear(f"{name}_length", edge - 1j * low, edge - 1j * high, side)


def _web_sizes(makeup: LeverMakeup, levels: Levels) -> Iterator[Linear]:
    lever = makeup.lever
    first = lever.bosses[0]
    edge = -(lever.disc or lever.eye(first).radius)
    if levels.join(0.0, lever.thickness):
        yield Linear("arm_thickness", complex(edge), complex(edge, -lever.thickness), Side.LEFT)
    if first.sunk:
        foot = complex(-first.diameter / 2, first.length / 2 + first.sunk - lever.thickness / 2)
        yield Linear("hub_projection", foot, complex(edge), Side.LEFT)


def _notes(subject: Subject, makeup: LeverMakeup) -> Iterator[str]:
    length, lever = subject.notation.length, makeup.lever
    yield "Holes and pins are parallel to datum A and square to datum B."
    if not lever.fillet:
        yield "The edges are tangents from eye to eye."
        if len(lever.bosses) > 2:
            yield f"An inner corner has R{length(makeup.notch)}."
        return
    yield "Bosses stand evenly on both sides, unless dimensioned."
    yield f"Fillets at the bosses R{length(lever.fillet)}."
    if not lever.disc:
        yield f"Inner corners of the outline R{length(makeup.notch)}."
    if len(distinct((cmath.phase(each.end) for each in lever.bars), _NOISE)) > 1:
        yield "Both arms have the same depths and thickness."
    for fork in makeup.forks:
        radius, waist = length(fork.radius), length(fork.waist)
        yield f"The fork of R{radius} has that radius at its back too, and is {waist} wide between."
    if makeup.crank_pin:
        yield "Both webs and both journals are alike."
