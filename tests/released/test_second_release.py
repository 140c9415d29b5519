"""Files that the second release wrote: cases with `printed`, papers.csv and a baseline."""

import csv
from pathlib import Path

from kmcheck import audit_numbers, run_checks

SECOND = Path(__file__).parent / "second"


def test_saved_cases_keep_their_verdicts(monkeypatch):
    monkeypatch.chdir(SECOND)
    before = [line.split("\t") for line in Path("saved.tsv").read_text("utf-8").splitlines()]
    names = ("file", "row", "column", "printed", "verdict")
    after = [[cell[name] for name in names] for cell in audit_numbers("saved")["cells"]]
    assert [cell[:-1] for cell in after] == [cell[:-1] for cell in before]
    changes = {(old[-1], new[-1]) for old, new in zip(before, after, strict=True) if old != new}
    assert changes <= {("unchecked", "reproduced")}  # More may be recomputed.


def test_a_screening_keeps_its_columns_and_its_verdicts(monkeypatch):
    before = list(csv.DictReader((SECOND / "papers.csv").read_text("utf-8").splitlines()))
    monkeypatch.chdir(SECOND.parents[2] / "examples")
    after = audit_numbers(["abstract.txt", "table.txt"], screen=True)["papers"]
    assert list(after[0])[: len(before[0])] == list(before[0])
    for name in ("file", "verdict", "mismatches", "queries"):
        assert [str(row[name]) for row in after] == [row[name] for row in before]


def test_a_baseline_still_matches():
    library, only = SECOND.parent / "run" / "library.py", ["documents", "edge"]
    assert run_checks(library, only=only, baseline=SECOND / "baseline.yaml")["ok"]
