"""How an input field is declared, once, for the readers, the schema, the form, the manual and the rules."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Annotated, Any

from pydantic import Field

from reviewer.model.units import Unit

Coordinate = Annotated[float, Unit.LENGTH]
Length = Annotated[float, Unit.LENGTH, Field(gt=0)]
Distance = Annotated[float, Unit.LENGTH, Field(ge=0)]
Size = Annotated[float, Unit.SIZE, Field(gt=0)]
Stress = Annotated[float, Unit.STRESS, Field(gt=0)]
Force = Annotated[float, Unit.FORCE]
Moment = Annotated[float, Unit.MOMENT]
Factor = Annotated[float, Unit.NUMBER, Field(ge=1, le=2)]


@dataclass(frozen=True, eq=False)
class Declaration:
    """What is said of a field besides its type, title and description. In a part's, $part is that part."""

    question: str | None = None  # what to ask when a rule or a check needs it
    asks: str | None = None  # or the field whose question to ask instead
    optional: bool = False  # or that a missing value means "there is none"
    asked_first: bool = False  # among the fields of its group
    plausible: tuple[float, float] | None = None  # in kip and inch, where its kind of quantity's will not do
    fact: str | None = ""  # its name in rules, if not its own; None where no rule reads it
    label: str | None = None  # in a memo, if not its title
    symbol: str | None = None  # in a formula
    shown_as: Unit | None = None  # in a memo, if not as its own kind of quantity
    words: Mapping[Any, str] = field(default_factory=dict)  # for each choice
    describes_joint: bool = False  # it is listed in the memo's description of the joint
    is_demand: bool = False  # a change to it eases what is asked of a joint, and does not mend the joint
    office_may_choose: bool = False  # an office's rule may set it, even where the input states otherwise


def declare(title: str, description: str | None = None, *, default: Any = None, **declared: Any) -> Any:
    """A field of the model. A `default` of ... makes it required; the other keywords are a Declaration's."""
    info = Field(default=default, title=title, description=description)
    info.metadata.append(Declaration(**declared))
    return info
