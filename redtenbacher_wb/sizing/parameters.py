"""Declarations of a part's inputs.

A declaration is a dataclass field's default. From it come the keyword, the design-file key, the
command-line flag, the FreeCAD property and the line in the reference. `None` means left out.
"""

import copy
import difflib
import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, Generic, Self, TypeVar, dataclass_transform, overload

from redtenbacher_wb.units import LENGTH, PLAIN, Unit, other_reading, parse_quantity

Value = TypeVar("Value")
Accepted = TypeVar("Accepted")
Group = TypeVar("Group")
Option = TypeVar("Option", bound=StrEnum)

#: mm
SMALLEST_LENGTH, LARGEST_LENGTH = 0.01, 100_000.0


@dataclass_transform(kw_only_default=True, frozen_default=True)
def input_group(inputs: type[Group]) -> type[Group]:
    """Marks inputs that kinds inherit. Methods of their own would only slow every start."""
    return dataclass(frozen=True, kw_only=True, init=False, repr=False, eq=False)(inputs)


class Parameter(Generic[Value, Accepted]):
    """`applies` completes "It applies to ..."; `instead_of` names the input that it replaces."""

    name: str
    unit = PLAIN

    def __init__(self, group: str, help: str, *, applies: str = "", instead_of: str = "") -> None:
        self.group = group
        self.help = help
        self.applies = applies
        self.instead_of = instead_of

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, part: None, owner: type) -> Self: ...
    @overload
    def __get__(self, part: object, owner: type) -> Value | None: ...
    def __get__(self, part: object, owner: type) -> Self | Value | None:
        return self if part is None else vars(part)[self.name]

    def __set__(self, part: object, value: Accepted | None) -> None:
        vars(part)[self.name] = None if value is self else value

    def __repr__(self) -> str:
        return "<optional>"

    def of(self, member: str) -> Self:
        """The same input for one member of a set."""
        twin = copy.copy(self)
        twin.group = member.replace("_", " ").capitalize()
        twin.instead_of = self.instead_of and f"{member}_{self.instead_of}"
        return twin

    def again(self, help: str = "") -> Self:
        """The same input for another field, perhaps in other words."""
        twin = copy.copy(self)
        twin.help = help or self.help
        return twin

    @property
    def accepts(self) -> str:
        """The range or the choices, in words."""
        raise NotImplementedError

    def parse(self, value: object) -> Value:
        """Raises ValueError with the cause."""
        raise NotImplementedError

    def spelled_out(self, value: object) -> dict[str, object]:
        """The inputs that a value stands for: a notation may hold more than one."""
        return {self.name: value}

    def is_trade_notation(self, text: str) -> bool:
        """Whether the text is a name of the trade, such as M3, and no number or sum."""
        return False

    def other_reading(self, value: object) -> str:
        """A warning for text that may have been meant otherwise than it is read; or ""."""
        return ""

    def alternatives(self, near: Any) -> list[Value]:
        """Values to try in place of one that failed, the closest first."""
        return []


class Number(Parameter[float, float | str]):
    def __init__(
        self, unit: Unit, low: float, high: float, group: str, help: str, **details: str
    ) -> None:
        super().__init__(group, help, **details)
        self.unit = unit
        self.low = low
        self.high = high

    @property
    def accepts(self) -> str:
        return f"{self.low:g} to {self.unit.format(self.high)}"

    def parse(self, value: object) -> float:
        number = parse_quantity(value, self.unit)
        if not self.low <= number <= self.high:
            raise ValueError(f"{self.unit.format(number)} is outside the range {self.accepts}")
        return number

    def other_reading(self, value: object) -> str:
        with suppress(ValueError):  # a notation of its own
            return other_reading(value, self.unit) if isinstance(value, str) else ""
        return ""

    def alternatives(self, near: Any) -> list[float]:
        if not isinstance(near, int | float) or not math.isfinite(near):
            near = 0 if self.low < 0 else 20 if self.high > 100 else 1
        near = min(max(near, self.low), self.high)
        if self.low < 0:
            values = [step / 20 for step in range(-80, 81)] + [*range(-90, 91, 5)]
            if self.unit is LENGTH:
                values = [
                    way * step * 10.0**power
                    for way in (1, -1)
                    for power in range(5)
                    for step in _STEPS
                ]
            values.sort(key=lambda value: abs(value - near))
        else:
            values = [round(step * 10.0**power, 9) for power in range(-4, 9) for step in _STEPS]
            values.sort(key=lambda value: abs(math.log(value / max(near, 1e-2))))
        return [float(value) for value in values if self.low <= value <= self.high]


_STEPS = (1, 1.1, 1.2, 1.4, 1.6, 1.8, 2, 2.2, 2.5, 2.8, 3, 3.5, 4, 4.5, 5, 5.5, 6, 7, 8, 9)


class Length(Number):
    def __init__(self, group: str, help: str, *, or_zero: bool = False, **details: str) -> None:
        low = 0.0 if or_zero else SMALLEST_LENGTH
        super().__init__(LENGTH, low, LARGEST_LENGTH, group, help, **details)

    def parse(self, value: object) -> float:
        length = super().parse(value)
        if 0 < length < 1e-3:
            raise ValueError(f"{LENGTH.format(length)} is neither 0 nor at least 0.001 mm")
        return length


