"""Tables that other programs printed, with their data. R survival computed every number.

benchmarks/trial_tables/make_tables.py made those in printed/, with the seeds in their names.
"""

from pathlib import Path

import pytest

from kmcheck import audit_numbers
from trial_tables.study import COLUMNS, study

HERE = Path(__file__).parent


@pytest.mark.parametrize("folder", sorted((HERE / "printed").glob("*-*")), ids=lambda one: one.name)
def test_a_table_passes_in_every_format_and_fails_with_a_slip(folder):
    tally = study(folder, 2)
    assert tally["passed"] == tally["files"] > 1
    assert tally["same in every format"]
    assert tally["blamed"] == tally["slips"] == 2 * tally["files"]


@pytest.mark.parametrize(
    ("name", "numbers"),
    [
        ("time-to-relapse.txt", 33),
        ("efficacy.html", 26),
        ("overall-survival.txt", 44),
        ("summary.md", 30),
    ],
)
def test_a_table_laid_out_as_a_public_shell(name, numbers):
    strata = {"stratum": ["REGION"]} if name == "efficacy.html" else {}
    data = HERE / "shells" / "data.csv"
    record = audit_numbers(data.with_name(name), data=data, strict=True, **COLUMNS, **strata)
    assert (record["ok"], record["coverage"]["recomputed"]) == (True, numbers)


def test_a_slip_that_another_formula_would_give_with_digits_cut_off_is_blamed_alone(tmp_path):
    folder, table = HERE / "printed" / "2036-r2rtf", tmp_path / "table.rtf"
    table.write_bytes((folder / "table.rtf").read_bytes().replace(b"0.79, 1.51", b"0.79, 1.49"))
    cells = audit_numbers(table, data=folder / "data.csv", **COLUMNS)["cells"]
    wrong = {cell["printed"]: cell["should_be"] for cell in cells if cell["verdict"] == "mismatch"}
    assert wrong == {"1.49": "1.51"}


def test_a_heading_that_names_the_reference_leaves_the_total_column_certain(tmp_path):
    folder, table = HERE / "printed" / "4-sas", tmp_path / "table.txt"
    table.write_text((folder / "table.txt").read_text().replace("225 (60.5)", "227 (60.5)"))
    record = audit_numbers(table, data=folder / "data.csv", stratum=["REGION"], **COLUMNS)
    assert [finding["printed"] for finding in record["findings"]] == [["227"]]  # 96 + 129 is 225.
