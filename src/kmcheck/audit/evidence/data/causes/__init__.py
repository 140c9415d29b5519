"""Name the likely cause of numbers that the raw data do not reproduce.

In go the verdicts of a table. Out come the causes under which its wrong numbers are all right. No
verdict is changed here. Read `diagnosis.py` first: it tries the answers that the document rules
out, then `other_data.py`, then the known mistakes of `mistaken_samples.py`.
"""
