"""Audit the study that an R script here printed: as it is, with slips, and under wrong titles.

    python study_power.py FOLDER [SLIPS_IN_EACH_OUTPUT [OUTPUT ...]]

Each output is audited with the data, ADSL and the column of the arms, and no other flag. A slip is
one number changed by 2 in its last place. Slips are planted in the file's own text, without
kmcheck's reader, so a number that the reader overlooks can be chosen too. A fault is caught if it
adds a mismatch.
"""

import random
import re
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator
from decimal import Decimal
from functools import cache
from pathlib import Path
from unittest.mock import patch

from kmcheck import KmcheckError
from kmcheck.audit.evidence.data.study_file import OpenedData
from kmcheck.audit.job import AuditRequest, audit_files
from kmcheck.reading.data import DataChoices
from kmcheck.report.audit.record import audit_record
from kmcheck.report.audit.record_types import AuditRecord

open_once = cache(OpenedData)  # As in a study run.

NUMBER = re.compile(r"\d+(?:\.\d+)?")
# The text of a cell, in each format. In tern's text, the label at the start of a line is left out.
CELLS = {
    ".rtf": re.compile(r"\{\\f0 ([^{}]*)\}\\cell"),
    ".md": re.compile(r"(?<=\|)([^|\n]+)(?=\|)"),
    ".txt": re.compile(r"(?<=\S) {2,}(\S+(?: \S+)*)"),
}
# A cell of results has no words but these, as in "0.82 (0.70-0.96, p=0.014)" or "(N=498)".
RESULT_CELL = re.compile(r"(?:[\d\s.,;()%/*+-]|N[AE]|to|[Np]=|p<|<0\.|Placebo|Larotinib)+")
ECOG_LEVELS = ("0", "1")
RESULT_IN_SENTENCE = re.compile(r"\d+\.\d+")
WRONG_TITLES = (
    ("Overall Survival", "Progression-Free Survival"),
    ("Progression-Free Survival", "Overall Survival"),
    ("Duration of Response", "Progression-Free Survival"),
    ("Time to First Serious Adverse Event", "Overall Survival"),
    ("Intent-to-Treat Population", "Per-Protocol Population"),
    ("Per-Protocol Population", "Intent-to-Treat Population"),
    ("Safety Population", "Per-Protocol Population"),
)


def printed_results(text: str, file: Path) -> Iterator[re.Match[str]]:
    """Yield each number of an output that is a result, and no part of a label."""
    if file.stem == "sentences":
        yield from RESULT_IN_SENTENCE.finditer(text)
        return
    for cell in CELLS[file.suffix].finditer(text):
        if RESULT_CELL.fullmatch(cell[1]) and cell[1].strip() not in ECOG_LEVELS:
            yield from NUMBER.finditer(text, *cell.span(1))


def with_slips(text: str, file: Path, count: int, seed: str) -> Iterator[tuple[str, str]]:
    """Yield texts with one result changed, each with its description. A bound is not changed."""
    chance = random.Random(f"{seed}/{file.name}")
    results = [found for found in printed_results(text, file) if text[found.start() - 1] != "<"]
    for found in chance.sample(results, min(count, len(results))):
        step = Decimal(2).scaleb(-len(found[0].partition(".")[2]))
        near = (f"{Decimal(found[0]) + change:f}" for change in (-step, step))
        wrong = chance.choice([number for number in near if len(number) == len(found[0])])
        line = text.count("\n", 0, found.start()) + 1
        changed = text[: found.start()] + wrong + text[found.end() :]
        yield changed, f"{found[0]} as {wrong} in line {line}"


def with_wrong_titles(text: str) -> Iterator[tuple[str, str]]:
    """Yield texts that name another endpoint or population, each with its description."""
    for right, wrong in WRONG_TITLES:
        if right in text:
            yield text.replace(right, wrong, 1), f"{right} as {wrong}"


def audited(file: Path, adam: Path) -> AuditRecord | None:
    """Return the record of an output's audit, or None if the output is refused."""
    choices = DataChoices(join=(str(adam / "adsl.csv"),), group="TRT01P")
    try:
        request = AuditRequest([file], adam / "adtte.csv", choices)
        return audit_record(audit_files(request, open_data=open_once))
    except KmcheckError as error:
        print(f"{file.name}: refused: {error}", file=sys.stderr)
        return None


def measure(file: Path, study: Path, count: int, scratch: Path) -> Counter[str]:
    """Count the numbers of one output that are recomputed, and its faults that are caught."""
    text = file.read_text(encoding="utf-8")
    record = audited(file, study / "adam")
    coverage = record["coverage"] if record else {"recomputed": 0}
    false_mismatches = record["summary"]["mismatch"] if record else 0
    tally = Counter(recomputed=coverage["recomputed"], false_mismatches=false_mismatches)
    tally["numbers"] = max(sum(coverage.values()), len(list(printed_results(text, file))))
    faults = {
        "slips": with_slips(text, file, count, seed=study.name),
        "titles": with_wrong_titles(text),
    }
    for kind, texts in faults.items():
        for changed, description in texts:
            (scratch / file.name).write_text(changed, encoding="utf-8")
            spoilt = audited(scratch / file.name, study / "adam")
            is_caught = spoilt is not None and spoilt["summary"]["mismatch"] > false_mismatches
            tally.update({kind: 1, f"{kind}_caught": int(is_caught)})
            if not is_caught:
                print(f"{file.name}: not caught: {description}", file=sys.stderr)
    return tally


def print_row(name: str, tally: Counter[str]) -> None:
    print(
        f"| {name} | {tally['recomputed']} of {tally['numbers']} | {tally['false_mismatches']} "
        f"| {tally['slips_caught']} of {tally['slips']} "
        f"| {tally['titles_caught']} of {tally['titles']} |",
        flush=True,
    )


def main(study: Path, count: int, names: list[str]) -> None:
    print("| Output | Recomputed | False mismatches | Slips caught | Wrong titles caught |")
    print("|---|---|---|---|---|")
    total: Counter[str] = Counter()
    # The search for a likely cause takes most of the time, and bears on no verdict.
    no_causes = patch("kmcheck.audit.evidence.data.causes.diagnosis.find_causes", return_value=[])
    with no_causes, tempfile.TemporaryDirectory() as scratch:
        for file in [study / "tlf" / name for name in names] or sorted((study / "tlf").iterdir()):
            tally = measure(file, study, count, Path(scratch))
            print_row(file.name, tally)
            total.update(tally)
    print_row("All", total)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else 2, sys.argv[3:])
