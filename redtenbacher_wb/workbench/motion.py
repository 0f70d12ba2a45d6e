"""Turns sets, and all that is joined by a mesh or a shaft."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.workbench.mating import leader_of, meshing_pair
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
    body_of,
    holder_of,
    is_member,
    is_ours,
    is_set,
    members,
)
from redtenbacher_wb.workbench.properties import member_of, part_of

_LONGEST_CYCLE = 60.0


def turn(obj: DocumentObject, turns: float) -> None:
    """Shows the set after its first member has made some turns. 0, or a recompute, puts it back."""
    moving = part_of(obj).members if turns else {}
    for name, solid in members(holder_of(obj)).items():
        was_current, where = "Touched" not in solid.State, obj.Placement
        if member := moving.get(name):
            where = where * _moved(member, turns)
        solid.Placement = where
        if was_current:
            solid.purgeTouched()


@dataclass(frozen=True)
class Mover:
    """A member, a single part or a Body. `rate` is its own turns for each of the train's driver."""

    obj: DocumentObject
    member: Member
    rate: float
    #: From the frame in which the member's pose is given to the object's own.
    frame: Any
    #: The turns of the driver that show all of its motion.
    cycle: float

    def placement_after(self, turns: float) -> Any:
        moved = _moved(self.member, self.rate * turns)
        return self.obj.Placement * self.frame * moved * self.frame.inverse()


def train(holders: Sequence[DocumentObject]) -> list[Mover]:
    """All that moves with these. Each of them drives what no earlier one does."""
    rates: dict[DocumentObject, float] = {}
    for driver in holders:
        waiting = [(driver, 1.0)]
        for obj, rate in waiting:
            if obj not in rates:
                rates[obj] = rate
                waiting += [(other, rate * ratio) for other, ratio in _joined(obj)]
    movers = (mover for obj, rate in rates.items() for mover in _movers(obj, rate))
    return list({mover.obj: mover for mover in movers}.values())


def is_joined(obj: DocumentObject) -> bool:
    return is_set(obj) or any(_joined(obj))


def cycle(movers: Sequence[Mover]) -> float:
    """The driver's turns for most of the shortest rack, or else for one of the slowest wheel."""
    racks = [each.cycle for each in movers if each.member.travel and each.cycle]
    return min(min(racks, default=max(each.cycle for each in movers)), _LONGEST_CYCLE) or 1.0


def _moved(member: Member, turns: float) -> Any:
    return placement(member.pose_after(turns)) * placement(member.pose).inverse()


def _moving(obj: DocumentObject) -> Member:
    """A single rack counts millimetres as others count turns."""
    member = member_of(obj)
    if is_member(obj):
        return member
    is_rack = obj.Kind == "rack"
    return replace(member, turns=float(not is_rack), travel=float(is_rack))


def _pace(member: Member) -> float:
    return float(member.travel or member.turns)


def _movers(obj: DocumentObject, rate: float) -> Iterator[Mover]:
    values = part_of(obj).values
    for solid in members(obj).values() if is_set(obj) else [obj]:
        member, body = _moving(solid), body_of(solid)
        length = values.get(f"{solid.Member}_length" if is_member(solid) else "length", 0)
        speed = abs(rate * _pace(member))
        whole = (0.7 * length if member.travel else 1) / speed if speed else 0.0
        frame = solid.Placement if body else type(solid.Placement)()
        yield Mover(body or solid, member, rate, frame, whole)


def _joined(obj: DocumentObject) -> Iterator[tuple[DocumentObject, float]]:
    """Each neighbor, with its rate over this one's."""
    if (leader := leader_of(obj)) and (ratio := _ratio(obj)):
        yield holder_of(leader), 1 / ratio
    for solid in members(obj).values() if is_set(obj) else [obj]:
        followers = (each for each in solid.InList if is_ours(each) and leader_of(each) == solid)
        yield from ((each, _ratio(each)) for each in followers)
    for other in filter(is_ours, body.Group) if (body := body_of(obj)) else ():
        axes = [each.Placement.Rotation.toMatrix().A[2:11:4] for each in (obj, other)]
        if other != obj:
            yield other, 1.0 if sum(a * b for a, b in zip(*axes, strict=True)) > 0 else -1.0


def _ratio(follower: DocumentObject) -> float:
    """Its rate over that of the part or set that it follows."""
    led = _pace(_moving(leader_of(follower)))
    if getattr(follower, "MeshWith", None):
        fixed, moving = meshing_pair(follower)
        return led * _pace(moving) / _pace(fixed)
    own = _pace(part_of(follower).members[follower.ShaftMember]) if is_set(follower) else 1.0
    return led / own if own else 0.0
