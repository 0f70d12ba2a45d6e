"""Sun, planets and ring."""

import cmath
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from redtenbacher_wb.gears import inputs, loads, pitch
from redtenbacher_wb.gears.backlash import size_backlash
from redtenbacher_wb.gears.basic_rack import size_basic_rack
from redtenbacher_wb.gears.by_strength import planetary_by_strength
from redtenbacher_wb.gears.carrier import size_carrier, with_held
from redtenbacher_wb.gears.dimensions import record_section
from redtenbacher_wb.gears.forms import involute
from redtenbacher_wb.gears.gear import size_gear, standing
from redtenbacher_wb.gears.mesh import Mesh, mate_pose
from redtenbacher_wb.gears.options import HeldMember
from redtenbacher_wb.gears.planetary_counts import Counts, refuse_counts, size_counts
from redtenbacher_wb.gears.planetary_stages import size_series
from redtenbacher_wb.gears.rated import rate_planets
from redtenbacher_wb.gears.relief import size_relief
from redtenbacher_wb.gears.shifts import shift_choices
from redtenbacher_wb.gears.speed import record_pitch_speed
from redtenbacher_wb.gears.teeth import Helix, Side, Teeth, ToothSize, size_helix
from redtenbacher_wb.gears.toothing import Toothing
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.rules import ONE, Figure, default, gears, planetary, solved
from redtenbacher_wb.rules.functions import tan
from redtenbacher_wb.rules.making import shop_size
from redtenbacher_wb.sizing import Family, MachinePart, Member, Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import Duty, DutyInputs, Shaft, size_duty, size_shaft
from redtenbacher_wb.sizing.materials import SizeByInput
from redtenbacher_wb.sizing.parameters import Choice, Count, Flag, Length, Number, Ratio
from redtenbacher_wb.strength.fittings import lighter_shafts
from redtenbacher_wb.strength.inputs import RATIO_TOLERANCE, CylindricalInputs, RingMeshInputs
from redtenbacher_wb.units import PLAIN
from redtenbacher_wb.wheels.inputs import HubInputs
from redtenbacher_wb.wheels.members import PlanetMemberInputs, RingMemberInputs, SunMemberInputs


