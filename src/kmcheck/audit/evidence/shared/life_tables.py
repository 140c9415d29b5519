"""The numbers of a life table's row, from a row of the reference's."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART, from_survival
from kmcheck.audit.judge import ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.programs import program_named
from kmcheck.model.quantity_columns import column_of, quantities_of

CURVES = (q.INTERVAL_SURVIVAL, q.INTERVAL_FAILURE)
COLUMNS = {
    quantity.measure: column
    for column, quantity in quantities_of("life_table").items()
    if quantity.part == "estimate" and quantity.measure not in CURVES
}
MEASURES = {*COLUMNS, *CURVES}

CENSORING = Question(
    "censoring",
    {one: f"the censored leave at an interval's {one}" for one in ("middle", "end", "start")},
)


@cache
def _shown(program: str | None) -> Question[str]:
    is_at_end = program_named(program).printouts.life_table_survival_at_end
    ends = ["_end", ""] if is_at_end else ["", "_end"]
    words = {"": "at the start", "_end": "at the end"}
    answers = {end: f"survival {words[end]} of each interval" for end in ends}
    return Question("shown", answers, always_told=True)


def curve_of(claim: Claim, line: Mapping[str, Any], method: Method) -> tuple[Any, Any]:
    """Survival and its error, at the end of the interval that the table means."""
    end = method.ask(_shown(claim.stated.program))
    return line[f"survival{end}"], line[f"se{end}"]


def from_line(claim: Claim, line: Mapping[str, Any], method: Method) -> ExpectedValue | str:
    if claim.measure in CURVES:
        survival, error = curve_of(claim, line, method)
        greenwood = (error / float(survival)) ** 2 if survival else 0
        return from_survival(claim, method, ExpectedValue(survival), ExpectedValue(greenwood))
    column = column_of(claim.quantity)
    return ExpectedValue(line[column]) if column and column in line else NO_SUCH_PART
