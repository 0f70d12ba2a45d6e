"""The calculation sheet and the parameter reference, for a terminal."""

import inspect
from collections.abc import Callable, Sequence
from typing import Any

from redtenbacher_wb.parts.check import Check
from redtenbacher_wb.parts.parameters import Parameter
from redtenbacher_wb.parts.part import MachinePart
from redtenbacher_wb.parts.sheet import Member
from redtenbacher_wb.reports.lines import SheetStyle, entries, sheet_lines

_MEMBERS = ("pinion", "wheel", "sun", "planet", "ring", "rack", "worm", "driver", "driven")


def sheet_text(name: str, part: MachinePart, style: SheetStyle) -> str:
    rows = [
        (line.name, line.value, line.origin, "; ".join(filter(None, (line.formula, line.source))))
        for line in sheet_lines(part, style)
    ]
    warnings = [f"  warning: {warning}" for warning in part.warnings]
    aside = "; the formulas' numbers are metric" if style.inch else ""
    return "\n".join([f"{name} ({part.kind}){aside}", *_columns(rows), *warnings])


def sheet_data(part: MachinePart, style: SheetStyle) -> dict[str, Any]:
    """What `size --json` gives for one part."""
    values = {name: entry.value for name, entry in entries(part, style).items()}
    members = {name: _member_data(member) for name, member in part.members.items()}
    return {"kind": part.kind, "values": values, "warnings": part.warnings, "members": members}


def _member_data(member: Member) -> dict[str, Any]:
    pose = member.pose
    data = {"origin": list(pose.origin), "axis": list(pose.axis), "turns": member.turns}
    if member.travel:
        data["travel"] = [round(member.travel * along, 9) for along in pose.x_axis]
    return data


def check_text(name: str, check: Check) -> str:
    if not check.findings:
        return f"{name}: nothing to check"
    lines = [f"{name}: {'runs' if check.runs else 'WOULD NOT RUN'}"]
    for finding in check.findings:
        rows = [
            (key, unit.format(round(value, 5) + 0.0))
            for key, (value, unit) in finding.figures.items()
        ]
        lines += [f"  {finding.name}", *_columns(rows, "    ")]
        lines += [f"    fault: {fault}" for fault in finding.faults]
    return "\n".join(lines)


def check_data(check: Check) -> dict[str, Any]:
    """What `check --json` gives for one part."""
    findings = {
        each.name: {"values": each.values, "faults": each.faults} for each in check.findings
    }
    return {"runs": check.runs, "findings": findings}


def label(name: str) -> str:
    """
    >>> label("face_width"), label("spur-gear"), label("ZA")
    ('Face width', 'Spur gear', 'ZA')
    """
    words = name.replace("_", " ").replace("-", " ")
    return words[:1].upper() + words[1:]


def input_label(
    parameter: Parameter[Any, Any], translate: Callable[[str], str], *, with_member: bool
) -> str:
    """Within its member's own group, a name needs no member."""
    member = parameter.group.casefold() + "_"
    if with_member or not parameter.name.startswith(member):
        return result_label(parameter.name, translate)
    return translate(label(parameter.name.removeprefix(member)))


def result_label(name: str, translate: Callable[[str], str]) -> str:
    """A member's dimension is translated in two parts."""
    member, _, rest = name.partition("_")
    if member in _MEMBERS and rest:
        return translate("{member}: {dimension}").format(
            member=translate(label(member)), dimension=translate(label(rest))
        )
    return translate(label(name))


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
