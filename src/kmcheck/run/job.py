"""Judge implementations, and give the record that every report is made from."""

from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from threading import Event
from typing import Any

from kmcheck.adapters.large_inputs import LargeInputGuard
from kmcheck.adapters.protocol import Implementation
from kmcheck.adapters.reference import ReferenceImplementation
from kmcheck.adapters.targets import Target, connect
from kmcheck.model.errors import InputError
from kmcheck.model.input import feature_of
from kmcheck.model.text import numbered
from kmcheck.run.baseline.changes import hold_against
from kmcheck.run.baseline.contents import Baseline, BaselinePart
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import CheckOutcome, Failure
from kmcheck.run.judging.profile_inference import ProfileInference, declared_choices
from kmcheck.run.record.building import (
    ImplementationRecord,
    RunRecord,
    implementation_entry,
    run_record,
)
from kmcheck.run.session import Observation, Session
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.check_group import CheckGroup
from kmcheck.run.suite.plan import all_check_groups, selected

# Called with an implementation's name, the check groups done and their total.
Progress = Callable[[str, int, int], None]

_CALIBRATION = 12  # Inputs from each of the plain check groups, to infer the profile from.


class _Stopped(Exception):
    """Another thread has failed, or the user has interrupted."""


def run(
    targets: Sequence[Target],
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: Progress | None = None,
) -> RunRecord:
    """The implementations run side by side."""
    selected(
        all_check_groups(settings), settings.only
    )  # Bad input is refused before anything starts.
    selected(all_check_groups(settings), settings.require, "--require")
    declared_choices(settings.conventions)
    with _connected(targets, settings) as (implementations, pool, stopped):
        names = numbered([one.hello.name for one in implementations], "{} ({})")

        def tell(name: str, done: int, total: int) -> None:
            if stopped.is_set():
                raise _Stopped
            if progress:
                progress(name, done, total)

        def check(
            implementation: Implementation, name: str, target: Target
        ) -> ImplementationRecord:
            return check_implementation(
                implementation, settings, baseline, tell, name, target.arguments
            )

        for name, one in zip(names, implementations, strict=True) if baseline else ():
            _pinned(baseline, name, one, settings)  # One that it lacks is refused before any runs.
        apply: Any = map if len(targets) == 1 else pool.map
        return run_record(settings, list(apply(check, implementations, names, targets)))


@contextmanager
def _connected(
    targets: Sequence[Target], settings: RunSettings
) -> Iterator[tuple[list[Implementation], ThreadPoolExecutor, Event]]:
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


def check_implementation(
    implementation: Implementation,
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: Progress | None = None,
    name: str | None = None,
    arguments: Sequence[str] = (),
) -> ImplementationRecord:
    """One of the record's `implementations`."""
    name = name or implementation.hello.name
    judge, outcomes = judge_implementation(implementation, name, settings, baseline, progress)
    entry = implementation_entry(name, arguments, settings, judge, outcomes)
    if baseline:
        pinned = _pinned(baseline, name, implementation, settings)
        hold_against(entry, pinned, settings, outcomes, updating=baseline.updating)
    return entry


def judge_implementation(
    implementation: Implementation,
    name: str,
    settings: RunSettings,
    baseline: Baseline | None = None,
    progress: Progress | None = None,
) -> tuple[Judge, list[CheckOutcome]]:
    """The verdicts alone, before any search for causes."""
    hello, everything = implementation.hello, all_check_groups(settings)
    check_groups = [
        check_group
        for check_group in selected(everything, settings.only)
        # The other checks of an estimator that it lacks say so often enough.
        if check_group.family != "combination" or check_group.estimator.name in hello.estimators
    ]
    declared = _case_profile(settings) | declared_choices(hello.conventions)
    declared |= declared_choices(settings.conventions)
    pinned = _pinned(baseline, name, implementation, settings)
    # Some of the checks may not tell the baseline's convention from another.
    inference = ProfileInference(
        declared, settings.suite, pinned.profile if settings.only else None
    )
    if (
        settings.suite > 1
        and not hello.batch
        and not isinstance(implementation, ReferenceImplementation)
    ):
        implementation = LargeInputGuard(implementation, settings.timeout)
    session = Session(implementation, hide_rows=settings.hide_rows)
    judge = Judge(session, inference, settings.examples, pinned.replays(check_groups))

    def tell(done: int) -> None:
        if progress:
            progress(name, done, len(check_groups))

    in_use = {
        check_group.estimator
        for check_group in check_groups
        if judge.session.offers(check_group.estimator)
    }
    calibration: list[Observation] = []
    for check_group in everything:
        if check_group.estimator in in_use and check_group.calibrates:
            tell(0)
            calibration += judge.observe(check_group, _CALIBRATION)
    inference.learn(calibration)

    def ends_the_run(outcome: CheckOutcome) -> bool:
        return settings.fail_fast and bool(outcome.failures) and outcome.id not in pinned.known

    outcomes = _judge_all(judge, check_groups, ends_the_run, tell)
    return judge, outcomes + _mishaps(judge.session, outcomes)


def _pinned(
    baseline: Baseline | None, name: str, implementation: Implementation, settings: RunSettings
) -> BaselinePart:
    return (
        baseline.part(name, implementation.hello.version, settings) if baseline else BaselinePart()
    )


def _judge_all(
    judge: Judge,
    check_groups: Sequence[CheckGroup],
    ends_the_run: Callable[[CheckOutcome], bool],
    tell: Callable[[int], None],
) -> list[CheckOutcome]:
    outcomes: list[CheckOutcome] = []
    for done, check_group in enumerate(check_groups, 1):
        judged = judge.judge(check_group)
        failures = [failure for outcome in judged for failure in outcome.failures[:3]]
        # A failure may be the first answer to show a choice. Then one profile must fit it all.
        if (
            failures
            and check_group.recorded is None
            and judge.inference.learn(_witnesses(failures))
        ):
            return _judge_all(judge, check_groups, ends_the_run, tell)
        outcomes += judged
        tell(done)
        if any(map(ends_the_run, judged)):
            break
    return outcomes


def _witnesses(failures: Sequence[Failure]) -> list[Observation]:
    wrong = {one.input.key: one for one in failures if one.differences}
    return [Observation(failure.input, failure.answer) for failure in wrong.values()]


def _mishaps(session: Session, outcomes: Sequence[CheckOutcome]) -> list[CheckOutcome]:
    """An error counts even on a request that was made only to learn what it offers."""
    if not session.mishaps or any(outcome.verdict == "error" for outcome in outcomes):
        return []
    input, answer = session.mishaps[0].input, session.mishaps[0].answer
    name = f"protocol/{input.estimator.name}"
    check_group = CheckGroup(name, "case", input.estimator, feature_of(input), [input].copy)
    return [
        CheckOutcome(check_group, None, judged=[input], failures=[Failure(input, answer)]).failed()
    ]


def _case_profile(settings: RunSettings) -> dict[str, str]:
    profile: dict[str, str] = {}
    for case in settings.cases or ():
        for name, choice in declared_choices(case.profile).items():
            if profile.setdefault(name, choice) != choice:
                cause = f"declares {name} as {choice}, and an earlier case as {profile[name]}"
                raise InputError(case.file, "profile", cause)
    return profile
