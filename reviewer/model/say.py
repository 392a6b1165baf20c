"""The reviewer's say: a comment closed or reworded, or one of their own."""

from typing import Literal

from reviewer.common.record import Record
from reviewer.model.declaration import declare

CallsFor = Literal["revision", "reply", "nothing"]


class Say(Record):
    """What the reviewer says of one comment, or a comment of their own."""

    key: str | None = declare(
        "Comment key", "As the memo prints it under the comment, such as K7M-4QX-P9M.", fact=None
    )
    close: str | None = declare("Closed because", "The reason for closing that comment.", fact=None)
    reword: str | None = declare("Reworded as", "Your words in place of that comment's.", fact=None)
    add: str | None = declare("Own comment", "A comment of your own. It takes no key.", fact=None)
    calls_for: CallsFor | None = declare(
        "Own comment calls for", "A reply, unless stated. A revision makes the verdict Revise.", fact=None
    )
    withdrawn: bool | None = declare(
        "Say withdrawn", "Takes back what an earlier review carries under that key.", fact=None
    )


class Lapse(Record):
    """Something that the reviewer said, which no longer fits the connection."""

    key: str
    words: str  # the reason, the rewording or the comment
    now: str | None  # the key of the same comment today, if it is still raised
    notice: str
