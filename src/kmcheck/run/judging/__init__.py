"""Give each check its verdict.

In go a group of checks and a session with the implementation. Out comes a `CheckOutcome` for each
check, with its failures. Read `outcome.py` first, and then `judge.py`, which hands each kind of
check to the other files.
"""
