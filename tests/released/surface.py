"""The names that programs and files rely on. Running this module adds any new ones to the record."""

import inspect
from pathlib import Path

import typer.main

import reviewer
from reviewer.cli import build_app
from reviewer.engine.rules.checks import CHECKS
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.fields.catalogue import input_fields

RECORD = Path(__file__).with_name("surface.txt")


def _python():
    for name in reviewer.__all__:
        thing = getattr(reviewer, name)
        arguments = inspect.signature(thing).parameters.values() if inspect.isfunction(thing) else ()
        positional = [each.name for each in arguments if each.kind is not each.KEYWORD_ONLY]
        yield (
            f"python {name}",
            [*(f"{n}:{each}" for n, each in enumerate(positional)), *(each.name for each in arguments)],
        )


def _json():
    for model in (reviewer.Review, reviewer.Advice, reviewer.Scan, reviewer.RuleInfo):
        schema = model.model_json_schema(mode="serialization")
        for name, record in {model.__name__: schema, **schema.get("$defs", {})}.items():
            yield f"json {name}", record.get("properties", ())


def surface(internals=True):
    """Each name, with the words under it. New internals stay out of the record, so that they can change."""
    commands = typer.main.get_command(build_app()).commands
    entries = [
        *_python(),
        *_json(),
        *(
            (f"command {name}", [o for p in each.params for o in (*p.opts, *p.secondary_opts) if o[0] == "-"])
            for name, each in commands.items()
        ),
        *((f"field {name}", each.choices) for name, each in input_fields().items()),
        *(
            (f"fact {name}", [*each.values, *["reported"] * (each.report is True)])
            for name, each in vocabulary().items()
            if internals or each.for_offices
        ),
        *((f"check {name}", ()) for name in CHECKS if internals),
        *((f"rule {each.id}", ()) for each in reviewer.list_rules() if internals or each.kind == "finding"),
    ]
    return {name: set(map(str, words)) for name, words in entries}


def recorded():
    """A name has a further line for each release that added to it."""
    record = {}
    for kind, name, *words in map(str.split, RECORD.read_text(encoding="utf-8").splitlines()):
        record.setdefault(f"{kind} {name}", set()).update(words)
    return record


if __name__ == "__main__":
    before = recorded()
    with RECORD.open("a", encoding="utf-8", newline="\n") as file:
        for name, words in sorted(surface(internals=False).items()):
            new = words - before.get(name, set())
            if new or name not in before:
                file.write(" ".join([name, *sorted(new)]) + "\n")
