"""Counts by a column that no flag names, such as the kinds of event in ADaM's EVNTDESC."""

from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from kmcheck.model.errors import InputError
from kmcheck.reading.data.cells.text import code_of
from kmcheck.reading.data.choices import DataChoices
from kmcheck.reading.data.columns.known_layouts import recognise_layout
from kmcheck.reading.data.dataset import DataSet, Tally
from kmcheck.reading.data.reader import opened_data, read_data
from kmcheck.reading.shared.refusal import Refusal


class Kinds(NamedTuple):
    column: str
    tallies: dict[str, dict[str | None, Tally]]  # By label and group. Only labels that occur.


def kinds_of_rows(data: DataSet, choices: DataChoices, labels: Iterable[str]) -> Kinds | None:
    """The one unused column that holds most of the labels. `choices` are those `data` was read by.

    None if there is no such column, or if the file cannot be read again, as a pipe cannot.
    """
    if not Path(data.file).is_file():
        return None
    try:
        held = _labels_by_column(data, choices, set(labels))
        most = max(map(len, held.values()), default=0)
        best = [column for column, found in held.items() if len(found) == most]
        if not most or len(best) > 1:
            return None
        only = {
            label: replace(choices, where=(*choices.where, f"{best[0]}={label}"))
            for label in held[best[0]]
        }
        return Kinds(best[0], {label: read_data(data.file, only[label]).tallies for label in only})
    except (Refusal, InputError):
        return None


def _labels_by_column(
    data: DataSet, choices: DataChoices, labels: set[str]
) -> dict[str, list[str]]:
    used = {*data.columns.values(), *(asked.column for asked in choices.conditions())}
    with opened_data(data.file, choices) as (_, sheet_for):
        survey = recognise_layout(sheet_for(choices), choices)
        unused = [index for index in survey.top if survey.header[index] not in used]
        cells: list[set[object]] = [set() for _ in unused]
        for block in survey.blocks(unused) if unused else ():
            for seen, column in zip(cells, block.columns, strict=True):
                seen.update(column)
    held = {}
    for index, seen in zip(unused, cells, strict=True):
        values = set(map(code_of, map(survey.labels(index).name, seen)))
        held[survey.header[index]] = sorted(label for label in labels if code_of(label) in values)
    return held
