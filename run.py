"""Set up this clone in .venv if need be, and do one job in it. It needs only Python 3.11 or later.

python run.py example    write the example memo
python run.py test       run the tests; further arguments go to pytest
python run.py lint       run ruff, mypy and import-linter
python run.py docs       write the generated pages and the sample memo again
python run.py serve      or any other weld-reviewer command, with its arguments
"""

import hashlib
import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
REVIEWER = ["-m", "reviewer"]
SUBMITTAL = "examples/submittal.yaml"


def python(*arguments: str, folder: Path = ROOT) -> None:
    if code := subprocess.run([PYTHON, *arguments], cwd=folder, check=False).returncode:
        sys.exit(code)


def install(extras: list[str]) -> None:
    import tomllib

    pip = ["-m", "pip", "install", "--quiet", "--disable-pip-version-check"]
    target = f".[{','.join(extras)}]" if extras else "."
    if subprocess.run([PYTHON, *pip, "-e", target], cwd=ROOT, check=False).returncode == 0:
        return
    print("Trying again without durable-rules, which needs a C compiler. The built-in matcher does its work.")
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    wanted = [
        *project["dependencies"],
        *(each for name in extras for each in project["optional-dependencies"][name]),
    ]
    python(*pip, *(each for each in wanted if not each.startswith("durable-rules")))
    python(*pip, "--no-deps", "-e", ".")


def set_up(*extras: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("weld-reviewer needs Python 3.11 or later.")
    wanted = (ROOT / "pyproject.toml").read_bytes() + repr((ROOT, extras)).encode()
    done = VENV / f"installed-{hashlib.sha256(wanted).hexdigest()[:12]}"
    if done.exists() and PYTHON.exists():
        return
    print("Setting up .venv; this takes a minute or two, once.", file=sys.stderr, flush=True)
    if not PYTHON.exists():
        subprocess.run([sys.executable, "-m", "venv", VENV], check=True)
    install(list(extras))
    done.touch()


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
        python(*REVIEWER, "review", SUBMITTAL, *outputs)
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
        set_up()
        python(*REVIEWER, *arguments, folder=Path.cwd())
    else:
        print(__doc__)


if __name__ == "__main__":
    try:
        main(sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
