"""Audit a case file, and save a document as one: a `Case` goes in, and audited tables come out.

Read `auditing.py` first. `claims.py` turns a check's cells into claims, `values.py` recomputes
them, and `declared.py` and `rounding.py` weigh the misprints and roundings that a case declares.
`saving.py` goes the other way, for --save-case.
"""
