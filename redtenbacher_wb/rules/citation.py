"""Where a dimension comes from, carried from a rule to the calculation sheet."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Rule = TypeVar("Rule", bound=Callable[..., float])


class Origin(StrEnum):
    PRINTED = "printed"  # stands in the book
    DERIVED = "derived"  # follows from the book or from geometry
    DEFAULT = "default"  # the book is silent, so the project chose
    STANDARD = "standard"
    GIVEN = "given"


@dataclass(frozen=True)
class Worked:
    """A value with the account of how it was reached."""

    value: float
    origin: Origin
    formula: str = ""
    source: str = ""


_CITATIONS: dict[Callable[..., float], tuple[Origin, str, str, inspect.Signature]] = {}


def cites(origin: Origin, source: str, formula: str) -> Callable[[Rule], Rule]:
    """Marks a rule with its source, and its formula with `{argument}` fields."""

    def mark(rule: Rule) -> Rule:
        _CITATIONS[rule] = origin, source, formula, inspect.signature(rule)
        return rule

    return mark


def worked(
    rule: Callable[Arguments, float], *args: Arguments.args, **kwargs: Arguments.kwargs
) -> Worked:
    """Applies a cited rule, and puts the numbers into its formula."""
    origin, source, formula, signature = _CITATIONS[rule]
    bound = signature.bind(*args, **kwargs)
    bound.apply_defaults()
    numbers = {name: _shown(value) for name, value in bound.arguments.items()}
    return Worked(rule(*args, **kwargs), origin, formula.format(**numbers), source)


def printed(value: float, source: str, formula: str, *numbers: float | str) -> Worked:
    return Worked(value, Origin.PRINTED, _filled(formula, numbers), source)


def derived(value: float, formula: str, *numbers: float | str) -> Worked:
    """A formula is arithmetic with a `{}` for each number, then perhaps a comma and a remark.

    >>> derived(18, "{} + {}, at the heel", 20.0, -2.0).formula
    '20 + (−2), at the heel'
    """
    return Worked(value, Origin.DERIVED, _filled(formula, numbers))


def default(value: float, formula: str = "", *numbers: float | str) -> Worked:
    return Worked(value, Origin.DEFAULT, _filled(formula, numbers))


def standard(value: float, source: str, formula: str = "", *numbers: float | str) -> Worked:
    return Worked(value, Origin.STANDARD, _filled(formula, numbers), source)


def solving(value: float, equation: Worked) -> Worked:
    """For a value that was searched for; `equation` is its rule with that value put in."""
    formula = f"solves {equation.formula} = {_shown(equation.value)}"
    return Worked(value, Origin.DERIVED, formula, equation.source)


def _filled(formula: str, numbers: Sequence[float | str]) -> str:
    return formula.format(*map(_shown, numbers))


def _shown(number: float | str) -> str:
    if isinstance(number, str):
        return number
    digits = f"{abs(number) if abs(number) > 1e-12 else 0:.6g}"
    return f"(−{digits})" if number < -1e-12 else digits
