"""Finds the icons, which a wheel has inside the package and a checkout beside it."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[2]


def icon_path(name: str) -> str:
    inside = _PACKAGE / "icons"
    return str((inside if inside.is_dir() else _PACKAGE.parent / "icons") / f"{name}.svg")
