"""Design files: TOML with one table per part."""

import os
import re
import tomllib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from redtenbacher_wb.errors import DesignError, InputError
from redtenbacher_wb.parts.kinds import kind_class, kind_names
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.point_file import read_points
from redtenbacher_wb.text_file import read_text


def read_design_file(path: str | os.PathLike[str]) -> dict[str, MachinePart]:
    """Every part of the file, sized, by name. The first bad one raises InputError."""
    text = read_text(Path(path))
    try:
        tables = tomllib.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{path}: {_syntax_advice(text, error)}") from None
    if not tables:
        raise InputError(f'{path} has no part. Start one with [name] and kind = "spur-gear".')
    parts = {}
    for name, table in tables.items():
        if not isinstance(table, dict):
            raise InputError(f"{path}: {name} stands outside a part. Put a line [name] above it.")
        try:
            parts[name] = part_from_table(table, Path(path).parent)
        except DesignError as error:
            raise InputError(f"{path}, [{name}]: {error}") from error
    return parts


def part_from_table(table: Mapping[str, Any], folder: Path = Path()) -> MachinePart:
    """`table` holds the kind and the parameters, with keys as a person might write them.

    A list of points may be the name of a file in `folder`.
    """
    inputs: dict[str, Any] = {}
    for key, value in table.items():
        name = parameter_name(key)
        if name in inputs:
            raise DesignError(name, "is given twice", "Keep one")
        inputs[name] = value
    if isinstance(points := inputs.get("flank_points"), str) and ";" not in points:
        inputs["flank_points"] = read_points(folder / points)
    if "kind" not in inputs:
        raise DesignError("kind", "is needed", f"Use one of {', '.join(kind_names())}")
    return kind_class(str(inputs.pop("kind"))).from_inputs(inputs)


def parameter_name(key: str) -> str:
    """
    >>> {parameter_name(key) for key in (" Face width", "face-width", "FaceWidth", "FACE_WIDTH")}
    {'face_width'}
    """
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", key)
    return "_".join(re.split(r"[\s_-]+", spaced.strip())).casefold()


def _syntax_advice(text: str, error: Exception) -> str:
    place = re.search(r"at line (\d+)", str(error))
    line = text.split("\n")[int(place[1]) - 1].strip() if place else ""
    shown = f" in {line[:60]!r}" if line else ""
    return f'{error}{shown}. Words and values with units go in quotes, as in radius = "56 cm".'
