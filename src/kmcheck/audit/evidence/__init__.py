"""Say what printed numbers should be: a table's claims go in, and their verdicts come out.

There is a folder for each kind of evidence, the strongest first. Read `data/` first.

- `data/`: the raw data.
- `own_counts/`: the numbers at risk and events of the listing itself.
- `other_claims/`: the other numbers of the document, which can refute but never confirm.

`shared/` holds what several of them need.
"""
