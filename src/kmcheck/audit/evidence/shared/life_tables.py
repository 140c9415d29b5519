"""Find what each number of a life table's row should be, in a row of the reference's table."""

from functools import cache

from kmcheck.audit.evidence.shared.curve_estimates import NO_SUCH_PART, from_survival
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import ExpectedValue
from kmcheck.audit.method import Method, Question
from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.model.programs import program_named
from kmcheck.model.quantity_columns import column_of, quantities_of
from kmcheck.model.table import Number

CURVES = (q.INTERVAL_SURVIVAL, q.INTERVAL_FAILURE)
COLUMNS = {
    quantity.measure: column
    for column, quantity in quantities_of("life_table").items()
    if quantity.part == "estimate" and quantity.measure not in CURVES
}
MEASURES = {*COLUMNS, *CURVES}

CENSORING = Question(
    "censoring",
    {when: f"the censored leave at an interval's {when}" for when in ("middle", "end", "start")},
)


@cache
def _which_end(program: str | None) -> Question[str]:
    """Ask at which end of an interval survival is printed. The answer ends the column's name."""
    is_at_end = program_named(program).printouts.life_table_survival_at_end
    ends = ["_end", ""] if is_at_end else ["", "_end"]
    words = {"": "at the start", "_end": "at the end"}
    answers = {end: f"survival {words[end]} of each interval" for end in ends}
    return Question("shown", answers, always_told=True)


def survival_in(row: ReferenceRow, claim: Claim, method: Method) -> tuple[Number | None, float]:
    """Return survival and its error, at the end of the interval that the claim's table means."""
    end = method.ask(_which_end(claim.stated.program))
    return row.number(f"survival{end}"), row.real(f"se{end}") or 0


def from_line(claim: Claim, row: ReferenceRow, method: Method) -> ExpectedValue | str:
    """Return what a number should be by its row of the reference's table, or why nothing is."""
    if claim.measure in CURVES:
        survival, error = survival_in(row, claim, method)
        greenwood = (error / float(survival)) ** 2 if survival else 0
        return from_survival(claim, method, ExpectedValue(survival), ExpectedValue(greenwood))
    column = column_of(claim.quantity)
    return ExpectedValue(row.number(column)) if column and column in row else NO_SUCH_PART
