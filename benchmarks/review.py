"""Whole commands, timed from a cold start: `python -m benchmarks.review [ask] [json] [pdf] [baseline]`.

`large` and `limits` take minutes, and run only when named. Memory is the peak of the command's processes
together. Needs the benchmark extra.
"""

import compileall
import io
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

import psutil
import pypdfium2
import yaml

import reviewer
from benchmarks.jobs import mixed_job
from reviewer.api.write import MOST_CONNECTIONS

COMMAND = [sys.executable, "-m", "reviewer"]
BASELINE = "2408aa0"
_TIMED_REVIEW = """
import sys, time, reviewer
reviewer.review(sys.argv[1], working=False).to_json()
print(time.process_time())
"""


def seconds(arguments: list[str]) -> float:
    start = time.perf_counter()
    subprocess.run(arguments, check=True, stdout=subprocess.DEVNULL, stdin=subprocess.DEVNULL)
    return time.perf_counter() - start


def seconds_and_megabytes(arguments: list[str]) -> tuple[float, float]:
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(arguments, stdout=subprocess.DEVNULL)
    while process.poll() is None:
        try:
            peak = max(
                peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True)))
            )
        except psutil.NoSuchProcess:
            continue
        time.sleep(0.05)
    if process.returncode:
        raise SystemExit(f"{arguments} failed")
    return time.perf_counter() - start, peak / 2**20


def job_file(folder: Path, count: int) -> Path:
    path = folder / f"job-{count}.yaml"
    path.write_text(
        yaml.safe_dump(mixed_job(count), default_flow_style=None, sort_keys=False), encoding="utf-8"
    )
    return path


def ask(_: Path) -> None:
    ours = [
        *COMMAND,
        "ask",
        "--type",
        "hanger",
        "--axial",
        "200",
        "--length",
        "18",
        "--design-method",
        "LRFD",
    ]
    pairs = [(seconds(ours), seconds([sys.executable, "-c", "import ezweld"])) for _ in range(11)]
    asking, importing = (statistics.median(times) for times in zip(*pairs[1:], strict=True))
    print(
        f"ask: {asking:.2f} s; import ezweld: {importing:.2f} s; ratio {asking / importing:.2f} (target 0.50)"
    )


def json(folder: Path) -> None:
    for count in (1_000, 10_000):
        arguments = [*COMMAND, "review", str(job_file(folder, count)), "--format", "json"]
        taken, memory = seconds_and_megabytes(arguments)
        print(
            f"{count:,} connections to JSON: {taken:.1f} s, {memory:.0f} MB (target for 10,000: 20 s, 1 GB)"
        )


def baseline(folder: Path) -> None:
    """Process time of one review, by this code and by an earlier commit's, turn about."""
    root, earlier = Path(reviewer.__file__).parents[1], folder / "earlier"
    archive = subprocess.run(
        ["git", "archive", "--format=zip", BASELINE], cwd=root, check=True, capture_output=True
    )
    zipfile.ZipFile(io.BytesIO(archive.stdout)).extractall(earlier)
    compileall.compile_dir(earlier / "reviewer", quiet=1)
    arguments = [sys.executable, "-c", _TIMED_REVIEW, str(job_file(folder, 2_000))]
    pairs = [
        [float(subprocess.check_output(arguments, cwd=code)) for code in (root, earlier)] for _ in range(7)
    ]
    ours, theirs = (min(times) for times in zip(*pairs, strict=True))
    print(f"2,000 connections: {ours:.1f} s, or {ours / theirs:.2f} of the time at {BASELINE} (target 0.67)")


def pdf(folder: Path) -> None:
    memo = folder / "memo.pdf"
    taken, memory = seconds_and_megabytes([*COMMAND, "review", str(job_file(folder, 200)), "-o", str(memo)])
    pages = len(pypdfium2.PdfDocument(memo.read_bytes()))
    print(f"200 connections to PDF: {taken:.1f} s, {memory:.0f} MB, {pages} pages (target 15 s)")


def _memos(folder: Path, count: int, *options: str) -> None:
    job = job_file(folder, count)
    for memo in (folder / "memo.pdf", folder / "memo.docx"):
        taken, memory = seconds_and_megabytes([*COMMAND, "review", str(job), "-o", str(memo), *options])
        what = " ".join((memo.suffix, *options))
        size = memo.stat().st_size / 2**20
        print(f"{count:,} connections to {what}: {taken:.0f} s, {memory:.0f} MB of 2 GB; file {size:.0f} MB")


def large(folder: Path) -> None:
    _memos(folder, 1_000)


def limits(folder: Path) -> None:
    for depth, most in MOST_CONNECTIONS.items():
        _memos(folder, most, *([] if depth == "usual" else [f"--{depth}"]))


if __name__ == "__main__":
    compileall.compile_dir(Path(reviewer.__file__).parent, quiet=1)  # as pip does, and has for ezweld
    with tempfile.TemporaryDirectory() as scratch:
        for benchmark in (ask, json, pdf, baseline, large, limits):
            if benchmark.__name__ in (sys.argv[1:] or ("ask", "json", "pdf", "baseline")):
                benchmark(Path(scratch))
