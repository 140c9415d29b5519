"""Show a run in the terminal: what is wrong, the verdict, what was checked, and what to do next."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from textwrap import wrap

import click

from kmcheck.model.text import counted
from kmcheck.reading.cases.rules import rule_text
from kmcheck.report.run import baseline_changes, coverage, unreached_lines, wording
from kmcheck.report.shared.escape import one_line, printable
from kmcheck.run.judging.outcome import CheckVerdict
from kmcheck.run.record.types import ImplementationRecord, RunRecord

_WIDTH = 98  # Of an indented line, in a terminal of 100 columns.
_TWO_LINES = 2 * _WIDTH - 16  # Folding may leave a long word's room unused.
_MOST_LINES_IN_A_PASS = 7  # That makes ten, with the verdict and the two at the end.
_MOST_FINDINGS_IN_FULL = 10  # Of one implementation. The others get a line each.
_MOST_UNREACHED_PLACES = 10
_INDENT = " " * 6
_LABELS = {"wrong number": "FAIL", "crash": "CRASH", "difference": "DIFF"}
_COLOURS = {"FAIL": "red", "CRASH": "red", "NEW": "red", "FIXED": "green"}
_LISTED_IF_VERBOSE: dict[CheckVerdict, str] = {
    "warning": "Warnings",
    "unsupported": "Checks that did not run",
}


def render(
    record: RunRecord,
    out: Path | None = None,
    baseline: Path | None = None,
    *,
    verbose: bool = False,
) -> str:
    """Return the text, with styles that `click.echo` drops where the output is no terminal."""
    entries = record["implementations"]
    details = [
        block
        for entry in entries
        for block in (_changes if entry["baseline"] else _findings)(entry, verbose)
    ]
    summaries = ["\n".join(_summary(record, entry, verbose)) for entry in entries]
    closing = "\n".join(map(one_line, _closing(record, out, baseline, verbose)))
    return "\n\n".join([*details, *summaries]) + ("\n\n" if len(entries) > 1 else "\n") + closing


def _findings(entry: ImplementationRecord, verbose: bool) -> Iterator[str]:
    """Yield a block for each finding of a run without a baseline."""
    findings = wording.roots(entry)
    most = len(findings) if verbose else _MOST_FINDINGS_IN_FULL
    for finding in findings[:most]:
        lines = wording.finding_lines(finding)
        if verbose and finding["rule"]:
            lines += _folded(f"rule {finding['rule']}: {rule_text(finding['rule'])}")
        yield _block(_LABELS[finding["class"]], wording.finding_heading(entry, finding), lines)
    if rest := findings[most:]:
        name = wording.title(entry)
        yield "\n".join(_block(_LABELS[own["class"]], f"{name}  {own['title']}") for own in rest)


def _changes(entry: ImplementationRecord, verbose: bool) -> Iterator[str]:
    """Yield a block for each cause of a change, and then one for all that needs only a line."""
    findings = {finding["id"]: finding for finding in entry["findings"]}
    was_accepted = bool(entry["baseline"] and entry["baseline"]["updated"])
    brief = []
    for cause in baseline_changes.causes(entry):
        status, finding = cause["status"], findings.get(cause["finding"] or "")
        label, heading = status.upper(), f"{wording.title(entry)}  {cause['title']}"
        if status == "known" and not verbose:
            if entry["changes"] and not was_accepted:
                brief.append(_block(label, heading, [cause["now"]["input"]]))
        elif status == "new" and finding and (verbose or not was_accepted):
            heading = wording.finding_heading(entry, finding)
            yield _block(label, heading, wording.finding_lines(finding))
        elif lines := baseline_changes.cause_lines(cause):
            rerun = [f"rerun: {finding['rerun']}"] if finding and not was_accepted else []
            yield _block(label, heading, [*lines, *rerun])
        else:
            brief.append(_block(label, heading))
    if brief:
        yield "\n".join(brief)


def _block(label: str, heading: str, lines: Iterable[str] = ()) -> str:
    styled = click.style(f"{label:<5} ", fg=_COLOURS.get(label, "yellow"), bold=True)
    return "\n".join([styled + one_line(heading), *(_INDENT + printable(line) for line in lines)])


def _summary(record: RunRecord, entry: ImplementationRecord, verbose: bool) -> Iterator[str]:
    """Yield the verdict on one implementation, and under it what that rests on."""
    yield click.style(one_line(f"{wording.title(entry)} {wording.standing(entry)}."), bold=True)
    width = coverage.ANY_WIDTH if verbose else _WIDTH
    checked = coverage.of_each_estimator(entry) if verbose else [coverage.checked(entry, width)]
    not_checked = coverage.not_checked(record, entry, width if verbose else _TWO_LINES)
    remarks = [
        coverage.cut_short(entry, width),
        coverage.declined(entry, width),
        coverage.ignored(entry, width),
    ]
    remarks[:0] = coverage.left_out(record, entry)
    if verbose or entry["baseline"] is None:
        remarks += [coverage.conventions(entry, width), coverage.warnings(entry, width)]
        remarks += [coverage.guarantee(record, entry, width)]
    if verbose:
        lines = [line for text in (*checked, not_checked, *remarks) for line in _folded(text)]
    else:
        lines = list(filter(None, [*checked, *_folded(not_checked), *remarks]))
    indented = [f"  {one_line(line)}" for line in (*_unmet_demands(entry), *lines)]
    yield from indented if verbose or not entry["ok"] else indented[:_MOST_LINES_IN_A_PASS]
    for line in unreached_lines.sentences(entry, None if verbose else _MOST_UNREACHED_PLACES):
        yield f"  {one_line(line)}"
    if verbose:
        yield from _checks_by_verdict(entry)


def _folded(text: str | None) -> list[str]:
    return wrap(text or "", _WIDTH, subsequent_indent="  ", break_on_hyphens=False)


def _unmet_demands(entry: ImplementationRecord) -> Iterator[str]:
    """Yield what fails the run without being a finding: --require, and --strict's conventions."""
    for gap in entry["not_run"]:
        checks = counted(len(gap["results"]), "check")
        yield f"Required, and did not run: {checks} of {gap['pattern']}: {gap['reason']}."
    if loose := wording.undeclared(entry):
        yield f"To declare: {' '.join(f'--convention {choice}' for choice in loose)}"


