"""One file's bytes, by the reader for its format."""

from collections.abc import Mapping
from pathlib import PurePath
from typing import TYPE_CHECKING

from reviewer.common import limits
from reviewer.common.decoding import decode
from reviewer.common.messages import either
from reviewer.common.problems import InputError
from reviewer.intake.column_sources import Told
from reviewer.intake.faults import Document
from reviewer.intake.json_file import read_json
from reviewer.intake.paths import SUFFIXES
from reviewer.intake.yaml_file import read_yaml

if TYPE_CHECKING:
    from reviewer.intake.schedule.sheet import Sheet

_SAVE_AS_XLSX = "open it in Excel and save it as .xlsx, with no password"


def read_document(name: str, content: bytes, supplied: Mapping[str, str], told: Told) -> Document:
    """The schedule's readers are imported only for a schedule, so that a YAML file starts quickly."""
    if (sheets := read_sheets(name, content)) is not None:
        from reviewer.intake.schedule import read_schedule

        return read_schedule(name, sheets, supplied, told.column_map)
    text, notices = decode(name, content)
    document = read_json(name, text) if name.lower().endswith(".json") else read_yaml(name, text)
    document.notices[:0] = notices
    return document


def read_sheets(name: str, content: bytes) -> "list[Sheet] | None":
    """None for YAML and JSON."""
    suffix = PurePath(name).suffix.lower()
    if len(content) > limits.FILE_BYTES:
        limit = limits.FILE_BYTES // limits.MEGABYTE
        raise InputError.of(f"this file is over the limit of {limit} MB; split the job", file=name)
    if content.startswith(b"%PDF"):
        raise InputError.of("this is a PDF; `weld-reviewer scan` reads a calc package", file=name)
    if suffix in (".xls", ".xlsb", ".ods") or content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError.of(f"this kind of workbook is not read; {_SAVE_AS_XLSX}", file=name)
    if suffix not in (*SUFFIXES, ".txt"):
        raise InputError.of(f"expected a file whose name ends in {either(SUFFIXES)}", file=name)
    if suffix in (".xlsx", ".xlsm") or content.startswith(b"PK\x03\x04"):
        from reviewer.intake.schedule.workbook import read_workbook

        return read_workbook(name, content)
    if suffix in (".yaml", ".yml", ".json"):
        return None
    from reviewer.intake.schedule.delimited import read_delimited

    text, notices = decode(name, content)
    sheet = read_delimited(name, text)
    sheet.notices += notices
    return [sheet]
