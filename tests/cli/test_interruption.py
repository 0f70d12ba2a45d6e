"""Ctrl-C while OCCT writes, which hears no signal."""

import signal
import subprocess
import sys
import time


def hear_ctrl_c():
    """A job in the background inherits that it is ignored."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_ctrl_c_ends_a_build_and_leaves_the_earlier_file(tmp_path):
    (tmp_path / "g.step").write_text("earlier")
    words = "-m redtenbacher_wb build spur-gear --module 1 --teeth 2000 --name g"
    with subprocess.Popen(
        [sys.executable, *words.split()],
        cwd=tmp_path,
        stderr=subprocess.PIPE,
        preexec_fn=hear_ctrl_c,
    ) as build:
        while build.poll() is None and not list(tmp_path.glob(".redtenbacher-*")):
            time.sleep(0.01)
        build.send_signal(signal.SIGINT)
        assert (build.wait(), build.stderr.read()) == (130, b"")
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [("g.step", "earlier")]


def test_a_list_that_is_terminated_leaves_no_draft(tmp_path):
    rows = [f"g{number},spur-gear,1,2000" for number in (1, 2)]
    (tmp_path / "parts.csv").write_text("\n".join(["name,kind,module,teeth", *rows]))
    words = [sys.executable, "-m", "redtenbacher_wb", "build", "parts.csv"]
    with subprocess.Popen(words, cwd=tmp_path, stderr=subprocess.PIPE) as build:
        while build.poll() is None and not list(tmp_path.glob(".redtenbacher-*")):
            time.sleep(0.01)
        build.terminate()
        assert (build.wait(), build.stderr.read()) == (143, b"")
    assert [each.name for each in tmp_path.iterdir()] == ["parts.csv"]
