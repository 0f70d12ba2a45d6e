"""Has an installed FreeCAD save a part as an editable document."""

import json
import os
import shutil
import subprocess
from pathlib import Path

from redtenbacher_wb.errors import BuildError, InputError
from redtenbacher_wb.files import replacing
from redtenbacher_wb.parts.part import MachinePart

# This package goes last on the path, so that FreeCAD keeps its own numpy.
_SCRIPT = (
    "import json, os, sys; order = json.loads(os.environ['REDTENBACHER_ORDER']); "
    "sys.path.append(order['home']); "
    "from redtenbacher_wb.workbench.designs import save_part; save_part(*order['part'])"
)


def find_freecad() -> str:
    for name in ("freecadcmd", "FreeCADCmd", "freecad.cmd"):
        if found := shutil.which(name):
            return found
    raise InputError("--format fcstd needs FreeCAD, and freecadcmd is not on the PATH.")


def write_document(name: str, part: MachinePart, path: Path) -> None:
    with replacing(path) as draft:
        order = {
            "home": str(Path(__file__).parents[2]),
            "part": [name, part.kind, part.inputs, str(draft.resolve())],
        }
        environment = {
            key: value
            for key, value in os.environ.items()
            if not key.startswith(("PYTHON", "VIRTUAL_ENV"))
        }
        # FreeCAD takes its Python from the PATH, where it must not find ours.
        environment |= {"PATH": os.defpath, "REDTENBACHER_ORDER": json.dumps(order)}
        command = [find_freecad(), "-c", _SCRIPT]
        done = subprocess.run(
            command, env=environment, stdin=subprocess.DEVNULL, capture_output=True, check=False
        )
        if not draft.exists():
            said = (done.stderr or done.stdout).decode(errors="replace").strip().splitlines()
            raise BuildError(
                f"FreeCAD could not save {path}: {said[-1] if said else 'no reason given'}"
            )
