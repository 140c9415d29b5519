"""The search for a cause never prevents a verdict."""

from kmcheck import run_checks
from power.faults import FAULTS
from power.floats import differences


def nelson_aalen(time, event, entry=None, weight=None):
    """One row too many in every risk set, once weights are in the billions and entry is late."""
    weight, late = weight or [1] * len(time), entry or [-1] * len(time)
    rows, hazard = list(zip(time, event, late, weight, strict=True)), 0.0
    extra = weight[-1] if entry and max(weight) > 1e8 else 0
    table = {"time": [], "cumhaz": []}
    for t in sorted({u for u, e, _, w in rows if e and w}):
        at_risk = sum(w for u, _, a, w in rows if a < t <= u) + extra
        hazard += sum(w for u, e, _, w in rows if e and u == t) / at_risk
        table["time"].append(t)
        table["cumhaz"].append(hazard)
    return table


def findings_of(function, *only):
    record = run_checks(function, only=only, in_process=True)
    assert not record["ok"]
    return record["implementations"][0]["findings"]


def test_a_fault_that_needs_billions_of_subjects_gets_its_finding():
    [finding] = findings_of(nelson_aalen, "combination/nelson_aalen/entry=staggered+weight=huge")
    assert finding["title"].endswith("wrong cumulative hazard with delayed entry and weights")


def test_a_fault_on_which_a_known_mistake_cannot_be_computed_gets_its_finding(monkeypatch):
    """Before an arm's first event survival is 1, and one mistake takes log(−log S) there."""
    [fault] = [fault for fault in FAULTS if fault.name == "early-landmark-reads-the-last-value"]
    fault.seed(monkeypatch)
    only = ("*/survival_difference/test=left-out", "random/survival_difference/look-ups")
    findings = findings_of(differences.survival_difference, *only)
    assert findings[0]["subject"].startswith("Difference in survival: wrong difference")
