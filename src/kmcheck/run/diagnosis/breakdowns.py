"""Tell whether a crash or a refusal, which leaves no numbers to compare, has another's root."""

from kmcheck.run.diagnosis.conditions import of_the_data
from kmcheck.run.diagnosis.findings import RunFinding


def breaks_down_from(wider: RunFinding, finding: RunFinding) -> bool:
    """Tell whether the finding gives no table, and the wider finding's fault could be why."""
    if finding.example.answer.table is not None:
        return False
    is_same_estimator = wider.example.input.estimator is finding.example.input.estimator
    is_within_reach = is_same_estimator or all(mistake.shared for mistake in wider.mistakes)
    return (
        _crash_in_one_line(wider, finding)
        or (is_same_estimator and _breaks_on_the_same_oddity(wider, finding))
        or (is_within_reach and _changes_the_data_of(wider, finding))
    )


def _crash_in_one_line(wider: RunFinding, finding: RunFinding) -> bool:
    """Tell whether both are accidents in the same line of the program, whatever their words.

    A fit that overshoots hands its solver now an infinite matrix, and now a singular one.
    """
    line = finding.example.answer.raised_at
    are_crashes = wider.example.kind == finding.example.kind == "crash"
    return are_crashes and line is not None and line == wider.example.answer.raised_at


def _breaks_on_the_same_oddity(wider: RunFinding, finding: RunFinding) -> bool:
    """Tell whether a crash or a refusal needs the odd values on which the numbers go wrong.

    Times that are merged far from 0 give a wrong curve, and with delayed entry an empty risk set.
    """
    if not wider.example.differences:
        return False
    own = wider.narrowing.features
    in_the_values = {condition.words for condition in of_the_data(wider.example.input)}
    return bool(own & in_the_values) and own <= finding.narrowing.features


def _changes_the_data_of(wider: RunFinding, finding: RunFinding) -> bool:
    """Tell whether a crash or a refusal is on data that the wider finding's cause turns to others.

    Once weights are cut to whole numbers, a weight of 0.1 leaves no rows, which is rightly refused.
    """
    data, own = finding.example.input.data, wider.narrowing.features
    if not own or not own <= finding.narrowing.features:
        return False
    return any(mistake.rewritten(data) not in (None, data) for mistake in wider.mistakes)
