"""Decide which column of a sheet means what, and which rows are meant.

A sheet and the user's flags go in. Out come a sheet with one subject in each row, and a
`ColumnLayout` that gives each role, such as time or group, its column. Read `roles.py` first.
"""
