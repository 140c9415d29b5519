"""What the reader of data files and the reader of documents both need.

A path goes in, and a stream of bytes or of text comes out, or else a `Refusal` that says why the
file cannot be read. Read `refusal.py` first. `numerals.py` is the grammar of a printed number.
"""
