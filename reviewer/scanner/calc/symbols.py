"""What each value was worked from. A formula paired with its numbers names values given nowhere else."""

import re
from collections.abc import Callable, Iterator, Sequence

from reviewer.scanner.calc.entry import Entry, plain_symbol
from reviewer.scanner.calc.expression import Token, is_symbol, tokens_of, unit_as_number
from reviewer.scanner.calc.quantities import Quantity, close
from reviewer.scanner.calc.sections import Section

_WELD_CONSTANT = re.compile(r"(?<![\d.])(?:1\.392|0?\.928|0?\.7071?|22\.27|14\.85)(?!\d)|F_?\.?(?i:EXX)")
_MOST_KEPT = 40  # definitions of one symbol: an older one is out of any reader's mind
# Where letters that no definition explains are likely to part: Fy tw, or 2ltp.
_LIKELY_SYMBOL = re.compile(r"φ|[A-Z](?:EXX|exx|[a-z\d,'_.]*?(?=[A-Zα-ω]|$))|l(?=t)|[^A-Z][a-z\d,'_.]*")


class Ledger:
    """The symbols that have been given a value so far."""

    def __init__(self) -> None:
        self._given: dict[str, list[tuple[Entry, Section]]] = {}
        self._printed: dict[float, tuple[Entry, Section]] = {}

    def add(self, entry: Entry, section: Section) -> None:
        if entry.quantity and entry.form not in ("prose", "compared"):
            self._printed[abs(entry.quantity.number)] = entry, section
            for name in (entry.symbol,) if entry.symbol else (name for name in entry.names if len(name) < 7):
                given = self._given.setdefault(name, [])
                given.append((entry, section))
                del given[1:-_MOST_KEPT]

    def definition(self, name: str, user: Entry, section: Section) -> Entry | None:
        """The last one in the same connection, or else in the general notes, or else anywhere."""
        given = [
            (entry, home)
            for entry, home in self._given.get(name, ())
            if entry.method in (None, user.method)
            and (not user.case or entry.case in (None, user.case))
            and entry.key in (None, user.key)
        ]
        for connection in (section.connection(), None):
            for entry, home in reversed(given):
                if home.connection() is connection:
                    return entry
        return given[-1][0] if given else None

    def is_plain(self, name: str, user: Entry, section: Section) -> bool:
        """Whether a symbol has one value in a connection, or else one in the whole package."""
        top = section.connection()
        given = [(entry, home) for entry, home in self._given.get(name, []) if entry.key in (None, user.key)]
        within = [entry for entry, home in given if home.connection() is top]
        values = {
            entry.quantity.value
            for entry in within or [entry for entry, home in given if not home.connection()]
            if entry.quantity
        }
        return len(values) == 1

    def last_printed(self, number: float, section: Section) -> Entry | None:
        entry, home = self._printed.get(abs(number), (None, section))
        return entry if entry and not entry.key and home.connection() is section.connection() else None


def symbols_in(tokens: Sequence[Token], known: Callable[[str], object]) -> Iterator[Token]:
    """The tokens, with symbols that were printed with nothing between them taken apart."""
    for token in tokens:
        if not isinstance(token, str) or not is_symbol(token):
            yield token
        elif known(name := plain_symbol(token)):
            yield name
        elif unit := unit_as_number(token):
            yield unit
        else:
            yield from _known_parts(name, known) or _LIKELY_SYMBOL.findall(name)


def _known_parts(name: str, known: Callable[[str], object]) -> list[str] | None:
    if not name:
        return []
    for end in range(len(name) if len(name) < 12 else 0, 0, -1):
        if known(name[:end]) and (rest := _known_parts(name[end:], known)) is not None:
            return [name[:end], *rest]
    return None


def bind_symbols(root: Section) -> None:
    ledger = Ledger()
    for section in root.walk():
        for entry in section.entries:
            _bind(entry, section, ledger)
            ledger.add(entry, section)


