"""Read what `explain` was given: a data file, a case file or the id of a shipped case."""

import os
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from kmcheck.model.errors import InputError
from kmcheck.model.spells import unbroken_spells
from kmcheck.model.table import Table
from kmcheck.reading.cases import read_case, shipped_cases
from kmcheck.reading.cases.files import SUFFIXES
from kmcheck.reading.data import DataChoices, DataSet, read_data


class ExplainInput(NamedTuple):
    """The data to explain, with a title for them."""

    title: str
    table: Table
    read: DataSet | None  # For a data file, what was read of it.


def read_input(name: str, choices: DataChoices) -> ExplainInput:
    """Read the data that this name stands for. A file of that name comes before a shipped case."""
    case = None
    if name.lower().endswith(SUFFIXES):
        case = read_case(name)
    elif name != "-" and not os.path.lexists(name):
        case = next((case for case in shipped_cases() if case.id == name), None)
        if case is None:
            raise InputError(name, None, "no such file, nor a case that `kmcheck list` shows")
    if case is None:
        data = read_data("-" if name == "-" else Path(name), replace(choices, keep_rows=True))
        return ExplainInput(data.file, unbroken_spells(data.table), data)
    if choices.given():
        raise InputError(name, None, "a case names its own columns, so it takes no data flags")
    if not case.data:
        raise InputError(name, None, "this case has no data to explain")
    return ExplainInput(case.title, case.data, None)
