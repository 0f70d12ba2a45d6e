"""Installs into a new environment, which borrows this one's CadQuery, and builds outside the tree."""

import shutil
import site
import subprocess
import sys
import venv
import zipfile

import pytest

from support import ROOT
from support.freecad import run_gui
from support.measure import assert_sound, read_step


def run(*command, cwd=None):
    done = subprocess.run(list(map(str, command)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def wheel(folder):
    run(sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", folder, cwd=ROOT)
    return next(folder.glob("*.whl"))


def git_url(folder):
    shutil.copytree(ROOT, folder, ignore=shutil.ignore_patterns(".*", "__pycache__", "out"))
    run("git", "init", cwd=folder)
    run("git", "add", ".", cwd=folder)
    run("git", "-c", "user.name=test", "-c", "user.email=", "commit", "-m", "Test", cwd=folder)
    return f"git+{folder.as_uri()}"


@pytest.mark.parametrize("source", [wheel, git_url])
def test_pip_install_and_build(source, tmp_path):
    venv.create(tmp_path / "env")
    packages = next((tmp_path / "env/lib").glob("python*/site-packages"))
    (packages / "borrowed.pth").write_text(site.getsitepackages()[0])
    pip = [tmp_path / "env/bin/python", "-m", "pip"]
    run(
        *pip,
        "install",
        "--no-build-isolation",
        "--no-index",
        "--ignore-installed",
        "--no-deps",
        source(tmp_path / "source"),
    )
    assert "cadquery" in run(*pip, "show", "redtenbacher-wb")
    assert (packages / "redtenbacher_wb/icons/spur-gear.svg").exists()
    run(tmp_path / "env/bin/redtenbacher", "build", "pulley", "--shaft-diameter", 20, cwd=tmp_path)
    assert_sound(*read_step(tmp_path / "pulley.step"))


def test_the_wheel_registers_the_workbench(tmp_path):
    zipfile.ZipFile(wheel(tmp_path)).extractall(tmp_path / "site")
    assert not (tmp_path / "site/freecad/__init__.py").exists()
    run_gui("installed", tmp_path, installed=None, arguments=["-P", str(tmp_path / "site")])
