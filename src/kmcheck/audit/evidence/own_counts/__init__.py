"""Recompute a full listing or a life table from the counts that it prints, without raw data.

In: the claims of one table. Out: a verdict for each number that its counts bear on, with each
error traced to the number at which it starts. Read `recomputing` first.

    recomputing           decides what kind of table it is
    events_or_landmarks   tells event times from chosen times, where nothing says which they are
    full_listing          what each number of a listing should be, by `product_limit`
    life_table            what each number of a life table should be
    printed_counts        what those two have in common
    blaming               judges the numbers, and blames `wrong_counts` and `carried_errors` once
    listed_subjects       recomputes SAS's summaries from its listing of every subject
"""

from kmcheck.audit.evidence.own_counts.listed_subjects import from_listed_subjects
from kmcheck.audit.evidence.own_counts.printed_counts import INPUT
from kmcheck.audit.evidence.own_counts.recomputing import (
    FULL,
    LANDMARKS,
    NOT_KAPLAN_MEIER,
    from_counts,
    not_kaplan_meier,
)

__all__ = [
    "FULL",
    "INPUT",
    "LANDMARKS",
    "NOT_KAPLAN_MEIER",
    "from_counts",
    "from_listed_subjects",
    "not_kaplan_meier",
]
