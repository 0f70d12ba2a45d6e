"""Where a dimension comes from, carried from a rule to the calculation sheet."""

import inspect
from collections.abc import Callable
from dataclasses import dataclass
from enum import StrEnum
from typing import Any, ParamSpec, TypeVar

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
    numbers: dict[str, Any] = {name: f"{value:.5g}" for name, value in bound.arguments.items()}
    return Worked(rule(*args, **kwargs), origin, formula.format(**numbers), source)


def default(value: float, reason: str = "") -> Worked:
    return Worked(value, Origin.DEFAULT, reason)


def derived(value: float, formula: str = "") -> Worked:
    return Worked(value, Origin.DERIVED, formula)


def standard(value: float, source: str, formula: str = "") -> Worked:
    return Worked(value, Origin.STANDARD, formula, source)
