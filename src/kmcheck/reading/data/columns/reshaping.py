"""Reshape a sheet that is laid out for the eye into one with a whole subject in each row."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import lru_cache

from kmcheck.reading.data.cells.text import DataCell, ValuelessCell, code_of, first_few, text_of
from kmcheck.reading.data.formats.sheet import CellBlock, DataSheet


def filled_down(sheet: DataSheet, columns: Sequence[int]) -> DataSheet:
    """Return the sheet with each empty cell of these columns repeating the one above it."""

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        above: list[DataCell] = [""] * len(wanted)

        def filled(place: int, cells: Sequence[DataCell]) -> list[DataCell]:
            last = above[place]
            cells = [last := cell if text_of(cell) else last for cell in cells]
            above[place] = last
            return cells

        for block in sheet.blocks(wanted):
            yield block._replace(
                columns=[
                    filled(place, cells) if wanted[place] in columns else cells
                    for place, cells in enumerate(block.columns)
                ]
            )

    return replace(sheet, blocks=blocks, counted_blocks=None)


def combined(
    sheet: DataSheet, columns: Sequence[int], is_blank: Callable[[DataCell], bool]
) -> DataSheet:
    """Add a last column that joins these columns' codes, and is empty if one of them is."""
    width = len(sheet.header)

    def joined(*cells: DataCell) -> DataCell:
        valueless = [cell for cell in cells if isinstance(cell, ValuelessCell)]
        if valueless or any(map(is_blank, cells)):
            return next(iter(valueless), "")
        return " / ".join(code_of(cell).replace("/", "//") for cell in cells)

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        own = [index for index in wanted if index < width]
        for block in sheet.blocks([*own, *columns]):
            cells = dict(zip(own, block.columns, strict=False))
            cells[width] = list(map(lru_cache(joined), *block.columns[len(own) :]))
            yield block._replace(columns=[cells[index] for index in wanted])

    name = " / ".join(sheet.header[index] for index in columns)
    return replace(sheet, header=[*sheet.header, name], blocks=blocks, counted_blocks=None)


def stacked(
    sheet: DataSheet, groups: Sequence[int], is_blank: Callable[[DataCell], bool]
) -> DataSheet:
    """Stack columns that each hold one group, so that each filled cell has a row.

    Two last columns hold the cell and its group. A row with no such cell is kept, with both empty,
    so that it is not lost in silence.
    """
    width = len(sheet.header)
    headings = [sheet.header[index] for index in groups]

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        own = [index for index in wanted if index < width]
        for block in sheet.blocks([*groups, *own]):
            rows, lines = [], []
            for line, *cells in zip(block.lines, *block.columns, strict=True):
                shared = dict(zip(own, cells[len(groups) :], strict=True))
                headed = zip(cells, headings, strict=False)
                filled = [(cell, heading) for cell, heading in headed if not is_blank(cell)]
                for cell, heading in filled or [("", "")]:
                    row = shared | {width: cell, width + 1: heading}
                    rows.append([row[index] for index in wanted])
                    lines.append(line)
            if rows:
                yield CellBlock(list(zip(*rows, strict=True)), lines)

    others = ["" if index in groups else name for index, name in enumerate(sheet.header)]
    header = [*others, first_few(headings, 4).replace(", ", " / "), "the headings"]
    return replace(sheet, header=header, blocks=blocks, counted_blocks=None)
