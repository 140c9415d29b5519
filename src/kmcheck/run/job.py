"""Start the implementations, and take each through the steps of a run.

`_check` shows those steps: judge, diagnose and record, and hold against a baseline.
"""

from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, contextmanager, suppress
from dataclasses import replace
from functools import partial
from threading import Event, Semaphore

from kmcheck.adapters.program_pool import OrderMatters, switching_threads_often
from kmcheck.adapters.protocol import Implementation
from kmcheck.adapters.targets import Target, connect
from kmcheck.adapters.vocabulary import OFFERED
from kmcheck.model.errors import KmcheckError
from kmcheck.model.text import numbered
from kmcheck.run.baseline.changes import hold_against
from kmcheck.run.baseline.contents import Baseline, BaselinePart
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import CheckOutcome
from kmcheck.run.judging.profile_inference import declared_choices
from kmcheck.run.progress import RunProgress
from kmcheck.run.record.building import implementation_record, run_record
from kmcheck.run.record.sufficiency import require_readable_answers
from kmcheck.run.record.types import ImplementationRecord, RunRecord
from kmcheck.run.settings import RunSettings
from kmcheck.run.steps import diagnose, judge_checks
from kmcheck.run.suite.plan import all_check_groups, selected
from kmcheck.run.unreached_lines import line_coverage, require_coverable
from kmcheck.run.workers import Workers, usual_jobs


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
    if settings.cover and len(targets) > 1:
        raise KmcheckError("--cover takes one implementation at a time")
    # Several implementations do not multiply the load, which would make each seem too slow.
    turns = Semaphore(
        len(targets) * settings.jobs if settings.jobs else max(len(targets), usual_jobs())
    )
    with _connected(targets, settings) as (implementations, pool, stopped):
        names = numbered([started.hello.name for started in implementations], "{} ({})")
        for name, implementation in zip(names, implementations, strict=True):
            _part_of(baseline, name, implementation, settings)  # Refuse now, before any work.

        def tell(name: str, done: int, total: int, share: float) -> None:
            if stopped.is_set():
                raise _Stopped
            if progress:
                progress(name, done, total, share)

        def check(started: Implementation, name: str, target: Target) -> ImplementationRecord:
            arguments = target.arguments
            return check_implementation(started, settings, baseline, tell, name, arguments, turns)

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
    turns: Semaphore | None = None,
) -> ImplementationRecord:
    """Run the checks on one implementation, and return its part of the record.

    If it turns out to matter which worker is asked, everything is done again with one.
    """
    name = name or implementation.hello.name
    settings = replace(settings, precision=settings.precision or implementation.hello.precision)
    with closing(Workers(implementation, settings.jobs, turns)) as workers, suppress(OrderMatters):
        return _check(workers, name, arguments, settings, baseline, progress)
    return _check(Workers(workers.fresh_copy()), name, arguments, settings, baseline, progress)


def judge_implementation(
    implementation: Implementation, name: str, settings: RunSettings
) -> tuple[Judge, list[CheckOutcome]]:
    """Infer the conventions and give every check its verdict, without any search for causes."""
    return judge_checks(Workers(implementation), settings, BaselinePart())


def _check(
    workers: Workers,
    name: str,
    arguments: Sequence[str],
    settings: RunSettings,
    baseline: Baseline | None,
    progress: RunProgress | None,
) -> ImplementationRecord:
    part = _part_of(baseline, name, workers.first, settings)
    if settings.cover:
        require_coverable(workers.first, settings.cover)
    judge, outcomes = judge_checks(
        workers, settings, part, partial(progress, name) if progress else None
    )
    require_readable_answers(judge.session, name)
    calls_of_the_checks = list(judge.session.calls)
    findings = partial(diagnose, workers, settings, judge, outcomes)
    entry = implementation_record(name, arguments, settings, judge, outcomes, findings)
    if settings.cover:
        workers.retire()
        entry["line_coverage"] = line_coverage(workers.first, calls_of_the_checks, settings)
    if baseline:
        if baseline.updating and not entry["shortfall"]:
            _require_finished(name, outcomes)
        hold_against(entry, part, settings, outcomes, updating=baseline.updating)
    return entry


def _refuse_bad_settings(settings: RunSettings) -> None:
    """Raise on a pattern that matches nothing or an unknown convention, before anything starts."""
    offered = OFFERED if settings.only or settings.require else ()  # Only a pattern needs them all.
    check_groups = all_check_groups(settings, offered)
    selected(check_groups, settings.only)
    selected(check_groups, settings.require, "--require")
    declared_choices(settings.conventions)


@contextmanager
def _connected(
    targets: Sequence[Target], settings: RunSettings
) -> Iterator[tuple[list[Implementation], ThreadPoolExecutor, Event]]:
    """Start the programs. On any way out, tell the threads to stop and end the programs."""
    started: list[Implementation] = []
    stopped = Event()
    with switching_threads_often(), ThreadPoolExecutor(len(targets)) as pool:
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


def _require_finished(name: str, outcomes: Sequence[CheckOutcome]) -> None:
    """Refuse to write a baseline in which checks fail only because they were never asked."""
    if any(failure.answer.given_up for outcome in outcomes for failure in outcome.failures):
        raise KmcheckError(
            f"{name} broke down too often to finish, so the baseline was not written; "
            "run it without --update-baseline to see why"
        )
