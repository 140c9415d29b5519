"""Show the result of `kmcheck explain`.

An `Explanation` of each group goes in, and terminal text, an HTML page or an SVG drawing comes out.
Read `words.py` first: it holds the rows and sentences that all three share.
"""
