"""Turn the bytes of a data file into a sheet: a header, and blocks of raw cells with their places.

An open file goes in and a `DataSheet` comes out. Nothing here knows what a column means. Read
`sheet.py` first, and then `detection.py`, which picks the reader for a file's format.
"""
