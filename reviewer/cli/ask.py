"""weld-reviewer ask"""

import sys
from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

import reviewer
from reviewer.api.citing import cite, grounds_text
from reviewer.cli.console import print_json, say, warn
from reviewer.cli.options import Format, FormatOption, RulesOption
from reviewer.common.english import in_series
from reviewer.common.problems import InputError

if TYPE_CHECKING:
    from reviewer.model.advice import Advice, Reply


class Topic(StrEnum):
    all = "all"
    factor = "factor"
    base_metal = "base-metal"
    capacity = "capacity"


_DECISIONS = {
    Topic.factor: ["ductility"],
    Topic.base_metal: ["base_metal_element", "base_metal_support"],
    Topic.capacity: ["capacity_weld"],
}
# Each option that states a fact, and the input field that it stands for.
_FIELDS = {
    "kind_of_joint": "type",
    "design_method": "design_method",
    "units": "units",
    "load_pattern": "facts.load_pattern",
    "shear": "loads.shear",
    "axial": "loads.axial",
    "moment": "loads.moment",
    "eccentricity": "loads.eccentricity",
    "brace": "loads.brace",
    "shear_2": "loads.shear_2",
    "moment_2": "loads.moment_2",
    "torsion": "loads.torsion",
    "shape": "element.shape",
    "length": "weld.length",
    "size": "weld.size",
    "sides": "weld.sides",
    "thickness": "element.thickness",
    "grade": "element.grade",
    "whitmore_engages": "facts.whitmore_engages_interface",
    "distortion": "facts.distortion",
    "flat_bar": "facts.flat_bar",
    "capacity_weld": "facts.capacity_weld",
    "seismic": "facts.seismic",
}


def _fact(about: str, *names: str) -> Any:
    return typer.Option(*names, help=about, rich_help_panel="What you know", show_default=False)


def _settings(pairs: list[str]) -> dict[str, object]:
    for pair in pairs:
        if "=" not in pair:
            raise InputError.of(f"expected FIELD=VALUE, such as weld.kind=cjp, not {pair}", field="--set")
    return {name.strip(): value for name, _, value in (pair.partition("=") for pair in pairs)}


def _print_reply(reply: "Reply") -> None:
    print(f"\n{reply.question}")
    if reply.because and reply.authority:
        say(f"{reply.answer}. {reply.because}", indent=2)
        say(grounds_text(reply.authority, reply.sources), indent=2)
    for position, question in enumerate(reply.depends_on):
        say(f"{'It depends on this' if position == 0 else 'And on this'}: {question.question}", indent=2)
        for branch in reply.branches if position == 0 else ():
            reason = f" {branch.because} ({cite(branch.sources) or 'inference'})" if branch.because else ""
            say(f"{branch.condition}: {branch.answer}.{reason}", indent=4, hang=2)


def _print_advice(advice: "Advice", decisions: list[str]) -> None:
    for reply in advice.answers:
        if reply.fact in decisions:
            _print_reply(reply)
    sections = {
        "Weld size": [size.text for size in advice.sizes],
        "Comments": [f"{finding.title}. {finding.message}" for finding in advice.findings],
        "Assumed": [in_series(assumption.text for assumption in advice.assumptions)]
        if advice.assumptions
        else [],
    }
    for heading, paragraphs in sections.items():
        if any(paragraphs):
            print(f"\n{heading}")
            for paragraph in paragraphs:
                say(paragraph, indent=2)


def _print_briefly(advice: "Advice", about: Topic) -> None:
    if about in (Topic.base_metal, Topic.capacity):
        for reply in advice.answers:
            if reply.fact in _DECISIONS[about]:
                _print_reply(reply)
        return
    brief = advice.brief.model_copy(update={"others": ()}) if about is Topic.factor else advice.brief
    for line in brief.lines():
        say(line, hang=2)
    print("More: --full")


def _save(advice: "Advice", path: Path) -> None:
    from reviewer.api.inputs import save_job

    connection = advice.connection
    if connection.type is None:
        raise InputError.of("an input file needs the connection's type; give --type", file=path)
    save_job(reviewer.Job(connections=(connection,), units=connection.units), path)
    warn(f"Wrote {path}")


