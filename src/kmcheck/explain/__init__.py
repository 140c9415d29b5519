"""Compute the imputations that a Kaplan–Meier curve hides, for `kmcheck explain`.

A data file or a case goes in (`input_file.py`), and is split into groups (`group_data.py`). Out
comes an `Explanation` of each group, for `report/explain` to show. Read `explanation.py` first.
"""
