"""Read results as authors write them, by a grammar: no model, no network, and linear time.

A document's paragraphs go in, and its passages of running text come out, with a claim for each
number that was understood. Read `paragraphs.py` first. It calls the stages in this order:

1. `phrases/` cuts a paragraph into sentences, and those into phrases such as an interval.
2. `results/` says what each estimate of a sentence measures, and gives it its limits.
3. `which_curve` decides whose result it is and how certainly, with the help of `narrowing`.
4. `claims` makes a claim of each number, with its `stated_methods` and any of the `guesses`.
5. `leftover_numbers` says which other numbers are labels, and why the rest were not read.
"""

from kmcheck.reading.printed.prose.paragraphs import read_paragraphs

__all__ = ["read_paragraphs"]
