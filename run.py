"""Set up this clone in .venv if need be, and do one job in it. It needs only Python 3.11 or later.

python run.py example    review the example calc package: a marked copy and a memo
python run.py test       run the tests; further arguments go to pytest
python run.py lint       run ruff, mypy and import-linter
python run.py docs       write the generated pages and the sample memo again
python run.py serve      or any other weld-reviewer command, with its arguments
"""

from __future__ import annotations

import sys

try:
    import contextlib
    import hashlib
    import os
    import subprocess
    import sysconfig
    import time
    from collections.abc import Iterator
    from pathlib import Path
except KeyboardInterrupt:
    sys.exit(130)

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
RECORD = VENV / "set-up.txt"  # what was installed from, or UNFINISHED; and then the extras
UNFINISHED = "unfinished"
PIP = [PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--no-input"]
REVIEWER = ["-m", "reviewer"]
SUBMITTAL, PACKAGE = "examples/submittal.yaml", "examples/mezzanine-calcs.pdf"


class SetUpError(Exception):
    """Holds what the failed step printed."""


def tell(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def python(*arguments: str, folder: Path = ROOT) -> None:
    """Ctrl+C reaches the child too, which answers it in its own way and time."""
    with subprocess.Popen([PYTHON, *arguments], cwd=folder) as child:
        while child.returncode is None:
            with contextlib.suppress(KeyboardInterrupt):
                child.wait()
    if child.returncode:
        sys.exit(child.returncode if child.returncode > 0 else 128 - child.returncode)


def hand_over(*arguments: str, folder: Path) -> None:
    """Where it can, the command takes this process's place, and so gets any signal that is sent here."""
    if os.name != "nt":
        os.chdir(folder)
        os.execv(PYTHON, [PYTHON, *REVIEWER, *arguments])
    python(*REVIEWER, *arguments, folder=folder)


def quietly(*command: str | Path) -> None:
    """What it prints is shown only if it fails, since venv and pip answer Ctrl+C with a traceback."""
    done = subprocess.run(command, cwd=ROOT, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, check=False)
    if done.returncode:
        raise SetUpError(done.stdout.decode(errors="replace").strip())


def pip_works() -> bool:
    try:
        quietly(*PIP, "--help")
    except (SetUpError, OSError):
        return False
    return True


def install(extras: set[str], *options: str) -> None:
    import tomllib

    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    offered = project["optional-dependencies"]
    names = sorted(extras & offered.keys())
    try:
        quietly(*PIP, *options, "-e", f".[{','.join(names)}]" if names else ".")
    except SetUpError as error:
        if "durable" not in str(error):
            raise
        tell("Trying again without durable-rules, which needs a C compiler. The built-in matcher will do.")
        wanted = [*project["dependencies"], *(package for name in names for package in offered[name])]
        quietly(*PIP, *options, *(package for package in wanted if not package.startswith("durable-rules")))
        quietly(*PIP, *options, "--no-deps", "-e", ".")


@contextlib.contextmanager
def one_at_a_time() -> Iterator[None]:
    """A second start waits for the first. The system lifts the lock however this process ends."""
    with (ROOT / "run.py").open("rb") as file:
        told = False
        while True:
            try:
                if os.name == "nt":
                    import msvcrt

                    file.seek(2**30)  # past its end, since Windows lets nobody read what is locked
                    msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
                else:
                    import fcntl

                    fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except (BlockingIOError, PermissionError):
                if not told:
                    tell("Waiting for the set-up that is running in another window.")
                told = True
                time.sleep(0.5)
                continue
            except OSError:  # a network drive that has no locks
                pass
            break
        yield


def recorded() -> tuple[str, set[str]]:
    if not RECORD.exists():
        return "", set()
    state, *extras = RECORD.read_text(encoding="utf-8").split() or [UNFINISHED]
    return state, set(extras)


def record(state: str, extras: set[str]) -> None:
    RECORD.write_text(" ".join([state, *sorted(extras)]), encoding="utf-8")


def bring_up(wanted: str, extras: set[str]) -> None:
    """From any state that an interruption may leave. Extras are only ever added."""
    state, had = recorded()
    tell("Setting up .venv; this takes a minute or two, once.")
    if not pip_works():
        quietly(sys.executable, "-m", "venv", "--clear", VENV)
        state = ""
    record(UNFINISHED, had)
    try:
        # pip would take a package that it had half written for a whole one.
        install(had | extras, *(["--ignore-installed"] if state == UNFINISHED else []))
    except SetUpError:
        record(state or UNFINISHED, had)  # what worked before, say with no network, still does
        raise
    record(wanted, had | extras)


def set_up(*extras: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("weld-reviewer needs Python 3.11 or later.")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + os.fsencode(ROOT)).hexdigest()[:12]

    def is_ready() -> bool:
        state, had = recorded()
        return state == wanted and had.issuperset(extras) and PYTHON.exists()

    if is_ready():
        return
    try:
        with one_at_a_time():
            if not is_ready():
                bring_up(wanted, set(extras))
    except KeyboardInterrupt:
        tell("\nThe set-up was stopped. The next command will finish it.")
        raise
    except SetUpError as error:
        tell(str(error))
        if sysconfig.get_platform() in ("win32", "win-arm64"):
            tell('Typst needs the x86 Python of "Windows installer (64-bit)". Install it, and delete .venv.')
        sys.exit("The set-up failed, for the reason above. It needs the internet and some free disk space.")


def write_docs() -> None:
    page = subprocess.check_output([PYTHON, *REVIEWER, "rules", "--format", "markdown"], cwd=ROOT)
    (ROOT / "docs" / "rules.md").write_bytes(page.replace(b"\r\n", b"\n"))
    python("docs/field_tables.py")
    python("-m", "validation")
    python(*REVIEWER, "review", SUBMITTAL, "-o", "examples/memo.pdf")
    python("docs/images/memo.py")


def main(arguments: list[str]) -> None:
    job = arguments[0] if arguments else ""
    if job == "example":
        set_up()
        outputs = (each for name in ("pdf", "docx", "html") for each in ("-o", f"example-memo.{name}"))
        hand_over("review", PACKAGE, "--annotate", "example-marked.pdf", *outputs, folder=ROOT)
    elif job == "test":
        set_up("test")
        python("-m", "pytest", "-q", *(arguments[1:] or ["-n", "auto", "--dist", "loadfile"]))
    elif job == "lint":
        set_up("test", "lint")
        python("-m", "ruff", "check", ".")
        python("-m", "ruff", "format", "--check", ".")
        python("-m", "mypy")
        python("-c", "from importlinter.cli import lint_imports_command as lint; lint()", "--no-cache")
    elif job == "docs":
        set_up("test")
        write_docs()
    elif job:
        set_up(*(["ocr"] if "--ocr" in arguments else []))
        hand_over(*arguments, folder=Path.cwd())
    else:
        print(__doc__, flush=True)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
    except OSError as error:  # such as a full disk
        sys.exit(f"run.py could not finish: {error}")
