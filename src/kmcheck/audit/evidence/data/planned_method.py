"""Hold a table to the choices of method that a plan lists, where no flag can state them.

A plan lists them in the words of the report, such as "the Wald test of Cox's model".
"""

from collections.abc import Hashable

from kmcheck.audit.judge import CellVerdicts, queried
from kmcheck.audit.method import Question
from kmcheck.audit.search import Search


def unflagged_choices(search: Search) -> list[str]:
    """Word each answer that fits, of the choices that the report tells and that no flag states."""
    choices = []
    for question in _of_method(search):
        fitting = search.fitting(question)
        if len(question.answers) > 1 and not any(answer in question.as_flags for answer in fitting):
            choices += [question.answers[answer] for answer in fitting]
    return choices


def departures_from_plan(search: Search) -> CellVerdicts:
    """Query the first number of each choice that no answer of the plan fits."""
    queries: CellVerdicts = {}
    verdicts = search.verdicts
    for question in _of_method(search):
        first = next((claim for claim in search.asking(question) if verdicts[claim].agrees), None)
        if first is None or not first.stated.planned_method:
            continue
        fitting = search.fitting(question)
        if not any(
            _is_planned(answer, question, first.stated.planned_method) for answer in fitting
        ):
            reason = (
                f"it fits {question.answers[fitting[0]]}, which the plan's method does not list"
            )
            queries[first] = queried(reason, verdicts[first].exact)
    return queries


def _of_method(search: Search) -> list[Question[Hashable]]:
    return [question for question in search.told_questions() if question.is_of_method]


def _is_planned(answer: Hashable, question: Question[Hashable], planned: tuple[str, ...]) -> bool:
    """Where a plan lists no answer to a question, the usual one holds."""
    if answer in question.as_flags or question.answers[answer] in planned:
        return True
    return answer == question.usual and {*question.answers.values()}.isdisjoint(planned)
