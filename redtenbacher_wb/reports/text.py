"""The calculation sheet and the parameter reference, for a terminal."""

import inspect
from collections.abc import Sequence
from typing import Any

from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Entry


def sheet_text(name: str, part: MachinePart) -> str:
    rows = [
        (
            key,
            shown_value(entry),
            entry.origin,
            "; ".join(filter(None, (entry.formula, entry.source))),
        )
        for key, entry in part.sheet.entries.items()
    ]
    warnings = [f"  warning: {warning}" for warning in part.warnings]
    return "\n".join([f"{name} ({part.kind})", *_columns(rows), *warnings])


def sheet_data(part: MachinePart) -> dict[str, Any]:
    """What `size --json` gives for one part."""
    members = {
        name: {
            "origin": list(member.pose.origin),
            "axis": list(member.pose.axis),
            "turns": member.turns,
        }
        for name, member in part.members.items()
    }
    return {"kind": part.kind, "values": part.values, "warnings": part.warnings, "members": members}


def shown_value(entry: Entry) -> str:
    if isinstance(entry.value, bool | str):
        return str(entry.value).lower()
    return entry.unit.format(entry.value)


def summary(kind: type[MachinePart]) -> str:
    return inspect.cleandoc(kind.__doc__ or "").split("\n")[0]


def kinds_text(kinds: Sequence[type[MachinePart]]) -> str:
    return "\n".join(_columns([(kind.kind, summary(kind)) for kind in kinds], indent=""))


def parameters_text(kind: type[MachinePart]) -> str:
    parameters = list(kind.parameters().values())
    rows = _columns([(each.name, each.accepts, each.help) for each in parameters])
    lines = [inspect.cleandoc(kind.__doc__ or "")]
    for index, (parameter, row) in enumerate(zip(parameters, rows, strict=True)):
        if index == 0 or parameter.group != parameters[index - 1].group:
            lines += ["", parameter.group]
        lines.append(row)
    return "\n".join(lines)


def _columns(rows: Sequence[Sequence[str]], indent: str = "  ") -> list[str]:
    widths = [min(max(map(len, column)), 32) for column in zip(*rows, strict=True)]
    return [
        indent
        + "  ".join(cell.ljust(width) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in rows
    ]
