"""A review on the terminal."""

from collections import Counter

from rich.console import Console
from rich.padding import Padding
from rich.table import Table
from rich.text import Text

from reviewer.api.review import decisions_in_words
from reviewer.common.english import in_series
from reviewer.model.labels import STANDING_WORDS, each_answer, reviewer_says
from reviewer.model.review import VERDICTS, ConnectionReview, Finding, Review

_STYLES = {
    "revise": "bold red",
    "fails": "bold red",
    "unconservative": "red",
    "accepted": "red",
    "lapsed": "yellow",
    "incomplete": "yellow",
    "question": "yellow",
    "judgment": "yellow",
    "conservative": "cyan",
    "accept_with_comments": "cyan",
    "accept": "green",
}
_SHORT_ANSWERS = {"do_not_apply": "no", "apply": "yes"}
_MOST_IN_FULL = 50


def _styled(word: str) -> Text:
    return Text(word.replace("_", " "), style=_STYLES.get(word, "dim"))


def _overview(connections: list[ConnectionReview]) -> Table:
    table = Table("Connection", "Verdict", "1.25?", "Ratio", "Governed by", box=None, pad_edge=False)
    for column in table.columns:
        column.overflow = "fold"
    for connection in connections:
        factor, governing = connection.decisions["ductility"], connection.governing
        then = connection.once_confirmed
        case = f" (load case {governing.load_case})" if governing and governing.load_case else ""
        table.add_row(
            Text(connection.id),
            Text.assemble(
                _styled(connection.verdict),
                *(("; ", _styled(then), " once confirmed") if then else ()),
                ("; a failure is accepted by the reviewer" * connection.has_accepted_failure, "red"),
            ),
            _SHORT_ANSWERS.get(factor, factor),
            f"{governing.ratio:.2f}" if governing else "",
            Text(governing.check + case if governing else ""),
        )
    return table


def _finding(finding: Finding) -> Text:
    case = f" (load case {finding.load_case})" if finding.load_case else ""
    office = " Office rule." if finding.authority == "office" else ""
    say = reviewer_says(finding)
    return Text.assemble(
        (f"{finding.title}{case}. ", "bold"),
        finding.message,
        office,
        *(((f" {say[0]} ", "bold"), f"“{say[1]}”") if say else ()),
        (f" [{finding.rule}] key {finding.key}", "dim"),
    )


def _details(connection: ConnectionReview) -> Table:
    grid = Table.grid(padding=(0, 2))
    grid.add_column(min_width=14, no_wrap=True)
    grid.add_column(overflow="fold")
    grid.add_row(_styled("decided"), Text("\n".join(decisions_in_words(connection))))
    for finding in connection.findings:
        standing = "accepted" if finding.is_accepted_failure else "closed" if finding.closed else None
        grid.add_row(_styled(standing or finding.severity), _finding(finding))
    for lapse in connection.lapsed:
        grid.add_row(_styled("lapsed"), Text(lapse.notice))
    for question in connection.questions:
        asked = f"{question.question} {each_answer(question)}".strip()
        grid.add_row(_styled("question"), Text.assemble(asked, (f" [{question.fact}]", "dim")))
    if connection.assumptions:
        grid.add_row(
            _styled("assumed"),
            Text(in_series(assumption.text for assumption in connection.assumptions), style="dim"),
        )
    return grid


def print_summary(review: Review, *, details: bool) -> None:
    console = Console(highlight=False)
    connections = list(review.connections)
    shown = connections
    if len(connections) > _MOST_IN_FULL:
        shown = sorted(connections, key=lambda connection: VERDICTS.index(connection.verdict))[:_MOST_IN_FULL]
    for connection in shown if details else ():
        console.print(Text.assemble((connection.id, "bold"), ": ", _styled(connection.verdict)))
        console.print(Padding(_details(connection), (0, 0, 1, 2), expand=False))
    console.print(_overview(shown))
    if shown is not connections:
        console.print(
            f"These are the worst {len(shown)}. For all of them, add -o results.xlsx or -o memo.pdf."
        )
    for change in review.since.changes if review.since else ():
        said = f"{change.title} ({', '.join(change.connections)}). {change.reason or ''}"
        console.print(Text.assemble((f"{STANDING_WORDS[change.standing]}: ", "bold"), said.strip()))
    counts = Counter(connection.verdict for connection in connections)
    tally = ", ".join(
        f"{counts[verdict]} {verdict.replace('_', ' ')}" for verdict in VERDICTS if counts[verdict]
    )
    if accepted := sum(connection.has_accepted_failure for connection in connections):
        tally += f". On {accepted}, a failed check is accepted on the reviewer's judgment"
    console.print(
        f"\n{len(connections)} reviewed: {tally}. A verdict covers the welds and the metal beside them only."
    )
