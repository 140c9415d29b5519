"""Users' data files, into tables. docs/data-files.md describes what is read and what is refused."""

from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.dataset import DataSet, Tally
from kmcheck.reading.data.other_columns import kinds_of_rows
from kmcheck.reading.data.reader import read_data

__all__ = ["DataChoices", "DataSet", "Tally", "kinds_of_rows", "read_data"]
