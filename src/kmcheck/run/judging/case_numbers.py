"""The numbers written in a case, held against the reference."""

from dataclasses import replace

from kmcheck.adapters.protocol import Answer
from kmcheck.model.text import show
from kmcheck.run.judging.outcome import CheckOutcome, Failure
from kmcheck.run.suite.check_group import CheckGroup


def judge_printed(check_group: CheckGroup) -> CheckOutcome:
    """The numbers written in a user's case must hold too, or the case would test nothing."""
    assert check_group.printed
    cells = check_group.printed().cells
    outcome = CheckOutcome(check_group, None, "pass", judged=check_group.inputs()[:1] * len(cells))
    for cell in cells:
        if cell.verdict == "mismatch":
            exact = "" if cell.exact is None else f", and the reference {show(cell.exact, 12)}"
            told = f"the case has {cell.printed} for {cell.column} at {cell.row}{exact}"
            told += f": {cell.reason}" if cell.reason else ""
            outcome.failures.append(
                Failure(check_group.inputs()[0], Answer("table"), violation=told)
            )
    if all(cell.verdict == "unchecked" for cell in cells):
        return replace(outcome, verdict="unsupported", message="none of its cells can be checked")
    return outcome.failed() if outcome.failures else outcome
