"""Compute the value that raw data give for each kind of printed number.

Each function here takes a claim, its `TableData` and a `Method`, and returns what the judge should
expect. It asks the method whatever the document leaves unsaid, and has the reference do the
mathematics. Read `by_measure.py` first: it says which function serves which measure.
"""
