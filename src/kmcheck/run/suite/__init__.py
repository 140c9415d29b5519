"""Make the inputs that an implementation is asked, in groups that are judged together.

In go the settings. Out comes a list of `CheckGroup`, which is the same on every machine. Read
`check_group.py` first, and then `plan.py`, which joins the five families: `from_cases.py`,
`exhaustive.py`, `random_checks.py`, `combinations/` and `invariants/`.

Users pin a suite, so no change here may alter an input of a released one, nor even the order of the
random draws. tests/released holds their digests.
"""
