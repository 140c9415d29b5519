"""The parts from which every format's reader builds its document.

Runs of text, cells and pictures go in, and paragraphs, grids and unopened parts come out. Read
`text_builder.py` first, then `grids.py`.
"""
