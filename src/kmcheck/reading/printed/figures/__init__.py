"""Read Kaplan–Meier figures that are drawn as vectors.

A document's unopened parts go in. Each panel that is read comes out as a passage, whose claims are
its curves and its printed numbers. What is in doubt stays unopened, with the reason.

Read `reading.py` first, then `passages.py`. Nothing here judges a curve.
"""

from kmcheck.reading.printed.figures.opening import read_figures

__all__ = ["read_figures"]
