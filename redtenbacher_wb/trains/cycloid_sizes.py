"""Sizes a cycloid drive's lobes, its eccentric and its output pins."""

import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from redtenbacher_wb.geometry.roots import first_root
from redtenbacher_wb.rules import Figure, default, derived, solved
from redtenbacher_wb.rules.bearings import BALL_BEARINGS
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.making import shop_size
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.making import bore_allowance, least_wall, process_of, warn_of_thin_wall
from redtenbacher_wb.sizing.shaft_end import given_bore
from redtenbacher_wb.trains.cycloid import Cycloid
from redtenbacher_wb.wheels.blank import Bore
from redtenbacher_wb.wheels.bore import size_bore
from redtenbacher_wb.wheels.options import Bearing

#: mm, by process: rules of thumb.
_PLAY = {"machined": 0.02, "cast": 0.3, "printed": 0.15, "resin": 0.05, "laser": 0.05}
#: Of the path's least radius: the most that pin and play may take, so that the lobes keep a round.
_FULLEST = 0.98


class Cam(NamedTuple):
    """`seat` is the hole in a disc."""

    bore: Bore
    diameter: float
    seat: float
    bearing: str


def size_cycloid(sizing: Sizing) -> Cycloid:
    lobes, circle = sizing.need("ratio"), sizing.need("pin_circle_diameter")
    count = sizing.record("pin_count", lobes + 1)
    process, spacing = process_of(sizing), float(circle) * math.sin(math.pi / count)
    play = sizing.choose(
        "play",
        default(_PLAY[process], "a rule of thumb for this process") if process else default(0),
    )
    offset = sizing.choose("eccentricity", shop_size(0.3 * circle / count, down=True))
    shape = Cycloid(int(lobes), float(circle) / 2, 0.0, float(offset), float(play))
    if offset * count >= 0.49 * circle:
        cause = f"the lobes would loop from {circle / 2 / count:.4g} mm on"
        sizing.refuse("eccentricity", cause=cause, hint=float(0.3 * circle / count))
    usual = max(min(0.55 * spacing, 1.6 * shape.least_curvature - 2 * play), 0.01)
    pin = sizing.choose(
        "pin_diameter",
        solved(shop_size(Figure(usual), down=True), "short of undercut, with room between them"),
    )
    shape = replace(shape, pin=float(pin) / 2)
    if pin > 0.9 * spacing:
        sizing.refuse(
            "pin_diameter", cause=f"the pins stand only {spacing:.4g} mm apart", hint=usual
        )
    _require_no_undercut(sizing, shape)
    if shape.wall > shape.circle + 0.9 * shape.pin:
        cause = "the pins are too thin to reach the ring's wall past the lobes"
        sizing.refuse(
            "pin_diameter",
            "eccentricity",
            "pin_circle_diameter",
            cause=cause,
            hint=2.4 * float(offset + play),
        )
    if play > offset / 2:
        sizing.refuse(
            "play",
            "pin_circle_diameter",
            "ratio",
            cause="with so much play the lobes would jump the pins",
        )
    if play > offset / 4:
        sizing.warn("the play is large beside these lobes: the drive will be slack, and may skip")
    middle = circle - pin - 2 * play if play else circle - pin
    sizing.record("disc_tip_diameter", middle + 2 * offset)
    sizing.record("disc_root_diameter", middle - 2 * offset)
    return shape


def _require_no_undercut(sizing: Sizing, shape: Cycloid) -> None:
    def spare(offset: float) -> float:
        return (
            _FULLEST * replace(shape, eccentricity=offset).least_curvature - shape.pin - shape.play
        )

    limit = shape.circle / (shape.lobes + 1)
    largest = first_root(np.vectorize(spare), 0.0, limit) or 0.0
    sizing.record(
        "largest_eccentricity", solved(largest, "past which these pins undercut the lobes")
    )
    if spare(shape.eccentricity) < 0:
        cause = f"these pins undercut the lobes from an eccentricity of {largest:.4g} mm on"
        sizing.refuse(
            "eccentricity",
            "pin_diameter",
            "pin_circle_diameter",
            cause=cause,
            hint=math.floor(95 * largest) / 100,
        )


