"""Rates shafts, keys and rims."""

from collections.abc import Iterator, Mapping, Sequence

from redtenbacher_wb.rules import PI, Figure, default, derived
from redtenbacher_wb.rules.citation import standard
from redtenbacher_wb.rules.figure import MM_PER_M, conversion
from redtenbacher_wb.rules.functions import minimum, sqrt
from redtenbacher_wb.sizing import Sizing
from redtenbacher_wb.sizing.concession import Concession
from redtenbacher_wb.sizing.duty import Duty
from redtenbacher_wb.sizing.materials import figure_of, is_rated, properties_of
from redtenbacher_wb.strength.service import service_factor, shaft_yield
from redtenbacher_wb.strength.verdict import Margin, judge

#: A shaft's is high, as its bending and its notches are not known.
LEAST_SHAFT_SAFETY, LEAST_KEY_SAFETY, LEAST_RIM_SAFETY = 4.0, 1.5, 4.0
#: The pressure on a standard key in a hub of 1.2 shafts, over the shear in its shaft, at most.
_KEY_PER_SHAFT = 4.5


def allowable_shear(sizing: Sizing, members: tuple[str, ...]) -> float:
    """Under the nominal torque: for shafts that hold, and whose keys hold in these hubs."""
    steel = shaft_yield(sizing)[1]
    hub = min(steel, *(properties_of(sizing.of(name)).yield_strength for name in members))
    shear = min(steel / 3**0.5 / LEAST_SHAFT_SAFETY, hub / LEAST_KEY_SAFETY / _KEY_PER_SHAFT)
    return float(f"{0.99 * shear / service_factor(sizing):.3g}")


def judge_shaft(sizing: Sizing, duty: Duty | None) -> None:
    """Of a single wheel, if it is rated."""
    if duty is not None and is_rated(sizing):
        judge_fittings(sizing, {"": duty.torque})


def judge_fittings(
    sizing: Sizing, torques: Mapping[str, Figure], teeth: Sequence[Margin] = ()
) -> None:
    """With the margins of any teeth whose stresses go plainly with the torque."""
    judge(sizing, lambda *_: (), [*teeth, *fitting_margins(sizing, torques)])


def fitting_margins(sizing: Sizing, torques: Mapping[str, Figure]) -> Iterator[Margin]:
    """`torques` are by member."""
    for name, torque in torques.items():
        member = sizing.of(name)
        yield from _rim(member)
        if shaft := member.find("shaft_diameter"):
            peak = member.step("peak_torque", service_factor(sizing) * torque)
            material, strength = shaft_yield(sizing)
            steel = sizing.step("shaft_yield_strength", standard("handbooks")(strength, material))
            stress = member.record("shaft_stress", 16 * MM_PER_M * peak / (PI * shaft**3))
            safety = derived(steel / (sqrt(3) * stress), "in torsion alone")
            yield Margin(member.record("shaft_safety", safety), LEAST_SHAFT_SAFETY)
            yield from _key(member, peak, steel)


def _key(member: Sizing, torque: Figure, steel: Figure) -> Iterator[Margin]:
    if (height := member.find("key_height")) is None:
        return
    bore, sunk = member.value("bore"), member.find("shaft_keyway_depth")
    flank = minimum(height - sunk if sunk else height / 2, member.value("keyway_depth"))
    seat = member.find("hub_length") or member.find("length") or member.value("face_width")
    length = minimum(seat, 1.5 * bore)
    length = member.step("bearing_key_length", default(length, "as more would not bear"))
    pressure = member.record("key_pressure", 2 * MM_PER_M * torque / (bore * flank * length))
    safety = minimum(figure_of(member, "yield_strength"), steel) / pressure
    yield Margin(member.record("key_safety", safety), LEAST_KEY_SAFETY)


def _rim(member: Sizing) -> Iterator[Margin]:
    """A rim on a web or arms, as a free ring that its own weight stretches."""
    if (speed := member.find("rim_speed")) and member.find("rim_inner_diameter"):
        stress = conversion(1e-3) * figure_of(member, "density") * speed**2
        safety = figure_of(member, "yield_strength") / member.record("rim_stress", stress)
        yield Margin(member.record("rim_safety", safety), LEAST_RIM_SAFETY, 0)


def lighter_shafts(probe: Sizing, suspects: Sequence[str]) -> Iterator[list[Concession]]:
    """Shafts that are sized for steel; and then a small gear in one piece with its shaft."""
    bores = [name for name in suspects if name.endswith("bore") and not probe.has(name)]
    if not (bores and is_rated(probe)):
        return
    member = bores[0].removesuffix("bore").rstrip("_")
    values = {"allowable_stress": allowable_shear(probe, (member,))}
    reason = "as the book's shaft leaves the teeth no room"
    yield [Concession(values, reason, f"the shafts are sized by strength, {reason}")]
    notice = f"the {member or 'gear'} has no room for a bore: make it in one piece with its shaft"
    yield [Concession({**values, bores[0]: 0.0}, reason, notice)]
