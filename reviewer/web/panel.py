"""The form and the answer beside it, which Ask and an open connection share."""

from collections.abc import Iterable
from typing import Any

from flask import request

from reviewer.api.pictures import connection_fragment, drawings_of
from reviewer.web.form import connection_form, place_of
from reviewer.web.outcome import Outcome, Typed

_TABS = {"answer": "Answer", "working": "Working"}
_FIRST_DRAWINGS = ("whitmore", "group", "forces", "joint")


def panel(
    typed: Typed,
    outcome: Outcome,
    *,
    tabs: dict[str, str] | None = None,
    first: str = "answer",
    shown: Iterable[str] = (),
) -> dict[str, Any]:
    """The templates' values. `tabs` go before the usual ones. Only the open tab is worked out."""
    tabs = {**(tabs or {}), **_TABS}
    tab = request.values.get("view", "")
    tab = tab if tab in tabs else first
    review = outcome.review
    drawn = {drawing.name: drawing for drawing in drawings_of(review)} if review and tab == "answer" else {}
    return {
        "typed": typed,
        "outcome": outcome,
        "sections": connection_form(typed, outcome, shown),
        "place_of": place_of,
        "tabs": tabs,
        "tab": tab,
        "drawings": [drawn[name] for name in _FIRST_DRAWINGS if name in drawn],
        "working": connection_fragment(review) if review and tab == "working" else None,
    }
