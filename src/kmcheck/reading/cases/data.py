"""Read a case's `data`, which is a list for each column, or rows, or the name of a data file."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from kmcheck.model.compute import check_request
from kmcheck.model.errors import InvalidData, KmcheckError
from kmcheck.model.estimator import Estimator
from kmcheck.model.table import Table, take
from kmcheck.model.text import counted
from kmcheck.model.validation import COLUMNS, check_table, shape_of
from kmcheck.reading.cases.values import column_names, full_rows, number_of, value_of
from kmcheck.reading.nodes import Node

MOST_REPEATED_ROWS = 1_000_000


@dataclass(frozen=True)
class PlacedData:
    """A data table that knows where each of its cells stands in the case file."""

    node: Node
    table: Table
    cells: dict[str, list[Node]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    file: str | None = None

    def check(self, estimator: Estimator | None) -> None:
        """Refuse data that break the specification or do not suit the estimator."""
        try:
            if estimator:
                check_request(estimator, self.table)
            else:
                shape_of(self.table, ("subjects", "intervals", "counts"))
                check_table(self.table, causes=True)
        except InvalidData as error:
            if error.row is None or error.column not in self.cells:
                raise self.node.key_error(
                    f"{estimator.name if estimator else 'data'}: {error}"
                ) from None
            cause = f"column {error.column}: {error.cause}"
            raise self.cells[error.column][error.row].error(cause) from None


def build_data(node: Node, estimators: Sequence[Estimator]) -> PlacedData:
    """Read the data in whichever of the three forms they have."""
    if "file" in node.fields:
        return _from_file(node, estimators)
    cells = _by_rows(node) if "rows" in node.fields else _by_lists(node)
    repeats = cells.pop("repeat", None)
    if not cells:
        raise node.error("the data have no column but repeat")
    table = {name: [value_of(cell, name) for cell in column] for name, column in cells.items()}
    if repeats:
        indices = _repeated(repeats)
        table, cells = take(table, indices), take(cells, indices)
    return PlacedData(node, table, cells)


def _from_file(node: Node, estimators: Sequence[Estimator]) -> PlacedData:
    """Read the data file that the case names, with the case's other keys as its flags."""
    from kmcheck.reading.data import DataChoices, read_data

    file, folder = node.fields["file"], Path(node.file).parent
    joins = node.fields.get("join", file)
    for name in [file, *([joins] if isinstance(joins.value, str) else joins.items)]:
        if not name.text.isprintable():
            raise name.error(f"{name.described} cannot be a file's name")
    given = {
        key: value.value if isinstance(value.value, str) else [item.text for item in value.items]
        for key, value in node.fields.items()
        if key != "file"
    }
    try:
        choices = DataChoices.from_mapping(given)
        choices = replace(
            choices,
            join=tuple(str(folder / name) for name in choices.join),
            causes=any(estimator.causes for estimator in estimators),
            keep_rows=True,  # Counted rows would need weights, which not every program takes.
        )
        read = read_data(folder / file.text, choices)
    except KmcheckError as error:
        raise file.error(str(error)) from None
    notes = [f"Data: {counted(read.rows, 'row')} of {file.text}, SHA-256 {read.checksum}."]
    notes += [f"Joined: {Path(name).name}, SHA-256 {checksum}." for name, checksum in read.joined]
    left_out = {"not selected by where": read.filtered, **read.dropped}
    notes += [f"Left out {counted(rows, 'row')}: {why}." for why, rows in left_out.items() if rows]
    return PlacedData(node, read.table, notes=(*notes, *read.notes, *read.warnings), file=read.file)


def _by_lists(node: Node) -> dict[str, list[Node]]:
    """Return the nodes of each column, which must all be equally long."""
    first, size = next((name, len(column.items)) for name, column in node.fields.items())
    for name, column in node.fields.items():
        if len(column.items) != size:
            found = counted(len(column.items), "value")
            raise column.error(f"{name} has {found}, but {first} has {size:,}")
    return {name: column.items for name, column in node.fields.items()}


def _by_rows(node: Node) -> dict[str, list[Node]]:
    """Return the nodes of each column of data that are written as `columns` and `rows`."""
    names = column_names(node.fields["columns"], (*COLUMNS, "repeat"), "data column")
    rows = [row.items for row in full_rows(node.fields["rows"], len(names))]
    return {name: [row[index] for row in rows] for index, name in enumerate(names)}


def _repeated(repeats: list[Node]) -> list[int]:
    """Return each row's number as many times as its `repeat` says."""
    indices: list[int] = []
    for index, node in enumerate(repeats):
        times = number_of(node)
        if not isinstance(times, int) or times < 1:
            raise node.error(f"repeat is a whole number from 1 up, found {node.described}")
        if len(indices) + times > MOST_REPEATED_ROWS:
            limit = f"the limit of {MOST_REPEATED_ROWS:,} rows"
            raise node.error(f"repeat makes more than {limit}; use a weight column")
        indices += [index] * times
    return indices
