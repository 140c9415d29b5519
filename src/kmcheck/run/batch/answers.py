"""Make a file of answers to a batch look like a live implementation."""

from collections.abc import Hashable, Sequence, Set
from dataclasses import dataclass, replace
from pathlib import Path

from kmcheck.adapters.answer_files import FiledAnswer, read_answers
from kmcheck.adapters.large_inputs import LARGE
from kmcheck.adapters.parsing import parse_answer
from kmcheck.adapters.protocol import Answer, Hello, ProtocolRequest
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.adapters.targets import Target
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.errors import InputError
from kmcheck.model.expected import DEFAULT_PROFILE, expect
from kmcheck.model.input import Input
from kmcheck.model.text import counted
from kmcheck.run.baseline.contents import Baseline
from kmcheck.run.batch.requests import RequestBatch, content_of, read_batch
from kmcheck.run.session import Session
from kmcheck.run.settings import RunSettings
from kmcheck.run.whole_run import prepare_run


@dataclass(frozen=True)
class BatchAnswers:
    """An implementation that looks each request up among answers that were given beforehand."""

    hello: Hello
    by_content: dict[str, Answer]

    def ask(self, request: ProtocolRequest) -> Answer:
        unasked = Answer("unsupported", message="it is not among the requests that were written")
        return self.by_content.get(content_of(request), unasked)

    def close(self) -> None:
        """Nothing was started."""


def prepared_with_answers(
    files: Sequence[Path],
    cases: Sequence[Path],
    baseline: Path | None,
    *,
    updating: bool,
    **chosen: object,
) -> tuple[list[Target], RunSettings, Baseline | None]:
    """Do as `prepare_run`, with the batch's settings, and make a target of each file."""
    if not files:
        return [], *prepare_run(cases, baseline, updating=updating, **chosen)
    for file in files:
        if not file.is_file():
            raise InputError(file, None, "there is no such file")
        if file.parent.resolve() != files[0].parent.resolve():
            raise InputError(file, None, f"is not beside {files[0]}; a run grades one batch")
    batch = read_batch(files[0].parent)
    targets = [Target(str(file), answers=_answers(file, batch)) for file in files]
    settings, stored = prepare_run(cases, baseline, updating=updating, **batch.pin(chosen))
    return targets, batch.narrow(settings), stored


def _answers(file: Path, batch: RequestBatch) -> BatchAnswers:
    """Read one file of answers to the batch."""
    declared, given = read_answers(file, batch.requests)
    unanswered = Answer("unsupported", message="no answer was given")
    by_content = {
        content_of(request): _answer(file, number, request, given[number], declared)
        if number in given
        else unanswered
        for number, request in batch.requests.items()
    }
    answered = {batch.requests[number].estimator for number in given}
    # The requests were written for one that takes everything, and must be looked up as such.
    offered = {
        name: offer
        for name, offer in ReferenceImplementation().hello.estimators.items()
        if name in answered
    }
    hello = replace(declared or Hello(file.stem, "", {}), estimators=offered, batch=True)
    tables = [
        n
        for n, request in batch.requests.items()
        if by_content[content_of(request)].table is not None
    ]
    return BatchAnswers(
        replace(hello, incomplete=_lacking(batch, given.keys(), tables)), by_content
    )


def _lacking(batch: RequestBatch, given: Set[int], tables: Sequence[int]) -> str | None:
    """Say so if answers are missing because the job died.

    A program may skip what it does not do. To skip a kind of request that it answers elsewhere is
    to have stopped early.
    """
    able = {_kind(batch.requests[number]) for number in tables}
    unanswered = {n: request for n, request in batch.requests.items() if n not in given}
    lost = [n for n, request in unanswered.items() if _kind(request) in able and _is_valid(request)]
    if not lost:
        return None
    return (
        f"it has no answer to {counted(len(lost), 'request')} of a kind that it answers elsewhere, "
        f"from request {lost[0]} on. Did the job die? To skip one, answer it `unsupported`"
    )


def _kind(request: ProtocolRequest) -> Hashable:
    """Return a key of all that a program could reasonably skip a request for."""
    data, options = request.data, request.options
    input = Input(OFFERED[request.estimator], data, options)
    single = sorted(
        (name, "" if isinstance(value, list) else value) for name, value in options.items()
    )
    shape = (any(data.get("event", [1])), len(set(data.get("group", ()))) > 2, input.size >= LARGE)
    return request.estimator, frozenset(data), input.features, tuple(single), shape


def _is_valid(request: ProtocolRequest) -> bool:
    input = Input(OFFERED[request.estimator], request.data, request.options)
    return expect(input, DEFAULT_PROFILE).table is not None


def _answer(
    file: Path, number: int, request: ProtocolRequest, given: FiledAnswer, declared: Hello | None
) -> Answer:
    """Parse one answer, and drop the columns that the program's own `hello` rules out.

    A program that was fed the whole file has answered requests that it would never have been sent.
    """
    estimator = OFFERED[request.estimator]
    hidden, reason = _ruled_out(declared, request, given) if declared else (set(), "")
    if hidden == set(estimator.judged):
        return Answer("unsupported", message=reason)
    answer = parse_answer(given.message, number, request, declared or Hello("", "", {}), 0)
    if answer.kind == "broken":
        raise InputError(file, f"line {given.line}", f"request {number}: {answer.message}")
    table = answer.table and {n: cells for n, cells in answer.table.items() if n not in hidden}
    return replace(answer, table=table)


class _DeclaredOffer(BatchAnswers):
    """Answers nothing, and serves to learn what a live program would have been sent."""

    def ask(self, request: ProtocolRequest) -> Answer:
        return Answer("table")


def _ruled_out(
    declared: Hello, request: ProtocolRequest, given: FiledAnswer
) -> tuple[set[str], str]:
    """Return the columns that depend on something which the program does not take, and why."""
    estimator = OFFERED[request.estimator]
    input = Input(estimator, request.data, request.options)
    seen = Session(_DeclaredOffer(declared, {})).observe(input, estimator.column_groups)
    if seen.answer.kind == "unsupported":
        return set(estimator.judged), seen.answer.message
    untaken = {*seen.unmet, *seen.implied}
    untaken |= (request.options.keys() - seen.input.options.keys()) & set(estimator.key)
    if "id" in request.data and "id" not in seen.input.data:
        return set(estimator.judged), f"its {estimator.name} does not take id"
    # A refusal, or an input's being invalid, may lie in the very option that it does not take.
    refused = given.message.get("table") is None
    void = seen.unmet and (refused or expect(input, DEFAULT_PROFILE).table is None)
    blind = [group for group in estimator.column_groups if void or untaken & set(group.options)]
    reason = f"its {estimator.name} does not take this {' or '.join(sorted(untaken))}"
    return {column for column_group in blind for column in column_group.columns}, reason
