"""Judge implementations against the reference: the work behind `kmcheck run`.

In go the programs to judge and the settings. Out comes one record, the content of report.json.
Read `job.py` first, and then `steps.py`. An input passes through the folders in this order:

    suite/       makes the inputs, in groups that are judged together
    session.py   sends an input to the implementation, and keeps the answer
    comparing/   finds the cells in which the answer differs from the reference's
    judging/     infers the implementation's conventions, and gives each check its verdict
    diagnosis/   gathers failures into findings, each with a smallest input and, if known, a cause
    state/       catches changed arguments, and answers that depend on earlier calls
    record/      writes verdicts and findings as the record
    baseline/    holds the record against that of an earlier run

`workers.py` keeps several copies of a program busy, and `unreached_lines.py` is `--cover`.
`batch/` serves a program that answers from files, and `snapshot.py` turns a user's data into a
case. `whole_run.py` is what the command line, the Python API and pytest all call.
"""
