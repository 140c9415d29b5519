"""Build the record of a run from the outcomes of its checks, and decide whether it passes."""

import math
from collections import Counter
from collections.abc import Callable, Iterable, Sequence

from kmcheck.model.version import VERSION
from kmcheck.reading.cases.rules import RULES
from kmcheck.run.diagnosis.findings import RunFinding
from kmcheck.run.diagnosis.severity import FINDING_CLASSES
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import AGREEING, VERDICTS, CheckOutcome, GapKind
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.record import coverage, sufficiency
from kmcheck.run.record.convention_examples import convention_examples
from kmcheck.run.record.findings import FindingRecorder, finding_ids
from kmcheck.run.record.local_paths import without_paths
from kmcheck.run.record.types import CheckRecord, ImplementationRecord, RunRecord
from kmcheck.run.settings import RunSettings
from kmcheck.run.suite.exhaustive import guarantee


def run_record(settings: RunSettings, implementations: Sequence[ImplementationRecord]) -> RunRecord:
    """Put the records of the implementations together, under the settings of the run."""
    ok = all(entry["ok"] for entry in implementations)
    was_cut_short = settings.fail_fast and not ok
    is_whole_suite = settings.cases is None and not settings.is_partial and not was_cut_short
    return {
        "format": 1,
        "ok": ok,
        "kmcheck": VERSION,
        "settings": {
            "suite": settings.suite,
            "seed": settings.seed,
            "examples": settings.examples,
            "depth": settings.depth,
            "strict": settings.strict,
            "quick": settings.quick,
            "only": list(settings.only),
            "cases": None if settings.cases is None else [case.id for case in settings.cases],
        },
        "guarantee": guarantee(settings.depth) if is_whole_suite else None,
        "rules": list(RULES),
        "implementations": list(implementations),
    }


def implementation_record(
    name: str,
    arguments: Sequence[str],
    settings: RunSettings,
    judge: Judge,
    outcomes: Sequence[CheckOutcome],
    diagnose: Callable[[], list[RunFinding]],
) -> ImplementationRecord:
    """Record what was checked of one implementation, then diagnose and record its failures.

    `arguments` are the flags that name the implementation in a command that reruns a finding.
    """
    session, inference = judge.session, judge.inference
    ignored = coverage.ignored_names(session)
    verdicts = Counter(outcome.verdict for outcome in outcomes)
    # The coverage is taken first, since the diagnosis sends inputs that belong to no check.
    entry: ImplementationRecord = {
        "name": name,
        "version": session.implementation.hello.version,
        "ok": False,
        "checked": sufficiency.anything_checked(outcomes),
        "shortfall": sufficiency.why_no_verdict(session, outcomes, ignored),
        "not_run": sufficiency.not_run(settings, outcomes),
        "estimators": coverage.estimator_records(session, outcomes),
        "combinations": coverage.combinations_compared(outcomes),
        "ignored": ignored,
        "rules_held": coverage.rules_held(outcomes),
        "summary": {verdict: verdicts[verdict] for verdict in VERDICTS},
        "conventions": inference.described(),
        "convention_examples": convention_examples(session, inference.described()),
        "declared": sorted(inference.declared),
        "digits": _fewest_correct_digits(outcomes),
        "changes": None,
        "baseline": None,
        "findings": [],
        "results": [],
        "tally": {},
    }
    if inference.is_single_precision:
        entry["precision"] = "single"
        entry["withheld"] = sum(seen.answer.withheld for seen in session.history)
    found = diagnose()
    # A cause is borne out by the run's own inputs too, of which a quick run has few.
    unexplained = (own.example for own in found if settings.quick and not own.cause)
    cut_short = {own.input.estimator.name for own in unexplained if own.differences}
    if cut_short := cut_short | session.has_run_out:
        entry["search_cut_short"] = sorted(cut_short)
    findings = dict(zip(finding_ids(found), found, strict=True))
    recorder = FindingRecorder(name, session.implementation.hello, arguments, settings, inference)
    entry["findings"] = [recorder.record(label, finding) for label, finding in findings.items()]
    checks = {outcome.id: _check_record(outcome, settings, inference) for outcome in outcomes}
    _link_checks_to_findings(checks, findings)
    entry["results"] = list(checks.values())
    conclude(entry)
    return entry


