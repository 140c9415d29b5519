"""Run the whole suite on one function, in this process."""

from kmcheck.adapters.targets import connect_functions
from kmcheck.run.job import RunSettings, check_implementation, judge_implementation


def judge(estimator, function, **settings):
    implementation = connect_functions("candidate", {estimator: function})
    return check_implementation(implementation, RunSettings(**settings))


def with_verdict(record, *verdicts):
    return [result for result in record["results"] if result["verdict"] in verdicts]


def outcomes(estimator, function, **settings):
    """Without the search for causes. The profile that was inferred comes second."""
    implementation = connect_functions("candidate", {estimator: function})
    judging, found = judge_implementation(implementation, "candidate", RunSettings(**settings))
    return found, judging.inference.profile


def failures(found):
    return [(one.id, one.message) for one in found if one.failures]
