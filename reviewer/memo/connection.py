"""The memo's section on one connection."""

from collections.abc import Iterator, Sequence

from reviewer.common.english import in_series, listed, lower_first, sentence, upper_first
from reviewer.memo.blocks import (
    Block,
    Bullets,
    Calculation,
    Column,
    Figures,
    Heading,
    Paragraph,
    Span,
    Table,
    Text,
    paragraph,
    quiet,
    row,
    strong,
    text,
)
from reviewer.memo.comment_text import grounds
from reviewer.memo.description import description
from reviewer.memo.drawings import Drawing, drawings_of
from reviewer.memo.notation import equation
from reviewer.model.labels import each_answer, load_case
from reviewer.model.review import ConnectionReview, Finding
from reviewer.model.units import UnitSystem
from reviewer.model.working import Answer, Reason, WorkedCheck, Working
from reviewer.reference.publications import cite, grounds_text

_IN_SI = (
    "Numbers are put in as newtons and millimeters, and the Manual's constants are converted to match: "
    "3.09 in Eq. 9-2 becomes 340.9 MPa, and 6.19 in Eq. 9-3 becomes 682.9 MPa."
)
_WIDEST_PAIRED = 240  # points


def _cited(source: Reason | WorkedCheck) -> Span:
    return quiet(f"({grounds_text(source.authority, source.sources)})")


def shown_as_set_aside(answer: Answer) -> tuple[Reason, ...]:
    """Where the publications disagree, or an office departs from them. Any other order is just a table's."""
    departs = answer.reason is not None and answer.reason.authority == "office"
    return answer.set_aside[:1] if departs or answer.fact == "ductility" else ()


def _answer(answer: Answer) -> Iterator[Block]:
    yield Paragraph(text(strong(answer.question)), "lead_in")
    reason = answer.reason
    if reason is None:
        waits = ["It depends on this:", *answer.needs] if answer.needs else []
        yield Paragraph(text(sentence(answer.wording), *waits), "indented")
        return
    in_case = f", in {load_case(answer.load_case)}" if answer.load_case else ""
    said: list[str | Span] = [sentence(answer.wording + in_case), reason.because]
    said += [support.because for support in answer.supporting if support.premises]
    if reason.assumed:
        said.append(sentence(f"It is assumed that {listed(map(lower_first, reason.assumed))}"))
    said.append(_cited(reason))
    for other in shown_as_set_aside(answer):
        source = f" ({cite(other.sources)})" if other.sources else ""
        said.append(f"This overrides a rule that also fits and would answer “{other.conclusion}”{source}.")
    yield Paragraph(text(*said), "indented")


def _figures(drawings: Sequence[Drawing]) -> Iterator[Figures]:
    narrow = [drawing for drawing in drawings if drawing.width <= _WIDEST_PAIRED]
    yield from (Figures(narrow[start : start + 2]) for start in range(0, len(narrow), 2))
    yield from (Figures([drawing]) for drawing in drawings if drawing.width > _WIDEST_PAIRED)


def _finding(finding: Finding, number: str, in_full: bool) -> Text:
    is_note = not number.isdecimal()
    label = f"Note {number}" if is_note else f"Comment {number}"
    if not in_full:
        return text(strong(f"{label}:"), sentence(finding.title))
    return text(
        strong(f"{label}:"),
        sentence(finding.title),
        f"In {load_case(finding.load_case)}:" if finding.load_case else None,
        finding.message,
        *((finding.because, grounds(finding), finding.request) if is_note else ()),
    )


def _outcome(check: WorkedCheck) -> str:
    if check.ratio is None:
        return ""
    if check.passes is None:
        return f"Ratio {check.ratio:.2f}" + ("" if check.role == "information" else ", for information")
    failed = "Not met" if check.role == "advisory" else "Fails"
    return f"Ratio {check.ratio:.2f}: {'Passes' if check.passes else failed}"


def _check(check: WorkedCheck, system: UnitSystem, usual_case: str | None) -> Iterator[Block]:
    yield Heading(3, check.title, aside=_outcome(check))
    in_case = (
        f"For {load_case(check.load_case)}." if check.load_case and check.load_case != usual_case else None
    )
    yield Paragraph(text(in_case, check.because, _cited(check)), "lead_in")
    yield Calculation([(step.label, equation(step, system)) for step in check.steps])


