"""A crank. The book's chapter breaks off, so its earlier rules size the pin, web, shaft and hub."""

import math
from dataclasses import dataclass, replace
from functools import partial

from redtenbacher_wb.geometry.plate import Bar
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Kernel, Shape
from redtenbacher_wb.kernel.primitives import rod
from redtenbacher_wb.levers import joints
from redtenbacher_wb.levers.options import CrankStyle
from redtenbacher_wb.levers.solid import Boss, Lever, LeverMakeup
from redtenbacher_wb.levers.strength import lever_by_strength, rate_lever
from redtenbacher_wb.rules import ZERO, Figure, default, levers, shafts
from redtenbacher_wb.rules.figure import MM_PER_M
from redtenbacher_wb.rules.functions import maximum
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.duty import PracticeInput, Shaft, fit_shaft
from redtenbacher_wb.sizing.making import process_of, stock
from redtenbacher_wb.sizing.materials import SizeByInput, YieldInput
from redtenbacher_wb.sizing.options import BoreForm, MotorShaft
from redtenbacher_wb.sizing.parameters import Choice, Flag, Length, Number
from redtenbacher_wb.wheels.bore import size_bore, size_bore_diameter
from redtenbacher_wb.wheels.hub import size_hub_wall, warn_of_thicker_wall
from redtenbacher_wb.wheels.inputs import HubInputs
from redtenbacher_wb.wheels.options import KeyStandard

_HUBBED = "a single or disc crank"


@dataclass(frozen=True, kw_only=True, repr=False)
class Crank(MachinePart, YieldInput, SizeByInput, PracticeInput):
    """An overhung crank, a disc crank or a double-webbed crankshaft, from its load and throw.

    The shaft is the Z axis, and the pin stands on +X, above the web.
    """

    kind = "crank"
    example = {"load": 1000, "throw": 80}
    example_extras = {"process": "machined"}
    leading = ("style",)
    headline = ("pin_diameter", "shaft_diameter", "arm_depth", "arm_thickness")
    place = Family.LEVERS, 2

    throw: Length = Length("Size", "From the shaft to the pin: half the stroke")
    style: Choice[CrankStyle] = Choice(
        CrankStyle, "Size", "One web, a disc, or two webs and the shaft in one piece"
    )
    load: Number = joints.LOAD.again()
    allowable_stress: Number = joints.ALLOWABLE_STRESS.again()
    pin_diameter: Length = Length("Pin", "The crank pin")
    pin_length: Length = Length("Pin", "Its bearing length")
    pin_boss_diameter: Length = Length("Pin", "Around the pin")
    pin_boss_length: Length = Length("Pin", "Along the pin")
    depth_ratio: Number = joints.DEPTH_RATIO.again(
        "The web's depth over its thickness at the shaft"
    )
    arm_depth: Length = joints.ARM_DEPTH.again("The web, at the shaft")
    arm_thickness: Length = joints.ARM_THICKNESS.again("The web, along the shaft")
    arm_taper: Number = joints.ARM_TAPER.again()
    shaft_diameter: Length = HubInputs.shaft_diameter.again("The crank's shaft")
    journal_length: Length = Length("Hub", "The shaft on each side", applies='style = "double"')
    bore: Length = Length("Hub", "Diameter of the hole", applies=_HUBBED)
    motor_shaft: Choice[MotorShaft] = HubInputs.motor_shaft.again()
    bore_form: Choice[BoreForm] = HubInputs.bore_form.again()
    across_flats: Length = HubInputs.across_flats.again()
    hub_wall: Length = Length("Hub", "Least metal around the bore", applies=_HUBBED)
    hub_length: Length = Length("Hub", "Along the shaft", applies=_HUBBED)
    keyway: Flag = HubInputs.keyway.again()
    key_standard: Choice[KeyStandard] = HubInputs.key_standard.again()
    key_width: Length = HubInputs.key_width.again()
    keyway_depth: Length = HubInputs.keyway_depth.again()

    _by_strength = staticmethod(lever_by_strength)

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        load, throw = sizing.need("load"), sizing.need("throw")
        rule = joints.size_single_pin(sizing, load)
        style = sizing.option("style", CrankStyle.SINGLE)
        shaft = _size_shaft(sizing, sizing.record("torque", load * throw / MM_PER_M))
        section = joints.size_section(sizing, rule, throw)
        end_depth = (
            ZERO if style is CrankStyle.DISC else joints.size_end_depth(sizing, section.depth)
        )
        if style is CrankStyle.DOUBLE:
            rule = max(rule, default(shaft.rated, "whose torque it passes on"))
        pin = joints.size_pin(sizing, "pin_diameter", rule)
        pin_length = float(sizing.choose("pin_length", stock(sizing, levers.pin_length(pin))))
        at_pin = sizing.of("pin"), section._replace(depth=end_depth), complex(throw), pin
        if style is CrankStyle.DOUBLE:
            boss = joints.size_boss(
                *at_pin, 1.3, default(1.6 * section.thickness, "a shoulder on each web")
            )
            hub = _size_journal(sizing, shaft.diameter, section)
        else:
            boss = replace(joints.size_boss(*at_pin, 1.8), above=[(float(pin), pin_length)])
            hub = _size_hub(sizing, shaft, section)
            # The rod passes over the hub, so the pin's boss must stand at least as high.
            hub = replace(hub, sunk=max(hub.length - boss.length, 0.0) / 2)
        web = section.lever([Bar(0j, complex(throw), float(section.depth), float(end_depth))])
        web = replace(web, bosses=[hub, replace(boss, hole=0.0)])
        if joints.overlapping(web):
            cause = "the pin's boss would run into the hub"
            sizing.refuse("throw", "allowable_stress", "load", cause=cause)
        if style is CrankStyle.DISC:
            eye = sizing.value("pin_boss_diameter") + 2.5 * section.fillet
            web = replace(web, disc=float(sizing.record("disc_diameter", 2 * throw + eye)) / 2)
        rate_lever(sizing, throw, "pin", is_shared=style is CrankStyle.DOUBLE)
        is_double = style is CrankStyle.DOUBLE
        build = partial(_build_double, web, float(pin), pin_length) if is_double else web.build
        makeup = LeverMakeup(web, web.notch, (), (float(pin), pin_length) if is_double else None)
        return {"crank": Member(build, outline_height=web.thickness / 2, makeup=makeup)}


