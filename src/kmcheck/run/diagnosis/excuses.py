"""Why one failure, taken alone, shows no defect."""

from kmcheck.run.judging.outcome import Failure
from kmcheck.run.judging.refusals import may_refuse


def excuse_for(failure: Failure) -> str | None:
    differences = failure.differences
    if differences and all(one.expected is None for one in differences):
        return "it gives a number where the specification leaves the value undefined"
    is_void = differences and all(one.got is None for one in differences)
    if (is_void or failure.kind == "crash") and may_refuse(failure.input):
        return "it gives no number, on an input that a program may refuse"
    return None


def is_graver(failure: Failure, other: Failure) -> bool:
    return bool(excuse_for(other)) and not excuse_for(failure)
