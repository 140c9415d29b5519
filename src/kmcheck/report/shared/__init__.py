"""Provide what every report needs: escaping, aligned columns, HTML pages and SVG drawings.

Users' text and numbers go in, and come out safe to print in each kind of output. Read `escape.py`
first.
"""
