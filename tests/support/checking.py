"""Run a few checks on a function in this process, for the tests of verdicts and findings."""

import json

import kmcheck
from kmcheck.model.table import to_json

PLAIN = "exhaustive/kaplan_meier/plain"
FEW = ("--only", PLAIN, "--depth", 3)


def checked(function, only=PLAIN, **settings):
    """Return the record of a run on patterns of up to three subjects."""
    return kmcheck.run_checks(function, only=only, depth=3, **settings)


def findings(function, only=PLAIN):
    return checked(function, only)["implementations"][0]["findings"]


def reference(estimator, data, conventions=None, **options):
    """Return the right table in floats, for a function under test to spoil."""
    return to_json(kmcheck.estimate(estimator, data, conventions=conventions, **options))


def on_one_case(folder, function, data):
    """Return the record of a run on these data alone, for the estimator that names the function."""
    checks = [{"estimator": function.__name__}]
    case = {"format": 1, "title": "One", "source": "Made up", "data": data, "checks": checks}
    (folder / "one.yaml").write_text(json.dumps(case))
    return kmcheck.run_checks(function, cases=folder / "one.yaml")
