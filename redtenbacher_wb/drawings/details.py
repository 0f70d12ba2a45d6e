"""Views at a scale of their own: a few true teeth, the bore and its fittings, and an arm's sections."""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from redtenbacher_wb.drawings.marks import Pen, Stroke
from redtenbacher_wb.drawings.projection import Sight, pieces_of, section
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import Leader, Linear, Side, View
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.arrays import Points
from redtenbacher_wb.geometry.loft import Loft
from redtenbacher_wb.geometry.pitch_line import RACK, PitchLine
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.kernel import current_kernel
from redtenbacher_wb.rating.fits import keyway_depth_tolerance
from redtenbacher_wb.units import INCH
from redtenbacher_wb.wheels.blank import Arms, Blank, Bore, Hub
from redtenbacher_wb.wheels.solid import hub_solid

_ALONG = np.linspace(0, 1, 33)


def teeth(subject: Subject) -> Iterator[View]:
    member, values = subject.member, subject.values
    tiers: list[tuple[str, object]] = [(name, each.toothing) for name, each in member.tiers.items()]
    for name, toothing in tiers or [("", member.toothing)]:
        if isinstance(toothing, Toothing):
            view = _cylindrical_teeth(toothing, "starts" in values)
        elif isinstance(toothing, Loft):
            view = _lofted_teeth(toothing, "cone_angle" in values, values.get("pitch_diameter"))
        else:
            continue
        if name:
            caption = "Teeth of the wheel" if name == "wheel" else "Teeth of the pinion"
            view = replace(view, name=name.title() + view.name, caption=caption)
        yield view


def _cylindrical_teeth(toothing: Toothing, is_worm: bool) -> View:
    tooth = toothing.made.tooth
    flank = [each.at(_ALONG) for each in tooth.flank]
    if not is_worm:
        caption = "Teeth, transverse section" if toothing.helix.angle else "True teeth"
        return _three_teeth(
            caption, tooth.pitch, tooth.spacing, flank, [each.conj() for each in flank]
        )
    slope = abs(1 / math.tan(toothing.helix.angle))
    flank = [each.real + 1j * slope * each.imag for each in map(tooth.pitch.unroll, flank)]
    mirrored = [each.conj() for each in flank]
    return _three_teeth("Thread, axial section", RACK, slope * tooth.spacing, flank, mirrored)


def _lofted_teeth(loft: Loft, is_bevel: bool, pitch_diameter: float | None) -> View:
    """On the cone, cylinder or plane that the tooth's section lies on, unrolled."""
    points = loft.sample(_ALONG, np.array([0.0 if is_bevel else 0.5]))[..., 0, :]
    meridians, angles = points[..., 0] + 1j * points[..., 2], points[..., 1]
    root, tip = meridians[0, 0, 0], meridians[0, -1, -1]
    upwards = (tip - root) / abs(tip - root)
    has_pitch = bool(pitch_diameter) and abs(upwards.real) > 1e-6
    level = (
        root + upwards * (pitch_diameter / 2 - root.real) / upwards.real
        if pitch_diameter and has_pitch
        else (root + tip) / 2
    )
    pitch = PitchLine(level.real / upwards.real) if abs(upwards.real) > 1e-6 else RACK
    places = (angles - angles[:, -1, -1].mean()) * level.real
    sides = sorted(
        pitch.advance(((meridians - level) / upwards).real, places),
        key=lambda side: side.imag.mean(),
    )
    caption = "Teeth on the back cone" if is_bevel else "Teeth in the middle of the face"
    view = _three_teeth(caption, pitch, math.tau * level.real / loft.count, *map(list, sides))
    return view if has_pitch else replace(view, strokes=[])


def _three_teeth(
    caption: str,
    pitch: PitchLine,
    spacing: float,
    first: Sequence[Points],
    second: Sequence[Points],
) -> View:
    """The flanks rise from the root, in the frame of the pitch line. The view has the tips up."""
    root, tip = (pitch.height(complex(each)) for each in (first[0][0], first[-1][-1]))
    feet, lands = (
        [pitch.place(complex(side[end][end])) for side in (first, second)] for end in (0, -1)
    )
    middle = (feet[0] + feet[1]) / 2
    levels = [
        (root, middle - spacing / 2, feet[0]),
        (tip, *lands),
        (root, feet[1], middle + spacing / 2),
    ]
    one = [*first, *second, *(pitch.level(*each).at(_ALONG) for each in levels)]
    steps = (-1, 0, 1) if abs(spacing * pitch.curvature) < 1.3 else (0,)
    outline = pieces_of(
        [1j * pitch.advance(edge, step * spacing) for step in steps for edge in one]
    )
    reach = len(steps) * spacing / 2
    line = pitch.level(0.0, middle - reach, middle + reach).moved(1j, 0j)
    view = View("Teeth", outline, caption, [Stroke(line, Pen.CHAIN)], largest=62)
    if pitch.is_straight:
        top, foot = (
            1j * complex(*each) for each in ((tip, lands[0] - spacing), (root, middle - reach))
        )
        view.sizes.append(Linear("whole_depth", foot, top, Side.RIGHT))
        view.sizes.append(Linear("pitch", top, top - spacing, Side.ABOVE, is_auxiliary=True))
    return view


