"""Check the numbers that follow from others by a formula. These are the rules ID-1 to ID-8.

The results of one table or paragraph go in, and violations come out, in a `Ledger`. Each file
checks one family of identities. Read `ranges.py` first, which is the simplest.
"""
