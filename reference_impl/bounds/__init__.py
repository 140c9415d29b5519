"""What printed numbers prove about each other when there are no data. Rules ID-1 to FG-8.

Printed numbers go in, each as the span of values that round to it. Out come the span in which
another number must lie, or the numbers that cannot all be true. Only the audit uses this folder.

    identities.py   One number from others, such as a p-value from an interval. Read this first.
    monotone.py     A function of time that never rises, known only by floors and ceilings.
    curves.py       What no survival curve can do, whatever its data and its ties.
    counts.py       What the numbers at risk, the events and the errors allow the curve to be.
    staircase.py    What a drawn curve must have in common with the numbers of its figure.
    whole_patients.py   The patients who give a drawn curve, or the proof that none do.
"""

from .counts import CountBounds
from .curves import Known, Landmark, Summary, area, between, least_error_of_log_ratio, survival_of
from .monotone import AFTER, AT, BEFORE, Bound, Conflict, Falling, Sources

__all__ = [
    "AFTER",
    "AT",
    "BEFORE",
    "Bound",
    "Conflict",
    "CountBounds",
    "Falling",
    "Known",
    "Landmark",
    "Sources",
    "Summary",
    "area",
    "between",
    "least_error_of_log_ratio",
    "survival_of",
]
