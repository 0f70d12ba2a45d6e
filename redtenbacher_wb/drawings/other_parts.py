"""The views of racks, lanterns, belts and the parts of a Hooke joint."""

import cmath
import math

import numpy as np

from redtenbacher_wb.belts.hooke import HookeJoint
from redtenbacher_wb.drawings import details
from redtenbacher_wb.drawings.marks import Pen, Stroke, box, circle, path
from redtenbacher_wb.drawings.projection import PLAN, Sight, outside, section
from redtenbacher_wb.drawings.subject import Subject
from redtenbacher_wb.drawings.views import DatumFace, Figures, Linear, Side, View
from redtenbacher_wb.drawings.wheels import ACROSS, FRONT
from redtenbacher_wb.geometry.plane import Line
from redtenbacher_wb.wheels.blank import Blank


def _rectangle(name: str, low: complex, high: complex, caption: str = "") -> View:
    return View(name, [each.piece for each in box(low, high)], caption)


def _hatch(view: View, low: complex, high: complex) -> None:
    view.hatched.append([each.piece.at(np.linspace(0, 1, 2)) for each in box(low, high)])


def _cross(view: View) -> None:
    view.axes += view.center_cross()


def rack_figures(subject: Subject) -> Figures:
    values = subject.values
    length, width = values["length"], values["face_width"]
    back, root, tip = (
        -1j * values["pitch_line_height"],
        -1j * values["dedendum"],
        1j * values["addendum"],
    )
    side, end = (
        _rectangle("Front", back, length + tip),
        _rectangle("Section", back, width + tip, "Cross section"),
    )
    if subject.is_reworked:
        side = outside("Front", [subject.solid], PLAN)
    side.strokes += [*path([root, root + length]), *path([0j, length], Pen.CHAIN)]
    side.sizes.append(Linear("length", back, back + length, Side.BELOW))
    end.largest = 45
    end.outline.append(Line(root, root + width))
    end.strokes += path([0j, width], Pen.CHAIN)
    _hatch(end, back, root + width)
    end.sizes += [
        Linear("face_width", back, back + width, Side.BELOW),
        Linear("height", back + width, tip + width, Side.RIGHT, fit="h9"),
        Linear("pitch_line_height", back + width, complex(width), Side.RIGHT, on_metal=False),
    ]
    end.datums.append(DatumFace("A", back, Side.LEFT))
    notes = ["Datum A is the back.", "On the far face, both ends lie in the middle of a gap."]
    return Figures([side], others=[end, *details.teeth(subject)], notes=notes)


def lantern_figures(subject: Subject, blank: Blank) -> Figures:
    values = subject.values
    radius, shroud = values["shroud_diameter"] / 2, values["shroud_thickness"]
    pin = values["pin_diameter"]
    pitch, count = values["pitch_diameter"] / 2, values["teeth"]
    inner = (values["pin_length"] - subject.part.values["face_width"]) / 2
    right, left = inner + shroud, inner - values["pin_length"] - shroud
    cut, front = (
        section("Section", [subject.solid], ACROSS, "A–A"),
        outside("Front", [subject.solid], FRONT),
    )
    cut.axes += [Line(complex(left, each), complex(right, each)) for each in (0, pitch)]
    edge, top_pin = -1j * radius, complex(left + shroud, pitch)
    cut.sizes += [
        Linear("shroud_diameter", right + edge, right - edge, Side.RIGHT, "⌀"),
        Linear(
            "pitch_diameter",
            complex(right, -pitch),
            complex(right, pitch),
            Side.RIGHT,
            "⌀",
            "js7",
            on_metal=False,
        ),
        Linear("pin_diameter", top_pin - 0.5j * pin, top_pin + 0.5j * pin, Side.LEFT, "⌀"),
        Linear("overall_length", left + edge, right + edge, Side.BELOW),
        Linear("shroud_thickness", inner + edge, right + edge, Side.BELOW),
        Linear("pin_length", left + shroud + edge, inner + edge, Side.BELOW),
    ]
    cut.datums.append(DatumFace("B", right + edge, Side.BELOW))
    if (bore := 0.5j * blank.bore.diameter) and blank.bore.is_round:
        cut.sizes.append(Linear("bore", left - bore, left + bore, Side.LEFT, "⌀", "H7", datum="A"))
    _cross(front)
    front.cuts["A"] = Line(edge, -edge)
    centers = (1j * cmath.rect(pitch, math.tau * each / count) for each in range(count))
    front.strokes += [Stroke(circle(each, pin / 2), Pen.HIDDEN) for each in centers]
    front.strokes.append(Stroke(circle(0j, pitch), Pen.CHAIN))
    return Figures(
        [cut, front],
        others=list(details.body(subject, blank)),
        notes=[f"{count} pins, evenly spaced."],
    )


