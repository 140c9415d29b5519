"""A full listing or a life table as evidence for itself: its counts give all the rest."""

from kmcheck.audit.evidence.own_counts.printed_counts import INPUT
from kmcheck.audit.evidence.own_counts.recomputing import (
    FULL,
    LANDMARKS,
    NOT_KAPLAN_MEIER,
    from_counts,
    from_listed_subjects,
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
