"""Readers of HTML, of JATS articles and of PubMed's XML.

A file goes in, and documents come out. Each reader only says how its tags are shown, and
`walk.py`, which is the file to read first, collects the paragraphs and tables for all of them.
"""
