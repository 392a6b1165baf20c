"""Explaining one connection's review. Private: programs import `explain` from `reviewer`."""

import io
import json
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import networkx as nx

from reviewer.api.review import Source, as_job
from reviewer.common.messages import suggestion
from reviewer.common.problems import InputError
from reviewer.engine.explain.trace import Graph, fact_node, trace
from reviewer.engine.explain.what_if import Supposition, single_changes
from reviewer.engine.explain.why_not import account_for, expected_rules
from reviewer.engine.inference.chaining import Evaluation
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.answers import answer
from reviewer.engine.results.office import review_connections
from reviewer.engine.results.say import heard
from reviewer.engine.rules.describe import describe_action
from reviewer.engine.rules.unknown import is_known
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.model.labels import reviewer_says
from reviewer.model.review import ConnectionReview
from reviewer.reference.publications import grounds_text

_WIDTH = 100


@dataclass(frozen=True)
class Explanation:
    """`text` is for people, and its wording may change. `graph` is the trace, from inputs to findings."""

    text: str
    graph: Graph


def _wrapped(text: str, depth: int, bullet: str = "") -> str:
    indent = "  " * depth
    return textwrap.fill(
        text,
        _WIDTH,
        initial_indent=indent + bullet,
        subsequent_indent=indent + " " * len(bullet),
        break_on_hyphens=False,
    )


def _into(graph: Graph, node: str, *roles: str) -> list[str]:
    return [source for source in graph.predecessors(node) if graph.edges[source, node]["role"] in roles]


def _chain(graph: Graph, node: str, depth: int, shown: set[str]) -> Iterator[str]:
    """The facts behind a rule or an unknown, each with the rule that gave it and the facts behind that."""
    for source in _into(graph, node, "premise", "input"):
        fact = graph.nodes[source]
        if fact["how"] == "absent":
            continue
        giver = next(iter(_into(graph, source, "gives")), None)
        how = f"{fact['how']} by {graph.nodes[giver]['rule']}" if giver else fact["how"]
        repeated = source in shown and graph.in_degree(giver or source) > 0
        line = f"{fact['fact']}: {fact['value']}" + ("" if fact["how"] == "unknown" else f" ({how})")
        yield _wrapped(line + (", as above" if repeated else ""), depth, "- ")
        if source not in shown:
            shown.add(source)
            yield from _chain(graph, giver or source, depth + 1, shown)


def _changes(decision: str, suppositions: list[Supposition]) -> Iterator[str]:
    grouped: dict[tuple[str, str], list[str]] = {}
    for supposition in suppositions:
        if is_known(value := supposition.decision(decision)):
            key = (supposition.fact.label, vocabulary()[decision].values[value])
            grouped.setdefault(key, []).append(supposition.fact.values[supposition.value])
    for (label, wording), values in grouped.items():
        yield _wrapped(f"{label}: {', or '.join(values)} → {wording}", 2, "- ")


def _section(heading: str, lines: list[str]) -> list[str]:
    return [_wrapped(heading, 1), *lines] if lines else []


def _decision(
    evaluation: Evaluation, graph: Graph, name: str, changes: list[Supposition], shown: set[str]
) -> Iterator[str]:
    result, node = answer(evaluation, name), fact_node(evaluation, name, evaluation.whole)
    yield f"\n{result.question}\n  {result.wording}" + (
        f" (load case {result.load_case})" if result.load_case else ""
    )
    if reason := result.reason:
        grounds = grounds_text(reason.authority, reason.sources)
        yield _wrapped(f"{reason.because} [{reason.rule}; {grounds}]", 1)
        (node,) = _into(graph, node, "gives")
    yield from _section("Still to be told:", [_wrapped(need, 2, "- ") for need in result.needs])
    yield from _section("From these facts:", list(_chain(graph, node, 2, shown)))
    missed = [
        _wrapped(f"{rule.id} ({describe_action(rule)}): {why}", 2, "- ")
        for rule, why in expected_rules(evaluation, name)
    ]
    yield from _section("Rules that one might expect:", missed)
    yield from _section("Any one of these would change the answer:", list(_changes(name, changes)))


def _findings(summary: ConnectionReview, graph: Graph) -> Iterator[str]:
    for finding in summary.findings:
        yield f"\n{finding.title} ({finding.severity}) [{finding.rule}]"
        yield _wrapped(finding.message, 1)
        if said := reviewer_says(finding):
            yield _wrapped(" ".join(said), 1)
        nodes = [node for node in graph if graph.nodes[node].get("rule") == finding.rule]
        premises = dict.fromkeys(
            f"{source}: {graph.nodes[source]['value']}"
            for node in nodes
            for source in _into(graph, node, "premise")
            if graph.nodes[source]["how"] != "absent"
        )
        yield from _section("Raised because:", [_wrapped(premise, 2, "- ") for premise in premises])


def explain(
    source: Source, connection_id: str, *, rules: str | Path | None = None, why_not: str | None = None
) -> Explanation:
    """The chain from one connection's inputs to each decision and finding.

    With `why_not`, a rule's id, the text says only what became of that rule.
    """
    connections = {connection.id: connection for connection in as_job(source).connections}
    if connection_id not in connections:
        raise InputError.of(
            f"there is no connection called {connection_id}{suggestion(connection_id, connections)}"
        )
    (result,) = review_connections(load_rules(rules), [connections[connection_id]])
    evaluation, summary = result.evaluation, heard(result)
    graph = trace(evaluation)
    if why_not is not None:
        if not (accounts := list(account_for(evaluation, why_not))):
            known = [rule.id for rule in evaluation.rules.rules]
            raise InputError.of(f"there is no rule called {why_not}{suggestion(why_not, known)}")
        return Explanation("\n".join(_wrapped(account, 0) for account in accounts), graph)
    lines = [f"{connection_id}: {summary.verdict.replace('_', ' ')}"]
    shown: set[str] = set()
    for name, changes in single_changes(evaluation).items():
        lines += _decision(evaluation, graph, name, changes, shown)
    return Explanation("\n".join([*lines, *_findings(summary, graph)]), graph)


def _dot(graph: Graph) -> str:
    def quoted(text: str) -> str:
        return json.dumps(text, ensure_ascii=False)

    shapes = {"fact": "ellipse", "rule": "box", "finding": "note"}
    lines = ["digraph trace {", "  rankdir=LR;"]
    for node, data in graph.nodes(data=True):
        label = f"{node}\n{data['value']}" if data["kind"] == "fact" else node
        lines.append(f"  {quoted(node)} [shape={shapes[data['kind']]}, label={quoted(label)}];")
    for source, target, data in graph.edges(data=True):
        style = " [style=dashed, label=overridden]" if data["role"] == "overridden" else ""
        lines.append(f"  {quoted(source)} -> {quoted(target)}{style};")
    return "\n".join([*lines, "}", ""])


def graph_bytes(graph: Graph, path: Path) -> bytes:
    """The trace in the format that the file's name asks for."""
    match path.suffix.lower():
        case ".dot" | ".gv":
            return _dot(graph).encode()
        case ".json":
            return json.dumps(nx.node_link_data(graph, edges="edges"), indent=1).encode()
        case ".graphml":
            stream = io.BytesIO()
            nx.write_graphml(graph, stream)
            return stream.getvalue()
    raise InputError.of("expected a name that ends in .dot, .graphml or .json", file=path)
