"""Write the reports of a run: the terminal, Markdown, HTML and JUnit.

In goes the run's record, and nothing else. Out comes text. Read `terminal.py` first. It and the
other formats share the sentences in `wording.py`, `coverage.py` and `baseline_changes.py`, and
`files.py` saves them. `inventory.py` and `request_files.py` serve `kmcheck list` and `requests`.
"""
