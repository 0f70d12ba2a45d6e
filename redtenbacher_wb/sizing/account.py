"""Writes a figure's expression out, in names or in numbers."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import permutations
from typing import NamedTuple

from redtenbacher_wb.rules import Figure
from redtenbacher_wb.units import ANGLE, AREA, LENGTH, PER_INCH, PLAIN

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_INVERSES = {"×": "/", "/": "×", "−": "+"}
#: Among these alone, every length is in the sheet's unit and needs no symbol.
_GEOMETRIC = (LENGTH, AREA, ANGLE, PLAIN, PER_INCH)


def account(figure: Figure, line_of: Callable[[Figure], str], *, inch: bool) -> str:
    """Empty if there is no arithmetic. An operand without a line is written out in its turn."""
    if not figure.operation:
        return ""
    leaves = [figure, *_leaves(figure, line_of)]
    bare = all(leaf.unit in _GEOMETRIC for leaf in leaves)

    def number(leaf: Figure) -> str:
        value = leaf.real if abs(leaf.real) > 1e-9 else 0.0
        is_bare = leaf.unit == PER_INCH or (bare and leaf.unit != ANGLE)
        return "π" if leaf.symbol == "π" else leaf.unit.format(value, inch=inch, bare=is_bare)

    names, numbers = (
        _Writer(line_of, spell).worked(figure).within(_SUM)
        for spell in (lambda leaf: line_of(leaf) or leaf.symbol, number)
    )
    if names.isidentifier():
        return f"as {names}"
    return names if names == numbers else f"{names} = {numbers}"


def _leaves(figure: Figure, line_of: Callable[[Figure], str]) -> Iterator[Figure]:
    for operand in figure.operands:
        if isinstance(operand, Figure):
            is_leaf = operand.symbol or line_of(operand)
            yield from [operand] if is_leaf else _leaves(operand, line_of)


class _Text(NamedTuple):
    """The sign stands apart, so that a ring's `a + (−b)` comes out as `a − b`."""

    words: str
    rank: int = _ATOM
    negative: bool = False
    #: A constant's size. A constant 0 or 1 that does nothing is left out.
    constant: float | None = None
    #: The x of 1 / x, so that a product with it comes out as a quotient.
    reciprocal: "_Text | None" = None

    def times(self, negative: bool) -> "_Text":
        return self._replace(negative=self.negative != negative)

    def unsigned(self, rank: int) -> str:
        return self.words if self.rank >= rank else f"({self.words})"

    def within(self, rank: int) -> str:
        if not self.negative or self.constant == 0:
            return self.unsigned(rank)
        return _Text("−" + self.unsigned(_PRODUCT), _SUM).unsigned(rank)


@dataclass(frozen=True)
class _Writer:
    line_of: Callable[[Figure], str]
    spell: Callable[[Figure], str]

    def operand(self, number: float) -> _Text:
        if isinstance(number, Figure) and (number.symbol or self.line_of(number)):
            words = self.spell(number).replace("-", "−", number < 0)
            rank = _POWER if " " in words else _ATOM
            return _Text(f"({words})") if words[0] == "−" else _Text(words, rank)
        if isinstance(number, Figure) and number.operation:
            return self.worked(number)
        size = abs(float(number))
        return _Text(f"{size:.6g}", _ATOM, number < 0, size)

    def worked(self, figure: Figure) -> _Text:
        if (undone := self._undone(figure)) is not None:
            return self.operand(undone)
        parts = [self.operand(each) for each in figure.operands]
        match figure.operation:
            case "conversion":
                return self.operand(1)
            case "as" | "negative":
                return parts[0].times(figure.operation == "negative")
            case "+" | "−":
                return _sum(parts[0], parts[1].times(figure.operation == "−"))
            case "×" | "/":
                return _product(parts[0], figure.operation, parts[1])
            case "^":
                return _power(parts[0], parts[1])
            case "√" | "∛" if parts[0].constant in (0, 1):
                return parts[0]
            case name:
                return _call(name, parts)

    def _undone(self, figure: Figure) -> float | None:
        """The x of `2 × (x / 2)` or `(x + y) − y`, as between a radius and a diameter."""
        if figure.operation not in _INVERSES:
            return None
        inner, by = figure.operands[:: -1 if figure.operation == "×" else 1]
        if not isinstance(inner, Figure) or inner.operation != _INVERSES[figure.operation]:
            return None
        for number, again in (
            [inner.operands] if inner.operation == "/" else permutations(inner.operands)
        ):
            if (
                again == by
                and self._identity(again) == self._identity(by)
                and not self.line_of(inner)
            ):
                return number
        return None

    def _identity(self, number: float) -> str:
        """In names, even while numbers are written: 180° need not be `wrap_angle`."""
        return replace(self, spell=lambda leaf: leaf.name or leaf.symbol).operand(number).words


def _call(name: str, parts: list[_Text]) -> _Text:
    words = [each.within(_SUM) for each in parts]
    if name in ("min", "max") and parts[0].rank == _ATOM and words[0].startswith(f"{name}("):
        words[0] = words[0][len(name) + 1 : -1]
    return _Text(f"{name}({', '.join(words)})", _POWER if name in "√∛" else _ATOM)


def _sum(first: _Text, second: _Text) -> _Text:
    if 0 in (first.constant, second.constant):
        return second if first.constant == 0 else first
    if first.negative == second.negative:
        return _Text(f"{first.words} + {second.words}", _SUM, first.negative)
    first, second = (second, first) if first.negative else (first, second)
    return _Text(f"{first.words} − {second.unsigned(_PRODUCT)}", _SUM)


def _product(first: _Text, sign: str, second: _Text) -> _Text:
    if second.constant == 1 or first.constant == 0:
        return first.times(second.negative)
    if sign == "×" and (first.constant == 1 or second.constant == 0):
        return second.times(first.negative)
    if second.reciprocal:
        return _product(first, "/" if sign == "×" else "×", second.reciprocal).times(
            second.negative
        )
    factor = second.unsigned(_PRODUCT if sign == "×" else _POWER)
    words = f"{first.unsigned(_PRODUCT)} {sign} {factor}"
    reciprocal = second._replace(negative=False) if first.constant == 1 else None
    return _Text(words, _PRODUCT, first.negative != second.negative, reciprocal=reciprocal)


def _power(base: _Text, exponent: _Text) -> _Text:
    if base.constant == 1 and not base.negative:
        return base
    constant = None if exponent.negative else exponent.constant
    if constant == 2:
        return _Text(base.unsigned(_ATOM) + "²", _POWER)
    raised = "³" if constant == 3 else "^" + exponent.within(_ATOM)
    return _Text(base.within(_ATOM) + raised, _POWER)
