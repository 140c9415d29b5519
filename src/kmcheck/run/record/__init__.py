"""Turn the verdicts and findings of a run into its record, the content of report.json.

In go the outcomes of the checks. Out comes a `RunRecord`, from which alone every report and the
exit code are made. Read `types.py` first for its shape, and then `building.py`.
"""
