"""What every kind of part is and can do."""

import dataclasses
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from functools import cache, partial
from pathlib import Path
from typing import Any, ClassVar, Self, cast

from redtenbacher_wb.errors import BuildError, DesignError, InputError
from redtenbacher_wb.kernel import Component, Kernel, Shape, current_kernel
from redtenbacher_wb.kernel.step import export_step, product
from redtenbacher_wb.rules import Subject
from redtenbacher_wb.sizing.attempt import conceded_sheet, not_running, running_sheet, settled
from redtenbacher_wb.sizing.check import Check, check_members
from redtenbacher_wb.sizing.concession import Concession, Found
from redtenbacher_wb.sizing.member import Member
from redtenbacher_wb.sizing.options import SizeBy
from redtenbacher_wb.sizing.parameters import Parameter
from redtenbacher_wb.sizing.remedy import STRIDES, Attempts, explain
from redtenbacher_wb.sizing.sheet import Sheet
from redtenbacher_wb.sizing.sizing import RefusalError, Sizing
from redtenbacher_wb.sizing.spelling import nearest_name, spelled_out

_LEADING_GROUPS = ("Size", "Duty", "Rim", "Tooth", "Helix")


class Family(StrEnum):
    PARALLEL = "Gears on parallel shafts"
    CROSSED = "Gears on crossing shafts"
    TRAINS = "Trains and reducers"
    BELTS = "Pulleys, belts and chains"
    LEVERS = "Levers and curves"


