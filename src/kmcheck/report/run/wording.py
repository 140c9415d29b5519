"""What the reports of a run have in common, read from its record."""

from collections.abc import Iterable, Mapping
from typing import Any

from kmcheck.model.catalogue import ESTIMATORS
from kmcheck.model.table import length
from kmcheck.model.text import counted, show, show_in_full
from kmcheck.model.words import option_words
from kmcheck.report.run import baseline_changes
from kmcheck.run.diagnosis.severity import CLASSES, DIFFERENCE
from kmcheck.run.judging.outcome import VERDICTS
from kmcheck.run.judging.profile_inference import NOT_EXERCISED

Json = Mapping[str, Any]

MOST_COLUMNS_OF_DATA = 24
CHANGE_WORDS = {
    "new": "new failure",
    "changed": "changed wrong value",
    "fixed": "fixed",
    "stale": "stale entry",
    "unsupported": "no longer checked",
    "profile": "changed profile",
}


def title(entry: Json) -> str:
    return f"{entry['name']} {entry['version']}".strip()


def verdict_sentence(record: Json) -> str:
    return " ".join(f"{title(entry)} {standing(entry)}." for entry in record["implementations"])


def standing(entry: Json) -> str:
    """How one implementation fared, as the rest of a sentence."""
    baseline, inputs = entry["baseline"], sum(one["inputs"] for one in entry["estimators"])
    if entry["shortfall"] or not entry["checked"]:
        return f"gets no verdict{', but has ' + found(entry) if entry['findings'] else ''}"
    if baseline and baseline["updated"]:
        return (
            f"has its baseline written. Accepted: {baseline_changes.counts(entry) or 'no findings'}"
        )
    if entry["changes"]:
        is_upgrade = baseline["version"] not in ("", entry["version"])
        which = f"the baseline of {baseline['version']}" if is_upgrade else "its baseline"
        return f"differs from {which}: {baseline_changes.counts(entry)}"
    if entry["not_run"] and not entry["findings"]:
        return "did not run all that --require names"
    if baseline:
        return f"matches its baseline, with {found(entry) or 'no findings'}"
    if entry["findings"]:
        wrong = sum(one["wrong"] for one in entry["estimators"])
        return f"has {found(entry)}" + f". It fails {wrong:,} of {inputs:,} inputs" * bool(wrong)
    if not inputs:
        return "was only given invalid input" + ", and fails --strict" * (not entry["ok"])
    right = f"is right on all {inputs:,} inputs" if inputs > 1 else "is right on the one input"
    return f"{right} checked" if entry["ok"] else f"{right} checked, but fails --strict"


def found(entry: Json) -> str:
    """3 defects (2 wrong numbers, 1 crash) and 1 other difference"""
    wrong, crashes, differences = (entry["tally"][name] for name in CLASSES)
    kinds = [counted(wrong, "wrong number")] * bool(wrong)
    kinds += [counted(crashes, "crash", "crashes")] * bool(crashes)
    if not kinds:
        return f"no defect, but {counted(differences, 'difference')}" if differences else ""
    defects = counted(wrong + crashes, "defect") + f" ({', '.join(kinds)})" * bool(crashes)
    return defects + f" and {counted(differences, 'other difference')}" * bool(differences)


def roots(entry: Json) -> list[Json]:
    """Its findings, the gravest first. A baseline may say that two have one root."""
    own = (one for one in entry["findings"] if "same_as" not in one)
    return sorted(own, key=lambda one: CLASSES.index(one["class"]))


def defects(entry: Json) -> list[Json]:
    return [one for one in roots(entry) if one["class"] != DIFFERENCE]


def undeclared(entry: Json) -> list[str]:
    """As NAME=CHOICE, the conventions for which a strict run fails."""
    failing = (one for one in entry["results"] if one["verdict"] == "convention" and not one["ok"])
    names = dict.fromkeys(name for one in failing for name in one["conventions"])
    return [f"{n}={entry['conventions'][n]}" for n in names if n not in entry["declared"]]


def counts_line(summary: Mapping[str, int]) -> str:
    return ", ".join(f"{summary[name]:,} {name}" for name in VERDICTS if summary.get(name))


def reasons(entry: Json, verdict: str) -> dict[str, list[str]]:
    """The ids of the results with this verdict, by their message. Documents' cases come first."""
    grouped: dict[str, list[str]] = {}
    for result in entry["results"]:
        if result["verdict"] == verdict:
            grouped.setdefault(result.get("message", ""), []).append(result["id"])
    return grouped


def profile_rows(entries: Iterable[Json]) -> list[list[str]]:
    """A row for each convention that some implementation showed: its name, then their choices."""
    profiles = [entry["conventions"] for entry in entries]
    names = dict.fromkeys(name for profile in profiles for name in profile)
    rows = [[name, *(profile.get(name, NOT_EXERCISED) for profile in profiles)] for name in names]
    return [row for row in rows if set(row[1:]) != {NOT_EXERCISED}]


