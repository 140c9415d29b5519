"""Whether probabilities are printed as percentages, and which ends of a range are censored."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from kmcheck.model import quantities as q
from kmcheck.model.claims import Claim
from kmcheck.reading.printed.labels import read_label
from kmcheck.reading.printed.tables.entries import Entry
from kmcheck.reading.printed.tables.methods import bare

Read = tuple[Entry, Claim]
_LARGEST_PROPORTION = 1.2  # Plain limits may pass 1.


def with_percentages(read: Sequence[Read]) -> list[Read]:
    """A measure is in percent where its headings or cells say so, or most of its values pass 1."""
    groups: dict[object, list[Read]] = defaultdict(list)
    for entry, claim in read:
        if claim.measure.scale in ("probability", "difference") and claim.part in _SCALED:
            groups[claim.measure, claim.curve.endpoint, _heading(entry)].append((entry, claim))
    scaled = {claim for group in groups.values() if _is_percent(group) for _, claim in group}
    has_percent = any(claim.measure is q.SURVIVAL for claim in scaled)
    for group in groups.values():
        if group[0][1].measure is q.SURVIVAL_DIFFERENCE and has_percent:
            scaled.update(claim for _, claim in group)
    return [
        (entry, replace(claim, printed=claim.printed.as_percent()))
        if claim in scaled or claim.part == "percent"
        else (entry, claim)
        for entry, claim in read
    ]


_SCALED = ("estimate", "lower", "upper", "se")


def _heading(entry: Entry) -> bool:
    return bool(entry.at.saying and entry.at.saying.percent)


def _is_percent(group: list[Read]) -> bool:
    if _heading(group[0][0]):
        return True
    printed = [claim.printed for _, claim in group if claim.printed.value and claim.part != "se"]
    large = sum(one.percent or abs(float(one.value or 0)) > _LARGEST_PROPORTION for one in printed)
    return 2 * large > len(printed)


def marks_of(entry: Entry) -> list[str]:
    value = entry.value
    raised = [one.text for one in entry.cell.raised if 0 <= one.offset - value.end <= 1]
    return [*value.marks, *raised]


def with_censored_ends(read: Sequence[Read], notes: Mapping[str, str]) -> list[Read]:
    """A mark censors the end that it follows, or those that its footnote names."""
    ends = [pair for pair in read if pair[1].measure in (q.SHORTEST, q.LONGEST)]
    censored = set()
    for entry, claim in ends:
        for mark in marks_of(entry):
            note = notes.get(bare(mark))
            said = read_label(note).statistics if note else []
            named = {"minimum", "maximum"}.intersection(said)
            if "censored" in said or (note is None and mark in ("*", "+")):
                own = "minimum" if claim.measure is q.SHORTEST else "maximum"
                censored |= {(entry.at, end) for end in named or [own]}
    if not censored:
        return list(read)
    flags = {
        claim: (entry.at, "minimum" if claim.measure is q.SHORTEST else "maximum") in censored
        for entry, claim in ends
    }
    return [
        (entry, replace(claim, censored=flags[claim]) if claim in flags else claim)
        for entry, claim in read
    ]
