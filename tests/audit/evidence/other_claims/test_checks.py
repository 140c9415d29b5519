"""A sample of benchmarks/without_data.py: true summaries from R, and slips in them."""

import importlib
from pathlib import Path

from support.programs import need


def test_true_summaries_pass_and_slips_are_flagged(monkeypatch):
    need("Rscript")
    monkeypatch.syspath_prepend(Path(__file__).parents[4] / "benchmarks")
    benchmark = importlib.import_module("without_data")
    found = benchmark.study(benchmark.trials(25, seed=1), seed=1)
    assert found.alarms == []
    for counts in found.true.values():
        assert counts["read"] == counts["numbers"] > 500
    for name, counts in found.slips.items():
        assert counts["flagged"] >= (0.6 if "digit" in name else 0.95) * counts["slips"] > 0, name
