"""A beam and the links that guide its piston rod in a nearly straight line."""

import cmath
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, pairwise

import numpy as np

from redtenbacher_wb.geometry.arrays import lift
from redtenbacher_wb.geometry.linkage import Joints, Linkage
from redtenbacher_wb.geometry.plate import Bar
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.levers import joints
from redtenbacher_wb.levers.linkage_lengths import size_linkage
from redtenbacher_wb.levers.options import LinkageForm
from redtenbacher_wb.levers.solid import Boss, Lever, LeverMakeup
from redtenbacher_wb.levers.strength import lever_by_strength, rate_lever
from redtenbacher_wb.rules import Figure, Subject, default, derived, levers, linkages, measured
from redtenbacher_wb.sizing import Family, Finding, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput
from redtenbacher_wb.sizing.materials import SizeByInput, YieldInput
from redtenbacher_wb.sizing.parameters import Choice, Length, Number
from redtenbacher_wb.units import ANGLE, LENGTH, PLAIN

#: Each member's layer along Z, and its joints from first to last.
Bars = dict[str, tuple[int, list[str]]]
_POSITIONS = np.linspace(-1, 1, 201).tolist()


@dataclass(frozen=True, kw_only=True, repr=False)
class BeamLinkage(MachinePart, YieldInput, SizeByInput, PracticeInput):
    """A beam with a counter link, Watt's parallelogram, its marine form, or a grasshopper beam.

    Of the beam, the inner length and the counter link, give two and it solves for the third. The
    beam lies along +X in mid-stroke, and the links stand side by side along Z.
    """

    kind = "beam-linkage"
    example = {"beam_length": 300}
    example_extras = {"process": "machined"}
    leading = ("linkage", "inner_length", "link_length", "half_swing_angle", "position")
    headline = ("counter_link_length", "stroke", "largest_departure")
    place = Family.LEVERS, 3
    subjects = (Subject.LINKAGES,)

    linkage: Choice[LinkageForm] = Choice(LinkageForm, "Size", "Which of the four")
    beam_length: Length = Length("Size", "From the beam's pivot to its end")
    inner_length: Length = Length(
        "Size",
        "From the pivot to the inner link or the grasshopper's counter link",
        applies="all but the counter-link",
    )
    counter_link_length: Length = Length("Size", "The link that is anchored to the frame")
    link_length: Length = Length("Size", "The link on the beam's end, or the grasshopper's support")
    guided_distance: Length = Length(
        "Size", "Along that link, to the guided point", applies='linkage = "counter-link"'
    )
    bar_distance: Length = Length(
        "Size", "Along that link, to the parallel bar", applies='linkage = "watt-marine"'
    )
    half_swing_angle: Number = Number(ANGLE, 1, 60, "Size", "The beam's swing each way")
    stroke: Length = Length("Size", "Of the guided point", instead_of="half_swing_angle")
    position: Number = Number(
        PLAIN, -1, 1, "Size", "The beam's angle, as a share of its half swing"
    )
    extra_link_distance: Length = Length(
        "Size", "From the pivot to a third link with a guided point", applies='linkage = "watt"'
    )
    tail_length: Length = Length(
        "Size", "A second arm behind the pivot", applies="all but the grasshopper"
    )
    load: Number = joints.LOAD.again("Force of the piston rod")
    allowable_stress: Number = joints.ALLOWABLE_STRESS.again()
    pin_diameter: Length = Length("Arms", "Every pin but the beam's pivot")
    pivot_diameter: Length = Length("Arms", "The beam's pivot")
    depth_ratio: Number = joints.DEPTH_RATIO.again()
    arm_depth: Length = joints.ARM_DEPTH.again("The beam, where it is deepest")
    arm_thickness: Length = joints.ARM_THICKNESS.again("The beam, along its pivot")

    _by_strength = staticmethod(lever_by_strength)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        form = sizing.option("linkage", LinkageForm.WATT)
        linkage, degrees = size_linkage(sizing, form)
        swing = math.radians(degrees)
        where, bars = _size_bars(sizing, form, linkage)
        course = [where(swing * position) for position in _POSITIONS]
        if not all(cmath.isfinite(at["guided"]) for at in course):
            cause = "the links lock before the swing is done"
            sizing.refuse("half_swing_angle", "stroke", "link_length", cause=cause)
        departure = _record_guidance(sizing, form, linkage, course, degrees)
        position = sizing.choose("position", default(0, "mid-stroke"))
        shapes = _size_shapes(sizing, form, bars, course[100])
        _require_clear(sizing, bars, shapes, course)
        layer = 1.05 * max(boss.length for shape in shapes.values() for boss in shape.bosses)

        def pose(name: str, turn: float) -> Pose:
            """One turn is a whole swing, there and back, from the given position."""
            at = where(swing * math.sin(math.asin(position) + math.tau * turn))
            first, last = (at[bars[name][1][end]] for end in (0, -1))
            upright = Pose.upright(first, cmath.phase(last - first))
            return upright.raised(bars[name][0] * layer - shapes[name].thickness / 2)

        members = {
            name: Member(
                bar.build,
                pose(name, 0),
                0.0,
                motion=partial(pose, name),
                makeup=LeverMakeup(bar, bar.notch),
            )
            for name, bar in shapes.items()
        }
        trace = partial(lift, np.array([at["guided"] - linkage.line for at in course]), 0.0)
        beam = replace(members["beam"], turns=1.0, inspect=partial(_inspect, departure))
        return members | {"beam": replace(beam, course=trace)}


