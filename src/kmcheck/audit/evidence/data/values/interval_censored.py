"""Recompute survival from interval-censored data, as Turnbull's estimate.

That estimate falls somewhere within each of its support intervals, and the data do not say where.
So inside one there is no single right value.
"""

from bisect import bisect_right
from fractions import Fraction

from kmcheck.audit import policy
from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.shared.curve_estimates import part_of_survival
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue, judge, overlap, queried
from kmcheck.audit.method import Method
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import FAILURE, SURVIVAL


def turnbull_survival(claim: Claim, table: TableData, method: Method) -> Expectation:
    part, is_complement = part_of_survival(claim, method)
    if claim.measure not in (SURVIVAL, FAILURE) or part != "estimate" or claim.key.time is None:
        return "of interval-censored data only the curve is recomputed"
    if claim.printed.value is None:
        return "the program prints nothing here"
    steps = table.sample.result("turnbull", table.groups(claim.curve, method), method, {}).rows
    ends = _survival_around(steps, table.in_data_unit(claim.key.time, method))
    values = [1 - end if is_complement else end for end in ends]
    for value in values:
        if judge(claim, ExpectedValue(value), method).agrees:
            return ExpectedValue(value)
    low, high, slack = float(min(values)), float(max(values)), policy.TURNBULL_STOPPED_EARLY
    if overlap(claim.printed.span, (low, high)):
        return "the data do not say how the curve falls near this time"
    if overlap(claim.printed.span, (low - slack, high + slack)):
        reason = "it is near Turnbull's estimate, as when the iteration is stopped early"
        return queried(reason, values[0])
    return ExpectedValue(values[0])


def _survival_around(steps: list[ReferenceRow], time: Fraction) -> tuple[float, float]:
    """Return S after and before the support interval that holds the time, or twice S if none."""
    passed = bisect_right(
        [step.exactly("time") for step in steps if step["time"] is not None], time
    )
    before = float(steps[passed - 1].exactly("survival")) if passed else 1
    following = next((step for step in steps[passed:] if step["jump"]), None)
    if following is None or (following["left"] is not None and time <= following.exactly("left")):
        return before, before
    return float(following.exactly("survival")), before
