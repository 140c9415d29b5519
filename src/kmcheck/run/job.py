"""Start the implementations, and take each through the steps of a run.

`check_implementation` shows those steps: judge, diagnose and record, and hold against a baseline.
"""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event

from kmcheck.adapters.large_inputs import LargeInputGuard
from kmcheck.adapters.protocol import Implementation
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.adapters.targets import Target, connect
from kmcheck.model.errors import InputError, KmcheckError
from kmcheck.model.input import feature_of
from kmcheck.model.text import numbered
from kmcheck.run.baseline.changes import hold_against
from kmcheck.run.baseline.contents import Baseline, BaselinePart
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import CheckOutcome, Failure
from kmcheck.run.judging.profile_inference import ProfileInference, declared_choices
from kmcheck.run.record.building import implementation_record, run_record
from kmcheck.run.record.types import ImplementationRecord, RunRecord
from kmcheck.run.session import Observation, Session
from kmcheck.run.settings import RunSettings
from kmcheck.run.single_precision import SinglePrecisionGuard
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.plan import all_check_groups, selected

# Called with an implementation's name, the groups of checks that are done, and their total.
RunProgress = Callable[[str, int, int], None]

# The conventions are first inferred from so many inputs of each group that calibrates.
_CALIBRATING_INPUTS = 12
# Later, so many failures of a check are tried as evidence of a convention that was still open.
_FAILURES_AS_EVIDENCE = 3


class _Stopped(Exception):
    """Another thread has failed, or the user has interrupted."""


def run(
    targets: Sequence[Target],
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: RunProgress | None = None,
) -> RunRecord:
    """Judge the implementations side by side, each in a thread of its own."""
    _refuse_bad_settings(settings)
    with _connected(targets, settings) as (implementations, pool, stopped):
        names = numbered([started.hello.name for started in implementations], "{} ({})")
        for name, implementation in zip(names, implementations, strict=True):
            _part_of(baseline, name, implementation, settings)  # Refuse now, before any work.

        def tell(name: str, done: int, total: int) -> None:
            if stopped.is_set():
                raise _Stopped
            if progress:
                progress(name, done, total)

        def check(started: Implementation, name: str, target: Target) -> ImplementationRecord:
            return check_implementation(started, settings, baseline, tell, name, target.arguments)

        if len(targets) == 1:  # In this thread, where a debugger can reach a function.
            return run_record(settings, [check(implementations[0], names[0], targets[0])])
        return run_record(settings, list(pool.map(check, implementations, names, targets)))


def check_implementation(
    implementation: Implementation,
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: RunProgress | None = None,
    name: str | None = None,
    arguments: Sequence[str] = (),
) -> ImplementationRecord:
    """Run the checks on one implementation, and return its part of the record."""
    name = name or implementation.hello.name
    judge, outcomes = judge_implementation(implementation, name, settings, baseline, progress)
    entry = implementation_record(name, arguments, settings, judge, outcomes)
    if baseline:
        if baseline.updating and not entry["shortfall"]:
            _require_finished(name, outcomes)
        part = _part_of(baseline, name, implementation, settings)
        hold_against(entry, part, settings, outcomes, updating=baseline.updating)
    return entry


def judge_implementation(
    implementation: Implementation,
    name: str,
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: RunProgress | None = None,
) -> tuple[Judge, list[CheckOutcome]]:
    """Infer the conventions and give every check its verdict, without any search for causes."""
    whole_suite, offered = all_check_groups(settings), implementation.hello.estimators
    check_groups = [
        group
        for group in selected(whole_suite, settings.only)
        # The other checks of an estimator that it lacks say so often enough.
        if group.family != "combination" or group.estimator.name in offered
    ]
    part = _part_of(baseline, name, implementation, settings)
    judge = _judge_for(implementation, settings, part, check_groups)

    def tell(done: int) -> None:
        if progress:
            progress(name, done, len(check_groups))

    in_use = {group.estimator for group in check_groups if group.estimator.name in offered}
    calibration: list[Observation] = []
    for group in whole_suite:
        if group.estimator in in_use and group.calibrates:
            tell(0)
            calibration += judge.observe(group, _CALIBRATING_INPUTS)
    judge.inference.learn(calibration)

    def ends_the_run(outcome: CheckOutcome) -> bool:
        return settings.fail_fast and bool(outcome.failures) and outcome.id not in part.known

    outcomes = _judge_all(judge, check_groups, ends_the_run, tell)
    return judge, outcomes + _errors_outside_checks(judge.session, outcomes)


def _refuse_bad_settings(settings: RunSettings) -> None:
    """Raise on a pattern that matches nothing or an unknown convention, before anything starts."""
    selected(all_check_groups(settings), settings.only)
    selected(all_check_groups(settings), settings.require, "--require")
    declared_choices(settings.conventions)


