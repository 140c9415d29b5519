"""Audit many files, each on its own: a folder goes in, and a row for each file comes out.

`screening.py` goes through papers without their data, and `study.py` through the outputs of a
study with theirs. Read either first. Both find their files with `folders.py` and share the work
among the processors with `workers.py`. `dispatch.py` tells which of them a command asks for.
"""
