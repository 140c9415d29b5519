"""Hold the numbers that a user wrote in a case against the reference.

An implementation is compared with the reference, not with those numbers. Without this check a
case could hold wrong numbers and still pass.
"""

from kmcheck.adapters.protocol import Answer
from kmcheck.model.text import show
from kmcheck.run.judging.outcome import CheckGap, CheckOutcome, Failure, GapKind
from kmcheck.run.suite.check_group import CheckGroup


def judge_case_numbers(check_group: CheckGroup) -> CheckOutcome:
    """Audit the case's cells. Each mismatch is a failure."""
    assert check_group.printed
    cells, input = check_group.printed().cells, check_group.inputs()[0]
    outcome = CheckOutcome(check_group, None, "pass", judged=[input] * len(cells))
    for cell in cells:
        if cell.verdict == "mismatch":
            message = f"the case has {cell.printed} for {cell.column} at {cell.row}"
            if cell.exact is not None:
                message += f", and the reference {show(cell.exact, 12)}"
            if cell.reason:
                message += f": {cell.reason}"
            outcome.failures.append(Failure(input, Answer("table"), violation=message))
    if all(cell.verdict == "unchecked" for cell in cells):
        return outcome.not_checked(CheckGap(GapKind.OTHER, "none of its cells can be checked"))
    return outcome.failed() if outcome.failures else outcome
