"""The templates in reports/, and an office's own in their place."""

from collections.abc import Mapping
from functools import cache
from traceback import extract_tb
from typing import Any

import jinja2
from jinja2.sandbox import SandboxedEnvironment

from reviewer.common.decoding import decode
from reviewer.common.messages import either
from reviewer.common.problems import InputError, Problem
from reviewer.memo.letterhead import OfficePath
from reviewer.reference.files import REPORTS

# What an office may supply. The names, and the variables that each is given, are kept in later releases.
OFFICE_TEMPLATES = ("memo.html.j2", "memo.css", "memo.md.j2", "memo.typ.j2", "memo.docx")
_SETTINGS: dict[str, Any] = {
    "trim_blocks": True,
    "lstrip_blocks": True,
    "keep_trailing_newline": True,
    "undefined": jinja2.StrictUndefined,
    "autoescape": jinja2.select_autoescape(["html.j2", "xml.j2"], default_for_string=False),
}


def check_folder(folder: OfficePath) -> None:
    if not folder.is_dir():
        raise InputError.of("there is no such folder of templates", file=folder)
    if not any((folder / name).is_file() for name in OFFICE_TEMPLATES):
        raise InputError.of(f"this folder holds none of {either(OFFICE_TEMPLATES)}", file=folder)


def office_file(folder: OfficePath | None, name: str) -> OfficePath | None:
    return folder / name if folder and (folder / name).is_file() else None


def template_text(path: OfficePath) -> str:
    try:
        return decode(str(path), path.read_bytes())[0]
    except OSError as error:
        raise InputError.of(f"cannot be read: {error.strerror}", file=path) from None


@cache
def _ours() -> jinja2.Environment:
    return jinja2.Environment(loader=jinja2.FileSystemLoader(REPORTS), **_SETTINGS)


def render_blocks(name: str, **variables: object) -> str:
    """One of our own private templates."""
    return _ours().get_template(name).render(variables)


def render_page(name: str, folder: OfficePath | None, variables: Mapping[str, object]) -> str:
    """The page around the memo's body: the office's, which may extend "default/NAME", or else ours."""
    path = office_file(folder, name)
    if path is None:
        return _ours().get_template(name).render(variables)
    loaders = [
        jinja2.FunctionLoader(
            lambda wanted: (template_text(path), str(path), None) if wanted == name else None
        ),
        jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(REPORTS)}),
    ]
    try:
        environment = SandboxedEnvironment(loader=jinja2.ChoiceLoader(loaders), **_SETTINGS)
        template = environment.get_template(name)
        page = template.render(variables)
    except (jinja2.TemplateError, TypeError, ArithmeticError, RecursionError) as error:
        lines = [frame.lineno for frame in extract_tb(error.__traceback__) if frame.filename == str(path)]
        message = f"this template cannot be used: {error}"
        raise InputError([Problem(message=message, file=str(path), line=(lines or [None])[-1])]) from None
    ours = _ours().get_template(name).blocks
    if "default/" in template_text(path) and (unknown := sorted(template.blocks.keys() - ours.keys())):
        raise InputError.of(f"there is no block called {unknown[0]}; expected {either(ours)}", file=path)
    if str(variables["body"]) not in page:
        raise InputError.of("this template leaves out the memo; put {{ body }} in it", file=path)
    return page
