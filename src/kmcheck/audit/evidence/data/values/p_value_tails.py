"""Turn a two-sided p-value into the one that the document means.

A one-sided p-value "for the superiority of Drug" is half the two-sided one if Drug did better, and
1 less that half if it did worse. The other tail is a fault.
"""

import re

from kmcheck.audit.evidence.data.table_data import TableData
from kmcheck.audit.evidence.data.values.compared_arms import (
    ComparedPair,
    is_named_as_control,
    stated_pair,
)
from kmcheck.audit.method import Method, Question, stated_or_one_of
from kmcheck.audit.selecting.arms import GroupLabel
from kmcheck.model.claims import Claim

_SIDES = {False: "a two-sided p-value", True: "a one-sided p-value"}
_IS_ONE_SIDED = {stated: stated_or_one_of("sides", stated, _SIDES, "it is {}") for stated in _SIDES}
_ASSUMED_LARGER_TAIL = Question(
    "assumed tail",
    {
        False: "one-sided p-values in favour of the arm with fewer events",
        True: "one-sided p-values in favour of the arm with more events",
    },
    always_told=True,
    pinned_by="--reference",
)
# In "time to recovery" the better arm has more events, so "superiority" gives no certain tail.
_WELCOME_EVENT = re.compile(
    r"(?i)\b(?:to|until)\b.*\b(?:response|recovery|remission|discharge|healing|improvement"
    r"|resolution|relief|alleviation|clearance|engraftment|pregnancy|cure)"
)


def as_sided(
    two_sided: float | None,
    better_and_worse: ComparedPair | None,
    claim: Claim,
    table: TableData,
    method: Method,
) -> float | None:
    """Return the p-value with the sides and the tail that the document gives.

    `better_and_worse` has first the arm with fewer events. It is None in a test of several arms.
    """
    if two_sided is None or not method.ask(_IS_ONE_SIDED[bool(claim.stated.one_sided)]):
        return two_sided
    favoured = _favoured_arm(better_and_worse, claim, table) if better_and_worse else None
    if better_and_worse is None or favoured is None:
        is_larger_tail = method.ask(_ASSUMED_LARGER_TAIL)
    else:
        is_larger_tail = (favoured != better_and_worse.arm) != method.ask(_is_wrong_tail(favoured))
    return 1 - two_sided / 2 if is_larger_tail else two_sided / 2


def better_first(pair: ComparedPair, excess_of_events: float | None) -> ComparedPair | None:
    """Order a pair by any statistic that is positive where its arm has more events."""
    if excess_of_events is None:
        return None
    return pair.turned() if excess_of_events > 0 else pair


def _favoured_arm(pair: ComparedPair, claim: Claim, table: TableData) -> GroupLabel | None:
    """Return the arm whose superiority is tested, as words, --reference or the layout give it.

    In a row "Drug vs Placebo", or in the column of Drug, it is Drug. It is never the control arm.
    """
    if _WELCOME_EVENT.search(claim.curve.endpoint or ""):
        return None
    if (named := table.group_named(claim.stated.favours)) in pair:
        return named
    arm, reference = stated_pair(claim, table)
    if claim.stated.reference is None and (arm in pair or reference in pair):
        controls = [group for group in pair if is_named_as_control(group)]
        reference = controls[0] if len(controls) == 1 else reference
    if reference in pair:
        return next(group for group in pair if group != reference)
    return arm if arm in pair else None


def _is_wrong_tail(favoured: GroupLabel) -> Question[bool]:
    fault = f"the one-sided p-value is of the wrong tail: it tests whether {favoured} does worse"
    return Question("wrong tail", {False: "the stated tail"}, {True: fault})
