"""R's own data files, as R writes them."""

import gzip
import subprocess
from decimal import Decimal

import pytest

from kmcheck.model.errors import InputError
from kmcheck.reading.data import DataChoices, read_data
from kmcheck.reading.data.formats import r_data
from support.awkward_files import FILES, table
from support.data_files import rows_in
from support.programs import need

SCRIPT = """
d <- data.frame(time = c(0.1, 7, 3), event = c(TRUE, FALSE, NA))
d$arm <- factor(c("B\\u00e9", "A", NA))
d$from <- as.Date("2020-02-27") + 0:2
d$to <- as.POSIXct("2020-03-01 12:00", tz = "UTC")
d$matrix <- matrix(1:6, 3)
d$number <- 1:3
other <- data.frame(time = 5L, event = 1L)
for (packing in c("gzip", "bzip2", "xz")) save(d, letters, file = packing, compress = packing)
save(d, file = "plain", compress = FALSE, version = 2)
saveRDS(structure(d, class = c("tbl_df", "tbl", "data.frame")), "tibble")
save(d, other, file = "two")
saveRDS(1:3, "vector")
"""


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("r")
    subprocess.run([need("Rscript"), "-"], input=SCRIPT, text=True, cwd=folder, check=True)
    return lambda name, **choices: read_data(folder / name, DataChoices.from_mapping(choices))


def test_a_saved_workspace():
    # S(7) = 4/6 × 2/3 is the first below one half.
    assert table("r_data.rda --estimator quantiles --p 0.5")["time"] == [7]


@pytest.mark.parametrize("name", ["gzip", "bzip2", "xz", "plain", "tibble"])
def test_every_way_of_saving_gives_the_same_rows(saved, name):
    data = saved(name, group="arm", drop_invalid=True)
    assert rows_in(data.table) == [(Decimal("0.1"), 1, "Bé"), (7, 0, "A")]
    assert data.dropped == {"missing, first at row 3, column event": 1}


def test_dates_and_times(saved):
    data = saved("gzip", start_date="from", end_date="to", where="number<3")
    assert data.table["time"] == [3.5, 2.5]  # 2020 has a 29 February.


def test_one_of_several_data_frames_is_named(saved):
    assert saved("two", sheet="other").table == {"time": [5], "event": [1]}


@pytest.mark.parametrize(
    ("name", "choices", "message"),
    [
        ("two", {}, "add --sheet with one of d, other"),
        ("two", {"sheet": "x"}, "there is no data frame x"),
        ("vector", {}, "without a data frame"),
        ("gzip", {"time": "matrix"}, "row 1, column matrix: it holds a matrix"),
    ],
)
def test_refusals(saved, name, choices, message):
    with pytest.raises(InputError, match=message):
        saved(name, **choices)


def test_damaged_oversized_and_merely_compressed_files(files, monkeypatch):
    whole = gzip.decompress((FILES / "r_data.rda").read_bytes())
    assert "cannot be read as R data" in files.refusal(whole[:-60])
    assert "is compressed; unpack it" in files.refusal(gzip.compress(b"time,event\n1,1\n"))
    monkeypatch.setattr(r_data, "MOST_R_BYTES", 100)
    assert "save it as CSV" in files.refusal(gzip.compress(whole))
