"""Judge printed numbers: files and flags go in, and a verdict for each number comes out.

Read `job.py` first. It takes the steps in turn:

1. `sources.py` opens each file as a case or as the claims of a document.
2. `choice_of_evidence.py` asks `evidence/` what each claim should be, and `search.py` finds the
   one method under which `judge.py` accepts most of a table.
3. `confirmation.py` withdraws the readings that their own numbers refute.
4. `findings.py` gathers the wrong numbers into one finding for each slip.

`policy.py` names every threshold that decides a verdict.
"""
