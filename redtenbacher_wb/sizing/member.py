"""One solid of a part: how it is built, where it stands, and how it moves."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple, Protocol

import numpy as np

from redtenbacher_wb.geometry.arrays import Reals
from redtenbacher_wb.geometry.flanks import Flanks
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel import Color, Kernel, Shape
from redtenbacher_wb.units import Unit

if TYPE_CHECKING:
    from redtenbacher_wb.sizing.part import MachinePart


@dataclass(frozen=True)
class Finding:
    """The figures for one mesh or belt run, and each reason why it would not run."""

    name: str
    figures: dict[str, tuple[float, Unit]]
    faults: list[str] = field(default_factory=list)
    #: What the maker should know, though it would run.
    notes: list[str] = field(default_factory=list)

    @property
    def values(self) -> dict[str, float]:
        return {name: value for name, (value, _) in self.figures.items()}


class Projection(NamedTuple):
    """What a hub has beside the teeth, between two heights."""

    radius: float
    low: float
    high: float


class Toothed(Protocol):
    def flanks(self) -> Flanks:
        """One tooth, for the mesh check."""


class Tier(NamedTuple):
    """One of several sets of teeth on a solid, and the height at which it begins."""

    toothing: Toothed
    height: float
    width: float


@dataclass(frozen=True)
class Member:
    """One solid of a part.

    Per turn of the first member it makes `turns`, right-handed about its axis, or moves by `travel`
    along its own X. It meshes with its `mates`. Teeth that only approximate are allowed
    `transmission_error`, as a share of their pitch.
    """

    build: Callable[[Kernel], Shape]
    pose: Pose = Pose()
    turns: float = 1.0
    travel: float = 0.0
    toothing: Toothed | None = None
    mates: tuple[str, ...] = ()
    transmission_error: float | None = None
    #: The pose after some turns of the first member, where it neither turns nor travels evenly.
    motion: Callable[[float], Pose] | None = None
    #: A check of its own, given all the members.
    inspect: Callable[[Mapping[str, "Member"]], Finding | list[Finding]] | None = None
    #: A path to plot, as (n, 3): a belt's, or a guided point's beside its line.
    course: Callable[[], Reals] | None = None
    #: Where its outline is cut for a cutting machine; by default halfway up.
    outline_height: float | None = None
    hub: Projection | None = None
    tiers: Mapping[str, Tier] = field(default_factory=dict, compare=False)
    #: What a belt, a bearing or a plate is made of whatever the set is, and its density.
    own_material: tuple[str, float] | None = None
    #: For what bends as it runs: its facets (n, 4, 3) after some turns of the first member.
    flow: Callable[[float], Reals] | None = field(default=None, compare=False)
    #: In place of the next in turn.
    color: Color | None = None
    #: The turns of a carrier, against which its meshes stand still.
    carried: float = 0.0
    #: In a train: the part that it was sized in, and its name there.
    source: "tuple[MachinePart, str] | None" = field(default=None, compare=False, repr=False)
    #: Its family's own record of its shape, which a drawing takes its sizes from.
    makeup: object = field(default=None, compare=False)

    @property
    def tier_heights(self) -> tuple[float, ...]:
        """Where the outlines of its further tiers are cut."""
        return tuple(each.height + each.width / 2 for each in self.tiers.values())[1:]

    def pose_after(self, turn: float) -> Pose:
        """Where it stands after this many turns of the first member."""
        if self.motion is not None:
            return self.motion(turn)
        moved = self.pose.matrix @ (self.travel * turn, 0.0, 0.0, 1.0)
        return Pose.of(moved[:3], np.array(self.pose.axis), np.array(self.pose.x_axis)).spun(
            math.tau * self.turns * turn
        )
