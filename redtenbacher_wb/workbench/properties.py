"""A part's inputs and results as properties of a document object.

Every input is a property. Those listed in `Given` are the user's; the others show what the
rules made of them, and become the user's when edited.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any

from redtenbacher_wb.errors import DesignError, SurplusParameterError
from redtenbacher_wb.kinds import camel_case, kind_class
from redtenbacher_wb.sizing import MachinePart, Member
from redtenbacher_wb.sizing.parameters import (
    Choice,
    Count,
    Flag,
    Number,
    NumberList,
    Parameter,
    PointList,
    spelled,
)
from redtenbacher_wb.units import ANGLE, FORCE, LENGTH, Unit
from redtenbacher_wb.workbench.objects import DocumentObject, holder_of, is_member

OWN_GROUP, RESULTS_GROUP = "Redtenbacher", "Results"
READ_ONLY, HIDDEN = 1, 2
#: Property type, and FreeCAD's internal units per ours. A Distance, unlike a Length, keeps a
#: negative value, so that it is refused and not silently made 0.
_QUANTITIES = {
    LENGTH: ("App::PropertyDistance", 1.0),
    ANGLE: ("App::PropertyAngle", 1.0),
    FORCE: ("App::PropertyForce", 1000.0),
}
_being_filled_in: set[str] = set()


@cache
def input_properties(kind: str) -> dict[str, Parameter[Any, Any]]:
    return {camel_case(name): each for name, each in kind_class(kind).parameters().items()}


def property_tip(parameter: Parameter[Any, Any], translate: Callable[[str], str]) -> str:
    """With the unit, where the property's type has none."""
    unit = "" if parameter.unit in _QUANTITIES else parameter.unit.symbol
    return translate(parameter.help) + (f" ({unit})" if unit else "")


def ensure(obj: DocumentObject, type_: str, name: str, group: str, doc: str, mode: int = 0) -> None:
    # Not hasattr: every object has an attribute "Module", which a property may shadow.
    if name not in obj.PropertiesList:
        obj.addProperty(type_, name, group, doc)
        obj.setEditorMode(name, mode)


def declare(obj: DocumentObject) -> None:
    """Adds whichever properties the object lacks, so that an older document gains new inputs."""
    doc = "The inputs that you set. Remove a name to hand that value back to the rules"
    ensure(obj, "App::PropertyStringList", "Given", OWN_GROUP, doc)
    ensure(
        obj,
        "App::PropertyStringList",
        "Warnings",
        OWN_GROUP,
        "What builds but is unwise",
        READ_ONLY,
    )
    ensure(obj, "App::PropertyString", "Problem", OWN_GROUP, "Why the last edit failed", READ_ONLY)
    with _filling_in(obj):
        for name, parameter in input_properties(obj.Kind).items():
            doc = property_tip(parameter, str)
            ensure(obj, _input_type(parameter), name, parameter.group, doc)
            if obj.getGroupOfProperty(name) == RESULTS_GROUP:
                # It was only a result when this was saved. Expressions may refer to it.
                obj.setGroupOfProperty(name, parameter.group)
                obj.setDocumentationOfProperty(name, doc)
                obj.setEditorMode(name, 0)
            if isinstance(parameter, PointList):
                doc = f"A sketch to take {name} from, in its own x and y"
                ensure(obj, "App::PropertyLink", sketch_name(name), parameter.group, doc)
            if isinstance(parameter, Choice):
                options, chosen = [str(each) for each in parameter.options], getattr(obj, name)
                if obj.getEnumerationsOfProperty(name) != options:
                    setattr(obj, name, options)
                    setattr(obj, name, chosen if chosen in options else options[0])


def note_edit(obj: DocumentObject, name: str) -> None:
    """Makes an edited input the user's, in place of any other way of saying the same."""
    if obj.FullName in _being_filled_in or not hasattr(obj, "Given"):
        return
    inputs = input_properties(obj.Kind)
    if name in inputs and name not in obj.Given:
        meaning = {key: each.instead_of or each.name for key, each in inputs.items()}
        obj.Given = [*(key for key in obj.Given if meaning.get(key) != meaning[name]), name]