@dataclass(frozen=True, kw_only=True, repr=False)
class PlanetarySet(
    MachinePart,
    SunMemberInputs,
    inputs.HelixInputs,
    inputs.CornerInputs,
    inputs.ProfileInputs,
    PlanetMemberInputs,
    RingMemberInputs,
    inputs.ReliefInputs,
    RingMeshInputs,
    CylindricalInputs,
    SizeByInput,
    DutyInputs,
):
    """A sun, evenly spaced planets and a ring, with involute teeth, all in mesh.

    Give two tooth counts or a ratio, and a module or the sun's duty. Unless you say which member is
    held, the ratio is that with the ring held, and the members turn as with the carrier held.
    """

    kind = "planetary-set"
    example = {"module": 2, "sun_teeth": 24, "planet_teeth": 24}
    example_extras = {
        "sun_bore": 12,
        "planet_bore": 10,
        "pressure_angle": 25,
        "process": "machined",
    }
    duty_example = {"power": 1, "speed": 1000, "ratio": 4}
    strength_example = {
        "power": 1,
        "speed": 1000,
        "ratio": 4,
        "material": "alloy-steel",
        "size_by": "strength",
    }
    leading = ("ratio", "planet_count", "held", "stage_count", "face_width")
    headline = (
        "module",
        "sun_teeth",
        "planet_teeth",
        "ring_teeth",
        "actual_ratio",
        "center_distance",
    )
    place = Family.TRAINS, 2

    sun_teeth: Count = inputs.TEETH.again("Teeth of the sun")
    planet_teeth: Count = inputs.TEETH.again("Teeth of each planet")
    ring_teeth: Count = inputs.TEETH.again("Teeth of the ring; its shift takes up a misfit")
    planet_count: Count = Count(1, 24, "Size", "Number of planets")
    ratio: Number = Ratio(
        PLAIN, 1.02, 1e5, "Size", "Driver's speed over the output's; by default, sun to carrier"
    )
    held: Choice[HeldMember] = Choice(
        HeldMember, "Size", "What stands still; the sun drives, or else the ring"
    )
    stage_count: Count = Count(1, 4, "Size", "Sets in series, with their rings held")
    carrier: Flag = Flag("Carrier", "Whether to build the carrier, with its pins")
    carrier_thickness: Length = Length("Carrier", "Of its plate", applies="a carrier")
    carrier_bore: Length = Length("Carrier", "For its shaft", applies="a carrier")
    sun_profile_shift: Number = inputs.PROFILE_SHIFT.of("sun")
    sun_span_teeth: Count = inputs.SPAN_TEETH.of("sun")
    sun_measuring_pin_diameter: Length = inputs.MEASURING_PIN.of("sun")
    planet_profile_shift: Number = inputs.PROFILE_SHIFT.of("planet")
    planet_bore: Length = HubInputs.bore.of("planet")
    planet_span_teeth: Count = inputs.SPAN_TEETH.of("planet")
    planet_measuring_pin_diameter: Length = inputs.MEASURING_PIN.of("planet")
    ring_root_radius_factor: Number = inputs.CornerInputs.root_radius_factor.of("ring")
    ring_rim_thickness: Length = inputs.RIM_THICKNESS.of("ring")
    ring_outside_diameter: Length = inputs.OUTSIDE_DIAMETER.of("ring")
    ring_measuring_pin_diameter: Length = inputs.MEASURING_PIN.of("ring")
    tooth_chamfer: Length = inputs.TOOTH_CHAMFER.again()
    allow_knocking: Flag = inputs.ALLOW_KNOCKING.again()

    sun_tip_diameter: Length = inputs.TIP_DIAMETER.again("Over the tips").of("sun")
    planet_tip_diameter: Length = inputs.TIP_DIAMETER.again("Over the tips").of("planet")
    ring_tip_diameter: Length = inputs.TIP_DIAMETER.again("Within the tips").of("ring")
    ratio_tolerance: Number = RATIO_TOLERANCE.again()

    _lighter_shafts = staticmethod(lighter_shafts)
    _by_strength = staticmethod(planetary_by_strength)

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        return shift_choices(given, suspects, "sun", "planet")

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        if (stages := sizing.given("stage_count") or 1) > 1:
            return size_series(sizing, PlanetarySet, int(stages))
        held = sizing.given_as("held")
        is_wanted = sizing.has("held", "carrier_thickness", "carrier_bore")
        has_carrier = sizing.flag("carrier", is_wanted)
        members = _size_gears(sizing, has_carrier)
        members |= {"carrier": size_carrier(sizing)} if has_carrier else {}
        members = with_held(members, held) if held else members
        return {"ring": members.pop("ring"), **members} if held is HeldMember.SUN else members


def _size_gears(sizing: Sizing, has_carrier: bool) -> dict[str, Member]:
    """They turn as with the carrier held."""
    duty, helix = size_duty(sizing), size_helix(sizing)
    planets = sizing.choose("planet_count", default(3))
    counts = size_counts(sizing, int(planets))
    is_ring_driven = sizing.peek("held") is HeldMember.SUN
    duty = duty.geared(counts.sun / counts.ring) if duty and is_ring_driven else duty
    # Each planet takes its share of the duty.
    size, width = _size_pitch(sizing, duty and duty.geared(1 / planets), counts.sun, helix)
    sun, planet = Side(sizing.of("sun"), counts.sun), Side(sizing.of("planet"), counts.planet)
    outer = involute.size_mesh(sizing, size, sun, planet, None)
    distance = sizing.record("center_distance", outer.center_distance)
    if planets > 1:
        _require_gap(planet.sizing, outer.second, counts, planets)
    ring = Side(sizing.of("ring"), -counts.ring)
    inner = _size_ring(sizing, outer, distance, planet, ring)
    outer.require_running(sun.sizing, ("sun", "planet"), width)
    inner.require_running(ring.sizing, ("planet", "ring"), width)

    if duty is not None:
        loads.record_loads(sizing, outer, (sun.sizing, planet.sizing), duty.torque / planets, width)
        loads.record_bending(ring.sizing, inner.second, sizing.value("tangential_force"), width)

    def gear(side: Side, mesh: Mesh, shaft: Shaft | None = None) -> Member:
        teeth, hand = (mesh.first, helix) if side is sun else (mesh.second, helix.opposite())
        relief = size_relief(side.sizing, teeth, width, is_crowned=side is planet)
        toothing = Toothing(teeth, hand, width, mesh.rolling_scale, relief=relief)
        return size_gear(side.sizing, toothing, shaft)

    if has_carrier and not planet.sizing.has("bore"):
        planet = _with_bore(planet, outer.second)
    made = (
        gear(sun, outer, size_shaft(sun.sizing, duty)),
        gear(planet, outer),
        gear(ring, inner),
    )
    ring.sizing.record("working_pitch_diameter", inner.second.diameter * inner.rolling_scale)
    record_pitch_speed(
        sizing,
        (inner.second if is_ring_driven else outer.first).diameter,
        straight=helix.speed_limit,
    )
    rate_planets(sizing, outer, inner, planets)
    return _assembled(made, [int(count) for count in counts], int(planets), float(distance))