def _checks_by_verdict(entry: ImplementationRecord) -> Iterator[str]:
    yield f"  Checks: {wording.counts_line(entry['summary'])}."
    for verdict, heading in _LISTED_IF_VERBOSE.items():
        if grouped := wording.checks_by_message(entry, verdict):
            yield f"  {heading}:"
        for message, check_ids in grouped.items():
            yield one_line(f"    {baseline_changes.first_and_more(check_ids)}: {message}")


def _closing(
    record: RunRecord, out: Path | None, baseline: Path | None, verbose: bool
) -> Iterator[str]:
    """Yield the next step, and where to find more."""
    if step := _next_step(record, baseline):
        yield f"Next: {step}"
    more = [str(out / "report.html")] if out else []
    if not verbose:
        more.append("--verbose")
    settings = f"({wording.settings_line(record)})"
    yield f"More: {' or '.join(more)}. {settings}" if more else settings


def _next_step(record: RunRecord, baseline: Path | None) -> str | None:
    entries = record["implementations"]
    if any(entry["shortfall"] for entry in entries):
        return None  # The error message follows.
    if any(entry["baseline"] and entry["baseline"]["updated"] for entry in entries):
        causes = [cause for entry in entries for cause in baseline_changes.causes(entry)]
        lacks_a_reason = any(cause["finding"] and not cause["reason"] for cause in causes)
        step = "give each finding a reason in" if lacks_a_reason else "review"
        return f"{step} {baseline}, and commit it."
    if any(entry["changes"] for entry in entries):
        return "undo what is not meant, then accept the rest with --update-baseline."
    if baseline is None and any(entry["findings"] for entry in entries):
        if record["settings"].get("quick"):
            return "run without --quick, for a test of each finding and for --update-baseline."
        return (
            "fix one and run its rerun line from this folder, or accept all with --update-baseline."
        )
    if not record["ok"]:
        return "meet what --strict or --require asks for, as listed above."
    if baseline or record["guarantee"] is None:
        return None
    return "to keep it so, write a baseline with --update-baseline and run with --baseline in CI."
