"""What the verdict of a scanned joint will be, once a person has confirmed its readings."""

from reviewer.engine.inference.rulebase import RuleBase
from reviewer.engine.results.both_ways import Reviewed
from reviewer.engine.results.office import review_connections
from reviewer.model.review import CONFIRMING, IfAnswered


def with_confirmed_verdicts(rules: RuleBase, results: list[Reviewed]) -> list[Reviewed]:
    """It is given as the outcome of the question that asks for confirmation."""
    confirmed = {
        index: connection.model_copy(update={"scanned": scanned.model_copy(update={"confirmed": True})})
        for index, result in enumerate(results)
        if (scanned := (connection := result.evaluation.connection).scanned) and not scanned.confirmed
    }
    again = review_connections(rules, list(confirmed.values())) if confirmed else []
    for index, (_, then) in zip(confirmed, again, strict=True):
        evaluation, summary = results[index]
        outcome = IfAnswered(
            answer="they are confirmed as read", verdict=then.verdict, governing=then.governing
        )
        questions = tuple(
            question.model_copy(update={"outcomes": (outcome,)}) if question.fact == CONFIRMING else question
            for question in summary.questions
        )
        results[index] = Reviewed(evaluation, summary.model_copy(update={"questions": questions}))
    return results
