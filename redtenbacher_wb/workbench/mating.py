"""Keeps a part in mesh with another, or on its shaft, and checks what is in mesh."""

import math
from typing import Any

import FreeCAD

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.gears.mating import in_mesh, meshing_tiers
from redtenbacher_wb.kernel.freecad import placement
from redtenbacher_wb.sizing import Member
from redtenbacher_wb.sizing.check import Check, check_mesh
from redtenbacher_wb.workbench.naming import built_solid
from redtenbacher_wb.workbench.objects import (
    DocumentObject,
    body_of,
    holder_of,
    is_member,
    is_ours,
    is_set,
    part_in,
)
from redtenbacher_wb.workbench.properties import HIDDEN, ensure, member_name, member_of, part_of

_LINK = "App::PropertyLinkGlobal"
_TIERS = ("any", "wheel", "pinion")


def mesh_with(
    obj: DocumentObject,
    other: DocumentObject,
    angle: float = 0.0,
    tier: str = "any",
    mate_tier: str = "any",
) -> None:
    """Puts a single gear beside another at `angle` degrees, and keeps it in mesh from now on.

    A gear in a Body takes its Body along. A Body stands for its last gear. Of a compound gear,
    `tier` and `mate_tier` may name the "wheel" or the "pinion".
    """
    obj, other = part_in(obj), part_in(other)
    if is_member(obj):
        raise InputError(f"{obj.Label} cannot follow {other.Label}: it is in a set")
    if wrong := {tier, mate_tier}.difference(_TIERS):
        raise InputError(f"{wrong.pop()!r} is not one of {', '.join(_TIERS)}")
    meshing_tiers(_member(other), _member(obj), (mate_tier, tier))
    _lead(obj, other)
    ensure(obj, _LINK, "MeshWith", "Mesh", "The gear that this one follows")
    doc = "Direction from that gear; on a rack, how far this one has rolled"
    ensure(obj, "App::PropertyAngle", "MeshAngle", "Mesh", doc)
    for name, gear, value, doc in (
        ("MeshTier", obj, tier, "Which of this gear's teeth are in mesh"),
        ("MeshMateTier", other, mate_tier, "Which of that gear's teeth are in mesh"),
    ):
        if _member(gear).tiers:
            ensure(obj, "App::PropertyEnumeration", name, "Mesh", doc)
            setattr(obj, name, list(_TIERS))
            setattr(obj, name, value)
    obj.MeshWith, obj.MeshAngle = other, angle
    obj.Document.recompute()


def put_on_shaft(obj: DocumentObject, other: DocumentObject, gap: float = 0.0) -> None:
    """Puts a wheel on the shaft of another, `gap` mm beyond it, and keeps it there from now on.

    A member takes its set along, and a wheel in a Body its Body.
    """
    obj, other = part_in(obj), part_in(other)
    for each in (obj, other):
        if not _turns_evenly(each):
            raise InputError(f"{each.Label} does not turn on a fixed shaft")
    holder = holder_of(obj)
    _lead(holder, other)
    ensure(holder, _LINK, "OnShaftOf", "Shaft", "The wheel whose shaft this one is on")
    ensure(holder, "App::PropertyDistance", "ShaftGap", "Shaft", "From that wheel to this one")
    ensure(holder, "App::PropertyAngle", "ShaftTurn", "Shaft", "From that keyway to this one")
    ensure(
        holder, "App::PropertyString", "ShaftMember", "Shaft", "The member that is on it", HIDDEN
    )
    holder.OnShaftOf, holder.ShaftGap, holder.ShaftMember = other, gap, member_name(obj)
    obj.Document.recompute()


def follow(obj: DocumentObject) -> None:
    link = next((name for name in ("MeshWith", "OnShaftOf") if getattr(obj, name, None)), "")
    if not link:
        return
    try:
        wanted = _in_mesh(obj) if link == "MeshWith" else _on_shaft(obj)
    except InputError as error:
        raise InputError(f"{link}: {error}") from None
    mover = body_of(obj) or obj
    shift = wanted * obj.getGlobalPlacement().inverse()
    around = mover.getGlobalPlacement() * mover.Placement.inverse()
    mover.Placement = around.inverse() * shift * around * mover.Placement


