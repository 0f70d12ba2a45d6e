"""Writes the files of `redtenbacher build`."""

import re
import sys
import unicodedata
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path

from redtenbacher_wb.errors import InputError
from redtenbacher_wb.geometry.pose import Pose
from redtenbacher_wb.kernel.step import export_step, product
from redtenbacher_wb.parts.part import MachinePart

FORMATS = ("step",)
_UNSAFE_NAME = re.compile(
    r'[\x00-\x1f<>:"/\\|?*]|^[. ]|[. ]$|^$|.{121}|^(con|prn|aux|nul|com\d|lpt\d)(\.|$)',
    re.IGNORECASE,
)


def build(parts: Mapping[str, MachinePart], folder: Path, formats: str) -> None:
    for name in formats.split(","):
        if name.strip().casefold() not in FORMATS:
            raise InputError(f"--format: {name!r} is not one of {', '.join(FORMATS)}.")
    _require_distinct_files(parts)
    for name, part in parts.items():
        for warning in part.warnings:
            print(f"{name}: warning: {warning}", file=sys.stderr)
        components = part.components(name)
        products = [product(name, components)]
        if len(components) > 1:
            products += [replace(component, pose=Pose()) for component in components]
        for each in products:
            path = folder / f"{each.name}.step"
            export_step(each, path)
            print(path)


def _require_distinct_files(parts: Mapping[str, MachinePart]) -> None:
    owners: dict[str, str] = {}
    for name, part in parts.items():
        if _UNSAFE_NAME.search(name):
            raise InputError(
                f"{name!r} cannot be a file's name. Use up to 120 letters, digits, spaces or hyphens."
            )
        members = [f"{name}-{member}" for member in part.members] if len(part.members) > 1 else []
        for stem in (name, *members):
            owner = owners.setdefault(unicodedata.normalize("NFC", stem).casefold(), name)
            if owner != name:
                raise InputError(f"{owner!r} and {name!r} would share the file {stem}. Rename one.")
