"""run.py's set-up, with venv and pip stood in for, and the file that Windows users double-click."""

import re
import runpy
import shutil
import subprocess
import sys
import threading
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
PROJECT = """[project]
dependencies = ["durable-rules==2", "typst"]
optional-dependencies = {test = ["pytest"], lint = ["ruff"], ocr = ["an-ocr"]}
"""


class Clone:
    """Notes each step of the set-up, and raises what `faults` holds for it, once."""

    def __init__(self, folder):
        (folder / "pyproject.toml").write_text(PROJECT)
        self.names = runpy.run_path(shutil.copy(ROOT / "run.py", folder))["main"].__globals__
        self.names.update(quietly=self.step, hand_over=self.command, python=self.command)
        self.folder, self.faults, self.has_pip = folder, {}, False

    def command(self, *arguments, **_):
        self.steps.append("command")

    def step(self, *command):
        if "--help" in command:
            if not self.has_pip:
                raise self.names["SetUpError"]("No module named pip")
            return
        name = "venv" if "venv" in command else "pip"
        if name == "venv":
            shutil.rmtree(self.names["VENV"], ignore_errors=True)
            self.names["PYTHON"].parent.mkdir(parents=True)
            self.names["PYTHON"].touch()
        self.steps.append(name if name == "venv" else " ".join(command[len(self.names["PIP"]) :]))
        if name in self.faults:
            raise self.faults.pop(name)
        self.has_pip = True

    def run(self, *arguments):
        self.steps = []
        self.names["main"](list(arguments))
        return list(dict.fromkeys(self.steps))

    def stopped(self, step, fault, *arguments):
        self.faults[step] = self.names["SetUpError"](fault) if isinstance(fault, str) else fault
        with pytest.raises((KeyboardInterrupt, SystemExit)):
            self.run(*arguments)


@pytest.fixture
def clone(tmp_path):
    return Clone(tmp_path)


def test_it_sets_up_once_and_again_when_the_project_changes(clone):
    assert clone.run("ask") == ["venv", "-e .", "command"]
    assert clone.run("ask") == ["command"]
    (clone.folder / "pyproject.toml").write_text(PROJECT + "# changed")
    assert clone.run("ask") == ["-e .", "command"]


@pytest.mark.parametrize(
    ("step", "next_time"), [("venv", ["venv", "-e ."]), ("pip", ["--ignore-installed -e ."])]
)
def test_an_interrupted_set_up_is_finished_by_the_next_command(clone, capsys, step, next_time):
    clone.stopped(step, KeyboardInterrupt(), "ask")
    assert "The next command will finish it" in capsys.readouterr().err
    assert clone.run("ask") == [*next_time, "command"]
    assert clone.run("ask") == ["command"]


def test_ocr_is_added_to_the_other_extras(clone):
    clone.run("test")
    assert clone.run("scan", "calc.pdf", "--ocr") == ["-e .[ocr,test]", "command"]
    assert clone.run("test") == clone.run("ask") == clone.run("review", "--ocr", "calc.pdf") == ["command"]


def test_an_extra_that_cannot_be_had_leaves_the_rest_working(clone, capsys):
    clone.run("ask")
    clone.stopped("pip", "No matching distribution found for an-ocr", "scan", "--ocr")
    assert "No matching distribution" in capsys.readouterr().err
    assert clone.run("ask") == ["command"]


def test_an_interrupted_extra_does_not_lose_the_others(clone):
    clone.run("test")
    clone.stopped("pip", KeyboardInterrupt(), "scan", "--ocr")
    assert clone.run("ask") == ["--ignore-installed -e .[test]", "command"]


def test_without_a_compiler_all_but_durable_rules_is_installed(clone):
    clone.faults["pip"] = clone.names["SetUpError"]("Failed building wheel for durable-rules")
    assert clone.run("scan", "--ocr")[2:] == ["typst an-ocr", "--no-deps -e .", "command"]


def test_a_second_start_waits_for_the_first(clone):
    waiting = threading.Event()
    clone.names["tell"] = lambda text: waiting.set()
    second = threading.Thread(target=clone.run, args=["ask"])
    with clone.names["one_at_a_time"]():
        second.start()
        assert waiting.wait(30) and clone.steps == []
    second.join()
    assert clone.steps == ["venv", "-e .", "command"]


STARTER = (ROOT / "Start Weld Reviewer.cmd").read_bytes()


def test_the_starter_is_as_cmd_needs_it():
    assert STARTER.isascii() and STARTER.count(b"\n") == STARTER.count(b"\r\n") > 0
    labels = set(re.findall(rb"^:(\w+)", STARTER, re.MULTILINE))
    assert labels == set(re.findall(rb"(?:goto |call :)(\w+)", STARTER))


@pytest.mark.parametrize(
    ("version", "platform", "code"),
    [
        ((3, 11), "win-amd64", 0),
        ((3, 14), "win-amd64", 0),
        ((3, 10), "win-amd64", 1),
        ((3, 13), "win32", 1),
        ((3, 13), "win-arm64", 1),
    ],
)
def test_the_starter_takes_only_a_python_that_typst_is_built_for(version, platform, code):
    probe = re.search(rb'-c "([^"]+)"', STARTER)[1].decode()
    fake = f"import sys, sysconfig as c; sys.version_info = {version}; c.get_platform = lambda: {platform!r}"
    done = subprocess.run([sys.executable, "-c", f"{fake}; {probe}"], capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (code, b"")
