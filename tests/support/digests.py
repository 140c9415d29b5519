"""Digests of a suite, which hold a released one still."""

from hashlib import sha256

from kmcheck.run.batch.requests import fixed_requests, request_lines
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.plan import all_check_groups, selected


def ids_digest(**settings):
    """Of the lines that `kmcheck list checks` prints."""
    ids = (
        name
        for check_group in all_check_groups(RunSettings(**settings))
        for name in check_group.result_ids()
    )
    return sha256("".join(f"{name}\n" for name in ids).encode()).hexdigest()


def requests_digest(**settings):
    """The checksum that `kmcheck requests` writes in batch.json."""
    lines = request_lines(fixed_requests(RunSettings(**settings)))
    return sha256("\n".join(lines).encode()).hexdigest()


def inputs_digest(**settings):
    """Of every input of every group, the invariants' and the bulky ones too."""
    chosen, digest = RunSettings(**settings), sha256()
    for check_group in selected(all_check_groups(chosen), chosen.only):
        digest.update(repr([input.key for input in check_group.inputs()]).encode())
    return digest.hexdigest()


def invariant_inputs_digest(**settings):
    """Of the inputs of the invariants, which Hypothesis draws and no batch holds."""
    chosen = RunSettings(**settings)
    check_groups = [
        check_group
        for check_group in selected(all_check_groups(chosen), chosen.only)
        if check_group.invariant
    ]
    keys = (input.key for check_group in check_groups for input in check_group.inputs())
    return sha256("\n".join(keys).encode()).hexdigest()
