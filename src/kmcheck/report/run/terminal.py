"""A run in the terminal: what is wrong, the verdict, what was and was not checked, what to do."""

from collections.abc import Iterable, Iterator
from pathlib import Path
from textwrap import wrap

import click

from kmcheck.model.text import counted
from kmcheck.reading.cases.rules import rule_text
from kmcheck.report.run import baseline_changes, coverage, wording
from kmcheck.report.run.wording import Json
from kmcheck.report.shared.escape import one_line, printable

_WIDTH = 100
_LONGEST_WORD = 16
_MOST_IN_A_PASS = 7  # Ten lines, with the verdict and the two at the end.
_INDENT = " " * 6
_MOST_IN_FULL = 10  # Findings of one implementation. The others get a line each.
_LABELS = {"wrong number": "FAIL", "crash": "CRASH", "difference": "DIFF"}
_COLOURS = {"FAIL": "red", "CRASH": "red", "NEW": "red", "FIXED": "green"}
_CHANGES = {"convention": "CONVENTION", "no longer checked": "NO LONGER CHECKED"}


def render(
    record: Json, out: Path | None = None, baseline: Path | None = None, *, verbose: bool = False
) -> str:
    """With styles, which `click.echo` drops where the output is not a terminal."""
    entries = record["implementations"]
    blocks = [block for entry in entries for block in _details(entry, verbose)]
    summaries = ["\n".join(_summary(record, entry, verbose)) for entry in entries]
    closing = "\n".join(map(one_line, _closing(record, out, baseline, verbose)))
    return "\n\n".join([*blocks, *summaries]) + "\n" * (1 + (len(entries) > 1)) + closing


def _details(entry: Json, verbose: bool) -> Iterator[str]:
    if entry["baseline"] is not None:
        yield from _against_the_baseline(entry, verbose)
        return
    findings = wording.roots(entry)
    most = len(findings) if verbose else _MOST_IN_FULL
    for one in findings[:most]:
        lines = wording.finding_lines(one)
        if verbose and one["rule"]:
            lines += _folded(f"rule {one['rule']}: {rule_text(one['rule'])}")
        yield _block(_LABELS[one["class"]], wording.finding_heading(entry, one), lines)
    if rest := findings[most:]:
        name = wording.title(entry)
        yield "\n".join(_block(_LABELS[one["class"]], f"{name}  {one['title']}") for one in rest)


def _against_the_baseline(entry: Json, verbose: bool) -> Iterator[str]:
    findings, name = {one["id"]: one for one in entry["findings"]}, wording.title(entry)
    updated, brief = entry["baseline"]["updated"], []
    for cause in baseline_changes.causes(entry):
        status, finding = cause["status"], findings.get(cause["finding"])
        label, heading = _CHANGES.get(status, status.upper()), f"{name}  {cause['title']}"
        if status == "known" and not verbose:
            is_shown = entry["changes"] and not updated
            brief += [_block(label, heading, [cause["now"]["input"]])] if is_shown else []
        elif status == "new" and finding and (verbose or not updated):
            yield _block(
                label, wording.finding_heading(entry, finding), wording.finding_lines(finding)
            )
        elif lines := baseline_changes.cause_lines(cause):
            rerun = [f"rerun: {finding['rerun']}"] if finding and not updated else []
            yield _block(label, heading, [*lines, *rerun])
        else:
            brief.append(_block(label, heading))
    yield from ["\n".join(brief)] if brief else ()


def _block(label: str, heading: str, lines: Iterable[str] = ()) -> str:
    styled = click.style(f"{label:<5} ", fg=_COLOURS.get(label, "yellow"), bold=True)
    return "\n".join([styled + one_line(heading), *(_INDENT + printable(one) for one in lines)])


def _summary(record: Json, entry: Json, verbose: bool) -> Iterator[str]:
    yield click.style(one_line(f"{wording.title(entry)} {wording.standing(entry)}."), bold=True)
    width = 10**6 if verbose else _WIDTH - 2
    checked = coverage.of_each_estimator(entry) if verbose else [coverage.checked(entry, width)]
    lines = [
        *_demands(entry),
        *(line for one in checked for line in (_folded(one) if verbose else [one])),
        *_folded(coverage.not_checked(entry, 2 * width - _LONGEST_WORD)),
    ]
    matters = [coverage.declined(entry, width), coverage.ignored(entry, width)]
    if verbose or entry["baseline"] is None:
        matters += [coverage.conventions(entry, width), coverage.warnings(entry, width)]
        matters += [coverage.guarantee(record, entry, width)]
    lines += [line for one in matters for line in (_folded(one) if verbose else [one])]
    told = [f"  {one_line(line)}" for line in lines if line]
    yield from told if verbose or not entry["ok"] else told[:_MOST_IN_A_PASS]
    yield from _by_check(entry) if verbose else ()


def _folded(text: str | None) -> list[str]:
    return wrap(text or "", _WIDTH - 2, subsequent_indent="  ", break_on_hyphens=False)


def _demands(entry: Json) -> Iterator[str]:
    """What fails the run, and is no finding."""
    for gap in entry["not_run"]:
        checks = counted(len(gap["results"]), "check")
        yield f"Required, and did not run: {checks} of {gap['pattern']}: {gap['reason']}."
    if loose := wording.undeclared(entry):
        yield f"To declare: {' '.join(f'--convention {one}' for one in loose)}"


def _by_check(entry: Json) -> Iterator[str]:
    yield f"  Checks: {wording.counts_line(entry['summary'])}."
    for verdict, heading in (("warning", "Warnings"), ("unsupported", "Checks that did not run")):
        grouped = wording.reasons(entry, verdict)
        yield from [f"  {heading}:"] if grouped else ()
        for message, ids in grouped.items():
            yield one_line(
                f"    {ids[0]}{f' and {len(ids) - 1:,} more' * (len(ids) > 1)}: {message}"
            )


def _closing(record: Json, out: Path | None, baseline: Path | None, verbose: bool) -> Iterator[str]:
    if step := _next_step(record, baseline):
        yield f"Next: {step}"
    more = [str(out / "report.html")] if out else []
    more += [] if verbose else ["--verbose"]
    yield f"More: {' or '.join(more)}. " * bool(more) + f"({wording.settings_line(record)})"


def _next_step(record: Json, baseline: Path | None) -> str | None:
    entries = record["implementations"]
    if any(entry["shortfall"] for entry in entries):
        return None  # The error message follows.
    if any(entry["baseline"] and entry["baseline"]["updated"] for entry in entries):
        unexplained = any(
            one["finding"] and not one["reason"]
            for e in entries
            for one in baseline_changes.causes(e)
        )
        step = "give each finding a reason in" if unexplained else "review"
        return f"{step} {baseline}, and commit it."
    if any(entry["changes"] for entry in entries):
        return "undo what is not meant, then accept the rest with --update-baseline."
    if baseline is None and any(entry["findings"] for entry in entries):
        return (
            "fix one and run its rerun line from this folder, or accept all with --update-baseline."
        )
    if not record["ok"]:
        return "meet what --strict or --require asks for, as listed above."
    if baseline or record["guarantee"] is None:
        return None
    return "to keep it so, write a baseline with --update-baseline and run with --baseline in CI."
