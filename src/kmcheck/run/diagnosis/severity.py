"""How much a finding may fairly be held against a program, and what to call it."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from kmcheck.model.words import result_words
from kmcheck.run.diagnosis.excuses import excuse_for
from kmcheck.run.diagnosis.findings import RunFinding

WRONG_NUMBER, CRASH, DIFFERENCE = CLASSES = ("wrong number", "crash", "difference")

_VERBS = {"crash": "crashes", "refusal": "refuses valid input", "no answer": "gives no answer"}


def class_of(finding: RunFinding) -> dict[str, str]:
    """A difference is no defect, and comes with the reason for that."""
    if excuse := _excuse(finding):
        return {"class": DIFFERENCE, "excuse": excuse}
    return {"class": WRONG_NUMBER if finding.example.kind == "wrong value" else CRASH}


def tally(findings: Iterable[Mapping[str, Any]]) -> dict[str, int]:
    """Each root once: a baseline may say that two findings have the same."""
    counts = Counter(one["class"] for one in findings if "same_as" not in one)
    return {name: counts[name] for name in CLASSES}


def title_of(finding: RunFinding) -> str:
    estimator = finding.example.input.estimator
    return f"{estimator.title}: {finding.cause}" if finding.cause else subject_of(finding)


def subject_of(finding: RunFinding) -> str:
    """It quotes no answer and no message, so it can stand where rows are hidden."""
    example = finding.example
    estimator = example.input.estimator
    if example.kind in _VERBS:
        what = _VERBS[example.kind]
    elif example.differences:
        what = f"wrong {result_words(estimator, [example.differences[0].column])[0]}"
    elif invariant := finding.first.check_group.invariant:
        what = f"its own answers disagree ({invariant.replace('-', ' ')})"
    else:
        what = "the case's own numbers do not hold"
    where = finding.narrowing.meeting
    return f"{estimator.title}: {what}{f' with {where}' * bool(where)}"


def _excuse(finding: RunFinding) -> str | None:
    example, check_group = finding.example, finding.first.check_group
    if check_group.printed or check_group.recorded is not None or example.kind == "no answer":
        return None
    if example.kind == "refusal":
        return "it refuses the input on purpose, and gives no wrong number"
    if example.repeats_a_row:
        return "the layout of its table is at issue, and not its numbers"
    if finding.mistakes and all(one.defensible for one in finding.mistakes):
        return "some convention gives this answer, though not the one that it follows elsewhere"
    return None if check_group.invalid else excuse_for(example)
