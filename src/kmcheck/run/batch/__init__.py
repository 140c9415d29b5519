"""Judge a system that kmcheck cannot start, such as SAS or a database, through files.

`requests.py` collects what a run would ask, for `kmcheck requests` to write. `answers.py` makes the
file of answers look like a live implementation, so that the rest of the run is the same. Read them
in that order.
"""
