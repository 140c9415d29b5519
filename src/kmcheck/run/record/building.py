"""Outcomes and findings as the JSON of schemas/report.schema.json."""

import math
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

from kmcheck.model.version import VERSION
from kmcheck.reading.cases.rules import RULES
from kmcheck.run.diagnosis.findings import find
from kmcheck.run.diagnosis.severity import tally
from kmcheck.run.judging.judge import Judge
from kmcheck.run.judging.outcome import VERDICTS, CheckOutcome
from kmcheck.run.judging.profile_inference import ProfileInference
from kmcheck.run.record.coverage import (
    combinations_compared,
    estimator_entries,
    ignored_names,
    rules_held,
)
from kmcheck.run.record.findings import finding_entry, finding_names
from kmcheck.run.record.local_paths import without_paths
from kmcheck.run.record.sufficiency import anything_checked, not_run, shortfall
from kmcheck.run.session import Session
from kmcheck.run.settings import PINNED, RunSettings
from kmcheck.run.suite.exhaustive import guarantee
from kmcheck.run.suite.plan import all_check_groups

RunRecord = dict[str, Any]
ImplementationRecord = dict[str, Any]


def run_record(settings: RunSettings, implementations: Sequence[ImplementationRecord]) -> RunRecord:
    ok = all(entry["ok"] for entry in implementations)
    whole = settings.cases is None and not settings.only and (ok or not settings.fail_fast)
    return {
        "format": 1,
        "ok": ok,
        "kmcheck": VERSION,
        "settings": {
            **{name: getattr(settings, name) for name in PINNED},
            "strict": settings.strict,
            "only": list(settings.only),
            "cases": None if settings.cases is None else [case.id for case in settings.cases],
        },
        "guarantee": guarantee(settings.depth) if whole else None,
        "rules": list(RULES),
        "implementations": list(implementations),
    }


def implementation_entry(
    name: str,
    arguments: Sequence[str],
    settings: RunSettings,
    judge: Judge,
    outcomes: Sequence[CheckOutcome],
) -> ImplementationRecord:
    inference = judge.inference
    extent = _extent(judge.session, settings, outcomes)  # Before the search for causes asks more.
    findings = find(judge, outcomes)
    named = dict(zip(finding_names(findings), findings, strict=True))
    results = {outcome.id: _result(outcome, settings, inference) for outcome in outcomes}
    for label, finding in named.items():
        for outcome in finding.outcomes:
            labels = results[outcome.id].setdefault("findings", [])
            labels.insert(0 if outcome.id in finding.leads else len(labels), label)
    verdicts = Counter(outcome.verdict for outcome in outcomes)
    entry = {
        "name": name,
        "version": judge.session.implementation.hello.version,
        "ok": False,
        **extent,
        "summary": {verdict: verdicts[verdict] for verdict in VERDICTS},
        "conventions": inference.described(),
        "declared": sorted(inference.declared),
        "digits": _digits(outcomes),
        "changes": None,
        "baseline": None,
        "findings": [
            finding_entry(label, finding, name, arguments, settings, inference)
            for label, finding in named.items()
        ],
        "results": list(results.values()),
    }
    conclude(entry)
    return entry


def conclude(entry: ImplementationRecord) -> None:
    """Decides `ok`, from that of each result and from what else can fail a run."""
    required = {name for gap in entry["not_run"] for name in gap["results"]}
    for result in entry["results"]:
        result["ok"] = result["ok"] and result["id"] not in required
    entry["tally"] = tally(entry["findings"])
    has_fault = entry["shortfall"] or entry["not_run"] or entry["changes"]
    entry["ok"] = not has_fault and all(result["ok"] for result in entry["results"])


def _extent(
    session: Session, settings: RunSettings, outcomes: Sequence[CheckOutcome]
) -> dict[str, Any]:
    ignored = ignored_names(session)
    return {
        "checked": anything_checked(outcomes),
        "shortfall": shortfall(session, outcomes, ignored),
        "not_run": list(not_run(all_check_groups(settings), outcomes, settings.require)),
        "estimators": estimator_entries(session, outcomes),
        "combinations": combinations_compared(outcomes),
        "ignored": [one._asdict() for one in ignored],
        "rules_held": rules_held(outcomes),
    }


def _result(
    outcome: CheckOutcome, settings: RunSettings, inference: ProfileInference
) -> dict[str, Any]:
    check_group, failed = outcome.check_group, bool(outcome.failures)
    rules = dict.fromkeys(
        [*check_group.rules, *([outcome.column_group.rule] if outcome.column_group else [])]
    )
    optional: dict[str, Any] = {
        "message": without_paths(
            outcome.discreet_message if settings.hide_rows else outcome.message
        ),
        "inputs": outcome.inputs,
        "refused": len(outcome.refused),
        "too_slow": outcome.too_slow,
        "failed": len(outcome.failures),
        "columns": sorted(outcome.columns),
        "conventions": outcome.conventions if outcome.verdict == "convention" else None,
        "digest": failed and outcome.digest(),
        "marks": failed and outcome.marks(),
        "counterexample": failed
        and check_group.family == "invariant"
        and {
            "data": outcome.failures[0].input.data,
            "options": dict(outcome.failures[0].input.options),
        },
    }
    undeclared = set(optional["conventions"] or ()) - inference.declared.keys()
    strictly = settings.strict and (outcome.verdict == "warning" or bool(undeclared))
    return {
        "id": outcome.id,
        "ok": not failed and not strictly,
        "verdict": outcome.verdict,
        "cause": outcome.cause,
        "family": check_group.family,
        "estimator": check_group.estimator.name,
        "feature": check_group.feature,
        "rules": list(rules),
        **{name: value for name, value in optional.items() if value},
    }


def _digits(outcomes: Iterable[CheckOutcome]) -> dict[str, int]:
    """For each estimator, the fewest correct digits in any answer that agreed."""
    fewest: dict[str, int] = {}
    for outcome in outcomes:
        if outcome.digits is not None and outcome.verdict in ("pass", "convention"):
            name = outcome.check_group.estimator.name
            fewest[name] = min(max(math.floor(outcome.digits), 0), fewest.get(name, 99))
    return fewest
