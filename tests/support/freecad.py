"""Runs scripts in Debian's FreeCAD, from any Python. A missing FreeCAD is a failure."""

import os
import subprocess

from support import ROOT

_SETTINGS = """<?xml version="1.0" encoding="UTF-8" standalone="no"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp"><FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText>
<FCBool Name="ShowSplasher" Value="0"/></FCParamGroup>
<FCParamGroup Name="View"><FCBool Name="UseAutoRotation" Value="0"/>
<FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


def run_headless(script, *arguments):
    paths = ["/usr/lib/freecad-python3/lib", ROOT, ROOT / "tests"]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(map(str, paths))}
    command = ["/usr/bin/python3", "-c", script, *map(str, arguments)]
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=600)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def run_gui(scenario, folder, *, installed=ROOT, arguments=()):
    """Plays `tests/workbench/gui/SCENARIO.py` in the real GUI; its files land in `folder`."""
    home = folder / "home"
    (home / "Mod").mkdir(parents=True)
    if installed:
        (home / "Mod" / "Redtenbacher").symlink_to(installed)
    (home / "user.cfg").write_text(_SETTINGS)
    environment = {
        "PATH": "/usr/bin:/bin",
        "LANG": "C.UTF-8",
        "HOME": str(home),
        "FREECAD_USER_HOME": str(home),
        "SCENARIO": str(ROOT / "tests/workbench/gui" / f"{scenario}.py"),
    }
    command = ["timeout", "400", "xvfb-run", "-a", "-s", "-screen 0 1500x950x24", "freecad"]
    command += [
        str(ROOT / "tests/workbench/gui/player.py"),
        "-u",
        str(home / "user.cfg"),
        *arguments,
    ]
    done = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
    verdict = folder / "verdict.txt"
    outcome = verdict.read_text() if verdict.exists() else "no verdict"
    assert outcome == "passed", outcome + done.stderr[:6000] + done.stdout[-2000:]
