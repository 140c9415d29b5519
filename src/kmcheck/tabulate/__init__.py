"""Compute the tables of `kmcheck estimate` from a data file that has been read.

An `EstimateRequest` goes in, and an `EstimateTable` with its cautions comes out, for
`report/estimate` to print. Read `request.py` first, then `estimate_table.py` for one estimator and
`summary.py` for the trial table.
"""
