"""Read and write case files: YAML with one data set and the numbers expected of it.

A path goes in and a `Case` comes out, or an error with the line and column. `case_text` goes the
other way. Read `case.py` first; docs/cases.md describes the format.
"""

from kmcheck.reading.cases.files import read_case, read_cases, shipped_cases
from kmcheck.reading.cases.writing import case_text

__all__ = ["case_text", "read_case", "read_cases", "shipped_cases"]
