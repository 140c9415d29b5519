"""Print the result of `kmcheck estimate`.

An `EstimateTable` goes in, and aligned text, CSV, JSON or an SVG curve comes out. Read
`terminal.py` first. `what_was_read.py` tells of the data file, for each command that has one.
"""
