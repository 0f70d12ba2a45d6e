"""The sheet as people read it: in a terminal, in a pipe, and in a browser."""

import dataclasses
import os
import pickle
import pty
import re
import subprocess
import sys

import pypdf
import pytest

from redtenbacher_wb import GearPair
from redtenbacher_wb.cli.main import main
from redtenbacher_wb.reports.digest import Digest
from redtenbacher_wb.reports.lines import SheetStyle, made_of
from redtenbacher_wb.reports.page import sheet_page
from support.designs import DESIGNS, design

PAIR = [
    "gear-pair",
    "--module",
    "2",
    "--pinion-teeth",
    "12",
    "--wheel-teeth",
    "40",
    "--wheel-shaft-diameter",
    "20",
]
DUTY = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40, "speed": 1000, "material": "steel"}


def in_terminal(*words, columns=100):
    master, slave = pty.openpty()
    environment = {
        "PATH": os.defpath,
        "TERM": "xterm-256color",
        "COLUMNS": str(columns),
        "LANG": "C.UTF-8",
    }
    command = [sys.executable, "-m", "redtenbacher_wb", *words]
    with subprocess.Popen(command, stdout=slave, stderr=slave, env=environment):
        os.close(slave)
        shown = b""
        with os.fdopen(master, "rb", buffering=0) as screen, pytest.raises(OSError):
            while chunk := screen.read(65536):
                shown += chunk
    return shown.decode()


def test_a_pipe_gets_verdict_warnings_and_main_figures_first(capsys):
    assert main(["size", *PAIR]) == 0
    text = capsys.readouterr().out
    head, figures, inputs, *_ = text.split("\n\n")
    assert head.splitlines()[1].startswith("Can be made.") and "undercut" in head
    assert len(figures.splitlines()) == 10 and re.search(r"Center distance +52 mm", figures)
    assert inputs.split()[0] == "Inputs" and "wheel_shaft_diameter  20 mm" in inputs
    assert re.search(r"Pinion +Wheel\n", text) and re.search(
        r"\n  tip_diameter +28 mm +84 mm ", text
    )
    assert re.search(r"hub_diameter +43\.33 mm", text) and not re.search(
        r"\d\.\d{5}|\x1b| \n", text
    )


def test_the_working_has_each_members_numbers(capsys):
    assert main(["size", *PAIR, "--working"]) == 0
    assert re.search(r"module × teeth\n += 2 × 12\n += 2 × 40\n", capsys.readouterr().out)


def test_a_terminal_gets_color_and_no_line_too_long():
    shown = in_terminal("size", *PAIR, columns=80)
    plain = re.sub(r"\x1b\[[\d;]*m", "", shown)
    assert "\x1b[33m" in shown and max(map(len, plain.splitlines())) <= 80
    assert re.search(r"tip_diameter +28 mm +84 mm", plain) and "…" not in plain


def test_a_list_shows_its_progress(tmp_path):
    (path := tmp_path / "list.csv").write_text("name,kind,module,teeth\na,rack,2,3\nb,rack,2,4\n")
    shown = in_terminal("build", str(path), "-o", str(tmp_path))
    assert "2/2" in shown and "a.step" in shown


@pytest.mark.parametrize(("power", "verdict"), [(0.05, "Can be made, and holds"), (3, "Too weak")])
def test_the_verdict_follows_the_rating(power, verdict):
    pair = GearPair(power=power, **DUTY)
    assert Digest.of(pair, SheetStyle()).verdict()[1].startswith(verdict)


@pytest.mark.parametrize("name", list(DESIGNS)[::3])
def test_no_line_is_lost(name):
    digest = Digest.of(part := design(name), SheetStyle())
    rows = (row for section in digest.sections() for row in section.rows)
    shown = {f"{member}_{row.name}".lstrip("_") for row in rows for member in row.lines}
    assert shown | dict(digest.inputs()).keys() == part.values.keys()


@pytest.mark.parametrize("command", ["size", "build"])
def test_a_kinds_help_has_its_flags_and_examples_that_work(command, capsys):
    assert main([command, "worm-drive", "--help"]) == 0
    text = capsys.readouterr().out
    assert "--worm-diameter" in text and "--belt-width" not in text
    examples = re.findall(rf"^  redtenbacher {command} (.*)", text, re.MULTILINE)
    assert examples and [main(["size", *each.split(), "--json"]) for each in examples] == [0] * len(
        examples
    )


def test_json_needs_no_rich():
    script = (
        f"import sys; from redtenbacher_wb.cli.main import main; main({['size', *PAIR, '--json']})"
    )
    done = subprocess.run(
        [sys.executable, "-c", f"{script}; sys.exit('rich' in sys.modules)"], capture_output=True
    )
    assert done.returncode == 0 and done.stdout


def browser(folder, page, *options):
    (folder / "page.html").write_text(page, encoding="utf-8")
    quiet = ["--no-first-run", "--disable-background-networking", "--disable-component-update"]
    command = [
        "chromium",
        "--headless",
        "--disable-gpu",
        *quiet,
        f"--user-data-dir={folder / 'profile'}",
    ]
    command += ["--no-sandbox"] * (os.geteuid() == 0) + [*options, (folder / "page.html").as_uri()]
    return subprocess.run(command, capture_output=True, text=True, timeout=200, check=True).stdout


@pytest.fixture(scope="module")
def german_page():
    return sheet_page({"pair": GearPair(power=0.2, **DUTY)}, SheetStyle(language="de"))


@pytest.mark.parametrize("width", [500, 1200])
def test_the_page_fits_a_screen(german_page, width, tmp_path):
    measure = """<script>onload = () => { const root = document.documentElement;
      document.title = [root.scrollWidth <= root.clientWidth, document.images[0].naturalWidth,
      [...document.querySelectorAll('td')].every(td => td.scrollWidth <= td.clientWidth + 1)] }
      </script>"""
    shown = browser(tmp_path, german_page + measure, "--dump-dom", f"--window-size={width},900")
    assert re.search("<title>(.*?)</title>", shown)[1] == "true,720,true"


def test_the_page_prints(german_page, tmp_path):
    browser(tmp_path, german_page, f"--print-to-pdf={tmp_path / 'page.pdf'}")
    first, *others = pypdf.PdfReader(tmp_path / "page.pdf").pages
    assert (
        first.images
        and "Achsabstand" in first.extract_text()
        and "Eingaben" in first.extract_text()
    )
    assert others and all("Herleitung" in each.extract_text() for each in others[:-1])


def test_a_sheet_can_be_copied_and_stored():
    sheet = GearPair(module=2, pinion_teeth=20, wheel_teeth=40).sheet
    assert dataclasses.asdict(sheet)["entries"]["center_distance"]["value"] == 60
    stored = pickle.loads(pickle.dumps(sheet))
    formulas = [[each.formula for each in own.entries.values()] for own in (sheet, stored)]
    assert formulas[0] == formulas[1] and "20°" in "".join(formulas[1])


def test_a_steel_pinion_does_not_take_the_density_of_a_printed_set():
    pair = {"module": 2, "pinion_teeth": 20, "wheel_teeth": 40}
    part = GearPair(**pair, material="pla", density=0.6, pinion_material="steel")
    densities = [made_of(part, name, SheetStyle()).density for name in ("pinion", "wheel")]
    assert densities == [7.85, 0.6]