def _size_bars(
    sizing: Sizing, form: LinkageForm, linkage: Linkage
) -> tuple[Callable[[float], Joints], Bars]:
    """The joints, with any further ones; and which member holds which."""
    if form is LinkageForm.GRASSHOPPER:
        bars = {"beam": (0, ["pivot", "steered", "guided"]), "support": (1, ["foot", "pivot"])}
        return linkage.joints, bars | {"counter_link": (-1, ["anchor", "steered"])}
    beam, tail = float(sizing.value("beam_length")), sizing.given("tail_length")
    inner = 1.0 if form is LinkageForm.COUNTER_LINK else float(sizing.value("inner_length")) / beam
    extra = sizing.given("extra_link_distance") if form is LinkageForm.WATT else None
    if extra is not None and not inner < extra / beam < 1:
        cause = "the link must lie between the inner link and the beam's end"
        sizing.refuse("extra_link_distance", cause=cause)

    def where(angle: float) -> Joints:
        at = linkage.joints(angle)
        # Watt's parallelogram is a pantograph: every point towards the pivot is guided too.
        at |= {"tail": -at["end"] * (tail or 0) / beam, "inner_guided": at["guided"] * inner}
        top = at["end"] * (extra or 0) / beam
        return at | {
            "extra": top,
            "extra_guided": at["guided"] * (extra or 0) / beam,
            "extra_foot": top + at["guided"] - at["end"],
        }

    back = ["tail"] if tail else []
    if form is LinkageForm.COUNTER_LINK:
        bars = {"beam": (0, [*back, "pivot", "end"]), "link": (1, ["end", "guided", "steered"])}
        return where, bars | {"counter_link": (2, ["anchor", "steered"])}
    marine = form is LinkageForm.WATT_MARINE
    bars = {
        "beam": (0, [*back, "pivot", "inner", *["extra"] * bool(extra), "end"]),
        "link": (1, ["end", *["corner"] * marine, "guided"]),
        "inner_link": (1, ["inner", *["inner_guided"] * (not marine), "steered"]),
        "parallel_bar": (2, ["steered", *["extra_foot"] * bool(extra), "corner"]),
        "counter_link": (3, ["anchor", "steered"]),
    }
    return where, bars | (
        {"extra_link": (1, ["extra", "extra_guided", "extra_foot"])} if extra else {}
    )