def wall_of(sizing: Sizing) -> float:
    """The least metal beside a hole."""
    return max(float(least_wall(sizing)), float(sizing.value("pin_circle_diameter")) / 70)


def size_cam(sizing: Sizing, cycloid: Cycloid) -> Cam:
    usual = solved(shop_size(Figure(cycloid.circle / 5)), "in proportion")
    shaft, wall = sizing.choose("bore", given_bore(sizing) or usual), wall_of(sizing)
    if not shaft:
        sizing.refuse("bore", cause="the eccentric needs a shaft", hint=float(usual))
    bore, _ = size_bore(sizing, shaft, shaft / 2, math.inf, keyed=True)
    least, root = (
        2 * (bore.reach + cycloid.eccentricity + wall),
        float(sizing.value("disc_root_diameter")),
    )
    # The output pins need about this much between the bearing and the lobes.
    room = min(0.62 * root, root - 8 * cycloid.eccentricity - 6 * wall)
    fitting = sorted(
        (each.outside, each.width, name)
        for name, each in BALL_BEARINGS.items()
        if each.bore >= least and each.outside <= room
    )
    name = sizing.option(
        "bearing",
        Bearing(fitting[0][2]) if fitting else Bearing.NONE,
        "the smallest that fits, if any does",
    )
    if ball := BALL_BEARINGS.get(name):
        if ball.bore < least - wall:
            cause = f"the eccentric would break out of a bearing's bore under {least - wall:.3g} mm"
            sizing.refuse("bearing", "bore", "eccentricity", cause=cause)
        cam = sizing.record("cam_diameter", standard("ISO 15")(ball.bore))
        seat = sizing.step("bearing_diameter", standard("ISO 15")(ball.outside))
        width = default(ball.width, "as the bearing's")
    else:
        cam = sizing.record("cam_diameter", solved(shop_size(Figure(least)), "to hold the bore"))
        seat, width = (
            cam + 2 * sizing.value("play") if cycloid.play else derived(cam),
            shop_size(sizing.value("pin_circle_diameter") / 12),
        )
    seat = sizing.record(
        "disc_bore", seat + wider if (wider := bore_allowance(sizing)) else derived(seat)
    )
    if sizing.choose("face_width", width) < (ball.width if ball else 0):
        sizing.refuse(
            "face_width", "bearing", cause="the bearing is wider than the disc", hint=float(width)
        )
    return Cam(bore, float(cam), float(seat), str(name) if ball else "")


def size_output_pins(sizing: Sizing) -> None:
    root, offset, play = map(sizing.value, ("disc_root_diameter", "eccentricity", "play"))
    wall, seat = wall_of(sizing), sizing.value("disc_bore")
    circle = sizing.choose("output_circle_diameter", shop_size((root + seat) / 2, down=True))
    most = min(float(root - circle), float(circle - seat)) - 2 * wall - 2 * float(offset + play)
    usual = max(min(most, 0.12 * float(root)), 0.01)
    pin = sizing.choose(
        "output_pin_diameter",
        solved(shop_size(Figure(usual), down=True), "leaves a wall round its hole"),
    )
    hole = sizing.record("output_hole_diameter", pin + 2 * (offset + play if play else offset))
    fitting = math.floor(math.pi / math.asin(min((hole + 2 * wall) / circle, 1)))
    count = sizing.choose(
        "output_pin_count", solved(min(max(fitting, 3), 6), "as many as fit, up to six")
    )
    left = min(
        (root - circle - hole) / 2,
        (circle - hole - seat) / 2,
        circle * math.sin(math.pi / count) - hole,
    )
    if left < wall / 3 or pin < root / 50:
        cause = "the disc has no room for the output pins between its bearing and its lobes"
        suspects = "output_pin_diameter", "output_circle_diameter", "output_pin_count", "bearing"
        sizing.refuse(
            *filter(sizing.has, suspects),
            "pin_circle_diameter",
            "eccentricity",
            "bore",
            cause=cause,
        )
    warn_of_thin_wall(sizing, "the wall round an output hole", left)