def edit(obj: DocumentObject, **inputs: Any) -> None:
    """Sets inputs by their Python names, with units; `None` hands one back to the rules.

    A value that cannot be read raises DesignError and changes nothing. Recompute afterwards.
    """
    obj = holder_of(obj)
    declared = input_properties(obj.Kind)
    parsed = {}
    for name, value in inputs.items():
        try:
            for meant, own in declared[camel_case(name)].spelled_out(value).items():
                parameter = declared[camel_case(meant)]
                parsed[camel_case(meant)] = None if own is None else parameter.parse(own)
        except (KeyError, ValueError):
            kind_class(obj.Kind).from_inputs({**given_inputs(obj), name: value})
            raise
    for name, value in parsed.items():
        obj.setExpression(name, None)
        if isinstance(declared[name], PointList):
            setattr(obj, sketch_name(name), None)
        if value is None:
            obj.Given = [key for key in obj.Given if key != name]
        else:
            _write(obj, name, value, declared[name].unit)
            note_edit(obj, name)


def given_inputs(obj: DocumentObject) -> dict[str, Any]:
    names = {*obj.Given, *bound_names(obj)}
    declared = input_properties(obj.Kind)
    return {
        each.name: _read(obj, name, each.unit) for name, each in declared.items() if name in names
    }


def part_of(obj: DocumentObject) -> MachinePart:
    """The sized part that the object's inputs describe now; raises DesignError if there is none."""
    holder = holder_of(obj)
    return sized(holder.Kind, given_inputs(holder))


def member_of(obj: DocumentObject) -> Member:
    """What a single part's or a member's solid is built from."""
    return part_of(obj).members[member_name(obj)]


def member_name(obj: DocumentObject) -> str:
    """The name that a single part's or a member's solid has among its part's members."""
    return str(obj.Member) if is_member(obj) else next(iter(part_of(obj).members))


def sized(kind: str, inputs: Mapping[str, Any]) -> MachinePart:
    """Cached, as a set and each of its members ask for the same part."""
    try:
        key = frozenset((name, type(value) is bool, value) for name, value in inputs.items())
    except TypeError:
        return kind_class(kind).from_inputs(inputs)
    return _sized(kind, key)


def release_surplus(obj: DocumentObject, keeping: str) -> None:
    """Hands back the inputs that another choice has left without effect."""
    try:
        part_of(obj)
    except SurplusParameterError as error:
        if error.parameter != keeping:
            edit(obj, **{error.parameter: None})
            release_surplus(obj, keeping)
    except DesignError:
        pass


def release_zeros(obj: DocumentObject) -> None:
    """An input that is not in use shows 0, so setting it back to 0 takes it out of use."""
    declared, bound = input_properties(obj.Kind), bound_names(obj)
    inputs = given_inputs(obj)
    zeros = [
        name
        for name in obj.Given
        if (parameter := declared.get(name))
        and _is_unused(parameter, inputs[parameter.name])
        and name not in bound
    ]
    if not zeros:
        return
    remaining = {name: value for name, value in inputs.items() if camel_case(name) not in zeros}
    try:
        values = sized(obj.Kind, remaining).values
    except DesignError:
        return
    unused = [name for name in zeros if declared[name].name not in values]
    obj.Given = [name for name in obj.Given if name not in unused]


def _is_unused(parameter: Parameter[Any, Any], value: Any) -> bool:
    if isinstance(parameter, NumberList):
        return not value
    return isinstance(parameter, Number | Count) and value == 0 < parameter.low


def show(obj: DocumentObject, part: MachinePart) -> None:
    """Fills in the inputs that were left to the rules, and the results."""
    entries = {camel_case(name): entry for name, entry in part.sheet.entries.items()}
    inputs, given = input_properties(obj.Kind), part.inputs
    with _filling_in(obj):
        for name, parameter in inputs.items():
            if parameter.name not in given:
                value = entries[name].value if name in entries else _unused_value(parameter)
                _write(obj, name, value, parameter.unit)
        for name, entry in entries.items():
            if name not in inputs:
                doc = f"Computed, in {entry.unit.symbol}" if entry.unit.symbol else "Computed"
                ensure(obj, _result_type(entry.value, entry.unit), name, RESULTS_GROUP, doc)
                _write(obj, name, entry.value, entry.unit)
        for name in obj.PropertiesList:
            if obj.getGroupOfProperty(name) == RESULTS_GROUP:
                # A result that lapses is kept, since an expression may refer to it.
                obj.setEditorMode(name, READ_ONLY if name in entries else READ_ONLY | HIDDEN)
                if name not in entries and not isinstance(getattr(obj, name), str):
                    setattr(obj, name, 0)
    obj.Warnings = part.warnings
    obj.Problem = ""


