"""Counting rows as they stream in changes no result, and large results keep their digits."""

import random
import tracemalloc
from collections import Counter

import pytest

from kmcheck.model.compute import compute
from kmcheck.model.table import length
from kmcheck.reading.data import Tally
from kmcheck.reading.data.columns import survey
from kmcheck.reading.data.formats import delimited
from kmcheck.reading.data.rows import cell_conversion, condensing, repeated_ids
from support.data_files import weights_in


@pytest.fixture
def small_batches(monkeypatch):
    """So that a few thousand rows cross every boundary that millions would."""
    monkeypatch.setattr(condensing, "BATCH_ROWS", 100)
    for module in (condensing, delimited, survey):
        monkeypatch.setattr(module, "BLOCK_ROWS", 64)
    monkeypatch.setattr(delimited, "_PART", 256)
    monkeypatch.setattr(delimited, "_HEAD", 256)
    monkeypatch.setattr(delimited, "_MOST_COUNTED", 150)
    monkeypatch.setattr(repeated_ids, "_RUN", 1000)
    monkeypatch.setattr(cell_conversion, "_LONG_COLUMN", 50)


def cohort(rows):
    source = random.Random(1)
    lines = ["id,entry,time,event,w,arm\n"]
    for row in range(rows):
        entry, time = sorted(source.choices(range(15), k=2))
        cells = row, entry, time, source.randrange(2), source.randrange(10**4) / 100, row % 2
        lines.append(",".join(map(str, cells)) + "\n")
    return "".join(lines)


@pytest.mark.parametrize("rule", ["dropped", "counted"])
@pytest.mark.parametrize("estimator", ["kaplan_meier", "log_rank", "reverse_kaplan_meier"])
def test_condensed_rows_give_the_very_same_table(files, small_batches, estimator, rule):
    condensed = files.read(cohort(1500), weight="w", group="arm")
    whole = files.read(weight="w", group="arm", keep_rows=True)
    assert length(condensed.table) < 300 < length(whole.table)
    assert condensed.tallies == whole.tallies
    one, other = (
        compute(estimator, data.table, conventions={"entry_at_exit": rule})
        for data in (condensed, whole)
    )
    assert one == other


@pytest.mark.parametrize("distinct", [5, 400])
@pytest.mark.parametrize("late", ["3,1", '"3",1'])
def test_counted_lines_lose_no_row_and_keep_their_places(files, small_batches, distinct, late):
    lines = [f"{row % distinct},{row % 2}" for row in range(1000)]
    lines[600], lines[700] = late, ""
    text = "Title\ntime,event\n" + "\n".join(lines)
    expected = Counter(tuple(map(int, line.replace('"', "").split(","))) for line in lines if line)
    data = files.read(text)
    assert weights_in(data.table, "time", "event") == expected
    assert data.rows == 999
    assert files.read(where="event=1").filtered == 498
    for place in (0, 300, 900):
        faulty = "Title\ntime,event\n" + "\n".join([*lines[:place], "-1,1", *lines[place:], "-1,1"])
        assert files.refusal(faulty).startswith(f"line {place + 3}, column time: -1 is negative")
        assert sum(files.read(drop_invalid=True).dropped.values()) == 2


def test_a_repeated_id_is_found_however_far_apart(files, small_batches):
    text = "id,time,event\n" + "".join(f"s{row},1,1\n" for row in range(3000))
    assert files.read(text).tallies == {None: Tally(3000, 0, {1: 3000})}
    assert "line 3002, column id: subject s5 is also at line 7" in files.refusal(text + "s5,2,0")


def test_memory_does_not_follow_the_number_of_rows(files, small_batches):
    def peak(rows):
        files.write(cohort(rows))
        tracemalloc.start()
        files.read(weight="w", group="arm", allow_repeated_ids=True)
        most = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return most

    assert peak(12_000) < peak(1500) + 300_000  # The rows themselves would take 3,000,000 bytes.