def settings_line(record: Json) -> str:
    settings = record["settings"]
    if settings["cases"] is not None:
        return f"kmcheck {record['kmcheck']}, {counted(len(settings['cases']), 'case')}"
    chosen = ", ".join(
        f"{name} {settings[name]}" for name in ("suite", "seed", "examples", "depth")
    )
    only = f", only {' '.join(settings['only'])}" if settings["only"] else ""
    return f"kmcheck {record['kmcheck']}, {chosen}{only}"


def findings_to_show(entry: Json) -> list[Json]:
    """With a baseline, only those behind a change."""
    if entry["baseline"] is None:
        return list(entry["findings"])
    changed = {cause["finding"] for cause in baseline_changes.causes(entry, known=False)}
    return [finding for finding in entry["findings"] if finding["id"] in changed]


def finding_heading(entry: Json, finding: Json) -> str:
    rule = f"  (rule {finding['rule']})" if finding["rule"] else ""
    return f"{title(entry)}  {finding['subject']}{rule}"


def example_lines(finding: Json) -> list[str]:
    """The smallest input and both values, or the right answer where it gave none."""
    lines = data_lines(finding.get("data", {}), finding["rows"])
    if options := option_words(finding.get("options", {}), finding.get("left_out", ())):
        lines.append(f"options: {options}")
    lines += finding["message"].splitlines()
    if right := right_answer(finding):
        lines += ["the right answer:", *(f"  {line}" for line in right)]
    return lines


def right_answer(finding: Json) -> list[str]:
    """Where the implementation gave none."""
    if right := finding.get("expected"):
        known = ESTIMATORS[finding["estimator"]]
        shown = {
            name: right[name] for name in ("group", *known.key, known.main.name) if name in right
        }
        rounded = {name: [*map(show, cells)] for name, cells in shown.items()}
        return data_lines(rounded, length(right)) if length(right) else ["a table without rows"]
    return []


def finding_lines(finding: Json) -> list[str]:
    """The example, the cause and the command."""
    lines = example_lines(finding)
    if finding.get("stderr") and finding["kind"] in ("crash", "no answer"):
        lines += ["it logged:", *(f"  {one}" for one in finding["stderr"].splitlines()[-8:])]
    if finding["cause"]:
        lines.append(f"likely cause: {finding['cause']}")
    elif finding["kind"] == "wrong value":
        lines.append("no known mistake gives this answer")
    lines += finding["narrowed"]
    if "excuse" in finding:
        lines.append(f"not counted as a defect: {finding['excuse']}")
    if finding["inputs"] > 1:
        lines.append(f"seen on about {finding['inputs']:,} inputs")
    lines += [f"a test without kmcheck: {finding['test_file']}"] if "test_file" in finding else []
    return [*lines, f"rerun: {finding['rerun']}"]


def data_lines(data: Mapping[str, list[Any]], rows: int) -> list[str]:
    """A line for each column, aligned."""
    shown = [
        [name, *map(show_in_full, cells[:MOST_COLUMNS_OF_DATA])] for name, cells in data.items()
    ]
    widths = [max(map(len, column)) for column in zip(*shown, strict=True)]
    lines = ["  ".join(map(str.ljust, line, widths)).rstrip() for line in shown]
    if min(length(data), MOST_COLUMNS_OF_DATA) < rows:
        lines.append(
            f"({counted(rows, 'row')} in all)" if data else f"({counted(rows, 'row')}, not shown)"
        )
    return lines


def change_line(change: Json) -> str:
    return (
        f"{CHANGE_WORDS[change['kind']]}: {change['id']}: was {change['was']}; now {change['now']}"
    )


def why_it_fails(entry: Json, result: Json) -> list[str]:
    """All that is known of one result that fails the run, in lines."""
    if cause := baseline_changes.cause_of(entry, result["id"]):
        return cause_in_full(entry, cause)
    loose = f"agrees only under the undeclared {', '.join(result.get('conventions', ()))}"
    lines = [result.get("message") or loose]
    for finding in entry["findings"]:
        if finding["id"] in result.get("findings", ()):
            lines += ["", finding_heading(entry, finding), *finding_lines(finding)]
    return lines


def cause_in_full(entry: Json, cause: Json) -> list[str]:
    """One difference from the baseline."""
    finding = next((one for one in entry["findings"] if one["id"] == cause["finding"]), None)
    if finding and cause["status"] == "new":
        return [baseline_changes.heading(cause), *finding_lines(finding)]
    rerun = [f"rerun: {finding['rerun']}"] if finding else []
    return [baseline_changes.heading(cause), *baseline_changes.cause_lines(cause), *rerun]


def changes_beyond_results(entry: Json) -> list[Json]:
    """Those that no result stands for: a stale entry, a lost column, a changed profile."""
    ids = {result["id"] for result in entry["results"]}
    return [change for change in entry["changes"] or () if change["id"] not in ids]