def in_property_names(error: DesignError, kind: str) -> str:
    """The error's text as a user of the property editor knows the inputs."""
    declared = kind_class(kind).parameters()

    def rename(match: re.Match[str]) -> str:
        return camel_case(match[0]) if match[0] in declared else match[0]

    cause = re.sub(r"\w+_\w+|\w+(?= = )", rename, error.cause)
    remedy = re.sub(r"\w+", rename, error.remedy)
    remedy = re.sub(r"Leaving out (\w+)", lambda found: f"Removing {found[1]} from Given", remedy)
    return str(DesignError(camel_case(error.parameter), cause, remedy))


@lru_cache(maxsize=32)
def _sized(kind: str, inputs: frozenset[tuple[str, bool, Any]]) -> MachinePart:
    return kind_class(kind).from_inputs({name: value for name, _, value in inputs})


@contextmanager
def _filling_in(obj: DocumentObject) -> Iterator[None]:
    _being_filled_in.add(obj.FullName)
    try:
        yield
    finally:
        _being_filled_in.discard(obj.FullName)


def bound_names(obj: DocumentObject) -> set[str]:
    """The inputs that an expression or a sketch drives."""
    inputs = input_properties(obj.Kind).items()
    drawn = {
        name
        for name, each in inputs
        if isinstance(each, PointList) and getattr(obj, sketch_name(name))
    }
    return drawn | {path.lstrip(".") for path, _ in obj.ExpressionEngine}


def sketch_name(name: str) -> str:
    return name.removesuffix("Points") + "Sketch"


def _sketch_points(sketch: DocumentObject) -> tuple[tuple[float, float], ...]:
    wires = sketch.Shape.Wires
    if len(wires) != 1:
        raise DesignError(
            "flank_points", f"{sketch.Label} has {len(wires)} curves", "Draw one open curve"
        )
    to_sketch = sketch.Placement.inverse().multVec
    return tuple((point.x, point.y) for point in map(to_sketch, wires[0].discretize(60)))


def _input_type(parameter: Parameter[Any, Any]) -> str:
    if isinstance(parameter, Choice):
        return "App::PropertyEnumeration"
    if isinstance(parameter, PointList):
        return "App::PropertyVectorList"
    return _result_type(_unused_value(parameter), parameter.unit)


def _result_type(value: object, unit: Unit) -> str:
    if unit in _QUANTITIES:
        return _QUANTITIES[unit][0]
    types: Mapping[type, str] = {bool: "Bool", int: "Integer", float: "Float"}
    return f"App::Property{types.get(type(value), 'String')}"


def _unused_value(parameter: Parameter[Any, Any]) -> Any:
    if isinstance(parameter, Choice):
        return parameter.options[0]
    if isinstance(parameter, PointList):
        return ()
    if isinstance(parameter, NumberList):
        return ""
    return False if isinstance(parameter, Flag) else 0 if isinstance(parameter, Count) else 0.0


def _read(obj: DocumentObject, name: str, unit: Unit) -> Any:
    value = getattr(obj, name)
    if isinstance(value, list):
        sketch = getattr(obj, sketch_name(name))
        return _sketch_points(sketch) if sketch else tuple((point.x, point.y) for point in value)
    return value.Value / _QUANTITIES[unit][1] if unit in _QUANTITIES else value


def _write(obj: DocumentObject, name: str, value: Any, unit: Unit) -> None:
    if _read(obj, name, unit) == value:
        return
    if unit in _QUANTITIES:
        value = float(value) * _QUANTITIES[unit][1]
    elif isinstance(value, tuple) and isinstance(getattr(obj, name), str):
        value = spelled(value)
    elif isinstance(value, tuple):
        value = [(x, y, 0.0) for x, y in value]
    setattr(obj, name, str(value) if isinstance(value, str) else value)
