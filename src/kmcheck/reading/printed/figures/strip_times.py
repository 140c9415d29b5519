"""Give the times at which the columns of a strip stand."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise, product
from statistics import median

from kmcheck.reading.printed.figures.axes import ALIGNMENTS, PlotAxis
from kmcheck.reading.printed.figures.axis_labels import AxisLabel
from kmcheck.reading.printed.figures.phrases import DrawnPhrase, are_level

_PARTS_OF_A_TICK = (1, 2, 3, 4, 6)  # Columns stand at ticks, or evenly between them.
_ASTRAY = 1 / 3  # Of the way to the next time: how far a column may stand from its own.
# These are shares of the size of the type.
_OFF_ITS_COLUMN = 0.7
_NARROWEST_STEP = 3  # Of columns that skip times. Any place is near one of times that lie closer.


def times_on_axis(cells: Sequence[DrawnPhrase], axis: PlotAxis) -> list[Fraction]:
    """Give round times of the axis, or none. Counts that were typed in by hand may stray."""
    if times := next(_round_times(cells, axis), None):
        return times
    return times_under(cells, axis.labels) if len(cells) == len(axis.labels) else []


def times_under(cells: Sequence[DrawnPhrase], labels: Sequence[AxisLabel]) -> list[Fraction]:
    """Give the values of the labels, if the cells stand under one after the other."""
    places = [label.word.extent.centre[0] for label in labels]
    reach = _ASTRAY * min(after - before for before, after in pairwise(places))
    is_under = len(cells) <= len(labels) and all(
        abs(_count_edge(cell, 0.5) - place) < max(reach, cell.size)
        for cell, place in zip(cells, places, strict=False)
    )
    return [label.value for label in labels[: len(cells)]] if is_under else []


def _round_times(cells: Sequence[DrawnPhrase], axis: PlotAxis) -> Iterator[list[Fraction]]:
    """Yield the times at which the cells stand alike, whether they are centred or set flush."""
    values, size = [label.value for label in axis.labels], cells[0].size
    tick = min(after - before for before, after in pairwise(values))
    for parts, alignment in product(_PARTS_OF_A_TICK, ALIGNMENTS):
        step = tick / parts
        width = axis.slope * float(step)
        edges = [_count_edge(cell, alignment) for cell in cells]
        times = [_nearest_time(axis.value(edge), values, step) for edge in edges]
        times[0] = max(times[0], Fraction(0))
        offsets = [edge - axis.position(time) for edge, time in zip(edges, times, strict=True)]
        usual = median(offsets)
        # The first count shares its text with the label in lifelines, so it may stray.
        is_even = all(abs(offset - usual) < _OFF_ITS_COLUMN * size for offset in offsets[1:])
        is_near = abs(usual) < min(_ASTRAY * width, 2 * size)
        gaps = {later - time for time, later in pairwise(times)}
        if parts == 1:  # Among close ticks, columns of something else meet some by chance.
            is_regular = min(gaps) == step or (min(gaps) > 0 and times[0] <= values[0])
        else:
            is_regular = min(gaps) == step and (len(gaps) == 1 or width > _NARROWEST_STEP * size)
        if is_even and is_near and is_regular:
            yield times


def _count_edge(cell: DrawnPhrase, alignment: float) -> float:
    """Give the place by which a cell is aligned, if that is its middle or one of its ends.

    Stata's "(12)" between two columns is left out, as it stands far from the count before it.
    """
    level = [word.extent for word in cell.words if are_level(word, cell.words[0])]
    first, last = level[0], level[-1]
    right = last.right if first.distance_to(last) < cell.size else first.right
    return first.left + alignment * (right - first.left)


def _nearest_time(time: float, ticks: list[Fraction], step: Fraction) -> Fraction:
    tick = min(ticks, key=lambda tick: abs(tick - time))
    return tick + step * round((time - tick) / step)
