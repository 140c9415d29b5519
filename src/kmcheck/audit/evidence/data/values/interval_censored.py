"""What interval-censored data say of a printed curve: Turnbull's estimate, where it is defined."""

from bisect import bisect_right
from typing import Any

from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.shared.curve_estimates import complement, part_of_survival
from kmcheck.audit.evidence.shared.reference_tables import ReferenceRow
from kmcheck.audit.judge import Expectation, ExpectedValue, judge, overlap, queried
from kmcheck.audit.method import Method
from kmcheck.model.claims import Claim
from kmcheck.model.quantities import FAILURE, SURVIVAL

STOPPED_EARLY = 0.01  # Programs stop iterating where they like, so a value this near is a query.


def from_intervals(claim: Claim, scene: TableData, method: Method) -> Expectation:
    part, mirrored = part_of_survival(claim, method)
    if claim.measure not in (SURVIVAL, FAILURE) or part != "estimate" or claim.key.time is None:
        return "of interval-censored data only the curve is recomputed"
    if claim.printed.value is None:
        return "the program prints nothing here"
    steps = scene.sample.result("turnbull", scene.groups(claim.curve, method), method).lines
    ends = [ExpectedValue(end) for end in _ends(steps, scene.time(claim.key.time, method))]
    found = [judge(claim, complement(end) if mirrored else end, method) for end in ends]
    if fitting := [one for one in found if one.agrees]:
        return fitting[0]
    low, high = sorted(float(one.exact or 0) for one in found)
    if overlap(claim.printed.span, (low, high)):
        return "the data do not say how the curve falls near this time"
    if overlap(claim.printed.span, (low - STOPPED_EARLY, high + STOPPED_EARLY)):
        reason = "it is near Turnbull's estimate, as when the iteration is stopped early"
        return queried(reason, found[0].exact)
    return found[0]


def _ends(steps: list[ReferenceRow], time: Any) -> tuple[Any, Any]:
    """S after and before the support interval that holds the time, or twice S if none does."""
    done = bisect_right([step["time"] for step in steps if step["time"] is not None], time)
    before = steps[done - 1]["survival"] if done else 1
    following = next((step for step in steps[done:] if step["jump"]), None)
    if following is None or (following["left"] is not None and time <= following["left"]):
        return before, before
    return following["survival"], before
