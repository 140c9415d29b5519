"""Hold printed numbers against each other. They can prove each other wrong, but never right.

The claims of one document go in, and its contradictions and queries come out. Read `checks.py`
first: it lists the checks, which are in `identities/`, `bounds/` and `restated/`, and whose
`tolerances` are in one file. They take `results` and write in a `ledger`. `consistency` then makes
one finding of each slip, with the `mends` that would make its numbers fit.
"""

from kmcheck.audit.evidence.other_claims.consistency import Consistency, hold_against_each_other

__all__ = ["Consistency", "hold_against_each_other"]
