"""One printed value, with all that the page says about it."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from reviewer.model.connection import DesignMethod
from reviewer.reference.shapes import Shape
from reviewer.scanner.calc.quantities import Quantity
from reviewer.scanner.flow import Spot
from reviewer.scanner.pattern_file import Cue, Form

_ORNAMENT = re.compile(r"[\s_.,{}·*]|(?<=[A-Za-z])-(?=[A-Za-z])")
_GREEK = {
    "phi": "φ",
    "omega": "Ω",
    "theta": "θ",
    "alpha": "α",
    "beta": "β",
    "gamma": "γ",
    "rho": "ρ",
    "mu": "μ",
}
_SPELT_GREEK = re.compile(rf"(?i)^(?:{'|'.join(list(_GREEK)[:-1])})|(?-i:^mu$)")


def plain_symbol(text: str) -> str:
    """t_min, t.min and t min are one symbol."""
    return _SPELT_GREEK.sub(lambda name: _GREEK[name[0].lower()], _ORNAMENT.sub("", text))


@dataclass(eq=False)
class Entry:
    spot: Spot
    form: Form
    quantity: Quantity | None = None
    shape: Shape | None = None
    paired: bool = False  # of a shape: two of them, back to back
    grade: str | None = None
    beside: Shape | None = None  # of a grade: the shape that it is printed with
    start: int = 0  # in its statement
    symbol: str = ""
    label: str = ""  # the words before it
    after: str = ""  # the words that follow it closely
    remark: str = ""  # what else its row says
    steps: tuple[str, ...] = ()  # its formula, and its formula with numbers
    concluded: bool = True  # a sign leads from its last step to its value
    caption: str = ""  # the heading that it stands under
    lead: str = ""  # the sentence that leads up to it
    key: str | None = None  # the mark of its row in a table
    case: str | None = None  # its load case
    method: DesignMethod | None = None
    cues: dict[str, list[Cue]] = field(default_factory=dict)  # those that hold, by quantity, once asked
    owners: dict[str, float] | None = None  # the parts that it may belong to, once asked
    uses: dict[str, "Entry | None"] = field(default_factory=dict)  # its formula's symbols, and their values
    sure_of_symbols: bool = False  # each has but one value in its connection
    should_be: float | None = None  # what its sum gives, where that differs
    from_weld: bool = False  # a weld's strength went into it
    operands: list["Entry"] = field(default_factory=list)
    sources: list["Entry"] = field(default_factory=list)  # where the values that it uses were given

    @cached_property
    def names(self) -> tuple[str, ...]:
        """What could be its symbol. A table's label may have one at either end."""
        names = [self.symbol, *(plain_symbol(step) for step in self.steps if len(step) < 12)]
        if self.form != "prose" and not self.symbol:
            for cell in re.sub(r"[\[(][^\])]{0,9}[\])]\W*$", "", self.label).strip(" :;=").split("  ")[-2:]:
                if words := re.findall(r"[^\s(),;:]+", cell):
                    names += map(plain_symbol, (words[0], words[-1], "".join(words[-2:]), "".join(words[:2])))
                    names += (
                        word for word in words[1:-1] if len(word) == 1 and word != "a" and len(words) < 5
                    )
            names += map(plain_symbol, re.findall(r"\((\w{1,5})\)", self.label))
        if self.spot.text.isupper():  # a line printer's TW is tw, and its VU is Vu
            names += [name.lower() if name.startswith("T") else name.capitalize() for name in names]
        return tuple(filter(None, dict.fromkeys(names)))

    @cached_property
    def words(self) -> str:
        return " | ".join(filter(None, (self.label, self.after, self.remark)))

    @cached_property
    def near(self) -> str:
        return " | ".join(
            filter(None, (self.caption, self.lead, self.words, self.spot.text[:300] * (self.form != "table")))
        )

    @cached_property
    def formula(self) -> str:
        return " = ".join(self.steps)
