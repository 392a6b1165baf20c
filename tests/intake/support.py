"""Small input files, made in memory."""

import csv
import io
import zipfile
from pathlib import Path

import openpyxl
import pytest

from reviewer import InputError
from reviewer.intake.loading import load_bytes

ROOT = Path(__file__).resolve().parents[2]
SAMPLES = sorted((ROOT / "tests" / "cases").glob("*.yaml"))
SCHEDULES = Path(__file__).parent / "schedules"


def csv_text(rows, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue()


def workbook(rows, change=None, **more_sheets):
    """A workbook as openpyxl saves it. `change` is given its first sheet."""
    book = openpyxl.Workbook()
    book.active.title = "Welds"
    for sheet, lines in [(book.active, rows), *((book.create_sheet(k), v) for k, v in more_sheets.items())]:
        for line in lines:
            sheet.append(line)
    if change:
        change(book.active)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def patched(content, old, new):
    """A workbook with a change to its XML, for what only Excel itself would write."""
    out, count = io.BytesIO(), 0
    with zipfile.ZipFile(io.BytesIO(content)) as source, zipfile.ZipFile(out, "w") as target:
        for name in source.namelist():
            part = source.read(name)
            count += part.count(old.encode())
            target.writestr(name, part.replace(old.encode(), new.encode()))
    assert count, f"{old} is not in the workbook"
    return out.getvalue()


def read(content, name=None, **options):
    """Text is CSV and bytes are a workbook, unless the name says otherwise."""
    name = name or ("job.csv" if isinstance(content, str) else "job.xlsx")
    return load_bytes(name, content.encode() if isinstance(content, str) else content, **options)


def one(content, name=None, **options):
    (connection,) = read(content, name, **options).connections
    return connection


def saved(name, **options):
    return read((SCHEDULES / name).read_bytes(), name, **options)


def forces(connection):
    return [(load.name, load.shear, load.axial, load.moment) for load in connection.loads]


def problems(content, name=None, **options):
    with pytest.raises(InputError) as raised:
        read(content, name, **options)
    return raised.value.problems


def refusal(content, name=None, **options):
    (problem,) = problems(content, name, **options)
    return str(problem)


def notices(job):
    return "\n".join(map(str, job.notices))


def sheet_xml(content, number=1):
    with zipfile.ZipFile(io.BytesIO(content)) as parts:
        return parts.read(f"xl/worksheets/sheet{number}.xml").decode()
