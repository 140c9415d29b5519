"""Warnings about a file that was read."""

from support.awkward_files import said, survival


def test_a_column_of_counts():
    assert "WARNING: column n_events is not used" in said("count_column.csv")
    assert survival("count_column.csv --weight n_events", 300) == ["9/14"]  # 13/14 × 9/13


def test_what_might_be_a_misunderstanding_is_noted(files):
    data = files.read("time,CNSR,weight,censored\n1,1,70,0\n", event="cnsr")
    assert data.table == {"time": [1], "event": [1]}
    assert data.warnings == ("1 in CNSR is read as an event; if censored, use --censor",)
    assert data.notes == (
        "column weight is not used; if it holds case weights, not body weights, "
        "name it with --weight",
        "column censored looks like a status, but only CNSR is used",
    )
