"""Adding the reviewer's say to a connection, with the checks that an input file gets. Private."""

from reviewer.common.problems import InputError, Problem
from reviewer.intake.say import read_says
from reviewer.model.connection import Connection
from reviewer.model.keys import own_key
from reviewer.model.review import Review
from reviewer.model.say import Say


def _key_of(connection: Connection, say: Say) -> str:
    return say.key or own_key(connection.id, say.add or "")


def _with(connection: Connection, typed: dict[str, object], needed: str) -> Connection:
    """It replaces what was said under the same key, but for an own comment that it closes or rewords."""
    says, faults = read_says([typed])
    if faults:
        raise InputError(
            Problem(message=fault.message, field=f"comments.{fault.path[-1]}") for fault in faults
        )
    if not says:
        raise InputError.of("this is empty; write the words for the memo", field=f"comments.{needed}")
    (say,) = says
    key = _key_of(connection, say)
    kept = (old for old in connection.comments if _key_of(connection, old) != key or (old.add and say.key))
    return connection.model_copy(update={"comments": (*kept, say)})


def closed(connection: Connection, key: str, reason: str) -> Connection:
    return _with(connection, {"key": key, "close": reason}, "close")


def reworded(connection: Connection, key: str, words: str) -> Connection:
    return _with(connection, {"key": key, "reword": words}, "reword")


def with_own_comment(connection: Connection, words: str, calls_for: str = "reply") -> Connection:
    return _with(connection, {"add": words, "calls_for": calls_for if words.strip() else None}, "add")


def withdrawn(connection: Connection, key: str, since: Review | None = None) -> Connection:
    """Without what was said under this key, here or in the earlier review."""
    kept = tuple(say for say in connection.comments if _key_of(connection, say) != key)
    is_carried = since is not None and any(
        finding.key == key and (finding.is_own or finding.closed or finding.reworded)
        for earlier in since.connections
        for finding in earlier.findings
    )
    connection = connection.model_copy(update={"comments": kept})
    return _with(connection, {"key": key, "withdrawn": True}, "key") if is_carried else connection
