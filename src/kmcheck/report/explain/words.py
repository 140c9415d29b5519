"""Write the rows and sentences that the terminal, the page and the pictures of `explain` share."""

import math
from collections.abc import Iterator
from fractions import Fraction

from kmcheck.explain.explanation import LARGEST_MATRIX, Explanation, ImputedRow, MassByTime
from kmcheck.explain.group_data import NamedSubject
from kmcheck.model.table import Value, length
from kmcheck.model.text import counted, show, show_in_full
from kmcheck.report.estimate.terminal import NumberStyle

MOST_TIMES_IN_A_SENTENCE = 8

MarginRow = tuple[str, list[str], str]  # A label, a cell for each column, and a total.


class Notation(NumberStyle):
    """Writes a number of the matrix when it is called."""

    def __call__(self, value: Value) -> str:
        """Write the value. A bare 0 lets the cells that hold mass stand out."""
        whole = self.fractions and isinstance(value, int | Fraction) and value.denominator == 1
        return self.fixed(value) if value and not whole else show(value)


def time_names(explanation: Explanation) -> list[str]:
    """Return the heading of each column: its time, or "later" for the tail."""
    return ["later" if time is None else show_in_full(time) for time in explanation.columns["time"]]


def heading(explanation: Explanation) -> str:
    """Name the group, and give its numbers of rows and event times."""
    sample = explanation.sample
    times = sum(time is not None for time in explanation.columns["time"])
    size = f"{counted(length(sample.data), 'row')}, {counted(times, 'event time')}"
    return size if sample.group is None else f"Group {sample.group}: {size}"


def conclusion(explanation: Explanation, number: Notation) -> str:
    """Say how much of the curve's mass was observed, and how much is imputed."""
    observed = sum(explanation.columns["events"])
    share = 1 - float(observed) / float(explanation.total)
    return (
        "A subject's mass is their share of the curve: 1, or their weight. It lies at the time of "
        "their event, or is spread over the times at which it could have come. "
        f"The curve rests on a mass of {number(explanation.total)} events, of which "
        f"{show(observed, 12)} {'was' if observed == 1 else 'were'} observed at a known time. "
        f"The other {share:.1%} of it is imputed."
    )


def blocks(columns: int, most: int) -> list[slice]:
    """Cut a wide matrix into blocks of nearly equal width, with at most so many columns each."""
    size = math.ceil(columns / math.ceil(columns / most))
    return [slice(start, start + size) for start in range(0, columns, size)]


def upper_lines(explanation: Explanation, number: Notation) -> list[MarginRow]:
    """Return the rows above the matrix: what Kaplan–Meier shows."""
    events = explanation.columns["events"]
    lines = [("events", [show(count, 12) for count in events], show(sum(events), 12))]
    if (estimate := explanation.product_limit) is not None:
        tail = [""] * (length(explanation.columns) - length(estimate))
        lines += [
            ("at risk", [*(show(count, 12) for count in estimate["at_risk"]), *tail], ""),
            ("Kaplan–Meier", [*map(number, estimate["survival"]), *tail], ""),
            ("its jump", [*map(number, estimate["jump"]), *tail], ""),
        ]
    return lines


def lower_lines(explanation: Explanation, number: Notation) -> list[MarginRow]:
    """Return the rows below the matrix: the same curve, from the column totals."""
    columns = explanation.columns
    rows = [
        ("total events M", "mass", number(explanation.total)),
        ("share imputed", "imputed_share", ""),
        ("jump M/∑M", "jump", number(1)),
        ("survival", "survival", ""),
        ("lower 95%", "lower", ""),
        ("upper 95%", "upper", ""),
    ]
    return [
        (
            label,
            [
                "" if time is None and value is None else number(value)
                for time, value in zip(columns["time"], columns[name], strict=True)
            ],
            total,
        )
        for label, name, total in rows
    ]


def summary_rows(explanation: Explanation, number: Notation) -> list[list[str]]:
    """Return a header and a row for each time, for data whose matrix is not shown."""
    lines = [*upper_lines(explanation, number)[:2], *lower_lines(explanation, number)]
    columns = [["time", *time_names(explanation)], *([label, *cells] for label, cells, _ in lines)]
    return [list(row) for row in zip(*columns, strict=True)]


