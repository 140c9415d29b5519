"""Decide what to tell the user of a file that cannot be read as asked, or that may be misread.

A bare refusal and a survey of the file's columns go in, and a refusal that says what to do comes
out. `doubts.py` does the like for a file that was read. Read `codes.py` first; it is the shortest.

A message spells out a flag with its value only where the file leaves no doubt. Otherwise it shows
what the file holds and asks, with a placeholder such as COLUMN or CODE for the answer.
"""