def _size_shaft(sizing: Sizing, torque: Figure) -> Shaft:
    """Its stress goes with the pin's, as the book's two rules have them."""
    stress = sizing.step("shaft_stress", shafts.BOOK_STRESS)
    if sizing.has("allowable_stress"):
        stress *= sizing.value("allowable_stress") / sizing.step("pin_stress", levers.BOOK_STRESS)
    return fit_shaft(sizing, shafts.shaft_diameter(torque, stress))


def _size_journal(sizing: Sizing, shaft: Figure, web: joints.Section) -> Boss:
    """A crankshaft's, with the shoulder that it has on its web."""
    if sizing.peek("bore") not in (None, float(shaft)):
        sizing.overrule("bore", shaft, "a crankshaft has none, and this is its shaft")
    length = sizing.choose("journal_length", default(3 * shaft))
    across = sizing.record("hub_diameter", default(maximum(1.3 * shaft, web.depth), "on each web"))
    along = sizing.record("hub_length", default(1.5 * web.thickness, "on each web"))
    return Boss(0j, float(across), float(along), below=[(float(shaft), float(length))])


def _size_hub(sizing: Sizing, shaft: Shaft, web: joints.Section) -> Boss:
    bore = size_bore_diameter(sizing, shaft)
    wall = size_hub_wall(sizing, shaft.diameter, by_book=True)
    wall = sizing.choose("hub_wall", stock(sizing, wall)) if process_of(sizing) else wall
    room = 0.49 * max(bore + 2 * wall, web.depth)
    keyed, bore = size_bore(sizing, bore, wall, room, keyed=True)
    diameter = sizing.record("hub_diameter", maximum(bore + 2 * wall, web.depth))
    warn_of_thicker_wall(sizing, (diameter - bore) / 2, "the web is that deep")
    if keyed.reach > 0.49 * diameter:
        cause = "the keyway breaks through the hub"
        sizing.refuse("hub_wall", "keyway_depth", "key_width", cause=cause)
    shortest = web.thickness + 2.2 * web.fillet
    length = sizing.choose(
        "hub_length",
        stock(
            sizing, default(1.2 * maximum(shaft.diameter, shortest), "to stand proud of the web")
        ),
    )
    if length < shortest:
        cause = f"the hub must be {shortest:.4g} mm long to stand proud of the web"
        sizing.refuse("hub_length", cause=cause)
    return Boss(0j, float(diameter), float(length), hole=float(bore), keyed=keyed)


def _build_double(web: Lever, pin: float, pin_length: float, kernel: Kernel) -> Shape:
    """The second web is the first, turned over about X."""
    boss = web.bosses[1]
    shoulder = (web.thickness + boss.length) / 2
    first = web.build(kernel)
    second = kernel.placed(
        web.build(kernel), Pose((0.0, 0.0, 2 * shoulder + pin_length), (0.0, 0.0, -1.0))
    )
    ends = web.thickness / 2, 2 * shoulder + pin_length - web.thickness / 2
    between = rod(kernel, pin, *ends, Pose.upright(boss.center, math.pi))
    return kernel.fuse(kernel.fuse(first, between), second)
