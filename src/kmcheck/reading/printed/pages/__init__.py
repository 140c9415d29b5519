"""Work out what stands on a page that holds only words and shapes with their places, as in a PDF.

Pages go in (`page.py`), and paragraphs, tables, listings and unopened figures come out. Each page
is cut into regions before any of it is read, so that an axis or a line number is never a result.
Read `layout.py` first: it calls the steps in order.

furniture.py      takes off watermarks, line numbers, running heads and page numbers
figures.py        cuts out figures, guided by landmarks.py; risk_strip.py keeps the numbers at risk
lines.py          joins words into phrases, and phrases into lines
columns.py        puts what is left in reading order
regions.py        groups its lines into tables, listings and paragraphs, with table_extent.py
tables.py         makes a grid of a table's lines, with table_columns.py and spanners.py
running_text.py   makes paragraphs and listings of theirs
"""
