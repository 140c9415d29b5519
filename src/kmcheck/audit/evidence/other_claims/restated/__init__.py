"""Check that a result which a document states twice agrees with itself. This is rule ID-1.

All the results of a document go in, and violations come out, in a `Ledger`. Two mentions are known
to be one result `by_labels`, or are suspected to be `by_numbers`. Only the first can give a
mismatch. `abstract` also finds a result that the body should restate and does not. `mentions` holds
what the three share. Read `by_labels.py` first.
"""
