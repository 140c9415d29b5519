"""How often `kmcheck audit` objects to true summaries of trials, and how often to slips in them.

Usage: python benchmarks/without_data.py [COUNT [SEED]]. It needs R with survival and jsonlite.
"""

import re
import sys
import tempfile
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from pathlib import Path
from random import Random
from typing import Any

from kmcheck import audit_numbers
from true_summaries import FORMS, NUMBER, SLIPS, Slip, Trial, plain, trials

Cell = dict[str, Any]


@dataclass
class Study:
    true: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    slips: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    kinds: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))
    alarms: list[str] = field(default_factory=list)  # What the true summaries drew.


def audit(text: str) -> list[Cell]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "summary.md")
        path.write_text(plain(text), encoding="utf-8")
        return list(audit_numbers([path])["cells"])


def _flagged(cells: list[Cell]) -> list[Cell]:
    return [cell for cell in cells if cell["query"] or cell["verdict"] == "mismatch"]


def study(summaries: list[Trial], seed: int) -> Study:
    chance, found = Random(seed), Study()
    for trial in summaries:
        texts = {form: write(trial) for form, write in FORMS.items()}
        alarms = {}
        for form, text in texts.items():
            cells = audit(text)
            found.true[form].update(_outcome_of_truth(text, cells))
            alarms[form] = {cell["reason"] for cell in _flagged(cells)}
            found.alarms += [f"{trial['clock']}, {form}: {one}" for one in sorted(alarms[form])]
        for name, (spoil, forms) in SLIPS.items():
            for form in forms:
                if slip := spoil(texts[form], chance):
                    outcome = _outcome_of_slip(texts[form], slip, alarms[form])
                    found.slips[f"{name}, {form}"].update(outcome)
                    if "digit" in name and form == "table":
                        found.kinds[slip[0][1]].update(outcome)
    return found


def _outcome_of_truth(text: str, cells: list[Cell]) -> dict[str, int]:
    return {
        "summaries": 1,
        "failed": sum(cell["verdict"] == "mismatch" for cell in cells) > 0,
        "queried": sum(cell["query"] for cell in cells) > 0,
        "numbers": len(NUMBER.findall(text)),
        "read": len(cells),
        "held against others": sum(cell["state"] == "held_against_others" for cell in cells),
    }


def _outcome_of_slip(text: str, slip: Slip, old_alarms: set[str]) -> dict[str, int]:
    """A slip is flagged if the wrong number is marked by an objection that is new."""
    match, wrong = slip
    cells = _flagged(audit(f"{text[: match.start(2)]}{wrong}{text[match.end(2) :]}"))
    marked = [
        cell
        for cell in cells
        if cell["printed"].removesuffix("%") == wrong and cell["reason"] not in old_alarms
    ]
    offers = " ".join(cell["reason"].partition("would fit if")[2] for cell in marked)
    right = rf" {re.escape(wrong)}%? were (its inverse, )?{re.escape(match[2])}(?!\.?\d)"
    return {
        "slips": 1,
        "flagged": len(marked) > 0,
        "as a mismatch": sum(cell["verdict"] == "mismatch" for cell in marked) > 0,
        "mends offered": len(offers.strip()) > 0,
        "the right one among them": re.search(right, offers) is not None,
    }


def _markdown(heading: str, rows: dict[str, Counter[str]]) -> str:
    columns = list(next(iter(rows.values())))
    lines = [[heading, *columns], ["---"] * (len(columns) + 1)]
    lines += [[name, *(f"{row[one]:,}" for one in columns)] for name, row in rows.items()]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def main(count: int = 300, seed: int = 2) -> None:
    found = study(trials(count, seed), seed)
    print(*found.alarms, sep="\n")
    print(f"\n{_markdown('True summaries', found.true)}\n\n{_markdown('Slip', found.slips)}")
    print(f"\n{_markdown('3 in a leading digit of a table', dict(sorted(found.kinds.items())))}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