def belt_figures(subject: Subject) -> Figures:
    corner = complex(subject.values["width"], subject.values["thickness"])
    end = _rectangle("Section", 0j, corner, "Cross section")
    end.largest = 60
    _hatch(end, 0j, corner)
    end.sizes += [
        Linear("width", 0j, complex(corner.real), Side.BELOW),
        Linear("thickness", complex(corner.real), corner, Side.RIGHT),
    ]
    notes = ["The length is along the belt's middle, without a lap for the joint."]
    return Figures([outside("Front", [subject.solid], PLAN)], others=[end], notes=notes)


def hooke_ring_figures(subject: Subject, joint: HookeJoint) -> Figures:
    plan, side = (
        section("Section", [subject.solid], PLAN, "A–A"),
        outside("Side", [subject.solid], Sight((0, 0, 1), (0, 1, 0))),
    )
    for view in (plan, side):
        _cross(view)
    reach, half = 1j * plan.bounds[1].imag, joint.width / 2
    side.cuts["A"] = Line(-reach, reach)
    for name, radius, beside in (
        ("bore", joint.inner, Side.BELOW),
        ("outside_diameter", joint.outer, Side.BELOW),
    ):
        plan.sizes.append(
            Linear(name, complex(-radius), complex(radius), beside, "⌀", on_metal=False)
        )
    hole = complex(-joint.outer, joint.hole / 2)
    plan.sizes += [
        Linear("pin_diameter", reach - joint.pin / 2, reach + joint.pin / 2, Side.ABOVE, "⌀", "f7"),
        Linear("hole_diameter", hole.conjugate(), hole, Side.LEFT, "⌀", "H7", on_metal=False),
        Linear("over_pins", -reach - joint.pin / 2, reach - joint.pin / 2, Side.LEFT),
    ]
    side.sizes.append(
        Linear(
            "width",
            complex(-half, -joint.outer),
            complex(half, -joint.outer),
            Side.BELOW,
            on_metal=False,
        )
    )
    return Figures([side, plan], Side.LEFT)


def hooke_shaft_figures(subject: Subject, joint: HookeJoint) -> Figures:
    view = outside("Side", [subject.solid], ACROSS)
    _cross(view)
    end, tip = complex(joint.half_length, joint.shaft / 2), complex(joint.pin / 2, joint.outer)
    view.sizes += [
        Linear("diameter", end.conjugate(), end, Side.RIGHT, "⌀", "h7"),
        Linear("length", -end, end.conjugate(), Side.BELOW),
        Linear("pin_position", -1j * joint.outer, end.conjugate(), Side.BELOW, on_metal=False),
        Linear("pin_diameter", -tip.conjugate(), tip, Side.ABOVE, "⌀", "f7"),
        Linear("pin_length", -tip, -tip.conjugate(), Side.LEFT),
    ]
    return Figures([view], notes=["The pin stands out evenly on both sides."])


def plain_figures(subject: Subject) -> Figures:
    """For a solid that says nothing of its makeup: its overall sizes."""
    cut, front = (
        section("Section", [subject.solid], ACROSS, "A–A"),
        outside("Front", [subject.solid], FRONT),
    )
    low, high = cut.bounds
    corner = complex(high.real, low.imag)
    cut.sizes += [
        Linear("length", low, corner, Side.BELOW),
        Linear("height", corner, high, Side.RIGHT),
    ]
    front.cuts["A"] = Line(1j * low.imag, 1j * high.imag)
    return Figures([cut, front])
