"""The files of SAS, Stata and SPSS."""

from decimal import Decimal

import pandas
import pyreadstat
import pytest

from support.adam_frames import freireich_as_adam
from support.awkward_files import table


@pytest.mark.parametrize("writer", ["to_stata", "to_parquet"])
def test_a_four_byte_float_is_the_number_that_was_typed(files, writer):
    frame = pandas.DataFrame({"time": [0.1], "event": [True]}).astype({"time": "float32"})
    getattr(frame, writer)(files.path)
    assert files.rows() == [(Decimal("0.1"), 1)]


def test_a_transport_file_that_lacks_its_end_or_holds_two_tables(files):
    pyreadstat.write_xport(freireich_as_adam(), files.path)
    whole = files.path.read_bytes()
    assert "is cut short" in files.refusal(whole[:-160], time="AVAL", censor="CNSR")
    assert "several data sets" in files.refusal(whole + whole[240:], time="AVAL", censor="CNSR")


def test_a_file_on_which_the_library_crashes(files):
    pyreadstat.write_sav(pandas.DataFrame({"time": [1.0], "event": [1.0]}), files.path)
    damaged = bytearray(files.path.read_bytes())
    damaged[180] = 255  # The type of the first variable.
    assert "cannot be read as SPSS data" in files.refusal(bytes(damaged))


def test_an_old_stata_file_whose_unused_byte_is_not_zero():
    # S(7) = 4/6 × 2/3 is the first below one half.
    assert table("old_stata_pad_byte.dta --estimator quantiles --p 0.5")["time"] == [7]
