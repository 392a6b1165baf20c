"""Ctrl+C, a full disk and a closed pipe end a command with no traceback. Each case is a real process."""

import json
import os
import signal
import subprocess
import sys
import textwrap
from pathlib import Path

import pytest

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="needs process groups and /dev/full")

ROOT = Path(__file__).parents[2]
SUBMITTAL = ROOT / "examples" / "submittal.yaml"
# A program that runs the command after `preparing`, in which press() is Ctrl+C at the terminal.
PROGRAM = """
import os, signal, sys, time
def press():
    os.killpg(0, signal.SIGINT)
if __name__ == "__main__":
    signal.signal(signal.SIGINT, signal.default_int_handler)
{preparing}
    from reviewer.cli import run
    run()
"""


@pytest.fixture
def command(tmp_path):
    folder = tmp_path / "job"
    folder.mkdir()

    def run(*arguments, preparing="", as_worker="", stdout=subprocess.DEVNULL):
        program = PROGRAM.format(preparing=textwrap.indent(textwrap.dedent(preparing), "    "))
        (tmp_path / "program.py").write_text(program + (f"else:\n    {as_worker}" if as_worker else ""))
        with subprocess.Popen(
            [sys.executable, tmp_path / "program.py", *arguments],
            cwd=folder,
            env={**os.environ, "PYTHONPATH": str(ROOT)},
            stdin=subprocess.DEVNULL,
            stdout=stdout,
            stderr=subprocess.PIPE,
            text=True,
            start_new_session=True,  # so that press() reaches only it and its workers
        ) as process:
            try:
                errors = process.communicate(timeout=120)[1]  # a worker that lived on would hold this open
            except subprocess.TimeoutExpired:
                os.killpg(process.pid, signal.SIGKILL)
                raise
        return process.returncode, errors

    run.folder = folder
    return run


@pytest.mark.parametrize("module", ["socket", "typer", "pydantic_core", "numpy", "typst"])
def test_ctrl_c_during_an_import(command, module):
    hook = f"sys.addaudithook(lambda event, about: event == 'import' and about[0] == {module!r} and press())"
    assert command("review", SUBMITTAL, "-o", "memo.pdf", preparing=hook) == (130, "")
    assert not list(command.folder.iterdir())


def test_ctrl_c_does_not_wait_for_typst(command):
    endless = """
        import threading, typst
        compile = typst.compile
        def endless(*_, **__):
            threading.Timer(0.3, press).start()
            compile(b"#for a in range(100000) { for b in range(100000) { } }")
        typst.compile = endless
    """
    assert command("review", SUBMITTAL, "-o", "memo.pdf", preparing=endless) == (130, "")


@pytest.mark.parametrize("step", ["write_bytes", "rename"])
def test_ctrl_c_lets_a_file_be_finished(command, step):
    (command.folder / "memo.md").write_text("theirs")
    pressing = f"""
        from pathlib import Path
        step = Path.{step}
        Path.{step} = lambda *given: (step(*given), press(), time.sleep(0.2))
    """
    assert command("review", SUBMITTAL, "-o", "memo.md", preparing=pressing)[0] == 130
    files = {path.name: path.read_text(encoding="utf-8") for path in command.folder.iterdir()}
    assert files.pop("memo (kept).md") == "theirs" and "G-2" in files.pop("memo.md") and not files


def test_ctrl_c_while_the_workers_start(command):
    job = {"connections": [{"id": f"H{number}", "type": "hanger"} for number in range(1000)]}
    (command.folder / "job.json").write_text(json.dumps(job))
    ending = command(
        "review", "job.json", preparing="os.cpu_count = lambda: 2", as_worker="press(); time.sleep(600)"
    )
    assert ending == (130, "")


def test_ctrl_c_is_the_usual_way_to_end_the_web_page(command):
    pressing = "import threading, webbrowser; webbrowser.open = lambda _: threading.Timer(0.3, press).start()"
    assert command("serve", "--port", "0", preparing=pressing) == (0, "")


@pytest.mark.parametrize("arguments", [["--version"], ["--help"], ["schema"], ["review", SUBMITTAL]])
def test_printing_to_a_full_disk(command, arguments):
    with Path("/dev/full").open("w") as full:
        code, errors = command(*arguments, stdout=full)
    assert code == 2 and "the disk is full" in errors and errors.count("\n") == 1


@pytest.mark.parametrize("name", ["memo.pdf", "memo.docx", "log.xlsx"])
def test_a_file_that_does_not_fit(command, name):
    (command.folder / name).write_text("theirs")
    limit = "import resource as r; sys.dont_write_bytecode = True; r.setrlimit(r.RLIMIT_FSIZE, (99, 99))"
    code, errors = command("review", SUBMITTAL, "--brief", "-o", name, preparing=limit)
    assert (code, errors) == (2, f"{name}: cannot be written: File too large\n")
    assert [path.read_text() for path in command.folder.iterdir()] == ["theirs"]


@pytest.mark.parametrize("arguments", [["--version"], ["schema"]])
def test_printing_to_a_closed_pipe(command, arguments):
    reading, writing = os.pipe()
    os.close(reading)
    with os.fdopen(writing, "w") as pipe:
        assert command(*arguments, stdout=pipe) == (1, "")
