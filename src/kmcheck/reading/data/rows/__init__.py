"""Turn blocks of raw cells into valid rows of the model's table, as they stream in.

Blocks of the columns that have a role go in. Out come weighted rows, and an account of the rows
that cannot be used. The order is `cell_conversion.py` (read it first), `row_validation.py`,
`weights.py` and `condensing.py`. `repeated_ids.py` watches the subjects' ids meanwhile.
"""
