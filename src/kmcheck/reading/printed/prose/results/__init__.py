"""The second stage of reading a sentence: its phrases go in, and its results come out.

`clauses` walks the phrases from left to right. It keeps the `topic` up to date, gathers estimates
into `estimate_lists`, and asks `interval_owner` whose each interval and p-value is.
`choose_measure` then says what each estimate measures, and `sentence` puts the results together.
Read `sentence.py` first.
"""