def command(
    context: typer.Context,
    kind_of_joint: Annotated[str | None, _fact("Such as corner_gusset, hanger or bracket.", "--type")] = None,
    load_pattern: Annotated[str | None, _fact("Such as shear, axial, shear_axial or shear_bending.")] = None,
    shear: Annotated[str | None, _fact("Along the weld.")] = None,
    axial: Annotated[str | None, _fact("Across the weld, tension positive.")] = None,
    moment: Annotated[str | None, _fact("In kip-in., or with its unit.")] = None,
    eccentricity: Annotated[str | None, _fact("Of the shear.")] = None,
    brace: Annotated[
        str | None, _fact("Its force, on a gusset; with --set frame.angle=45 and so on.")
    ] = None,
    shear_2: Annotated[str | None, _fact("Sideways, on a member end.")] = None,
    moment_2: Annotated[str | None, _fact("Sideways, on a member end.")] = None,
    torsion: Annotated[str | None, _fact("On a member end.")] = None,
    shape: Annotated[str | None, _fact("Of the member, such as HSS6x6x3/8.")] = None,
    length: Annotated[str | None, _fact("Of the weld.")] = None,
    size: Annotated[str | None, _fact("Of the weld, if one is already chosen.")] = None,
    sides: Annotated[str | None, _fact("Welded faces: 1 or 2.")] = None,
    thickness: Annotated[str | None, _fact("Of the plate.")] = None,
    grade: Annotated[str | None, _fact("Of the plate.")] = None,
    design_method: Annotated[str | None, _fact("LRFD or ASD.")] = None,
    units: Annotated[str | None, _fact("US or SI, for bare numbers.")] = None,
    whitmore_engages: Annotated[bool | None, _fact("The Whitmore spread covers the whole weld.")] = None,
    distortion: Annotated[bool | None, _fact("Frame action or curvature distorts the interface.")] = None,
    flat_bar: Annotated[bool | None, _fact("The plate is about as wide as the member.")] = None,
    capacity_weld: Annotated[bool | None, _fact("The weld is meant to develop the plate.")] = None,
    seismic: Annotated[str | None, _fact("none, scbf_out_of_plane or moment_frame.")] = None,
    settings: Annotated[
        list[str] | None, _fact("Any other input field, as in weld.kind=cjp.", "--set")
    ] = None,
    about: Annotated[Topic, typer.Option(help="Which of the three questions to ask about.")] = Topic.all,
    full: Annotated[
        bool, typer.Option("--full", help="Every reason, source, comment and assumption.")
    ] = False,
    no_input: Annotated[bool, typer.Option("--no-input", help="Ask nothing, even on a terminal.")] = False,
    save: Annotated[Path | None, typer.Option(help="Write what is known as an input file.")] = None,
    print_as: FormatOption = Format.text,
    rules: RulesOption = None,
) -> None:
    """Should I apply 1.25 here? Which base metal check applies? Must the weld develop the plate?"""
    from reviewer.fields.flat import from_flat

    known = {
        field: context.params[name] for name, field in _FIELDS.items() if context.params[name] is not None
    }
    known |= _settings(settings or [])
    if save and save.suffix.lower() not in (".yaml", ".yml", ".json", ".xlsx"):
        raise InputError.of("expected a name that ends in .yaml, .json or .xlsx", file=save)
    if save and save.exists():
        raise InputError.of(
            "this file exists, and may hold other connections; choose another name", file=save
        )
    decisions = _DECISIONS.get(about) or [name for names in _DECISIONS.values() for name in names]
    # On Windows the NUL device calls itself a terminal, so the prompts' stream must be one too.
    if not no_input and sys.stdin and sys.stdin.isatty() and sys.stderr.isatty():
        from reviewer.cli.interview import interview

        known = interview(known, decisions, rules)
    advice = reviewer.ask(from_flat(known), rules=rules)
    try:
        if print_as is Format.json:
            print_json(advice.to_json())
        elif full:
            _print_advice(advice, decisions)
        else:
            _print_briefly(advice, about)
    finally:  # even into a closed pipe
        if save:
            _save(advice, save)