def _comparisons(working: Working) -> Iterator[Block]:
    if working.comparisons:
        yield Heading(2, "The calc beside this review")
        remarks = any(comparison.remark for comparison in working.comparisons)
        columns = [
            Column("Item", 24),
            Column("The calc", 23),
            Column("This review", 25),
            Column("Remark", 28),
        ]
        rows = [
            row(
                comparison.label,
                upper_first(comparison.calc),
                upper_first(comparison.ours),
                comparison.remark,
            )
            for comparison in working.comparisons
        ]
        yield Table(columns[: 3 + remarks], [row[: 3 + remarks] for row in rows])


def _methods(working: Working) -> Iterator[Block]:
    if len({method.ratio and round(method.ratio, 2) for method in working.methods}) > 1:
        yield Heading(3, "The weld by each method")
        said = (
            f"{method.label} {'not valid here' if method.ratio is None else format(method.ratio, '.2f')}"
            + (" (used for the verdict)" if method.chosen else "")
            for method in working.methods
        )
        yield paragraph(f"The ratios, with no ductility factor, are: {'; '.join(said)}.")


def _limits(connection: ConnectionReview) -> Iterator[Block]:
    yield Heading(2, "Limits of this review")
    if connection.assumptions:
        assumed = in_series(assumption.text for assumption in connection.assumptions)
        yield Paragraph(text(strong("Assumed, since the input does not say."), assumed), "lead_in")
    if connection.checked or connection.not_arising:
        checked = in_series(connection.checked) if connection.checked else "Nothing yet."
        idle = f"These do not arise here: {lower_first(in_series(connection.not_arising))}"
        yield Paragraph(
            text(strong("Checked."), checked, quiet(idle) if connection.not_arising else None), "lead_in"
        )
    yield paragraph(strong("Not checked."), in_series(connection.not_checked))


def _opening(connection: ConnectionReview, working: Working) -> Iterator[Block]:
    said = [working.connection.description and sentence(working.connection.description)]
    if connection.calc_reference:
        said.append(sentence(f"Calc reference: {connection.calc_reference}"))
    if governing := connection.governing:
        in_case = f", in {load_case(governing.load_case)}" if governing.load_case else ""
        so_far = " so far" if connection.questions else ""
        check = lower_first(governing.check) + in_case
        said.append(f"The largest ratio{so_far} is {governing.ratio:.2f}, for {check}.")
    if any(said):
        yield paragraph(*said)


def connection_blocks(
    connection: ConnectionReview,
    findings: Sequence[tuple[Finding, str, bool]],
    requests: Sequence[str],
    full: bool = True,
) -> Iterator[Block]:
    """Each of `findings` has its comment's number, and whether its figures are still to be given."""
    working = connection.working
    assert working is not None
    drawings = drawings_of(connection)
    yield from _opening(connection, working)
    items = [_finding(*finding) for finding in findings]
    if requests:
        items.append(text(strong("Open:"), f"see {listed(requests)} in the requests for information."))
    items += [
        text(question.question, each_answer(question))
        for question in connection.questions
        if question.outcomes
    ]
    if items:
        yield Bullets(items)
    yield from description(working)
    yield from _figures([drawing for drawing in drawings if drawing.name != "reasoning"])
    yield Heading(2, "Which checks apply")
    for answer in working.answers:
        yield from _answer(answer)
        if full and answer.fact == "ductility":
            yield from _figures([drawing for drawing in drawings if drawing.name == "reasoning"])
    yield from _comparisons(working)
    if working.checks:
        yield Heading(2, "Checks")
        if connection.load_case:
            usual = f"Each is for {load_case(connection.load_case)}, unless another is worse for it."
            yield Paragraph(text(usual), "lead_in")
        if working.connection.units == "SI":
            yield Paragraph(text(quiet(_IN_SI)), "lead_in")
    for check in working.checks:
        yield from _check(check, working.connection.units, connection.load_case)
    yield from _methods(working)
    yield from _limits(connection)
