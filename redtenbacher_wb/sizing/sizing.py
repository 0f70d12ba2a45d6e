"""The conversation between a kind's rules and the user's inputs."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NoReturn

from redtenbacher_wb.rules.citation import Citation, Subject, derived, solved
from redtenbacher_wb.rules.figure import Figure, Origin
from redtenbacher_wb.sizing.parameters import Count, Option, Parameter, spelled
from redtenbacher_wb.sizing.sheet import Entry, Sheet, unit_of
from redtenbacher_wb.units import PLAIN

#: As a refusal's hint: the first suspect is best not given at all.
LEAVE_OUT = object()
_NUMBERED = r"_|(?<=stage)|(?<=shaft)(?=\d)"


class RefusalError(Exception):
    """Sizing cannot go on. Changing one of `suspects` may help, perhaps the first to `hint`."""

    def __init__(
        self,
        suspects: list[str],
        cause: str,
        hint: object = None,
        *,
        missing: bool = False,
        surplus: bool = False,
    ) -> None:
        super().__init__(cause)
        self.suspects = suspects
        self.cause = cause
        self.hint = hint
        self.missing = missing
        self.surplus = surplus
        #: As far as sizing had got.
        self.sheet = Sheet()


@dataclass(frozen=True)
class Sizing:
    """Hands out the inputs and takes down the sheet. Its figures bear the names of their lines.

    Each input that is read is noted, so one that could not matter is refused afterwards. Inside
    `of("pinion")` the name "bore" means `pinion_bore`, or `bore` if only that is declared.
    """

    declared: Mapping[str, Parameter[Any, Any]]
    inputs: Mapping[str, Any]
    #: What the books call this part.
    subjects: Sequence[Subject] = ()
    sheet: Sheet = field(default_factory=Sheet)
    member: str = ""
    #: Values that stand in for the rules', with which the design was refused, and why they do.
    concessions: Mapping[str, Any] = field(default_factory=dict)
    conceded_as: str = ""
    #: Whether a process may round the rules' lengths.
    rounds: bool = True
    #: The inputs that a search has found, which count as given, and how it found each.
    found: Mapping[str, str] = field(default_factory=dict)
    #: Whether that search only wants the safeties.
    is_trial: bool = False

    def of(self, member: str) -> "Sizing":
        return replace(self, member=member)

    def unseen(self, member: str) -> "Sizing":
        """For a mate that is sized but not built: its results go on a sheet of their own."""
        return replace(self, member=member, sheet=Sheet(consulted=self.sheet.consulted))

    def has(self, *names: str) -> bool:
        """Whether any of these is given. This does not count as reading it."""
        return any(self._input_name(name) in self.inputs for name in names)

    def asks(self, *names: str) -> bool:
        """As `has`, but what only says "nothing special" does not count."""
        return any(self.peek(name) not in (None, False, "none", "round") for name in names)

    def peek(self, name: str) -> Any:
        """The user's value, if any. This does not count as reading it."""
        return self.inputs.get(self._input_name(name))

    def given_own(self, name: str) -> Figure | None:
        """As `given`, but an unseen mate does not fall back on the gear's own input."""
        return self.given(name) if self._own_name(name) in self.declared else None

    def given(self, name: str) -> Figure | None:
        """The user's number, if any."""
        return None if self.given_as(name) is None else self.value(name)

    def given_as(self, name: str) -> Any:
        """The user's value of any type, if any."""
        name = self._input_name(name)
        self.sheet.consulted.add(name)
        value, reason = self.inputs.get(name), self.found.get(name, "")
        origin = Origin.SOLVED if reason else Origin.GIVEN
        if isinstance(value, bool | str):
            self.sheet.entries[name] = Entry(value, PLAIN, origin, reason)
        elif isinstance(value, tuple) and isinstance(value[0], int | float):
            self.sheet.entries[name] = Entry(spelled(value), PLAIN, origin, reason)
        elif isinstance(value, int | float):
            self._put(self._named(name, Citation(origin)(value, reason)))
        return value

    def need(self, name: str, cause: str = "is needed") -> Figure:
        value = self.given(name)
        if value is None:
            self.lack(name, cause)
        return value

    def choose(self, name: str, rule: Figure) -> Figure:
        """The user's number, or else the rule's."""
        value = self.given(name)
        if (conceded := self.concessions.get(self._input_name(name))) is not None:
            rule = solved(conceded, self.conceded_as)
        return self.record(name, rule) if value is None else value

    def option(self, name: str, default: Option, reason: str = "") -> Option:
        chosen: Option = self._given_or(name, default, reason)
        return chosen

    def flag(self, name: str, default: bool, reason: str = "") -> bool:
        return bool(self._given_or(name, default, reason))

    def record(self, name: str, figure: Figure, remark: str = "") -> Figure:
        """Puts a result on the sheet, unless the user gave that value."""
        figure = self._named(self._line_name(name), figure, remark)
        if figure.name not in self.inputs or figure.name not in self.sheet.entries:
            self._put(figure)
        return figure

    def result(self, name: str, figure: Figure) -> Figure:
        """As `record`, but always on this member's own line, even if the set has such an input."""
        self._put(figure := self._named(self._own_name(name), figure))
        return figure

    def result_of(self, name: str) -> Figure:
        return self.of("").value(self._own_name(name))

    def step(self, name: str, figure: Figure, remark: str = "") -> Figure:
        """Names a step on the way. It gets its line once a formula on the sheet uses it."""
        return figure if figure.name else self._named(self._own_name(name), figure, remark)

    def find(self, name: str) -> Figure | None:
        """A number that may be on the sheet: the member's, or else the set's."""
        entry = self.sheet.entries.get(self._line_name(name)) or self.sheet.entries.get(name)
        return entry.figure if entry else None

    def value(self, name: str) -> Figure:
        """A number that is on the sheet."""
        if (figure := self.find(name)) is None:
            raise KeyError(f"the sheet has no {self._line_name(name)}")
        return figure

    def note(self, name: str, finding: str | bool, reason: str) -> None:
        """Puts a result that is no number on the sheet."""
        self.sheet.entries[self._own_name(name)] = Entry(finding, PLAIN, Origin.DERIVED, reason)

    def remark(self, name: str, words: str) -> None:
        """Adds to what the sheet says of a line that it has."""
        entry = self.sheet.entries[self._own_name(name)]
        remark = "; ".join(filter(None, (entry.remark, words)))
        self.sheet.entries[self._own_name(name)] = replace(entry, remark=remark)

    def strike(self, name: str) -> None:
        """Takes back a line, if there is one."""
        self.sheet.entries.pop(self._own_name(name), None)

    def amend(self, name: str, figure: Figure) -> Figure:
        """Gives a line the solid's size. What the user gave keeps a line of its own."""
        if (given := self.given(name)) is not None:
            self._put(given.but(name=f"given_{given.name}"))
        self._put(figure := self._named(self._line_name(name), figure))
        return figure

    def overrule(self, name: str, figure: Figure, reason: str) -> None:
        """For a given size that the solid cannot have: the sheet shows the solid's, and warns."""
        given = self.need(name)
        self.amend(name, figure)
        wanted, made = given.unit.format(given), given.unit.format(figure)
        self.of("").warn(f"{given.name} is {made}, not the {wanted} given: {reason}")

    def show_inputs_of(self, unseen: "Sizing") -> None:
        """Takes over those of an unseen mate's lines that the user could give."""
        for name, entry in unseen.sheet.entries.items():
            if name in self.declared and entry.figure is not None:
                self._put(entry.figure)

    def warn(self, text: str) -> None:
        if self._about_member(text) not in self.sheet.warnings:
            self.sheet.warnings.append(self._about_member(text))

    def refuse(self, *suspects: str, cause: str, hint: object = None) -> NoReturn:
        """The error names the first suspect that the user gave; `hint` is for the very first."""
        raise RefusalError(self._declared(suspects), self._about_member(cause), hint)

    def doubt(self, *suspects: str) -> None:
        """Has the set put to the check, which is too slow for every one, before it may be built."""
        self.sheet.doubted += self._declared(suspects)

    def mind_hub(self, *suspects: str) -> None:
        """For a hub that may stand in a mate's way."""
        self.sheet.wide_hubs += self._declared(suspects)

    def lack(self, name: str, cause: str) -> NoReturn:
        raise RefusalError([self._input_name(name)], cause, missing=True)

    def offers(self, name: str) -> bool:
        """Whether this kind has such an input at all."""
        return bool(self._declared([name]))

    def offer_cure(self, name: str, value: float) -> None:
        self.sheet.cures |= dict.fromkeys(self._declared([name]), value)

    def _declared(self, names: Sequence[str]) -> list[str]:
        return [name for name in map(self._input_name, names) if name in self.declared]

    def _about_member(self, text: str) -> str:
        return f"{text} ({re.sub(_NUMBERED, ' ', self.member)})" if self.member else text

    def _own_name(self, name: str) -> str:
        return f"{self.member}_{name}" if self.member else name

    def _input_name(self, name: str) -> str:
        own = self._own_name(name)
        return own if own in self.declared else name

    def _line_name(self, name: str) -> str:
        own = self._own_name(name)
        return name if name in self.declared and own not in self.declared else own

    def _named(self, name: str, figure: Figure, remark: str = "") -> Figure:
        if figure.symbol or figure.name not in ("", name):
            figure = derived(figure)
        unit = self.declared[name].unit if name in self.declared else unit_of(name)
        return figure.but(name=name, unit=unit, remark=remark or figure.remark)

    def _put(self, figure: Figure) -> None:
        self._put_steps(figure)
        origin, source = figure.origin, figure.source
        if origin is Origin.PRINTED and figure.subject not in self.subjects:
            origin, source = Origin.BORROWED, f"{source}, for {figure.subject}"
        name, lines = figure.name, self.sheet.entries
        is_count = isinstance(self.declared.get(name), Count) or name.endswith(("_teeth", "_count"))
        value = int(figure) if is_count and figure.is_integer() else float(figure)
        lines[name] = Entry(value, figure.unit, origin, figure.remark, source, figure, lines.get)

    def _put_steps(self, figure: Figure) -> None:
        for operand in figure.operands:
            if isinstance(operand, Figure) and not operand.name:
                self._put_steps(operand)
            elif isinstance(operand, Figure) and operand.name not in self.sheet.entries:
                self._put(operand)

    def _given_or(self, name: str, default: bool | str, reason: str) -> Any:
        if (value := self.given_as(name)) is not None:
            return value
        if (name := self._input_name(name)) in self.concessions:
            value = self.declared[name].parse(self.concessions[name])
            self.sheet.entries[name] = Entry(value, PLAIN, Origin.SOLVED, self.conceded_as)
            return value
        if name in self.declared:
            self.sheet.entries[name] = Entry(default, PLAIN, Origin.DEFAULT, reason)
        return default
