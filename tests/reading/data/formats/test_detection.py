"""Every format gives the same numbers, whatever the name of the file."""

import pyreadstat
import pytest

from kmcheck.reading.data.formats import detection
from support.adam_frames import freireich_as_adam
from support.data_files import estimated

WRITERS = {
    "csv": lambda frame, path: frame.to_csv(path, index=False),
    "semicolons": lambda frame, path: frame.to_csv(path, sep=";", decimal=","),
    "xlsx": lambda frame, path: frame.to_excel(path, startrow=2, startcol=1, engine="openpyxl"),
    "parquet": lambda frame, path: frame.to_parquet(path),
    "xpt": lambda frame, path: pyreadstat.write_xport(frame, path, file_format_version=5),
    "sas7bdat": pyreadstat.write_sas7bdat,
    "dta": pyreadstat.write_dta,
    "sav": pyreadstat.write_sav,
}


@pytest.mark.parametrize("kind", WRITERS)
def test_every_format_gives_the_published_medians(tmp_path, kind):
    """R's survfit prints 23 (16, NA) and 8 (4, 12) for these data."""
    path = tmp_path / "trial.xlsx"  # The name does not decide the format.
    WRITERS[kind](freireich_as_adam(), path)
    common = ["--censor", "CNSR", "--group", "TRTP", "--estimator", "quantiles", "--p", "0.5"]
    dates = ["--start-date", "STARTDT", "--end-date", "ADT", "--unit", "weeks"]
    for times in (["--time", "AVAL"], dates):
        table = estimated(path, *times, *common, "--ci", "log")
        assert (table["time"], table["lower"], table["upper"]) == ([23, 8], [16, 4], [None, 12])


def test_a_missing_library_is_named_with_its_extra(files, monkeypatch):
    monkeypatch.setattr(detection, "find_spec", lambda name: None)
    assert "pip install '.[files]'" in files.refusal(b"PK\x03\x04")
