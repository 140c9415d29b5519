"""A right program in 32-bit floats passes if it says so, and its real faults still show."""

import re

import numpy
import pytest

import kmcheck
from kmcheck.model.errors import KmcheckError
from kmcheck.report.run import terminal
from kmcheck.report.run.wording import standing
from support.checking import PLAIN, checked
from support.running import RIGHT, results

ONLY = (PLAIN, "documents/ten-subjects", "random/kaplan_meier/plain", "invariant/kaplan_meier")


def in_single_precision(time, event, is_at_risk=numpy.greater_equal):
    time, event = numpy.float32(time), numpy.float32(event)
    times = numpy.unique(time[event == 1])
    n = numpy.float32([max(is_at_risk(time, now).sum(), 1) for now in times])
    d = numpy.float32([event[time == now].sum() for now in times])
    survival = numpy.cumprod(1 - d / n)
    with numpy.errstate(all="ignore"):
        se = survival * numpy.sqrt(numpy.cumsum(d / (n * (n - d))))
    return {"time": times, "survival": survival, "se": se}


def kaplan_meier(time, event):
    return in_single_precision(time, event)


def test_it_fails_unless_declared():
    assert not checked(kaplan_meier)["ok"]


@pytest.mark.parametrize("only", [ONLY, pytest.param("kaplan_meier", marks=pytest.mark.study)])
def test_it_passes_if_declared_and_the_verdict_says_so(only):
    record = checked(kaplan_meier, only, precision="single")
    assert record["ok"]
    assert standing(record["implementations"][0]).endswith("checked (in single precision)")
    checks = results(record)
    assert checks[f"{PLAIN}/error"]["verdict"] == "pass"
    assert {checks[name]["verdict"] for name in checks if "invariant/" in name} == {"unsupported"}


def test_times_that_it_cannot_hold_are_not_checked():
    record = checked(kaplan_meier, (PLAIN, "edge/*/kaplan_meier/estimate"), precision="single")
    assert record["ok"]
    assert any("cannot hold" in check.get("message", "") for check in results(record).values())
    text = terminal.render(record)
    assert re.search(r"Left out for single precision: [1-9]\d* inputs with numbers", text)
    assert "Declined" not in text


def test_a_gross_error_beside_the_rounding_is_the_one_finding():
    def squared_on_many_rows(time, event):
        table = in_single_precision(time, event)
        return {"time": table["time"], "survival": table["survival"] ** (1 + (len(time) > 8))}

    record = checked(squared_on_many_rows, ONLY, precision="single")
    [finding] = record["implementations"][0]["findings"]
    assert finding["rows"] > 8
    assert finding["rerun"].endswith("--precision single")


def test_a_cause_is_still_named():
    def strict(time, event):
        table = in_single_precision(time, event, numpy.greater)
        return {"time": table["time"], "survival": table["survival"].clip(0)}

    findings = checked(strict, precision="single")["implementations"][0]["findings"]
    assert "time > t" in findings[0]["cause"]


def test_an_adapter_may_declare_it_and_the_flag_overrides_that(tmp_path):
    rounded = "\nPRECISION, inner = 'single', kaplan_meier\ndef kaplan_meier(time, event):\n"
    rounded += "    table = inner(time, event)\n"
    rounded += "    return {**table, 'survival': [round(s, 7) for s in table['survival']]}"
    (tmp_path / "mine.py").write_text(RIGHT + rounded, encoding="utf-8")
    record = checked(tmp_path / "mine.py")
    assert standing(record["implementations"][0]).endswith("checked (in single precision)")
    assert not checked(tmp_path / "mine.py", precision="double")["ok"]


def test_another_precision_is_refused():
    with pytest.raises(KmcheckError, match="double or single"):
        kmcheck.run_checks(kaplan_meier, precision="half")