def subject_cells(explanation: Explanation, row: ImputedRow, number: Notation) -> dict[str, str]:
    """Return the cells to the left of a subject's row, by their headings."""
    subject, given = row.subject, explanation.sample.data
    cells = {
        "id": subject.name,
        "stratum": str(subject.stratum),
        "weight": show_in_full(subject.weight),
        "entry": show_in_full(subject.entry),
        "outcome": subject.fate,
        "S(entry)": number(row.entry_survival),
        "ghosts": number(row.ghosts),
    }
    optional = ("stratum", "weight", "entry")
    return {name: cell for name, cell in cells.items() if name in given or name not in optional}


def notes(explanation: Explanation) -> Iterator[str]:
    """Yield a note on each feature of these data that a reader of the matrix has to know."""
    sample, matrix = explanation.sample, explanation.matrix
    if matrix is None:
        cells = length(sample.data) * length(explanation.columns)
        yield (
            f"The matrix would have {cells:,} cells, so only its column totals are shown. "
            f"--max-cells raises the limit, up to {LARGEST_MATRIX:,}."
        )
    elif any(row.ghosts for row in matrix):
        yield (
            "Mass at or before a subject's entry is ghosts: people like them who had the event "
            "too early to be seen."
        )
    if None in explanation.columns["time"]:
        yield '"later" is the mass beyond the last event time, which the data cannot place.'
    if "stratum" in sample.data:
        yield "Mass moves within its stratum only, so S(entry) and the last event are its own."
    if any(sample.data.get("among", ())):
        yield "A row with `among` goes to the times listed there alone."
    if explanation.product_limit is not None and {"stratum", "among"} & sample.data.keys():
        yield "Kaplan–Meier pools all rows, so it may differ from the redistributed curve."
    if any(isinstance(mass, float) for mass in explanation.columns["mass"]):
        yield "The masses were iterated until they reproduced themselves, so they are not exact."
    if left_out := sample.left_out():
        yield f"Left out, for a weight of 0 or an exit at entry: {counted(left_out, 'row')}."


def story(subject: NamedSubject, row: ImputedRow | None, number: Notation) -> list[str]:
    """Tell in sentences where one subject's mass went, and where their ghosts died."""
    entry = f"entered at {show_in_full(subject.entry)}" if subject.entry else "was there from 0"
    fate = f"was {subject.fate}" if subject.right is None else f"had the {subject.fate}"
    sentences = [f"Subject {subject.name} {entry} and {fate}."]
    if row is None:
        why = "They were never at risk" if subject.weight else "Their weight is 0"
        return [*sentences, f"{why}, so they count for nothing."]
    if subject.weight != 1:
        sentences.append(f"The row has weight {show_in_full(subject.weight)}, as do these figures.")
    sentences.append(_own_mass(row, number))
    if row.ghosts:
        sentences += [
            f"Survival at their entry was {number(row.entry_survival)}, so they stand for "
            f"{number(row.ghosts)} ghosts: people like them who died too early to be seen.",
            f"The ghosts died at the event times up to entry: {_listed(row.ghosts_at, number)}.",
            f"In all they count for {number(row.total)} events.",
        ]
    elif subject.entry:
        sentences.append("Survival at their entry was still 1, so they bring no ghosts.")
    return sentences


def _own_mass(row: ImputedRow, number: Notation) -> str:
    subject = row.subject
    if subject.exact:
        return "That event was observed, so their own mass stays at its time."
    within = "" if subject.stratum is None else f" in stratum {subject.stratum}"
    if list(row.own_at) == [None]:
        return f"No event was seen after that{within}, so all their mass lies beyond the last one."
    times = "the later event times" if subject.right is None else "the event times in that interval"
    times = "the times that their `among` lists" if subject.among else times
    return (
        f"Their mass goes to {times}{within}, in proportion to the curve's jumps: "
        f"{_listed(row.own_at, number)}."
    )


def _listed(masses: MassByTime, number: Notation) -> str:
    """List masses with their times: "1/4 at 13 and 3/4 at 15". Small ones are summed."""
    largest = sorted(masses, key=masses.__getitem__, reverse=True)[:MOST_TIMES_IN_A_SENTENCE]
    parts = [
        f"{number(mass)} " + ("beyond the last event" if at is None else f"at {show_in_full(at)}")
        for at, mass in masses.items()
        if at in largest
    ]
    if rest := [mass for at, mass in masses.items() if at not in largest]:
        parts.append(f"{number(sum(rest))} at {counted(len(rest), 'other time')}")
    return " and ".join(filter(None, [", ".join(parts[:-1]), parts[-1]]))