@contextmanager
def _connected(
    targets: Sequence[Target], settings: RunSettings
) -> Iterator[tuple[list[Implementation], ThreadPoolExecutor, Event]]:
    """Start the programs. On any way out, tell the threads to stop and end the programs."""
    started: list[Implementation] = []
    stopped = Event()
    with ThreadPoolExecutor(len(targets)) as pool:
        try:
            for target in targets:
                started.append(
                    connect(
                        target,
                        timeout=settings.timeout,
                        startup_timeout=settings.startup_timeout,
                        in_process=settings.in_process,
                    )
                )
            yield started, pool, stopped
        finally:
            stopped.set()
            for implementation in started:
                implementation.close()


def _part_of(
    baseline: Baseline | None, name: str, implementation: Implementation, settings: RunSettings
) -> BaselinePart:
    """Return the baseline's part on this implementation, or an empty one without a baseline."""
    if baseline is None:
        return BaselinePart()
    return baseline.part(name, implementation.hello.version, settings)


def _judge_for(
    implementation: Implementation,
    settings: RunSettings,
    part: BaselinePart,
    check_groups: Sequence[CheckGroup],
) -> Judge:
    """Set up the judge. The user's flags override the adapter, and that overrides the cases."""
    hello = implementation.hello
    declared = _declared_by_cases(settings) | declared_choices(hello.conventions)
    declared |= declared_choices(settings.conventions)
    # A part of the suite may not tell the baseline's convention from another, so that is preferred.
    preferred, is_single = part.profile if settings.only else None, settings.precision == "single"
    inference = ProfileInference(declared, settings.suite, preferred, is_single_precision=is_single)
    is_timed = not hello.batch and not isinstance(implementation, ReferenceImplementation)
    if settings.suite > 1 and is_timed:  # Suite 1 held a timeout on large data against a program.
        implementation = LargeInputGuard(implementation, settings.timeout)
    if is_single:
        implementation = SinglePrecisionGuard(implementation)
    session = Session(implementation, hide_rows=settings.hide_rows)
    return Judge(session, inference, settings.examples, part.stored_inputs(check_groups))


def _judge_all(
    judge: Judge,
    check_groups: Sequence[CheckGroup],
    ends_the_run: Callable[[CheckOutcome], bool],
    tell: Callable[[int], None],
) -> list[CheckOutcome]:
    """Judge the groups in order, and start again whenever a failure turns out to be a convention.

    One profile must fit every answer. Starting again is cheap, since the answers are kept.
    """
    outcomes: list[CheckOutcome] = []
    for done, check_group in enumerate(check_groups, 1):
        judged = judge.judge(check_group)
        evidence = _wrong_tables(judged) if check_group.recorded is None else []
        if evidence and judge.inference.learn(evidence):
            return _judge_all(judge, check_groups, ends_the_run, tell)
        outcomes += judged
        tell(done)
        if any(map(ends_the_run, judged)):
            break
    return outcomes


def _wrong_tables(outcomes: Sequence[CheckOutcome]) -> list[Observation]:
    failures = (fail for outcome in outcomes for fail in outcome.failures[:_FAILURES_AS_EVIDENCE])
    return list({fail.input.key: fail.seen for fail in failures if fail.differences}.values())


def _errors_outside_checks(
    session: Session, outcomes: Sequence[CheckOutcome]
) -> list[CheckOutcome]:
    """Make a check of an error on a request that was sent only to learn what the program offers."""
    if not session.mishaps or any(outcome.verdict == "error" for outcome in outcomes):
        return []
    input, answer = session.mishaps[0].input, session.mishaps[0].answer
    name = f"protocol/{input.estimator.name}"
    group = CheckGroup(name, "case", input.estimator, feature_of(input), lambda: [input])
    return [CheckOutcome(group, None, judged=[input], failures=[Failure(input, answer)]).failed()]


def _require_finished(name: str, outcomes: Sequence[CheckOutcome]) -> None:
    """Refuse to write a baseline in which checks fail only because they were never asked."""
    if any(failure.answer.given_up for outcome in outcomes for failure in outcome.failures):
        raise KmcheckError(
            f"{name} broke down too often to finish, so the baseline was not written; "
            "run it without --update-baseline to see why"
        )


def _declared_by_cases(settings: RunSettings) -> dict[str, str]:
    """Return the conventions that the user's cases declare, which must agree with each other."""
    profile: dict[str, str] = {}
    for case in settings.cases or ():
        for name, choice in declared_choices(case.profile).items():
            if profile.setdefault(name, choice) != choice:
                cause = f"declares {name} as {choice}, and an earlier case as {profile[name]}"
                raise InputError(case.file, "profile", cause)
    return profile