def _record_guidance(
    sizing: Sizing, form: LinkageForm, linkage: Linkage, course: list[Joints], swing: Figure
) -> float:
    def travel(joint: str) -> Figure:
        way = course[-1][joint].imag - course[0][joint].imag
        return measured(way, "between the ends of the guided point's way")

    sizing.record("stroke", travel("guided"))
    departure = max(abs(at["guided"].real - linkage.line) for at in course)
    sizing.record("largest_departure", measured(departure, "the guided point's, from its line"))
    beam, middle = sizing.value("beam_length"), course[len(course) // 2]
    is_straight = form is LinkageForm.GRASSHOPPER
    line = derived(beam, "along X") if is_straight else linkages.guided_line(beam, swing)
    sizing.record("guided_line", line)
    for name in filter(middle.__contains__, ("anchor", "foot")):
        for axis, place in (("x", middle[name].real), ("y", middle[name].imag)):
            sizing.record(f"{name}_{axis}", measured(place, "on the linkage as it is laid out"))
    if form is LinkageForm.WATT:
        for name in ("inner", "extra") if sizing.has("extra_link_distance") else ("inner",):
            sizing.record(f"{name}_stroke", travel(f"{name}_guided"))
    if swing > linkages.LARGEST_GOOD_SWING + 1e-9:
        sizing.warn(f"past a half swing of 30° the error matters: here it is {departure:.3g} mm")
    return departure


def _size_beam(sizing: Sizing, form: LinkageForm) -> list[float]:
    """The diameters of the pins and the pivot; the beam's depth and thickness."""
    beam = sizing.value("beam_length")
    if (load := sizing.given("load")) is not None:
        rule = joints.size_single_pin(sizing, load)
    else:
        rule = sizing.given("pin_diameter") or sizing.step("rule_pin_diameter", default(beam / 45))
    pin = joints.size_pin(sizing, "pin_diameter", rule)
    pivot = joints.size_pin(sizing, "pivot_diameter", levers.beam_pivot(rule))
    arm = beam - sizing.value("inner_length") if form is LinkageForm.GRASSHOPPER else beam
    section = joints.size_section(sizing, rule, arm)
    rate_lever(sizing, arm, "pin")
    return [*map(float, (pin, pivot, *section[:2]))]


def _size_shapes(sizing: Sizing, form: LinkageForm, bars: Bars, at: Joints) -> dict[str, Lever]:
    (pin, pivot, depth, thickness), shapes = _size_beam(sizing, form), {}
    for name, (_, names) in bars.items():
        places = [abs(at[each] - at[names[0]]) for each in names]
        depths, thick = [1.2 * pin] * len(names), 0.7 * pin
        if name == "beam":
            deepest = places[names.index("steered" if form is LinkageForm.GRASSHOPPER else "pivot")]
            reaches = [deepest if place < deepest else places[-1] - deepest for place in places]
            depths = [
                depth * (1 - abs(place - deepest) / reach / 2)
                for place, reach in zip(places, reaches, strict=True)
            ]
            thick = thickness
        holes = [pivot if each == "pivot" else pin for each in names]
        length = float(levers.pin_length(Figure(max(pin, thick))))
        bosses = [
            Boss(complex(place), max(1.8 * hole, own), length, hole)
            for place, hole, own in zip(places, holes, depths, strict=True)
        ]
        spans = [
            Bar(complex(a), complex(b), *ends)
            for (a, b), ends in zip(pairwise(places), pairwise(depths), strict=True)
        ]
        shapes[name] = Lever(bosses, spans, thick, thick / 8)
        if joints.overlapping(shapes[name]):
            cause = f"two bosses of the {name.replace('_', ' ')} overlap"
            sizing.refuse("pin_diameter", "load", "link_length", "inner_length", cause=cause)
    return shapes


def _require_clear(
    sizing: Sizing, bars: Bars, shapes: dict[str, Lever], course: list[Joints]
) -> None:
    """Only the parallel links share a layer."""
    for first, second in combinations(bars, 2):
        if bars[first][0] != bars[second][0]:
            continue
        room = sum(shapes[name].eye(shapes[name].bosses[0]).radius for name in (first, second))
        top, foot, other = bars[first][1][0], bars[first][1][-1], bars[second][1][0]
        ways = ((at[other] - at[top], at[foot] - at[top]) for at in course)
        if min(abs((beside / along).imag * along) for beside, along in ways) < room:
            cause = "the parallel links would touch"
            sizing.refuse(
                "extra_link_distance", "inner_length", "pin_diameter", "load", cause=cause
            )


def _inspect(departure: float, members: Mapping[str, Member]) -> Finding:
    return Finding("guidance", {"largest_departure": (departure, LENGTH)})