def _bind(entry: Entry, section: Section, ledger: Ledger) -> None:
    def definition(name: str) -> Entry | None:
        return ledger.definition(name, entry, section)

    # A spreadsheet's formula is a remark beside its result.
    texts = entry.steps or (
        (entry.remark,)
        if re.search(r"[/*×^+]| x |^\d\S* [A-Za-z]", entry.remark) and entry.form == "stated"
        else ()
    )
    formula: list[Token] = []
    for step in (list(symbols_in(tokens_of(text), definition)) for text in texts):
        names = [token for token in step if isinstance(token, str) and is_symbol(token)]
        numbers = [token for token in step if isinstance(token, Quantity)]
        if names and not formula:
            formula = step
            entry.uses = {name: definition(name) for name in names}
            entry.sure_of_symbols = all(ledger.is_plain(name, entry, section) for name in names)
        if len(numbers) > max(len(names), 1) or (numbers and not names and formula):
            for name, number in _paired(formula if formula is not step else [], numbers):
                entry.operands.append(
                    Entry(
                        entry.spot,
                        "operand",
                        number,
                        symbol=name,
                        caption=entry.caption,
                        method=entry.method,
                        case=entry.case,
                    )
                )
            if step is not formula:
                break
    if formula and not entry.steps and all(entry.uses.values()):
        entry.steps = texts
    for operand in entry.operands:
        given = entry.uses.get(operand.symbol)
        if (
            given
            and given.quantity
            and operand.quantity
            and close(
                *(
                    abs(quantity.value if operand.quantity.kind else quantity.number)
                    for quantity in (given.quantity, operand.quantity)
                )
            )
        ):
            operand.sources = [given]
            operand.quantity = (
                operand.quantity
                if operand.quantity.kind
                else operand.quantity._replace(measure=given.quantity.measure)
            )
    # A symbol whose number is printed, and differs, is not the one that was given elsewhere.
    unlike = {operand.symbol for operand in entry.operands if not operand.sources}
    used = (source for name, source in entry.uses.items() if name not in unlike)
    printed = (
        ledger.last_printed(operand.quantity.number, section)
        for operand in entry.operands
        if operand.quantity and _is_telling(operand.quantity)
    )
    entry.sources = [source for source in (*used, *printed) if source]
    entry.from_weld = bool(_WELD_CONSTANT.search(entry.formula)) or any(
        source.from_weld for source in entry.sources
    )


def _is_telling(number: Quantity) -> bool:
    """Not a 2 or a 4, which could have come from anywhere."""
    return number.kind is not None or abs(number.number) > 6 or number.number % 0.25 != 0


def _paired(formula: Sequence[Token], numbers: Sequence[Quantity]) -> list[tuple[str, Quantity]]:
    """Each number with its symbol, where they match one for one once the constants are set aside."""
    left = list(numbers)
    atoms = [token for token in formula if isinstance(token, Quantity) or is_symbol(token)]
    if len(atoms) == len(left) and all(
        isinstance(atom, str) or close(atom.number, number.number)
        for atom, number in zip(atoms, left, strict=True)
    ):
        return [(atom, number) for atom, number in zip(atoms, left, strict=True) if isinstance(atom, str)]
    for constant in (atom for atom in atoms if isinstance(atom, Quantity)):
        same = [number for number in left if close(number.number, constant.number)]
        if same:
            left.remove(min(same, key=lambda number: number.kind is not None))
    names = [atom for atom in atoms if isinstance(atom, str)]
    return list(zip(names if len(names) == len(left) else [""] * len(left), left, strict=True))


def ancestry(results: Sequence[Entry]) -> dict[Entry, int]:
    """All that went into these, each with its number of steps away."""
    found: dict[Entry, int] = dict.fromkeys(results, 0)
    queue = list(results)
    for entry in queue:
        for source in (*entry.operands, *entry.sources):
            if source not in found:
                found[source] = found[entry] + 1
                queue.append(source)
    return found
