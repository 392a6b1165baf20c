"""What is known at one point of a review."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import TYPE_CHECKING, Any

from reviewer.engine.inference.table import Outcome

if TYPE_CHECKING:
    from reviewer.engine.inference.stages import CheckStage, RemarkStage


class Level(IntEnum):
    """When a stage runs. It follows from what the stage reads."""

    JOINT = 0  # once, before the load cases
    LOAD = 1  # for each load case
    CONNECTION = 2  # once, on the load cases combined


@dataclass(eq=False, slots=True)
class State:
    values: dict[str, Any]
    outcomes: list[Outcome | None]  # by stage index; None where the stage has not run
    runs: Sequence[bool] = ()  # by stage index
    name: str | None = None  # of the load case, where there are several
    supposed: Mapping[str, Any] = field(default_factory=dict)  # held fixed, to answer "what if"
    needs: set[str] = field(default_factory=set)  # the inputs to ask for
    ran: list["CheckStage"] = field(default_factory=list)
    judged: list[tuple[float, "CheckStage", str]] = field(default_factory=list)  # each ratio, and its role
    remarks: list["RemarkStage"] = field(default_factory=list)

    def outcome_at(self, index: int) -> Outcome:
        outcome = self.outcomes[index]
        assert outcome is not None, "a stage was read before it ran"
        return outcome

    def branch(self, name: str | None, values: dict[str, Any]) -> "State":
        """A state that knows all that this one does, and has done nothing yet."""
        return State(self.values | values, self.outcomes.copy(), self.runs, name, self.supposed)
