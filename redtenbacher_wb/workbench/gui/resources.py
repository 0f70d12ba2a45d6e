"""Icons and translations, which a wheel has inside the package and a checkout beside it."""

from pathlib import Path

import FreeCAD

_PACKAGE = Path(__file__).resolve().parents[2]
CONTEXT = "Redtenbacher"


def folder(name: str) -> Path:
    return _PACKAGE / name if (_PACKAGE / name).is_dir() else _PACKAGE.parent / name


def icon_path(name: str) -> str:
    return str(folder("icons") / f"{name}.svg")


def tr(text: str) -> str:
    return str(FreeCAD.Qt.translate(CONTEXT, text))
