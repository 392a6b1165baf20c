"""The reviewer's say as it was typed: checked, and tidied to one item for each comment."""

from collections.abc import Iterator, Sequence

from reviewer.common.messages import quoted
from reviewer.fields.catalogue import Group, connection_group
from reviewer.fields.flat import KeyPath
from reviewer.fields.values import NOT_STATED
from reviewer.intake.faults import Document, Fault
from reviewer.intake.records import MISSPELT, RecordReader, Stated
from reviewer.model.connection import Connection
from reviewer.model.keys import read_key, symbols_in
from reviewer.model.say import Say

_ON_A_KEY = ("close", "reword", "withdrawn")
_WORDS = {"close": "the reason for closing it", "reword": "the new wording", "add": "the comment itself"}
# What people type to tick a box or to leave it empty. Taken for a reason, "no" would close a failure.
_NO_WORDS = frozenset(
    ("y", "n", "x", "yes", "no", "true", "false", "ok", "none", "open", "close", "closed", "tbd", "tbc")
)
_WHERE = "the memo prints the key under the comment"


def _filled(item: Stated) -> Stated:
    """A dash is an empty cell, and so is "no" under Say withdrawn."""
    return {
        name: value
        for name, value in item.items()
        if value is not False and not (isinstance(value, str) and value.lower() in NOT_STATED)
    }


def _key_fault(typed: str) -> str | None:
    if read_key(typed):
        return None
    if symbols_in(typed):
        return f"{quoted(typed)} is mistyped, since no comment can have that key; compare it with the memo"
    if typed[0] in "Qq" and typed[1:].strip().isdecimal():
        return "a question cannot be closed or reworded; answer it in the input"
    return f"expected the comment's key, not {quoted(typed)}, which could come to mean another; {_WHERE}"


def _item_faults(item: Stated) -> Iterator[tuple[str, str]]:
    for name, wanted in _WORDS.items():
        if (words := item.get(name)) and (
            words.lower().strip(".!") in _NO_WORDS or not any(map(str.isalpha, words)) or read_key(words)
        ):
            yield name, f"expected {wanted}, in words for the memo, not {quoted(words)}; or leave it empty"
    if item.get("key") and (fault := _key_fault(item["key"])):
        yield "key", fault
    on_a_key = item.keys() & _ON_A_KEY
    if on_a_key and "key" not in item:
        yield "key", f"missing; say which comment is meant; {_WHERE}"
    if "withdrawn" in item and len(on_a_key) > 1:
        yield "withdrawn", "this withdraws a say and makes one; a new say replaces the old, so leave this out"
    if "calls_for" in item and "add" not in item:
        yield "calls_for", "this goes with a comment of your own, and there is none beside it"


def _pieces(item: Stated) -> Iterator[tuple[str, Stated]]:
    """What it says of a keyed comment, and its own comment, each under a name for that comment."""
    if said := {name: item[name] for name in _ON_A_KEY if name in item}:
        key = read_key(item["key"]) or ""
        yield key, {"key": key, **said}
    if "add" in item:
        yield f"own {item['add']}", {name: item[name] for name in ("add", "calls_for") if name in item}


def tidied(items: Sequence[Stated | None]) -> tuple[list[Stated], list[Fault]]:
    """A say that is repeated, as on each load case's row, counts once."""
    says: dict[str, Stated] = {}
    faults: list[Fault] = []
    for index, typed in enumerate(items):
        if typed is None or MISSPELT in typed or None in typed.values():  # it is a fault already
            continue
        item = _filled(typed)
        found = list(_item_faults(item))
        for comment, piece in () if found else _pieces(item):
            held = says.setdefault(comment, {})
            both = held | piece
            if any(held.get(name, value) != value for name, value in piece.items()) or (
                "withdrawn" in both and both.keys() & _WORDS
            ):
                found.append((next(iter(piece)), "this comment is given twice, with different things said"))
            held |= piece
        faults += (Fault(("comments", index, name), message) for name, message in found)
    return list(says.values()), faults


def checked(
    items: Sequence[Stated | None], document: Document, path: KeyPath, reader: RecordReader
) -> list[Stated]:
    """As `tidied`, for the connection at `path`, with what is wrong told to the reader."""
    says, faults = tidied(items)
    reader.faults += (Fault(path + fault.path, fault.message) for fault in faults)
    for index, item in enumerate(items):
        here = (*path, "comments", index)
        # The results workbook lists every key, for the reviewer to fill in only some.
        if item and _filled(item).keys() == {"key"} and not document.locate(here).cell:
            reader.notices.append(Fault(here, "nothing is said under this key, so its comment stands"))
    return says


def joined(connection: Connection, more: Sequence[Stated]) -> tuple[Connection, list[Fault]]:
    """With further says, unless they clash with its own."""
    says, faults = tidied([*(say.model_dump(exclude_none=True) for say in connection.comments), *more])
    comments = connection.comments if faults else tuple(Say(**say) for say in says)
    return connection.model_copy(update={"comments": comments}), faults


def read_says(written: object) -> tuple[list[Say], list[Fault]]:
    """A connection's `comments`, apart from the rest of it."""
    group, reader = connection_group().members["comments"], RecordReader()
    assert isinstance(group, Group)
    says, faults = tidied(reader.items(group, written, ("comments",)))
    return [Say(**say) for say in says], reader.faults + faults
