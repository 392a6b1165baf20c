"""Reviewing a job. Private: programs import `review` from `reviewer`."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path

from reviewer import __version__
from reviewer.api.packages import gather_job
from reviewer.api.resubmittal import compare, read_review
from reviewer.common.collector import collector_paused
from reviewer.common.problems import InputError, Problem
from reviewer.engine.inference.rulebase import load_rules
from reviewer.engine.results.confirming import with_confirmed_verdicts
from reviewer.engine.results.lapses import lapse_notices
from reviewer.engine.results.office import office_notices, review_connections
from reviewer.engine.results.say import has_say, heard
from reviewer.engine.results.working import working_of
from reviewer.engine.rules.vocabulary import vocabulary
from reviewer.intake.loading import parse
from reviewer.model.connection import Connection
from reviewer.model.job import Job
from reviewer.model.review import ConnectionReview, Review
from reviewer.reference.connection_types import connection_types

Source = Job | str | Path | Mapping[str, object]
_Batch = Sequence[tuple[Connection, ConnectionReview | None]]  # each with its earlier say
_Work = Callable[[_Batch], list[ConnectionReview]]

# Enough to solve the load cases together, and few enough that their facts need little memory.
_CONNECTIONS_AT_ONCE = 200
_WORTH_A_PROCESS = 500


def as_job(source: Source) -> Job:
    if not isinstance(source, Job):
        return parse(source) if isinstance(source, Mapping) else gather_job([source])
    if unknown := [joint for joint in source.connections if joint.type not in (None, *connection_types())]:
        raise InputError(
            Problem(message=f"there is no type called {joint.type}", connection=joint.id, field="type")
            for joint in unknown
        )
    return source


@collector_paused()
def _review_batch(
    batch: _Batch, rules: str | Path | None, matcher: str | None, working: bool
) -> list[ConnectionReview]:
    rule_base, reviews = load_rules(rules, matcher), []
    results = review_connections(rule_base, [connection for connection, _ in batch])
    for result, (_, earlier) in zip(with_confirmed_verdicts(rule_base, results), batch, strict=True):
        summary = heard(result, earlier)
        reviews.append(
            summary.model_copy(update={"working": working_of(result.evaluation)}) if working else summary
        )
    return reviews


def _in_batches(work: _Work, connections: _Batch, processes: int) -> Iterator[list[ConnectionReview]]:
    starts = range(0, len(connections), _CONNECTIONS_AT_ONCE)
    batches = [connections[start : start + _CONNECTIONS_AT_ONCE] for start in starts]
    processes = min(processes, len(connections) // _WORTH_A_PROCESS)
    if processes < 2:
        yield from map(work, batches)
        return
    from reviewer.common.workers import in_processes

    yield from in_processes(work, batches, processes)


@collector_paused()
def review(
    source: Source,
    *,
    rules: str | Path | None = None,
    since: Review | str | Path | None = None,
    matcher: str | None = None,
    working: bool = True,
    processes: int = 1,
    progress: Callable[[int, int], None] | None = None,
) -> Review:
    """Review every connection of a job, an input file, a calc package, or an input file's content.

    `rules` is a folder of an office's own rules. `since` is the review of an earlier submittal, or its JSON
    file, from which the reviewer's say is carried.

    `matcher` is "durable" or "builtin". With `working=False` the review is quicker and smaller, and is
    enough for JSON but not for a memo. A large job is shared among up to `processes`; a script that asks for
    more than one needs the usual `if __name__ == "__main__"` guard. `progress` is called with the number of
    connections done and their total. Raises InputError for bad input or a bad rule.
    """
    job, rule_base = as_job(source), load_rules(rules, matcher)
    earlier = read_review(Path(since)) if isinstance(since, str | Path) else since
    reviews: list[ConnectionReview] = []
    said_before = {
        connection.id.casefold(): connection.model_copy(update={"working": None})
        for connection in (earlier.connections if earlier else ())
        if has_say(connection)
    }
    work = partial(_review_batch, rules=rules, matcher=matcher, working=working)
    paired = [(connection, said_before.get(connection.id.casefold())) for connection in job.connections]
    for batch in _in_batches(work, paired, processes):
        reviews += batch
        if progress:
            progress(len(reviews), len(job.connections))
    result = Review(
        connections=tuple(reviews),
        project=job.project,
        units=job.units,
        tool_version=__version__,
        rule_base=rule_base.checksum,
        office_rules=tuple(path.name for path in rule_base.office_paths),
        inputs=job.inputs,
        notices=(*job.notices, *office_notices(rule_base), *lapse_notices(reviews)),
        rejected=job.rejected,
    )
    if earlier is None:
        return result
    path = Path(since) if isinstance(since, str | Path) else None
    return result.model_copy(update={"since": compare(earlier, result, job, rule_base, path)})


def decisions_in_words(connection: ConnectionReview) -> list[str]:
    facts = ((vocabulary()[name], value) for name, value in connection.decisions.items())
    return [f"{fact.label}: {fact.values.get(value, 'not yet known')}." for fact, value in facts]
