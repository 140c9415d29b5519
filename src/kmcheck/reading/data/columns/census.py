"""Read a census, which counts those still alive at each time, as deaths and censorings.

    day  alive          day  deaths  censored
      0     24    →       0       0         0
      2     23            2       1         0
      8     19            8       4        19

A fall in the number alive is deaths, and those alive at the last count are censored then. Beside a
column of deaths, the part of a fall that is not deaths is censored.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

from kmcheck.model.errors import KmcheckError
from kmcheck.model.validation import number_fault
from kmcheck.reading.data import column_names
from kmcheck.reading.data.cells.numbers import DataNumber, DataNumberReader
from kmcheck.reading.data.cells.text import (
    AmbiguousCell,
    DataCell,
    UnreadableCell,
    code_of,
    missing_value,
    text_of,
)
from kmcheck.reading.data.choices import with_advice
from kmcheck.reading.data.columns.survey import ColumnSurvey
from kmcheck.reading.data.formats.header import find_column, require_column
from kmcheck.reading.data.formats.sheet import CellBlock
from kmcheck.reading.shared.refusal import Refusal

_FEWEST_COUNTS = 3  # Two numbers that do not rise say nothing of what their column is.
_MOST_CAGE_COLUMNS = 5  # That are tried as the column that tells one cage from another.


class HeadCount(NamedTuple):
    """One row of a census. `dead` is None if the file has no column of deaths."""

    time: DataNumber
    line: int
    alive: DataNumber
    dead: DataNumber | None


class CageExits(NamedTuple):
    """How many of a cage left at one count, and how."""

    deaths: DataNumber
    censored: DataNumber


def as_counts_per_time(survey: ColumnSurvey) -> ColumnSurvey:
    """Add columns of deaths and censorings to a sheet whose choices name --alive."""
    choices, sheet, alive = survey.choices, survey.sheet, str(survey.choices.alive)
    exits = _exits_by_line(survey)
    width, source = len(sheet.header), require_column(sheet.header, alive)

    def blocks(wanted: Sequence[int]) -> Iterator[CellBlock]:
        own = [index for index in wanted if index < width]
        for block in sheet.blocks([*own, source]):
            cells = dict(zip(own, block.columns, strict=False))
            found = [
                exits.get(line, CageExits(0, 0)) for line in block.lines
            ]  # Or left out by --where.
            cells[width] = [row.deaths for row in found]
            cells[width + 1] = [row.censored for row in found]
            yield block._replace(columns=[cells[index] for index in wanted])

    deaths, censored = f"deaths from {choices.events or alive}", f"the rest of {alive}"
    # The columns that were used lose their names, or they would be doubted as unused.
    filtered = {find_column(sheet.header, asked.column) for asked in choices.conditions()}
    used = {source, find_column(sheet.header, choices.events or alive)} - filtered
    header = ["" if index in used else name for index, name in enumerate(sheet.header)]
    note = f"read as a census: {alive} counts those still alive, who are censored at the last count"
    counts = replace(
        sheet,
        header=[*header, deaths, censored],
        blocks=blocks,
        counted_blocks=None,
        notes=[*sheet.notes, note],
    )
    settled = replace(
        choices, alive=None, id=None, all_events=False, events=deaths, censored=censored
    )
    return ColumnSurvey(counts, settled)


def census_flags(survey: ColumnSurvey, time: str) -> dict[str, str]:
    """Return the flags that read the file as a census, if its names and its numbers say so.

    One column must be named like `number_alive`, and never rise within a cage. The cage is the
    group, or else a column such as `tank` in which no time is repeated.
    """
    header, choices = survey.header, survey.choices
    named = [
        i for i in survey.named(column_names.counts_alive) if max(survey.numbers(i), default=0) > 1
    ]
    if len(named) != 1 or header[named[0]] == time:
        return {}
    flags = {"alive": header[named[0]]}
    deaths = [header[i] for i in survey.named(column_names.counts_events) if survey.numbers(i)]
    if len(deaths) == 1 and not choices.events:
        flags["events"] = deaths[0]
    others = [
        name for name in header if name and name not in (time, choices.events, *flags.values())
    ]
    cages = [] if choices.id else [{"id": name} for name in others[:_MOST_CAGE_COLUMNS]]
    for cage in [{}, *cages]:
        if _is_census(survey, {"time": time, "censored": None, **flags, **cage}):
            return flags | cage
    return {}


def _is_census(survey: ColumnSurvey, flags: dict[str, str | None]) -> bool:
    """Whether the file reads as a census by these flags: enough counts, and some fall."""
    try:
        trial = ColumnSurvey(survey.sheet, with_advice(survey.choices, flags))
        cages = _cages(trial)
        _exits_by_line(trial)
    except (Refusal, KmcheckError):
        return False
    falls = any(counts[-1].alive < counts[0].alive for counts in cages)
    return falls and all(len(counts) >= _FEWEST_COUNTS for counts in cages)


def _exits_by_line(survey: ColumnSurvey) -> dict[int, CageExits]:
    """Work out each row's deaths and censorings, or refuse numbers that are no census."""
    cages = _cages(survey)
    # Deaths are running totals if in every cage they add up with the living to a fixed number.
    totals = ({count.alive + (count.dead or 0) for count in counts} for counts in cages)
    are_totals = all(len(sums) == 1 for sums in totals)
    exits = {}
    for counts in cages:
        first, last = counts[0], counts[-1]
        exits[first.line] = CageExits(first.dead or 0, 0)
        for earlier, later in pairwise(counts):
            fall = earlier.alive - later.alive
            deaths = fall if later.dead is None or are_totals else later.dead
            _check_step(survey, earlier, later, deaths)
            exits[later.line] = CageExits(deaths, fall - deaths)
        exits[last.line] = CageExits(
            exits[last.line].deaths, exits[last.line].censored + last.alive
        )
    return exits


