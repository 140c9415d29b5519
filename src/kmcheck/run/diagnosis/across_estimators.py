"""Tell whether the findings of two estimators are one fault, as in a table of risk sets they share.

The data on which the later estimator fails are put to the earlier one. If that is wrong there too,
and right where the later one is mended, nothing shows a second fault.
"""

from collections.abc import Iterator
from functools import partial

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.estimator import Estimator
from kmcheck.model.input import Input
from kmcheck.run.diagnosis.causes import CauseSearch, RootFailure
from kmcheck.run.diagnosis.findings import RunFinding
from kmcheck.run.suite.subjects import in_first_shape

# Of the similar inputs that fail. A program may treat a few edges in each estimator on its own.
_LEAST_SHARE_IN_BOTH = 2 / 3


def is_inherited(finding: RunFinding, source: RunFinding, causes: CauseSearch) -> bool:
    """Tell whether the source's fault, in another estimator, accounts for the finding."""
    if any(is_inherited(finding, face, causes) for face in source.joined):
        return True
    own, base = finding.example.input.estimator, source.example.input.estimator
    if own is base or not _could_pass_on(source, finding):
        return False
    # A curve of follow-up may share its code from before the events are flipped, or from after.
    ways = (True, False) if own.reverses != base.reverses else (False,)
    return any(_go_together(finding, source, causes, flipped=flipped) for flipped in ways)


def is_built_on(estimator: Estimator, base: Estimator) -> bool:
    """Tell whether its results are worked out from the base's, perhaps in several steps."""
    parents = filter(None, (estimator.built_on, estimator.read_off))
    return any(name == base.name or is_built_on(ESTIMATORS[name], base) for name in parents)


def _could_pass_on(source: RunFinding, finding: RunFinding) -> bool:
    """Tell whether what is known of the two, without asking more, allows them one root."""
    if source.column_group is None or finding.column_group is None:
        return False
    own, base = finding.example.input.estimator, source.example.input.estimator
    if finding.mistakes:  # Swapped limits in two unrelated estimators are two lines to mend.
        names = {mistake.name for mistake in source.mistakes}
        if not is_built_on(own, base) or not any(each.name in names for each in finding.mistakes):
            return False
    if finding.example.repeats_a_row != source.example.repeats_a_row:
        return False
    if finding.narrowing.right_on_rows and not source.narrowing.right_on_rows:
        return False
    needs_the_same = source.narrowing.features == finding.narrowing.features
    if not finding.example.differences or not source.example.differences:
        # Without numbers to go by, it takes a special feature that both need.
        return needs_the_same and bool(source.narrowing.features) and is_built_on(own, base)
    is_upstream = _would_spoil(base, source.column_group.name, finding.column_group.name)
    # Where a known mistake reaches unrelated estimators, it has been tried on their answers.
    return is_upstream and (is_built_on(own, base) or (needs_the_same and not source.mistakes))


def _would_spoil(base: Estimator, wrong: str, others: str) -> bool:
    """Tell whether the base's wrong group of columns is a reason for the other group to be wrong.

    Wrong limits are none for a wrong error. A curve only reports its counts, but a test is worked
    out from its observed and expected events.
    """
    if wrong == "error":
        return others in ("error", "test", "limits")
    return wrong == others or (wrong == "counts" and base.compares_groups)


def _go_together(
    finding: RunFinding, source: RunFinding, causes: CauseSearch, *, flipped: bool
) -> bool:
    """Tell whether the source shows on the data where the finding does, and ends where it ends."""
    assert finding.column_group
    example, shows = finding.example.input, partial(_shows, source, causes, flipped=flipped)
    if not shows(example):
        return False
    alike = [example, *(seen.input for seen in causes.similar.with_the_same_conditions(example))]
    for need in finding.narrowing.needs:
        if 2 * sum(shows(need.removed(input)) for input in alike) > len(alike):
            return False
    similar = causes.similar.of_every_sort(example)
    failing = [seen for seen in similar if causes.judge.failure(seen, finding.column_group)]
    in_both = sum(shows(seen.input) for seen in failing)
    if in_both < _LEAST_SHARE_IN_BOTH * len(failing):
        return False
    if is_built_on(example.estimator, source.example.input.estimator):
        return True
    # Any two faults that spoil every answer go together, so others must also be right together.
    source_alone = [shows(seen.input) for seen in similar if seen not in failing]
    are_right_together = bool(finding.narrowing.needs) or not all(source_alone)
    return are_right_together and sum(source_alone) <= in_both


def _shows(source: RunFinding, causes: CauseSearch, input: Input, *, flipped: bool) -> bool:
    """Tell whether the source's fault shows on the data of another estimator's input."""
    assert source.column_group
    asked = list(_put_to(source.example.input.estimator, input, flipped=flipped))
    for seen in causes.similar.answers(asked):
        failure = causes.judge.failure(seen, source.column_group)
        if failure and failure.symptom == source.example.symptom:
            root = RootFailure(failure, source.column_group)
            if all(causes.reproduces(mistake, root) for mistake in source.mistakes):
                return True
    return False


def _put_to(base: Estimator, input: Input, *, flipped: bool) -> Iterator[Input]:
    """Yield what the input's estimator could have asked of the base in the course of its work."""
    data = {name: cells for name, cells in input.data.items() if name != "id"}
    if "event" in data and not base.causes:
        data["event"] = [int(bool(event) != flipped) for event in data["event"]]
    if "stratum" not in base.honours:
        data.pop("stratum", None)
    if base.compares_groups and "group" not in data:
        return
    options = {
        name: value
        for name, value in input.options.items()
        if name in base.options and value in (base.options[name].choices or [value])
    }
    required = (name for name in base.time_options if base.options[name].required)
    options = {name: input.times() for name in required} | options
    whole = in_first_shape(Input(base, data, options, input.left_out.intersection(base.options)))
    # It may take groups only to compare them, and times only to compare the groups there.
    for part in (whole, *whole.by_group().values()):
        yield part
        if "at" in options and not base.options["at"].required:
            yield part.with_options(at=None)
