"""Write a run as one HTML page. The layout is in templates/run.html and finding.html."""

from collections import Counter, defaultdict
from collections.abc import Sequence

from kmcheck.model.text import counted
from kmcheck.reading.cases.rules import rule_heading, rule_text
from kmcheck.report.run import baseline_changes, coverage, side_by_side, unreached_lines, wording
from kmcheck.report.run.conventions import conventions_shown
from kmcheck.report.run.finding_card import evidence
from kmcheck.report.shared.html import page
from kmcheck.run.record.types import FindingRecord, ImplementationRecord, RunRecord

# These keep the page small however much fails. It says what it leaves to report.json.
MOST_FINDINGS, MOST_ROWS = 40, 60
MOST_FINDINGS_OPEN = 6
MOST_UNREACHED_PLACES = 500


def render(record: RunRecord) -> str:
    """Return the page, made from the record alone."""
    entries = record["implementations"]
    findings = [_ordered_findings(entry) for entry in entries]
    return page(
        "run.html",
        record=record,
        entries=entries,
        tone=_overall_tone(entries),
        headline=_headline(record),
        standings=side_by_side.by_estimator(entries),
        conventions=list(conventions_shown(entries)),
        runs=_runs,
        rules=_rules(record),
        findings=findings,
        anchors=[
            {finding["id"]: at for at, finding in enumerate(own[:MOST_FINDINGS], 1)}
            for own in findings
        ],
        all_open=sum(map(len, findings)) <= MOST_FINDINGS_OPEN,
        most_findings=MOST_FINDINGS,
        most_rows=MOST_ROWS,
        evidence=evidence,
        rule_text=rule_text,
        rule_heading=rule_heading,
        tone_of=lambda entry: _overall_tone([entry]),
        wording=wording,
        coverage=coverage,
        unreached=lambda entry: unreached_lines.sentences(entry, MOST_UNREACHED_PLACES),
        baseline_changes=baseline_changes,
    )


def _overall_tone(entries: Sequence[ImplementationRecord]) -> str:
    """Choose the verdict whose colour and sign stand for these implementations."""
    if any(entry["checked"] and not entry["ok"] for entry in entries):
        return "fail"
    if not all(entry["checked"] for entry in entries):
        return "unsupported"
    # A baseline may accept failures. They are no pass for that.
    return "warning" if any(entry["findings"] for entry in entries) else "pass"


def _headline(record: RunRecord) -> str:
    """Give the verdict on one implementation, or count those that have defects."""
    entries = record["implementations"]
    if len(entries) == 1:
        return wording.verdict_sentence(record)
    tones = Counter(_overall_tone([entry]) for entry in entries)
    whole = counted(len(entries), "implementation")
    number = sum(bool(wording.defects(entry)) for entry in entries)
    verbs = ("has defects", "have defects")
    if changed := sum(bool(entry["changes"]) for entry in entries):
        number, verbs = changed, ("differs from the baseline", "differ from the baseline")
    elif not number and tones["fail"]:
        number, verbs = tones["fail"], ("fails", "fail")
    head = f"{number or 'None'} of {whole} {verbs[number > 1]}"
    unchecked = tones["unsupported"]
    return f"{head}, and {unchecked} could not be checked." if unchecked else f"{head}."


def _ordered_findings(entry: ImplementationRecord) -> list[FindingRecord]:
    """Order its findings: those behind a change from the baseline, then the gravest."""
    changed = {cause["finding"] for cause in baseline_changes.causes(entry, known=False)}
    return sorted(wording.roots(entry), key=lambda finding: finding["id"] not in changed)


def _rules(record: RunRecord) -> dict[str, list[dict[str, list[int]]]]:
    """Sort the rules of each part of the specification into held, broken and not shown."""
    entries = record["implementations"]
    parts: dict[str, list[dict[str, list[int]]]] = defaultdict(lambda: [{} for _ in entries])
    for column, entry in enumerate(entries):
        broken = {finding["rule"] for finding in entry["findings"]}
        for rule in record["rules"]:
            part, _, number = rule.partition("-")
            held = "pass" if rule in entry["rules_held"] else "unsupported"
            parts[part][column].setdefault("fail" if rule in broken else held, []).append(
                int(number)
            )
    return parts


def _runs(part: str, numbers: list[int]) -> str:
    """Write the rules 1, 2, 3 and 5 of the part KM as "KM-1 to 3, KM-5"."""
    starts = [number for number in numbers if number - 1 not in numbers]
    ends = [number for number in numbers if number + 1 not in numbers]
    runs = zip(starts, ends, strict=True)
    return ", ".join(f"{part}-{a} to {b}" if a < b else f"{part}-{a}" for a, b in runs)
