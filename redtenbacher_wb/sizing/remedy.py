"""Turns a refusal into an error that offers a value which was tried and works."""

import json
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from redtenbacher_wb.errors import DesignError, MissingParameterError, SurplusParameterError
from redtenbacher_wb.rules.figure import Origin
from redtenbacher_wb.sizing.parameters import Choice, Parameter
from redtenbacher_wb.sizing.sheet import Sheet
from redtenbacher_wb.sizing.sizing import LEAVE_OUT, RefusalError

_OMITTED = None
_SHARED_SIZES = ("center_distance", "mounting_distance", "actual_ratio", "module")
_MEASURED_FOR = {"tip_diameter": "module", "span": "module"}
#: For a kind that is slow to size: ever longer strides, to either side.
STRIDES = (0, 1, 2, 3, 6, 7, 12, 13, 22, 23, 40, 41)
_MOVERS = ("profile_shift", "teeth", "module")


class Attempts(NamedTuple):
    """Each sizes other inputs, and raises RefusalError if they fail too. The second is slow."""

    by_rules: Callable[[Mapping[str, Any]], Sheet]
    giving_way: Callable[[Mapping[str, Any]], Sheet]
    #: Which of each suspect's alternatives are tried, counted from the closest.
    tries: Sequence[int] = range(70)


def explain(
    refusal: RefusalError,
    inputs: Mapping[str, Any],
    declared: Mapping[str, Parameter[Any, Any]],
    example: Mapping[str, Any],
    attempts: Attempts,
) -> DesignError:
    given = [name for name in refusal.suspects if name in inputs]
    suspects = given + [name for name in refusal.suspects if name not in inputs] + list(inputs)
    suspects = list(dict.fromkeys(suspects))
    error = SurplusParameterError if refusal.surplus else DesignError
    error = MissingParameterError if refusal.missing else error
    changes = _changes(refusal, suspects, inputs, declared, example, attempts.tries)
    search = partial(_search, changes, refusal, suspects[0], inputs, example, attempts)
    return error(suspects[0], refusal.cause, search)


def _search(
    changes: Iterator[tuple[str, Any]],
    refusal: RefusalError,
    blamed: str,
    inputs: Mapping[str, Any],
    example: Mapping[str, Any],
    attempts: Attempts,
) -> str:
    remedy = partial_remedy = None
    for name, value in changes:
        try:
            sheet = attempts.by_rules({**inputs, name: value})
        except RefusalError as further:
            about_another = name not in further.suspects and further.cause != refusal.cause
            if about_another and name == blamed and further.suspects and partial_remedy is None:
                with suppress(RefusalError):
                    sheet = attempts.giving_way({**inputs, name: value})
                    return f"{_phrase(name, value)} would work{_moved(refusal.sheet, sheet, name)}"
                partial_remedy = (
                    f"{_phrase(name, value)} would do; then see to {further.suspects[0]}"
                )
        else:
            remedy = f"{_phrase(name, value)} would work{_moved(refusal.sheet, sheet, name)}"
            break
        if partial_remedy and name != blamed:
            break
    working = ", ".join(_phrase(name, value) for name, value in example.items())
    return remedy or partial_remedy or f"No single change mends it; {working} would work"


def _moved(before: Sheet, after: Sheet, changed: str) -> str:
    """What else a remedy does to the sizes that other parts depend on."""
    moves = []
    for name in _SHARED_SIZES:
        if name != changed and (now := after.entries.get(name)):
            shown, was = now.unit.format(float(now.value)), before.entries.get(name)
            if was and (earlier := now.unit.format(float(was.value))) != shown:
                moves.append(f"{name} from {earlier} to {shown}")
            elif not was and changed.endswith(_MOVERS) and now.origin is not Origin.GIVEN:
                moves += [f"{name} to {shown}"] * name.endswith("distance")
    return f", and would move {' and '.join(moves)}" if moves else ""


def _changes(
    refusal: RefusalError,
    suspects: list[str],
    inputs: Mapping[str, Any],
    declared: Mapping[str, Parameter[Any, Any]],
    example: Mapping[str, Any],
    tries: Sequence[int],
) -> Iterator[tuple[str, Any]]:
    if refusal.surplus:
        yield suspects[0], _OMITTED
    if refusal.hint is LEAVE_OUT:
        yield refusal.suspects[0], _OMITTED
    elif refusal.hint is not None:
        hint = refusal.hint
        for digits in (4, 6, 9) if isinstance(hint, float) else (0,):
            yield refusal.suspects[0], float(f"{hint:.{digits}g}") if digits else hint
    for measured, ruled in _MEASURED_FOR.items():
        # Whoever gives such a size wants it kept, so first see if the other can follow from it.
        if suspects[0].endswith(measured) and ruled in inputs:
            yield ruled, _OMITTED
    for name in suspects[:4]:
        parameter, value = declared[name], inputs.get(name)
        try:
            value = parameter.parse(value)
        except ValueError:
            if name in example and not isinstance(parameter, Choice):
                yield name, example[name]
        alternatives = parameter.alternatives(value)
        yield from ((name, alternatives[rank]) for rank in tries if rank < len(alternatives))
        if name in inputs:
            yield name, _OMITTED


def _phrase(name: str, value: object) -> str:
    if value is _OMITTED:
        return f"Leaving out {name}"
    return f"{name} = {value:.9g}" if isinstance(value, float) else f"{name} = {json.dumps(value)}"