def conclude(entry: ImplementationRecord) -> None:
    """Count the findings and decide `ok`. A baseline changes both, so it calls this again."""
    required_in_vain = {check_id for gap in entry["not_run"] for check_id in gap["results"]}
    for check in entry["results"]:
        check["ok"] = check["ok"] and check["id"] not in required_in_vain
    roots = Counter(finding["class"] for finding in entry["findings"] if "same_as" not in finding)
    entry["tally"] = {name: roots[name] for name in FINDING_CLASSES}
    fails_as_a_whole = entry["shortfall"] or entry["not_run"] or entry["changes"]
    entry["ok"] = not fails_as_a_whole and all(check["ok"] for check in entry["results"])


def _link_checks_to_findings(
    checks: dict[str, CheckRecord], findings: dict[str, RunFinding]
) -> None:
    """List each check's findings, beginning with the one that explains its message."""
    for label, finding in findings.items():
        for outcome in finding.outcomes:
            labels = checks[outcome.id].setdefault("findings", [])
            labels.insert(0 if outcome.id in finding.leads else len(labels), label)


def _check_record(
    outcome: CheckOutcome, settings: RunSettings, inference: ProfileInference
) -> CheckRecord:
    """Record one check. It is not `ok` if it fails the run, before any baseline is considered."""
    check_group = outcome.check_group
    rules = list(check_group.rules)
    if outcome.column_group:
        rules.append(outcome.column_group.rule)
    conventions = outcome.conventions if outcome.verdict == "convention" else []
    needs_undeclared = any(name not in inference.declared for name in conventions)
    fails_if_strict = outcome.verdict == "warning" or needs_undeclared
    record: CheckRecord = {
        "id": outcome.id,
        "ok": not outcome.failures and not (settings.strict and fails_if_strict),
        "verdict": outcome.verdict,
        "cause": outcome.cause,
        "family": check_group.family,
        "estimator": check_group.estimator.name,
        "feature": check_group.feature,
        "rules": list(dict.fromkeys(rules)),
    }
    if message := outcome.message_without_rows if settings.hide_rows else outcome.message:
        record["message"] = without_paths(message)
    if outcome.judged:
        record["inputs"] = len(outcome.judged)
    if outcome.refused:
        record["refused"] = len(outcome.refused)
    if outcome.too_slow:
        record["too_slow"] = True
    if outcome.gap is GapKind.NEEDS_LIVE_PROGRAM:
        record["needs_live_program"] = True
    if outcome.failures:
        record["failed"] = len(outcome.failures)
    if outcome.columns:
        record["columns"] = sorted(outcome.columns)
    if conventions:
        record["conventions"] = conventions
    if outcome.failures:
        _add_fingerprint(record, outcome)
    return record


def _add_fingerprint(record: CheckRecord, outcome: CheckOutcome) -> None:
    """Add what a baseline needs in order to tell whether a check still fails in the same way."""
    record["digest"] = outcome.digest()
    if marks := outcome.marks():
        record["marks"] = marks
    if outcome.check_group.family == "invariant":
        broken_on = outcome.failures[0].input
        record["counterexample"] = {"data": broken_on.data, "options": dict(broken_on.options)}


def _fewest_correct_digits(outcomes: Iterable[CheckOutcome]) -> dict[str, int]:
    """Return, for each estimator, the fewest correct digits in any answer that agreed."""
    fewest: dict[str, int] = {}
    for outcome in outcomes:
        if outcome.digits is not None and outcome.verdict in AGREEING:
            name, digits = outcome.check_group.estimator.name, max(math.floor(outcome.digits), 0)
            fewest[name] = min(digits, fewest.get(name, digits))
    return fewest