@dataclass(frozen=True, kw_only=True)
class MachinePart:
    """A part or a set. It is sized when it is made.

    Its attributes are the inputs as given, in the standard units; `values` has every dimension.
    """

    kind: ClassVar[str]
    #: Inputs of a typical part: what a toolbar command starts from.
    example: ClassVar[Mapping[str, Any]]
    #: What a toolbar command adds or changes, so that the part can be used as it comes.
    example_extras: ClassVar[Mapping[str, Any]] = {}
    #: The example for a part that is sized from its duty, if it can be.
    duty_example: ClassVar[Mapping[str, Any]] = {}
    #: The same, for sizing by strength.
    strength_example: ClassVar[Mapping[str, Any]] = {}
    #: Further inputs that a panel shows first, and the results that it shows.
    leading: ClassVar[tuple[str, ...]] = ()
    headline: ClassVar[tuple[str, ...]] = ()
    #: Its drop-down, and its rank there.
    place: ClassVar[tuple[Family, int]]
    is_solid: ClassVar[bool] = True
    #: A picture looks at it from -X, where a bevel or crown wheel has its teeth.
    is_shown_facing: ClassVar[bool] = False
    _is_slow_to_size: ClassVar[bool] = False
    #: What the books call it. Rules that they print for other parts are marked as borrowed.
    subjects: ClassVar[tuple[Subject, ...]] = ()

    @staticmethod
    def _size(sizing: Sizing) -> dict[str, Member]:
        """Reads the inputs, fills in the sheet, and says how to build each member."""
        raise NotImplementedError

    @staticmethod
    def _concessions(
        given: Mapping[str, Any], suspects: Sequence[str]
    ) -> Iterable[Sequence[Concession]]:
        """What this kind tries before it is refused, in lists: the best of the first that works."""
        return ()

    @staticmethod
    def _lighter_shafts(probe: Sizing, suspects: Sequence[str]) -> Iterable[Sequence[Concession]]:
        """As `_concessions`, and last: for teeth in a material that leave the book's shaft no room."""
        return ()

    @staticmethod
    def _by_strength(probe: Sizing, trial: Callable[[Found], Sheet]) -> Found:
        """The inputs that sizing by strength chooses. `probe` has the user's, and a sheet to spoil."""
        raise NotImplementedError

    def __post_init__(self) -> None:
        try:
            sizing, members = settled(type(self), self.inputs)
        except RefusalError as refusal:
            raise self._explained(refusal) from None
        given = {name: each for name, each in sizing.inputs.items() if name not in sizing.found}
        vars(self).update(given, _sheet=sizing.sheet, _members=members)

    @classmethod
    def parameters(cls) -> Mapping[str, Parameter[Any, Any]]:
        """The declared inputs, by group."""
        return _declarations(cast(Any, cls))

    @classmethod
    def from_inputs(cls, inputs: Mapping[str, Any]) -> Self:
        """As the constructor, but a misspelt name is a DesignError that offers the right one."""
        for name in inputs:
            if name not in cls.parameters():
                nearest = nearest_name(name, cls.parameters())
                remedy = f"The nearest is {nearest}" if nearest else "Leave it out"
                raise DesignError(name, f"a {cls.kind} has no such parameter", remedy)
        return cls(**inputs)

    @property
    def inputs(self) -> dict[str, Any]:
        """The inputs that were given."""
        values = ((name, getattr(self, name)) for name in self.parameters())
        return {name: value for name, value in values if value is not None}

    @property
    def sheet(self) -> Sheet:
        """Every dimension with its origin."""
        sheet: Sheet = vars(self)["_sheet"]
        return sheet

    @property
    def values(self) -> dict[str, Any]:
        """Every dimension, given or computed, in the metric unit of its line on the sheet."""
        return {name: entry.value for name, entry in self.sheet.entries.items()}

    @property
    def warnings(self) -> list[str]:
        """What builds but is unwise."""
        return list(self.sheet.warnings)

    @property
    def members(self) -> Mapping[str, Member]:
        """Where each solid stands and how it turns."""
        members: dict[str, Member] = vars(self)["_members"]
        return members

    def check(self) -> Check:
        """Turns a set through its cycle and says whether it runs. It needs no kernel."""
        return check_members(self.members, self.sheet)

    def require_running(self) -> None:
        """Raises DesignError for a set that fails the check: it has a sheet, but gets no solids."""
        if self.sheet.faults:
            raise self._explained(not_running(self.sheet))

    def solid(self, member: str | None = None, kernel: Kernel | None = None) -> Shape:
        """One solid in its own frame. A set needs the member's name."""
        if member is None and len(self.members) == 1:
            (member,) = self.members
        if member is None or member not in self.members:
            raise InputError(f"name one member of this {self.kind}: {', '.join(self.members)}")
        self.require_running()
        try:
            return self.members[member].build(kernel or current_kernel())
        except ArithmeticError as error:
            raise BuildError(f"{self!r} was accepted but cannot be built: {error}") from error

    def solids(self) -> dict[str, Shape]:
        """Every member's solid, in place."""
        kernel = current_kernel()
        return {name: kernel.placed(self.solid(name), m.pose) for name, m in self.members.items()}

    def components(self, name: str) -> list[Component]:
        """The solids, named NAME for a single part and NAME-MEMBER in a set."""
        single = len(self.members) == 1
        return [
            Component(
                name if single else f"{name}-{key}",
                self.solid(key),
                member.pose,
                member.outline_height,
                member.color,
                member.tier_heights,
            )
            for key, member in self.members.items()
        ]

    def export_step(self, path: str | os.PathLike[str], name: str | None = None) -> None:
        """Writes the part, or the set as an assembly. The name defaults to the file's."""
        name = name or Path(path).stem
        export_step(product(name, self.components(name)), Path(path))

    def __repr__(self) -> str:
        shown = {key: str(v) if isinstance(v, str) else v for key, v in self.inputs.items()}
        return f"{type(self).__name__}({', '.join(f'{k}={v!r}' for k, v in shown.items())})"

    def _explained(self, refusal: RefusalError) -> DesignError:
        attempts = Attempts(partial(running_sheet, type(self)), partial(conceded_sheet, type(self)))
        inputs, example = self.inputs, self.example
        if self._is_slow_to_size:
            attempts = attempts._replace(tries=STRIDES)
        if str(inputs.get("size_by")).casefold() == SizeBy.STRENGTH:
            attempts = attempts._replace(tries=range(3))
            example = self.strength_example or {**example, "size_by": SizeBy.STRENGTH}
        with suppress(RefusalError):
            inputs = spelled_out(self.parameters(), inputs)
        return explain(refusal, inputs, self.parameters(), example, attempts)


@cache
def _declarations(kind: Any) -> dict[str, Parameter[Any, Any]]:
    declared = [getattr(kind, field.name) for field in dataclasses.fields(kind)]
    groups = list(dict.fromkeys([*_LEADING_GROUPS, *(each.group for each in declared)]))
    declared.sort(key=lambda parameter: groups.index(parameter.group))
    return {parameter.name: parameter for parameter in declared}