def _check_step(
    survey: ColumnSurvey, earlier: HeadCount, later: HeadCount, deaths: DataNumber
) -> None:
    """Refuse two counts of one cage that cannot follow one another."""
    unit = survey.sheet.unit
    before = f"{earlier.alive} at {unit} {earlier.line}"
    if earlier.time == later.time:
        cause = (
            f"time {later.time} is also at {unit} {earlier.line}; name the cage with --id COLUMN"
        )
    elif later.alive > earlier.alive:
        cause = f"{later.alive} are alive, which is more than the {before}"
    elif deaths + later.alive > earlier.alive:
        cause = f"{deaths} dead and {later.alive} alive are more than the {before}"
    else:
        return
    raise Refusal(cause, f"{unit} {later.line}, column {survey.choices.alive}")


def _cages(survey: ColumnSurvey) -> list[list[HeadCount]]:
    """Return the counts of each cage in the order of time. A cage is a group, stratum and id."""
    choices, header = survey.choices, survey.header
    counted = [choices.time or "time", choices.alive, choices.events]
    numbers = [require_column(header, name) for name in counted if name]
    labels = [
        require_column(header, name)
        for name in (choices.group, choices.id, *choices.stratum)
        if name
    ]
    reader = DataNumberReader(choices.decimal, point_is_usual=survey.sheet.decimal_point)
    blocks = list(survey.blocks([*numbers, *labels]))
    for block in blocks:
        for column in block.columns[: len(numbers)]:
            reader.learn(column)

    def number(place: int, line: int, cells: Sequence[DataCell]) -> DataNumber:
        cell, is_deaths = cells[place], place == counted.index(choices.events)
        try:
            if is_deaths and not text_of(cell):  # As in any counts per time.
                return 0
            if survey.is_blank(cell):
                raise missing_value(cell)
            if fault := number_fault(value := reader.read(cell)):
                raise UnreadableCell(fault)
            return value
        except (UnreadableCell, AmbiguousCell) as error:
            raise Refusal(str(error), survey.sheet.place(line, numbers[place])) from None

    cages = defaultdict(list)
    for block in blocks:
        for line, *cells in zip(block.lines, *block.columns, strict=True):
            time, alive, *dead = (number(place, line, cells) for place in range(len(numbers)))
            cage = tuple(map(code_of, cells[len(numbers) :]))
            cages[cage].append(HeadCount(time, line, alive, dead[0] if dead else None))
    return [sorted(counts) for counts in cages.values()]
