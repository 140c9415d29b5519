"""Check that some Kaplan–Meier curve has all the printed rates, quantiles and counts of an arm.

These are the rules BD-1 to BD-9, whose mathematics is in the reference's `bounds`. The results of
one table or paragraph go in, and violations come out, in a `Ledger`. `printed_curve` puts them in
the form that the reference takes. Read `shape_of_curve.py` first, and then `counts_of_curve.py`.
"""
