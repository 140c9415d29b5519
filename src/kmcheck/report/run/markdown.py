"""Write a run as Markdown, short enough for the summary of a CI job."""

from collections.abc import Iterator

from kmcheck.reading.cases.rules import rule_text
from kmcheck.report.run import baseline_changes, coverage, side_by_side, unreached_lines, wording
from kmcheck.report.run.conventions import conventions_shown
from kmcheck.report.shared.escape import fenced, markdown, markdown_table
from kmcheck.run.record.types import ImplementationRecord, RunRecord

_MOST_UNREACHED_PLACES = 40


def render(record: RunRecord) -> str:
    """Return the text: the verdicts, the table of estimators, changes, findings and conventions."""
    entries = record["implementations"]
    names = [wording.title(entry) for entry in entries]
    standings = side_by_side.by_estimator(entries).items()
    blocks = [
        "# Conformance report",
        "\n".join(
            f"- **{markdown(wording.title(entry))}** {wording.standing(entry)}."
            for entry in entries
        ),
        markdown_table(
            ["Estimator", *names],
            [[title, *(cell.words for cell in row)] for title, row in standings],
        ),
        f"Made by {markdown(wording.settings_line(record))}.",
        *(block for entry in entries for block in _changes(entry)),
        *(block for entry in entries for block in _implementation(record, entry)),
        *conventions(entries),
    ]
    return "\n\n".join(blocks) + "\n"


def conventions(entries: list[ImplementationRecord]) -> Iterator[str]:
    """Yield the section on conventions, if the programs follow any but the default."""
    rows = [
        [row.question, row.example, *(_answer_and_choice(*cell) for cell in row.answers)]
        for row in conventions_shown(entries)
    ]
    if rows:
        yield "## Conventions"
        yield (
            "Right programs differ on these questions, and no choice is a defect. Each cell has "
            "the program's answer on the example, and the choice that fits all its answers best."
        )
        yield markdown_table(["Question", "Example", *map(wording.title, entries)], rows)


def _answer_and_choice(answer: str, choice: str) -> str:
    return f"{answer} ({choice})" if answer and choice else answer or choice


def _changes(entry: ImplementationRecord) -> Iterator[str]:
    if entry["changes"]:
        yield f"## What changed in {markdown(wording.title(entry))}"
        for cause in baseline_changes.causes(entry, known=False):
            yield fenced("\n".join(wording.cause_in_full(entry, cause)))


def _implementation(record: RunRecord, entry: ImplementationRecord) -> Iterator[str]:
    yield f"## {markdown(wording.title(entry))}"
    yield "\n".join(f"- {markdown(line)}" for line in coverage.in_full(record, entry))
    if lines := unreached_lines.sentences(entry, _MOST_UNREACHED_PLACES):
        yield fenced("\n".join(lines))
    for finding in wording.roots(entry):
        yield f"### {finding['class'].capitalize()}: {markdown(finding['title'])}"
        yield fenced("\n".join(wording.finding_lines(finding)))
        if rule := finding["rule"]:
            yield markdown(f"Rule {rule}: {rule_text(rule)}")
        if reason := baseline_changes.reason_for(entry, finding):
            yield f"In the baseline: {markdown(reason)}"