def _size_pitch(
    sizing: Sizing, duty: Duty | None, sun: Figure, helix: Helix
) -> tuple[ToothSize, Figure]:
    """The teeth's size and their face width."""
    module, count = pitch.given_module(sizing, helix.cosine), sun / helix.cosine
    rating = pitch.Rating(sizing.step("rule_shaft_diameter", duty.shaft) if duty else None)
    if module is None:
        if rating.shaft is None:
            sizing.lack("module", "is needed, or else power and speed")
        radius_ratio = gears.radius_ratio(count, pitch.size_width_ratio(sizing))
        radius_ratio = sizing.step("rule_radius_ratio", radius_ratio)
        diameter = pitch.rule_diameter(sizing, rating.shaft, radius_ratio)
        module = pitch.size_module(sizing, diameter / count)
        rating = rating._replace(diameter=diameter)
    width = pitch.size_face_width(sizing, rating, module, module * count / 2)
    radii = module * (count + sizing.value("planet_teeth") / helix.cosine) / 2
    return ToothSize(module, helix, size_backlash(sizing, rating, module, radii)), width


def _with_bore(planet: Side, teeth: Teeth) -> Side:
    bore = float(shop_size(Figure(0.8 * teeth.radius_at(teeth.tooth.root)), down=True))
    sizing = planet.sizing
    own = replace(
        sizing,
        inputs={**sizing.inputs, "planet_bore": bore},
        found={**sizing.found, "planet_bore": "for the carrier's pin"},
    )
    return Side(own, planet.count)


def _require_gap(planet: Sizing, teeth: Teeth, counts: Counts, planets: Figure) -> None:
    tips = planet.step("tip_diameter", teeth.diameter + 2 * record_section(planet, teeth)[0])
    gap = planetary.planet_gap(planet.value("center_distance"), tips, planets)
    if planet.record("gap", gap) < 0.1 * teeth.size.module:
        cause = f"{planets:g} planets would touch each other"
        refuse_counts(planet.of(""), counts, int(planets), cause)


def _size_ring(sizing: Sizing, outer: Mesh, distance: Figure, planet: Side, ring: Side) -> Mesh:
    """The ring is shifted so that the planets meet it at the sun's center distance."""
    size, count_sum = outer.first.size, planet.count + ring.count
    rack = size_basic_rack(sizing, size)
    if abs(total := rack.shift_sum(count_sum, distance)) > 2:
        cause = "the ring does not fit round sun and planets"
        sizing.refuse(
            "ring_teeth", cause=cause, hint=outer.first.tooth.count + 2 * int(planet.count)
        )
    shift = ring.sizing.record(
        "profile_shift", involute.size_shift(planet) - total, "to meet the planets"
    )
    reference = size.diameter(-count_sum) / 2
    scale = distance / reference if total else ONE
    # The planet was thinned for the circle on which it rolls with the sun; the ring makes up the rest.
    if surplus := size.play / 2 * (1 / outer.rolling_scale - 1 / scale):
        made_up = shift - surplus / (2 * size.module * tan(rack.angle))
        shift = ring.sizing.step("cutting_shift", solved(made_up, "for equal play in both meshes"))
    if (corner := ring.sizing.given("root_radius_factor")) is not None:
        rack = replace(rack, corners=replace(rack.corners, root=float(corner), root_is_given=True))
    return involute.size_mate(outer.second, ring, rack, -shift, reference - distance, scale)


def _assembled(
    made: Sequence[Member], counts: Sequence[int], planets: int, distance: float
) -> dict[str, Member]:
    """Sun, planet and ring, in place."""
    members = {"sun": made[0]}
    for index in range(planets):
        pose = mate_pose(
            Pose(), counts[0], cmath.rect(distance, math.tau * index / planets), counts[1]
        )
        members[f"planet{index + 1}"] = standing(made[1], pose, -counts[0] / counts[1], "sun")
    pose = mate_pose(members["planet1"].pose, counts[1], 0j, counts[2], internal=True)
    return members | {"ring": standing(made[2], pose, -counts[0] / counts[2], *list(members)[1:])}
