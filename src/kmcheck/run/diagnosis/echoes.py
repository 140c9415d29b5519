"""Fold each echo into the finding that it echoes, so that one fault is reported once.

A fault that shows on hundreds of inputs looks like another on a few of them. A wrong variance is
wrong only in its seventh digit among a million subjects, and so seems a loss of precision there.
"""

from kmcheck.run.diagnosis.conditions import conditions_of
from kmcheck.run.diagnosis.findings import RunFinding
from kmcheck.run.diagnosis.severity import is_graver

_TIMES_AS_OFTEN = 5  # A fault shows at least so much more often than its echo.


def without_echoes(findings: list[RunFinding]) -> list[RunFinding]:
    """Return the findings that stand by themselves. They take over the checks of the others."""
    standing: list[RunFinding] = []
    for finding in sorted(findings, key=lambda finding: -len(finding.failing_inputs)):
        source = next((wider for wider in standing if _echoes(finding, wider)), None)
        if source is None:
            standing.append(finding)
        else:
            source.outcomes += [own for own in finding.outcomes if own not in source.outcomes]
            source.leads |= finding.leads
    return [finding for finding in findings if finding in standing]


def _echoes(finding: RunFinding, wider: RunFinding) -> bool:
    """Tell whether the wider finding accounts for one whose cause no similar input has confirmed.

    Findings without any cause stay apart. Real libraries have several faults in the same columns.
    """
    is_unconfirmed = bool(finding.mistakes) and all(own.intermittent for own in finding.mistakes)
    is_rare = _TIMES_AS_OFTEN * len(finding.failing_inputs) <= len(wider.failing_inputs)
    if not is_unconfirmed or not is_rare or not _would_show_on_its_example(wider, finding):
        return False
    # Where a known mistake reproduces these columns in every digit, they have lost none.
    return not wider.cause or any(mistake.tolerance for mistake in finding.mistakes)


def _would_show_on_its_example(wider: RunFinding, finding: RunFinding) -> bool:
    """Tell whether the example has all that the wider finding needs, and fails in its columns."""
    example, narrowing = finding.example, wider.narrowing
    present = {condition.name for condition in conditions_of(example.input)}
    if max(example.input.weights()) > 1:
        present.add("ties")  # Such a row stands for several subjects with one time.
    return (
        bool(example.differences and wider.example.differences)
        and example.input.estimator is wider.example.input.estimator
        and finding.column_group is not None
        and finding.column_group == wider.column_group
        and all(condition.name in present for condition in narrowing.needs)
        and example.input.size > narrowing.right_on_rows
        and not is_graver(example, wider.example)
    )
