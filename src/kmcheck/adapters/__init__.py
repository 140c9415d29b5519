"""Talk to the implementations that a run judges.

In goes what the user names with --impl or --cmd. Out comes an `Implementation`, which answers one
request at a time and never raises for a fault of its own. Read `protocol.py` first, and then
`targets.py`.

Another process is run by `supervisor.py` over `process.py`, and `parsing.py` checks what it says.
`python/` turns plain functions into such a program, `peers/` holds the adapters of the built-in
libraries, and `starters/` those that `kmcheck init` writes. `answer_files.py` reads the answers of
a batch.
"""
