"""CDISC's Dataset-JSON, in each of its forms."""

import json
from decimal import Decimal

import pytest

from kmcheck.reading.data import load_data_file
from kmcheck.reading.data.formats import dataset_json
from support.awkward_files import table

COLUMNS = [{"name": "AVAL", "label": "Analysis Value"}, {"name": "CNSR"}, {"name": "NOTE"}]
ROWS = [[0.1, 0, None], ["1.250", 1, {"a": 1}]]  # The type "decimal" is written as text.
HEAD = {"datasetJSONVersion": "1.1.0", "records": 2, "columns": COLUMNS}
GROUP = {"records": 2, "items": COLUMNS, "itemData": ROWS}
FORMS = {
    "1.1": json.dumps(HEAD | {"rows": ROWS}),
    "indented, with a byte order mark": "\ufeff" + json.dumps({"rows": ROWS} | HEAD, indent=8),
    "a row on each line": "\r\n".join(map(json.dumps, [HEAD, *ROWS])) + "\r\n",
    "1.0": json.dumps({"clinicalData": {"itemGroupData": {"IG.ADTTE": GROUP}}}),
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_exact_rows_and_labels(files, form):
    assert files.rows(FORMS[form]) == [(Decimal("0.1"), 1), (Decimal("1.25"), 0)]
    assert load_data_file(files.path).column("aval").label == "Analysis Value"


@pytest.mark.parametrize(
    ("document", "message"),
    [
        (HEAD | {"rows": ROWS[:1]}, "declares 2 records and holds 1"),
        (HEAD | {"rows": [ROWS[0], [1, 0]]}, "row 2: the row is not a list of 3 values"),
        (HEAD | {"rows": [ROWS[0], [[1], 0, ""]]}, "row 2, column AVAL: it holds a list"),
        (HEAD | {"rows": [ROWS[0], [None, 0, ""]]}, "row 2, column AVAL: the value is missing"),
        (HEAD | {"records": 0}, "no subjects"),
        ({"clinicalData": {"itemGroupData": {"a": GROUP, "b": GROUP}}}, "several data sets"),
        ({"columns": ["time", "event"], "rows": []}, "is JSON, but not CDISC's Dataset-JSON"),
        ([{"time": 1, "event": 1}], "is JSON, but not CDISC's Dataset-JSON"),
    ],
)
def test_refusals(files, document, message):
    assert message in files.refusal(json.dumps(document))


def test_damaged_or_oversized_json(files, monkeypatch):
    assert "cannot be read as JSON" in files.refusal(FORMS["1.1"][:-9])
    assert "cannot be read as JSON" in files.refusal('{"a":' + "[" * 100_000)
    monkeypatch.setattr(dataset_json, "MOST_JSON_BYTES", 10)
    assert "save it as CSV" in files.refusal(FORMS["1.1"])


def test_an_adam_file_needs_no_flags():
    # S(7) = 4/6 × 2/3 is the first below one half.
    assert table("dataset.json --estimator quantiles --p 0.5")["time"] == [7]
