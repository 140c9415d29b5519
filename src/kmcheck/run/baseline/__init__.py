"""Read and write baselines, and hold a run against one.

A baseline says what an implementation is known to get wrong, so that CI fails only on a change. In
go a run's record and the file. Out comes the record, with its `changes` and a new verdict. Read
`contents.py` first, then `changes.py`, which decides, and `changes_by_cause.py`, which explains.
"""
