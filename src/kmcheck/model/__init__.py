"""Define the values that every other layer shares, and call the reference on them.

Nothing here reads a user's file or prints. A data table and options go into `compute.py`, and the
reference's result table comes out. Read `table.py` first, and then `catalogue/`, which describes
each estimator. `claims.py` holds the printed numbers that an audit judges.
"""
