"""Recognise what only fills a cell: the mark of a reference group, and a blank such as NA."""

from collections import defaultdict
from collections.abc import Sequence

from kmcheck.reading.printed.tables.cell_meaning import TEST_PARTS
from kmcheck.reading.printed.tables.meaning.headed_cells import HeadedCell, ResultNumber

_BLANKS = (".", "NA", "N/A", "n/a", "NaN", "nan")


def reference_cells(cells: Sequence[HeadedCell]) -> set[HeadedCell]:
    """Find the cells that only mark the group with which others are compared.

    These say "Ref" or "1.00 (reference)", or hold a bare 1 where other ratios have more.
    """
    references = {cell for cell in cells if _says_reference(cell)}
    ratios: dict[object, list[HeadedCell]] = defaultdict(list)
    with_parts = set()
    for cell in cells:
        if cell.meaning and cell.meaning.main == "hazard_ratio" and cell not in references:
            if not cell.meaning.only_parts:
                ratios[cell.leading_axis].append(cell)
            elif any(value.kind == "number" for value in cell.values):
                with_parts.add(cell.result)
    for alike in ratios.values():
        bare = [cell for cell in alike if len(cell.values) == 1 and cell.result not in with_parts]
        ones = [cell for cell in bare if _is_one(cell)]
        if len(bare) < len(alike):
            references.update(ones)
        elif len(ones) < len(alike):  # Where no ratio has limits, 1.00 may be an estimate.
            references.update(cell for cell in ones if cell.values[0].text == "1")
    return references


def is_blank_filler(number: ResultNumber, *, lists_each_subject: bool) -> bool:
    """Whether NA or a dot says that there is no result here, and not that one is undefined."""
    cell, meaning = number.cell, number.cell.meaning
    if number.value.kind != "undefined" or number.piece.text not in _BLANKS:
        return False
    if lists_each_subject and cell.row.is_listed:
        # SAS prints dots beside censored and tied subjects, but "." beside an estimate is NE.
        first = cell.row.cells[0]
        return first is number.piece or "." not in first.text or first.text == "."
    if meaning is None or not (meaning.compares or not meaning.main):
        return False
    is_of_a_test = any(item.name in TEST_PARTS for item in meaning.parts)
    is_an_arms_row = cell.column_leads and bool(cell.row.own and cell.row.own.name)
    is_not_applicable = "/" in number.piece.text
    return is_not_applicable or (is_an_arms_row and (meaning.compares or is_of_a_test))


def _says_reference(cell: HeadedCell) -> bool:
    numbers = [value for value in cell.values if value.kind != "reference"]
    return len(numbers) < len(cell.values) and all(value.printed().value == 1 for value in numbers)


def _is_one(cell: HeadedCell) -> bool:
    return cell.values[0].printed().value == 1 and not cell.values[0].numeral.bound
