"""Find the cells in which two result tables differ.

In go an input and two tables, of which one is usually the reference's. Out comes a
`TableComparison`. Right programs give different rows for one curve, so curves are compared as step
functions. Read `tables.py` first.
"""