class Ratio(Number):
    """It also reads "3:1"."""

    def is_trade_notation(self, text: str) -> bool:
        return ":" in text

    def parse(self, value: object) -> float:
        driver, colon, driven = str(value).partition(":")
        if not colon:
            return super().parse(value)
        if (slower := parse_quantity(driven, PLAIN)) == 0:
            raise ValueError(f"{value!r} divides by zero")
        return super().parse(parse_quantity(driver, PLAIN) / slower)


class Count(Parameter[int, int | str]):
    def __init__(self, low: int, high: int, group: str, help: str, **details: str) -> None:
        super().__init__(group, help, **details)
        self.low = low
        self.high = high

    @property
    def accepts(self) -> str:
        return f"{self.low} to {self.high}"

    def parse(self, value: object) -> int:
        number = parse_quantity(value, PLAIN)
        if not number.is_integer():
            raise ValueError(f"{number:g} is not a whole number")
        if not self.low <= number <= self.high:
            raise ValueError(f"{number:.12g} is outside the range {self.accepts}")
        return int(number)

    def alternatives(self, near: Any) -> list[int]:
        if not isinstance(near, int | float) or not math.isfinite(near):
            near = 20
        near = round(min(max(near, self.low, 1), self.high))
        values = {*range(near - 20, near + 21), *(round(1.15**power) for power in range(70))}
        usable = sorted(value for value in values if max(self.low, 1) <= value <= self.high)
        return sorted(usable, key=lambda value: abs(math.log(value / near)))


class Flag(Parameter[bool, bool | str]):
    @property
    def accepts(self) -> str:
        return "true, false"

    def parse(self, value: object) -> bool:
        word = str(value).strip().casefold()
        if word not in ("true", "yes", "on", "1", "false", "no", "off", "0"):
            raise ValueError(f"{value!r} is neither true nor false")
        return word in ("true", "yes", "on", "1")

    def alternatives(self, near: Any) -> list[bool]:
        return [True, False]


class Choice(Parameter[Option, Option | str]):
    def __init__(self, options: type[Option], group: str, help: str, **details: str) -> None:
        super().__init__(group, help, **details)
        self.options = list(options)

    @property
    def accepts(self) -> str:
        return ", ".join(self.options)

    def parse(self, value: object) -> Option:
        word = re.sub(r"[\s_-]", "", str(value).casefold())
        for option in self.options:
            if option.casefold().replace("-", "") == word:
                return option
        raise ValueError(f"{value!r} is not one of {self.accepts}")

    def alternatives(self, near: Any) -> list[Option]:
        word = str(near).casefold()
        likeness = {
            each: difflib.SequenceMatcher(None, each, word).ratio() for each in self.options
        }
        return sorted(self.options, key=lambda each: (not each.endswith(word), -likeness[each]))


class NumberList(Parameter[tuple[Any, ...], Sequence[float | str] | str]):
    """Each is read as `item` is. In a string they stand apart by spaces, commas or colons."""

    def __init__(self, item: Number | Count, group: str, help: str, **details: str) -> None:
        super().__init__(group, help, **details)
        self.item = item

    @property
    def accepts(self) -> str:
        return f"a list, each {self.item.accepts}"

    def parse(self, value: Any) -> tuple[Any, ...]:
        if not isinstance(value, list | tuple):
            text = str(value).strip(" []()")
            value = [each for each in re.split(self._separators(text), text) if each]
        items = [
            each for own in value for each in (own if isinstance(own, list | tuple) else [own])
        ]
        if not 1 <= len(items) <= 100:
            raise ValueError("is not a list of 1 to 100 numbers")
        return tuple(map(self.item.parse, items))

    def _separators(self, text: str) -> str:
        """A number keeps its fraction and its unit, and among other separators its decimal comma."""
        if isinstance(self.item, Count):
            return r"[\s;:/,]+"
        return r"\s*[;:]\s*|\s*,\s+|\s+(?=[-+\d.])" if re.search(r"[\s;]", text) else "[:,]"


def spelled(numbers: Sequence[float]) -> str:
    return " ".join(f"{each:.12g}" for each in numbers)


class PointList(Parameter[tuple[tuple[float, float], ...], Sequence[Sequence[float | str]] | str]):
    """Pairs of lengths; as a string, "x y; x y; ..."."""

    @property
    def accepts(self) -> str:
        return "4 to 500 points"

    def parse(self, value: Any) -> tuple[tuple[float, float], ...]:
        if isinstance(value, str):
            value = [pair.replace(", ", " ").split() for pair in value.split(";") if pair.strip()]
        try:
            pairs = [(x, y) for x, y in value]
        except (TypeError, ValueError):
            raise ValueError("is not a list of [x, y] pairs") from None
        if not 4 <= len(pairs) <= 500:
            raise ValueError(f"has {len(pairs)} points, not {self.accepts}")
        return tuple((parse_quantity(x, LENGTH), parse_quantity(y, LENGTH)) for x, y in pairs)
