"""The test packages as PDFs, each built once."""

from functools import cache
from pathlib import Path

import typst
import yaml

from reviewer.api.scan import scan_content
from tests.scanner.packages import drawn

HERE = Path(__file__).parent
EXAMPLE = HERE.parents[2] / "examples" / "calc-package.pdf"
LABELS = yaml.safe_load((HERE / "labels.yaml").read_text(encoding="utf-8"))


def typeset(source):
    return typst.compile(source.encode(), ignore_system_fonts=True)


@cache
def package(name):
    source = HERE / f"{name}.typ"
    return typeset(source.read_text(encoding="utf-8")) if source.exists() else getattr(drawn, name)()


@cache
def scanned(name):
    return scan_content(f"{name}.pdf", package(name))


def scan_text(text, **options):
    return scan_content("calc.txt", text.encode(), **options)


def kinds(scan):
    return [hit.kind for hit in scan.hits]


def kinds_by_page(scan):
    pages = {}
    for hit in scan.hits:
        pages.setdefault(hit.page, []).append(hit.kind)
    return pages


def confirmed(job):
    connections = tuple(
        each.model_copy(update={"scanned": each.scanned.model_copy(update={"confirmed": True})})
        for each in job.connections
    )
    return job.model_copy(update={"connections": connections})
