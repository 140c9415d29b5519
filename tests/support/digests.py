"""Digests of a suite, which hold a released one still."""

from hashlib import sha256

from kmcheck.run.gate.batch import fixed_requests, request_lines
from kmcheck.run.settings import Settings
from kmcheck.run.suite.plan import all_trials, selected


def ids_digest(**settings):
    """Of the lines that `kmcheck list checks` prints."""
    ids = (name for trial in all_trials(Settings(**settings)) for name in trial.result_ids())
    return sha256("".join(f"{name}\n" for name in ids).encode()).hexdigest()


def requests_digest(**settings):
    """The checksum that `kmcheck requests` writes in batch.json."""
    lines = request_lines(fixed_requests(Settings(**settings)))
    return sha256("\n".join(lines).encode()).hexdigest()


def invariant_inputs_digest(**settings):
    """Of the inputs of the invariants, which Hypothesis draws and no batch holds."""
    chosen = Settings(**settings)
    trials = [trial for trial in selected(all_trials(chosen), chosen.only) if trial.invariant]
    keys = (probe.key for trial in trials for probe in trial.probes())
    return sha256("\n".join(keys).encode()).hexdigest()
