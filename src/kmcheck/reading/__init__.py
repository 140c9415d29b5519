"""Read users' files into the values of `model`, or refuse them with the file, place and cause.

data/       Raw data, such as CSV, Excel and SAS files, into a table. Read this first.
printed/    Papers, tables and listings, into claims.
cases/      Case files, which are YAML, with the help of `nodes.py` and `schema.py`.
shared/     Opening a file, its limits, and the grammar of a number.
"""
