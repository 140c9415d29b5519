"""Read a user's data file into a table of times and events. docs/data-files.md is the manual.

A path and the user's flags (`DataChoices`) go in. Out comes a `DataSet`, or one message that says
what stands in the way. Read `reader.py` first. The stages, in order:

    formats/    Bytes to a sheet: a header and blocks of raw cells.
    columns/    Which column means what, after --join, --where and the layouts that have a name.
    cells/      One cell to a number, a date, a status or a label.
    rows/       Cells to valid rows, counted as they stream in. `passes.py` drives this stage.
    advice/     What to tell the user of a file that cannot be read as asked, or may be misread.

`data_file.py` keeps a whole file in memory, for an audit that selects rows by a table's words.
"""

from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.data_file import DataColumn, DataFile, load_data_file
from kmcheck.reading.data.dataset import DataSet, Tally
from kmcheck.reading.data.reader import only_data_file, read_data

__all__ = [
    "DataChoices",
    "DataColumn",
    "DataFile",
    "DataSet",
    "Tally",
    "load_data_file",
    "only_data_file",
    "read_data",
]