def body(subject: Subject, blank: Blank) -> Iterator[View]:
    hub = blank.hub
    if hub.set_screw or hub.cross_pin:
        yield _through_holes(subject, blank)
    elif not blank.bore.is_round:
        yield bore_view(blank.bore, "A")
    if isinstance(blank.spokes, Arms):
        yield from _arm_sections(subject, blank.spokes)


def bore_view(bore: Bore, datum: str = "") -> View:
    """With the keyway or the first flat at the top."""
    view = View("Bore", [each.moved(1j, 0j) for each in bore.outline()], "Bore", largest=38)
    view.axes = view.center_cross()
    view.sizes = list(_bore_sizes(bore, datum))
    return view


def _bore_sizes(bore: Bore, datum: str) -> Iterator[Linear]:
    radius, is_polygon = bore.diameter / 2, bore.flats > 2
    if not is_polygon:
        yield Linear("bore", complex(-radius), complex(radius), Side.BELOW, "⌀", "H7", datum=datum)
    if bore.key_width:
        roof = complex(bore.key_width / 2, radius + bore.keyway_depth)
        yield Linear("key_width", -roof.conjugate(), roof, Side.ABOVE, fit="JS9")
        plus = keyway_depth_tolerance(bore.key_width)
        yield Linear("bore_with_keyway", -1j * radius, roof, Side.RIGHT, plus=plus)
    elif bore.flats:
        corner = 1j * bore.outline()[0].start
        far = corner.conjugate() if bore.flats > 1 else -1j * radius
        yield Linear("across_flats", far, corner, Side.RIGHT, fit="H9", datum=datum * is_polygon)


def _through_holes(subject: Subject, blank: Blank) -> View:
    hub, kernel = blank.hub, current_kernel()
    sight = Sight((0, -1, 0), (1, 0, 0), (0.0, 0.0, hub.hole_height))
    solid = hub_solid(kernel, hub, blank.bore)
    view = replace(section("Bore", [solid], sight, "Hub, through its holes"), largest=45)
    view.axes = [Line(-way * hub.radius, way * hub.radius) for way in (1 + 0j, 1j)]
    view.sizes = [*(() if blank.bore.is_round else _bore_sizes(blank.bore, "A")), *_trap_sizes(hub)]
    length, values = subject.notation.length, subject.values
    for hole, is_screw in ((hub.set_screw, True), (hub.cross_pin, False)):
        if hole is None:
            continue
        words = f"⌀{length(hole.diameter)} through"
        if is_screw:
            thread = values.get("set_screw_thread") or f"M{values['set_screw_diameter']:g}"
            drill = length(hole.diameter)
            words = f"⌀{drill} for {thread}" if hub.nut_trap else f"{thread}, drill ⌀{drill}"
        half = math.asin(hole.diameter / 2 / hub.radius)
        lips = [1j * cmath.rect(hub.radius, hole.angle + way * half) for way in (-1, 1)]
        view.leaders.append(Leader(words, lips))
    return view


def _trap_sizes(hub: Hub) -> Iterator[Linear]:
    if not (hub.set_screw and (trap := hub.nut_trap)):
        return
    way = 1j * cmath.rect(1, hub.set_screw.angle)
    near, far = (
        way * complex(each, trap.width / 2) for each in (trap.inner, trap.inner + trap.thickness)
    )
    beyond, beside = (Side.LEFT, Side.BELOW) if hub.set_screw.angle else (Side.ABOVE, Side.LEFT)
    yield Linear("nut_trap_width", far, far - 1j * way * trap.width, beyond)
    yield Linear("nut_trap_thickness", near, far, beside)
    yield Linear("nut_trap_position", 0j, near, beside, on_metal=False)


def _arm_sections(subject: Subject, arms: Arms) -> Iterator[View]:
    """Near the hub and near the rim, at round distances from the axis."""
    star, arm = arms.star, arms.star.arm
    start, end = star.hub_radius + arm.fillet, star.rim_radius - 2 * arm.fillet
    unit = INCH if subject.notation.inch else 1.0
    step = unit * 10 ** math.floor(math.log10(max(end - start, arm.fillet) / 3 / unit))
    places = math.ceil(start / step) * step, math.floor(end / step) * step
    for name, place in zip(("ArmAtHub", "ArmAtRim"), places, strict=True):
        half = (1 - place / arm.apex) * complex(arm.width, arm.thickness) / 2
        around = np.linspace(0, math.tau, 129)
        ellipse = half.real * np.cos(around) + 1j * half.imag * np.sin(around)
        caption = f"Arm at R{subject.notation.length(place)}"
        quarters = [ellipse[first : first + 33] for first in range(0, 128, 32)]
        view = View(
            name,
            pieces_of(quarters),
            caption,
            hatched=[quarters],
            largest=34 * (1 - place / arm.apex),
        )
        view.axes = [Line(-each, each) for each in (complex(half.real), 1j * half.imag)]
        view.sizes = [
            Linear("arm_width", view.axes[0].start, view.axes[0].end, Side.BELOW),
            Linear("arm_thickness", view.axes[1].start, view.axes[1].end, Side.RIGHT),
        ]
        yield view
