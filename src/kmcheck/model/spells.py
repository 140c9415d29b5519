"""Join the rows of start–stop data, in which several rows follow one subject.

Risk sets need only the rows. Whatever describes subjects (their number, how many are censored, the
range of their times, their follow-up) needs `whole_subjects`.
"""

from collections import defaultdict
from itertools import pairwise

from kmcheck.model.table import Table, length, take
from kmcheck.model.validation import check_table

OF_FOLLOW_UP = ("follow_up", "reverse_kaplan_meier")


def whole_subjects(table: Table) -> Table:
    """Return one row for each subject in each group: its last, with the entry of its first.

    Rows are one subject's if they share an id and do not overlap. A table without any such rows
    is returned as it is. Events in earlier rows are not in the result: count those in `table`.
    """
    return _joined(table, _chains(table))


def unbroken_spells(table: Table) -> Table:
    """Join rows only where one goes on from another, so that every risk set stays as it is."""
    kept = [name for name in ("weight", "stratum") if name in table]

    def goes_on(earlier: int, later: int) -> bool:
        return (
            not table["event"][earlier]
            and table["entry"][earlier] < table["time"][earlier] == table["entry"][later]
            and table["entry"][later] < table["time"][later]
            and all(table[name][earlier] == table[name][later] for name in kept)
        )

    runs: list[list[int]] = []
    for rows in _chains(table):
        runs.append([rows[0]])
        for earlier, later in pairwise(rows):
            if goes_on(earlier, later):
                runs[-1].append(later)
            else:
                runs.append([later])
    return _joined(table, runs)


def _joined(table: Table, chains: list[list[int]]) -> Table:
    """Replace each chain of rows by its last row, with the entry of its first."""
    if not chains:
        return table
    entries = list(table["entry"])
    for rows in chains:
        entries[rows[-1]] = entries[rows[0]]
    continued = {row for rows in chains for row in rows[:-1]}
    kept = [row for row in range(length(table)) if row not in continued]
    return take(table | {"entry": entries}, kept)


def table_for(estimator: str, table: Table) -> Table:
    """Return the rows that the estimator describes. Only a subject's last row ends follow-up."""
    if estimator not in OF_FOLLOW_UP or "id" not in table:
        return table
    check_table(table, causes=True)
    return whole_subjects(table)


def _chains(table: Table) -> list[list[int]]:
    """Return the rows of each subject who has several, in the order of time."""
    if not table.keys() >= {"id", "entry", "time"}:
        return []
    entries, times = table["entry"], table["time"]
    groups = table.get("group") or [None] * length(table)
    rows_by_subject = defaultdict(list)
    for row, (name, group) in enumerate(zip(table["id"], groups, strict=True)):
        if name != "":
            rows_by_subject[name, group].append(row)
    several = (
        sorted(rows, key=lambda row: (entries[row], times[row]))
        for rows in rows_by_subject.values()
        if len(rows) > 1
    )
    return [
        rows
        for rows in several
        if all(times[earlier] <= entries[later] for earlier, later in pairwise(rows))
    ]
