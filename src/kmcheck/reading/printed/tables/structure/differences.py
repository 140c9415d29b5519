"""Tell what a column that is just headed "Difference" is the difference of."""

from collections.abc import Sequence

from kmcheck.reading.printed.labels import Label, LabelItem
from kmcheck.reading.printed.tables.cell_meaning import PROBABILITIES, meaning_of_path
from kmcheck.reading.printed.tables.structure.columns import TableColumn

_SUBTRACTED = {*PROBABILITIES, "quantile", "restricted_mean"}


def name_bare_differences(columns: Sequence[TableColumn]) -> None:
    """Give it the one kind of estimate that heads a column of each arm, as "OS rate, %" does."""
    meanings = {column: meaning_of_path(column.path) for column in columns if not column.key}
    of_arms = [
        LabelItem(meaning.statistics[0].name, share=meaning.statistics[0].share)
        for meaning in meanings.values()
        if meaning.main in _SUBTRACTED and not meaning.modifier
    ]
    if len(of_arms) < 2 or len(set(of_arms)) > 1:
        return
    for column, meaning in meanings.items():
        if meaning.modifier == "difference" and not meaning.main and meaning.parts:
            column.path = (Label("", items=(of_arms[0],)), *column.path)
