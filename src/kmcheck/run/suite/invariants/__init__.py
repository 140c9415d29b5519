"""The invariants: properties that every right answer has, which need no reference to be checked.

Each is a function that asks the implementation a few questions and raises if the answers do not fit
together. Read `asking.py` first, and then `same_answer.py`. Importing the files here fills
`INVARIANTS`, from which `checks.py` makes the groups of checks. An invariant's docstring is its
statement, which `kmcheck list invariants` prints.
"""

from kmcheck.run.suite.invariants import (
    between_estimators,
    comparisons,
    containers,
    limits,
    same_answer,
    survival,
)
from kmcheck.run.suite.invariants.asking import INVARIANTS

__all__ = [
    "INVARIANTS",
    "between_estimators",
    "comparisons",
    "containers",
    "limits",
    "same_answer",
    "survival",
]
