"""Readers of what word processors and spreadsheets save: DOCX, RTF and xlsx.

A file goes in, and a document comes out that holds what the program would print. Read `docx.py`
first.
"""