def leader_of(obj: DocumentObject) -> DocumentObject | None:
    return getattr(obj, "MeshWith", None) or getattr(obj, "OnShaftOf", None)


def check(obj: DocumentObject) -> Check:
    """The mesh check of a set, of a member's set, or of a gear and the one that it follows."""
    obj = part_in(obj)
    if getattr(obj, "MeshWith", None) is not None:
        return Check([check_mesh(f"{obj.MeshWith.Label}/{obj.Label}", *meshing_pair(obj))])
    return part_of(obj).check()


def meshing_pair(obj: DocumentObject) -> tuple[Member, Member]:
    # The direction ignores the other's turn about its own axis, so that turning it drives this one.
    other = obj.MeshWith
    body = body_of(other)
    own = other.Placement * placement(_member(other).pose)
    *_, z, w = (body.Placement * own if body else own).Rotation.Q
    spin = 2 * math.atan2(z, w) if math.hypot(z, w) > 1e-9 else 0.0
    return in_mesh(*_tiers(obj)[:2], math.radians(obj.MeshAngle.Value), spin)


def _tiers(obj: DocumentObject) -> tuple[Member, Member, float]:
    names = getattr(obj, "MeshMateTier", ""), getattr(obj, "MeshTier", "")
    return meshing_tiers(_member(obj.MeshWith), _member(obj), names)


def _in_mesh(obj: DocumentObject) -> Any:
    fixed, moving = meshing_pair(obj)
    return (
        _frame(obj.MeshWith)
        * placement(fixed.pose).inverse()
        * placement(moving.pose.raised(_tiers(obj)[2]))
    )


def _on_shaft(obj: DocumentObject) -> Any:
    other, part = obj.OnShaftOf, part_of(obj)
    if obj.ShaftMember not in part.members:
        raise InputError(f"{obj.Label} no longer has a {obj.ShaftMember}")
    top = _ends(other, member_name(other))[1]
    along = top + obj.ShaftGap.Value - _ends(obj, obj.ShaftMember)[0]
    seat = FreeCAD.Placement(
        FreeCAD.Vector(0, 0, along), FreeCAD.Vector(0, 0, 1), obj.ShaftTurn.Value
    )
    return _frame(other) * seat * placement(part.members[obj.ShaftMember].pose).inverse()


def _ends(obj: DocumentObject, role: str) -> tuple[float, float]:
    """Along its own axis."""
    heights = [corner.Z for corner in built_solid(part_of(obj), role).Vertexes]
    return min(heights), max(heights)


def _lead(obj: DocumentObject, other: DocumentObject) -> None:
    """Frees the object from whatever it followed, and has it recomputed when the other moves."""
    mover, body = body_of(obj) or obj, body_of(other)
    if obj in (other, *(body or other).OutListRecursive):
        raise InputError(f"{obj.Label} cannot follow {other.Label}, which moves with it")
    for each in (obj, *getattr(mover, "Group", ())):
        for link in {"MeshWith", "OnShaftOf", "FollowedBody"}.intersection(each.PropertiesList):
            setattr(each, link, None)
    if body is not None:
        ensure(obj, _LINK, "FollowedBody", "Mesh", "Whose placement this one follows", HIDDEN)
        obj.FollowedBody = body


def _frame(obj: DocumentObject) -> Any:
    """Of the wheel's own frame, in the world."""
    return obj.getGlobalPlacement() * placement(_member(obj).pose)


def _turns_evenly(obj: DocumentObject) -> bool:
    member = _member(obj)
    is_wheel = obj.Kind not in ("rack", "curve")
    return bool(is_wheel and member.turns and member.motion is None)


def _member(obj: DocumentObject) -> Member:
    if not is_ours(obj):
        raise InputError(f"{obj.Label} was not made by this workbench")
    if is_set(obj):
        raise InputError(f"{obj.Label} is a set: select one of its members")
    return member_of(obj)
